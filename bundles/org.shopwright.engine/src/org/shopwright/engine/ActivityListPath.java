package org.shopwright.engine;

import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.diagnosis.GoalBounds;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * The general path: a solution is an order in which the steps are placed, with their choices and
 * resources. The fast path, on the relaxed problem, gives it bounds and a first order.
 */
final class ActivityListPath implements SolverPath {
  private final Problem problem;

  private final RunLimits limits;
  private final SolverPath relaxed;
  private final Incumbent dispatched;
  private final Map<Goal, Long> bounds;
  private final SerialSearch search;

  ActivityListPath(Problem problem, RunLimits limits) {
    this.problem = problem;
    this.limits = limits;
    relaxed = new MachineSequencePath(Relaxation.of(problem), limits);
    dispatched = relaxed.first();
    bounds = GoalBounds.of(problem, dispatched.bounds());
    search = new SerialSearch(problem, limits.settings().seed(), limits::mustStop);
  }

  @Override
  public Incumbent first() {
    return incumbent(search.inOrderOf(dispatched.schedule().get()));
  }

  /** Where the paper's order misses a pin or a lag, the search runs just until they are met. */
  @Override
  public Incumbent sequenceList() {
    ListSolution paper =
        search.inAllowedTurns(search.inOrderOf(relaxed.sequenceList().schedule().get()));
    return paper.isFeasible()
        ? incumbent(paper)
        : new GeneralSearch(problem, search, limits, ProgressPublisher.silent(), bounds, paper)
            .meetPins();
  }

  @Override
  public Incumbent search(Optional<Schedule> given, ProgressPublisher publisher) {
    ListSolution start = search.inOrderOf(dispatched.schedule().get());
    if (given.isPresent()) {
      start = SerialSearch.better(search.like(given.get()), start);
    }
    GeneralSearch general = new GeneralSearch(problem, search, limits, publisher, bounds, start);
    given.flatMap(this::inItsSequences).ifPresent(general::offer);
    return general.run();
  }

  @Override
  public Schedule leftShifted(Schedule schedule) {
    return inItsSequences(schedule).orElseGet(() -> search.like(schedule)).schedule();
  }

  /** A list cannot say how tied steps interlock, so booking them anew would lose much. */
  private Optional<RankedSolution> inItsSequences(Schedule schedule) {
    return TiedSearch.of(problem).flatMap(it -> it.leftShifted(schedule));
  }

  @Override
  public Map<Goal, Long> bounds() {
    return bounds;
  }

  @Override
  public Map<Goal, Long> bounds(Budget budget) {
    return GoalBounds.of(problem, relaxed.bounds(budget));
  }

  @Override
  public Map<Goal, Long> boundsWithoutPins() {
    return GoalBounds.of(problem, relaxed.boundsWithoutPins());
  }

  private Incumbent incumbent(ListSolution solution) {
    return new Incumbent(solution::schedule, solution.isFeasible(), bounds);
  }
}
