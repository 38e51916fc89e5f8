package org.shopwright.engine;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.explain.Explainer;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** The one implementation of {@link Result}. */
final class SolverResult implements Result {
  private final Status status;
  private final Optional<Schedule> schedule;
  private final Cost bound;
  private final List<Violation> violations;
  private @Nullable Explanation explanation;

  private SolverResult(
      Status status, Optional<Schedule> schedule, Cost bound, List<Violation> found) {
    this.status = status;
    this.schedule = schedule;
    this.bound = bound;
    this.violations = List.copyOf(found);
  }

  static SolverResult valid(Schedule schedule, Cost bound, List<Violation> warnings) {
    boolean proved =
        schedule.makespan() == bound.makespan()
            && schedule.weightedTardiness() == bound.tardiness();
    return new SolverResult(
        proved ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(schedule), bound, warnings);
  }

  static SolverResult invalid(Optional<Schedule> sketch, List<Violation> violations) {
    return new SolverResult(Status.INVALID, sketch, new Cost(0, 0, 0), violations);
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public Optional<Schedule> schedule() {
    return schedule;
  }

  @Override
  public long lowerBound() {
    return bound.makespan();
  }

  @Override
  public long tardinessLowerBound() {
    return bound.tardiness();
  }

  @Override
  public List<Violation> violations() {
    return violations;
  }

  @Override
  public synchronized Optional<Explanation> explanation() {
    if (status == Status.INVALID) {
      return Optional.empty();
    }
    Explanation known = explanation;
    if (known == null) {
      known = Explainer.explain(schedule.orElseThrow());
      explanation = known;
    }
    return Optional.of(known);
  }
}
