package org.shopwright.engine.internal.timing;

/**
 * A calendar's next stretches of working time, written out and indexed in both directions. The
 * search converts times millions of times a second, and this needs no division and no search.
 */
final class StretchTable {
  static final StretchTable EMPTY = new StretchTable(0, 0, new long[0], new long[0]);

  /** The table covers the instants from the first of these to just below the second. */
  final long timeFrom;

  final long timeLimit;

  /** It covers these readings of the meter in the same way. */
  final long meterFrom;

  final long meterLimit;

  private final long[] start;
  private final long[] end;
  private final long[] meterAtEnd;
  private final Index byTime;
  private final Index byMeter;

  /** Finds the first of some rising limits that lies above a value. */
  private static final class Index {
    /** With so many slots for each limit, few slots have a limit inside to step over. */
    private static final int SLOTS_PER_LIMIT = 8;

    private final long[] limits;
    private final long from;
    private final int shift;
    private final char[] first;

    Index(long from, long[] limits) {
      this.from = from;
      this.limits = limits;
      long last = limits.length == 0 ? 0 : limits[limits.length - 1] - from;
      shift = Long.SIZE - Long.numberOfLeadingZeros(last / (SLOTS_PER_LIMIT * limits.length + 1L));
      first = new char[(int) (last >> shift) + 1];
      for (int slot = 0, i = 0; slot < first.length; slot++) {
        while (i < limits.length && limits[i] - from <= (long) slot << shift) {
          i++;
        }
        first[slot] = (char) i;
      }
    }

    int above(long value) {
      int i = first[(int) ((value - from) >> shift)];
      while (limits[i] <= value) {
        i++;
      }
      return i;
    }
  }

  StretchTable(long timeFrom, long meterFrom, long[] start, long[] end) {
    this.timeFrom = timeFrom;
    this.meterFrom = meterFrom;
    this.start = start;
    this.end = end;
    meterAtEnd = new long[end.length];
    long meter = meterFrom;
    for (int i = 0; i < end.length; i++) {
      meter += end[i] - start[i];
      meterAtEnd[i] = meter;
    }
    timeLimit = end.length == 0 ? timeFrom : end[end.length - 1];
    meterLimit = meter;
    byTime = new Index(timeFrom, end);
    byMeter = new Index(meterFrom, meterAtEnd);
  }

  long meterAt(long time) {
    int i = byTime.above(time);
    return meterAtEnd[i] - end[i] + Math.max(time, start[i]);
  }

  long startAt(long meter) {
    int i = byMeter.above(meter);
    return end[i] - meterAtEnd[i] + meter;
  }

  long nextStop(long working) {
    return end[byTime.above(working)];
  }
}
