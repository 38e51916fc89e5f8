package org.shopwright.engine.internal.units;

import java.util.Arrays;

/**
 * One order of all operations, and from it a ring of slots for each unit. Any order that respects
 * the routes gives a schedule, so no move can close a cycle. The steps of a load, and steps that a
 * greatest lag ties, stand next to each other as a group, which is timed as a whole.
 *
 * <p>The nodes below {@link #slots} are slots. Node {@code slots + u} is the anchor of unit u's
 * ring, and {@link #none} stands beside a slot that is in no ring.
 */
final class UnitSequences {
  final int slots;
  final int none;
  final int[] order;

  /** Each operation's place in the order; -1 for a missing step. */
  final int[] rank;

  final Allocation[] allocation;
  final int[] before;
  final int[] after;

  private final int size;
  private final int bits;
  private final boolean[] tied;

  /** Some node of each ring. Work goes on near the last change, so walks from it are short. */
  private final int[] recent;

  UnitSequences(UnitShop shop) {
    size = shop.size;
    bits = shop.slotBits;
    tied = shop.flow.tied;
    slots = size << bits;
    none = slots + shop.pools.count;
    order = new int[size];
    rank = new int[size + 1];
    rank[size] = -1;
    allocation = new Allocation[size];
    before = new int[none + 1];
    after = new int[none + 1];
    recent = new int[shop.pools.count];
  }

  void clear() {
    Arrays.setAll(recent, unit -> slots + unit);
    for (int node = slots; node <= none; node++) {
      before[node] = node;
      after[node] = node;
    }
  }

  /** Puts an operation at a place behind all that are in the order so far. */
  void append(int op, int place, Allocation chosen) {
    order[place] = op;
    rank[op] = place;
    allocation[op] = chosen;
    link(op);
  }

  /** Moves an operation to another place, and gives it other units. */
  void move(int op, int place, Allocation chosen) {
    unlink(op);
    int step = place > rank[op] ? 1 : -1;
    for (int hole = rank[op]; hole != place; hole += step) {
      order[hole] = order[hole + step];
      rank[order[hole]] = hole;
    }
    append(op, place, chosen);
  }

  /**
   * Tells whether the operation at a place is in one group with that before it: a load, or tied
   * steps.
   */
  boolean isGlued(int place) {
    return place < size && (tied[order[place]] || allocation[order[place]].joins);
  }

  /** Returns the first place of the group at a place. */
  int groupStart(int place) {
    int first = place;
    while (isGlued(first)) {
      first--;
    }
    return first;
  }

  /** Returns its last place. */
  int groupEnd(int place) {
    int last = place;
    while (isGlued(last + 1)) {
      last++;
    }
    return last;
  }

  /** Returns the first step of an operation's load. */
  int leadOf(int op) {
    return allocation[op].joins ? order[groupStart(rank[op])] : op;
  }

  /** Returns the operation of a slot, or the shop's size for any other node. */
  int operationOf(int node) {
    return node < slots ? node >> bits : size;
  }

  int slot(int op, int number) {
    return (op << bits) + number;
  }

  /** Returns the operation before or after one on its machine, or the shop's size. */
  int neighbour(int op, boolean later) {
    return operationOf((later ? after : before)[op << bits]);
  }

  /** Returns a unit's last node before a place of the order. */
  int lastBefore(int unit, int place) {
    return unit == UnitPools.AMPLE ? none : lastBelow(unit, place << bits);
  }

  private int lastBelow(int unit, int key) {
    int node = recent[unit];
    while (node < slots && keyOf(node) >= key) {
      node = before[node];
    }
    while (after[node] < slots && keyOf(after[node]) < key) {
      node = after[node];
    }
    recent[unit] = node;
    return node;
  }

  private int keyOf(int slot) {
    return rank[slot >> bits] << bits | slot & (1 << bits) - 1;
  }

  private void link(int op) {
    int[] units = allocation[op].units;
    for (int number = 0, slot = op << bits; number < units.length; number++, slot++) {
      int behind = units[number] == UnitPools.AMPLE ? none : lastBelow(units[number], keyOf(slot));
      before[slot] = behind;
      after[slot] = after[behind];
      if (behind != none) {
        before[after[behind]] = slot;
        after[behind] = slot;
      }
    }
  }

  private void unlink(int op) {
    int[] units = allocation[op].units;
    for (int number = 0, slot = op << bits; number < units.length; number++, slot++) {
      if (units[number] != UnitPools.AMPLE) {
        after[before[slot]] = after[slot];
        before[after[slot]] = before[slot];
        recent[units[number]] = before[slot];
      }
    }
  }
}
