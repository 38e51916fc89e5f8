package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.polls;
import static org.shopwright.engine.tests.Verdicts.approved;
import static org.shopwright.engine.tests.Verdicts.isNoWayFound;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.Stability;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;

/** Now, running steps, set-ups, overtime and baselines on seeded shops, against the ticks. */
class PresentPropertiesTest {
  private static final Settings ONE_THREAD = Settings.DEFAULT.withThreads(1);

  @Test
  void onMachineSequencesTheSearchEqualsBruteForce() {
    Seeds.forEach(
        300,
        seed -> {
          Schedule witness =
              new RandomPlant(seed, 3 + (int) (seed % 2), RandomPlant.GENERAL).witness();
          Problem problem = witness.problem();
          Result result = Scheduler.solve(problem, ONE_THREAD, Progress.NONE);
          Schedule found = approved(result);
          Schedule best =
              TickSearch.best(
                      problem, problem.goals(), Math.max(witness.makespan(), found.makespan()))
                  .orElseThrow();
          assertFalse(best.beats(found));
          assertTrue(result.lowerBound() <= best.makespan());
          assertTrue(result.tardinessLowerBound() <= best.weightedTardiness());
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void withNoEditTheScheduleIsTheBaseline(Solver solver) {
    Seeds.forEach(
        150,
        seed ->
            planned(seed)
                .filter(PresentPropertiesTest::timesTellTheOrder)
                .ifPresent(
                    plan -> {
                      Settings settings =
                          ONE_THREAD.withSolver(solver).withBaseline(Baseline.of(plan));
                      Schedule again =
                          approved(Scheduler.solve(plan.problem(), settings, Progress.NONE));
                      for (int op = 0; op < plan.problem().operations().size(); op++) {
                        assertEquals(plan.start(op), again.start(op));
                        assertEquals(plan.machine(op), again.machine(op));
                      }
                    }));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void aBaselineOfAnyOtherShopStillGivesAValidSchedule(Solver solver) {
    Seeds.forEach(
        150,
        seed ->
            planned(seed)
                .ifPresent(
                    plan -> {
                      Settings settings =
                          ONE_THREAD
                              .withSolver(solver)
                              .withBaseline(Baseline.of(plan))
                              .withFreeze(seed % 3 * 10);
                      Result result = Scheduler.solve(shop(seed + 2), settings, polls(200));
                      if (!isNoWayFound(result)) {
                        approved(result);
                      }
                    }));
  }

  @Test
  void carelessPinsAndLagsAroundABaselineGiveAScheduleOrAnError() {
    Seeds.forEach(
        100,
        seed -> {
          RandomPlant plant = new RandomPlant(seed, 12);
          Settings settings =
              ONE_THREAD.withBaseline(Baseline.of(plant.witness())).withFreeze(seed % 2 * 10);
          Result result = Scheduler.solve(plant.withCarelessRules(), settings, polls(30));
          if (errors(result.violations()).isEmpty()) {
            approved(result);
          }
        });
  }

  @Test
  void frozenStepsKeepTheirMachineAndOrderWhateverCouldBeGained() {
    AtomicInteger improved = new AtomicInteger();
    Seeds.forEach(
        150,
        seed -> {
          Problem problem =
              new RandomPlant(
                      seed,
                      14,
                      RandomPlant.Feature.PINS,
                      RandomPlant.Feature.GREATEST_LAGS,
                      RandomPlant.Feature.DEADLINES,
                      RandomPlant.Feature.FORBIDDEN)
                  .problem();
          Schedule plan =
              approved(
                  Scheduler.solve(
                      problem, ONE_THREAD.withSolver(Solver.SEQUENCE_LIST), Progress.NONE));
          Baseline baseline = Baseline.of(plan).afterEdit();
          Settings settings =
              ONE_THREAD.withBaseline(baseline).withFreeze(8).withStability(Stability.LOW);
          Schedule found =
              approved(
                  Scheduler.solve(
                      problem, seed % 2 == 0 ? settings : settings.startingFrom(plan), polls(100)));
          improved.addAndGet(found.beats(plan) ? 1 : 0);
          assertFalse(plan.beats(found));
          for (int op : Changes.between(baseline, found).changedOperations()) {
            boolean shared =
                problem.machines().get(plan.machine(op)).capacity() > 1
                    && found.machine(op) == plan.machine(op);
            assertTrue(
                plan.start(op) >= problem.now() + 8
                    || shared
                    || found.start(op) >= problem.now() + 8,
                "operation " + op);
          }
        });
    assertTrue(improved.get() > 30, improved + " improved");
  }

  /** A baseline does not record the turns of steps that take no time at one instant. */
  private static boolean timesTellTheOrder(Schedule plan) {
    return IntStream.range(0, plan.problem().operations().size())
        .noneMatch(
            op ->
                plan.previousOnMachine(op) >= 0
                    && plan.start(plan.previousOnMachine(op)) == plan.end(op));
  }

  private static Problem shop(long seed) {
    int size = 6 + (int) (seed % 25);
    return (seed % 2 == 0
            ? new RandomPlant(seed, size)
            : new RandomPlant(seed, size, RandomPlant.GENERAL))
        .problem();
  }

  /** Returns a poor but valid plan. */
  private static Optional<Schedule> planned(long seed) {
    Result result =
        Scheduler.solve(shop(seed), ONE_THREAD.withSolver(Solver.SEQUENCE_LIST), polls(100));
    return isNoWayFound(result) ? Optional.empty() : Optional.of(approved(result));
  }
}
