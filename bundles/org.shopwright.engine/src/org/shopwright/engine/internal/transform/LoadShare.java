package org.shopwright.engine.internal.transform;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Deals the time of a load out to its steps, for bounds. */
public final class LoadShare {
  private LoadShare() {}

  /**
   * Returns a step's part of some work on a machine. The parts of any load add up to its longest at
   * most.
   */
  public static long of(Problem problem, Operation step, int machine, long work) {
    OptionalLong batch = problem.machines().get(machine).batch();
    if (batch.isEmpty()) {
      return work;
    }
    return step.isRunning()
        ? 0
        : BigInteger.valueOf(work)
            .multiply(BigInteger.valueOf(Math.min(step.pieces(), batch.getAsLong())))
            .divide(BigInteger.valueOf(batch.getAsLong()))
            .longValue();
  }
}
