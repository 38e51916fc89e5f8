package org.shopwright.engine.internal.timing;

import org.shopwright.engine.problem.Objective;

/**
 * What a schedule costs.
 *
 * @param pinDelay by how much, in all, pinned operations start too late; 0 in a valid schedule
 * @param tardiness the weighted tardiness
 * @param makespan when the last operation ends
 */
public record Cost(long pinDelay, long tardiness, long makespan) {
  /** Sums of costs stop here instead of overflowing. */
  public static final long MOST = Long.MAX_VALUE / 2;

  /** Returns the sum of two costs, or {@link #MOST}. */
  public static long add(long a, long b) {
    return Math.min(MOST, a + b);
  }

  /** Tells whether this cost is strictly lower. */
  public boolean beats(Cost other, Objective objective) {
    return other.isBeatenBy(pinDelay, tardiness, makespan, objective);
  }

  /** Tells whether a cost with those parts would be strictly lower. */
  public boolean isBeatenBy(long delay, long late, long span, Objective objective) {
    if (delay != pinDelay) {
      return delay < pinDelay;
    }
    boolean tardinessDecides =
        objective == Objective.TARDINESS ? late != tardiness : span == makespan;
    return tardinessDecides ? late < tardiness : span < makespan;
  }
}
