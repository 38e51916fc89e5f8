package org.shopwright.engine.internal.units;

import org.shopwright.engine.internal.baseline.BaselineMatch;

/**
 * Counts the steps of a timetable that differ from the baseline in machine, predecessor or people.
 */
final class ChangeCounter {
  private final UnitSequences sequences;
  private final Holding holding;
  private final BaselineMatch match;
  private final int size;
  private final boolean[] changed;
  private int count;

  ChangeCounter(UnitTimetable times, Holding holding) {
    this.holding = holding;
    sequences = times.sequences;
    match = holding.match;
    size = times.shop.size;
    changed = new boolean[size];
  }

  int count() {
    return count;
  }

  boolean isChanged(int op) {
    return changed[op];
  }

  /** Counts anew, and returns the count. */
  int recountAll() {
    for (int op = 0; op < size; op++) {
      if (match.known[op]) {
        recount(op);
      }
    }
    return count;
  }

  /** Looks again at an operation with a new neighbour; for a new one, at the next that is known. */
  void recount(int from) {
    int op = known(from, true);
    if (op < size) {
      boolean differs = differs(op);
      count += (differs ? 1 : 0) - (changed[op] ? 1 : 0);
      changed[op] = differs;
    }
  }

  private boolean differs(int op) {
    Allocation chosen = sequences.allocation[op];
    if (chosen.way.machine() != match.machine[op]) {
      return true;
    }
    Allocation planned = holding.planned[op];
    if (planned != null
        && !planned.joins
        && !chosen.joins
        && planned.team.signature != chosen.team.signature) {
      return true;
    }
    int previous = known(sequences.neighbour(op, false), false);
    return holding.inSequence[op]
        && (previous < size ? previous : BaselineMatch.NONE) != match.previous[op];
  }

  private int known(int from, boolean later) {
    int op = from;
    while (op < size && !match.known[op]) {
      op = sequences.neighbour(op, later);
    }
    return op;
  }
}
