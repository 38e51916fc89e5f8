package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** The model against brute force and the checker, on shops with any mix of rules. */
class CpSatModelTest {
  @Test
  void itsOptimumIsThatOfBruteForce() {
    Seeds.forEach(
        24,
        seed -> {
          Schedule witness = new RandomPlant(seed, 3 + (int) (seed % 2)).witness();
          Problem problem = witness.problem();
          CpSatAnswer answer = CpSatAnswer.of(problem, problem.goals(), Optional.empty());
          assertTrue(answer.isOptimal() || givesOnlyBounds(answer));
          Schedule found = answer.best().orElse(witness);
          long horizon = Math.max(witness.makespan(), found.makespan());
          Optional<Schedule> best = TickSearch.best(problem, problem.goals(), horizon);
          Goal first = problem.goals().get(0);
          assertTrue(answer.bound(first) <= best.orElseThrow().value(first));
          if (answer.isOptimal()) {
            assertArrayEquals(values(best.orElseThrow()), values(found));
          }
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
          CpSatAnswer answer = CpSatAnswer.of(problem, List.of(Goal.MAKESPAN), Optional.empty());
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
          long value = answer.best().orElse(witness).value(goal);
          assertTrue(
              givesOnlyBounds(answer) ? answer.bound(goal) < value : answer.bound(goal) == value);
        });
  }

  /** In this shop, work beyond the horizon is cheaper however far that is. */
  @Test
  void itStopsMovingTheHorizon() {
    Problem problem = new RandomPlant(71, 4).witness().problem();
    assertTrue(givesOnlyBounds(CpSatAnswer.of(problem, problem.goals(), Optional.empty())));
  }

  private static boolean givesOnlyBounds(CpSatAnswer answer) {
    return answer.excuse().filter(it -> it.contains("put work off")).isPresent();
  }
}
