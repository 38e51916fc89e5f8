package org.shopwright.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.BaselineReplay;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.scenario.ValidSchedules;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.internal.units.UnitRepair;
import org.shopwright.engine.internal.units.UnitRun;
import org.shopwright.engine.internal.units.UnitSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** Solves a problem by mending a baseline, with the help of the path that would solve it afresh. */
final class BaselineRepair {
  /** The share of the fixed work that goes to the bounds. */
  private static final double BOUND_SHARE = 0.15;

  /** The share for the other goals, where whole jobs have been moved for the tardiness. */
  private static final double POLISH_SHARE = 0.15;

  /** With more new steps than this, a fresh search shows where they should go. */
  private static final double MUCH_NEW_WORK = 0.15;

  /**
   * With more than this, so little of the baseline is left that the fresh schedule is the start.
   */
  private static final double MOSTLY_NEW_WORK = 0.7;

  private final BaselineMatch match;
  private final SolverPath path;
  private final RunLimits limits;
  private final ProgressPublisher publisher;
  private final FreshSchedule fresh;
  private final LatenessRepair lateness;
  private final long work;
  private Map<Goal, Long> bounds;

  BaselineRepair(
      BaselineMatch match, SolverPath path, RunLimits limits, ProgressPublisher publisher) {
    this.match = match;
    this.path = path;
    this.limits = limits;
    this.publisher = publisher;
    fresh = new FreshSchedule(match.problem, limits);
    lateness = new LatenessRepair(match, limits, fresh);
    work = limits.work(match.known.length);
    bounds = path.bounds();
  }

  /** Returns the baseline, mended. From a given valid schedule on, only the freeze holds. */
  SolverResult run(Optional<Schedule> given) {
    Incumbent best = mend(given);
    Optional<BetterWithoutBaseline> loss =
        best.feasible() && given.isEmpty()
            ? lateness.loss(best.schedule().get())
            : Optional.empty();
    SolverResult result = publisher.resultOf(best).withBounds(fresh.raise(bounds));
    return loss.filter(any -> result.status() != Status.INVALID)
        .map(result::withWarning)
        .orElse(result);
  }

  private Incumbent mend(Optional<Schedule> given) {
    boolean searches = limits.settings().solver() == Solver.SEARCH;
    Optional<Schedule> asPlanned = BaselineReplay.of(match);
    Optional<Schedule> replayed = asPlanned.filter(ValidSchedules::isValid);
    if (replayed.isPresent() && given.isEmpty()) {
      publisher.offer(incumbent(replayed.get()));
      if (!searches || !match.isEdited()) {
        raiseBounds();
        return incumbent(replayed.get());
      }
    }
    double firmness = given.isPresent() ? 0 : firmness(limits.settings().stability());
    Optional<UnitRepair> units = UnitRepair.of(match);
    Optional<Incumbent> mended =
        units.flatMap(it -> onUnits(it, given, firmness)).filter(Incumbent::feasible);
    if (mended.isPresent() && (given.isPresent() || units.get().keepsEveryTurn())) {
      // Units hold their people through a pause, so they cannot always tell the baseline as it is.
      boolean worse = replayed.isPresent() && !mended.get().schedule().get().beats(replayed.get());
      return worse ? incumbent(replayed.get()) : mended.get();
    }
    // Neither method can say all that tied steps do, so the plan in its own sequences competes too.
    Optional<Schedule> retimed =
        replayed.or(
            () ->
                asPlanned
                    .filter(any -> given.isEmpty())
                    .flatMap(
                        it -> TiedSearch.of(match.problem).flatMap(tied -> tied.leftShifted(it)))
                    .map(RankedSolution::schedule)
                    .filter(ValidSchedules::isValid));
    Incumbent listed = onLists(given.or(() -> retimed), firmness);
    return Stream.of(
            retimed.filter(any -> given.isEmpty()).map(this::incumbent),
            Optional.of(listed).filter(Incumbent::feasible),
            mended)
        .flatMap(Optional::stream)
        .map(it -> it.schedule().get())
        .reduce((held, rival) -> pays(held, rival, firmness) ? rival : held)
        .map(this::incumbent)
        .orElse(listed);
  }

  /** Tells whether the second schedule is the better one once the changes of both are paid for. */
  private boolean pays(Schedule held, Schedule rival, double firmness) {
    Goal goal =
        match.problem.goals().stream()
            .filter(it -> held.value(it) != rival.value(it))
            .findFirst()
            .orElse(Goal.MAKESPAN);
    ChangePrice price = ChangePrice.of(match, goal, firmness, held.value(goal), true);
    return price.charged(rival.value(goal), match.changesIn(rival))
        < price.charged(held.value(goal), match.changesIn(held));
  }

  private static double firmness(Stability stability) {
    return switch (stability) {
      case LOW -> 0.2;
      case NORMAL -> 1;
      case HIGH -> 5;
    };
  }

