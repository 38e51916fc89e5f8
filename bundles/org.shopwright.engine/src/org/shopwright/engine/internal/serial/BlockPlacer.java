package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.serial.SerialShop.Arc;

/**
 * Books a block's steps, each as early as it can go. When one starts too late for a greatest lag,
 * the earlier step is made to end later, and the steps from there on are placed again.
 */
final class BlockPlacer {
  /** Says how a step is to be done, each time that it is placed; null if it cannot be. */
  interface ModeSource {
    @Nullable Mode mode(int op, long ready, long leastEnd);
  }

  /** The earliest start of each step by everything outside its block; the caller sets it. */
  final long[] notBefore;

  private final SerialShop shop;
  private final Bookings bookings;
  private final long[] leastEnds;

  BlockPlacer(SerialShop shop, Bookings bookings) {
    this.shop = shop;
    this.bookings = bookings;
    notBefore = new long[shop.size];
    leastEnds = new long[shop.size];
  }

  /**
   * Books the steps from {@code first} to {@code last}, or none of them.
   *
   * @param quietFrom an instant from which no booking is in their way
   * @param mostPushes how often earlier steps may be pushed before it gives up
   */
  boolean place(int first, int last, ModeSource source, long quietFrom, long mostPushes) {
    Arrays.fill(leastEnds, first, last + 1, 0);
    long quiet = Math.max(quietFrom, shop.regularFrom);
    for (int op = first; op <= last; op++) {
      quiet = Math.max(quiet, notBefore[op]);
    }
    long pushes = 0;
    int op = first;
    while (op <= last) {
      if (!book(op, first, source)) {
        unbook(first, op - 1);
        return false;
      }
      int next = push(op, first);
      // An empty shop repeats itself, so what fails through one period fails for ever.
      if (next < op && (++pushes > mostPushes || bookings.starts[first] > quiet + shop.period)) {
        unbook(first, op);
        return false;
      }
      unbook(next, op);
      op = next;
    }
    return true;
  }

  void unbook(int first, int last) {
    for (int op = last; op >= first; op--) {
      bookings.unbook(op);
    }
  }

  private boolean book(int op, int first, ModeSource source) {
    long ready = notBefore[op];
    for (Arc arc : shop.arcs[op]) {
      if (arc.from() >= first && arc.from() < op) {
        ready = Math.max(ready, bookings.readyBy(arc));
      }
    }
    Mode mode = source.mode(op, ready, leastEnds[op]);
    if (mode != null && bookings.stretchLoadFor(op, mode, ready)) {
      return true;
    }
    if (mode == null || !bookings.fit(op, mode, ready, leastEnds[op])) {
      return false;
    }
    bookings.bookFitted(op, mode, ready);
    return true;
  }

  /** Raises the ends that a step's start leaves too far behind, and returns where to go on. */
  private int push(int op, int first) {
    int next = op + 1;
    for (Arc arc : shop.arcs[op]) {
      long leastEnd = bookings.starts[op] - arc.greatest();
      if (arc.from() >= first && bookings.ends[arc.from()] < leastEnd) {
        leastEnds[arc.from()] = leastEnd;
        next = Math.min(next, arc.from());
      }
    }
    return next;
  }
}
