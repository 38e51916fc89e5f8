package org.shopwright.engine.problem;

import java.util.List;

/**
 * One way to do an operation. The step works only while the machine works and every resource that
 * it still needs has enough units on shift; otherwise it pauses.
 *
 * <p>Two steps of a job overlap where the first has a short first lot and the second a short last
 * lot. The least lag between them holds for both lots.
 *
 * @param machine the machine's index in the problem
 * @param duration the working time that the operation takes
 * @param demands what it needs besides the machine
 * @param firstLot the work after which the job's next step may start
 * @param lastLot the work that cannot be done until the job's step before has ended
 */
public record Choice(
    int machine, long duration, List<Demand> demands, long firstLot, long lastLot) {
  /**
   * Refuses times that are negative or too large. A lot takes some of the work, and at most all.
   */
  public Choice {
    RangeChecks.time("A duration", duration);
    demands = List.copyOf(demands);
    firstLot = Math.min(duration, Math.max(1, RangeChecks.time("A first lot", firstLot)));
    lastLot = Math.min(duration, Math.max(1, RangeChecks.time("A last lot", lastLot)));
  }

  /** Makes a choice whose pieces arrive and leave all together. */
  public Choice(int machine, long duration, List<Demand> demands) {
    this(machine, duration, demands, duration, duration);
  }
}
