package org.shopwright.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation.OptimizerFailed;

/** An optimizer that knows only the public API. The paper's solver leaves it something to gain. */
class OptimizerTest {
  private static final Settings PAPER = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);

  /** The paper takes the earlier date first, which costs 1 + 9 × 5; the other order costs 7 + 9. */
  private static final long PAPERS_TARDINESS = 46;

  private static final long LEAST_TARDINESS = 16;

  private final Problem problem = twoLateJobs();

  @Test
  void aBetterScheduleAndABoundAreTaken() {
    Result result =
        solve(
            (shop, searched, reporter) -> {
              assertEquals(PAPERS_TARDINESS, tardiness(searched));
              reporter.schedule(heavyJobFirst(shop, 0), false);
              reporter.bound(Goal.TARDINESS, LEAST_TARDINESS - 1);
            });
    assertEquals(LEAST_TARDINESS, tardiness(result));
    assertEquals(LEAST_TARDINESS - 1, result.tardinessLowerBound());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void aBoundOrAProofMakesItOptimalAndIdleTimeIsRemoved() {
    Result proved =
        solve((shop, searched, reporter) -> reporter.schedule(heavyJobFirst(shop, 0), true));
    assertEquals(Status.OPTIMAL, proved.status());
    Result bounded =
        solve(
            (shop, searched, reporter) -> {
              reporter.bound(Goal.TARDINESS, LEAST_TARDINESS);
              reporter.schedule(heavyJobFirst(shop, 3), false);
            });
    assertEquals(Status.OPTIMAL, bounded.status());
  }

  @Test
  void ifItThrowsTheSearchsResultStands() {
    expectFailure(
        "no native library",
        (shop, searched, reporter) -> {
          throw new UnsatisfiedLinkError("no native library");
        });
  }

  @Test
  void anInvalidScheduleAFalseBoundAndAFalseProofAreFailures() {
    int[][] both = {{0, 1}};
    expectFailure(
        "MachineOverlap",
        (shop, searched, reporter) ->
            reporter.schedule(Schedule.of(shop, both, new long[] {0, 0}, new long[] {4, 6}), true));
    expectFailure(
        "below its bound 11", (shop, searched, reporter) -> reporter.bound(Goal.MAKESPAN, 11));
    expectFailure(
        "calls optimal",
        (shop, searched, reporter) -> {
          reporter.schedule(searched.schedule().orElseThrow(), true);
          reporter.schedule(heavyJobFirst(shop, 0), false);
        });
  }

  @Test
  void progressComesOnTheCallingThreadAndCancelStopsIt() {
    Thread caller = Thread.currentThread();
    List<Long> reported = new ArrayList<>();
    AtomicBoolean cancelled = new AtomicBoolean();
    Progress untilReported =
        new Progress() {
          @Override
          public void improved(Result best) {
            assertSame(caller, Thread.currentThread());
            reported.add(tardiness(best));
            cancelled.set(true);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    Optimizer tireless =
        (shop, searched, reporter) -> {
          assertTrue(reporter.timeLeft().isEmpty());
          reporter.schedule(heavyJobFirst(shop, 0), false);
          while (!reporter.shouldStop()) {
            Thread.onSpinWait();
          }
        };
    Result result = Scheduler.solve(problem, PAPER.withOptimizer(tireless), untilReported);
    assertEquals(List.of(LEAST_TARDINESS), reported);
    assertEquals(LEAST_TARDINESS, tardiness(result));
  }

  @Test
  void oneThatIgnoresTheLimitIsLeftBehind() {
    Semaphore testOver = new Semaphore(0);
    Settings limited = Settings.DEFAULT.withTimeLimit(Duration.ZERO);
    Optimizer deaf = (shop, searched, reporter) -> testOver.acquireUninterruptibly();
    assertEquals(
        Status.FEASIBLE,
        Scheduler.solve(problem, limited.withOptimizer(deaf), Progress.NONE).status());
    testOver.release();
  }

  @Test
  void itIsNotAskedAboutAnOptimalResult() {
    AtomicBoolean asked = new AtomicBoolean();
    Settings settings =
        Settings.DEFAULT.withOptimizer((shop, searched, reporter) -> asked.set(true));
    assertEquals(
        Status.OPTIMAL,
        Scheduler.solve(Problem.builder().build(), settings, Progress.NONE).status());
    assertFalse(asked.get());
  }

  private void expectFailure(String reason, Optimizer optimizer) {
    Result result = solve(optimizer);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(PAPERS_TARDINESS, tardiness(result));
    assertEquals(10, result.lowerBound());
    OptimizerFailed failure =
        assertInstanceOf(
            OptimizerFailed.class, result.violations().get(result.violations().size() - 1));
    assertTrue(failure.reason().contains(reason), failure.reason());
  }

  private Result solve(Optimizer optimizer) {
    return Scheduler.solve(problem, PAPER.withOptimizer(optimizer), Progress.NONE);
  }

  private static long tardiness(Result result) {
    return result.schedule().orElseThrow().weightedTardiness();
  }

  private static Schedule heavyJobFirst(Problem shop, long idle) {
    return Schedule.of(
        shop, new int[][] {{1, 0}}, new long[] {6 + idle, 0}, new long[] {10 + idle, 6});
  }

  private static Problem twoLateJobs() {
    ProblemBuilder shop = Problem.builder();
    int machine = shop.machine("M");
    shop.job("Light").due(3).step(machine, 4);
    shop.job("Heavy").due(5).weight(9).step(machine, 6);
    return shop.build();
  }
}
