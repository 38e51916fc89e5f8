package org.shopwright.engine.internal.serial;

import static org.shopwright.engine.internal.serial.SerialShop.FAR;

import java.util.Arrays;
import org.shopwright.engine.internal.serial.Mode.Claim;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/**
 * Follows a step through the calendars of its machine and resources, and keeps the stretches in
 * which it works with resources. One object is used again and again, so it holds the latest trace.
 */
final class WorkTrace {
  /** A step that meets more changes of shift than this counts as one that never ends. */
  private static final int MOST_CHANGES = 100_000;

  /** The work of looking up one calendar, for the work counter. */
  private static final int LOOKUP_WORK = 70;

  long start;
  long end;

  /** The stretches: each one's beginning and end, and the work done before it. */
  int count;

  long[] from = new long[8];
  long[] to = new long[8];
  long[] doneBefore = new long[8];

  /** Whether each operation may not pause. The first step of a load answers for all. */
  final boolean[] nonstop;

  private final SerialShop shop;
  private final WorkCounter counter;
  private int changesLeft;

  WorkTrace(SerialShop shop, WorkCounter counter) {
    this.shop = shop;
    this.counter = counter;
    nonstop = new boolean[shop.size];
    reset();
  }

  void reset() {
    for (int op = 0; op < shop.size; op++) {
      nonstop[op] = shop.operations[op].nonstop();
    }
  }

  /** Traces a step from its first possible start at or after an instant; false if it has none. */
  boolean run(int op, Mode mode, long ready) {
    return run(mode, nonstop[op], ready);
  }

  /** The same for any work. */
  boolean run(Mode mode, boolean unbroken, long ready) {
    changesLeft = MOST_CHANGES;
    long horizon = Math.min(FAR - 1, Math.max(ready, shop.regularFrom) + shop.period);

    // All claims count at the start, even those of a step that takes no time.
    start = nextWorking(mode, ready, -1);
    while (start <= horizon) {
      long pause = follow(mode, unbroken);
      if (pause < 0) {
        return end < FAR;
      }
      start = nextWorking(mode, pause, -1);
    }
    return false;
  }

  /**
   * Returns the first instant, from {@code ready} on, from which a step ends no sooner than this.
   */
  long startToEndFrom(int op, Mode mode, long ready, long leastEnd) {
    WorkingTimeIndex calendar = shop.calendars[mode.machine];
    long byMachine =
        mode.duration == 0
            ? leastEnd
            : calendar.startAt(Math.max(0, calendar.meterAt(leastEnd - 1) - mode.duration + 1));
    long high = Math.max(ready, byMachine);
    if (mode.claims.length == 0 && !nonstop[op] && mode.duration > 0) {
      return high;
    }
    // Pauses and waits for a long enough stretch only make it end later, so bisect below that.
    long low = ready;
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (!run(op, mode, middle) || end >= leastEnd) {
        high = middle;
      } else {
        low = start + 1;
      }
    }
    return low;
  }

  /** Returns when so much of the work in the latest trace is done. */
  long timeOfWork(Mode mode, long work) {
    for (int i = 0; i < count; i++) {
      if (doneBefore[i] + to[i] - from[i] >= work) {
        return from[i] + work - doneBefore[i];
      }
    }
    WorkingTimeIndex calendar = shop.calendars[mode.machine];
    long time = count == 0 ? start : to[count - 1];
    return work == mode.attended
        ? time
        : calendar.endAt(calendar.meterAt(time), work - mode.attended);
  }

  /**
   * Returns the first instant, from {@code ready} on, from which a step finds its last lot there.
   */
  long startForLastLot(Mode mode, long ready, long arrival) {
    long before = mode.duration - mode.choice.lastLot();
    WorkingTimeIndex calendar = shop.calendars[mode.machine];
    long high =
        Math.max(
            ready,
            before == 0
                ? arrival
                : calendar.startAt(Math.max(0, calendar.meterAt(arrival) - before)));
    // Pauses for resources only make it come to that lot later.
    for (long low = ready; before > 0 && mode.claims.length > 0 && low < high; ) {
      long middle = low + (high - low) / 2;
      if (!run(mode, false, middle) || timeOfWork(mode, before + 1) > arrival) {
        high = middle;
      } else {
        low = start + 1;
      }
    }
    return high;
  }

  /** Fills in the stretches and the end. Returns where a nonstop step would pause, or else -1. */
  private long follow(Mode mode, boolean unbroken) {
    WorkingTimeIndex calendar = shop.calendars[mode.machine];
    count = 0;
    long time = start;
    long done = 0;
    while (done < mode.attended) {
      long resumed = count == 0 ? time : nextWorking(mode, time, done);
      if (resumed > time && unbroken) {
        return time;
      }
      if (resumed >= FAR) {
        end = FAR;
        return -1;
      }
      time = calendar.nextStop(resumed);
      for (Claim claim : mode.claims) {
        if (claim.until() > done) {
          time = Math.min(time, resumed + claim.until() - done);
          time = Math.min(time, shop.rosters[claim.resource()].nextChange(resumed));
        }
      }
      add(resumed, time, done);
      done += time - resumed;
    }
    long rest = mode.duration - done;
    end = rest == 0 ? time : calendar.endAt(calendar.meterAt(time), rest);
    return unbroken && end > time + rest ? calendar.nextStop(start) : -1;
  }

  private long nextWorking(Mode mode, long ready, long done) {
    long horizon = Math.min(FAR - 1, Math.max(ready, shop.regularFrom) + shop.period);
    long time = ready;
    while (time <= horizon && changesLeft-- > 0) {
      counter.spend(LOOKUP_WORK * (1L + mode.claims.length));
      long open = Roster.nextOpen(shop.calendars[mode.machine], time);
      time = open;
      for (Claim claim : mode.claims) {
        if (claim.until() > done && time < FAR) {
          time = shop.rosters[claim.resource()].arrival(time, claim.total());
        }
      }
      if (time == open) {
        return time;
      }
    }
    return FAR;
  }

  private void add(long begins, long ends, long done) {
    if (count == from.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
      doneBefore = Arrays.copyOf(doneBefore, 2 * count);
    }
    from[count] = begins;
    to[count] = ends;
    doneBefore[count++] = done;
  }
}
