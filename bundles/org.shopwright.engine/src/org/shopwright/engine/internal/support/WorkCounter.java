package org.shopwright.engine.internal.support;

import java.util.function.BooleanSupplier;

/**
 * Counts one task's work, so that the same budget gives the same result on every machine. A unit is
 * about a nanosecond on a current core.
 */
public final class WorkCounter {
  public static final long PER_SECOND = 1_000_000_000L;

  /** Asking whether to stop reads the clock, so it is done only every tenth of a millisecond. */
  private static final long BETWEEN_POLLS = 100_000;

  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll;
  private boolean stopped;

  public WorkCounter(BooleanSupplier stop) {
    this.stop = stop;
  }

  public void spend(long work) {
    spent += work;
  }

  /** Tells whether somebody said stop. */
  public boolean isStopped() {
    stopped = stop.getAsBoolean();
    return stopped;
  }

  public long spent() {
    return spent;
  }

  /** Tells whether to go on: less than that has been spent in all, and nobody said stop. */
  public boolean isBelow(long total) {
    if (spent >= nextPoll) {
      nextPoll = spent + BETWEEN_POLLS;
      return !isStopped() && spent < total;
    }
    return !stopped && spent < total;
  }
}
