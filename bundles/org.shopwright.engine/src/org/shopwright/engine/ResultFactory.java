package org.shopwright.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/** Turns a solver's schedule into a result. No result is valid without the checker's approval. */
final class ResultFactory {

  private final List<Violation> diagnosis;
  private final Optional<Map<Goal, Long>> fullPlanBounds;

  ResultFactory(Problem problem, List<Violation> diagnosis, SolverPath path) {
    this.diagnosis = diagnosis;
    // A full plan is trivially the best schedule that keeps its pins. Its author wants to know how
    // far it is from the best schedule without them.
    fullPlanBounds = isFullPlan(problem) ? Optional.of(path.boundsWithoutPins()) : Optional.empty();
  }

  /** A step that is pinned twice is an error, so the count of pins tells. */
  static boolean isFullPlan(Problem problem) {
    return !problem.pins().isEmpty() && problem.pins().size() == problem.operations().size();
  }

  /** Returns the result for a schedule; {@code feasible} is what its solver says of it. */
  SolverResult resultOf(Schedule schedule, boolean feasible, Map<Goal, Long> bounds) {
    List<Violation> violations = new ArrayList<>(diagnosis);
    if (violations.stream().anyMatch(Violation::isError)) {
      return SolverResult.invalid(Optional.of(PlanSketch.of(schedule)), violations);
    }
    Optional<Violation> beyond = beyondLimit(schedule);
    if (beyond.isPresent()) {
      violations.add(beyond.get());
      return SolverResult.invalid(Optional.empty(), violations);
    }
    List<Violation> checked = Checker.check(schedule);
    List<Violation> errors = checked.stream().filter(Violation::isError).toList();
    if (errors.isEmpty()) {
      violations.removeIf(Violation.NeedlessIdle.class::isInstance);
      violations.addAll(checked);
      return SolverResult.valid(schedule, fullPlanBounds.orElse(bounds), violations);
    }
    List<Violation> missed = errors.stream().flatMap(it -> noWayFound(it).stream()).toList();
    // A solver cannot always tell that a pin in the past reaches into a running step.
    boolean excused =
        !feasible || missed.stream().allMatch(Violation.MachineStillRunning.class::isInstance);
    if (!excused || missed.isEmpty()) {
      throw new IllegalStateException("The checker refused a solver's schedule: " + errors.get(0));
    }
    missed.stream()
        .sorted(Comparator.comparing(violation -> violation.operations().get(0)))
        .forEach(violations::add);
    return SolverResult.invalid(Optional.of(PlanSketch.of(schedule)), violations);
  }

  /** Returns how to report an error, if it breaks a rule that solvers may fail to keep. */
  private static Optional<Violation> noWayFound(Violation error) {
    if (error instanceof Violation.LagExceeded lag) {
      long achieved = lag.secondStart() - lag.firstEnd();
      return Optional.of(
          new Violation.LagNotMet(lag.first(), lag.second(), lag.greatest(), achieved));
    }
    boolean missed =
        error instanceof Violation.PinNotMet
            || error instanceof Violation.WrongEnd
            || error instanceof Violation.MachineStillRunning
            || error instanceof Violation.ResumedTooLate
            || error instanceof Violation.DeadlineMissed
            || error instanceof Violation.ForbiddenChangeover;
    return missed ? Optional.of(error) : Optional.empty();
  }

  private static Optional<Violation> beyondLimit(Schedule schedule) {
    Problem problem = schedule.problem();
    for (int op = 0;
        schedule.makespan() > Problem.MAX_TIME && op < problem.operations().size();
        op++) {
      Operation step = problem.operations().get(op);
      if (schedule.end(op) > Problem.MAX_TIME
          && schedule
              .choice(op)
              .filter(it -> Diagnosis.needsOvertime(problem, step, it))
              .isPresent()) {
        return Optional.of(new Violation.OutOfWorkingTime(op, schedule.machine(op), false));
      }
    }
    long tardiness = 0;
    for (Job job : schedule.problem().jobs()) {
      if (schedule.jobEnd(job.index()) > Problem.MAX_TIME) {
        return Optional.of(new Violation.BeyondLimit(job.index()));
      }
      tardiness += job.weight() * schedule.tardiness(job.index());
      if (tardiness >= Cost.MOST) {
        return Optional.of(new Violation.BeyondLimit(job.index()));
      }
    }
    return Optional.empty();
  }
}
