package org.shopwright.report;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/** Says whose breakdown held a step up, and when it ends. */
record DowntimeText(Schedule schedule, TimeFormat time, StaffNames names) {
  /** For the time in which the step waits for its start. */
  String before(int operation) {
    return between(operation, ready(operation), schedule.start(operation));
  }

  /** For the step's pauses. */
  String during(int operation) {
    return between(operation, schedule.start(operation), schedule.end(operation));
  }

  /** For both. */
  String upToEnd(int operation) {
    return between(operation, ready(operation), schedule.end(operation));
  }

  /** When the step's wait begins. */
  long ready(int operation) {
    Problem problem = schedule.problem();
    int first = problem.jobs().get(problem.operations().get(operation).job()).first().index();
    return operation == first ? problem.now() : schedule.end(operation - 1);
  }

  /** "Mill is down until 12". */
  private String between(int operation, long from, long to) {
    Machine machine = schedule.problem().machines().get(schedule.machine(operation));
    return last(machine.name() + " is down", machine.workingTime(), from, to)
        .or(() -> absent(schedule.resources(operation), from, to))
        .or(
            () ->
                schedule
                    .staffedChangeover(operation)
                    .flatMap(it -> absent(it.resources(), from, Math.min(to, it.end()))))
        .orElse(machine.name() + " is down");
  }

  private Optional<String> absent(List<Integer> resources, long from, long to) {
    Optional<String> found = Optional.empty();
    for (int index : resources) {
      String state = names.subject(index) + " is " + names.down(index);
      for (Capacity units : names.resource(index).capacities()) {
        found = found.or(() -> last(state, units.workingTime(), from, to));
      }
    }
    return found;
  }

  private Optional<String> last(String state, WorkingTime working, long from, long to) {
    return working.downtime().stream()
        .filter(
            it -> working.downtimeBetween(Math.max(from, it.start()), Math.min(to, it.end())) > 0)
        .map(Interval::end)
        .max(Long::compare)
        .map(end -> state + " until " + time.moment(end));
  }
}
