package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.search.construction.DispatchRule;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;

/** The way into the search. */
public final class Search {
  /** Above this many operations, a population would not get past its first generation. */
  private static final int LARGE = 2500;

  /** Nor would it above this many, if the budget has only so many steps for each of them. */
  private static final int MEDIUM = 300;

  private static final int FEW_STEPS = 250;

  private Search() {}

  /** Returns what the standard dispatch rule gives; it takes milliseconds. */
  public static Solution dispatch(CompiledProblem shop, HeadsAndTails headsAndTails) {
    Timetable timetable = new Timetable(shop);
    Dispatch.load(
        timetable,
        headsAndTails,
        DispatchRule.standard(shop, headsAndTails),
        new SplitMix64(0),
        new WorkCounter(() -> false));
    return timetable.solution();
  }

  /** Returns the best solution found within the budget, which is never worse than the start. */
  public static Solution improve(SearchContext job, Solution start, Budget budget, long seed) {
    try (WorkerPool pool = new WorkerPool(job, start, budget, seed)) {
      if (!pool.hasWork()) {
        return start;
      }
      CompiledProblem shop = job.shop();
      if (shop.size > LARGE || shop.size > MEDIUM && budget.stepsPerOperation(shop) < FEW_STEPS) {
        new LargeShopSearch(shop, job.bound(), pool).run();
      } else {
        new PopulationSearch(shop, job.bound(), pool).run();
      }
      return pool.best();
    }
  }
}
