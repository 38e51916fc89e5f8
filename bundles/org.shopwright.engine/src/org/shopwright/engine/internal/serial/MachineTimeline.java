package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;

/**
 * The steps on a machine of capacity 1, in order. All times here are the machine's working time
 * since 0, in which nights leave no gaps and a changeover is a plain sum.
 */
final class MachineTimeline {
  /** The work of passing over one step, and of looking up a changeover, for the work counter. */
  private static final int STEP_WORK = 4;

  private static final int CHANGEOVER_WORK = 20;

  /** A booked step; {@code ready} is when its job would have let it start. */
  private record Entry(int op, long ready, long start, long end) {}

  /** No changeover on this machine takes longer. */
  final long longestChangeover;

  private final SerialShop shop;
  private final Machine machine;
  private final Changeovers changeovers;
  private final long now;
  private final boolean forbids;
  private final WorkCounter counter;
  private Entry[] entries = new Entry[4];
  private int size;

  MachineTimeline(SerialShop shop, Machine machine, WorkCounter counter) {
    this.shop = shop;
    this.machine = machine;
    changeovers = machine.changeovers();
    now = shop.calendars[machine.index()].meterAt(shop.problem.now());
    this.counter = counter;
    forbids = !changeovers.forbidden().isEmpty();
    longestChangeover =
        changeovers.overrides().values().stream().reduce(changeovers.standard(), Math::max);
  }

  void clear() {
    size = 0;
  }

  /**
   * Returns {@code start} if a step fits there; otherwise the beginning of the next gap that could
   * hold its work.
   *
   * @param end where it would end, later than its work says if it pauses for resources
   * @param last whether it must go behind all booked steps
   */
  long nextGap(int op, long start, long end, long work, boolean last) {
    for (int next = last ? size : placeAt(start); ; next++) {
      counter.spend(STEP_WORK);
      long free = next == 0 ? 0 : entries[next - 1].end;
      if (next < size && Math.max(start, free) + work > entries[next].start) {
        continue;
      }
      if (next < size
          && (isForbidden(next == 0 ? -1 : entries[next - 1].op, op)
              || isForbidden(op, entries[next].op))) {
        continue;
      }
      long earliest = Math.max(start, readyBehind(next - 1, op));
      if (next == size || fitsBefore(next, op, earliest == start ? end : earliest + work)) {
        return earliest;
      }
    }
  }

  void add(int op, long ready, long start, long end) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int place = placeAt(start);
    System.arraycopy(entries, place, entries, place + 1, size++ - place);
    entries[place] = new Entry(op, ready, start, end);
  }

  void remove(int op, long end) {
    int place = placeAt(end) - 1;
    while (entries[place].op != op) {
      place--;
    }
    System.arraycopy(entries, place + 1, entries, place, --size - place);
  }

  /** Returns the step that ends last, or -1. */
  int last() {
    return size == 0 ? -1 : entries[size - 1].op;
  }

  /** Tells whether a step that starts then would follow one that it may not. */
  boolean clashes(int op, long start) {
    return forbids && isForbidden(placeAt(start) == 0 ? -1 : entries[placeAt(start) - 1].op, op);
  }

  /** Counts the forbidden changeovers. */
  int clashes() {
    int count = 0;
    for (int place = 0; forbids && place < size; place++) {
      count += isForbidden(place == 0 ? -1 : entries[place - 1].op, entries[place].op) ? 1 : 0;
    }
    return count;
  }

  /** Returns the working time of all changeovers. */
  long changeoverTime() {
    long sum = size == 0 ? 0 : changeover(-1, entries[0].op);
    for (int place = 1; place < size; place++) {
      sum += changeover(entries[place - 1].op, entries[place].op);
    }
    return sum;
  }

  /**
   * Two changeovers can be quicker than the one that they replace. The booked step would then stand
   * idle for no reason, which is not valid; another order of the list reaches that schedule.
   */
  private boolean fitsBefore(int place, int op, long end) {
    Entry next = entries[place];
    long ready = changedOver(op, end, next.op);
    if (ready > next.start || shop.operations[next.op].isRunning() && !isPast(op, end)) {
      return false;
    }
    return shop.mayIdle[next.op] || Math.max(ready, next.ready) >= readyBehind(place - 1, next.op);
  }

  private long readyBehind(int place, int op) {
    return place < 0
        ? changedOver(-1, 0, op)
        : changedOver(entries[place].op, entries[place].end, op);
  }

  private boolean isForbidden(int before, int op) {
    if (!forbids || shop.operations[op].isRunning() || before < 0 && machine.setup().isEmpty()) {
      return false;
    }
    counter.spend(CHANGEOVER_WORK);
    return changeovers.forbids(
        before < 0 ? machine.setup().orElseThrow().family() : shop.operations[before].family(),
        shop.operations[op].family());
  }

  private boolean isPast(int op, long end) {
    return shop.release[op] < shop.problem.now() && end <= now;
  }

  private long changedOver(int before, long free, int op) {
    long work = changeover(before, op);
    return work == 0 || shop.pin(op) != null ? free + work : Math.max(free, now) + work;
  }

  /** Returns the changeover after a step, or after -1 for the first one. */
  long changeover(int before, int op) {
    if (longestChangeover == 0 && !forbids) {
      return 0;
    }
    counter.spend(CHANGEOVER_WORK);
    String family = shop.operations[op].family();
    return before < 0
        ? machine.firstChangeover(family)
        : changeovers.between(shop.operations[before].family(), family);
  }

  /** Counts the steps that have ended by then, so steps of length 0 keep the order of the list. */
  private int placeAt(long time) {
    int ended = 0;
    int open = size;
    while (ended < open) {
      int middle = (ended + open) >>> 1;
      if (entries[middle].end > time) {
        open = middle;
      } else {
        ended = middle + 1;
      }
    }
    return ended;
  }
}
