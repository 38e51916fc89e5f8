package org.shopwright.report.gantt;

/** Where a chart is shown, which decides what becomes of its groups. */
public enum Medium {
  /** Groups are not marked. */
  PAPER,
  /** Each group has its members' rows or, if it is collapsed, one of its own. */
  WINDOW,
  /** Each group has both. Its own row is a spare below the chart, which a script swaps in. */
  PAGE
}
