package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.valid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/** A plan for 100 orders on four pairs of machines holds still, and stays close to a fresh one. */
class DisturbedPlantTest {
  private static final int STEPS = 400;

  private static final Schedule PLAN = solve(plant(List.of(), 0), Settings.DEFAULT);
  private static final Baseline BASELINE = Baseline.of(PLAN).afterEdit();

  @Test
  void oneMoreMinuteChangesAtMostOneStepInAHundred() {
    assertTrue(changes(replan(plant(List.of(), 1))) <= STEPS / 100);
  }

  @Test
  void aRushOrderChangesATenthAndCostsATwentiethAtMost() {
    ProblemBuilder shop = plant(List.of(), 0);
    job(shop, "Rush", 0, 90, 2, 90, 4, 90, 6, 90).due(400).weight(10);

    Schedule held = assertCloseToFresh(shop);
    assertEquals(0, held.tardiness(100));
  }

  @Test
  void aStepThatIsPinnedInPlaceDoesNotKeepARushOrderWaiting() {
    ProblemBuilder shop = plant(List.of(), 0);
    job(shop, "Rush", 6, 800).release(1000).due(1900).weight(50);
    for (int machine = 6; machine < 8; machine++) {
      int op = PLAN.sequence(machine)[30];
      shop.pin(Pin.at(op, PLAN.start(op)).on(machine));
    }

    assertEquals(0, replan(shop).tardiness(100));
  }

  @Test
  void aBreakdownChangesATenthAndCostsATwentiethAtMost() {
    assertCloseToFresh(plant(List.of(new Interval(600, 840)), 0));
  }

  private static Schedule assertCloseToFresh(ProblemBuilder shop) {
    Schedule held = replan(shop);
    long fresh = solve(shop, Settings.DEFAULT).weightedTardiness();
    assertTrue(changes(held) > 0 && changes(held) <= STEPS / 10, changes(held) + " changes");
    assertTrue(held.weightedTardiness() <= 1.05 * fresh, held.weightedTardiness() + " : " + fresh);
    return held;
  }

  private static ProblemBuilder plant(List<Interval> firstMachineDown, int moreOnFirstStep) {
    Random random = new Random(1);
    ProblemBuilder shop = Problem.builder();
    for (int machine = 0; machine < 8; machine++) {
      shop.machine(
          "M" + machine,
          WorkingTime.ALWAYS.withDowntime(machine == 0 ? firstMachineDown : List.of()),
          Changeovers.NONE);
    }
    List<Integer> pairs = new ArrayList<>(List.of(0, 2, 4, 6));
    for (int order = 0; order < 100; order++) {
      int release = random.nextInt(3000);
      JobBuilder job =
          shop.job("O" + order).release(release).due(release + 300).weight(1 + random.nextInt(4));
      Collections.shuffle(pairs, random);
      for (int pair : pairs) {
        int work = 10 + random.nextInt(pair == 6 ? 140 : 80);
        work += order == 0 && pair == pairs.get(0) ? moreOnFirstStep : 0;
        job.step(pair, work).or(pair + 1, work + 5);
      }
    }
    return shop;
  }

  private static int changes(Schedule held) {
    return Changes.between(BASELINE, held).changedOperations().size();
  }

  private static Schedule replan(ProblemBuilder shop) {
    return solve(shop, Settings.DEFAULT.withBaseline(BASELINE));
  }

  private static Schedule solve(ProblemBuilder shop, Settings settings) {
    return valid(Scheduler.solve(shop.build(), settings, Progress.NONE));
  }
}
