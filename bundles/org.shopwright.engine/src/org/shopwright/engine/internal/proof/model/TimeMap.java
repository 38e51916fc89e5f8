package org.shopwright.engine.internal.proof.model;

import java.util.List;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/** Gives a time for a time, and never an earlier one for a later one. Times are at least 0. */
public interface TimeMap {
  /** Stands for never. */
  long NEVER = WorkingTimeIndex.FAR;

  long apply(long time);

  /** Returns the first time that gives this result or a later one. */
  long firstFor(long result);

  /** Returns an amount that it adds to any time at least; it may be negative. */
  long leastShift();

  /** Adds the same to every time. */
  record FixedShift(long leastShift) implements TimeMap {
    @Override
    public long apply(long time) {
      return Math.min(NEVER, time + leastShift);
    }

    @Override
    public long firstFor(long result) {
      return result - leastShift;
    }
  }

  /** Gives the first time for which another map reaches a result. */
  record InverseMap(TimeMap map) implements TimeMap {
    @Override
    public long apply(long time) {
      return map.firstFor(time);
    }

    @Override
    public long firstFor(long result) {
      return result <= 0 ? 0 : map.apply(result - 1) + 1;
    }

    @Override
    public long leastShift() {
      return -NEVER;
    }
  }

  /** One map, and then another. */
  record ChainedMap(TimeMap first, TimeMap second) implements TimeMap {
    @Override
    public long apply(long time) {
      return second.apply(Math.max(0, first.apply(time)));
    }

    @Override
    public long firstFor(long result) {
      long between = second.firstFor(result);
      return between <= 0 ? 0 : first.firstFor(between);
    }

    @Override
    public long leastShift() {
      return Math.max(-NEVER, first.leastShift() + second.leastShift());
    }
  }

  /** The earliest result of several maps. */
  record EarliestMap(List<TimeMap> maps) implements TimeMap {
    @Override
    public long apply(long time) {
      long earliest = NEVER;
      for (TimeMap map : maps) {
        earliest = Math.min(earliest, map.apply(time));
      }
      return earliest;
    }

    @Override
    public long firstFor(long result) {
      long first = 0;
      for (TimeMap map : maps) {
        first = Math.max(first, map.firstFor(result));
      }
      return first;
    }

    @Override
    public long leastShift() {
      long least = NEVER;
      for (TimeMap map : maps) {
        least = Math.min(least, map.leastShift());
      }
      return least;
    }
  }

  /** The end of some work, more than none, that may begin at a time but not before another. */
  record WorkEnd(WorkingTimeIndex hours, long work, long notBefore) implements TimeMap {
    @Override
    public long apply(long time) {
      return MeterTimes.end(hours, Math.max(time, notBefore), work);
    }

    @Override
    public long firstFor(long result) {
      long first = MeterTimes.firstToEnd(hours, result, work);
      return first <= notBefore ? 0 : first;
    }

    @Override
    public long leastShift() {
      return work;
    }
  }
}
