package org.shopwright.engine.internal.tied;

import static org.shopwright.engine.internal.tied.TiedShop.FAR;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.tied.TiedShop.TrackTime;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.result.Schedule;

/**
 * A sequence for each track, and the steps' times. Each sequence is a linked list whose head has
 * the number of operations plus the track as its index, and ends now.
 */
final class TiedPlan {
  static final int NONE = -1;

  final int[] track;
  final long[] duration;
  final int[] next;
  final int[] previous;
  final long[] start;
  final long[] end;

  /** Whether each job is in the sequences. */
  final boolean[] placed;

  /** The blocks by their starts when they were last sorted, and each block's place among them. */
  final int[] order;

  final int[] rank;
  private final TiedShop shop;

  /** Makes a plan without any job. */
  TiedPlan(TiedShop shop) {
    this.shop = shop;
    int nodes = shop.size + shop.machineOf.length;
    track = new int[shop.size];
    duration = new long[shop.size];
    next = new int[nodes];
    previous = new int[shop.size];
    start = new long[shop.size];
    end = new long[nodes];
    placed = new boolean[shop.jobs];
    order = IntStream.range(0, shop.blocks).toArray();
    rank = order.clone();
    Arrays.fill(next, NONE);
    Arrays.fill(end, shop.problem.now());
  }

  /** Takes over a schedule's machines and sequences, as far as the ways allow. */
  boolean load(Schedule schedule) {
    int[] lasts = IntStream.range(shop.size, next.length).toArray();
    for (int machine = 0; machine < shop.problem.machines().size(); machine++) {
      for (int op : schedule.sequence(machine)) {
        TrackTime freest = null;
        for (TrackTime way : shop.ways[op]) {
          if (shop.machineOf[way.track()] == machine
              && (freest == null || end[lasts[way.track()]] < end[lasts[freest.track()]])) {
            freest = way;
          }
        }
        if (freest == null) {
          return false;
        }
        take(op, freest);
        link(op, lasts[track[op]]);
        lasts[track[op]] = op;
        start[op] = schedule.start(op);
        end[op] = schedule.end(op);
      }
    }
    Arrays.fill(placed, true);
    sort();
    return true;
  }

  void copyFrom(TiedPlan other) {
    System.arraycopy(other.track, 0, track, 0, track.length);
    System.arraycopy(other.duration, 0, duration, 0, duration.length);
    System.arraycopy(other.next, 0, next, 0, next.length);
    System.arraycopy(other.previous, 0, previous, 0, previous.length);
    System.arraycopy(other.start, 0, start, 0, start.length);
    System.arraycopy(other.end, 0, end, 0, end.length);
    System.arraycopy(other.placed, 0, placed, 0, placed.length);
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.rank, 0, rank, 0, rank.length);
  }

  void take(int op, TrackTime way) {
    track[op] = way.track();
    duration[op] = way.duration();
  }

  void link(int op, int before) {
    previous[op] = before;
    next[op] = next[before];
    next[before] = op;
    if (next[op] != NONE) {
      previous[next[op]] = op;
    }
  }

  void remove(int job) {
    for (int op = shop.jobFirst[job]; op < shop.jobFirst[job + 1]; op++) {
      next[previous[op]] = next[op];
      if (next[op] != NONE) {
        previous[next[op]] = previous[op];
      }
    }
    placed[job] = false;
  }

  /** Sorts by insertion, as few blocks have changed places. */
  void sort() {
    for (int place = 1; place < order.length; place++) {
      int block = order[place];
      long time = start[shop.blockFirst[block]];
      int hole = place;
      for (; hole > 0 && start[shop.blockFirst[order[hole - 1]]] > time; hole--) {
        order[hole] = order[hole - 1];
        rank[order[hole]] = hole;
      }
      order[hole] = block;
      rank[block] = hole;
    }
  }

  long jobEnd(int job) {
    int last = shop.lastOf(job);
    return end[last] + shop.least[last];
  }

  /** Returns when a track has changed over from one step, or from its head, to another. */
  long readyBehind(int before, int op, int on) {
    long changeover = shop.changeover(on, before, op);
    if (changeover == 0) {
      return end[before];
    }
    WorkingTimeIndex calendar = shop.calendars[on];
    return calendar.startAt(calendar.meterAt(end[before]) + changeover);
  }

  /** Gives a step its first start from an instant on. */
  void startFrom(int op, long time) {
    if (shop.alwaysOpen) {
      start[op] = time;
      end[op] = time + duration[op];
    } else {
      startAtMeter(op, shop.calendars[track[op]].meterAt(Math.min(FAR, time)));
    }
  }

  /** Gives a step its first start with which it ends no sooner than an instant. */
  void endFrom(int op, long time) {
    if (shop.alwaysOpen || duration[op] == 0) {
      startFrom(op, time - duration[op]);
    } else {
      startAtMeter(op, shop.calendars[track[op]].meterAt(time - 1) + 1 - duration[op]);
    }
  }

  private void startAtMeter(int op, long reading) {
    WorkingTimeIndex calendar = shop.calendars[track[op]];
    long meter = shop.nonstop[op] ? calendar.unbrokenFrom(reading, duration[op]) : reading;
    start[op] = calendar.startAt(meter);
    end[op] = calendar.endAt(meter, duration[op]);
  }
}
