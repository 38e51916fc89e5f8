package org.shopwright.benchmarks.solving;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/**
 * What one solver made of one problem.
 *
 * @param schedule its schedule, if it found one
 * @param bound its own lower bound on the measured value
 * @param seconds the wall-clock time that it took
 */
record Attempt(Optional<Schedule> schedule, long bound, double seconds) {
  /** Runs one of the engine's solvers. */
  static Attempt of(Problem problem, Settings settings, Objective measured) {
    return of(problem, settings, goal(measured));
  }

  static Attempt of(Problem problem, Settings settings, Goal measured) {
    long begin = System.nanoTime();
    Result result = Scheduler.solve(problem, settings, Progress.NONE);
    return new Attempt(result.schedule(), result.lowerBound(measured), secondsSince(begin));
  }

  static Goal goal(Objective measured) {
    return measured == Objective.MAKESPAN ? Goal.MAKESPAN : Goal.TARDINESS;
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  /** Returns the measured value of the schedule, once the checker has approved it. */
  OptionalLong checkedValue(Objective measured) {
    return checkedValue(goal(measured));
  }

  OptionalLong checkedValue(Goal measured) {
    if (schedule.isEmpty()) {
      return OptionalLong.empty();
    }
    Schedule found = schedule.get();
    List<Violation> errors =
        Scheduler.check(found).stream().filter(Violation::isError).limit(5).toList();
    if (!errors.isEmpty()) {
      throw new IllegalStateException("The checker refuses the schedule: " + errors);
    }
    return OptionalLong.of(found.value(measured));
  }
}
