package org.shopwright.engine;

import java.util.Map;
import java.util.function.Supplier;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/** The lower bounds that are known while a baseline is mended, and its solutions with them. */
final class RepairBounds {
  /** The share of the fixed work that goes to the bounds. */
  private static final double SHARE = 0.15;

  private final SolverPath path;
  private final RunLimits limits;
  private final long work;
  private Map<Goal, Long> bounds;

  RepairBounds(SolverPath path, RunLimits limits, int size) {
    this.path = path;
    this.limits = limits;
    work = (long) (SHARE * limits.work(size));
    bounds = path.bounds();
  }

  Map<Goal, Long> get() {
    return bounds;
  }

  /** Works on them, unless the paper's algorithm has been asked for. */
  void raise() {
    if (limits.settings().solver() == Solver.SEARCH) {
      raiseTo(path.bounds(limits.budget(work)));
    }
  }

  /** Takes over each of these that is higher. */
  void raiseTo(Map<Goal, Long> others) {
    bounds = SolverResult.higherOf(bounds, others);
  }

  Incumbent with(Schedule valid) {
    return withValid(() -> valid);
  }

  Incumbent with(RankedSolution solution) {
    return new Incumbent(solution::schedule, solution.isFeasible(), bounds);
  }

  Incumbent withValid(Supplier<Schedule> valid) {
    return new Incumbent(valid, true, bounds);
  }
}
