package org.shopwright.engine.internal.paper;

import java.util.BitSet;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;

/**
 * The least time from each operation's end to the end of the schedule. It changes no result: it
 * lets step 5 see at once that a move is too costly, instead of retiming the shop to its end.
 */
final class RemainingTimes {
  private final CompiledProblem shop;
  private final Sequences links;
  private final long[] remaining;
  private final BitSet stale = new BitSet();

  /** Starts with 0 everywhere, which is a true bound for any lists. */
  RemainingTimes(CompiledProblem shop, Sequences links) {
    this.shop = shop;
    this.links = links;
    remaining = new long[shop.size];
  }

  long after(int op) {
    return remaining[op];
  }

  /** Notes that what follows a node has changed. */
  void markStale(int node) {
    if (node < shop.size) {
      stale.set(shop.size - 1 - links.rank[node]);
    }
  }

  /** Recomputes the stale times and all that depend on them, and returns how many they were. */
  int update() {
    int count = 0;
    for (int bit = stale.nextSetBit(0); bit >= 0; bit = stale.nextSetBit(bit + 1), count++) {
      int op = links.order[shop.size - 1 - bit];
      long fresh = fresh(op);
      if (fresh != remaining[op]) {
        remaining[op] = fresh;
        markStale(links.before[op]);
        markStale(shop.routes.previous[op]);
        for (int awaited : shop.routes.awaited[op]) {
          markStale(awaited);
        }
      }
    }
    stale.clear();
    return count;
  }

  private long fresh(int op) {
    int onMachine = links.after[op];
    long time =
        Math.max(
            shop.changeover(links.machine[op], op, onMachine) + fromStartOf(onMachine),
            shop.waitAfter[op] + fromStartOf(shop.routes.next[op]));
    for (int follower : shop.routes.awaiting[op]) {
      time = Math.max(time, fromStartOf(follower));
    }
    return time;
  }

  private long fromStartOf(int node) {
    return node < shop.size ? links.duration[node] + remaining[node] : 0;
  }
}
