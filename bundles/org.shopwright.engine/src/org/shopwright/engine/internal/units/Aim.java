package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.Map;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.problem.Goal;

/**
 * What a stage of the annealing lowers, and what it must not raise meanwhile.
 *
 * @param goal what to lower, after any missed pins
 * @param limits the greatest value of each goal of higher rank
 * @param enough a value that no schedule can beat
 * @param newJobsMove whether jobs that a baseline lacks may be moved as a whole
 * @param unit the size of a typical gain
 * @param target for the makespan, an earlier time. The annealing lowers the sum by which jobs end
 *     after it, which unlike the makespan tells progress on each of several critical paths.
 */
record Aim(
    Goal goal,
    Map<Goal, Long> limits,
    long enough,
    long target,
    ChangePrice price,
    double unit,
    boolean newJobsMove,
    Drift drift) {
  /** A unit of a missed pin outweighs this many units of every job's lateness. */
  private static final double PIN_FACTOR = 8;

  /**
   * How much a late job's lateness counts besides its being late, so that there is a slope. It
   * levels off after a few steps, so that a job that is lost can make way for others.
   */
  private static final double LATENESS_SHARE = 0.5;

  private static final double LEVELS_OFF = 2;

  /** Returns what a job adds to the annealing's energy if its last step ends then. */
  double energy(UnitShop shop, int op, long end) {
    if (goal == Goal.MAKESPAN) {
      return Math.max(0, end + shop.waitAfter[op] - target);
    }
    double cost = shop.jobCost(goal, op, end);
    double late = end - shop.due[op];
    return goal == Goal.LATE_JOBS && cost > 0
        ? cost + LATENESS_SHARE * late / (late + LEVELS_OFF * shop.meanStep)
        : cost;
  }

  /** Returns what each further unit of time adds to that; above 0 if the job is worth hastening. */
  double slope(UnitShop shop, int op, long end) {
    return switch (goal) {
      case TARDINESS -> end > shop.due[op] ? shop.weight[op] : 0;
      case MAKESPAN -> end + shop.waitAfter[op] > target ? 1 : 0;
      case LATE_JOBS ->
          end > shop.due[op]
              ? LATENESS_SHARE
                  * LEVELS_OFF
                  * shop.meanStep
                  / StrictMath.pow(end - shop.due[op] + LEVELS_OFF * shop.meanStep, 2)
              : 0;
      case FLOW_TIME -> 1;
      case CHANGEOVERS -> 0;
    };
  }

  static double pinWeight(UnitShop shop) {
    return PIN_FACTOR
        * Arrays.stream(shop.lasts).mapToDouble(op -> Math.max(1, shop.weight[op])).sum();
  }
}
