package org.shopwright.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shopwright.engine.ScenarioSearch.Searched;
import org.shopwright.engine.internal.scenario.Carryover;
import org.shopwright.engine.internal.scenario.Credit;
import org.shopwright.engine.internal.scenario.OrderInsertion;
import org.shopwright.engine.internal.scenario.Punctuality;
import org.shopwright.engine.internal.scenario.ShortSearch;
import org.shopwright.engine.internal.scenario.ValidSchedules;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** Schedules one changed problem without errors, starting from the shop's valid schedule. */
final class ScenarioRun {
  private final Schedule shop;
  private final Problem declared;
  private final List<Violation> diagnosis;
  private final Settings settings;
  private final ScenarioSearch search;
  private final Credit credit;
  private final Progress progress;

  /** The problem in canonical order, in which all schedules here are. */
  private final Problem problem;

  private final OrderInsertion insertion;

  ScenarioRun(
      Schedule shop,
      Problem declared,
      List<Violation> diagnosis,
      Settings settings,
      ScenarioSearch search,
      Credit credit,
      Progress progress) {
    this.shop = shop;
    this.declared = declared;
    this.diagnosis = diagnosis;
    this.settings = settings;
    this.search = search;
    this.credit = credit;
    this.progress = progress;
    problem = CanonicalOrder.of(declared);
    insertion =
        new OrderInsertion(shop, problem, search.freeze(), settings.seed(), progress::isCancelled);
  }

  Result solve() {
    Optional<Schedule> harmless = hasNewJobs() ? insertion.harmless() : Optional.empty();
    // A date that was promised as harmless must stay so.
    boolean promised = harmless.filter(this::keepsPromises).isPresent();
    Predicate<Schedule> allowed = promised ? this::keepsPromises : any -> true;
    Optional<Schedule> held = promised ? harmless : ValidSchedules.better(harmless, carried());
    held.ifPresent(it -> progress.improved(resultOf(it)));
    if (search.holds() || !promised && held.filter(it -> !shop.beats(it)).isEmpty()) {
      Searched mended = search.mend(problem, progress);
      if (held.isEmpty() && mended.result().status() == Status.INVALID) {
        return search.afresh(declared, progress);
      }
      // Mending pays for each change, which leaves it little to gain from search alone.
      Supplier<Schedule> control = search.holds() ? () -> search.control(progress) : () -> shop;
      Schedule fair =
          held.map(it -> fair(it, mended, allowed, control))
              .orElseGet(() -> mended.result().schedule().orElseThrow());
      if (search.holds()) {
        return resultOf(fair, mended.result());
      }
      held = Optional.of(fair);
    }
    Searched searched = search.from(held.orElseThrow(), progress);
    Schedule fair = fair(held.get(), searched, allowed, () -> search.control(progress));
    boolean harmsNone = !promised && !shop.beats(held.get());
    ShortSearch further = new ShortSearch(settings.seed(), progress::isCancelled);
    return resultOf(
        harmsNone ? Punctuality.kept(shop, held.get(), fair, further) : fair, searched.result());
  }

  Optional<Schedule> estimate() {
    Carryover carry = new Carryover(shop, problem, search.freeze());
    return Stream.of(
            carry.unchanged(),
            carry.retimed(),
            carry.withChangedJobsRefitted(),
            carry.usingNewChoices())
        .reduce(Optional.empty(), ValidSchedules::better)
        .map(it -> ScheduleTransfer.to(declared, search.briefly(it, progress)));
  }

  Optional<Result> fitIn() {
    return insertion.harmless().map(this::resultOf);
  }

  Optional<Result> rush() {
    return insertion.rushed().map(this::resultOf);
  }

  private boolean hasNewJobs() {
    return problem.jobs().stream().anyMatch(insertion::isNew);
  }

  private boolean keepsPromises(Schedule schedule) {
    return insertion.harmsNone(schedule)
        && problem.jobs().stream()
            .filter(insertion::isNew)
            .allMatch(job -> job.due().isPresent() && schedule.tardiness(job.index()) == 0);
  }

  /** Returns the shop's schedule with all that follows from the change without a search. */
  private Optional<Schedule> carried() {
    Carryover carry = new Carryover(shop, problem, search.freeze());
    Optional<Schedule> unchanged = carry.unchanged();
    Optional<Schedule> held =
        unchanged.isPresent() ? ifOwed(unchanged, carry.retimed()) : carry.retimed();
    held = ifOwed(held, carry.withChangedJobsRefitted());
    return search.holds() ? held : ifOwed(held, carry.usingNewChoices());
  }

  private Optional<Schedule> ifOwed(Optional<Schedule> held, Optional<Schedule> other) {
    return held.isEmpty()
        ? other
        : other.filter(it -> it.beats(held.get()) && credit.needsTheChange(it)).or(() -> held);
  }

  private Schedule fair(
      Schedule held, Searched searched, Predicate<Schedule> allowed, Supplier<Schedule> control) {
    return searched.result().status() == Status.INVALID
        ? held
        : Optional.of(
                credit.fair(
                    held, searched.result().schedule().orElseThrow(), searched.trail(), control))
            .filter(allowed)
            .orElse(held);
  }

  /** Returns the result for a valid schedule, with the bounds and the proof of a search. */
  private Result resultOf(Schedule schedule, Result searched) {
    Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
    problem.goals().forEach(goal -> bounds.put(goal, searched.lowerBound(goal)));
    SolverResult result = resultOf(schedule, path(), bounds);
    boolean proved =
        searched.status() == Status.OPTIMAL && !searched.schedule().orElseThrow().beats(schedule);
    return proved ? result.provedOptimal() : result;
  }

  private Result resultOf(Schedule schedule) {
    SolverPath path = path();
    return resultOf(schedule, path, path.bounds());
  }

  private SolverResult resultOf(Schedule schedule, SolverPath path, Map<Goal, Long> bounds) {
    return new ResultFactory(declared, diagnosis, path)
        .resultOf(ScheduleTransfer.to(declared, schedule), true, bounds);
  }

  private SolverPath path() {
    return SolverPath.of(problem, new RunLimits(settings, progress, System.nanoTime()));
  }
}
