package org.shopwright.engine.internal.units;

import org.jspecify.annotations.Nullable;

/** Moves that change where operations stand in the order, and keep their units. */
final class OrderMoves {
  /** An operation looks this many places along its machine for others of its family. */
  private static final int FAMILY_REACH = 40;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;

  OrderMoves(UnitTimetable times, UnitMoveLog log) {
    this.times = times;
    this.log = log;
    shop = times.shop;
    sequences = times.sequences;
  }

  /** Moves a slot's operation past so many others of that unit. */
  void pass(int slot, boolean later, int others, boolean wholeJob) {
    int[] step = later ? sequences.after : sequences.before;
    int passed = slot;
    for (int i = 0; i < others && step[passed] < sequences.slots; i++) {
      passed = step[passed];
    }
    int op = sequences.operationOf(slot);
    int other = sequences.operationOf(passed);
    if (other != op) {
      carry(op, sequences.rank[other], sequences.allocation[op], wholeJob);
    }
  }

  /**
   * Moves an operation to a place, and its job's other steps as far as they must go with it.
   *
   * @param wholeJob whether they go further, to where they leave it time
   */
  boolean carry(int op, int place, @Nullable Allocation chosen, boolean wholeJob) {
    if (place < log.from || place >= log.to) {
      return false;
    }
    int other = sequences.order[place];
    boolean later = place > sequences.rank[op];
    long time = later ? times.end[other] : times.start[other];
    if (!log.move(op, place, chosen)) {
      return false;
    }
    if (later) {
      delayRest(op, time, wholeJob);
    } else {
      hastenRest(op, time, wholeJob);
    }
    return true;
  }

  /**
   * Moves the later steps of a job as far as they must go, or for {@code wholeJob} to where they
   * leave it time.
   */
  void delayRest(int op, long start, boolean wholeJob) {
    long time = start;
    for (int last = op, step = shop.routes.next[op];
        step < shop.size;
        step = shop.routes.next[step]) {
      time += length(last);
      if (shop.flow.tied[step]) {
        last = step;
        continue;
      }
      int place = sequences.rank[last];
      if (wholeJob && time > times.start[step]) {
        place = Math.max(place, times.placeAt(time, place + 1, log.to) - 1);
      }
      if (place <= sequences.rank[step] || !log.move(step, place, sequences.allocation[step])) {
        return;
      }
      last = step;
    }
  }

  /** The same for its earlier steps. */
  void hastenRest(int op, long start, boolean wholeJob) {
    long time = start;
    for (int last = op, step = shop.routes.previous[op];
        step < shop.size;
        step = shop.routes.previous[step]) {
      time -= length(step);
      if (shop.flow.tied[last]) {
        last = step;
        continue;
      }
      int place = sequences.rank[last];
      if (wholeJob && time < times.start[step]) {
        place = times.placeAt(Math.max(time, shop.release[step]), log.from, place);
      }
      if (place >= sequences.rank[step] || !log.move(step, place, sequences.allocation[step])) {
        return;
      }
      last = step;
    }
  }

  /** Moves an operation, or the run that it belongs to, up to the nearest others of its family. */
  void joinFamily(int op, boolean later, boolean wholeRun) {
    int front = op;
    while (isKin(sequences.neighbour(front, later), op)) {
      front = sequences.neighbour(front, later);
    }
    int passed = front;
    int kin = sequences.neighbour(front, later);
    for (int i = 0; i < FAMILY_REACH && kin < shop.size && !isKin(kin, op); i++) {
      passed = kin;
      kin = sequences.neighbour(kin, later);
    }
    int member = wholeRun ? front : op;
    for (boolean going = isKin(kin, op); going; ) {
      int following = sequences.neighbour(member, !later);
      going =
          carry(member, sequences.rank[passed], sequences.allocation[member], false)
              && wholeRun
              && isKin(following, op);
      member = following;
    }
  }

  private boolean isKin(int other, int op) {
    return other < shop.size && shop.family[other] == shop.family[op];
  }

  private long length(int op) {
    Way way = sequences.allocation[op].way;
    return (shop.flow.overlaps[op] ? way.choice().firstLot() : way.duration()) + shop.waitAfter[op];
  }
}
