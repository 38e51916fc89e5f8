package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.problem.Deviation;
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
  private final long[] deviationStart;
  private final long[] deviationEnd;
  private final boolean[] deviationWorks;
  private final long[] meterAtDeviation;

  /** By how much the meter lags behind the shifts alone, once each deviation is over. */
  private final long[] lostThroughDeviation;

  /** The longest stretch that the shifts have again and again. */
  private final long longestStretch;

  private final long regularFrom;

  private StretchTable table = StretchTable.EMPTY;

  /** Compiles a calendar, with a table of so many stretches from now on. */
  WorkingTimeIndex(WorkingTime time, long now, int tabled) {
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
    List<Deviation> deviations = time.deviations();
    deviationStart = deviations.stream().mapToLong(it -> it.span().start()).toArray();
    deviationEnd = deviations.stream().mapToLong(it -> it.span().end()).toArray();
    deviationWorks = new boolean[deviations.size()];
    meterAtDeviation = new long[deviations.size()];
    lostThroughDeviation = new long[deviations.size()];
    long lost = 0;
    for (int i = 0; i < deviations.size(); i++) {
      deviationWorks[i] = deviations.get(i).works();
      meterAtDeviation[i] = shiftMeter(deviationStart[i]) - lost;
      lost = shiftMeter(deviationEnd[i]) - meterAtDeviation[i] - workIn(i);
      lostThroughDeviation[i] = lost;
    }
    regularFrom = deviations.isEmpty() ? 0 : deviationEnd[deviations.size() - 1];
    alwaysOpen = time.isAlways();
    if (!alwaysOpen) {
      table = tabulate(now, tabled);
    }
  }

  private long workIn(int deviation) {
    return deviationWorks[deviation] ? deviationEnd[deviation] - deviationStart[deviation] : 0;
  }

  private StretchTable tabulate(long now, int most) {
    long[] starts = new long[most];
    long[] ends = new long[most];
    int count = 0;
    for (long meter = meterAt(now); count < most; count++) {
      starts[count] = startAt(meter);
      ends[count] = starts[count] < FAR ? nextStop(starts[count]) : FAR;
      if (ends[count] >= FAR) {
        break;
      }
      meter += ends[count] - starts[count];
    }
    return new StretchTable(
        now, meterAt(now), Arrays.copyOf(starts, count), Arrays.copyOf(ends, count));
  }

  /** Tells whether the meter and the wall clock are the same. */
  public boolean isAlwaysOpen() {
    return alwaysOpen;
  }

  /** Returns the instant from which only the repeating shifts apply. */
  public long regularFrom() {
    return regularFrom;
  }

  /** Tells whether such work can be done from an instant on, be it only in overtime. */
  public boolean canHold(long duration, boolean nonstop, long from) {
    if (perPeriod > 0 && (!nonstop || duration <= longestStretch)) {
      return true;
    }
    long meter = nonstop ? unbrokenFrom(meterAt(from), duration) : meterAt(from);
    return endAt(meter, duration) < FAR;
  }

  /** Returns the working time from 0 up to an instant. */
  public long meterAt(long time) {
    if (alwaysOpen) {
      return time;
    }
    return time >= table.timeFrom && time < table.timeLimit
        ? table.meterAt(time)
        : computeMeter(time);
  }

  private long computeMeter(long time) {
    int last = lastAtMost(deviationStart, time);
    if (last < 0) {
      return shiftMeter(time);
    }
    if (time >= deviationEnd[last]) {
      return shiftMeter(time) - lostThroughDeviation[last];
    }
    return meterAtDeviation[last] + (deviationWorks[last] ? time - deviationStart[last] : 0);
  }

  /** Returns the working instant at which the meter moves on from a reading. */
  public long startAt(long meter) {
    if (alwaysOpen) {
      return meter;
    }
    return meter >= table.meterFrom && meter < table.meterLimit
        ? table.startAt(meter)
        : computeStart(meter);
  }

  private long computeStart(long meter) {
    int last = lastAtMost(meterAtDeviation, meter);
    if (last >= 0 && meter - meterAtDeviation[last] < workIn(last)) {
      return deviationStart[last] + meter - meterAtDeviation[last];
    }
    if (perPeriod == 0) {
      return meter < 0 ? -FAR : FAR;
    }
    long shiftTime = last < 0 ? meter : meter + lostThroughDeviation[last];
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
    return perPeriod > 0
        ? (double) perPeriod / period
        : (meterAt(regularFrom) + 1.0) / (regularFrom + 1);
  }

  /** Returns when work that begins at a reading ends. */
  public long endAt(long meter, long duration) {
    return duration == 0 ? startAt(meter) : startAt(meter + duration - 1) + 1;
  }

  /** Returns the first reading, from this one on, at which such work runs without a pause. */
  public long unbrokenFrom(long meter, long duration) {
    long reading = meter;
    long start = startAt(reading);
    while (start < FAR) {
      if (duration > longestStretch && start >= regularFrom) {
        return meterAt(FAR);
      }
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
    if (working >= table.timeFrom && working < table.timeLimit) {
      return table.nextStop(working);
    }
    long time = working;
    while (time < Long.MAX_VALUE) {
      long further = endOfPart(time);
      if (further == time) {
        break;
      }
      time = further;
    }
    return time;
  }

  /** Returns where the shift or the deviation ends that works at an instant; else that instant. */
  private long endOfPart(long time) {
    int last = lastAtMost(deviationStart, time);
    if (last >= 0 && time < deviationEnd[last]) {
      return deviationWorks[last] ? deviationEnd[last] : time;
    }
    long deviates = last + 1 < deviationStart.length ? deviationStart[last + 1] : Long.MAX_VALUE;
    if (perPeriod == period) {
      return deviates;
    }
    long phase = Math.floorMod(time, period);
    int shift = lastAtMost(shiftStart, phase);
    return shift < 0 || phase >= shiftEnd[shift]
        ? time
        : Math.min(deviates, time - phase + stretchEnd(shift));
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
