package org.shopwright.engine.internal.units;

/** Takes the rest of a job out of the order, and threads it in again at another time. */
final class JobMoves {
  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Allocator allocator;

  JobMoves(UnitTimetable times, UnitMoveLog log) {
    this.times = times;
    this.log = log;
    shop = times.shop;
    sequences = times.sequences;
    allocator = new Allocator(times);
  }

  /**
   * Moves a step and those after it, so that it begins no sooner than an instant.
   *
   * @param patience how many others on its machine a step lets pass, at most, to find a gap
   */
  void thread(int first, long begin, int patience) {
    long ready = begin;
    for (int op = first; op < shop.size; op = shop.routes.next[op]) {
      int earliest = Math.max(log.from, sequences.rank[shop.routes.previous[op]] + 1);
      int behind = times.placeAt(ready, Math.min(earliest, log.to), log.to);
      Allocation chosen = allocator.best(op, behind, Allocator.ANY, ready);
      if (chosen == null) {
        return;
      }
      int node = gap(op, chosen, sequences.lastBefore(chosen.units[0], behind), ready, patience);
      behind = Math.max(behind, sequences.rank[sequences.operationOf(node)] + 1);
      if (!log.move(op, behind > sequences.rank[op] ? behind - 1 : behind, chosen)) {
        return;
      }
      ready = endBehind(op, chosen, node, ready) + shop.waitAfter[op];
    }
  }

  /** Returns the node, among the next few on a machine, behind which a step delays others least. */
  private int gap(int op, Allocation chosen, int first, long ready, int patience) {
    int node = sequences.operationOf(first) == op ? sequences.before[first] : first;
    int best = node;
    long least = Long.MAX_VALUE;
    for (int passed = 0; passed <= patience && least > 0; passed++) {
      int ahead =
          sequences.operationOf(sequences.after[node]) == op
              ? sequences.after[sequences.after[node]]
              : sequences.after[node];
      int next = sequences.operationOf(ahead);
      long delay =
          next == shop.size
              ? 0
              : endBehind(op, chosen, node, ready)
                  + shop.changeover(chosen.way.machine(), op, next)
                  - times.start[next];
      if (delay < least) {
        least = delay;
        best = node;
      }
      node = ahead;
    }
    return best;
  }

  private long endBehind(int op, Allocation chosen, int node, long ready) {
    int machine = chosen.way.machine();
    JointHours hours = shop.pools.machineHours[machine];
    long prepared =
        hours.end(times.freed[node], shop.changeover(machine, sequences.operationOf(node), op));
    return hours.end(Math.max(ready, prepared), chosen.way.duration());
  }
}
