package org.shopwright.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shopwright.engine.internal.bounds.LowerBounds;
import org.shopwright.engine.internal.bounds.Reach;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.paper.SequenceList;
import org.shopwright.engine.internal.search.Assignment;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.search.Search;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation;

/** One call of the scheduler: diagnose, start, improve, judge. */
final class Run {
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

  Run(Problem problem, Settings settings, Progress progress) {
    this.problem = problem;
    this.settings = settings;
    this.progress = progress;
  }

  Result result() {
    List<Violation> diagnosis = Diagnosis.of(problem);
    if (diagnosis.stream().anyMatch(Run::leavesNothingToDraw)) {
      return Outcome.invalid(Optional.empty(), diagnosis);
    }
    Shop shop = new Shop(problem);
    Reach reach = new Reach(shop);
    Cost bound = LowerBounds.of(shop, reach);
    Judge judge = new Judge(shop, bound, diagnosis);
    if (diagnosis.stream().anyMatch(Violation::isError)) {
      return judge.resultOf(Search.dispatch(shop, reach));
    }
    Announcer announcer = new Announcer(judge, progress);
    Solution best =
        settings.solver() == Solver.SEARCH
            ? search(shop, reach, bound, announcer)
            : sequenceList(shop, reach);
    return announcer.resultOf(best);
  }

  private static boolean leavesNothingToDraw(Violation violation) {
    return violation instanceof Violation.Circle
        || violation instanceof Violation.NoWorkingTime
        || violation instanceof Violation.NonstopTooLong
        || violation instanceof Violation.BeyondLimit;
  }

  private Solution search(Shop shop, Reach reach, Cost bound, Announcer announcer) {
    Solution start = Search.dispatch(shop, reach);
    announcer.offer(start);
    if (shop.size <= PAPER_START_OPERATIONS && bound.beats(start.cost, problem.objective())) {
      Solution paper = paper(shop, PAPER_START_WORK);
      if (paper.cost.beats(start.cost, problem.objective())) {
        start = paper;
      }
    }
    return improve(shop, reach, bound, start, announcer::offer, announcer.nanosToJudge());
  }

  /** The paper knows no pins. Where its lists miss one, the search runs just until they are met. */
  private Solution sequenceList(Shop shop, Reach reach) {
    Solution paper = paper(shop, Long.MAX_VALUE);
    if (paper.cost.pinDelay() == 0) {
      return paper;
    }
    return improve(shop, reach, PINS_KEPT, Search.dispatch(shop, reach), any -> {}, 0);
  }

  private Solution paper(Shop shop, long workLimit) {
    int[][] lists =
        SequenceList.solve(shop, () -> progress.isCancelled() || nanosLeft() <= 0, workLimit);
    return Timetable.of(shop, lists).solution();
  }

  private Solution improve(
      Shop shop, Reach reach, Cost goal, Solution start, Consumer<Solution> listener, long spare) {
    Budget budget =
        settings.timeLimit().isPresent()
            ? Budget.timed(nanosLeft() - spare, settings.threads())
            : Budget.fixed(shop, settings.threads());
    Assignment job = new Assignment(shop, reach, goal, progress::isCancelled, listener);
    return Search.improve(job, start, budget, settings.seed());
  }

  private long nanosLeft() {
    Duration limit = settings.timeLimit().orElse(PRACTICALLY_FOR_EVER);
    Duration bounded = limit.compareTo(PRACTICALLY_FOR_EVER) > 0 ? PRACTICALLY_FOR_EVER : limit;
    return bounded.toNanos() - (System.nanoTime() - begin);
  }
}
