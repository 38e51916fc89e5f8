package org.shopwright.ide.advice;

import org.shopwright.engine.Progress;

/** Follows and stops the search for advice or for a promise. Any thread may call it. */
public interface AdviceProgress extends Progress {
  /** Neither listens nor cancels. */
  AdviceProgress SILENT = new AdviceProgress() {};

  /** Tells what is being tried, and about what share of all the work is done. */
  default void working(String task, double done) {}
}
