package org.shopwright.engine.internal.search;

import java.util.function.Supplier;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.search.acceptance.Annealing;
import org.shopwright.engine.internal.search.acceptance.RegionAnnealing;
import org.shopwright.engine.internal.search.acceptance.TabuSearch;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.search.construction.DispatchRule;
import org.shopwright.engine.internal.search.construction.PathRelinking;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Objective;

/** One thread's timetable and methods. Each task loads its own start, so none affects the next. */
final class Worker {
  /** The operations in a window; narrower ones leave too little of each job to rearrange. */
  static final int WINDOW = 1500;

  /** The share of worse moves that annealing takes at first. */
  private static final double FIRST_SHARE = 0.12;

  /** The same in a large shop, where there is no time to recover from many. */
  private static final double LARGE_SHARE = 0.02;

  final Timetable timetable;
  final PathRelinking relinking;
  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final Supplier<Cost> bound;
  private final Objective objective;
  private final TabuSearch tabu;
  private final Annealing annealing;
  private final RegionAnnealing regionAnnealing;

  Worker(CompiledProblem shop, HeadsAndTails headsAndTails, Supplier<Cost> bound) {
    this.shop = shop;
    this.headsAndTails = headsAndTails;
    this.bound = bound;
    objective = shop.problem.objective();
    timetable = new Timetable(shop);
    relinking = new PathRelinking(timetable);
    tabu = new TabuSearch(timetable);
    annealing = new Annealing(timetable, bound);
    regionAnnealing = new RegionAnnealing(timetable, bound);
  }

  /** Returns what a random dispatch rule gives; or the fallback, if it is stopped. */
  Solution dispatch(Solution fallback, SplitMix64 random, WorkCounter counter) {
    timetable.load(fallback);
    DispatchRule rule = DispatchRule.random(shop, headsAndTails, random);
    Dispatch.load(timetable, headsAndTails, rule, random, counter);
    return timetable.solution();
  }

  /**
   * Improves what is loaded: first the objective's leading part, then, if that is as good as the
   * best known, its other part.
   */
  Solution improve(Cost known, SplitMix64 random, WorkCounter counter, long work) {
    long until = counter.spent() + work;
    // An eighth of the work is kept for the part that only breaks ties.
    long leadUntil = until - work / 8;
    if (shop.tardinessLeads) {
      annealing.improve(Objective.TARDINESS, FIRST_SHARE, random, counter, leadUntil);
      if (timetable.cost().tardiness() <= known.tardiness()) {
        shorten(random, counter, until);
      }
    } else if (shop.dueOperations.length == 0) {
      shorten(random, counter, until);
    } else {
      shorten(random, counter, leadUntil);
      if (timetable.cost().makespan() <= known.makespan()) {
        annealing.improve(Objective.TARDINESS, FIRST_SHARE, random, counter, until);
      }
    }
    return timetable.solution();
  }

  private void shorten(SplitMix64 random, WorkCounter counter, long until) {
    if (needsExactMoves(shop)) {
      long half = (counter.spent() + until) / 2;
      annealing.improve(Objective.MAKESPAN, FIRST_SHARE, random, counter, half);
    }
    searchWindow(0, shop.size, random, counter, until);
  }

  /** Tells whether the shop has features that the tabu search's estimates see only in part. */
  static boolean needsExactMoves(CompiledProblem shop) {
    return shop.hasChangeovers || shop.hasCalendars || shop.pinnedOperations.length > 0;
  }

  /** Anneals the weighted tardiness between two places of the order, at one temperature. */
  Solution annealRegion(
      Solution from,
      int first,
      int limit,
      double temperature,
      SplitMix64 random,
      WorkCounter counter,
      long work) {
    timetable.load(from);
    regionAnnealing.run(first, limit, temperature, random, counter, work);
    return timetable.solution();
  }

  /** Anneals one part of the cost of a large shop. */
  Solution anneal(
      Solution from, Objective part, SplitMix64 random, WorkCounter counter, long work) {
    timetable.load(from);
    annealing.improve(part, LARGE_SHARE, random, counter, work);
    return timetable.solution();
  }

  /**
   * Runs the tabu search on overlapping windows between two places of the order.
   *
   * @param perPlace the work to spend on a window, for each operation in it
   */
  Solution sweep(
      Solution from,
      int first,
      int limit,
      long perPlace,
      SplitMix64 random,
      WorkCounter counter,
      long work) {
    timetable.load(from);
    int width = Math.min(WINDOW, limit - first);
    long perWindow = width * Math.max(perPlace, (long) width * shop.workPerOperation());
    while (width > 0 && counter.isBelow(work)) {
      int start = first + random.below(limit - first + width / 2) - 3 * width / 4;
      start = Math.max(first, Math.min(start, limit - width));
      searchWindow(
          start, start + width, random, counter, Math.min(work, counter.spent() + perWindow));
    }
    return timetable.solution();
  }

  private void searchWindow(int from, int to, SplitMix64 random, WorkCounter counter, long until) {
    if (!shop.hasCalendars) {
      tabu.improve(from, to, bound.get().makespan(), random, counter, until);
      return;
    }
    // Tails are only estimates across calendars, so the gain has to be confirmed.
    Solution before = timetable.solution();
    tabu.improve(from, to, bound.get().makespan(), random, counter, until);
    if (before.cost.beats(timetable.cost(), objective)) {
      timetable.load(before);
    }
  }
}
