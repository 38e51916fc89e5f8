package org.shopwright.engine.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.FittingKeys;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.explain.Explainer;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.Rebooking;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Schedule;

/** Puts the new jobs of a problem into a schedule of the others, to end as soon as they can. */
public final class OrderInsertion {
  /** The places that are booked in full for one step, since slack only suggests them. */
  private static final int MOST_TRIES = 8;

  /** Each step takes a pass over the whole shop, so further ones only fill gaps. */
  private static final int MOST_STEPS = 30;

  /** The share of the usual work that the search after it gets. */
  private static final double SEARCH_SHARE = 0.4;

  /** A place on a machine: the step that would follow, and when the new one would end there. */
  private record Place(int next, long end) {}

  private final Problem problem;
  private final Baseline planned;
  private final long freeze;
  private final ShortSearch search;
  private final BooleanSupplier cancelled;
  private final long work;

  /** Prepares for a problem without errors. Steps that start within the freeze keep their turn. */
  public OrderInsertion(
      Schedule others, Problem problem, long freeze, long seed, BooleanSupplier cancelled) {
    this.problem = problem;
    this.freeze = freeze;
    this.cancelled = cancelled;
    planned = Baseline.of(others);
    search = new ShortSearch(seed, cancelled);
    work = (long) (SEARCH_SHARE * Budget.fixedWork(problem.operations().size()));
  }

  /** Tells whether a job has no place in the schedule of the others. */
  public boolean isNew(Job job) {
    return planned.job(job.name()).isEmpty();
  }

  /**
   * Tells whether a schedule makes no other job late, or later than it is. A job without a due date
   * may not end later either.
   */
  public boolean harmsNone(Schedule schedule) {
    return schedule.problem().jobs().stream()
        .allMatch(job -> isNew(job) || schedule.jobEnd(job.index()) <= latestEnd(job));
  }

  /** Returns a schedule that harms none. The due dates of the new jobs have no say in it. */
  public Optional<Schedule> harmless() {
    Problem guarded = guarded(Set.of()).build();
    BaselineMatch match = new BaselineMatch(guarded, planned, freeze);
    Rebooking booking = new Rebooking(match);
    ListSolution listed =
        booking.inTurn(FittingKeys.of(match, op -> Problem.MAX_TIME), op -> false);
    Optional<Schedule> inGaps =
        ValidSchedules.of(listed)
            .or(() -> aroundFixedSteps(match))
            .or(() -> search.mended(match, listed.schedule(), work));
    return inGaps
        .map(start -> search.holdingTo(match, broughtForward(match, booking, start), work))
        .map(it -> ScheduleTransfer.to(problem, it))
        .filter(ValidSchedules::isValid);
  }

  /** Returns a schedule in which the new jobs pass all that is neither pinned, frozen nor begun. */
  public Optional<Schedule> rushed() {
    BaselineMatch match = new BaselineMatch(problem, planned, freeze);
    long[] keys = FittingKeys.of(match, op -> 0);
    for (int op = 0; op < keys.length; op++) {
      Job job = problem.jobs().get(problem.operations().get(op).job());
      boolean stays =
          match.frozen[op]
              || problem.isPinned(op)
              || job.operations().stream().anyMatch(it -> problem.isPinned(it.index()));
      keys[op] += stays ? Long.MIN_VALUE / 2 : isNew(job) ? Long.MIN_VALUE / 4 : 0;
    }
    Schedule first = new Rebooking(match).intoGaps(keys).schedule();
    Problem urgent =
        CanonicalOrder.withTerms(
                problem,
                Set.of(),
                (job, terms) -> {
                  if (isNew(job)) {
                    terms.deadline(Math.min(Problem.MAX_TIME, first.jobEnd(job.index())));
                  }
                })
            .build();
    BaselineMatch held = new BaselineMatch(urgent, planned, freeze);
    Schedule booked = ScheduleTransfer.to(urgent, first);
    return ValidSchedules.better(
            search.mended(held, booked, work), Optional.of(booked).filter(ValidSchedules::isValid))
        .map(it -> ScheduleTransfer.to(problem, it))
        .filter(ValidSchedules::isValid);
  }

