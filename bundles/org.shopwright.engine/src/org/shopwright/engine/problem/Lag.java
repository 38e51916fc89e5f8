package org.shopwright.engine.problem;

import java.util.OptionalLong;

/**
 * Limits on the elapsed time from the end of a step to the start of a later step of its job.
 *
 * @param ahead how many steps later that one is; 1 is the next
 * @param least the least time
 * @param greatest the greatest time, if there is one
 */
public record Lag(int ahead, long least, OptionalLong greatest) {
  /** Refuses numbers out of range. Limits that contradict each other are left to the diagnosis. */
  public Lag {
    RangeChecks.positive("The number of steps in a lag", ahead, Integer.MAX_VALUE);
    RangeChecks.time("A least lag", least);
    greatest.ifPresent(time -> RangeChecks.time("A greatest lag", time));
  }

  /** Returns the lag that keeps the limits of both. */
  Lag and(Lag other) {
    boolean tighter = other.greatest.orElse(Long.MAX_VALUE) < greatest.orElse(Long.MAX_VALUE);
    return new Lag(ahead, Math.max(least, other.least), tighter ? other.greatest : greatest);
  }
}
