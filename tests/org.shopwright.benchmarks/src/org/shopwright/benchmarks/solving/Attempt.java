package org.shopwright.benchmarks.solving;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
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
    long begin = System.nanoTime();
    Result result = Scheduler.solve(problem, settings, Progress.NONE);
    long bound =
        measured == Objective.MAKESPAN ? result.lowerBound() : result.tardinessLowerBound();
    return new Attempt(result.schedule(), bound, secondsSince(begin));
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  /** Returns the measured value of the schedule, once the checker has approved it. */
  OptionalLong checkedValue(Objective measured) {
    if (schedule.isEmpty()) {
      return OptionalLong.empty();
    }
    Schedule found = schedule.get();
    List<Violation> errors =
        Scheduler.check(found).stream().filter(Violation::isError).limit(5).toList();
    if (!errors.isEmpty()) {
      throw new IllegalStateException("The checker refuses the schedule: " + errors);
    }
    return OptionalLong.of(
        measured == Objective.MAKESPAN ? found.makespan() : found.weightedTardiness());
  }
}
