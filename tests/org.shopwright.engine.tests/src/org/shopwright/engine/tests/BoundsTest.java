package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.bounds.LagrangianRelaxation;
import org.shopwright.engine.internal.bounds.LowerBounds;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

class BoundsTest {
  private static final int ROUNDS = 120;

  @Test
  void aGroupHasOnlyItsWorkingHours() {
    ProblemBuilder shop = Problem.builder();
    int first = shop.machine("Welder1", days(), Changeovers.NONE);
    int second = shop.machine("Welder2", days(), Changeovers.NONE);
    for (int job = 0; job < 10; job++) {
      shop.job("J" + job).step(first, 4).or(second, 4);
    }
    // Forty hours are two full days for both, and four hours of the third.
    assertEquals(52, makespanBound(shop));
  }

  @Test
  void aSlowMachineCountsForLess() {
    ProblemBuilder shop = withMachines(2);
    for (int job = 0; job < 9; job++) {
      shop.job("J" + job).step(0, 2).or(1, 4);
    }
    assertEquals(12, makespanBound(shop));
  }

  @Test
  void workThatArrivesLateCannotUseTheHoursBefore() {
    ProblemBuilder shop = withMachines(2);
    shop.job("Early").step(0, 1).or(1, 1);
    for (int job = 0; job < 4; job++) {
      shop.job("J" + job).release(20).step(0, 5).or(1, 5);
    }
    assertEquals(30, makespanBound(shop));
  }

  @Test
  void pricesProveTheTardinessOfAQueueForAGroup() {
    ProblemBuilder shop = withMachines(2);
    for (int job = 0; job < 8; job++) {
      shop.job("J" + job).due(2).step(0, 2).or(1, 2);
    }
    Result result = Scheduler.solve(shop.build());
    assertEquals(2 * (2 + 4 + 6), result.tardinessLowerBound());
    assertEquals(Status.OPTIMAL, result.status());
  }

  /** Little work makes periods of several ticks, so that the rounding is tried as well. */
  @ParameterizedTest
  @ValueSource(longs = {25_000, 10_000_000})
  void noPricesGiveMoreThanTheOptimumAndGoodOnesComeNearIt(long work) {
    AtomicLong bounds = new AtomicLong();
    AtomicLong optima = new AtomicLong();
    try (Threads threads = new Threads(1)) {
      Seeds.forEach(
          400,
          seed -> {
            Problem problem = new RandomShop(seed, 4 + (int) (seed % 4)).problem();
            long optimum =
                BruteForce.schedules(problem).stream()
                    .mapToLong(Schedule::weightedTardiness)
                    .min()
                    .orElseThrow();
            CompiledProblem shop = new CompiledProblem(problem);
            HeadsAndTails alone = new HeadsAndTails(shop);
            LagrangianRelaxation relaxation =
                new LagrangianRelaxation(shop, alone, Dispatch.standard(shop, alone), work, 1);
            for (int round = 0; round < ROUNDS && relaxation.isAffordable(); round++) {
              relaxation.round((double) round / ROUNDS, round < ROUNDS / 2 ? 0.5 : 0, threads);
            }
            assertTrue(relaxation.bound() <= optimum, relaxation.bound() + " above " + optimum);
            bounds.addAndGet(relaxation.bound());
            optima.addAndGet(relaxation.isAffordable() ? optimum : 0);
          });
    }
    assertTrue(2 * bounds.get() > optima.get(), bounds + " of " + optima);
  }

  private static long makespanBound(ProblemBuilder builder) {
    CompiledProblem shop = new CompiledProblem(builder.build());
    return LowerBounds.of(shop, new HeadsAndTails(shop)).makespan();
  }
}