  private long latestEnd(Job job) {
    return Math.max(planned.job(job.name()).orElseThrow().end(), job.due().orElse(0));
  }

  /** In this problem the others have deadlines, and only the ends of the new jobs cost anything. */
  private ProblemBuilder guarded(Set<Integer> untied) {
    return CanonicalOrder.withTerms(
            problem,
            untied,
            (job, terms) -> {
              if (isNew(job)) {
                terms.due(problem.now()).weight(1);
              } else {
                terms
                    .weight(0)
                    .deadline(Math.min(latestEnd(job), job.deadline().orElse(Problem.MAX_TIME)));
              }
            })
        .minimize(Objective.TARDINESS);
  }

  /** A list cannot always say how tied steps interlock, but pins in place of their ties can. */
  private Optional<Schedule> aroundFixedSteps(BaselineMatch match) {
    ProblemBuilder fixed =
        guarded(
            problem.jobs().stream()
                .filter(it -> !isNew(it))
                .map(Job::index)
                .collect(Collectors.toSet()));
    for (Operation step : match.problem.operations()) {
      int op = step.index();
      if (match.machine[op] != BaselineMatch.NONE
          && !step.isRunning()
          && !match.problem.isPinned(op)) {
        fixed.pin(Pin.at(op, match.start[op]).on(match.machine[op]));
      }
    }
    BaselineMatch pinned = new BaselineMatch(fixed.build(), planned, 0);
    ListSolution booked =
        new Rebooking(pinned).intoGaps(FittingKeys.of(pinned, op -> Problem.MAX_TIME));
    return Optional.of(ScheduleTransfer.to(match.problem, booked.schedule()))
        .filter(ValidSchedules::isValid);
  }

  /** Moves each new step in turn before the first step that has the slack to let it pass. */
  private Schedule broughtForward(BaselineMatch match, Rebooking booking, Schedule start) {
    Schedule best = start;
    Schedule current = start;
    Explanation slack = Explainer.explain(current);
    int[] steps =
        IntStream.range(0, match.known.length)
            .filter(op -> !match.known[op] && !match.problem.isPinned(op))
            .limit(MOST_STEPS)
            .toArray();
    for (int i = 0; i < steps.length && !cancelled.getAsBoolean(); i++) {
      int op = steps[i];
      Schedule known = current;
      Optional<Schedule> moved =
          places(match, known, slack, op).stream()
              .limit(MOST_TRIES)
              .map(place -> booking.withStepBefore(known, op, place.next()))
              .flatMap(it -> ValidSchedules.of(it).stream())
              .filter(it -> it.end(op) < known.end(op))
              .findFirst();
      if (moved.isPresent()) {
        current = moved.get();
        slack = Explainer.explain(current);
        best = current.weightedTardiness() < best.weightedTardiness() ? current : best;
      }
    }
    return best;
  }

  /** Returns where a step could end sooner than it does, the soonest first. */
  private static List<Place> places(
      BaselineMatch match, Schedule known, Explanation slack, int op) {
    Operation step = match.problem.operations().get(op);
    long ready = Math.max(match.problem.now(), new Precedence(known).jobReady(op));
    List<Place> places = new ArrayList<>();
    for (Option option : step.options()) {
      Machine machine = match.problem.machines().get(option.machine());
      WorkingTime time = machine.workingTime();
      Changeovers changeovers = machine.changeovers();
      for (int next : known.sequence(option.machine())) {
        Operation follower = match.problem.operations().get(next);
        if (known.end(next) <= ready
            || !match.known[next]
            || match.frozen[next]
            || follower.isRunning()) {
          continue;
        }
        int previous = known.previousOnMachine(next);
        long free =
            previous < 0 || machine.capacity() > 1
                ? ready
                : time.endOfWork(
                    known.end(previous),
                    changeovers.between(
                        match.problem.operations().get(previous).family(), step.family()));
        long end =
            time.endOfWork(Math.min(Problem.MAX_TIME, Math.max(ready, free)), option.duration());
        if (end < known.end(op)
            && time.endOfWork(end, changeovers.between(step.family(), follower.family()))
                <= known.start(next) + slack.slack(next)) {
          places.add(new Place(next, end));
        }
      }
    }
    places.sort(Comparator.comparingLong(Place::end));
    return places;
  }
}
