package org.shopwright.engine.internal.timing;

import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/**
 * Converts between the wall clock and a machine's hour meter, which runs only in working time. A
 * lookup is one division and two binary searches, however far ahead the instant lies.
 */
public final class WorkingTimeIndex {
  /** Stands for every instant that is too far away to matter, and keeps sums from overflowing. */
  static final long FAR = 4 * Problem.MAX_TIME;

  private final boolean alwaysOpen;
  private final long period;
  private final long[] shiftStart;
  private final long[] shiftEnd;
  private final long[] meterAtShift;
  private final long perPeriod;
  private final long[] closureStart;
  private final long[] closureEnd;
  private final long[] meterAtClosure;
  private final long[] lostThroughClosure;
  private final long longestStretch;

  public WorkingTimeIndex(WorkingTime time) {
    period = time.period();
    shiftStart = time.shifts().stream().mapToLong(Interval::start).toArray();
    shiftEnd = time.shifts().stream().mapToLong(Interval::end).toArray();
    meterAtShift = new long[shiftStart.length];
    long sum = 0;
    long longest = 0;
    for (int i = 0; i < shiftStart.length; i++) {
      meterAtShift[i] = sum;
      sum += shiftEnd[i] - shiftStart[i];
      longest = Math.max(longest, stretchEnd(i) - shiftStart[i]);
    }
    perPeriod = sum;
    longestStretch = sum == period ? Long.MAX_VALUE : longest;
    List<Interval> closures = time.closures();
    closureStart = closures.stream().mapToLong(Interval::start).toArray();
    closureEnd = closures.stream().mapToLong(Interval::end).toArray();
    meterAtClosure = new long[closures.size()];
    lostThroughClosure = new long[closures.size()];
    long lost = 0;
    for (int i = 0; i < closures.size(); i++) {
      meterAtClosure[i] = shiftMeter(closureStart[i]) - lost;
      lost = shiftMeter(closureEnd[i]) - meterAtClosure[i];
      lostThroughClosure[i] = lost;
    }
    alwaysOpen = sum == period && closures.isEmpty();
  }

  /** Tells whether the meter and the wall clock are the same. */
  public boolean isAlwaysOpen() {
    return alwaysOpen;
  }

  /** Tells whether such work can ever be done. Closures end, so only the shifts decide. */
  boolean canHold(long duration, boolean nonstop) {
    return perPeriod > 0 && (!nonstop || duration <= longestStretch);
  }

  /** Returns the working time from 0 up to an instant. */
  public long meterAt(long time) {
    if (alwaysOpen) {
      return time;
    }
    int closure = lastAtMost(closureStart, time);
    if (closure < 0) {
      return shiftMeter(time);
    }
    return time < closureEnd[closure]
        ? meterAtClosure[closure]
        : shiftMeter(time) - lostThroughClosure[closure];
  }

  /** Returns the working instant at which the meter moves on from a reading. */
  public long startAt(long meter) {
    if (alwaysOpen) {
      return meter;
    }
    int closure = lastAtMost(meterAtClosure, meter);
    long shiftTime = closure < 0 ? meter : meter + lostThroughClosure[closure];
    long periods = Math.floorDiv(shiftTime, perPeriod);
    if (Math.abs((double) periods * period) > FAR) {
      return periods > 0 ? FAR : -FAR;
    }
    long rest = shiftTime - periods * perPeriod;
    int shift = lastAtMost(meterAtShift, rest);
    return periods * period + shiftStart[shift] + rest - meterAtShift[shift];
  }

  /** Returns when work that begins at a reading ends. */
  public long endAt(long meter, long duration) {
    return duration == 0 ? startAt(meter) : startAt(meter + duration - 1) + 1;
  }

  /** Returns the first reading, from this one on, at which such work runs without a pause. */
  long unbrokenFrom(long meter, long duration) {
    long reading = meter;
    long start = startAt(reading);
    while (start < FAR) {
      long room = nextStop(start) - start;
      if (duration <= room) {
        break;
      }
      reading += room;
      start = startAt(reading);
    }
    return reading;
  }

  public long nextStop(long working) {
    int closure = lastAtMost(closureStart, working) + 1;
    long stop = closure < closureStart.length ? closureStart[closure] : Long.MAX_VALUE;
    if (perPeriod == period) {
      return stop;
    }
    long phase = Math.floorMod(working, period);
    return Math.min(stop, working - phase + stretchEnd(lastAtMost(shiftStart, phase)));
  }

  private long stretchEnd(int shift) {
    boolean runsIntoNextPeriod = shiftEnd[shift] == period && shiftStart[0] == 0;
    return runsIntoNextPeriod ? period + shiftEnd[0] : shiftEnd[shift];
  }

  private long shiftMeter(long time) {
    long periods = Math.floorDiv(time, period);
    long phase = time - periods * period;
    int shift = lastAtMost(shiftStart, phase);
    long within =
        shift < 0 ? 0 : meterAtShift[shift] + Math.min(phase, shiftEnd[shift]) - shiftStart[shift];
    return periods * perPeriod + within;
  }

  private static int lastAtMost(long[] sorted, long value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
