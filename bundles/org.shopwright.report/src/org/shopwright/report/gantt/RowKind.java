package org.shopwright.report.gantt;

/** What a row's owner is. */
public enum RowKind {
  MACHINE,
  /** A person, a crew or a tool. */
  RESOURCE,
  JOB,
  /** Machines, people or tools that are collapsed into one row. */
  GROUP
}
