package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.bounds.Reach;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;

/** The way into the search. */
public final class Search {
  /** Above this many operations, a population would not get past its first generation. */
  private static final int LARGE = 2500;

  private Search() {}

  /** Returns what the standard dispatch rule gives; it takes milliseconds. */
  public static Solution dispatch(Shop shop, Reach reach) {
    Timetable timetable = new Timetable(shop);
    Dispatch.load(timetable, reach, Priorities.standard(shop, reach), new Dice(0));
    return timetable.solution();
  }

  /** Returns the best solution found within the budget, which is never worse than the start. */
  public static Solution improve(Assignment job, Solution start, Budget budget, long seed) {
    try (Crew crew = new Crew(job, start, budget, seed)) {
      if (!crew.hasWork()) {
        return start;
      }
      if (job.shop().size > LARGE) {
        new Refinement(job.shop(), job.bound(), crew).run();
      } else {
        new Evolution(job.shop(), job.bound(), crew).run();
      }
      return crew.best();
    }
  }
}
