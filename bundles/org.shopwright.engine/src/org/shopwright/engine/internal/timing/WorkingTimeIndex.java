package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/**
 * Converts between the wall clock and a machine's hour meter, which runs only in working time. The
 * near future is read from a table. Any other instant takes one division and two binary searches,
 * however far away it lies.
 */
public final class WorkingTimeIndex {
  /** Stands for every instant that is too far away to matter, and keeps sums from overflowing. */
  public static final long FAR = 4 * Problem.MAX_TIME;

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

  private StretchTable table = StretchTable.EMPTY;

  /** Compiles a calendar, with a table of so many of its first stretches. */
  WorkingTimeIndex(WorkingTime time, int tabled) {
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
    if (sum > 0 && !alwaysOpen) {
      table = tabulate(tabled);
    }
  }

  private StretchTable tabulate(int most) {
    long[] starts = new long[most];
    long[] ends = new long[most];
    int count = 0;
    for (long meter = 0; count < most; count++) {
      starts[count] = startAt(meter);
      ends[count] = starts[count] < FAR ? nextStop(starts[count]) : FAR;
      if (ends[count] >= FAR) {
        break;
      }
      meter += ends[count] - starts[count];
    }
    return new StretchTable(Arrays.copyOf(starts, count), Arrays.copyOf(ends, count));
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
    return time >= 0 && time < table.timeLimit ? table.meterAt(time) : computeMeter(time);
  }

  private long computeMeter(long time) {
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
    return meter >= 0 && meter < table.meterLimit ? table.startAt(meter) : computeStart(meter);
  }

  private long computeStart(long meter) {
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

  /** Returns the share of the time in which the shifts work. */
  public double workingShare() {
    return (double) perPeriod / period;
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

  /** Returns where the stretch ends that holds a working instant. */
  public long nextStop(long working) {
    if (working >= 0 && working < table.timeLimit) {
      return table.nextStop(working);
    }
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
