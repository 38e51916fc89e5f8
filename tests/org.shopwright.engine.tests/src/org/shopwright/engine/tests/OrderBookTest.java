package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.search.acceptance.RegionAnnealing;
import org.shopwright.engine.internal.search.construction.PricedDispatch;
import org.shopwright.engine.internal.search.construction.PricedRule;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.MachineGroups;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation.PinNotMet;

/** The parts of the search for many orders, on shops that mix all features. */
class OrderBookTest {
  @Test
  void theJobThatNeedsLessOfTheBottleneckGoesFirstEverywhere() {
    ProblemBuilder builder = withMachines(2);
    job(builder, "Short here", 0, 1, 1, 30).due(0);
    job(builder, "Short there", 0, 3, 1, 10).due(0);
    CompiledProblem shop = new CompiledProblem(builder.build());
    Timetable timetable = new Timetable(shop);
    timetable.load(shop.routes.anyOrder(), new int[] {0, 1, 0, 1});
    dispatch(timetable, 0);
    assertEquals(0, timetable.start(2));
  }

  @Test
  void anyRuleGivesAValidScheduleWithTheTardinessThatItSays() {
    AtomicInteger missingAPin = new AtomicInteger();
    Seeds.forEach(
        500,
        seed -> {
          Timetable timetable = witness(seed, 5 + (int) (seed % 100));
          assertEquals(dispatch(timetable, (int) (seed % 8)), timetable.tardiness());
          boolean missed = timetable.cost().pinDelay() > 0;
          missingAPin.addAndGet(missed ? 1 : 0);
          errors(Scheduler.check(timetable.schedule()))
              .forEach(error -> assertTrue(missed && error instanceof PinNotMet, error::toString));
        });
    // A pin may rely on a free step to bridge a long changeover.
    assertTrue(missingAPin.get() <= 25 * Long.getLong("seeds", 1), missingAPin + " miss a pin");
  }

  @Test
  void annealingStaysInItsRegionAndKeepsThePins() {
    AtomicInteger improved = new AtomicInteger();
    Seeds.forEach(
        100,
        seed -> {
          Timetable timetable = witness(seed, 90);
          Solution before = timetable.solution();
          new RegionAnnealing(timetable, () -> new Cost(0, 0, 0))
              .run(30, 60, 0, new SplitMix64(seed), new WorkCounter(() -> false), 500_000);
          Solution after = timetable.solution();
          for (int place = 0; place < 90; place += place == 29 ? 31 : 1) {
            int op = before.order[place];
            assertEquals(op, after.order[place]);
            assertEquals(before.machine[op], after.machine[op]);
          }
          assertEquals(List.of(), errors(Scheduler.check(timetable.schedule())));
          assertTrue(after.cost.tardiness() <= before.cost.tardiness());
          improved.addAndGet(after.cost.tardiness() < before.cost.tardiness() ? 1 : 0);
        });
    assertTrue(improved.get() >= 40, improved + " improved");
  }

  private static Timetable witness(long seed, int operations) {
    Schedule witness = new RandomShop(seed, operations).witness();
    Problem problem = witness.problem();
    return Timetable.of(
        new CompiledProblem(problem),
        IntStream.range(0, problem.machines().size())
            .mapToObj(witness::sequence)
            .toArray(int[][]::new));
  }

  /** Dispatches around the pins as the timetable has them, and returns the tardiness. */
  private static long dispatch(Timetable timetable, int variations) {
    CompiledProblem shop = timetable.shop;
    MachineGroups groups = new MachineGroups(shop);
    PricedRule rule = PricedRule.first(groups.machines.length);
    SplitMix64 random = new SplitMix64(variations);
    for (int i = 0; i < variations; i++) {
      rule = rule.varied(random.coin(), random);
    }
    PricedDispatch dispatch =
        new PricedDispatch(
            shop, new HeadsAndTails(shop), groups, new double[shop.size], timetable.solution());
    long tardiness = dispatch.run(rule, new WorkCounter(() -> false));
    dispatch.loadInto(timetable);
    return tardiness;
  }
}
