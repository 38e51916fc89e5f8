package org.shopwright.engine.internal.scenario;

import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.FittingKeys;
import org.shopwright.engine.internal.proof.AnySchedule;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.Rebooking;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;

/** Puts the new jobs of a problem into a schedule of the others, to end as soon as they can. */
public final class OrderInsertion {
  /** The work of the search after it, so that a customer on the phone does not wait. */
  private static final long WORK_PER_OPERATION = 2_000_000;

  private static final long MOST_WORK = WorkCounter.PER_SECOND / 8;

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

    int size = problem.operations().size();
    work = Math.min(Budget.fixedWork(size), Math.min(MOST_WORK, WORK_PER_OPERATION * size));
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
            .or(() -> search.mended(match, listed.schedule(), work))
            .or(() -> match.freezesAny() ? Optional.empty() : AnySchedule.of(guarded, cancelled));
    return inGaps
        .map(
            start ->
                search.holdingTo(
                    match, new StepAdvance(match, booking).from(start, cancelled), work))
        .map(it -> withoutIdleWaits(it, booking))
        .map(it -> ScheduleTransfer.to(problem, it))
        .filter(ValidSchedules::isValid);
  }

  /** A search leaves a step late where that costs nothing, and its wait would get the blame. */
  private static Schedule withoutIdleWaits(Schedule found, Rebooking booking) {
    return ValidSchedules.of(booking.withNewStepsInGaps(found))
        .filter(it -> it.weightedTardiness() <= found.weightedTardiness())
        .orElse(found);
  }

  /** Returns a schedule in which the new jobs pass all that is neither pinned, frozen nor begun. */
  public Optional<Schedule> rushed() {
    BaselineMatch match = new BaselineMatch(problem, planned, freeze);
    Schedule first = aheadOfAll(match);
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
            search.mended(held, booked, 2 * work),
            Optional.of(booked).filter(ValidSchedules::isValid))
        .map(it -> ScheduleTransfer.to(problem, it))
        .filter(ValidSchedules::isValid);
  }

  private Schedule aheadOfAll(BaselineMatch match) {
    long[] keys = FittingKeys.of(match, op -> 0);
    for (Job job : problem.jobs()) {
      boolean pinned = job.operations().stream().anyMatch(it -> problem.isPinned(it.index()));
      for (Operation step : job.operations()) {
        boolean stays = pinned || match.frozen[step.index()];
        keys[step.index()] += stays ? Long.MIN_VALUE / 2 : isNew(job) ? Long.MIN_VALUE / 4 : 0;
      }
    }
    return new Rebooking(match).intoGaps(keys).schedule();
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
}
