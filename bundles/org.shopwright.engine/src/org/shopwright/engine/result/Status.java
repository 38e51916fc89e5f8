package org.shopwright.engine.result;

/** How good a result is known to be. */
public enum Status {
  /** It is proved that no schedule is better by the ranked goals. */
  OPTIMAL,
  /** The schedule keeps every constraint; a better one may exist. */
  FEASIBLE,
  /** There is no valid schedule, or none was found: see the violations. */
  INVALID
}
