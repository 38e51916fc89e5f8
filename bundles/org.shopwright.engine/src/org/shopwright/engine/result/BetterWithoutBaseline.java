package org.shopwright.engine.result;

import org.shopwright.engine.problem.Goal;

/**
 * A note: a solver found a better schedule, but did not take it, since it ignores the baseline. The
 * search says so only where a disturbance has left the plan more than 5 % behind.
 *
 * @param goal the first goal in which the two differ
 * @param held its value in the schedule that holds to the baseline
 * @param free its value in the other
 * @param changed how many steps of the baseline that other schedule changes
 * @param proved whether that other schedule is proved optimal
 */
public record BetterWithoutBaseline(Goal goal, long held, long free, int changed, boolean proved)
    implements Violation {
  @Override
  public boolean isError() {
    return false;
  }
}
