package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;

/** A few moves on trial: their exact cost, from retiming only what changes, and their undoing. */
public final class IncrementalEvaluator {
  public static final int MOST_MOVES = 32;

  /** In a plain shop up to this size, retiming all that follows beats tracking what changes. */
  private static final int DENSE_SIZE = 1000;

  private static final int KEEPS_PER_SORT = 32;

  public long pinDelay;
  public long tardiness;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final long[] end;
  private final long[] delays;
  private final int[] movedOps = new int[MOST_MOVES];
  private final int[] origins = new int[MOST_MOVES];
  private final int[] touched = new int[3 * MOST_MOVES];
  private final boolean dense;
  private int moveCount;
  private int keeps;

  /** One bit for each place of the order, shifted by one so that rank -1 has a harmless bit. */
  private final long[] stale;

  private final int[] changedOps;
  private final long[] oldEnds;
  private final long[] oldDelays;
  private int changeCount;
  private long keptPinDelay;
  private long keptTardiness;

  public IncrementalEvaluator(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    sequences = timetable.sequences;
    end = timetable.end;
    dense = shop.isPlain && shop.size <= DENSE_SIZE;
    delays = new long[shop.size];
    stale = new long[shop.size / Long.SIZE + 1];
    changedOps = new int[shop.size];
    oldEnds = new long[shop.size];
    oldDelays = new long[shop.size];
  }

  /** Starts from what the timetable holds now. */
  public void reset() {
    keeps = 0;
    Cost cost = timetable.cost();
    pinDelay = cost.pinDelay();
    tardiness = cost.tardiness();
    for (int op : shop.pinnedOperations) {
      delays[op] = timetable.pinDelay(op);
    }
    keep();
  }

  /** Adds a move; false if it is none, is one too many, or would close a cycle. */
  public boolean move(int op, int behind) {
    int origin = sequences.before[op];
    int follower = sequences.after[op];
    if (behind == op
        || behind == origin
        || moveCount == MOST_MOVES
        || !sequences.move(op, behind)) {
      return false;
    }
    touched[3 * moveCount] = op;
    touched[3 * moveCount + 1] = follower;
    touched[3 * moveCount + 2] = sequences.after[op];
    movedOps[moveCount] = op;
    origins[moveCount++] = origin;
    return true;
  }

  public boolean missesPin(int op) {
    return delays[op] > 0;
  }

  public boolean isEmpty() {
    return moveCount == 0;
  }

  /** Brings the ends and the costs up to date, and returns how many operations that took. */
  public int retime() {
    int timed = dense ? retimeAll() : retimeChanges();
    assert isExact() : "cost after moving " + movedOps[0];
    return timed;
  }

  private int retimeAll() {
    int from = shop.size;
    for (int i = 0; i < 3 * moveCount; i++) {
      from = touched[i] < shop.size ? Math.min(from, sequences.rank[touched[i]]) : from;
    }
    System.arraycopy(end, 0, oldEnds, 0, shop.size);
    timetable.retime(from, shop.size);
    tardiness = timetable.tardiness();
    return (shop.size - from) / 4;
  }

  private int retimeChanges() {
    for (int i = 0; i < 3 * moveCount; i++) {
      markStale(touched[i]);
    }
    int timed = 0;
    for (int word = 0; word < stale.length; word++) {
      while (stale[word] != 0) {
        int place = word * Long.SIZE + Long.numberOfTrailingZeros(stale[word]) - 1;
        stale[word] &= stale[word] - 1;
        if (place >= 0) {
          refresh(sequences.order[place]);
          timed++;
        }
      }
    }
    return timed;
  }

  private void refresh(int op) {
    long old = end[op];
    long fresh = timetable.freshEnd(op);
    if (fresh == old && !shop.pinned[op]) {
      return;
    }
    changedOps[changeCount] = op;
    oldEnds[changeCount] = old;
    if (shop.pinned[op]) {
      oldDelays[changeCount] = delays[op];
      pinDelay -= delays[op];
      delays[op] = timetable.pinDelay(op);
      pinDelay += delays[op];
    }
    changeCount++;
    end[op] = fresh;
    markStale(sequences.after[op]);
    int next = shop.routes.next[op];
    markStale(next);
    if (next == shop.none) {
      tardiness += shop.tardinessCost(op, fresh) - shop.tardinessCost(op, old);
      for (int follower : shop.routes.awaiting[op]) {
        markStale(follower);
      }
    }
  }

  private void markStale(int node) {
    int bit = sequences.rank[node] + 1;
    stale[bit >>> 6] |= 1L << bit;
  }

  public void keep() {
    if (dense && keeps++ % KEEPS_PER_SORT == 0) {
      sequences.sortBy(end, 0, shop.size);
    }
    keptPinDelay = pinDelay;
    keptTardiness = tardiness;
    moveCount = 0;
    changeCount = 0;
  }

  public void undo() {
    if (dense) {
      System.arraycopy(oldEnds, 0, end, 0, shop.size);
    }
    while (moveCount > 0) {
      moveCount--;
      sequences.move(movedOps[moveCount], origins[moveCount]);
    }
    while (changeCount > 0) {
      int op = changedOps[--changeCount];
      end[op] = oldEnds[changeCount];
      if (shop.pinned[op]) {
        delays[op] = oldDelays[changeCount];
      }
    }
    pinDelay = keptPinDelay;
    tardiness = keptTardiness;
    assert isExact() : "cost after undoing " + movedOps[0];
  }

  private boolean isExact() {
    Cost cost = timetable.cost();
    boolean capped = cost.tardiness() == Cost.MOST || keptTardiness >= Cost.MOST;
    return timetable.isConsistent(0, shop.size)
        && cost.pinDelay() == pinDelay
        && (capped || cost.tardiness() == tardiness);
  }
}
