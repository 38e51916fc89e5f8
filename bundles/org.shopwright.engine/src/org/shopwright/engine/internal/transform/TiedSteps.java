package org.shopwright.engine.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Operation;

/** Finds the steps that greatest lags tie to each other. */
public final class TiedSteps {
  private TiedSteps() {}

  /**
   * Cuts a job wherever no greatest lag passes over the cut. An untied step is a block alone, and
   * so is a running one, which cannot be put off.
   */
  public static List<List<Operation>> blocksOf(Job job) {
    List<Operation> steps = job.operations();
    List<List<Operation>> blocks = new ArrayList<>();
    int first = 0;
    int last = 0;
    for (int step = 0; step < steps.size(); step++) {
      for (Lag lag : steps.get(step).lags()) {
        last =
            lag.greatest().isPresent() && !steps.get(step).isRunning()
                ? Math.max(last, step + lag.ahead())
                : last;
      }
      if (step >= last) {
        blocks.add(steps.subList(first, step + 1));
        first = step + 1;
      }
    }
    return blocks;
  }
}
