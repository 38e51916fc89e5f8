package org.shopwright.engine.internal.units;

import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.problem.Goal;

/** The temperature, and the price of a change, through one stage of the annealing. */
final class Cooling {
  /** Temperatures, in the goal's units. The first grows with the budget, up to this. */
  private static final double HOTTEST = 2;

  private static final double COLDEST = 0.04;

  /** The makespan sums over few jobs, so it gets this share of those temperatures. */
  private static final double MAKESPAN_WARMTH = 0.1;

  /** Its target lies this share of a mean step before the best makespan. */
  private static final double TARGET_LEAD = 0.2;

  /** With a baseline, heat would scatter changes; these are in units of the price of one. */
  private static final double HOTTEST_HELD = 1;

  private static final double COLDEST_HELD = 0.3;

  /**
   * At first a change must make good this share of the damage. The price then falls, so the changes
   * that gain most are made first.
   */
  private static final double FIRST_PRICE = 0.01;

  /** By this share of the stage the price is down to the true one. */
  private static final double PRICE_SETTLED = 0.95;

  /**
   * Until this share, new jobs stay put: else they would give way before the rest has made room.
   */
  private static final double NEW_JOBS_SETTLED = 0.5;

  /** Drift only shows the way, so by this share it has stopped counting. */
  private static final double DRIFT_GONE = 0.8;

  private final Aim aim;
  private final double hottest;
  private final double coldest;
  private final double dearest;

  /** Takes the goal's value at the start, and the stage's work for each operation. */
  Cooling(Aim aim, long value, double workPerOperation) {
    this.aim = aim;
    double warmth = aim.unit() * (aim.goal() == Goal.MAKESPAN ? MAKESPAN_WARMTH : 1);
    hottest =
        warmth * Math.max(COLDEST, Math.min(HOTTEST, StrictMath.cbrt(workPerOperation / 1e6)));
    coldest = warmth * COLDEST;
    dearest = Math.max(aim.price().perChange(), FIRST_PRICE * (value - aim.price().accepted()));
  }

  /** Returns the aim once a share of the stage is gone. */
  Aim aim(double gone, long makespan) {
    ChangePrice price = aim.price();
    ChangePrice asked = price.perChange() == 0 ? price : price.asking(perChange(gone));
    long target = makespan - Math.max(1, (long) (TARGET_LEAD * aim.unit()));
    return new Aim(
        aim.goal(),
        aim.limits(),
        aim.enough(),
        target,
        asked,
        aim.unit(),
        gone > NEW_JOBS_SETTLED,
        aim.drift().times(Math.max(0, 1 - gone / DRIFT_GONE)));
  }

  double temperature(double gone) {
    return aim.price().perChange() == 0
        ? between(hottest, coldest, gone)
        : perChange(gone) * between(HOTTEST_HELD, COLDEST_HELD, gone);
  }

  private double perChange(double gone) {
    return between(dearest, aim.price().perChange(), Math.min(1, gone / PRICE_SETTLED));
  }

  private static double between(double first, double last, double share) {
    return first * StrictMath.pow(last / first, share);
  }
}
