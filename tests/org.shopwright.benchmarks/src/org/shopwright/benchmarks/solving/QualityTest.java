package org.shopwright.benchmarks.solving;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/**
 * Guards the quality of the default run, which is the same on every machine. Each ceiling lies a
 * little above the worst of five seeds, so that a change which only draws other random numbers
 * passes.
 */
class QualityTest {
  @ParameterizedTest
  @CsvSource({
    "SEVERAL_BOTTLENECKS, 100, 310000, 0",
    "HEAVY_CHANGEOVERS, 150, 9300000, 0",
    "SHIFTS, 200, 14900000, 6500000",
    "ONE_BOTTLENECK, 300, 23900000, 12000000"
  })
  void tardinessStaysUnderItsCeilingAndTheBoundAboveItsFloor(
      GeneratedPlant.Kind kind, int orders, long ceiling, long floor) {
    Problem plant = Instances.parse(GeneratedPlant.text(kind, orders, 1));
    Attempt attempt = Attempt.of(plant, Settings.DEFAULT, Objective.TARDINESS);
    assertThat(attempt.checkedValue(Objective.TARDINESS).orElseThrow())
        .isLessThanOrEqualTo(ceiling);
    assertThat(attempt.bound()).isBetween(floor, ceiling);
  }

  @Test
  void aShopWithEveryFeatureMeetsItsBound() {
    assertThat(cost(GeneratedShop.text(200, 1), Objective.TARDINESS)).isLessThanOrEqualTo(41_080);
  }

  @Test
  void aGreatestLagThatSeldomBindsCostsLittle() {
    String plant = GeneratedPlant.text(GeneratedPlant.Kind.ONE_BOTTLENECK, 300, 1);
    String tied = plant.replaceFirst("each family", "each within 30d family");
    assertThat(cost(tied, Objective.TARDINESS)).isLessThanOrEqualTo(26_000_000);
  }

  @Test
  void ovensAreFilledFarBetterThanByDueDateAndTheirPlanHoldsStill() {
    Problem plant = HeatTreatmentPlant.of(300, 2);
    Schedule plan = Scheduler.solve(plant).schedule().orElseThrow();
    assertThat(plan.weightedTardiness())
        .isLessThan(GreedyLoads.solve(plant).checkedValue(Goal.TARDINESS).orElseThrow() * 2 / 3);
    Baseline baseline = Baseline.of(plan).afterEdit();
    Schedule again =
        Scheduler.solve(plant, Settings.DEFAULT.withBaseline(baseline), Progress.NONE)
            .schedule()
            .orElseThrow();
    assertThat(Changes.between(baseline, again).changedOperations())
        .hasSizeLessThanOrEqualTo(plant.operations().size() / 100);
  }

  @ParameterizedTest
  @CsvSource({"LATE_JOBS, 48", "CHANGEOVERS, 16184"})
  void aNamedGoalStaysUnderItsCeiling(Goal goal, long ceiling) {
    Problem plant =
        Instances.parse(GeneratedPlant.text(GeneratedPlant.Kind.ONE_BOTTLENECK, 300, 1));
    assertThat(
            Attempt.of(Instances.withGoal(plant, goal), Settings.DEFAULT, goal)
                .checkedValue(goal)
                .orElseThrow())
        .isLessThanOrEqualTo(ceiling);
  }

  @Test
  void tardinessStaysUnderItsCeilingInASmallClassicShop() {
    Attempt classic = Attempt.of(Growth.shop(20, 10, true), Settings.DEFAULT, Objective.TARDINESS);
    assertThat(classic.checkedValue(Objective.TARDINESS).orElseThrow()).isLessThanOrEqualTo(2900);
  }

  @Test
  void theMakespanStaysUnderItsCeiling() {
    Attempt classic = Attempt.of(Growth.shop(20, 20, false), Settings.DEFAULT, Objective.MAKESPAN);
    assertThat(classic.checkedValue(Objective.MAKESPAN).orElseThrow()).isLessThanOrEqualTo(1645);
  }

  @Test
  void withScarcePeopleTardinessIsNearItsBound() {
    Attempt attempt = Attempt.of(StaffedPlant.of(300, 2), Settings.DEFAULT, Objective.TARDINESS);
    assertThat(attempt.checkedValue(Objective.TARDINESS).orElseThrow())
        .isLessThanOrEqualTo(5_600_000);
    assertThat(attempt.bound()).isGreaterThan(4_000_000);
  }

  @Test
  void aPlanOfThreeHundredOrdersHoldsStill() {
    Problem plant =
        Instances.parse(GeneratedPlant.text(GeneratedPlant.Kind.ONE_BOTTLENECK, 300, 1));
    Schedule plan = Scheduler.solve(plant).schedule().orElseThrow();
    Baseline baseline = Baseline.of(plan).afterEdit();
    for (Disturbance kind : Disturbance.values()) {
      Attempt held =
          Attempt.of(
              kind.applyTo(plan, 60, 0),
              Settings.DEFAULT.withBaseline(baseline),
              Objective.TARDINESS);
      int percent = kind == Disturbance.MINUTE ? 1 : 10;
      assertThat(Changes.between(baseline, held.schedule().orElseThrow()).changedOperations())
          .as(kind.name())
          .hasSizeLessThanOrEqualTo(plant.operations().size() * percent / 100);
      assertThat(held.checkedValue(Objective.TARDINESS).orElseThrow())
          .as(kind.name())
          .isLessThan(plan.weightedTardiness() * 5 / 4);
    }
  }

  private static long cost(String shop, Objective measured) {
    return Attempt.of(Instances.parse(shop), Settings.DEFAULT, measured)
        .checkedValue(measured)
        .orElseThrow();
  }
}
