package org.shopwright.engine.problem;

/**
 * A half-open stretch of time.
 *
 * @param start the first instant inside it
 * @param end the first instant after it
 */
public record Interval(long start, long end) {
  /** Refuses an interval that ends before it starts. */
  public Interval {
    if (end < start) {
      throw new IllegalArgumentException("Interval ends at " + end + ", before " + start);
    }
  }

  /** Returns the time from start to end. */
  public long length() {
    return end - start;
  }
}
