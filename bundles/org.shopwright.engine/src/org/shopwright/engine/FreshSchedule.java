package org.shopwright.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** What the default search makes of a problem without its baseline. It runs once, if at all. */
final class FreshSchedule {
  private final Problem problem;
  private final RunLimits limits;
  private final RepairBounds bounds;
  private @Nullable Incumbent found;

  FreshSchedule(Problem problem, RunLimits limits, RepairBounds bounds) {
    this.bounds = bounds;
    this.problem = problem;
    this.limits = limits.fixedWork(1);
  }

  /** Returns it, unless the search finds no way. */
  Optional<Schedule> get() {
    Incumbent known = found;
    if (known == null) {
      known = SolverPath.of(problem, limits).search(Optional.empty(), ProgressPublisher.silent());
      found = known;
      bounds.raiseTo(known.bounds());
    }
    return known.feasible() ? Optional.of(known.schedule().get()) : Optional.empty();
  }

  /** The same, but only if the search has run. */
  Optional<Schedule> ifMade() {
    return found == null ? Optional.empty() : get();
  }
}
