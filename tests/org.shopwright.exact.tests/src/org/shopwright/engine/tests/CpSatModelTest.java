package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** The model against brute force and the checker, on shops with any mix of rules. */
class CpSatModelTest {
  /** A shop that is impossible at every horizon would keep the model growing. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  @Test
  void itsOptimumIsThatOfBruteForce() {
    Seeds.forEach(
        24,
        seed -> {
          Schedule witness = new RandomPlant(seed, 3 + (int) (seed % 2)).witness();
          Problem problem = witness.problem();
          CpSatAnswer answer = CpSatAnswer.of(problem, problem.goals(), Optional.empty());
          assertTrue(answer.isOptimal());
          Schedule found = answer.best().orElseThrow();
          long horizon = Math.max(witness.makespan(), found.makespan());
          Optional<Schedule> best = TickSearch.best(problem, problem.goals(), horizon);
          assertArrayEquals(values(best.orElseThrow()), values(found));
        });
  }

  @Test
  void itCallsAShopImpossibleOnlyIfBruteForceFindsNoWay() {
    List<Long> impossible = new ArrayList<>();
    Seeds.forEach(
        24,
        seed -> {
          RandomPlant plant = new RandomPlant(seed, 3);
          long horizon = plant.witness().makespan() + 10;
          Problem problem = plant.withCarelessRules();
          CpSatAnswer answer =
              CpSatAnswer.of(problem, List.of(Goal.MAKESPAN), Optional.empty(), PATIENCE, 1);
          if (answer.conflict().isPresent()) {
            impossible.add(seed);
            assertEquals(
                Optional.empty(), TickSearch.best(problem, List.of(Goal.MAKESPAN), horizon));
            assertFalse(answer.conflict().get().isEmpty());
          }
        });
    assertFalse(impossible.isEmpty());
  }

  /**
   * The model would fail on a start that it refuses, and the answer on a schedule that is wrong.
   */
  @Test
  void itAdmitsSchedulesThatNoSolverMadeAndFindsOnlyValidOnes() {
    Seeds.forEach(
        30,
        seed -> {
          Schedule witness = new RandomPlant(seed, 8).witness();
          Goal goal = Goal.values()[(int) (seed % Goal.values().length)];
          CpSatAnswer answer =
              CpSatAnswer.of(witness.problem(), List.of(goal), Optional.of(witness));
          assertEquals(answer.best().orElse(witness).value(goal), answer.bound(goal));
        });
  }
}
