package org.shopwright.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.internal.units.UnitRepair;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** One call of the scheduler: diagnose, choose a path, solve, prove, run the optimizer, check. */
final class SchedulerRun {
  /** An optimizer gets most of a time limit, since the search gains most in its first moments. */
  private static final int SEARCH_PARTS_OF_LIMIT = 4;

  private final Problem problem;

  /**
   * The problem as the solvers see it; for the search, that is in canonical order. A job whose
   * greatest lags cannot hold has none here.
   */
  private final Problem solved;

  private final ScheduleTransfer toDeclared;
  private final RunLimits limits;
  private final SolverPath path;
  private final ResultFactory results;
  private final List<Violation> diagnosis;

  /** The bounds that an earlier part of the run has proved. */
  private Map<Goal, Long> known = Map.of();

  private SchedulerRun(Problem problem, List<Violation> diagnosis, RunLimits limits) {
    this.problem = problem;
    this.diagnosis = diagnosis;
    Set<Integer> untied =
        diagnosis.stream()
            .filter(SchedulerRun::isImpossibleLag)
            .map(it -> problem.operations().get(it.operations().get(0)).job())
            .collect(Collectors.toSet());
    solved =
        limits.settings().solver() == Solver.SEARCH || !untied.isEmpty()
            ? CanonicalOrder.of(problem, untied)
            : problem;
    toDeclared = new ScheduleTransfer(solved, problem);
    this.limits = limits;
    path = SolverPath.of(solved, limits);
    results = new ResultFactory(problem, diagnosis, path);
  }

  static SolverResult solve(Problem problem, Settings settings, Progress progress) {
    RunLimits limits = new RunLimits(settings, progress, System.nanoTime());
    Optional<Schedule> given = settings.start().map(it -> ScheduleTransfer.to(problem, it));
    List<Violation> diagnosis = Diagnosis.of(problem);
    if (diagnosis.stream().anyMatch(SchedulerRun::leavesNothingToDraw)) {
      return SolverResult.invalid(Optional.empty(), diagnosis);
    }
    Optional<Optimizer> optimizer =
        settings.optimizer().filter(any -> settings.baseline().isEmpty());
    RunLimits own = optimizer.isPresent() ? limits.share(SEARCH_PARTS_OF_LIMIT) : limits;
    SchedulerRun run = new SchedulerRun(problem, diagnosis, own);
    List<Violation> errors = diagnosis.stream().filter(Violation::isError).toList();
    if (!errors.isEmpty()) {
      return errors.stream().allMatch(SchedulerRun::hasNearestSchedule)
          ? run.search(settings.solver(), Optional.empty(), Progress.NONE)
          : run.resultOf(run.sketch(), Optional.empty());
    }
    SolverResult searched =
        settings.solver() == Solver.SEARCH
            ? run.searchAndProve(given, progress)
            : run.search(settings.solver(), given, progress);
    if (optimizer.isEmpty() || searched.isSettled() || limits.isCancelled()) {
      return searched;
    }
    return new OptimizerRun(searched, new OutsideSchedules(problem, diagnosis, limits), limits)
        .run(optimizer.get(), progress);
  }

  private static boolean leavesNothingToDraw(Violation violation) {
    return violation instanceof Violation.Circle
        || violation instanceof Violation.NoWorkingTime
        || violation instanceof Violation.NonstopTooLong
        || violation instanceof Violation.TooFewResources
        || violation instanceof Violation.ResourcesNeverTogether
        || violation instanceof Violation.ChangeoverNeverStaffed
        || violation instanceof Violation.OutOfWorkingTime
        || violation instanceof Violation.BeyondLimit;
  }

  /** These faults are worth a search, so that the chart shows how near the shop can come. */
  private static boolean hasNearestSchedule(Violation violation) {
    return isImpossibleLag(violation)
        || violation instanceof Violation.DeadlineMissed
        || violation instanceof Violation.DeadlinesOverload
        || violation instanceof Violation.ForbiddenChangeover;
  }

  private static boolean isImpossibleLag(Violation violation) {
    return violation instanceof Violation.LagTooShort
        || violation instanceof Violation.LagNeverFits;
  }

