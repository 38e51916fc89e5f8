package org.shopwright.engine.internal.search;

import java.util.function.BooleanSupplier;
import org.shopwright.engine.internal.timing.Shop;

/**
 * Counts one task's work, so that the same budget gives the same result on every machine. A unit is
 * about a nanosecond on a current core.
 */
final class Effort {
  static final long PER_SECOND = 1_000_000_000L;
  private static final long BETWEEN_POLLS = 100_000;

  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll;
  private boolean stopped;

  Effort(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Returns the work of timing one operation. */
  static int perOperation(Shop shop) {
    if (shop.isPlain) {
      return 2;
    }
    return shop.hasCalendars ? 30 : 6;
  }

  void spend(long work) {
    spent += work;
  }

  /** Tells whether somebody said stop. */
  boolean isStopped() {
    stopped = stop.getAsBoolean();
    return stopped;
  }

  long spent() {
    return spent;
  }

  /** Tells whether to go on: less than that has been spent in all, and nobody said stop. */
  boolean isBelow(long total) {
    if (spent >= nextPoll) {
      nextPoll = spent + BETWEEN_POLLS;
      return !isStopped() && spent < total;
    }
    return !stopped && spent < total;
  }
}
