package org.shopwright.engine.internal.proof.model;

import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/** Forward and backward questions to a calendar. No answer lies past {@link TimeMap#NEVER}. */
public final class MeterTimes {
  private MeterTimes() {}

  /** Returns the first working instant from this one on. */
  public static long opening(WorkingTimeIndex hours, long time) {
    return Math.min(TimeMap.NEVER, Math.max(time, hours.startAt(hours.meterAt(time))));
  }

  /** Returns when some work, more than none, ends if it may begin at a time. */
  public static long end(WorkingTimeIndex hours, long time, long work) {
    return Math.min(TimeMap.NEVER, hours.endAt(hours.meterAt(time), work));
  }

  /** Returns the first time from which such work ends at {@code end} or later. */
  static long firstToEnd(WorkingTimeIndex hours, long end, long work) {
    return end <= 0 ? 0 : firstAt(hours, hours.meterAt(end - 1) - work + 1);
  }

  /** Returns the first time at which the meter shows a reading. */
  public static long firstAt(WorkingTimeIndex hours, long meter) {
    return meter <= 0 ? 0 : Math.min(TimeMap.NEVER, hours.startAt(meter - 1) + 1);
  }

  /** Returns when the calendar next opens or closes. */
  public static long nextChange(WorkingTimeIndex hours, long time) {
    long opening = opening(hours, time);
    return opening > time ? opening : Math.min(TimeMap.NEVER, hours.nextStop(time));
  }

  /** Returns since when the calendar has been open or closed, as it is at a time. */
  public static long lastChange(WorkingTimeIndex hours, long time) {
    long meter = hours.meterAt(time);
    if (opening(hours, time) > time) {
      return firstAt(hours, meter);
    }
    long low = 0;
    for (long high = time; low < high; ) {
      long middle = (low + high) / 2;
      if (meter - hours.meterAt(middle) == time - middle) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