  /**
   * Returns a schedule to draw a broken plan in. With a baseline, the other bars stay where they
   * are.
   */
  private Incumbent sketch() {
    return match()
        .flatMap(UnitRepair::of)
        .flatMap(UnitRepair::fittedByLatestStart)
        .map(fitted -> new Incumbent(fitted::schedule, false, Map.of()))
        .orElseGet(path::first);
  }

  private Optional<BaselineMatch> match() {
    Settings settings = limits.settings();
    return settings
        .baseline()
        .map(it -> new BaselineMatch(solved, it, settings.freeze()))
        .filter(BaselineMatch::sharesAny);
  }

  /** A small shop does the work of a run without a limit first, so that a proof can end the run. */
  private SolverResult searchAndProve(Optional<Schedule> given, Progress progress) {
    boolean holdsStill = match().filter(it -> given.isEmpty() || it.freezesAny()).isPresent();
    ProofRun proof = new ProofRun(problem, solved, results, limits, progress);
    if (!limits.isTimed() || !ProofRun.suits(problem)) {
      return searchThen(proof, given, holdsStill, progress);
    }
    SchedulerRun fixed = new SchedulerRun(problem, diagnosis, limits.fixedWork(1));
    SolverResult first = fixed.searchThen(proof, given, holdsStill, progress);
    if (first.isSettled() || limits.mustStop()) {
      return first;
    }
    boolean goesOn = first.status() != Status.INVALID && !holdsStill;
    known = first.bounds();
    SolverResult last =
        search(
            Solver.SEARCH,
            goesOn ? first.schedule() : given,
            holdsStill ? Progress.NONE : progress);
    return last.status() == Status.INVALID && first.status() != Status.INVALID ? first : last;
  }

  /** Where only the exact search finds a way, the search gets a second turn from there. */
  private SolverResult searchThen(
      ProofRun proof, Optional<Schedule> given, boolean holdsStill, Progress progress) {
    SolverResult searched = search(Solver.SEARCH, given, progress);
    SolverResult proved = proof.after(searched, holdsStill);
    boolean rescued = searched.status() == Status.INVALID && proved.status() == Status.FEASIBLE;
    return rescued && !holdsStill && !limits.mustStop()
        ? proof.after(
            search(Solver.SEARCH, proved.schedule(), progress).withBounds(proved.bounds()), false)
        : proved;
  }

  private SolverResult search(Solver solver, Optional<Schedule> given, Progress progress) {
    Optional<Schedule> start = given.map(this::withoutIdleTime).filter(Checker::approves);
    ProgressPublisher publisher =
        new ProgressPublisher(best -> resultOf(best, start).withBounds(known), progress);
    Optional<Schedule> own = start.map(it -> ScheduleTransfer.to(solved, it));
    Optional<BaselineMatch> match = match().filter(it -> own.isEmpty() || it.freezesAny());
    if (match.isPresent()) {
      return new BaselineRepair(match.get(), path, limits, publisher).run(own);
    }
    return publisher.resultOf(
        solver == Solver.SEARCH ? path.search(own, publisher) : path.sequenceList());
  }

  /** Returns the result for a path's solution, or for the valid start if that is better. */
  private SolverResult resultOf(Incumbent best, Optional<Schedule> start) {
    Schedule schedule = toDeclared.apply(best.schedule().get());
    if (start.isPresent() && (!best.feasible() || start.get().beats(schedule))) {
      return results.resultOf(start.get(), true, best.bounds());
    }
    return results.resultOf(schedule, best.feasible(), best.bounds());
  }

  /** Mends a schedule from outside if needless idle time is its only fault. */
  private Schedule withoutIdleTime(Schedule schedule) {
    Schedule own = ScheduleTransfer.to(problem, schedule);
    List<Violation> errors = Checker.errors(own);
    if (errors.isEmpty() || !errors.stream().allMatch(Violation.NeedlessIdle.class::isInstance)) {
      return own;
    }
    return toDeclared.apply(path.leftShifted(ScheduleTransfer.to(solved, own)));
  }
}
