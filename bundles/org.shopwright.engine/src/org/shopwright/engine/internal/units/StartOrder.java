package org.shopwright.engine.internal.units;

import org.shopwright.engine.internal.timing.Routes;

/** Sorts places of the order by start, as far as that changes no unit's sequence and no group. */
final class StartOrder {
  private final UnitTimetable times;
  private final UnitSequences sequences;
  private final long[] keys;

  StartOrder(UnitTimetable times) {
    this.times = times;
    sequences = times.sequences;
    keys = new long[times.shop.size + 1];
  }

  /** Neither end may lie within a group. */
  void sort(int from, int to) {
    int[] order = sequences.order;
    for (int first = from; first < to; ) {
      int last = sequences.groupEnd(first);
      long key = times.start[order[first]];
      for (int place = first; place <= last; place++) {
        key = Math.max(key, keyBehindOthers(order[place], from, first));
      }
      for (; first <= last; first++) {
        int op = order[first];
        keys[op] = key;
        int hole = first;
        for (; hole > from && keys[order[hole - 1]] > key; hole--) {
          order[hole] = order[hole - 1];
        }
        order[hole] = op;
      }
    }
    for (int place = from; place < to; place++) {
      sequences.rank[order[place]] = place;
    }
  }

  /** A setter or an earlier step's setter can be ahead in a sequence, yet start later. */
  private long keyBehindOthers(int op, int from, int to) {
    Routes routes = times.shop.routes;
    long key = keyAt(routes.previous[op], from, to);
    for (int number = 0; number < sequences.allocation[op].units.length; number++) {
      key =
          Math.max(
              key,
              keyAt(sequences.operationOf(sequences.before[sequences.slot(op, number)]), from, to));
    }
    for (int awaited : routes.awaited[op]) {
      key = Math.max(key, keyAt(awaited, from, to));
    }
    return key;
  }

  private long keyAt(int other, int from, int to) {
    return sequences.rank[other] >= from && sequences.rank[other] < to ? keys[other] : 0;
  }
}
