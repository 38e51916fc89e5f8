package org.shopwright.engine.problem;

/** What makes one schedule better than another. */
public enum Objective {
  /** Least weighted tardiness, then least makespan. */
  TARDINESS,
  /** Least makespan, then least weighted tardiness. */
  MAKESPAN
}
