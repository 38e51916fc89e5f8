package org.shopwright.engine.tests;

import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.WorkingTime;

/** The language's rules of time, one tick after another: slow, plain, and no engine code. */
final class Ticks {
  /** Past every closure and period of the test shops. */
  private static final long PATIENCE = 200;

  private Ticks() {}

  static boolean works(Machine machine, long tick) {
    return works(machine.workingTime(), tick);
  }

  static boolean works(WorkingTime time, long tick) {
    return (covers(time.shifts(), Math.floorMod(tick, time.period()))
            || covers(time.overtime(), tick))
        && !covers(time.closures(), tick);
  }

  static long end(Machine machine, long start, long work) {
    long tick = start;
    for (long left = work; left > 0; tick++) {
      left -= works(machine, tick) ? 1 : 0;
    }
    return tick;
  }

  /** Returns the first possible start from {@code ready} on, or -1. */
  static long start(Machine machine, long ready, long work, boolean nonstop) {
    for (long tick = ready; tick < ready + PATIENCE; tick++) {
      if (works(machine, tick) && (!nonstop || end(machine, tick, work) == tick + work)) {
        return tick;
      }
    }
    return -1;
  }

  private static boolean covers(List<Interval> intervals, long tick) {
    for (Interval interval : intervals) {
      if (interval.start() <= tick && tick < interval.end()) {
        return true;
      }
    }
    return false;
  }
}
