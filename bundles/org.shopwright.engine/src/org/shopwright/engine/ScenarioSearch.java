package org.shopwright.engine;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.scenario.Carryover;
import org.shopwright.engine.internal.scenario.Credit;
import org.shopwright.engine.internal.scenario.ShortSearch;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** The searches that a scenario gets. The unchanged shop gets the same, once, as their control. */
final class ScenarioSearch {
  private static final long SHORT_WORK_PER_OPERATION = 250_000;

  /** From a good start, a small shop needs only this share of the usual work. */
  private static final double SETTLED_SHARE = 0.2;

  /**
   * Where a search has come to.
   *
   * @param result its result, which may be invalid
   * @param trail the schedules that it passed
   */
  record Searched(Result result, List<Supplier<Schedule>> trail) {}

  private final Schedule shop;
  private final Settings settings;
  private @Nullable Schedule control;

  ScenarioSearch(Schedule shop, Settings settings) {
    this.shop = shop;
    this.settings = Credit.isSettled(shop) ? settings.withWorkShare(SETTLED_SHARE) : settings;
  }

  /** Tells whether the shop holds to a baseline, so that its scenarios must hold still too. */
  boolean holds() {
    return settings.baseline().isPresent();
  }

  long freeze() {
    return holds() ? settings.freeze() : 0;
  }

  /** Mends the shop's schedule for a changed problem, and changes it only where that pays. */
  Searched mend(Problem problem, Progress progress) {
    return run(
        problem,
        settings.withBaseline(Baseline.of(shop).afterEdit()).withFreeze(freeze()).withoutMeasure(),
        progress);
  }

  /** Searches on from a valid schedule, and takes every gain. */
  Searched from(Schedule start, Progress progress) {
    Schedule first = briefly(start, progress);
    return run(start.problem(), settings.withoutBaseline().startingFrom(first), progress);
  }

  /** Searches as if there were no schedule yet. */
  Result afresh(Problem problem, Progress progress) {
    return Scheduler.solve(problem, settings.withoutBaseline().withWorkShare(1), progress);
  }

  /** Returns what a few milliseconds make of a valid schedule; a large shop's stays as it is. */
  Schedule briefly(Schedule start, Progress progress) {
    int size = start.problem().operations().size();
    if (size > ShortSearch.LARGEST_SHOP || settings.solver() != Solver.SEARCH) {
      return start;
    }
    ShortSearch search = new ShortSearch(settings.seed(), progress::isCancelled);
    long work = Math.min(Budget.fixedWork(size), SHORT_WORK_PER_OPERATION * size);
    return holds()
        ? search.holdingTo(new Carryover(shop, start.problem(), freeze()).match(), start, work)
        : search.freely(start, work);
  }

  /** Returns where a scenario's main search ends if nothing has been changed. */
  synchronized Schedule control(Progress progress) {
    Schedule known = control;
    if (known == null) {
      Result result = (holds() ? mend(shop.problem(), progress) : from(shop, progress)).result();
      known = result.status() == Status.INVALID ? shop : result.schedule().orElseThrow();
      control = progress.isCancelled() ? null : known;
    }
    return known;
  }

  private static Searched run(Problem problem, Settings chosen, Progress progress) {
    SearchTrail trail = new SearchTrail(progress);
    Result result = Scheduler.solve(problem, chosen, trail);
    return new Searched(result, trail.schedules(problem));
  }
}
