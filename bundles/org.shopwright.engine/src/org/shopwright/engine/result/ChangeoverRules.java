package org.shopwright.engine.result;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.WorkingTime;

/** What the order on a machine says about the changeover before an operation. */
final class ChangeoverRules {
  private ChangeoverRules() {}

  static long work(Schedule schedule, int operation) {
    Machine machine = machine(schedule, operation);
    if (machine.changeovers().isNone()) {
      return 0;
    }
    int previous = schedule.previousOnMachine(operation);
    String family = family(schedule, operation);
    return previous < 0
        ? machine.firstChangeover(family)
        : machine.changeovers().between(family(schedule, previous), family);
  }

  static List<Demand> demands(Schedule schedule, int operation) {
    if (work(schedule, operation) == 0) {
      return List.of();
    }
    Machine machine = machine(schedule, operation);
    int previous = schedule.previousOnMachine(operation);
    String from =
        previous < 0 ? machine.setup().orElseThrow().family() : family(schedule, previous);
    return machine.changeovers().demands(from, family(schedule, operation));
  }

  static Optional<Interval> span(Schedule schedule, int operation) {
    long work = work(schedule, operation);
    Optional<StaffedChangeover> staffed = schedule.staffedChangeover(operation);
    if (work == 0 || staffed.isPresent()) {
      return staffed.map(it -> new Interval(it.start(), Math.max(it.start(), it.end())));
    }
    int previous = schedule.previousOnMachine(operation);
    WorkingTime time = machine(schedule, operation).workingTime();
    long start = schedule.start(operation);
    long free = previous < 0 ? 0 : schedule.end(previous);
    long from = Math.max(free, schedule.problem().now());
    if (schedule.problem().isPinned(operation) && time.workBetween(from, start) < work) {
      from = time.endOfWork(free, Math.max(0, time.workBetween(free, start) - work));
    }
    long end = time.endOfWork(from, work);
    return end == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(new Interval(time.endOfWork(from, 1) - 1, end));
  }

  private static Machine machine(Schedule schedule, int operation) {
    return schedule.problem().machines().get(schedule.machine(operation));
  }

  private static String family(Schedule schedule, int operation) {
    return schedule.problem().operations().get(operation).family();
  }
}
