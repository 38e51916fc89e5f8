package org.shopwright.engine.internal.proof.model;

import java.util.List;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Problem;

/**
 * When some work can go on. It has a phase for each set of people and tools that it still needs, so
 * each phase's hours include those of the phase before. Equal profiles are one object.
 */
public final class WorkProfile {
  private final WorkingTimeIndex[] hours;

  /** The work that is done at the end of each phase. */
  private final long[] limits;

  private final boolean nonstop;
  private final long period;
  private final boolean alwaysOpen;
  private final TimeMap start = new ProgressMap(this, 0);
  private final TimeMap end;

  /** The hours of all phases repeat with the period, once their deviations are over. */
  WorkProfile(List<WorkingTimeIndex> hours, List<Long> limits, boolean nonstop, long period) {
    this.hours = hours.toArray(new WorkingTimeIndex[0]);
    this.limits = limits.stream().mapToLong(Long::longValue).toArray();
    this.period = period;
    alwaysOpen = this.hours[0].isAlwaysOpen();
    this.nonstop = nonstop && !alwaysOpen;
    end = done(duration());
  }

  private record ProgressMap(WorkProfile profile, long leastShift) implements TimeMap {
    @Override
    public long apply(long time) {
      return profile.doneAt(time, leastShift);
    }

    @Override
    public long firstFor(long result) {
      return profile.firstToDo(leastShift, result);
    }
  }

  public long duration() {
    return limits[limits.length - 1];
  }

  public int phases() {
    return hours.length;
  }

  public WorkingTimeIndex hours(int phase) {
    return hours[phase];
  }

  /** Returns the work that is done before a phase. */
  public long workBefore(int phase) {
    return phase == 0 ? 0 : limits[phase - 1];
  }

  public boolean isAlwaysOpen() {
    return alwaysOpen;
  }

  /** Returns the map from when the work is ready to when it starts. */
  public TimeMap start() {
    return start;
  }

  /** Returns the map from when the work is ready to when it ends. */
  public TimeMap end() {
    return end;
  }

  /** Returns the map from when the work is ready to when so much of it is done. */
  public TimeMap done(long work) {
    return alwaysOpen ? new TimeMap.FixedShift(work) : new ProgressMap(this, work);
  }

  /** Returns the map from an end to a time before which no start ends so late. */
  public TimeMap startForEnd() {
    return alwaysOpen || nonstop
        ? new TimeMap.FixedShift(-duration())
        : new TimeMap.InverseMap(end);
  }

  /** Returns the longest that the work can take once only the repeating shifts apply. */
  double longestSpan() {
    double span = alwaysOpen ? duration() : 0;
    for (int phase = 0; !alwaysOpen && phase < hours.length; phase++) {
      span += longestSpan(hours[phase], limits[phase] - workBefore(phase), period);
    }
    return span;
  }

  static double longestSpan(WorkingTimeIndex hours, long work, long period) {
    long from = hours.regularFrom();
    long perPeriod = hours.meterAt(from + period) - hours.meterAt(from);
    return perPeriod == 0 ? 0 : Math.ceil((double) work / perPeriod) * period;
  }

  private long doneAt(long ready, long work) {
    long from = nonstop ? unbrokenFrom(ready) : ready;
    if (work == 0) {
      return MeterTimes.opening(hours[0], from);
    }
    for (int phase = 0; phase < hours.length && work > workBefore(phase); phase++) {
      from = MeterTimes.end(hours[phase], from, Math.min(work, limits[phase]) - workBefore(phase));
    }
    return from;
  }

  private long unbrokenFrom(long ready) {
    if (hours.length == 1) {
      long meter = hours[0].unbrokenFrom(hours[0].meterAt(ready), duration());
      return Math.min(TimeMap.NEVER, hours[0].startAt(meter));
    }
    long regular = ready;
    for (WorkingTimeIndex each : hours) {
      regular = Math.max(regular, each.regularFrom());
    }
    long from = MeterTimes.opening(hours[0], ready);
    while (from <= Math.min(Problem.MAX_TIME, regular + period)) {
      long pause = firstPause(from);
      if (pause < 0) {
        return from;
      }
      from = MeterTimes.opening(hours[0], pause);
    }
    return TimeMap.NEVER;
  }

  /** Returns -1 if there is none. */
  private long firstPause(long from) {
    for (int phase = 0; phase < hours.length; phase++) {
      long begins = from + workBefore(phase);
      long stop =
          MeterTimes.opening(hours[phase], begins) > begins
              ? begins
              : hours[phase].nextStop(begins);
      if (stop < from + limits[phase]) {
        return stop;
      }
    }
    return -1;
  }

  private long firstToDo(long work, long result) {
    long high =
        work == 0 ? MeterTimes.firstAt(hours[0], hours[0].meterAt(Math.max(0, result))) : result;
    for (int phase = hours.length - 1; phase >= 0; phase--) {
      long part = Math.min(work, limits[phase]) - workBefore(phase);
      high = part > 0 ? MeterTimes.firstToEnd(hours[phase], high, part) : high;
    }
    if (!nonstop) {
      return high;
    }
    // Waiting for a stretch that is long enough only makes it later, so search below that.
    long low = high - 1;
    for (long step = 1; low >= 0 && doneAt(low, work) >= result; step *= 16) {
      high = low;
      low = Math.max(-1, low - step);
    }
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (doneAt(middle, work) >= result) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
