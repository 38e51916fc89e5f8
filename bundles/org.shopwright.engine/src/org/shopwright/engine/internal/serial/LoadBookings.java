package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Operation;

/** The loads that are booked so far, and which of them another step could share. */
final class LoadBookings {
  /** The work of looking at one load, for the work counter. */
  private static final int LOAD_WORK = 10;

  final Loading[] loading;

  private final SerialShop shop;
  private final WorkCounter counter;
  private final long[] starts;
  private final long[] ends;

  /** Each machine's loads by their start. Those that take no time are left out. */
  private final List<NavigableMap<Long, BookedLoad>> byMachine = new ArrayList<>();

  private final @Nullable BookedLoad[] loadOf;

  /** The steps by whose times a later one has been booked. */
  private final BitSet followed = new BitSet();

  /** Reads the times of the booked steps from these arrays. */
  LoadBookings(SerialShop shop, WorkCounter counter, long[] starts, long[] ends) {
    this.shop = shop;
    this.counter = counter;
    this.starts = starts;
    this.ends = ends;
    loading = ActivityList.of(shop, new int[0]).loading();
    loadOf = new BookedLoad[shop.size];
    shop.problem.machines().forEach(any -> byMachine.add(new TreeMap<>()));
  }

  void clear() {
    byMachine.forEach(Map::clear);
    Arrays.fill(loadOf, null);
    followed.clear();
  }

  /**
   * Returns the first load that a step can join as it stands, with the resources that it has so
   * far.
   */
  @Nullable BookedLoad withRoom(int op, Mode mode, long ready, long leastEnd, long latestEnd) {
    for (BookedLoad load : byMachine.get(mode.machine).tailMap(ready, true).values()) {
      counter.spend(LOAD_WORK);
      int lead = load.lead();
      if (ends[lead] > latestEnd || loading[op] == Loading.BEGIN) {
        break;
      }
      if (ends[lead] >= leastEnd
          && mode.duration <= load.mode.duration
          && admits(load, op, mode)
          && (!shop.operations[op].nonstop() || ends[lead] - starts[lead] == load.mode.duration)
          && Collections.indexOfSubList(load.mode.units(), mode.units()) == 0) {
        return load;
      }
    }
    return null;
  }

  /** Returns the machine's last load, if that may start later or last longer to take a step in. */
  @Nullable BookedLoad stretchable(int op, Mode mode, long ready, int lastOnMachine) {
    BookedLoad load = lastOnMachine < 0 ? null : loadOf[lastOnMachine];
    if (load == null || loading[op] == Loading.BEGIN && !isFixed(op) || !admits(load, op, mode)) {
      return null;
    }
    long start = starts[load.lead()];
    boolean wanted =
        shop.pin(op) == null
            ? loading[op] == Loading.JOIN || ready <= start
            : ready >= start && (loading[op] == Loading.JOIN || ready == start);
    return wanted
            && Arrays.stream(shop.arcs[op]).noneMatch(arc -> loadOf[arc.from()] == load)
            && load.steps.stream()
                .allMatch(
                    it ->
                        !followed.get(it)
                            && shop.blocks.isAlone(it)
                            && (ready <= start || shop.pin(it) == null))
        ? load
        : null;
  }

  /** Notes a step that has been booked by itself, on any machine. */
  void begin(int op, Mode mode, long ready) {
    follow(op);
    if (shop.batches[mode.machine] > 0 && ends[op] > starts[op]) {
      BookedLoad load = new BookedLoad(shop.operations[op], mode, ready);
      loadOf[op] = load;
      byMachine.get(mode.machine).put(starts[op], load);
    }
  }

  void join(BookedLoad load, int op) {
    follow(op);
    load.steps.add(op);
    load.pieces += shop.operations[op].pieces();
    loadOf[op] = load;
  }

  /** Notes that a load has a new start. */
  void moved(BookedLoad load, long from) {
    byMachine.get(load.mode.machine).remove(from);
    byMachine.get(load.mode.machine).put(starts[load.lead()], load);
  }

  /** Takes out the step that was booked last. Tells whether others keep its load. */
  boolean leave(int op) {
    BookedLoad load = loadOf[op];
    if (load == null) {
      return false;
    }
    loadOf[op] = null;
    load.steps.remove(Integer.valueOf(op));
    load.pieces -= shop.operations[op].pieces();
    if (load.steps.isEmpty()) {
      byMachine.get(load.mode.machine).remove(starts[op]);
    }
    return !load.steps.isEmpty();
  }

  private void follow(int op) {
    for (SerialShop.Arc arc : shop.arcs[op]) {
      followed.set(arc.from());
    }
  }

  private boolean isFixed(int op) {
    return shop.pin(op) != null || shop.operations[op].isRunning();
  }

  private boolean admits(BookedLoad load, int op, Mode mode) {
    Operation step = shop.operations[op];
    Operation lead = shop.operations[load.lead()];
    return step.isRunning() == lead.isRunning()
        && (step.isRunning() || load.pieces + step.pieces() <= shop.batches[mode.machine])
        && step.family().equals(lead.family())
        && mode.choice.demands().equals(load.mode.choice.demands());
  }
}
