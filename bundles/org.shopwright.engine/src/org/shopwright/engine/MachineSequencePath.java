package org.shopwright.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.bounds.LowerBounds;
import org.shopwright.engine.internal.paper.SequenceList;
import org.shopwright.engine.internal.search.BoundedSolution;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.search.Search;
import org.shopwright.engine.internal.search.SearchContext;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** The fast path: a solution is one sequence of operations for each machine. */
final class MachineSequencePath implements SolverPath {
  /** The paper's algorithm is cheap enough to serve as a start up to this size and this work. */
  private static final int PAPER_START_OPERATIONS = 2_000;

  private static final long PAPER_START_WORK = 1_000_000;

  /** Any cost that keeps the pins meets this bound. */
  private static final Cost PINS_KEPT = new Cost(0, Cost.MOST, Cost.MOST);

  private final RunLimits limits;
  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final Cost bound;
  private final Timetable timetable;
  private final IncumbentCache<Solution> incumbents = new IncumbentCache<>(this::incumbent);

  MachineSequencePath(Problem problem, RunLimits limits) {
    this.limits = limits;
    shop = new CompiledProblem(problem);
    headsAndTails = new HeadsAndTails(shop);
    bound = LowerBounds.of(shop, headsAndTails);
    timetable = new Timetable(shop);
  }

  @Override
  public Incumbent first() {
    return incumbents.of(Dispatch.standard(shop, headsAndTails));
  }

  /** The paper knows no pins. Where its lists miss one, the search runs just until they are met. */
  @Override
  public Incumbent sequenceList() {
    Solution paper = paper(Long.MAX_VALUE);
    if (paper.cost.pinDelay() == 0) {
      return incumbents.of(paper);
    }
    return incumbents.of(
        improve(PINS_KEPT, Dispatch.standard(shop, headsAndTails), any -> {}, 0).solution());
  }

  @Override
  public Incumbent search(Optional<Schedule> given, ProgressPublisher publisher) {
    Solution start = Dispatch.standard(shop, headsAndTails);
    if (given.isPresent()) {
      start = better(timed(given.get()).solution(), start);
    }
    publisher.offer(incumbents.of(start));
    if (shop.size <= PAPER_START_OPERATIONS && bound.beats(start.cost, shop.problem.objective())) {
      start = better(start, paper(PAPER_START_WORK));
    }
    Consumer<Solution> listener = best -> publisher.offer(incumbents.of(best));
    BoundedSolution best = improve(bound, start, listener, publisher.nanosToJudge());
    return best.bound().tardiness() == bound.tardiness()
        ? incumbents.of(best.solution())
        : incumbent(best.solution(), best.bound());
  }

  @Override
  public Schedule leftShifted(Schedule schedule) {
    return timed(schedule).schedule();
  }

  @Override
  public Map<Goal, Long> bounds() {
    return byGoal(bound);
  }

  @Override
  public Map<Goal, Long> bounds(Budget budget) {
    SearchContext context =
        new SearchContext(shop, headsAndTails, bound, limits::isCancelled, any -> {});
    return byGoal(Search.bound(context, Dispatch.standard(shop, headsAndTails), budget));
  }

  @Override
  public Map<Goal, Long> boundsWithoutPins() {
    CompiledProblem free = new CompiledProblem(shop.problem, List.of());
    return byGoal(LowerBounds.of(free, new HeadsAndTails(free)));
  }

  private Solution better(Solution onTie, Solution other) {
    return other.cost.beats(onTie.cost, shop.problem.objective()) ? other : onTie;
  }

  private Timetable timed(Schedule schedule) {
    return Timetable.of(
        shop,
        IntStream.range(0, shop.machineCount).mapToObj(schedule::sequence).toArray(int[][]::new));
  }

  private Solution paper(long workLimit) {
    return Timetable.of(shop, SequenceList.solve(shop, limits::mustStop, workLimit)).solution();
  }

  private BoundedSolution improve(
      Cost goal, Solution start, Consumer<Solution> listener, long spare) {
    Settings settings = limits.settings();
    Budget budget =
        limits.isTimed()
            ? limits.restOfTime(spare)
            : Budget.ofWork(limits.work(shop.size), settings.threads());
    SearchContext context =
        new SearchContext(shop, headsAndTails, goal, limits::isCancelled, listener);
    return Search.improve(context, start, budget, settings.seed());
  }

  private Incumbent incumbent(Solution solution) {
    return incumbent(solution, bound);
  }

  private Incumbent incumbent(Solution solution, Cost least) {
    return new Incumbent(() -> schedule(solution), solution.cost.pinDelay() == 0, byGoal(least));
  }

  private Schedule schedule(Solution solution) {
    timetable.load(solution);
    return timetable.schedule();
  }

  private static Map<Goal, Long> byGoal(Cost cost) {
    return Map.of(Goal.TARDINESS, cost.tardiness(), Goal.MAKESPAN, cost.makespan());
  }
}
