package org.shopwright.engine.internal.bounds;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.shopwright.engine.internal.timing.Clock;
import org.shopwright.engine.internal.timing.MinHeap;
import org.shopwright.engine.internal.timing.Shop;

/** What one machine alone says about the operations that no other machine can do. */
final class OneMachineBound {
  private final Shop shop;
  private final Reach reach;
  private final int machine;
  private final int[] ops;

  OneMachineBound(Shop shop, Reach reach, int machine, int[] ops) {
    this.shop = shop;
    this.reach = reach;
    this.machine = machine;
    this.ops = ops;
  }

  /** Returns a bound on the makespan. */
  long makespan() {
    return Math.max(preemptive(op -> reach.tail[op]), unbroken());
  }

  /** Returns a lateness that some job must reach. */
  long lateness() {
    return preemptive(op -> -reach.dueEnd[op]);
  }

  /** Jackson's rule: if work could be split, the longest tail first minimises end plus tail. */
  private long preemptive(IntToLongFunction tail) {
    Clock clock = shop.clocks[machine];
    MinHeap arrivals = new MinHeap();
    long[] left = new long[ops.length];
    for (int i = 0; i < ops.length; i++) {
      if (reach.work[ops[i]] > 0) {
        arrivals.add(clock.meterAt(reach.head[ops[i]]), i);
        left[i] = reach.work[ops[i]];
      }
    }
    MinHeap waiting = new MinHeap();
    long meter = 0;
    long bound = 0;
    while (arrivals.size() + waiting.size() > 0) {
      if (waiting.size() == 0) {
        meter = Math.max(meter, arrivals.keyAt(0));
      }
      while (arrivals.size() > 0 && arrivals.keyAt(0) <= meter) {
        int i = arrivals.removeAt(0);
        waiting.add(-tail.applyAsLong(ops[i]), i);
      }
      int i = waiting.itemAt(0);
      long slice = arrivals.size() == 0 ? left[i] : Math.min(left[i], arrivals.keyAt(0) - meter);
      left[i] -= slice;
      if (left[i] == 0) {
        waiting.removeAt(0);
        bound = Math.max(bound, clock.endAt(meter, slice) + tail.applyAsLong(ops[i]));
      }
      meter += slice;
    }
    return bound;
  }

  /** All the work and the changeovers, between the head of one operation and another's tail. */
  private long unbroken() {
    long work = Arrays.stream(ops).mapToLong(op -> reach.work[op]).sum();
    if (work == 0 || ops.length < 2) {
      return 0;
    }
    if (shop.hasChangeovers) {
      long families = Arrays.stream(ops).map(op -> shop.family[op]).distinct().count();
      work += (families - 1) * shop.changeovers[machine].shortest();
    }
    int first = least(reach.head, shop.none);
    int last = least(reach.tail, shop.none);
    return first != last
        ? span(first, work, last)
        : Math.min(
            span(first, work, least(reach.tail, first)), span(least(reach.head, last), work, last));
  }

  private long span(int first, long work, int last) {
    Clock clock = shop.clocks[machine];
    return clock.endAt(clock.meterAt(reach.head[first]), work) + reach.tail[last];
  }

  private int least(long[] values, int except) {
    int least = -1;
    for (int op : ops) {
      if (op != except && (least < 0 || values[op] < values[least])) {
        least = op;
      }
    }
    return least;
  }
}
