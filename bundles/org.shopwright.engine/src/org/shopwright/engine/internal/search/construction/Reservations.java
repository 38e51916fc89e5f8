package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Option;

/** Machine time that a dispatch keeps free for operations whose start is settled. */
final class Reservations {
  private final CompiledProblem shop;
  private final int[] machine;
  private final long[] start;
  private final MinHeap[] upcoming;

  Reservations(CompiledProblem shop) {
    this.shop = shop;
    machine = new int[shop.size];
    Arrays.fill(machine, -1);
    start = new long[shop.size];
    upcoming = new MinHeap[shop.machineCount];
    Arrays.setAll(upcoming, any -> new MinHeap());
  }

  /**
   * Reserves every pin. One that leaves its machine open gets one that the other pins leave free.
   */
  static Reservations ofPins(CompiledProblem shop, SplitMix64 random) {
    Reservations pins = new Reservations(shop);
    MinHeap open = new MinHeap();
    for (int op : shop.pinnedOperations) {
      if (shop.options[op].length == 1) {
        pins.add(op, shop.options[op][0].machine(), shop.release[op]);
      } else {
        open.add(shop.release[op], op);
      }
    }
    long[] taken = new long[shop.machineCount];
    Reservations all = new Reservations(shop);
    while (open.size() > 0) {
      int op = open.removeAt(0);
      Option[] ways = shop.options[op];
      int first = random.below(ways.length);
      Option way = ways[first];
      for (int i = 1; i < ways.length && !pins.isFree(op, way, taken); i++) {
        way = ways[(first + i) % ways.length];
      }
      taken[way.machine()] = pins.endOf(op, way);
      all.add(op, way.machine(), shop.release[op]);
    }
    Arrays.stream(shop.pinnedOperations)
        .filter(pins::has)
        .forEach(op -> all.add(op, pins.machine[op], pins.start[op]));
    return all;
  }

  private boolean isFree(int op, Option way, long[] taken) {
    MinHeap fixed = upcoming[way.machine()];
    while (fixed.size() > 0 && fixed.keyAt(0) <= shop.release[op]) {
      int earlier = fixed.removeAt(0);
      long end = endOf(earlier, shop.options[earlier][0]);
      taken[way.machine()] = Math.max(taken[way.machine()], end);
    }
    return taken[way.machine()] <= shop.release[op]
        && (fixed.size() == 0 || fixed.keyAt(0) >= endOf(op, way));
  }

  private long endOf(int op, Option way) {
    return shop.endOn(op, way.machine(), way.duration(), shop.release[op], shop.none, 0);
  }

  void add(int op, int onMachine, long at) {
    machine[op] = onMachine;
    start[op] = at;
    upcoming[onMachine].add(at, op);
  }

  boolean has(int op) {
    return machine[op] >= 0;
  }

  int machine(int op) {
    return machine[op];
  }

  long start(int op) {
    return start[op];
  }

  /** Returns a machine's next reserved operation after a time, or {@link CompiledProblem#none}. */
  int nextAfter(int onMachine, long now) {
    MinHeap heap = upcoming[onMachine];
    while (heap.size() > 0 && heap.keyAt(0) <= now) {
      heap.removeAt(0);
    }
    return heap.size() == 0 ? shop.none : heap.itemAt(0);
  }
}
