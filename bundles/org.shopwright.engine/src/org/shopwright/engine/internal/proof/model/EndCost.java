package org.shopwright.engine.internal.proof.model;

import org.shopwright.engine.internal.timing.Cost;

/**
 * A cost that grows with a number, such as a step's end.
 *
 * @param free the greatest number that costs nothing
 * @param weight the cost of each unit beyond it
 * @param once whether only the first such unit counts
 */
public record EndCost(long free, long weight, boolean once) {
  public long at(long value) {
    long beyond = Math.max(0, value - free);
    return Math.min(Cost.MOST, weight * (once ? Math.min(1, beyond) : beyond));
  }

  /** Returns the first number that costs at least so much, which is more than nothing. */
  public long firstFor(long cost) {
    long units = (cost - 1) / weight + 1;
    return once && units > 1 ? TimeMap.NEVER : Math.min(TimeMap.NEVER, free + units);
  }
}
