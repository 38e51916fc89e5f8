package org.shopwright.engine.internal.check;

import java.util.Comparator;

/**
 * Where and when a plan or a schedule puts one operation.
 *
 * @param operation the operation's index
 * @param machine the machine's index
 * @param start when it starts
 * @param end when it ends
 */
public record Placement(int operation, int machine, long start, long end) {
  /** Earlier first; of two that start together, the one that takes no time comes first. */
  public static final Comparator<Placement> BY_TIME =
      Comparator.comparingLong(Placement::start).thenComparingLong(Placement::end);

  /** Tells whether neither can come first. A step of length 0 collides with one around it. */
  public boolean overlaps(Placement other) {
    return start < other.end && other.start < end;
  }
}
