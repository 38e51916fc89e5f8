package org.shopwright.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.shopwright.engine.internal.diagnosis.GoalBounds;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * The general path: a solution is an order in which the steps are placed, with their choices and
 * resources. The fast path, on the relaxed problem, gives it bounds and a first order.
 */
final class ActivityListPath implements SolverPath {
  /** Below this many operations, the annealing of lists needs no help. */
  private static final int FEWEST_GUIDED = 50;

  private final Problem problem;
  private final Problem relaxation;
  private final RunLimits limits;
  private final SolverPath relaxed;
  private final Incumbent dispatched;
  private Map<Goal, Long> bounds;
  private final SerialSearch search;
  private final IncumbentCache<ListSolution> incumbents = new IncumbentCache<>(this::incumbent);

  ActivityListPath(Problem problem, RunLimits limits) {
    this.problem = problem;
    this.limits = limits;
    relaxation = Relaxation.of(problem);
    relaxed = new MachineSequencePath(relaxation, limits);
    dispatched = relaxed.first();
    bounds = GoalBounds.of(problem, dispatched.bounds());
    search = new SerialSearch(problem, limits.settings().seed(), limits::mustStop);
  }

  @Override
  public Incumbent first() {
    return incumbents.of(search.inOrderOf(dispatched.schedule().get()));
  }

  /** Where the paper's order misses a pin or a lag, the search runs just until they are met. */
  @Override
  public Incumbent sequenceList() {
    ListSolution paper = search.inOrderOf(relaxed.sequenceList().schedule().get());
    return incumbents.of(search.improve(paper, Map.of(), nanosLeft(0), any -> {}));
  }

  @Override
  public Incumbent search(Optional<Schedule> given, ProgressPublisher publisher) {
    ListSolution start = search.inOrderOf(dispatched.schedule().get());
    if (given.isPresent()) {
      start = SerialSearch.better(search.like(given.get()), start);
    }
    publisher.offer(incumbents.of(start));
    start = search.orByRules(start);
    // The fixed work comes first in a timed run too, so that more time never gives a worse result.
    start = guided(start, limits.fixedWork());
    Consumer<ListSolution> listener = best -> publisher.offer(incumbents.of(best));
    ListSolution best = search.improve(start, bounds, OptionalLong.empty(), listener);
    if (limits.isTimed() && !search.meets(best, bounds)) {
      best = guided(best, limits.share(2));
      best = search.improve(best, bounds, nanosLeft(publisher.nanosToJudge()), listener);
    }
    return incumbent(best);
  }

  /** The fast path's search is far stronger, and its schedule often needs little mending. */
  private ListSolution guided(ListSolution known, RunLimits allowed) {
    if (problem.operations().size() < FEWEST_GUIDED
        || allowed.mustStop()
        || search.meets(known, bounds)) {
      return known;
    }
    Incumbent guide =
        new MachineSequencePath(relaxation, allowed)
            .search(Optional.empty(), ProgressPublisher.silent());
    Map<Goal, Long> raised = new EnumMap<>(GoalBounds.of(problem, guide.bounds()));
    bounds.forEach((goal, value) -> raised.merge(goal, value, Math::max));
    bounds = raised;
    Schedule schedule = guide.schedule().get();
    ListSolution best = SerialSearch.better(known, search.inOrderOf(schedule));
    boolean sameChoices =
        problem.resources().isEmpty() && relaxation.machines().size() == problem.machines().size();
    return sameChoices ? SerialSearch.better(best, search.like(schedule)) : best;
  }

  @Override
  public Schedule leftShifted(Schedule schedule) {
    return search.like(schedule).schedule();
  }

  @Override
  public Map<Goal, Long> bounds(Budget budget) {
    return GoalBounds.of(problem, relaxed.bounds(budget));
  }

  @Override
  public Map<Goal, Long> boundsWithoutPins() {
    return GoalBounds.of(problem, relaxed.boundsWithoutPins());
  }

  private OptionalLong nanosLeft(long spare) {
    return limits.isTimed() ? OptionalLong.of(limits.nanosLeft() - spare) : OptionalLong.empty();
  }

  private Incumbent incumbent(ListSolution solution) {
    return new Incumbent(solution::schedule, solution.isFeasible(), bounds);
  }
}
