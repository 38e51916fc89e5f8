package org.shopwright.engine.internal.transform;

import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Tells which of the rules on how work flows a problem uses. */
public final class FlowRules {
  private FlowRules() {}

  /**
   * Tells whether it has loads, lots, deadlines, forbidden changeovers or a wait at a job's end.
   */
  public static boolean any(Problem problem) {
    return reshapeSteps(problem)
        || problem.machines().stream().anyMatch(it -> !it.changeovers().forbidden().isEmpty())
        || problem.jobs().stream()
            .anyMatch(it -> it.deadline().isPresent() || it.last().waitAfter() > 0);
  }

  /** Tells whether it has loads or lots, with which steps overlap that otherwise could not. */
  public static boolean reshapeSteps(Problem problem) {
    return problem.machines().stream().anyMatch(it -> it.batch().isPresent())
        || problem.operations().stream().anyMatch(Operation::overlapsNext)
        || runsSeveralStepsOfAJob(problem);
  }

  static boolean runsSeveralStepsOfAJob(Problem problem) {
    return problem.running().stream().anyMatch(it -> it != problem.jobs().get(it.job()).first());
  }
}
