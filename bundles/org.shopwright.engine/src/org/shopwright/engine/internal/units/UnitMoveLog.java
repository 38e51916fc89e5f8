package org.shopwright.engine.internal.units;

import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Interval;

/** A few moves on trial, in one region of the order. It makes them, and can take them back. */
final class UnitMoveLog {
  private static final int MOST_MOVES = 32;

  /** Where steps stand in groups, each move carries more of them along. */
  private static final int MOST_MOVES_IN_GROUPS = 256;

  /** The operations that have been moved, or that follow another node than they did. */
  final int[] touched;

  int touchedCount;
  final GroupMoves groups;

  int from;
  int to;

  /** The places that operations have been moved across, for the work counter. */
  long distance;

  /** By how much the moves have lengthened the steps' work in all. */
  long addedWork;

  private final UnitShop shop;
  private final UnitSequences sequences;
  private final @Nullable Holding holding;
  private final int[] moved;
  private final int[] origins;
  private final Allocation[] oldAllocations;
  private final boolean grouped;

  /** Whether a group has been left half moved. */
  private boolean torn;

  private int count;

  UnitMoveLog(UnitTimetable times, @Nullable Holding holding) {
    this.holding = holding;
    shop = times.shop;
    sequences = times.sequences;
    grouped = shop.flow.hasLoads || shop.flow.hasTies;
    moved = new int[grouped ? MOST_MOVES_IN_GROUPS : MOST_MOVES];
    origins = new int[moved.length];
    oldAllocations = new Allocation[moved.length];
    touched = new int[moved.length * (2 + (2 << shop.slotBits))];
    groups = new GroupMoves(times, this);
  }

  /** Sets the region: the whole groups between two places. */
  void confineTo(Interval places) {
    from = (int) places.start();
    while (sequences.isGlued(from)) {
      from++;
    }
    to = Math.max(from, sequences.groupStart((int) places.end()));
  }

  boolean isEmpty() {
    return count == 0 && !torn;
  }

  /** Adds a move; false if it leaves the region, is one too many or moves a frozen step. */
  boolean move(int op, int place, @Nullable Allocation chosen) {
    return grouped && chosen != null ? groups.move(op, place, chosen) : shift(op, place, chosen);
  }

  /** Makes a move without which a group would be torn apart. */
  boolean force(int op, int place, @Nullable Allocation chosen) {
    torn = torn || !shift(op, place, chosen);
    return !torn;
  }

  private boolean shift(int op, int place, @Nullable Allocation chosen) {
    int origin = sequences.rank[op];
    if (chosen == null
        || count == moved.length
        || Math.min(origin, place) < from
        || Math.max(origin, place) >= to
        || isFrozen(op)) {
      return false;
    }
    moved[count] = op;
    origins[count] = origin;
    oldAllocations[count++] = sequences.allocation[op];
    addedWork += chosen.way.duration() - sequences.allocation[op].way.duration();
    distance += Math.abs(place - origin);
    touched[touchedCount++] = op;
    if (sequences.allocation[op].joins && origin > 0) {
      touched[touchedCount++] = sequences.order[origin - 1];
    }
    touchFollowers(op);
    sequences.move(op, place, chosen);
    touchFollowers(op);
    return true;
  }

  boolean isFrozen(int op) {
    Holding held = holding;
    return held != null && held.frozen[op];
  }

  /** Tells whether the routes still hold and, unless a pin needs it, nothing passes the freeze. */
  boolean isAllowed(boolean forPin) {
    if (torn) {
      return false;
    }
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
    torn = false;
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
