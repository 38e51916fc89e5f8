package org.shopwright.engine.problem;

/**
 * A machine that can do an operation: a {@link Choice} without its demands.
 *
 * @param machine the machine's index in the problem
 * @param duration the working time that the operation takes there
 */
public record Option(int machine, long duration) {
  /** Refuses a duration that is negative or past {@link Problem#MAX_TIME}. */
  public Option {
    RangeChecks.time("A duration", duration);
  }
}
