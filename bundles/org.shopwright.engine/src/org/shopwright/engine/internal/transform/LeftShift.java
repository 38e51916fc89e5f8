package org.shopwright.engine.internal.transform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.NeedlessIdle;

/**
 * Moves up just the steps that the checker finds needlessly idle. It is slower than booking a
 * schedule anew, and closes fewer gaps, but it never makes a goal worse.
 */
public final class LeftShift {
  private LeftShift() {}

  /** Returns a schedule as it is if it has other faults. */
  public static Schedule of(Schedule given) {
    return checked(given).schedule();
  }

  /** The same, but only if the checker then approves of it. */
  public static Optional<Schedule> ifValid(Schedule given) {
    return Optional.of(checked(given)).filter(Checked::isValid).map(Checked::schedule);
  }

  private record Checked(Schedule schedule, boolean isValid) {}

  private static Checked checked(Schedule given) {
    Schedule schedule = given;
    while (true) {
      List<Violation> errors = Checker.errors(schedule);
      List<NeedlessIdle> idle =
          errors.stream()
              .filter(NeedlessIdle.class::isInstance)
              .map(NeedlessIdle.class::cast)
              .toList();
      if (idle.isEmpty()) {
        return new Checked(schedule, errors.isEmpty());
      }
      schedule = movedUp(schedule, idle);
    }
  }

  private static Schedule movedUp(Schedule schedule, List<NeedlessIdle> idle) {
    Problem problem = schedule.problem();
    List<Integer> all = IntStream.range(0, problem.operations().size()).boxed().toList();
    long[] starts = all.stream().mapToLong(schedule::start).toArray();
    long[] ends = all.stream().mapToLong(schedule::end).toArray();
    for (NeedlessIdle step : idle) {
      starts[step.operation()] = step.earliest();
      ends[step.operation()] =
          WorkPattern.of(schedule, step.operation()).from(step.earliest()).end();
    }
    int[][] sequences =
        IntStream.range(0, problem.machines().size())
            .mapToObj(schedule::sequence)
            .toArray(int[][]::new);
    Map<Integer, StaffedChangeover> changeovers = new HashMap<>();
    all.forEach(op -> schedule.staffedChangeover(op).ifPresent(it -> changeovers.put(op, it)));
    return Schedule.of(problem, sequences, starts, ends)
        .with(
            all.stream().map(op -> schedule.choice(op).orElseThrow()).toList(),
            all.stream().map(schedule::resources).toList())
        .withChangeovers(changeovers);
  }
}
