package org.shopwright.engine;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.BaselineReplay;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.scenario.ValidSchedules;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.internal.units.UnitRepair;
import org.shopwright.engine.internal.units.UnitSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** Solves a problem by mending a baseline, with the help of the path that would solve it afresh. */
final class BaselineRepair {
  private final BaselineMatch match;
  private final RunLimits limits;
  private final ProgressPublisher publisher;
  private final FreshSchedule fresh;
  private final RepairBounds bounds;
  private final LatenessRepair lateness;

  BaselineRepair(
      BaselineMatch match, SolverPath path, RunLimits limits, ProgressPublisher publisher) {
    this.match = match;
    this.limits = limits;
    this.publisher = publisher;
    bounds = new RepairBounds(path, limits, match.known.length);
    fresh = new FreshSchedule(match.problem, limits, bounds);
    lateness = new LatenessRepair(match, limits, fresh);
  }

  /** Returns the baseline, mended. From a given valid schedule on, only the freeze holds. */
  SolverResult run(Optional<Schedule> given) {
    Incumbent best = mend(given);
    Optional<BetterWithoutBaseline> loss =
        best.feasible() && given.isEmpty()
            ? lateness.loss(best.schedule().get())
            : Optional.empty();
    SolverResult result = publisher.resultOf(best).withBounds(bounds.get());
    return loss.filter(any -> result.status() != Status.INVALID)
        .map(result::withWarning)
        .orElse(result);
  }

  private Incumbent mend(Optional<Schedule> given) {
    boolean searches = limits.settings().solver() == Solver.SEARCH;
    Optional<Schedule> asPlanned = BaselineReplay.of(match);
    Optional<Schedule> replayed = asPlanned.filter(ValidSchedules::isValid);
    if (replayed.isPresent() && given.isEmpty()) {
      publisher.offer(bounds.with(replayed.get()));
      if (!searches || !match.isEdited()) {
        bounds.raise();
        return bounds.with(replayed.get());
      }
    }
    double firmness = given.isPresent() ? 0 : firmness(limits.settings().stability());
    Optional<UnitRepair> units = UnitRepair.of(match);
    Optional<Incumbent> mended =
        units
            .flatMap(it -> onUnits(it, given, firmness))
            .map(bounds::with)
            .filter(Incumbent::feasible);
    if (mended.isPresent() && (given.isPresent() || units.get().keepsEveryTurn())) {
      // Units hold their people through a pause, so they cannot always tell the baseline as it is.
      boolean worse = replayed.isPresent() && !mended.get().schedule().get().beats(replayed.get());
      return worse ? bounds.with(replayed.get()) : mended.get();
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
            retimed.filter(any -> given.isEmpty()).map(bounds::with),
            Optional.of(listed).filter(Incumbent::feasible),
            mended)
        .flatMap(Optional::stream)
        .map(it -> it.schedule().get())
        .reduce((held, rival) -> pays(held, rival, firmness) ? rival : held)
        .map(bounds::with)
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

  private Optional<UnitSolution> onUnits(
      UnitRepair units, Optional<Schedule> given, double firmness) {
    RepairOnUnits repair = new RepairOnUnits(units, match, limits, bounds, fresh, publisher);
    if (limits.settings().solver() != Solver.SEARCH) {
      return repair.withoutSearch(given, firmness);
    }
    return given.isPresent() ? repair.continueFrom(given.get()) : repair.mend(lateness, firmness);
  }

  /** Some greatest lags need the serial scheme, and so may pins that no small change can meet. */
  private Incumbent onLists(Optional<Schedule> known, double firmness) {
    boolean searches = limits.settings().solver() == Solver.SEARCH;
    SerialSearch search =
        new SerialSearch(match.problem, limits.settings().seed(), limits::mustStop);
    ListSolution best = search.holdingTo(match, firmness, known.stream().toList());
    IncumbentCache<ListSolution> incumbents = new IncumbentCache<>(bounds::with);
    Consumer<ListSolution> listener = it -> publisher.offer(incumbents.of(it));
    listener.accept(best);
    bounds.raise();
    best =
        search.improve(best, searches ? bounds.get() : Map.of(), 1, OptionalLong.empty(), listener);
    if (searches && limits.isTimed()) {
      best =
          search.improve(
              best,
              bounds.get(),
              1,
              OptionalLong.of(limits.nanosLeft() - publisher.nanosToJudge()),
              listener);
    }
    Incumbent held = bounds.with(best);
    return held.feasible() ? held : fresh.get().map(bounds::with).orElse(held);
  }
}
