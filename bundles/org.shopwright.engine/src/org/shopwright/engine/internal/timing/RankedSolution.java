package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import org.shopwright.engine.result.Schedule;

/** A solution in any form, which can be compared with those in other forms. */
public interface RankedSolution {
  /** Returns by how much pins and greatest lags are missed in all; then each goal, by rank. */
  long[] costs();

  /** Returns it in the public form. */
  Schedule schedule();

  /** Tells whether it keeps every pin and every greatest lag. */
  default boolean isFeasible() {
    return costs()[0] == 0;
  }

  /** Tells whether it is strictly better. */
  default boolean beats(RankedSolution other) {
    return Arrays.compare(costs(), other.costs()) < 0;
  }
}
