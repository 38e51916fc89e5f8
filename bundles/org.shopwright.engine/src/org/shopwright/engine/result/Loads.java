package org.shopwright.engine.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Choice;

/** Reads the loads of a schedule: neighbours on a machine that takes loads, at the same times. */
final class Loads {
  private Loads() {}

  static List<Integer> around(Schedule schedule, int operation) {
    if (schedule.problem().machines().get(schedule.machine(operation)).batch().isEmpty()) {
      return List.of(operation);
    }
    int first = operation;
    while (joinsPrevious(schedule, first)) {
      first = schedule.previousOnMachine(first);
    }
    return IntStream.iterate(
            first,
            op -> op >= 0,
            op -> {
              int next = schedule.nextOnMachine(op);
              return next >= 0 && joinsPrevious(schedule, next) ? next : -1;
            })
        .boxed()
        .toList();
  }

  /** Returns a machine's operations, with only the first of each load. */
  static IntStream firstsOn(Schedule schedule, int machine) {
    return Arrays.stream(schedule.sequence(machine)).filter(op -> !joinsPrevious(schedule, op));
  }

  static long workingTime(Schedule schedule, int operation) {
    long held =
        schedule
            .problem()
            .machines()
            .get(schedule.machine(operation))
            .workingTime()
            .workBetween(schedule.start(operation), schedule.end(operation));
    // A step also pauses for its resources, while the machine could work.
    return schedule.resources(operation).isEmpty()
        ? held
        : around(schedule, operation).stream()
            .flatMap(op -> schedule.choice(op).stream())
            .mapToLong(Choice::duration)
            .max()
            .orElse(held);
  }

  private static boolean joinsPrevious(Schedule schedule, int operation) {
    int previous = schedule.previousOnMachine(operation);
    return previous >= 0
        && schedule.start(previous) == schedule.start(operation)
        && schedule.end(previous) == schedule.end(operation)
        && schedule.end(operation) > schedule.start(operation)
        && schedule.problem().machines().get(schedule.machine(operation)).batch().isPresent();
  }
}
