package org.shopwright.engine.problem;

/**
 * A number of equal units that work at the same times, such as one shift of a crew.
 *
 * @param units how many there are: at least 1, or {@link #UNLIMITED}
 * @param workingTime when they work
 */
public record Capacity(int units, WorkingTime workingTime) {
  /** More units than any shop can use. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Refuses fewer units than 1. */
  public Capacity {
    RangeChecks.positive("A capacity", units, UNLIMITED);
  }
}
