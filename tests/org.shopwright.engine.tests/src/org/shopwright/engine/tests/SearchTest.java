package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.bounds.LowerBounds;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.search.Search;
import org.shopwright.engine.internal.search.SearchContext;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** What the search promises besides good schedules. Its assertions recompute every step here. */
class SearchTest {
  private static final long LITTLE_WORK = 15_000_000;
  private static final Settings FOR_EVER = Settings.DEFAULT.withTimeLimit(Duration.ofDays(1));

  @Test
  void theAssertionModeIsOn() {
    assertTrue(Search.class.desiredAssertionStatus());
  }

  @Test
  void itStopsAtTheBoundHoweverLongItMayRun() {
    Result result = Scheduler.solve(PaperExamples.second(), FOR_EVER, Progress.NONE);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(33, result.schedule().orElseThrow().makespan());
    assertEquals(33, result.lowerBound());
  }

  /** The sizes take the population, one region and several regions. */
  @ParameterizedTest
  @ValueSource(ints = {10, 40, 160})
  void aClassicShopImprovesAlikeOnAnyNumberOfThreads(int jobs) {
    CompiledProblem shop = new CompiledProblem(classic(jobs, jobs == 160 ? 40 : 10));
    Solution start = poorStart(shop);
    Solution alone = improve(shop, start, 1);
    assertTrue(alone.cost.makespan() < start.cost.makespan());
    assertArrayEquals(alone.end, improve(shop, start, 3).end);
    assertEquals(List.of(), errors(Scheduler.check(scheduleOf(shop, alone))));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 400, 3200})
  void anyMixOfFeaturesGivesTheSameOnAnyNumberOfThreadsAndNeverGetsWorse(int operations) {
    Seeds.forEach(
        operations < 1000 ? 6 : 2,
        seed -> {
          Schedule witness = new RandomShop(seed, operations).witness();
          CompiledProblem shop = new CompiledProblem(witness.problem());
          int[][] lists =
              IntStream.range(0, shop.machineCount)
                  .mapToObj(witness::sequence)
                  .toArray(int[][]::new);
          Solution start = Timetable.of(shop, lists).solution();
          Solution alone = improve(shop, start, 1);
          assertFalse(start.cost.beats(alone.cost, shop.problem.objective()));
          assertArrayEquals(alone.end, improve(shop, start, 3).end);
          assertEquals(List.of(), errors(Scheduler.check(scheduleOf(shop, alone))));
        });
  }

  @Test
  void itNeverReturnsWorseThanThePapersAlgorithm() {
    Problem problem = classic(6, 5);
    Settings paper = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);
    assertTrue(
        makespan(Scheduler.solve(problem))
            <= makespan(Scheduler.solve(problem, paper, Progress.NONE)));
  }

  @Test
  void cancellingKeepsTheBestAndReportsOnlyGetBetter() {
    List<Result> reports = new CopyOnWriteArrayList<>();
    Thread caller = Thread.currentThread();
    Progress untilImproved =
        new Progress() {
          @Override
          public void improved(Result best) {
            assertSame(caller, Thread.currentThread());
            reports.add(best);
          }

          @Override
          public boolean isCancelled() {
            return reports.size() > 1;
          }
        };
    Result result = Scheduler.solve(classic(15, 15), FOR_EVER, untilImproved);
    assertTrue(makespan(reports.get(1)) < makespan(reports.get(0)));
    assertTrue(makespan(result) <= makespan(reports.get(1)));
  }

  @Test
  void aSearchByTheClockPassesThroughTheDefaultRunsSchedule() {
    Seeds.forEach(
        40,
        seed -> {
          CompiledProblem shop = new CompiledProblem(new RandomShop(seed, 12).problem());
          HeadsAndTails alone = new HeadsAndTails(shop);
          Cost bound = LowerBounds.of(shop, alone);
          Solution start = Dispatch.standard(shop, alone);
          SearchContext deaf = new SearchContext(shop, alone, bound, () -> false, any -> {});
          Solution fixed = Search.improve(deaf, start, Budget.fixed(shop, 1), seed).solution();
          AtomicReference<Solution> latest = new AtomicReference<>(start);
          BooleanSupplier asGood =
              () -> !fixed.cost.beats(latest.get().cost, shop.problem.objective());
          SearchContext watching = new SearchContext(shop, alone, bound, asGood, latest::set);
          Search.improve(watching, start, Budget.timed(Duration.ofDays(1).toNanos(), 1), seed);
          assertArrayEquals(fixed.end, latest.get().end);
        });
  }

  @Test
  void noTimeAtAllStillGivesASchedule() {
    Settings none = Settings.DEFAULT.withTimeLimit(Duration.ZERO);
    assertEquals(Status.FEASIBLE, Scheduler.solve(classic(15, 15), none, Progress.NONE).status());
  }

  @Test
  void aFullPlanIsComparedWithTheShopWithoutIt() {
    ProblemBuilder shop = withMachines(1);
    job(shop, "A", 0, 3);
    Result result = Scheduler.solve(shop.pin(Pin.at(0, 5)).build());
    assertEquals(8, makespan(result));
    assertEquals(3, result.lowerBound());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void aScheduleThatMustEndPastTheLimitIsRefused() {
    ProblemBuilder shop = withMachines(1);
    shop.job("A").step(0, Problem.MAX_TIME);
    shop.job("B").step(0, Problem.MAX_TIME);
    Result result = Scheduler.solve(shop.build());
    assertEquals(Status.INVALID, result.status());
    assertTrue(result.violations().stream().anyMatch(Violation.BeyondLimit.class::isInstance));
  }

  @Test
  void anEmptyShopIsOptimal() {
    assertEquals(Status.OPTIMAL, Scheduler.solve(Problem.builder().build()).status());
  }

  private static Solution improve(CompiledProblem shop, Solution start, int threads) {
    HeadsAndTails headsAndTails = new HeadsAndTails(shop);
    SearchContext job =
        new SearchContext(
            shop, headsAndTails, LowerBounds.of(shop, headsAndTails), () -> false, any -> {});
    return Search.improve(job, start, Budget.ofWork(LITTLE_WORK, threads), 7).solution();
  }

  private static Solution poorStart(CompiledProblem shop) {
    Timetable timetable = new Timetable(shop);
    int[] machines =
        IntStream.range(0, shop.size).map(op -> shop.options[op][0].machine()).toArray();
    timetable.load(shop.routes.anyOrder(), machines);
    return timetable.solution();
  }

  private static Schedule scheduleOf(CompiledProblem shop, Solution solution) {
    Timetable timetable = new Timetable(shop);
    timetable.load(solution);
    return timetable.schedule();
  }

  private static long makespan(Result result) {
    return result.schedule().orElseThrow().makespan();
  }

  private static Problem classic(int jobs, int machines) {
    Random random = new Random(jobs);
    ProblemBuilder shop = withMachines(machines);
    List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    for (int i = 0; i < jobs; i++) {
      Collections.shuffle(route, random);
      JobBuilder job = shop.job("J" + i);
      route.forEach(machine -> job.step(machine, 1 + random.nextInt(99)));
    }
    return shop.build();
  }
}
