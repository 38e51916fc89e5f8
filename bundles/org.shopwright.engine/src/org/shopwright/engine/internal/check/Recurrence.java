package org.shopwright.engine.internal.check;

import java.math.BigInteger;
import java.util.List;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/**
 * How some calendars repeat together. What does not happen in one such period never happens later.
 *
 * @param from the end of their last deviation
 * @param period the least common multiple of their periods, or the largest time
 */
public record Recurrence(long from, long period) {
  /** Returns the recurrence of these calendars. */
  public static Recurrence of(List<WorkingTime> calendars) {
    long from = 0;
    BigInteger period = BigInteger.ONE;
    for (WorkingTime calendar : calendars) {
      from = Math.max(from, Stretches.regularFrom(calendar));
      BigInteger own = BigInteger.valueOf(calendar.period());
      period = period.divide(period.gcd(own)).multiply(own);
    }
    return new Recurrence(from, period.min(BigInteger.valueOf(Problem.MAX_TIME)).longValue());
  }

  /** Returns how far a search for a working instant must look when it begins at {@code start}. */
  public long horizon(long start) {
    return Math.max(start, from) + period;
  }
}
