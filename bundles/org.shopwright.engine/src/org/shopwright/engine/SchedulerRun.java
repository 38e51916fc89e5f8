package org.shopwright.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.bounds.LowerBounds;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.paper.SequenceList;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.search.Search;
import org.shopwright.engine.internal.search.SearchContext;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation;

/** One call of the scheduler: diagnose, start, improve, judge. */
final class SchedulerRun {
  /** The paper's algorithm is cheap enough to serve as a start up to this size and this work. */
  private static final int PAPER_START_OPERATIONS = 2_000;

  private static final long PAPER_START_WORK = 1_000_000;

  /** Any cost that keeps the pins meets this bound. */
  private static final Cost PINS_KEPT = new Cost(0, Cost.MOST, Cost.MOST);

  private static final Duration PRACTICALLY_FOR_EVER = Duration.ofDays(3650);

  private final long begin = System.nanoTime();
  private final Problem problem;
  private final Settings settings;
  private final Progress progress;

  SchedulerRun(Problem problem, Settings settings, Progress progress) {
    this.problem = problem;
    this.settings = settings;
    this.progress = progress;
  }

  Result result() {
    List<Violation> diagnosis = Diagnosis.of(problem);
    if (diagnosis.stream().anyMatch(SchedulerRun::leavesNothingToDraw)) {
      return SolverResult.invalid(Optional.empty(), diagnosis);
    }
    CompiledProblem shop = new CompiledProblem(problem);
    HeadsAndTails headsAndTails = new HeadsAndTails(shop);
    Cost bound = LowerBounds.of(shop, headsAndTails);
    ResultFactory results = new ResultFactory(shop, bound, diagnosis);
    if (diagnosis.stream().anyMatch(Violation::isError)) {
      return results.resultOf(Search.dispatch(shop, headsAndTails));
    }
    ProgressPublisher publisher = new ProgressPublisher(results, progress);
    Solution best =
        settings.solver() == Solver.SEARCH
            ? search(shop, headsAndTails, bound, publisher)
            : sequenceList(shop, headsAndTails);
    return publisher.resultOf(best);
  }

  private static boolean leavesNothingToDraw(Violation violation) {
    return violation instanceof Violation.Circle
        || violation instanceof Violation.NoWorkingTime
        || violation instanceof Violation.NonstopTooLong
        || violation instanceof Violation.BeyondLimit;
  }

  private Solution search(
      CompiledProblem shop, HeadsAndTails headsAndTails, Cost bound, ProgressPublisher publisher) {
    Solution start = Search.dispatch(shop, headsAndTails);
    publisher.offer(start);
    if (shop.size <= PAPER_START_OPERATIONS && bound.beats(start.cost, problem.objective())) {
      Solution paper = paper(shop, PAPER_START_WORK);
      if (paper.cost.beats(start.cost, problem.objective())) {
        start = paper;
      }
    }
    return improve(shop, headsAndTails, bound, start, publisher::offer, publisher.nanosToJudge());
  }

  /** The paper knows no pins. Where its lists miss one, the search runs just until they are met. */
  private Solution sequenceList(CompiledProblem shop, HeadsAndTails headsAndTails) {
    Solution paper = paper(shop, Long.MAX_VALUE);
    if (paper.cost.pinDelay() == 0) {
      return paper;
    }
    return improve(
        shop, headsAndTails, PINS_KEPT, Search.dispatch(shop, headsAndTails), any -> {}, 0);
  }

  private Solution paper(CompiledProblem shop, long workLimit) {
    int[][] lists =
        SequenceList.solve(shop, () -> progress.isCancelled() || nanosLeft() <= 0, workLimit);
    return Timetable.of(shop, lists).solution();
  }

  private Solution improve(
      CompiledProblem shop,
      HeadsAndTails headsAndTails,
      Cost goal,
      Solution start,
      Consumer<Solution> listener,
      long spare) {
    Budget budget =
        settings.timeLimit().isPresent()
            ? Budget.timed(nanosLeft() - spare, settings.threads())
            : Budget.fixed(shop, settings.threads());
    SearchContext job =
        new SearchContext(shop, headsAndTails, goal, progress::isCancelled, listener);
    return Search.improve(job, start, budget, settings.seed());
  }

  private long nanosLeft() {
    Duration limit = settings.timeLimit().orElse(PRACTICALLY_FOR_EVER);
    Duration bounded = limit.compareTo(PRACTICALLY_FOR_EVER) > 0 ? PRACTICALLY_FOR_EVER : limit;
    return bounded.toNanos() - (System.nanoTime() - begin);
  }
}
