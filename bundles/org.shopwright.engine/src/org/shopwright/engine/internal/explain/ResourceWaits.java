package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.check.Hold;
import org.shopwright.engine.internal.check.LoadedSteps;
import org.shopwright.engine.internal.check.Timeline;
import org.shopwright.engine.internal.check.Usage;
import org.shopwright.engine.internal.check.Usage.Shortage;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Interval;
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

  /** How far back a queue is searched; it keeps a long queue's cost constant. */
  static final int QUEUE_DEPTH = 64;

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
      if (LoadedSteps.leadOf(schedule, operation) == operation) {
        holds.addAll(holds(WorkPattern.of(schedule, operation), schedule.start(operation)));
      }
      holds.addAll(Timeline.changeoverHolds(schedule, operation));
    }
    return new Usage(schedule.problem(), holds);
  }

  /** Returns the delays of a step whose job and machine were ready for it at an instant. */
  Delays of(int step, long ready) {
    long start = schedule.start(step);
    return of(step, WorkPattern.of(schedule, step), start, ready, start);
  }

  /**
   * Returns the delays of a step from when its job was ready, in the gaps between the steps ahead
   * of it. Its machine stood idle then, so they are none of the machine's doing.
   */
  List<Delay> inQueue(int step, long ready) {
    List<Delay> delays = new ArrayList<>();
    if (schedule.resources(step).isEmpty()
        || schedule.problem().machines().get(schedule.machine(step)).capacity() > 1) {
      return delays;
    }
    WorkPattern pattern = WorkPattern.of(schedule, step);
    long own = schedule.start(step);
    int ahead = schedule.previousOnMachine(step);
    for (int depth = 0; depth < QUEUE_DEPTH && ahead >= 0 && schedule.end(ahead) > ready; depth++) {
      int previous = schedule.previousOnMachine(ahead);
      long from = previous < 0 ? ready : Math.max(ready, schedule.end(previous));
      long to = schedule.start(ahead);
      Interval changeover = schedule.changeoverBefore(ahead).orElse(new Interval(to, to));
      delays.addAll(of(step, pattern, own, from, changeover.start()).delays());
      delays.addAll(of(step, pattern, own, Math.max(from, changeover.end()), to).delays());
      ahead = previous;
    }
    return delays;
  }

  /** The same for the changeover before a step, which needs resources. */
  Delays ofChangeover(int step, long ready) {
    long start = schedule.staffedChangeover(step).orElseThrow().start();
    return of(step, WorkPattern.ofChangeover(schedule, step), start, ready, start);
  }

  /** Returns the operations that hold units of a resource at an instant. */
  List<Integer> holders(int resource, long time) {
    return usage.holdsAt(new Hold.Pool(false, resource), time, Part.MAX_JOBS).stream()
        .map(Hold::operation)
        .toList();
  }

  /** Tries the starts between two instants, for work that in fact begins at {@code start}. */
  private Delays of(int step, WorkPattern pattern, long start, long from, long to) {
    List<Hold> own = holds(pattern, start);
    List<Delay> delays = new ArrayList<>();
    long time = pattern.firstStart(from);
    while (time < to) {
      Optional<Shortage> found = usage.firstShortage(holds(pattern, time), own);
      if (found.isEmpty()) {
        break;
      }
      Shortage shortage = found.get();
      long until = Math.min(to, shortage.to());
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
