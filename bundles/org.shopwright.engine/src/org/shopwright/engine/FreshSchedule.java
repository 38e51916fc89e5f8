package org.shopwright.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** What the default search makes of a problem without its baseline. It runs once, if at all. */
final class FreshSchedule {
  private final Problem problem;
  private final RunLimits limits;
  private @Nullable Incumbent found;

  FreshSchedule(Problem problem, RunLimits limits) {
    this.problem = problem;
    this.limits = limits.fixedWork(1);
  }

  /** Returns it, unless the search finds no way. */
  Optional<Schedule> get() {
    Incumbent known = found;
    if (known == null) {
      known = SolverPath.of(problem, limits).search(Optional.empty(), ProgressPublisher.silent());
      found = known;
    }
    return known.feasible() ? Optional.of(known.schedule().get()) : Optional.empty();
  }

  /** The same, but only if the search has run. */
  Optional<Schedule> ifMade() {
    return found == null ? Optional.empty() : get();
  }

  /** Returns these bounds, raised by those of the search if it has run. */
  Map<Goal, Long> raise(Map<Goal, Long> bounds) {
    Map<Goal, Long> higher = new EnumMap<>(Goal.class);
    higher.putAll(bounds);
    Incumbent known = found;
    if (known != null) {
      known.bounds().forEach((goal, bound) -> higher.merge(goal, bound, Math::max));
    }
    return higher;
  }
}
