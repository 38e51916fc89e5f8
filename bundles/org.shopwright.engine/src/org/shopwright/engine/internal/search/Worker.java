package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.bounds.Reach;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Objective;

/** One thread's tools. What a task leaves in them has no bearing on the next task's result. */
final class Worker {
  /** The operations in a window; narrower ones leave too little of each job to rearrange. */
  static final int WINDOW = 1500;

  /** The share of worse moves that annealing takes at first. */
  private static final double FIRST_SHARE = 0.12;

  private static final double LARGE_SHARE = 0.02;

  final Timetable timetable;
  final Relinking relinking;
  private final Shop shop;
  private final Reach reach;
  private final Cost bound;
  private final Objective objective;
  private final TabuSearch tabu;
  private final Annealing annealing;

  Worker(Shop shop, Reach reach, Cost bound) {
    this.shop = shop;
    this.reach = reach;
    this.bound = bound;
    objective = shop.problem.objective();
    timetable = new Timetable(shop);
    relinking = new Relinking(timetable);
    tabu = new TabuSearch(timetable);
    annealing = new Annealing(timetable, bound);
  }

  /**
   * Returns the best of some runs of a random dispatch rule, in which the jobs that were late in
   * one run are more urgent in the next; or the fallback, if it is stopped before the first.
   */
  Solution dispatch(Solution fallback, int runs, Dice dice, Effort effort) {
    timetable.load(fallback);
    Priorities rule = Priorities.random(shop, reach, dice);
    Dispatch.load(timetable, reach, rule, dice, effort);
    Solution best = timetable.solution();
    double boost = dice.fraction();
    for (int run = 1; run < runs && best.cost.tardiness() > 0 && !effort.isStopped(); run++) {
      rule = rule.hurryingLateJobs(timetable, boost);
      Dispatch.load(timetable, reach, rule, dice, effort);
      best = timetable.cost().beats(best.cost, objective) ? timetable.solution() : best;
    }
    return best;
  }

  /**
   * Improves what is loaded: first the objective's leading part, then, if that is as good as the
   * best known, its other part.
   */
  Solution improve(Cost known, Dice dice, Effort effort, long work) {
    long until = effort.spent() + work;
    long leadUntil = until - work / 8;
    if (shop.tardinessLeads) {
      annealing.improve(Objective.TARDINESS, FIRST_SHARE, dice, effort, leadUntil);
      if (timetable.cost().tardiness() <= known.tardiness()) {
        shorten(dice, effort, until);
      }
    } else if (shop.dueOperations.length == 0) {
      shorten(dice, effort, until);
    } else {
      shorten(dice, effort, leadUntil);
      if (timetable.cost().makespan() <= known.makespan()) {
        annealing.improve(Objective.TARDINESS, FIRST_SHARE, dice, effort, until);
      }
    }
    return timetable.solution();
  }

  private void shorten(Dice dice, Effort effort, long until) {
    if (needsExactMoves(shop)) {
      long half = (effort.spent() + until) / 2;
      annealing.improve(Objective.MAKESPAN, FIRST_SHARE, dice, effort, half);
    }
    searchWindow(0, shop.size, dice, effort, until);
  }

  /** Tells whether the shop has features that the tabu search's estimates see only in part. */
  static boolean needsExactMoves(Shop shop) {
    return shop.hasChangeovers || shop.hasCalendars || shop.pinnedOperations.length > 0;
  }

  /** Anneals a large shop, where there is no time to climb far. */
  Solution anneal(Solution from, Objective part, Dice dice, Effort effort, long work) {
    timetable.load(from);
    annealing.improve(part, LARGE_SHARE, dice, effort, work);
    return timetable.solution();
  }

  /**
   * Runs the tabu search on overlapping windows between two places of the order.
   *
   * @param perPlace the work to spend on a window, for each operation in it
   */
  Solution sweep(
      Solution from, int first, int limit, long perPlace, Dice dice, Effort effort, long work) {
    timetable.load(from);
    int width = Math.min(WINDOW, limit - first);
    long perWindow = width * Math.max(perPlace, (long) width * Effort.perOperation(shop));
    while (width > 0 && effort.isBelow(work)) {
      int start = first + dice.below(limit - first + width / 2) - 3 * width / 4;
      start = Math.max(first, Math.min(start, limit - width));
      searchWindow(start, start + width, dice, effort, Math.min(work, effort.spent() + perWindow));
    }
    return timetable.solution();
  }

  private void searchWindow(int from, int to, Dice dice, Effort effort, long until) {
    if (!shop.hasCalendars) {
      tabu.improve(from, to, bound.makespan(), dice, effort, until);
      return;
    }
    // Tails are only estimates across calendars, so the gain has to be confirmed.
    Solution before = timetable.solution();
    tabu.improve(from, to, bound.makespan(), dice, effort, until);
    if (before.cost.beats(timetable.cost(), objective)) {
      timetable.load(before);
    }
  }
}
