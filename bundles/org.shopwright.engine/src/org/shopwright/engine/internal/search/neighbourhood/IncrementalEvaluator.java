package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.support.StalePlaces;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;

/** The exact cost of the moves on trial, from retiming only what they change. */
public final class IncrementalEvaluator {
  /** In a plain shop up to this size, retiming all that follows beats tracking what changes. */
  private static final int DENSE_SIZE = 1000;

  /** Such retiming is faster in an order sorted by time, which moves disturb only slowly. */
  private static final int KEEPS_PER_SORT = 32;

  /** The moves on trial. */
  public final MoveLog log;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final long[] end;
  private final long[] delays;
  private final boolean dense;
  private int keeps;
  private long pinDelay;
  private long tardiness;

  private final StalePlaces stale;

  private final int[] changedOps;
  private final long[] oldEnds;
  private final long[] oldDelays;
  private int changeCount;
  private long keptPinDelay;
  private long keptTardiness;

  /** Makes an evaluator for a timetable, to be reset before use. */
  public IncrementalEvaluator(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    sequences = timetable.sequences;
    end = timetable.end;
    log = new MoveLog(timetable);
    dense = shop.isPlain && shop.size <= DENSE_SIZE;
    delays = new long[shop.size];
    stale = new StalePlaces(shop.size);
    changedOps = new int[shop.size];
    oldEnds = new long[shop.size];
    oldDelays = new long[shop.size];
  }

  /** Starts from what the timetable holds now, and allows moves among these places of the order. */
  public void reset(int from, int to) {
    keeps = 0;
    Cost cost = timetable.cost();
    pinDelay = cost.pinDelay();
    tardiness = cost.tardiness();
    for (int op : shop.pinnedOperations) {
      delays[op] = timetable.pinDelay(op);
    }
    log.open(from, to);
    keep();
  }

  /** Returns by how much, in all, the pinned operations start too late. */
  public long pinDelay() {
    return pinDelay;
  }

  /** Returns the weighted tardiness. */
  public long tardiness() {
    return tardiness;
  }

  /** Tells whether a pinned operation starts too late. */
  public boolean missesPin(int op) {
    return delays[op] > 0;
  }

  /** Brings the ends and the costs up to date, and returns how many operations that took. */
  public int retime() {
    int timed = dense ? retimeAll() : retimeChanges();
    assert isExact() : "cost after moving " + log.touched[0];
    return timed;
  }

  private int retimeAll() {
    int from = firstTouchedPlace();
    System.arraycopy(end, 0, oldEnds, 0, shop.size);
    timetable.retime(from, shop.size);
    tardiness = timetable.tardiness();
    return (shop.size - from) / 4;
  }

  private int retimeChanges() {
    markTouched();
    int timed = 0;
    for (int place = stale.take(firstTouchedPlace());
        place < shop.size;
        place = stale.take(place)) {
      refresh(sequences.order[place]);
      timed++;
    }
    return timed;
  }

  /**
   * Keeps the moves if they delay no pin and add at most so much weighted tardiness; else undoes
   * them. Returns how many operations it had to time.
   *
   * <p>Once past the moved operations, the rise so far plus the cost of the delays still on their
   * way is about the least that the moves can come to, so it stops as soon as that is too much.
   */
  public int keepIfWithin(double rise, DelayCosts costs) {
    markTouched();
    int lastTouched = stale.last();
    int timed = 0;
    boolean tooCostly = false;
    double onItsWay = 0;
    for (int place = stale.take(firstTouchedPlace());
        place < shop.size;
        place = stale.take(place)) {
      int op = sequences.order[place];
      onItsWay -= costs.takeArrived(op);
      if (!tooCostly) {
        long old = end[op];
        refresh(op);
        onItsWay += costs.passOn(op, old);
        timed++;
        tooCostly =
            (place >= lastTouched & tardiness - keptTardiness + onItsWay > rise)
                | pinDelay > keptPinDelay;
      }
    }
    if (tooCostly || tardiness - keptTardiness > rise) {
      undoChanges();
    } else {
      assert isExact() : "cost after moving " + log.touched[0];
      keep();
    }
    return timed;
  }

  private int firstTouchedPlace() {
    int first = shop.size;
    for (int i = 0; i < log.touchedCount(); i++) {
      int place = sequences.rank[log.touched[i]];
      first = place < 0 ? first : Math.min(first, place);
    }
    return first;
  }

  private void markTouched() {
    stale.begin();
    for (int i = 0; i < log.touchedCount(); i++) {
      markStale(log.touched[i]);
    }
  }

  private void markStale(int node) {
    stale.mark(sequences.rank[node]);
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

  /** Keeps the moves that have been retimed. */
  public void keep() {
    if (dense && keeps++ % KEEPS_PER_SORT == 0) {
      log.keepSorted(end);
    } else {
      log.keep();
    }
    keptPinDelay = pinDelay;
    keptTardiness = tardiness;
    changeCount = 0;
  }

  /** Takes back the moves that have been retimed. */
  public void undo() {
    if (dense) {
      System.arraycopy(oldEnds, 0, end, 0, shop.size);
    }
    undoChanges();
  }

  private void undoChanges() {
    log.undo();
    while (changeCount > 0) {
      int op = changedOps[--changeCount];
      end[op] = oldEnds[changeCount];
      if (shop.pinned[op]) {
        delays[op] = oldDelays[changeCount];
      }
    }
    pinDelay = keptPinDelay;
    tardiness = keptTardiness;
    assert isExact() : "cost after undoing " + log.touched[0];
  }

  private boolean isExact() {
    Cost cost = timetable.cost();
    boolean capped = cost.tardiness() == Cost.MOST || keptTardiness >= Cost.MOST;
    return timetable.isConsistent(0, shop.size)
        && cost.pinDelay() == pinDelay
        && (capped || cost.tardiness() == tardiness);
  }
}
