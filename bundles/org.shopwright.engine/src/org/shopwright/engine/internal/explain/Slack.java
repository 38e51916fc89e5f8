package org.shopwright.engine.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/** Times a schedule backwards from its makespan, through calendars and changeovers. */
final class Slack {
  private Slack() {}

  /**
   * Returns how much later each operation could start. A pinned one gets the room that moving its
   * own pin would have, but holds those before it to where it stands.
   */
  static long[] of(Schedule schedule, Precedence precedence) {
    Problem problem = schedule.problem();
    BitSet pinned = new BitSet();
    problem.pins().forEach(pin -> pinned.set(pin.operation()));
    long[] slack = new long[problem.operations().size()];
    long[] latestEnd = new long[slack.length];
    Arrays.fill(latestEnd, schedule.makespan());
    for (int operation : precedence.lastToFirst()) {
      WorkingTime time = precedence.workingTime(operation);
      boolean nonstop = problem.operations().get(operation).nonstop();
      long latest = lastStart(time, latestEnd[operation], precedence.duration(operation), nonstop);
      slack[operation] = latest - schedule.start(operation);
      long start = pinned.get(operation) ? schedule.start(operation) : latest;
      for (int before : precedence.inJob(operation)) {
        long wait = problem.operations().get(before).waitAfter();
        latestEnd[before] = Math.min(latestEnd[before], start - wait);
      }
      int previous = schedule.previousOnMachine(operation);
      if (previous >= 0) {
        long changeover = precedence.changeover(operation);
        long free = changeover == 0 ? start : back(time, start, changeover);
        latestEnd[previous] = Math.min(latestEnd[previous], free);
      }
    }
    return slack;
  }

  private static long lastStart(WorkingTime time, long end, long duration, boolean nonstop) {
    if (duration == 0) {
      return back(time, end + 1, 1);
    }
    long start = back(time, end, duration);
    while (nonstop) {
      long stop = Stretches.nextStop(time, start, start + duration);
      if (stop == start + duration) {
        break;
      }
      start = back(time, stop, duration);
    }
    return start;
  }

  /** Returns the last instant from which {@code work} is still done by {@code end}. */
  private static long back(WorkingTime time, long end, long work) {
    return time.endOfWork(0, time.workBetween(0, end) - work + 1) - 1;
  }
}
