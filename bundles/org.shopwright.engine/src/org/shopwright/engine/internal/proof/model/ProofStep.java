package org.shopwright.engine.internal.proof.model;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;

/**
 * An operation with the limits that are in force.
 *
 * @param index its place in the {@link ProofShop}
 * @param operation the operation
 * @param job its job
 * @param modes its ways that those limits leave
 * @param links what it follows
 * @param starts its first and last start
 * @param ends its first and last end
 * @param turn its place among the running steps, or -1
 */
public record ProofStep(
    int index,
    Operation operation,
    Job job,
    List<StepMode> modes,
    List<StepLink> links,
    TimeLimits starts,
    TimeLimits ends,
    int turn) {

  /** The first and the last time that is allowed. */
  public record TimeLimits(long first, long last) {}

  /**
   * A lag from an earlier step, by its place. With {@code lots}, the least lag holds for the first
   * and the last lot. Without a limit, the greatest is {@link TimeMap#NEVER}.
   */
  public record StepLink(int from, long least, long greatest, boolean lots) {}

  public boolean endsJob() {
    return operation == job.last();
  }

  public boolean isRunning() {
    return turn >= 0;
  }

  public boolean canUse(int machine) {
    for (StepMode mode : modes) {
      if (mode.machine() == machine) {
        return true;
      }
    }
    return false;
  }

  public long shortest() {
    long shortest = TimeMap.NEVER;
    for (StepMode mode : modes) {
      shortest = Math.min(shortest, mode.duration());
    }
    return shortest;
  }

  /** Tells whether it may precede a running step on a machine, though it is running itself. */
  public boolean goesOnBefore(ProofStep running) {
    return isRunning() && (turn < running.turn || shortest() == 0 && running.shortest() == 0);
  }

  /** Returns what its job adds to a goal by its end, if the goal is a sum over the jobs. */
  public Optional<EndCost> cost(Goal goal) {
    if (!endsJob()) {
      return Optional.empty();
    }
    long wait = operation.waitAfter();
    long due = job.due().orElse(0) - wait;
    boolean dated = job.due().isPresent();
    return switch (goal) {
      case TARDINESS ->
          dated && job.weight() > 0
              ? Optional.of(new EndCost(due, job.weight(), false))
              : Optional.empty();
      case LATE_JOBS -> dated ? Optional.of(new EndCost(due, 1, true)) : Optional.empty();
      case FLOW_TIME -> Optional.of(new EndCost(job.release() - wait, 1, false));
      case MAKESPAN, CHANGEOVERS -> Optional.empty();
    };
  }
}
