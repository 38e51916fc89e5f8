package org.shopwright.engine;

import org.shopwright.engine.result.Result;

/** Follows and stops a running solver. */
public interface Progress {
  /** Neither listens nor cancels. */
  Progress NONE = new Progress() {};

  /**
   * Receives the first valid schedule at once, and better ones a few times a second at most. It is
   * called on the thread that called the scheduler, and should return quickly.
   */
  default void improved(Result best) {}

  /** Tells the solver to return its best schedule now. It is polled often, from any thread. */
  default boolean isCancelled() {
    return false;
  }
}
