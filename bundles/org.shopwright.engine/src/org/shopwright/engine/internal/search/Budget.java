package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;

/** How much searching there is to do: a fixed amount of work, or the time up to a deadline. */
public final class Budget {
  /** Two cores do this in about a second, their warming up included. */
  private static final long FIXED_WORK = WorkCounter.PER_SECOND;

  /** A shop of about 40 operations gets all of it. */
  private static final double WORK_PER_CUBE = 12_500;

  /** The search runs as if on this many threads, so that the real number changes nothing. */
  private static final int FIXED_LANES = 4;

  private final long work;
  private final int threads;
  private final long begin;
  private final long nanos;
  private long planned;

  private Budget(long work, int threads, long nanos) {
    this.work = work;
    this.threads = threads;
    this.nanos = nanos;
    begin = System.nanoTime();
  }

  /** Returns about a second's work; less for a shop so small that it would only repeat itself. */
  public static Budget fixed(CompiledProblem shop, int threads) {
    double enough = WORK_PER_CUBE * shop.size * shop.size * Math.max(8, shop.size);
    return ofWork((long) Math.min(FIXED_WORK, enough), threads);
  }

  /** Returns an amount of work, in about nanoseconds of one core. */
  public static Budget ofWork(long work, int threads) {
    return new Budget(work, Math.min(threads, FIXED_LANES), -1);
  }

  /** Returns the time from now on. */
  public static Budget timed(long nanos, int threads) {
    long left = Math.max(0, nanos);
    int cores = Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
    return new Budget((long) Math.min(Long.MAX_VALUE / 4.0, (double) left * cores), cores, left);
  }

  boolean isTimed() {
    return nanos >= 0;
  }

  /** Returns the work expected in all. */
  long work() {
    return work;
  }

  /** Returns how many steps over the whole shop that work comes to, for each operation. */
  double stepsPerOperation(CompiledProblem shop) {
    return work / (shop.workPerOperation() * (shop.size + 100.0)) / shop.size;
  }

  int threads() {
    return threads;
  }

  /** Returns how many tasks may be under way at once. */
  int lanes() {
    return isTimed() ? threads : FIXED_LANES;
  }

  /** Books work that has been handed out. */
  void plan(long amount) {
    planned += amount;
  }

  /** Returns the share of the budget that is gone, 1 or more at its end. */
  double progress() {
    double used = isTimed() ? System.nanoTime() - begin : planned;
    return (used + 1) / ((isTimed() ? nanos : work) + 1.0);
  }

  boolean isPastDeadline() {
    return isTimed() && progress() >= 1;
  }
}
