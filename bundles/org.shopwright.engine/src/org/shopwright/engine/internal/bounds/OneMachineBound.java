package org.shopwright.engine.internal.bounds;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/** What one machine alone says about the operations that no other machine can do. */
final class OneMachineBound {
  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final int machine;
  private final int[] ops;

  OneMachineBound(CompiledProblem shop, HeadsAndTails headsAndTails, int machine, int[] ops) {
    this.shop = shop;
    this.headsAndTails = headsAndTails;
    this.machine = machine;
    this.ops = ops;
  }

  /** Returns a bound on the makespan. */
  long makespan() {
    return Math.max(preemptive(op -> headsAndTails.tail[op]), unbroken());
  }

  /** Returns a lateness that some job must reach. */
  long lateness() {
    return preemptive(op -> -headsAndTails.dueEnd[op]);
  }

  /** Jackson's rule: if work could be split, the longest tail first minimises end plus tail. */
  private long preemptive(IntToLongFunction tail) {
    WorkingTimeIndex calendar = shop.calendars[machine];
    MinHeap arrivals = new MinHeap();
    long[] left = new long[ops.length];
    for (int i = 0; i < ops.length; i++) {
      if (headsAndTails.work[ops[i]] > 0) {
        arrivals.add(calendar.meterAt(headsAndTails.head[ops[i]]), i);
        left[i] = headsAndTails.work[ops[i]];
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
        bound = Math.max(bound, calendar.endAt(meter, slice) + tail.applyAsLong(ops[i]));
      }
      meter += slice;
    }
    return bound;
  }

  /** All the work and the changeovers, between the head of one operation and another's tail. */
  private long unbroken() {
    long work = Arrays.stream(ops).mapToLong(op -> headsAndTails.work[op]).sum();
    if (work == 0 || ops.length < 2) {
      return 0;
    }
    if (shop.hasChangeovers) {
      long families = Arrays.stream(ops).map(op -> shop.family[op]).distinct().count();
      work += (families - 1) * shop.changeovers[machine].shortest();
    }
    int first = least(headsAndTails.head, shop.none);
    int last = least(headsAndTails.tail, shop.none);
    return first != last
        ? span(first, work, last)
        : Math.min(
            span(first, work, least(headsAndTails.tail, first)),
            span(least(headsAndTails.head, last), work, last));
  }

  private long span(int first, long work, int last) {
    WorkingTimeIndex calendar = shop.calendars[machine];
    return calendar.endAt(calendar.meterAt(headsAndTails.head[first]), work)
        + headsAndTails.tail[last];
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
