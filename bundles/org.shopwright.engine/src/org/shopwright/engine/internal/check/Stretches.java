package org.shopwright.engine.internal.check;

import java.util.List;
import org.shopwright.engine.problem.Deviation;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** Fits work into a machine's unbroken stretches of working time. */
public final class Stretches {
  /** An instant after every real one, small enough that adding times to it cannot overflow. */
  public static final long NEVER = 8 * Problem.MAX_TIME;

  private Stretches() {}

  /** Returns when work that begins at {@code from} is done, or {@link #NEVER}. */
  public static long endOfWork(WorkingTime time, long from, long work) {
    if (from >= NEVER / 2) {
      return NEVER;
    }
    boolean unbroken = time.isAlways() || time.workBetween(from, from + work) == work;
    return unbroken ? from + work : Math.min(NEVER, time.endOfWork(from, work));
  }

  /** Returns the first working instant at or after {@code from}, or {@link #NEVER}. */
  public static long nextOpen(WorkingTime time, long from) {
    long end = endOfWork(time, from, 1);
    return end == NEVER ? NEVER : end - 1;
  }

  /** Returns the first instant at which the machine is closed, looking no further than a limit. */
  public static long nextStop(WorkingTime time, long from, long limit) {
    if (time.workBetween(from, limit) == limit - from) {
      return limit;
    }
    long open = from;
    long closed = limit;
    while (closed - open > 1) {
      long middle = open + (closed - open) / 2;
      if (time.workBetween(from, middle) == middle - from) {
        open = middle;
      } else {
        closed = middle;
      }
    }
    return open;
  }

  /** Tells whether there are neither shifts nor overtime. */
  public static boolean neverWorks(WorkingTime time) {
    return time.shifts().isEmpty() && time.deviations().stream().noneMatch(Deviation::works);
  }

  /** Returns the instant from which only the repeating shifts apply. */
  public static long regularFrom(WorkingTime time) {
    List<Deviation> deviations = time.deviations();
    return deviations.isEmpty() ? 0 : deviations.get(deviations.size() - 1).span().end();
  }

  /** Tells whether the repeating shifts can hold a step, so that it never runs out of time. */
  public static boolean shiftsHold(WorkingTime time, long duration, boolean nonstop) {
    return !time.shifts().isEmpty() && (!nonstop || duration <= longestOfShifts(time));
  }

  /**
   * Returns the longest stretch from an instant on. Overtime can make one longer than any shift.
   */
  public static long longest(WorkingTime time, long from) {
    long longest = longestOfShifts(time);
    if (longest < NEVER && time.deviations().stream().anyMatch(Deviation::works)) {
      for (Deviation extra : time.deviations()) {
        if (extra.works()) {
          long lead = Math.max(from, extra.span().start() - longestOfShifts(time));
          for (long start = nextOpen(time, lead); start < extra.span().end(); ) {
            long stop = nextStop(time, start, Problem.MAX_TIME + time.period());
            longest = Math.max(longest, stop - start);
            start = nextOpen(time, stop);
          }
        }
      }
    }
    return longest;
  }

  private static long longestOfShifts(WorkingTime time) {
    List<Interval> shifts = time.shifts();
    long longest = 0;
    for (Interval shift : shifts) {
      boolean wraps = shift.end() == time.period() && shifts.get(0).start() == 0;
      longest = Math.max(longest, shift.length() + (wraps ? shifts.get(0).length() : 0));
    }
    return longest >= 2 * time.period() ? NEVER : longest;
  }

  /** Returns the first start at or after {@code ready} that a step can have, or {@link #NEVER}. */
  public static long firstStart(WorkingTime time, long ready, long duration, boolean nonstop) {
    long start = nextOpen(time, ready);
    if (!nonstop) {
      return start;
    }
    long lastChance = duration > longestOfShifts(time) ? regularFrom(time) : NEVER;
    while (start < lastChance) {
      long stop = nextStop(time, start, start + duration);
      if (stop == start + duration) {
        return start;
      }
      start = nextOpen(time, stop);
    }
    return NEVER;
  }
}
