package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.bounds.Reach;
import org.shopwright.engine.internal.timing.Shop;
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
  public static Solution dispatch(Shop shop, Reach reach) {
    Timetable timetable = new Timetable(shop);
    Dispatch.load(
        timetable, reach, Priorities.standard(shop, reach), new Dice(0), new Effort(() -> false));
    return timetable.solution();
  }

  /** Returns the best solution found within the budget, which is never worse than the start. */
  public static Solution improve(Assignment job, Solution start, Budget budget, long seed) {
    try (Crew crew = new Crew(job, start, budget, seed)) {
      if (!crew.hasWork()) {
        return start;
      }
      Shop shop = job.shop();
      if (shop.size > LARGE || shop.size > MEDIUM && budget.stepsPerOperation(shop) < FEW_STEPS) {
        new Refinement(shop, job.bound(), crew).run();
      } else {
        new Evolution(shop, job.bound(), crew).run();
      }
      return crew.best();
    }
  }
}