  private Optional<Incumbent> onUnits(UnitRepair units, Optional<Schedule> given, double firmness) {
    boolean searches = limits.settings().solver() == Solver.SEARCH;
    Optional<UnitSolution> fitted = searches ? units.fitted() : units.fittedByLatestStart();
    if (fitted.isEmpty()) {
      return Optional.empty();
    }
    UnitSolution best = given.flatMap(units::like).orElse(fitted.get());
    IncumbentCache<UnitSolution> incumbents = new IncumbentCache<>(this::incumbent);
    Consumer<UnitSolution> listener = it -> publisher.offer(incumbents.of(it));
    listener.accept(best);
    boolean mends = searches && given.isEmpty();
    if (mends && match.newShare() > MUCH_NEW_WORK) {
      Optional<UnitSolution> other =
          fresh
              .get()
              .flatMap(
                  match.newShare() > MOSTLY_NEW_WORK ? units::behindFreeze : units::fittedLike);
      best = other.isPresent() && other.get().beats(best) ? other.get() : best;
      bounds = fresh.raise(bounds);
    } else {
      raiseBounds();
    }
    // Where the plan may change freely, a fresh one can beat any mending of it.
    if (mends && limits.settings().stability() == Stability.LOW) {
      fresh.get();
    }
    if (mends && lateness.suits(best.value(Goal.TARDINESS))) {
      UnitSolution pinned =
          units.improve(best, Map.of(), firmness, runOf(limits.budget(work), listener));
      if (pinned.isFeasible()) {
        return Optional.of(incumbent(reinserted(units, pinned, firmness, listener)));
      }
    }
    long effort = units.isBadlyHit(best) ? 2 * work : work;
    best =
        units.improve(
            best, searches ? bounds : Map.of(), firmness, runOf(limits.budget(effort), listener));
    best = orFresh(units, best, firmness);
    if (searches && limits.isTimed()) {
      best =
          units.improve(
              best,
              bounds,
              firmness,
              new UnitRun(
                  limits.restOfTime(publisher.nanosToJudge()),
                  ~limits.settings().seed(),
                  limits::isCancelled,
                  listener));
    }
    return Optional.of(incumbent(best));
  }

  /** Moves whole jobs for the tardiness, and then single steps for the goals that follow. */
  private UnitSolution reinserted(
      UnitRepair units, UnitSolution start, double firmness, Consumer<UnitSolution> listener) {
    long polish = (long) (POLISH_SHARE * work);
    Schedule mended =
        lateness.mend(
            start.schedule(),
            firmness,
            publisher.nanosToJudge() + polish,
            it -> publisher.offer(new Incumbent(it, true, bounds)));
    UnitSolution best = orFresh(units, units.asItIs(mended).orElse(start), firmness);
    Map<Goal, Long> enough = new EnumMap<>(bounds);
    enough.remove(Goal.TARDINESS);
    return units.improve(best, enough, firmness, runOf(limits.budget(polish), listener));
  }

  /** Returns the fresh schedule instead, if one has been made and is worth its changes. */
  private UnitSolution orFresh(UnitRepair units, UnitSolution held, double firmness) {
    return fresh
        .ifMade()
        .flatMap(units::behindFreeze)
        .map(rival -> units.cheaper(held, rival, firmness))
        .orElse(held);
  }

  private UnitRun runOf(Budget budget, Consumer<UnitSolution> listener) {
    return new UnitRun(budget, limits.settings().seed(), limits::isCancelled, listener);
  }

  /** Some greatest lags need the serial scheme, and so may pins that no small change can meet. */
  private Incumbent onLists(Optional<Schedule> known, double firmness) {
    boolean searches = limits.settings().solver() == Solver.SEARCH;
    SerialSearch search =
        new SerialSearch(match.problem, limits.settings().seed(), limits::mustStop);
    ListSolution best = search.holdingTo(match, firmness, known.stream().toList());
    IncumbentCache<ListSolution> incumbents =
        new IncumbentCache<>(it -> new Incumbent(it::schedule, it.isFeasible(), bounds));
    Consumer<ListSolution> listener = it -> publisher.offer(incumbents.of(it));
    listener.accept(best);
    raiseBounds();
    best = search.improve(best, searches ? bounds : Map.of(), 1, OptionalLong.empty(), listener);
    if (searches && limits.isTimed()) {
      best =
          search.improve(
              best,
              bounds,
              1,
              OptionalLong.of(limits.nanosLeft() - publisher.nanosToJudge()),
              listener);
    }
    Incumbent held = new Incumbent(best::schedule, best.isFeasible(), bounds);
    return held.feasible() ? held : fresh.get().map(this::incumbent).orElse(held);
  }

  private void raiseBounds() {
    if (limits.settings().solver() == Solver.SEARCH) {
      bounds = path.bounds(limits.budget((long) (BOUND_SHARE * work)));
    }
  }

  private Incumbent incumbent(Schedule valid) {
    return new Incumbent(() -> valid, true, bounds);
  }

  private Incumbent incumbent(UnitSolution solution) {
    return new Incumbent(solution::schedule, solution.isFeasible(), bounds);
  }
}
