package org.shopwright.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.explain.Explainer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** The one implementation of {@link Result}. */
final class SolverResult implements Result {
  private final Status status;
  private final Optional<Schedule> schedule;
  private final Map<Goal, Long> bounds;
  private final Map<Goal, Long> boundsInRank;
  private final List<Violation> violations;
  private @Nullable Explanation explanation;

  private SolverResult(
      Status status, Optional<Schedule> schedule, Map<Goal, Long> bounds, List<Violation> found) {
    this(status, schedule, bounds, Map.of(), found);
  }

  private SolverResult(
      Status status,
      Optional<Schedule> schedule,
      Map<Goal, Long> bounds,
      Map<Goal, Long> boundsInRank,
      List<Violation> found) {
    this.boundsInRank = Map.copyOf(boundsInRank);
    this.status = status;
    this.schedule = schedule;
    this.bounds = Map.copyOf(bounds);
    this.violations = List.copyOf(found);
  }

  static SolverResult valid(Schedule schedule, Map<Goal, Long> bounds, List<Violation> warnings) {
    boolean proved =
        schedule.problem().goals().stream()
            .allMatch(goal -> schedule.value(goal) == bounds.getOrDefault(goal, 0L));
    return new SolverResult(
        proved ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(schedule), bounds, warnings);
  }

  static SolverResult invalid(Optional<Schedule> sketch, List<Violation> violations) {
    return new SolverResult(Status.INVALID, sketch, Map.of(), violations);
  }

  /** Returns this result, known to be the best although its bounds do not show that. */
  SolverResult provedOptimal() {
    return new SolverResult(Status.OPTIMAL, schedule, bounds, violations);
  }

  /** Returns this result with conflicts in the place of the rules that no way was found to keep. */
  SolverResult provedImpossible(List<RulesConflict> conflicts) {
    List<Violation> all = new ArrayList<>(violations);
    all.removeIf(Violation::isError);
    all.addAll(conflicts);
    return invalid(schedule, all);
  }

  /** Tells whether it is proved optimal, or impossible by a conflict. */
  boolean isSettled() {
    return status == Status.OPTIMAL
        || violations.stream().anyMatch(RulesConflict.class::isInstance);
  }

  Map<Goal, Long> bounds() {
    return bounds;
  }

  /** Returns this result with any of these bounds that is higher than its own. */
  SolverResult withBounds(Map<Goal, Long> others) {
    if (status == Status.INVALID || others.isEmpty()) {
      return this;
    }
    SolverResult raised = valid(schedule.orElseThrow(), higherOf(bounds, others), violations);
    return status == Status.OPTIMAL ? raised.provedOptimal() : raised;
  }

  /** Returns the higher bound for each goal. */
  static Map<Goal, Long> higherOf(Map<Goal, Long> some, Map<Goal, Long> others) {
    Map<Goal, Long> higher = new EnumMap<>(Goal.class);
    higher.putAll(some);
    others.forEach((goal, bound) -> higher.merge(goal, bound, Math::max));
    return higher;
  }

  SolverResult withWarning(Violation warning) {
    List<Violation> all = new ArrayList<>(violations);
    all.add(warning);
    return new SolverResult(status, schedule, bounds, boundsInRank, all);
  }

  SolverResult withBoundsInRank(Map<Goal, Long> given) {
    return new SolverResult(status, schedule, bounds, given, violations);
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
    return lowerBound(Goal.MAKESPAN);
  }

  @Override
  public long lowerBound(Goal goal) {
    return bounds.getOrDefault(goal, 0L);
  }

  @Override
  public long lowerBoundInRank(Goal goal) {
    return schedule
        .filter(it -> status == Status.OPTIMAL && it.problem().goals().contains(goal))
        .map(it -> it.value(goal))
        .orElse(Math.max(lowerBound(goal), boundsInRank.getOrDefault(goal, 0L)));
  }

  @Override
  public long tardinessLowerBound() {
    return lowerBound(Goal.TARDINESS);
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
      Schedule valid = schedule.orElseThrow();
      known =
          ProofRun.suits(valid.problem())
              ? Explainer.explainExactly(valid)
              : Explainer.explain(valid);
      explanation = known;
    }
    return Optional.of(known);
  }
}
