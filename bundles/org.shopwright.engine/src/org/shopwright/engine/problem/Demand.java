package org.shopwright.engine.problem;

import java.util.List;
import java.util.OptionalLong;

/**
 * Units of resources that a step needs. The scheduler picks a candidate for each unit, the same
 * throughout the step. One candidate may give several units, if it has them.
 *
 * @param candidates indexes in {@link Problem#resources()}; they are kept sorted, each once
 * @param count how many units are needed, from 1 to 10,000
 * @param first the work, from the step's start, for which they are needed; empty for all of it
 */
public record Demand(List<Integer> candidates, int count, OptionalLong first) {
  /** A schedule lists every unit that a step got. */
  private static final int MAX_COUNT = 10_000;

  /** Refuses a demand without candidates, units or time. */
  public Demand {
    candidates = candidates.stream().distinct().sorted().toList();
    RangeChecks.positive(
        "The number of a demand's candidates", candidates.size(), Integer.MAX_VALUE);
    RangeChecks.positive("A demand's count", count, MAX_COUNT);
    first.ifPresent(work -> RangeChecks.positive("A demand's time", work, RangeChecks.MAX_TIME));
  }
}
