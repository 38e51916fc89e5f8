package org.shopwright.engine.result;

/** How good a result is known to be. */
public enum Status {
  /** A bound proves that no schedule is better. */
  OPTIMAL,
  /** The schedule keeps every constraint; a better one may exist. */
  FEASIBLE,
  /** There is no valid schedule, or none was found: see the violations. */
  INVALID
}
