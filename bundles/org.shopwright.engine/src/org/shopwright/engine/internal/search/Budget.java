package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;

/** How much searching there is to do: a fixed amount of work, or the time up to a deadline. */
public final class Budget {
  /** Two cores do this in about a second, their warming up included. */
  private static final long FIXED_WORK = WorkCounter.PER_SECOND;

  /** Times the cube of a shop's size, this is all it needs; 43 operations get the whole second. */
  private static final double WORK_PER_CUBE = 12_500;

  /** The search runs as if on this many threads, so that the real number changes nothing. */
  private static final int FIXED_LANES = 4;

  private static final long NO_DEADLINE = Long.MAX_VALUE;

  private final long work;
  private final int threads;
  private final boolean timed;
  private final long nanos;
  private final long begin = System.nanoTime();
  private long planned;

  private Budget(long work, int threads, boolean timed, long nanos) {
    this.work = work;
    this.threads = timed ? threads : Math.min(threads, FIXED_LANES);
    this.timed = timed;
    this.nanos = nanos;
  }

  /** Returns about a second's work; less for a shop so small that it would only repeat itself. */
  public static Budget fixed(CompiledProblem shop, int threads) {
    return ofWork(fixedWork(shop.size), threads);
  }

  /** Returns that work for so many operations. */
  public static long fixedWork(int size) {
    double enough = WORK_PER_CUBE * size * size * Math.max(8, size);
    return (long) Math.min(FIXED_WORK, enough);
  }

  /** Returns an amount of work, in about nanoseconds of one core. */
  public static Budget ofWork(long work, int threads) {
    return new Budget(work, threads, false, NO_DEADLINE);
  }

  /** Returns the time from now on. */
  public static Budget timed(long nanos, int threads) {
    long left = Math.max(0, nanos);
    int cores = Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
    long work = (long) Math.min(Long.MAX_VALUE / 4.0, (double) left * cores);
    return new Budget(work, cores, true, left);
  }

  /**
   * Returns a fixed amount of work within this budget's time. It runs just as it would without a
   * limit while half of the time is left, and is then hurried so as to end by the deadline.
   */
  public Budget fixedPart(long amount) {
    return new Budget(amount, threads, false, nanos == NO_DEADLINE ? nanos : nanosLeft());
  }

  /** Returns a budget of its own, from now on, for a share of this one. */
  public Budget part(double share) {
    return timed ? timed((long) (share * nanosLeft()), threads) : fixedPart((long) (share * work));
  }

  /** Returns the time that is left of this budget. */
  public Budget rest() {
    return timed(nanosLeft(), threads);
  }

  private long nanosLeft() {
    return Math.max(0, nanos - (System.nanoTime() - begin));
  }

  public boolean isTimed() {
    return timed;
  }

  /** Returns the work expected in all. */
  public long work() {
    return work;
  }

  /** Returns how many steps over the whole shop that work comes to, for each operation. */
  double stepsPerOperation(CompiledProblem shop) {
    // Choosing a step takes about as long as timing a hundred operations.
    return work / (shop.workPerOperation() * (shop.size + 100.0)) / shop.size;
  }

  public int threads() {
    return threads;
  }

  /** Returns how many tasks may be under way at once. */
  int lanes() {
    return timed ? threads : FIXED_LANES;
  }

  /** Books work that has been handed out. */
  public void plan(long amount) {
    planned += amount;
  }

  /** Returns the share of the budget that is gone, 1 or more at its end. */
  public double progress() {
    return timed ? shareOfTime() : Math.max((planned + 1) / (work + 1.0), 2 * shareOfTime() - 1);
  }

  public boolean isPastDeadline() {
    return nanos != NO_DEADLINE && shareOfTime() >= 1;
  }

  private double shareOfTime() {
    return (System.nanoTime() - begin + 1) / (nanos + 1.0);
  }
}
