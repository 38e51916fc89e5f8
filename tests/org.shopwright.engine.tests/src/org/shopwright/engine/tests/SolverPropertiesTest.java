package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.polls;
import static org.shopwright.engine.tests.Shops.valid;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation.PinNotMet;

/** Both solvers on seeded shops that mix all features, judged by the checker and brute force. */
class SolverPropertiesTest {
  private static final Settings ONE_THREAD = Settings.DEFAULT.withThreads(1);

  @Test
  void theSearchEqualsBruteForce() {
    Seeds.forEach(
        1000,
        seed -> {
          Problem problem = new RandomShop(seed, 3 + (int) (seed % 5)).problem();
          Schedule best =
              Collections.min(BruteForce.schedules(problem), BruteForce.by(problem.objective()));
          Schedule found = valid(Scheduler.solve(problem, ONE_THREAD, Progress.NONE));
          assertEquals(cost(best), cost(found), problem.objective().toString());
        });
  }

  @Test
  void noBoundExceedsTheOptimumAndOptimalIsTrue() {
    Seeds.forEach(
        1000,
        seed -> {
          Problem problem = new RandomShop(seed, 3 + (int) (seed % 4)).problem();
          List<Schedule> all = BruteForce.schedules(problem);
          Result result =
              Scheduler.solve(problem, ONE_THREAD.withSolver(Solver.SEQUENCE_LIST), Progress.NONE);
          for (Schedule schedule : all) {
            assertTrue(result.lowerBound() <= schedule.makespan(), "makespan bound");
            assertTrue(
                result.tardinessLowerBound() <= schedule.weightedTardiness(), "tardiness bound");
          }
          if (result.status() == Status.OPTIMAL) {
            assertEquals(
                cost(Collections.min(all, BruteForce.by(problem.objective()))),
                cost(valid(result)));
          }
        });
  }

  @Test
  void aPlanIsRefusedExactlyIfNoScheduleKeepsIt() {
    Seeds.forEach(
        200,
        seed -> {
          Problem problem = new RandomShop(seed, 6).withCarelessPins();
          List<Schedule> all = BruteForce.schedules(problem);
          if (all.isEmpty()) {
            Result result = Scheduler.solve(problem, ONE_THREAD, Progress.NONE);
            assertEquals(Status.INVALID, result.status());
            assertFalse(errors(result.violations()).isEmpty());
          } else {
            valid(Scheduler.solve(problem, ONE_THREAD, Progress.NONE));
          }
        });
  }

  /** Pins can be as hard to keep as a deadline, so "no way found" is allowed, and nothing else. */
  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void largerShopsGetValidSchedulesWithinTheirBounds(Solver solver) {
    Seeds.forEach(
        100,
        seed -> {
          Schedule witness = new RandomShop(seed, 10 + (int) (seed % 70)).witness();
          Result result =
              Scheduler.solve(witness.problem(), ONE_THREAD.withSolver(solver), polls(100));
          if (result.status() == Status.INVALID) {
            assertFalse(errors(result.violations()).isEmpty());
            errors(result.violations()).forEach(error -> assertInstanceOf(PinNotMet.class, error));
            return;
          }
          for (Schedule schedule : List.of(valid(result), witness)) {
            assertTrue(result.lowerBound() <= schedule.makespan(), "makespan bound");
            assertTrue(
                result.tardinessLowerBound() <= schedule.weightedTardiness(), "tardiness bound");
          }
        });
  }

  private static String cost(Schedule schedule) {
    return "makespan " + schedule.makespan() + ", tardiness " + schedule.weightedTardiness();
  }
}
