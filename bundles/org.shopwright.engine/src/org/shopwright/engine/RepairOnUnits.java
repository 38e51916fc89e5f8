package org.shopwright.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.units.UnitRepair;
import org.shopwright.engine.internal.units.UnitRun;
import org.shopwright.engine.internal.units.UnitSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/** Mends a baseline as a sequence for each machine, person and tool, which suits most shops. */
final class RepairOnUnits {
  /** With more new steps than this, a fresh search shows where they should go. */
  private static final double MUCH_NEW_WORK = 0.15;

  /**
   * With more than this, so little of the baseline is left that the fresh schedule is the start.
   */
  private static final double MOSTLY_NEW_WORK = 0.7;

  /** The share of the work for the other goals, where whole jobs have moved for the tardiness. */
  private static final double POLISH_SHARE = 0.15;

  private final UnitRepair units;
  private final BaselineMatch match;
  private final RunLimits limits;
  private final RepairBounds bounds;
  private final FreshSchedule fresh;
  private final ProgressPublisher publisher;
  private final IncumbentCache<UnitSolution> incumbents;
  private final boolean searches;
  private final long work;

  RepairOnUnits(
      UnitRepair units,
      BaselineMatch match,
      RunLimits limits,
      RepairBounds bounds,
      FreshSchedule fresh,
      ProgressPublisher publisher) {
    this.units = units;
    this.match = match;
    this.limits = limits;
    this.bounds = bounds;
    this.fresh = fresh;
    this.publisher = publisher;
    incumbents = new IncumbentCache<>(bounds::with);
    searches = limits.settings().solver() == Solver.SEARCH;
    work = limits.work(match.known.length);
  }

  /** Returns the best solution found, from a valid schedule if one is given. */
  Optional<UnitSolution> run(Optional<Schedule> given, double firmness) {
    Optional<UnitSolution> fitted = searches ? units.fitted() : units.fittedByLatestStart();
    return fitted.map(it -> improve(given.flatMap(units::like).orElse(it), given, firmness));
  }

  private UnitSolution improve(UnitSolution first, Optional<Schedule> given, double firmness) {
    offer(first);
    if (!searches || given.isPresent()) {
      bounds.raise();
      return byMovingSteps(first, firmness);
    }
    UnitSolution start = withNewWorkPlaced(first);
    // Where the plan may change freely, a fresh one can beat any mending of it.
    if (limits.settings().stability() == Stability.LOW) {
      fresh.get();
    }
    LatenessRepair lateness = new LatenessRepair(match, limits, fresh);
    if (lateness.suits(start.value(Goal.TARDINESS))) {
      UnitSolution pinned = units.improve(start, Map.of(), firmness, runOf(limits.budget(work)));
      if (pinned.isFeasible()) {
        return byMovingJobs(pinned, lateness, firmness);
      }
    }
    return byMovingSteps(start, firmness);
  }

  private UnitSolution withNewWorkPlaced(UnitSolution fitted) {
    if (match.newShare() <= MUCH_NEW_WORK) {
      bounds.raise();
      return fitted;
    }
    return fresh
        .get()
        .flatMap(match.newShare() > MOSTLY_NEW_WORK ? units::behindFreeze : units::fittedLike)
        .filter(it -> it.beats(fitted))
        .orElse(fitted);
  }

  private UnitSolution byMovingSteps(UnitSolution start, double firmness) {
    Budget budget = limits.budget(units.isBadlyHit(start) ? 2 * work : work);
    Map<Goal, Long> enough = searches ? bounds.get() : Map.of();
    UnitSolution best = orFresh(units.improve(start, enough, firmness, runOf(budget)), firmness);
    if (!searches || !limits.isTimed()) {
      return best;
    }
    Budget rest = limits.restOfTime(publisher.nanosToJudge());
    return units.improve(
        best,
        enough,
        firmness,
        new UnitRun(rest, ~limits.settings().seed(), limits::isCancelled, this::offer));
  }

  /** Moves whole jobs for the tardiness, and then single steps for the goals that follow. */
  private UnitSolution byMovingJobs(UnitSolution start, LatenessRepair lateness, double firmness) {
    long polish = (long) (POLISH_SHARE * work);
    Schedule mended =
        lateness.mend(
            start.schedule(),
            firmness,
            publisher.nanosToJudge() + polish,
            it -> publisher.offer(bounds.withValid(it)));
    UnitSolution best = orFresh(units.asItIs(mended).orElse(start), firmness);
    Map<Goal, Long> enough = new EnumMap<>(bounds.get());
    enough.remove(Goal.TARDINESS);
    return units.improve(best, enough, firmness, runOf(limits.budget(polish)));
  }

  /** Returns the fresh schedule instead, if one has been made and is worth its changes. */
  private UnitSolution orFresh(UnitSolution held, double firmness) {
    return fresh
        .ifMade()
        .flatMap(units::behindFreeze)
        .map(rival -> units.cheaper(held, rival, firmness))
        .orElse(held);
  }

  private UnitRun runOf(Budget budget) {
    return new UnitRun(budget, limits.settings().seed(), limits::isCancelled, this::offer);
  }

  private void offer(UnitSolution best) {
    publisher.offer(incumbents.of(best));
  }
}
