package org.shopwright.ide.edits;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** Looks for room for an operation on a machine, between the other pins and in working time. */
final class FreeTime {
  private final Problem problem;
  private final Operation operation;
  private final Machine machine;
  private final WorkingTime working;
  private final long duration;

  /** For a machine that can do the operation. */
  FreeTime(Problem problem, Operation operation, int machine) {
    this.problem = problem;
    this.operation = operation;
    this.machine = problem.machines().get(machine);
    working = this.machine.workingTime();
    duration = operation.durationOn(machine).orElseThrow();
  }

  /** The machine that a pin's step runs on, where the plan or the step leaves no choice. */
  static OptionalInt machineOf(Problem problem, Pin pin) {
    Operation pinned = problem.operations().get(pin.operation());
    return pin.machine().isPresent() || pinned.options().size() > 1
        ? pin.machine()
        : OptionalInt.of(pinned.options().get(0).machine());
  }

  /** Returns the first start from a moment on that collides with no other pin. */
  OptionalLong firstFrom(long moment) {
    long start = open(moment);
    for (Pin other : otherPins()) {
      if (start > Problem.MAX_TIME) {
        break;
      }
      Operation rival = problem.operations().get(other.operation());
      long end = working.endOfWork(other.start(), rival.durationOn(machine.index()).orElse(0));
      long freeAfter = afterChangeover(end, rival, operation);
      long freeAfterThis = afterChangeover(working.endOfWork(start, duration), operation, rival);
      if (start < freeAfter && other.start() < freeAfterThis) {
        start = open(freeAfter);
      }
    }
    return start > Problem.MAX_TIME ? OptionalLong.empty() : OptionalLong.of(start);
  }

  private List<Pin> otherPins() {
    return problem.pins().stream()
        .filter(pin -> pin.operation() != operation.index())
        .filter(pin -> machineOf(problem, pin).orElse(-1) == machine.index())
        .sorted(Comparator.comparingLong(Pin::start))
        .toList();
  }

  private long afterChangeover(long end, Operation before, Operation after) {
    long work = machine.changeovers().between(before.family(), after.family());
    return work == 0 || end > Problem.MAX_TIME ? end : working.endOfWork(end, work);
  }

  /**
   * The first instant from a moment on at which the operation may start, or a time past the limit.
   */
  private long open(long moment) {
    if (moment > Problem.MAX_TIME || working.isAlways()) {
      return moment;
    }
    long start = working.endOfWork(moment, 1) - 1;
    if (!operation.nonstop() || start > Problem.MAX_TIME) {
      return start;
    }
    // After the last closure the shifts only repeat, so two more rounds show all that there is.
    List<Interval> closures = working.closures();
    long regular = closures.isEmpty() ? 0 : closures.get(closures.size() - 1).end();
    long last = Math.max(start, regular) + 2 * working.period() + duration;
    while (start <= last && working.workBetween(start, start + duration) < duration) {
      long stop = working.stretchesBetween(start, start + duration).get(0).end();
      start = working.endOfWork(stop, 1) - 1;
    }
    return start <= last ? start : Long.MAX_VALUE;
  }
}
