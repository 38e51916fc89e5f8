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
  /**
   * With more new steps than this, so little of the baseline is left that the fresh schedule is the
   * start.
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
    work = limits.work(match.known.length);
  }

  /** Returns the best mending of the baseline that the search finds. */
  Optional<UnitSolution> mend(LatenessRepair lateness, double firmness) {
    return units
        .fitted(firmness, runOf(limits.budget(work)))
        .map(fitted -> mend(fitted, lateness, firmness));
  }

  /** Returns the best solution found from a valid schedule on, for which changes cost nothing. */
  Optional<UnitSolution> continueFrom(Schedule given) {
    return units
        .fitted()
        .map(fitted -> startFrom(units.like(given).orElse(fitted), 0))
        .map(start -> byMovingSteps(start, Optional.empty(), 0));
  }

  /** Returns the baseline, or a given schedule, as the paper's algorithm leaves it. */
  Optional<UnitSolution> withoutSearch(Optional<Schedule> given, double firmness) {
    return units
        .fittedByLatestStart()
        .map(fitted -> startFrom(given.flatMap(units::like).orElse(fitted), firmness));
  }

  private UnitSolution mend(UnitSolution fitted, LatenessRepair lateness, double firmness) {
    UnitSolution start;
    if (match.isMuchNew()) {
      offer(fitted);
      start = meetingPins(orLikeFresh(fitted), firmness);
    } else {
      start = startFrom(fitted, firmness);
    }
    // Where the plan may change freely, a fresh one can beat any mending of it.
    Optional<UnitSolution> rival =
        match.isMuchNew() || limits.settings().stability() == Stability.LOW
            ? fresh.get().flatMap(units::behindFreeze)
            : Optional.empty();
    return start.isFeasible() && lateness.suits(start.value(Goal.TARDINESS))
        ? byMovingJobs(start, rival, lateness, firmness)
        : byMovingSteps(start, rival, firmness);
  }

  /** The chart comes first, then the pins, and then the bounds. */
  private UnitSolution startFrom(UnitSolution first, double firmness) {
    offer(first);
    UnitSolution start = meetingPins(first, firmness);
    bounds.raise();
    return start;
  }

  /** Not even a time limit may cut this short, or the freeze would be given up for lack of time. */
  private UnitSolution meetingPins(UnitSolution first, double firmness) {
    UnitRun unhurried =
        new UnitRun(
            Budget.ofWork(work, limits.settings().threads()),
            limits.settings().seed(),
            limits::isCancelledByCaller,
            this::offer);
    UnitSolution met = units.meetPins(first, firmness, unhurried);
    offer(met);
    return met;
  }

  /** Where much work is new, a fresh search shows where it should go. */
  private UnitSolution orLikeFresh(UnitSolution fitted) {
    return fresh
        .get()
        .flatMap(match.newShare() > MOSTLY_NEW_WORK ? units::behindFreeze : units::fittedLike)
        .filter(it -> it.beats(fitted))
        .orElse(fitted);
  }

  private UnitSolution byMovingSteps(
      UnitSolution start, Optional<UnitSolution> rival, double firmness) {
    Budget budget = limits.budget(units.isBadlyHit(start) ? 2 * work : work);
    Map<Goal, Long> enough = bounds.get();
    UnitSolution best =
        orRival(units.improve(start, enough, firmness, runOf(budget)), rival, firmness);
    if (!limits.isTimed()) {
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
  private UnitSolution byMovingJobs(
      UnitSolution start, Optional<UnitSolution> rival, LatenessRepair lateness, double firmness) {
    long polish = (long) (POLISH_SHARE * work);
    Schedule mended =
        lateness.mend(
            start.schedule(),
            firmness,
            publisher.nanosToJudge() + polish,
            it -> publisher.offer(bounds.withValid(it)));
    UnitSolution best = orRival(units.asItIs(mended).orElse(start), rival, firmness);
    Map<Goal, Long> enough = new EnumMap<>(bounds.get());
    enough.remove(Goal.TARDINESS);
    return units.improve(best, enough, firmness, runOf(limits.budget(polish)));
  }

  /** Returns the rival instead, if it is worth its changes. */
  private UnitSolution orRival(UnitSolution held, Optional<UnitSolution> rival, double firmness) {
    return rival.map(it -> units.cheaper(held, it, firmness)).orElse(held);
  }

  private UnitRun runOf(Budget budget) {
    return new UnitRun(budget, limits.settings().seed(), limits::isCancelled, this::offer);
  }

  private void offer(UnitSolution best) {
    publisher.offer(incumbents.of(best));
  }
}
