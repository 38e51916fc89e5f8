package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.timing.CompiledProblem;

/**
 * A cost on steps that end later than a baseline has them. Where several chains of delay together
 * make a job late, the job's own cost shows nothing until all are mended; this shows each.
 *
 * @param weight the cost of one step ending a unit later
 * @param plannedEnd each step's end in the baseline; nobody changes it
 */
record Drift(double weight, long[] plannedEnd) {
  static final Drift NONE = new Drift(0, new long[0]);

  /** A delay to all steps counts this share of a delay to all jobs, if those were all late. */
  private static final double SHARE = 0.75;

  static Drift of(UnitShop shop, BaselineMatch match) {
    double weights = Arrays.stream(shop.lasts).mapToDouble(op -> shop.weight[op]).sum();
    long[] ends =
        IntStream.range(0, shop.size)
            .mapToLong(op -> match.known[op] ? match.step(op).end() : CompiledProblem.NO_DUE)
            .toArray();
    return new Drift(SHARE * weights / shop.size, ends);
  }

  Drift times(double factor) {
    return new Drift(factor * weight, plannedEnd);
  }

  /** Returns what it adds that a step's end moves. */
  double rise(int op, long from, long to) {
    return weight == 0
        ? 0
        : weight * (Math.max(to, plannedEnd[op]) - Math.max(from, plannedEnd[op]));
  }

  /** Returns what each further unit of time adds. */
  double slope(int op, long end) {
    return weight > 0 && end > plannedEnd[op] ? weight : 0;
  }
}
