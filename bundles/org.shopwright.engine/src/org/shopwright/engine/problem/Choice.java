package org.shopwright.engine.problem;

import java.util.List;

/**
 * One way to do an operation. The step works only while the machine works and every resource that
 * it still needs has enough units on shift; otherwise it pauses.
 *
 * @param machine the machine's index in the problem
 * @param duration the working time that the operation takes
 * @param demands what it needs besides the machine
 */
public record Choice(int machine, long duration, List<Demand> demands) {
  /** Refuses a duration that is negative or past {@link Problem#MAX_TIME}. */
  public Choice {
    RangeChecks.time("A duration", duration);
    demands = List.copyOf(demands);
  }
}
