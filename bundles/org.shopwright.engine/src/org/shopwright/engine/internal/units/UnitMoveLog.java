package org.shopwright.engine.internal.units;

import org.jspecify.annotations.Nullable;

/** A few moves on trial, in one region of the order. It makes them, and can take them back. */
final class UnitMoveLog {
  static final int MOST_MOVES = 32;

  /** The operations that have been moved, or that follow another node than they did. */
  final int[] touched;

  int touchedCount;
  int from;
  int to;

  /** The places that operations have been moved across, for the work counter. */
  long distance;

  /** By how much the moves have lengthened the steps' work in all. */
  long addedWork;

  private final UnitShop shop;
  private final UnitSequences sequences;
  private final @Nullable Holding holding;
  private final int[] moved = new int[MOST_MOVES];
  private final int[] origins = new int[MOST_MOVES];
  private final Allocation[] oldAllocations = new Allocation[MOST_MOVES];
  private int count;

  UnitMoveLog(UnitTimetable times, @Nullable Holding holding) {
    this.holding = holding;
    shop = times.shop;
    sequences = times.sequences;
    touched = new int[MOST_MOVES * (1 + (2 << shop.slotBits))];
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Adds a move; false if it leaves the region, is one too many or moves a frozen step. */
  boolean move(int op, int place, @Nullable Allocation chosen) {
    int origin = sequences.rank[op];
    Holding held = holding;
    if (chosen == null
        || count == MOST_MOVES
        || Math.min(origin, place) < from
        || Math.max(origin, place) >= to
        || held != null && held.frozen[op]) {
      return false;
    }
    moved[count] = op;
    origins[count] = origin;
    oldAllocations[count++] = sequences.allocation[op];
    addedWork += chosen.way.duration() - sequences.allocation[op].way.duration();
    distance += Math.abs(place - origin);
    touched[touchedCount++] = op;
    touchFollowers(op);
    sequences.move(op, place, chosen);
    touchFollowers(op);
    return true;
  }

  /** Tells whether the routes still hold and, unless a pin needs it, nothing passes the freeze. */
  boolean isAllowed(boolean forPin) {
    int[] rank = sequences.rank;
    for (int i = 0; i < count; i++) {
      int op = moved[i];
      int next = shop.routes.next[op];
      boolean allowed =
          rank[shop.routes.previous[op]] < rank[op] && (next == shop.size || rank[next] > rank[op]);
      for (int awaited : shop.routes.awaited[op]) {
        allowed &= rank[awaited] < rank[op];
      }
      for (int follower : shop.routes.awaiting[op]) {
        allowed &= rank[follower] > rank[op];
      }
      if (!allowed || !forPin && passesFreeze(op)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the moves back. The touched operations stay listed until {@link #clear}. */
  void undo() {
    for (int i = count - 1; i >= 0; i--) {
      sequences.move(moved[i], origins[i], oldAllocations[i]);
    }
  }

  void clear() {
    count = 0;
    touchedCount = 0;
    distance = 0;
    addedWork = 0;
  }

  private boolean passesFreeze(int op) {
    Holding held = holding;
    for (int number = 0; held != null && number < sequences.allocation[op].units.length; number++) {
      int node = sequences.after[sequences.slot(op, number)];
      // A pinned step may stand among the frozen ones.
      while (node < sequences.slots
          && !held.frozen[sequences.operationOf(node)]
          && shop.pins[sequences.operationOf(node)] != null) {
        node = sequences.after[node];
      }
      if (held.shielded[sequences.operationOf(node)]) {
        return true;
      }
    }
    return false;
  }

  private void touchFollowers(int op) {
    for (int number = 0; number < sequences.allocation[op].units.length; number++) {
      int follower = sequences.operationOf(sequences.after[sequences.slot(op, number)]);
      touched[touchedCount] = follower;
      touchedCount += follower < shop.size ? 1 : 0;
    }
  }
}
