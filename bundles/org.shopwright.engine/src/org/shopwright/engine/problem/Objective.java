package org.shopwright.engine.problem;

/** Which of the two standard {@link Goal}s ranks first. */
public enum Objective {
  /** Least weighted tardiness, then least makespan. */
  TARDINESS,
  /** Least makespan, then least weighted tardiness. */
  MAKESPAN
}
