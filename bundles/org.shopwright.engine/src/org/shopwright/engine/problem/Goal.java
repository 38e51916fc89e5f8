package org.shopwright.engine.problem;

/** A figure of a schedule to minimise. Later releases may add goals. */
public enum Goal {
  /** The sum of each job's weight times its tardiness. */
  TARDINESS,
  /** When the last job ends. */
  MAKESPAN,
  /** The number of late jobs, whatever their weights. */
  LATE_JOBS,
  /** The working time of all changeovers. */
  CHANGEOVERS,
  /** The sum of each job's end less its release. */
  FLOW_TIME
}
