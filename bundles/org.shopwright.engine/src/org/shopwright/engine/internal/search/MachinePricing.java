package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.bounds.LagrangianRelaxation;

/** Spends a share of a budget on the Lagrangian relaxation, and raises the pool's bound with it. */
final class MachinePricing {
  /** A good schedule changes over before about this share of its steps, so a plan allows for it. */
  private static final double CHANGEOVER_SHARE = 0.4;

  /**
   * A bound may allow for none. With changeovers, the plan gets this share and the bound the rest.
   */
  private static final double PLAN_SHARE = 0.75;

  /** The plan's prices are near the bound's, so those start as if this far along. */
  private static final double HEAD_START = 0.3;

  /** The prices have settled after so many rounds, and sooner in a tiny shop. */
  private static final int MOST_ROUNDS = 1500;

  private static final int ROUNDS_PER_OPERATION = 20;

  private final WorkerPool pool;
  private final double share;
  private final LagrangianRelaxation relaxation;

  private MachinePricing(WorkerPool pool, double share) {
    this.pool = pool;
    this.share = share;
    long work = (long) (share * pool.budget.work());
    relaxation =
        new LagrangianRelaxation(
            pool.shop, pool.headsAndTails, pool.best(), work, pool.budget.lanes());
  }

  /** Works for the bound alone. */
  static void bound(WorkerPool pool, double share) {
    new MachinePricing(pool, share).settle(1, 0, 0);
  }

  /** Works for the plan too, and returns each operation's planned start. */
  static double[] plan(WorkerPool pool, double share) {
    MachinePricing pricing = new MachinePricing(pool, share);
    if (pool.shop.hasChangeovers) {
      pricing.settle(PLAN_SHARE, CHANGEOVER_SHARE, 0);
      pricing.settle(1 - PLAN_SHARE, 0, HEAD_START);
    } else {
      pricing.settle(1, CHANGEOVER_SHARE, 0);
    }
    return pricing.relaxation.plan();
  }

  private void settle(double part, double changeoverShare, double headStart) {
    Budget budget = pool.budget;
    double begin = budget.progress();
    double mostRounds = Math.min(MOST_ROUNDS, ROUNDS_PER_OPERATION * pool.shop.size);
    double done = 0;
    for (int round = 1;
        done < 1 && relaxation.isAffordable() && pool.seeksLessTardiness();
        round++) {
      double progress = headStart + (1 - headStart) * done;
      budget.plan(relaxation.round(progress, changeoverShare, pool.threads));
      pool.raiseTardinessBound(relaxation.bound());
      done = Math.max((budget.progress() - begin) / (part * share), round / mostRounds);
    }
  }
}
