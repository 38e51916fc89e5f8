package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.check.Hold;
import org.shopwright.engine.internal.check.Timeline;
import org.shopwright.engine.internal.check.Usage;
import org.shopwright.engine.internal.check.Usage.Shortage;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Schedule;

/** Finds what kept a step from starting sooner: others that held its resources or its machine. */
final class ResourceWaits {
  /**
   * A stretch in which the step could not have started.
   *
   * @param forMachine whether a machine with a capacity was full, rather than a resource
   * @param work the stretch's length, less the time in which the step could not have worked anyway
   * @param holders the operations that it would have collided with
   * @param shortage what was lacking, and when
   */
  record Delay(boolean forMachine, long work, List<Integer> holders, Shortage shortage) {}

  /**
   * All the delays of one step.
   *
   * @param delays in order of time
   * @param freeFrom the first start at which nothing was in its way
   */
  record Delays(List<Delay> delays, long freeFrom) {}

  private final Schedule schedule;
  private final Usage usage;

  ResourceWaits(Schedule schedule) {
    this.schedule = schedule;
    usage = usageOf(schedule);
  }

  /** Returns what the steps and changeovers of a schedule hold. */
  static Usage usageOf(Schedule schedule) {
    List<Hold> holds = new ArrayList<>();
    for (int operation = 0; operation < schedule.problem().operations().size(); operation++) {
      holds.addAll(holds(WorkPattern.of(schedule, operation), schedule.start(operation)));
      holds.addAll(Timeline.changeoverHolds(schedule, operation));
    }
    return new Usage(schedule.problem(), holds);
  }

  /** Returns the delays of a step whose job and machine were ready for it at an instant. */
  Delays of(int step, long ready) {
    return of(step, WorkPattern.of(schedule, step), ready, schedule.start(step));
  }

  /** The same for the changeover before a step, which needs resources. */
  Delays ofChangeover(int step, long ready) {
    return of(
        step,
        WorkPattern.ofChangeover(schedule, step),
        ready,
        schedule.staffedChangeover(step).orElseThrow().start());
  }

  /** Returns the operations that hold units of a resource at an instant. */
  List<Integer> holders(int resource, long time) {
    return usage.holdsAt(new Hold.Pool(false, resource), time, Part.MAX_JOBS).stream()
        .map(Hold::operation)
        .toList();
  }

  private Delays of(int step, WorkPattern pattern, long ready, long start) {
    List<Hold> own = holds(pattern, start);
    List<Delay> delays = new ArrayList<>();
    long time = pattern.firstStart(ready);
    while (time < start) {
      Optional<Shortage> found = usage.firstShortage(holds(pattern, time), own);
      if (found.isEmpty()) {
        break;
      }
      Shortage shortage = found.get();
      long until = Math.min(start, shortage.to());
      List<Integer> holders =
          usage.holdsAt(shortage.pool(), shortage.from(), Part.MAX_JOBS + 1).stream()
              .map(Hold::operation)
              .filter(other -> other != step)
              .toList();
      delays.add(
          new Delay(
              shortage.pool().isMachine(),
              pattern.workingTimeBetween(time, until),
              holders,
              shortage));
      time = pattern.firstStart(until);
    }
    return new Delays(delays, time);
  }

  private static List<Hold> holds(WorkPattern pattern, long start) {
    return pattern.isPlain() ? List.of() : pattern.from(start).holds();
  }
}
