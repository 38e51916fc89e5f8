package org.shopwright.engine.internal.baseline;

import java.util.stream.Stream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** The size of a typical gain or loss, so that prices and temperatures suit any unit of time. */
public final class GoalScale {
  /** Making one job punctual is worth as many changes as several steps of lateness are. */
  private static final double OF_A_LATE_JOB = 0.25;

  private GoalScale() {}

  /** Returns what it does to a goal if one job ends a mean step later, by the wall clock. */
  public static double unit(Problem problem, Goal goal) {
    return switch (goal) {
      case TARDINESS -> meanStep(problem) * meanWeight(problem);
      case MAKESPAN, FLOW_TIME -> meanStep(problem);
      case LATE_JOBS -> OF_A_LATE_JOB;
      case CHANGEOVERS -> meanChangeover(problem);
    };
  }

  private static double meanStep(Problem problem) {
    double[] share =
        problem.machines().stream().mapToDouble(it -> workingShare(it.workingTime())).toArray();
    double sum = 0;
    for (Operation operation : problem.operations()) {
      Choice any = operation.choices().get(0);
      sum += any.duration() / share[any.machine()];
    }
    return Math.max(1, sum / Math.max(1, problem.operations().size()));
  }

  private static double workingShare(WorkingTime time) {
    long work = time.shifts().stream().mapToLong(Interval::length).sum();
    return work == 0 ? 1 : (double) work / time.period();
  }

  private static double meanWeight(Problem problem) {
    return problem.jobs().stream()
        .filter(job -> job.due().isPresent() && job.weight() > 0)
        .mapToLong(Job::weight)
        .average()
        .orElse(1);
  }

  private static double meanChangeover(Problem problem) {
    return problem.machines().stream()
        .map(Machine::changeovers)
        .flatMap(it -> Stream.concat(Stream.of(it.standard()), it.overrides().values().stream()))
        .filter(time -> time > 0)
        .mapToLong(Long::longValue)
        .average()
        .orElse(1);
  }
}
