package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;

/** A few moves on trial, in one region of the order. It makes them, and can take them back. */
public final class MoveLog {
  static final int MOST_MOVES = 32;

  /** For each move, the three nodes that have a new neighbour before them. */
  final int[] touched = new int[3 * MOST_MOVES];

  private final CompiledProblem shop;
  private final Sequences sequences;
  private final int[] origins = new int[MOST_MOVES];
  private int count;
  private int from;
  private int to;

  /** The order as it was last kept, and the places at which the moves may have changed it. */
  private final int[] keptOrder;

  private int reorderedFrom;
  private int reorderedTo;

  MoveLog(Timetable timetable) {
    shop = timetable.shop;
    sequences = timetable.sequences;
    keptOrder = new int[shop.size];
  }

  /** Starts from the present order, and allows moves among these of its places. */
  void open(int firstPlace, int placeLimit) {
    from = firstPlace;
    to = placeLimit;
    reorderedFrom = from;
    reorderedTo = to;
    keep();
  }

  /** Tells whether no move is on trial. */
  public boolean isEmpty() {
    return count == 0;
  }

  int touchedCount() {
    return 3 * count;
  }

  /** Returns any operation of the region. */
  int anyOperation(SplitMix64 random) {
    return sequences.order[from + random.below(to - from)];
  }

  /** Adds a move; false if it is none, is one too many, leaves the region, or closes a cycle. */
  boolean move(int op, int behind) {
    int origin = sequences.before[op];
    int follower = sequences.after[op];
    int ahead = sequences.after[behind];
    int first = Math.min(sequences.rank[op], ahead < shop.size ? sequences.rank[ahead] : to);
    int last = Math.max(sequences.rank[op], sequences.rank[behind]);
    boolean allowed = first >= from && last < to && count < MOST_MOVES;
    if (!allowed || behind == op || behind == origin || !sequences.move(op, behind)) {
      return false;
    }
    reorderedFrom = Math.min(reorderedFrom, first);
    reorderedTo = Math.max(reorderedTo, last + 1);
    touched[3 * count] = op;
    touched[3 * count + 1] = follower;
    touched[3 * count + 2] = sequences.after[op];
    origins[count++] = origin;
    return true;
  }

  /** Keeps the moves, and sorts the region by end. */
  void keepSorted(long[] end) {
    sequences.sortBy(end, from, to);
    open(from, to);
  }

  void keep() {
    if (reorderedFrom < reorderedTo) {
      int length = reorderedTo - reorderedFrom;
      System.arraycopy(sequences.order, reorderedFrom, keptOrder, reorderedFrom, length);
    }
    clear();
  }

  void undo() {
    for (int move = count - 1; move >= 0; move--) {
      sequences.relink(touched[3 * move], origins[move]);
    }
    sequences.restore(keptOrder, reorderedFrom, reorderedTo);
    clear();
  }

  private void clear() {
    count = 0;
    reorderedFrom = to;
    reorderedTo = from;
  }
}
