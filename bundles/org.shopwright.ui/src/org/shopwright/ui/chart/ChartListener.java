package org.shopwright.ui.chart;

import org.shopwright.report.gantt.RowOwner;

/** What the user does in a chart that concerns the shop's text. */
public interface ChartListener {
  /** The user selected something, or nothing. */
  default void selected(Selection selection) {}

  /** The user wants to go on in the text, at the selection. */
  default void opened() {}

  /** Tells whether this bar may be moved now. */
  default boolean allowsMove(int operation) {
    return false;
  }

  /** The user wants a group collapsed if it is expanded, and the other way round. */
  default void toggled(RowOwner group) {}

  /** The user put a bar down. */
  default void moved(int operation, int machine, long start) {}
}
