package org.shopwright.engine.internal.serial;

import static org.shopwright.engine.internal.serial.SerialShop.FAR;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.serial.BlockPlacer.ModeSource;
import org.shopwright.engine.internal.serial.SerialShop.Arc;
import org.shopwright.engine.internal.support.WorkCounter;

/**
 * The serial schedule generation scheme: takes the blocks of an activity list in order, and books
 * each into the first room that those before it leave.
 */
final class SerialScheme {
  /** The work for each operation besides booking it: copies, costs and the list's order. */
  private static final int OPERATION_WORK = 100;

  /**
   * Pushes allowed before safe modes are tried, besides two for each step that may be in the way.
   */
  private static final int SPARE_PUSHES = 100;

  /**
   * Searching the gaps is quadratic. Once a list has taken this much work, or the lesser amount and
   * the run is to stop, its other steps go to the ends of their machines.
   */
  private static final long MOST_WORK = WorkCounter.PER_SECOND;

  private static final long WORK_DESPITE_STOP = MOST_WORK / 5;

  private final SerialShop shop;
  private final WorkCounter counter;
  private final Bookings bookings;
  private final ModePicker picker;
  private final BlockPlacer placer;
  private final SafeModes safeModes;

  /** From here on, no booking is in any step's way. */
  private long quietFrom;

  SerialScheme(SerialShop shop, WorkCounter counter) {
    this.shop = shop;
    this.counter = counter;
    bookings = new Bookings(shop, counter);
    picker = new ModePicker(shop, bookings);
    placer = new BlockPlacer(shop, bookings);
    safeModes = new SafeModes(shop, counter);
  }

  /** Returns the schedule of a list. */
  ListSolution generate(ActivityList list) {
    return generate(list, null, false);
  }

  /**
   * Returns the schedule of a list that differs little from an earlier one's.
   *
   * @param earlier its steps are booked where they were, up to the first difference
   * @param repick whether a step that would end later than it did there gets its mode picked anew
   */
  ListSolution generate(ActivityList list, @Nullable ListSolution earlier, boolean repick) {
    bookings.clear();
    quietFrom = 0;
    System.arraycopy(list.appended(), 0, bookings.appended, 0, shop.size);
    System.arraycopy(list.loading(), 0, bookings.loads.loading, 0, shop.size);
    long[] formerEnds = repick && earlier != null ? earlier.ends : null;
    ModeSource source =
        (op, ready, leastEnd) ->
            mode(op, list.modes()[op], ready, leastEnd, formerEnds == null ? FAR : formerEnds[op]);
    int place = 0;
    for (; earlier != null && place < shop.blocks.count && isAlike(list, earlier, place); place++) {
      rebook(list.order()[place], earlier);
    }
    long before = counter.spent();
    boolean hurried = false;
    for (; place < shop.blocks.count; place++) {
      long spent = counter.spent() - before;
      hurried = hurried || spent > MOST_WORK || spent > WORK_DESPITE_STOP && counter.isStopped();
      if (hurried) {
        skipGaps(list.order()[place]);
      }
      place(list.order()[place], source);
    }
    counter.spend((long) OPERATION_WORK * shop.size);
    return new ListSolution(shop, list.order(), bookings);
  }

  private void skipGaps(int block) {
    for (int op = shop.blocks.first(block); op <= shop.blocks.last(block); op++) {
      bookings.appended[op] |= shop.pin(op) == null;
    }
  }

  /** A load can have been moved by a later step, so it is never taken over. */
  private boolean isAlike(ActivityList list, ListSolution earlier, int place) {
    int block = list.order()[place];
    boolean alike = block == earlier.order[place];
    for (int op = shop.blocks.first(block); alike && op <= shop.blocks.last(block); op++) {
      alike =
          list.modes()[op] == earlier.modes[op]
              && list.appended()[op] == earlier.appended[op]
              && earlier.ends[op] < FAR
              && shop.batches[earlier.modes[op].machine] == 0;
    }
    return alike;
  }

  private void rebook(int block, ListSolution earlier) {
    for (int op = shop.blocks.first(block); op <= shop.blocks.last(block); op++) {
      bookings.book(op, earlier.modes[op], ready(op, op, op), earlier.starts[op]);
      quietFrom = Math.max(quietFrom, bookings.clearedAt(op));
    }
  }

  private @Nullable Mode mode(
      int op, @Nullable Mode listed, long ready, long leastEnd, long formerEnd) {
    boolean hasNoOther =
        shop.bareModes[op].length == 1 && shop.bareModes[op][0].choice.demands().isEmpty();
    if (hasNoOther) {
      return shop.bareModes[op][0];
    }
    if (listed != null
        && bookings.fit(op, listed, ready, leastEnd)
        && bookings.trace.end <= formerEnd
        && (formerEnd == FAR || !bookings.clashes)) {
      return listed;
    }
    return picker.earliest(op, ready, leastEnd);
  }

  private void place(int block, ModeSource source) {
    int first = shop.blocks.first(block);
    int last = shop.blocks.last(block);
    if (!placeTied(first, last, source, SPARE_PUSHES + 2L * shop.size) && !placeSafely(block)) {
      // The missed lags count as a cost. The schedule can be drawn, and another list may keep them.
      for (int op = first; op <= last; op++) {
        if (!placeTied(op, op, source, 0)) {
          bookings.giveUp(op);
        }
      }
    }
    for (int op = first; op <= last; op++) {
      quietFrom = Math.max(quietFrom, bookings.clearedAt(op));
    }
  }

  private boolean placeSafely(int block) {
    int first = shop.blocks.first(block);
    List<Mode> safe = safeModes.of(block);
    long pushes = SafeModes.MOST_PUSHES + 2L * shop.size;
    return !safe.isEmpty()
        && placeTied(
            first, shop.blocks.last(block), (op, ready, end) -> safe.get(op - first), pushes);
  }

  private boolean placeTied(int first, int last, ModeSource source, long mostPushes) {
    for (int op = first; op <= last; op++) {
      placer.notBefore[op] = ready(op, first, last);
    }
    return placer.place(first, last, source, quietFrom, mostPushes);
  }

  /**
   * Returns when a step may start, by everything but the steps from {@code first} to {@code last}.
   */
  private long ready(int op, int first, int last) {
    long ready = shop.release[op];
    for (Arc arc : shop.arcs[op]) {
      if (arc.from() < first || arc.from() > last) {
        ready = Math.max(ready, bookings.readyBy(arc));
      }
    }
    return ready;
  }
}
