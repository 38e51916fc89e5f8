package org.shopwright.engine.internal.support;

import java.util.Arrays;
import java.util.stream.IntStream;

/** SplitMix64. The JDK does not promise the same bounded numbers in every release; this does. */
public final class SplitMix64 {
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1024).mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024)).toArray();

  private long state;

  public SplitMix64(long seed) {
    state = seed;
  }

  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns a number from 0 to just below the bound. */
  public int below(int bound) {
    return (int) (((nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  /** Returns a number from 0 to just below 1. */
  public double fraction() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Returns an exponentially distributed number with a mean of 1. */
  public double exponential() {
    return EXPONENTIAL[below(EXPONENTIAL.length)];
  }

  /** Returns a nearly normal number with a mean of 0 and a standard deviation of 1. */
  public double bell() {
    return 2 * (fraction() + fraction() + fraction()) - 3;
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public boolean coin() {
    return nextLong() < 0;
  }

  /** Returns 1, 2, 3 and so on, each half as often as the one before. */
  public int halving() {
    return 1 + Long.numberOfTrailingZeros(nextLong());
  }

  /**
   * Returns one of so many indexes, each with a chance in proportion to its weight.
   *
   * @param runningSums for each index, and for the count, the sum of the weights before it
   */
  public int weighted(double[] runningSums, int count) {
    int found = Arrays.binarySearch(runningSums, 0, count, fraction() * runningSums[count]);
    return found >= 0 ? found : -found - 2;
  }
}
