package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.values;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** What the default run proves, and what it says of rules that conflict. */
class ProofRunTest {
  @Test
  void aProofEndsARunThatHasADayToSpare() {
    Settings settings = Settings.DEFAULT.withTimeLimit(Duration.ofDays(1));
    assertEquals(
        Status.OPTIMAL, Scheduler.solve(gates().build(), settings, Progress.NONE).status());
    Result impossible = Scheduler.solve(openPins(withMachines(2)).build(), settings, Progress.NONE);
    assertEquals(3, conflicts(impossible).get(0).rules().size());
  }

  @Test
  void aBaselineHoldsStillAndIsOptimalOnlyIfNoScheduleIsBetter() {
    Schedule best = schedule(gates(), 0, 0, 2, 1, 2, 8, 2, 8, 10, 0, 2, 3, 1, 8, 12, 2, 12, 13);
    Schedule poor = schedule(gates(), 0, 0, 2, 1, 7, 13, 2, 13, 15, 0, 2, 3, 1, 3, 7, 2, 7, 8);
    for (Schedule planned : List.of(best, poor)) {
      Settings held = Settings.DEFAULT.withBaseline(Baseline.of(planned));
      Result result = Scheduler.solve(planned.problem(), held, Progress.NONE);
      assertArrayEquals(values(planned), values(valid(result)));
      assertEquals(planned == best ? Status.OPTIMAL : Status.FEASIBLE, result.status());
      assertEquals(1, result.tardinessLowerBound());
      assertEquals(
          List.of(0, 1), result.explanation().orElseThrow().lateJobs().get(0).conflictingDates());
    }
  }

  @Test
  void aFullPlanIsComparedWithTheBestFreeSchedule() {
    for (long[] starts : new long[][] {{0, 2, 8, 2, 8, 12}, {0, 2, 8, 2, 8, 13}}) {
      ProblemBuilder shop = gates();
      IntStream.range(0, starts.length).forEach(op -> shop.pin(Pin.at(op, starts[op])));
      Result result = Scheduler.solve(shop.build());
      assertEquals(starts[5] == 12 ? Status.OPTIMAL : Status.FEASIBLE, result.status());
      assertEquals(1, result.tardinessLowerBound());
    }
  }

  @Test
  void eachOfTwoConflictsIsNamedWithTheTimesThatWouldEndIt() {
    ProblemBuilder shop = openPins(withMachines(5));
    job(shop, "D", 2, 2, 3, 6, 4, 2).deadline(12);
    job(shop, "E", 2, 1, 3, 4, 4, 2).deadline(13);
    job(shop, "F", 2, 1).deadline(50);
    assertEquals(
        Set.of(
            List.of(rule(RuleKind.PIN, 0, 5), rule(RuleKind.PIN, 1, 4), rule(RuleKind.PIN, 2, 4)),
            List.of(rule(RuleKind.DEADLINE, 3, 13), rule(RuleKind.DEADLINE, 4, 14))),
        conflicts(Scheduler.solve(shop.build())).stream()
            .map(RulesConflict::rules)
            .collect(Collectors.toSet()));
  }

  @Test
  void aConflictIsFoundAmongThreeHundredOrdersWithDeadlines() {
    ProblemBuilder shop = openPins(withMachines(6));
    Random random = new Random(1);
    for (int order = 0; order < 300; order++) {
      JobBuilder job = shop.job("O" + order).deadline(100 + 10L * order);
      IntStream.range(0, 3)
          .forEach(step -> job.step(2 * step, 1 + random.nextInt(9)).or(2 * step + 1, 9));
    }
    List<RulesConflict> found = conflicts(Scheduler.solve(shop.build()));
    assertEquals(List.of(List.of(0, 1, 2)), found.stream().map(RulesConflict::operations).toList());
  }

  @Test
  void carelessRulesAreKeptOrProvedImpossibleAsBruteForceSays() {
    AtomicInteger proved = new AtomicInteger();
    Seeds.forEach(
        250,
        seed -> {
          Problem problem = new RandomPlant(seed, 3).withCarelessRules();
          Result result = Scheduler.solve(problem, Settings.DEFAULT.withThreads(1), Progress.NONE);
          assertFalse(Verdicts.isNoWayFound(result));
          if (result.violations().stream().anyMatch(RulesConflict.class::isInstance)) {
            assertTrue(TickSearch.best(problem, List.of(Goal.MAKESPAN), 40).isEmpty());
            proved.incrementAndGet();
          }
        });
    assertTrue(proved.get() > 2, proved + " proved");
  }

  @Test
  void aCircleOfLagsAndShiftsEndsAlthoughChangeoversNeedASetter() {
    Problem problem = new RandomPlant(500_001, 10).withCarelessRules();
    assertEquals(Status.OPTIMAL, Scheduler.solve(problem).status());
  }

  /** One of the two jobs must be late, though no machine has more work than time. */
  @Test
  void aTightShopThatTheSearchCannotPlaceGetsItsSchedule() {
    Result result = Scheduler.solve(new RandomPlant(40, 44).witness().problem());
    assertNotEquals(Status.INVALID, result.status());
  }

  private static ProblemBuilder gates() {
    ProblemBuilder shop = withMachines(3);
    job(shop, "Gate", 0, 2, 1, 6, 2, 2).due(12);
    job(shop, "Rail", 0, 1, 1, 4, 2, 1).due(12);
    return shop;
  }

  private static ProblemBuilder openPins(ProblemBuilder shop) {
    for (int pin = 0; pin < 3; pin++) {
      shop.job("P" + (9 - pin)).step(0, 4).or(1, 4);
      shop.pin(Pin.at(pin, pin));
    }
    return shop;
  }

  private static HardRule rule(RuleKind kind, int index, long earliest) {
    return new HardRule(kind, index, OptionalLong.of(earliest));
  }

  private static List<RulesConflict> conflicts(Result result) {
    assertEquals(Status.INVALID, result.status());
    return errors(result.violations()).stream().map(RulesConflict.class::cast).toList();
  }
}
