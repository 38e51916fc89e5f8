package org.shopwright.engine.internal.packing;

/**
 * The serial schedule generation scheme on one profile of all pools, forwards or backwards in time.
 * Packing a schedule against its end and then against its start again never lengthens it, and often
 * shortens it.
 */
final class Packer {
  private static final int NONE = -1;

  /** Each operation's end in the last pass. */
  final long[] end;

  long makespan;

  /** How many stretches of the profile it has looked at. */
  long looked;

  private final PackingShop shop;

  /** The profile is a list of stretches: when each begins, what is free in it, and the next. */
  private final long[] time;

  private final long[] free;
  private final int[] next;
  private int stretches;

  /** The stretch at whose beginning each operation ends, and the operations that end at each. */
  private final int[] endsAt;

  private final int[] lastEnding;
  private final int[] endedBefore;

  Packer(PackingShop shop) {
    this.shop = shop;
    end = new long[shop.size];
    time = new long[2 * shop.size + 2];
    free = new long[time.length];
    next = new int[time.length];
    lastEnding = new int[time.length];
    endsAt = new int[shop.size];
    endedBefore = new int[shop.size];
  }

  /** Packs the operations in an order, and replaces that by the order for the other direction. */
  void pack(int[] order, boolean forwards) {
    time[0] = 0;
    free[0] = shop.capacity | shop.guards;
    next[0] = 1;
    lastEnding[0] = NONE;
    time[1] = Long.MAX_VALUE;
    stretches = 2;
    makespan = 0;
    for (int op : order) {
      place(op, forwards);
    }
    int place = order.length;
    for (int stretch = 0; stretch != 1; stretch = next[stretch]) {
      int last = place;
      for (int op = lastEnding[stretch]; op != NONE; op = endedBefore[op]) {
        place--;
      }
      for (int op = lastEnding[stretch], at = place; at < last; op = endedBefore[op]) {
        order[at++] = op;
      }
    }
  }

  private void place(int op, boolean forwards) {
    long ready = forwards ? shop.release[op] : 0;
    int first = 0;
    for (int other : forwards ? shop.predecessors[op] : shop.successors[op]) {
      ready = Math.max(ready, end[other] + shop.waitAfter[forwards ? other : op]);
      first = end[other] > time[first] ? endsAt[other] : first;
    }
    while (time[first] < ready) {
      first = time[next[first]] <= ready ? next[first] : split(first, ready);
    }
    long need = shop.need[op];
    long guards = shop.guards;
    long duration = shop.duration[op];
    long until = time[first] + duration;
    int count = 0;
    for (int stretch = first; time[stretch] < until; stretch = next[stretch], count++) {
      if ((free[stretch] - need & guards) != guards) {
        first = next[stretch];
        until = time[first] + duration;
      }
    }
    int stretch = first;
    for (; time[stretch] < until; stretch = next[stretch]) {
      if (time[next[stretch]] > until) {
        split(stretch, until);
      }
      free[stretch] -= need;
    }
    looked += count;
    end[op] = until;
    endsAt[op] = stretch;
    endedBefore[op] = lastEnding[stretch];
    lastEnding[stretch] = op;
    makespan = Math.max(makespan, until);
  }

  private int split(int stretch, long at) {
    int added = stretches++;
    time[added] = at;
    free[added] = free[stretch];
    next[added] = next[stretch];
    lastEnding[added] = NONE;
    next[stretch] = added;
    return added;
  }
}
