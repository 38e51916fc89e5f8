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
  private final boolean searches;
  private final long work;
  private Optional<UnitSolution> rival = Optional.empty();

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
    boolean mends = searches && given.isEmpty();
    Optional<UnitSolution> fitted =
        mends
            ? units.fitted(firmness, runOf(limits.budget(work)))
            : searches ? units.fitted() : units.fittedByLatestStart();
    if (fitted.isEmpty()) {
      return fitted;
    }
    UnitSolution first = given.flatMap(units::like).orElse(fitted.get());
    offer(first);
    boolean muchIsNew = mends && match.isMuchNew();
    // Not even a time limit may cut this short, or the freeze would be given up for lack of time.
    UnitRun unhurried =
        new UnitRun(
            Budget.ofWork(work, limits.settings().threads()),
            limits.settings().seed(),
            limits::isCancelledByCaller,
            this::offer);
    UnitSolution start =
        units.meetPins(muchIsNew ? orLikeFresh(first) : first, firmness, unhurried);
    offer(start);
    if (!muchIsNew) {
      bounds.raise();
    }
    if (!searches) {
      return Optional.of(start);
    }
    // Where the plan may change freely, a fresh one can beat any mending of it.
    rival =
        muchIsNew || mends && limits.settings().stability() == Stability.LOW
            ? fresh.get().flatMap(units::behindFreeze)
            : Optional.empty();
    LatenessRepair lateness = new LatenessRepair(match, limits, fresh);
    return Optional.of(
        mends && start.isFeasible() && lateness.suits(start.value(Goal.TARDINESS))
            ? byMovingJobs(start, lateness, firmness)
            : byMovingSteps(start, firmness));
  }

  /** Where much work is new, a fresh search shows where it should go. */
  private UnitSolution orLikeFresh(UnitSolution fitted) {
    return fresh
        .get()
        .flatMap(match.newShare() > MOSTLY_NEW_WORK ? units::behindFreeze : units::fittedLike)
        .filter(it -> it.beats(fitted))
        .orElse(fitted);
  }

  private UnitSolution byMovingSteps(UnitSolution start, double firmness) {
    Budget budget = limits.budget(units.isBadlyHit(start) ? 2 * work : work);
    Map<Goal, Long> enough = bounds.get();
    UnitSolution best = orRival(units.improve(start, enough, firmness, runOf(budget)), firmness);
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
  private UnitSolution byMovingJobs(UnitSolution start, LatenessRepair lateness, double firmness) {
    long polish = (long) (POLISH_SHARE * work);
    Schedule mended =
        lateness.mend(
            start.schedule(),
            firmness,
            publisher.nanosToJudge() + polish,
            it -> publisher.offer(bounds.withValid(it)));
    UnitSolution best = orRival(units.asItIs(mended).orElse(start), firmness);
    Map<Goal, Long> enough = new EnumMap<>(bounds.get());
    enough.remove(Goal.TARDINESS);
    return units.improve(best, enough, firmness, runOf(limits.budget(polish)));
  }

  /** Returns the rival instead, if it is worth its changes. */
  private UnitSolution orRival(UnitSolution held, double firmness) {
    return rival.map(it -> units.cheaper(held, it, firmness)).orElse(held);
  }

  private UnitRun runOf(Budget budget) {
    return new UnitRun(budget, limits.settings().seed(), limits::isCancelled, this::offer);
  }

  private void offer(UnitSolution best) {
    publisher.offer(incumbents.of(best));
  }
}
