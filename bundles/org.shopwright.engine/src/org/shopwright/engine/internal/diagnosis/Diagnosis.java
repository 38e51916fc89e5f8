package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.internal.transform.TiedSteps;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeyondLimit;
import org.shopwright.engine.result.Violation.ChangeoverNeverStaffed;
import org.shopwright.engine.result.Violation.DueTooEarly;
import org.shopwright.engine.result.Violation.NoWorkingTime;
import org.shopwright.engine.result.Violation.NonstopTooLong;
import org.shopwright.engine.result.Violation.OutOfWorkingTime;
import org.shopwright.engine.result.Violation.ResumedTooLate;

/**
 * Says what cannot work, without solving. Each error proves that no valid schedule exists, except
 * that a changeover which can never be staffed is one even if no schedule would need it.
 */
public final class Diagnosis {
  private Diagnosis() {}

  /**
   * Returns circles, impossible steps, lags and changeovers, dates out of reach, and the faults of
   * the plan.
   */
  public static List<Violation> of(Problem problem) {
    JobOrder order = new JobOrder(problem);
    List<Violation> found = new ArrayList<>(order.circles());
    Assignments assignments = new Assignments(problem);
    for (Operation operation : problem.operations()) {
      impossibility(problem, operation, assignments).ifPresent(found::add);
    }
    for (Machine machine : problem.machines()) {
      for (List<Demand> demands : machine.changeovers().allDemands()) {
        if (isUsed(problem, machine) && assignments.neverStaffed(machine.index(), demands)) {
          found.add(new ChangeoverNeverStaffed(machine.index(), demands));
        }
      }
    }
    if (found.isEmpty()) {
      EarliestTimes earliest =
          new EarliestTimes(problem, order.jobs(), PinnedOperations.none(problem));
      checkEnds(problem, earliest, found);
      if (found.stream().noneMatch(Violation::isError)) {
        found.addAll(DeadlineFaults.of(problem, order.jobs(), earliest));
      }
      found.addAll(ForbiddenOrders.of(problem));
      problem.jobs().stream()
          .flatMap(job -> TiedSteps.blocksOf(job).stream())
          .filter(block -> block.size() > 1)
          .forEach(block -> found.addAll(LagFaults.of(problem, block)));
    }
    if (!problem.pins().isEmpty()) {
      boolean everyJobEnds = found.stream().noneMatch(Violation::isError);
      PlanFaults plan = new PlanFaults(problem, assignments);
      found.addAll(plan.collisions());
      if (everyJobEnds) {
        found.addAll(plan.lackOfRoom(order.jobs()));
      }
      if (found.stream().noneMatch(Violation::isError)) {
        found.addAll(plan.idleTime(order.jobs()));
      }
    }
    return List.copyOf(new LinkedHashSet<>(found));
  }

  private static boolean isUsed(Problem problem, Machine machine) {
    return problem.operations().stream().anyMatch(it -> it.durationOn(machine.index()).isPresent());
  }

  /** Returns why no choice can ever work, by the one that comes nearest. */
  private static Optional<Violation> impossibility(
      Problem problem, Operation operation, Assignments assignments) {
    NonstopTooLong nearest = null;
    Optional<Violation> unstaffed = Optional.empty();
    for (Choice choice : operation.choices()) {
      WorkingTime time = problem.machines().get(choice.machine()).workingTime();
      if (Stretches.neverWorks(time)) {
        continue;
      }
      boolean fits = !operation.nonstop() || Stretches.shiftsHold(time, choice.duration(), true);
      long longest =
          fits ? Stretches.NEVER : Stretches.longest(time, problem.notBefore(operation.index()));
      long lacking = choice.duration() - longest;
      if (lacking <= 0) {
        Optional<Violation> own = assignments.impossibility(operation, choice);
        if (own.isEmpty()) {
          return own;
        }
        unstaffed = unstaffed.isPresent() ? unstaffed : own;
      } else if (nearest == null || lacking < nearest.duration() - nearest.longestStretch()) {
        nearest =
            new NonstopTooLong(operation.index(), choice.machine(), choice.duration(), longest);
      }
    }
    if (unstaffed.isPresent()) {
      return unstaffed;
    }
    int first = operation.choices().get(0).machine();
    return Optional.of(nearest == null ? new NoWorkingTime(operation.index(), first) : nearest);
  }

  private static void checkEnds(Problem problem, EarliestTimes earliest, List<Violation> found) {
    IntPredicate beyond = job -> earliest.jobEnd(job) > Problem.MAX_TIME;
    for (Job job : problem.jobs()) {
      long end = earliest.jobEnd(job.index());
      if (beyond.test(job.index())) {
        if (job.after().stream().noneMatch(beyond::test)) {
          found.add(endlessJob(problem, job, earliest));
        }
      } else if (end > job.due().orElse(end)) {
        found.add(new DueTooEarly(job.index(), work(job), end));
      }
      int next = job.first().index();
      long latest = job.resumption().latest().orElse(Stretches.NEVER);
      if (earliest.start(next) > latest && !beyond.test(job.index())) {
        found.add(new ResumedTooLate(next, earliest.start(next), latest, true));
      }
    }
  }

  private static Violation endlessJob(Problem problem, Job job, EarliestTimes earliest) {
    Operation step =
        job.operations().stream()
            .filter(it -> earliest.end(it.index()) > Problem.MAX_TIME)
            .findFirst()
            .orElse(job.last());
    for (Choice choice : step.choices()) {
      if (needsOvertime(problem, step, choice)) {
        return new OutOfWorkingTime(step.index(), choice.machine(), true);
      }
    }
    return new BeyondLimit(job.index());
  }

  /** Tells whether the repeating shifts of a step's machine can never hold it. */
  public static boolean needsOvertime(Problem problem, Operation step, Choice choice) {
    WorkingTime time = problem.machines().get(choice.machine()).workingTime();
    return !Stretches.shiftsHold(time, choice.duration(), step.nonstop());
  }

  private static long work(Job job) {
    long work = 0;
    for (Operation operation : job.operations()) {
      work += operation.choices().stream().mapToLong(Choice::duration).min().orElseThrow();
    }
    return work;
  }
}
