package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.Stability;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** Staying close to an earlier plan, on shops small enough to work out by hand. */
class HoldingStillTest {
  /** Two mills, with A, B and C planned on the first, although the second is idle. */
  private final Baseline baseline =
      Baseline.of(schedule(shop(withMachines(2), 100), 0, 0, 10, 0, 10, 20, 0, 20, 30));

  private final Settings held = Settings.DEFAULT.withBaseline(baseline);

  @Test
  void aPoorPlanStaysUntilTheShopIsEditedAndAChangePays() {
    Baseline late =
        Baseline.of(schedule(shop(withMachines(2), 20), 0, 0, 10, 0, 10, 20, 0, 20, 30));
    ProblemBuilder shop = shop(withMachines(2), 20);

    assertEquals(10, solve(shop, held.withBaseline(late)).weightedTardiness());
    assertEquals(0, solve(shop, held.withBaseline(late.afterEdit())).weightedTardiness());
    assertEquals(
        10,
        solve(shop, held.withBaseline(late.afterEdit()).withStability(Stability.HIGH))
            .weightedTardiness());
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void newWorkIsFittedInAndCountsAsNoChange(Solver solver) {
    ProblemBuilder shop = shop(withMachines(2), 100);
    job(shop, "Rush", 0, 5).due(5);

    Schedule found = solve(shop, held.withSolver(solver).withStability(Stability.HIGH));
    assertArrayEquals(new int[] {3, 0, 1, 2}, found.sequence(0));
    assertEquals(List.of(), Changes.between(baseline, found).changedOperations());
  }

  @Test
  void aRushOrderWaitsBehindTheFrozenSteps() {
    ProblemBuilder shop = shop(withMachines(2), 100);
    job(shop, "Rush", 0, 5).due(5).weight(1000);

    Schedule found = solve(shop, held.withFreeze(11));
    assertEquals(List.of(0L, 10L, 20L), List.of(found.start(0), found.start(1), found.start(3)));
  }

  @Test
  void itSaysWhatHoldingStillCostsOnlyIfThatIsMuch() {
    ProblemBuilder shop = shop(withMachines(2), 100);
    job(shop, "Rush", 0, 5).due(0).weight(1000);

    Result frozen = Scheduler.solve(shop.build(), held.withFreeze(11), Progress.NONE);
    assertEquals(List.of("25000 instead of 5000 for 3 changes"), notesOn(frozen));
    assertEquals(List.of(), notesOn(Scheduler.solve(shop.build(), held, Progress.NONE)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void aPinWinsOverTheFreezeAndTheOthersKeepTheirOrder(Solver solver) {
    Schedule found =
        solve(
            shop(withMachines(2), 100).pin(Pin.at(2, 0).on(0)),
            held.withSolver(solver).withFreeze(100));

    assertArrayEquals(new int[] {2, 0, 1}, found.sequence(0));
    assertEquals(List.of(0, 2), Changes.between(baseline, found).changedOperations());
  }

  @Test
  void withNoTimeToSearchAPinIsStillMetAroundTheFreeze() {
    ProblemBuilder broken = withFirstMillDownUntil(5);
    shop(broken, 10).pin(Pin.at(2, 20).on(0));

    Schedule found = solve(broken, held.withFreeze(6).withTimeLimit(Duration.ZERO));
    assertEquals(List.of(0, 0), List.of(found.machine(0), found.machine(2)));
    assertEquals(20, found.start(2));
  }

  @Test
  void aPinThatCannotHoldIsDrawnAmongThePlannedBars() {
    ProblemBuilder shop = shop(withMachines(2), 100).pin(Pin.at(2, 20).on(0).until(25));

    Result result = Scheduler.solve(shop.build(), held, Progress.NONE);
    assertEquals(Status.INVALID, result.status());
    assertArrayEquals(new int[] {0, 1, 2}, result.schedule().orElseThrow().sequence(0));
  }

  @Test
  void workLeavesABrokenMachineUnlessItIsFrozenThere() {
    ProblemBuilder broken = withFirstMillDownUntil(500);
    shop(broken, 100);

    assertEquals(0, solve(broken, held).weightedTardiness());
    assertArrayEquals(new int[] {0}, solve(broken, held.withFreeze(5)).sequence(0));
  }

  @Test
  void noLatenessPaysForReshufflingAPunctualPlan() {
    ProblemBuilder shop = withMachines(1);
    IntStream.range(0, 400).forEach(job -> job(shop, "J" + job, 0, 1).due(400));
    Schedule plan = solve(shop, Settings.DEFAULT);
    BaselineMatch match = new BaselineMatch(plan.problem(), Baseline.of(plan), 0);

    for (long lateness : new long[] {10, 1000, 1_000_000}) {
      ChangePrice price = ChangePrice.of(match, Goal.TARDINESS, 1, lateness, true);
      assertTrue(price.charged(0, 39) < price.charged(lateness, 0), "a tenth, for " + lateness);
      assertTrue(price.charged(0, 200) > price.charged(lateness, 0), "a half, for " + lateness);
    }
  }

  @Test
  void stepsAreMatchedByNameWhenOneIsInserted() {
    ProblemBuilder before = withMachines(1);
    before.job("A").step(0, 1).named("mill");
    ProblemBuilder after = withMachines(1);
    JobBuilder job = after.job("A");
    job.step(0, 1).named("saw");
    job.step(0, 1).named("mill");

    List<Optional<PlannedStep>> steps =
        Baseline.of(schedule(before, 0, 0, 1)).stepsOf(after.build().jobs().get(0));
    assertEquals(List.of(false, true), steps.stream().map(Optional::isPresent).toList());
  }

  private static ProblemBuilder withFirstMillDownUntil(long repaired) {
    ProblemBuilder shop = Problem.builder();
    shop.machine(
        "M1",
        WorkingTime.ALWAYS.withDowntime(List.of(new Interval(0, repaired))),
        Changeovers.NONE);
    shop.machine("M2");
    return shop;
  }

  private static ProblemBuilder shop(ProblemBuilder shop, long due) {
    List.of("A", "B", "C").forEach(name -> shop.job(name).due(due).step(0, 10).or(1, 10));
    return shop;
  }

  private static List<String> notesOn(Result result) {
    return result.violations().stream()
        .filter(BetterWithoutBaseline.class::isInstance)
        .map(BetterWithoutBaseline.class::cast)
        .map(it -> it.held() + " instead of " + it.free() + " for " + it.changed() + " changes")
        .toList();
  }

  private static Schedule solve(ProblemBuilder shop, Settings settings) {
    return valid(Scheduler.solve(shop.build(), settings, Progress.NONE));
  }
}
