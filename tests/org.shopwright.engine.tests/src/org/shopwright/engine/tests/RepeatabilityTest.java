package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.polls;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.values;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** What decides the schedule: the seed and a given start, but not the order of declarations. */
class RepeatabilityTest {
  private static final Settings ONE_THREAD = Settings.DEFAULT.withThreads(1);

  @Test
  void theOrderOfDeclarationsDoesNotChangeTheSearchsSchedule() {
    Seeds.forEach(
        60,
        seed -> {
          for (Problem problem :
              List.of(new RandomShop(seed, 7).problem(), new RandomPlant(seed, 6).problem())) {
            assertEquals(
                byName(Scheduler.solve(problem, ONE_THREAD, Progress.NONE)),
                byName(Scheduler.solve(Shuffled.of(problem, seed), ONE_THREAD, Progress.NONE)));
          }
        });
  }

  @Test
  void thePapersSolverKeepsTheDeclaredOrder() {
    ProblemBuilder shop = withMachines(1);
    job(shop, "B", 0, 1);
    job(shop, "A", 0, 1);
    Settings paper = ONE_THREAD.withSolver(Solver.SEQUENCE_LIST);
    assertEquals(0, valid(Scheduler.solve(shop.build(), paper, Progress.NONE)).start(0));
  }

  @Test
  void aRunThatIsStoppedAtOnceIsNoWorseThanItsStart() {
    Seeds.forEach(
        60,
        seed -> {
          for (Problem problem :
              List.of(new RandomShop(seed, 25).problem(), new RandomPlant(seed, 25).problem())) {
            Result first = Scheduler.solve(problem, ONE_THREAD, polls(100));
            if (first.status() != Status.INVALID) {
              Settings onwards = ONE_THREAD.startingFrom(valid(first));
              Result next = Scheduler.solve(Shuffled.of(problem, seed), onwards, polls(0));
              assertTrue(Arrays.compare(values(valid(next)), values(valid(first))) <= 0);
            }
          }
        });
  }

  @Test
  void anInvalidStartIsPassedOverAndOneOfAnotherShopRefused() {
    ProblemBuilder shop = withMachines(1);
    job(shop, "A", 0, 3);
    job(shop, "B", 0, 3);
    Settings overlapping = ONE_THREAD.startingFrom(schedule(shop, 0, 0, 3, 0, 0, 3));
    assertEquals(6, valid(Scheduler.solve(shop.build(), overlapping, Progress.NONE)).makespan());
    job(shop, "C", 0, 3);
    assertEquals("it lacks the job C", refusal(shop, overlapping));
    ProblemBuilder other = withMachines(1);
    job(other, "A", 0, 3, 0, 1);
    assertEquals("this one has no job B", refusal(other, overlapping));
    job(other, "B", 0, 3);
    assertEquals("the number of steps of A is 1 there and 2 here", refusal(other, overlapping));
  }

  @Test
  void theGeneralPathFollowsItsSeedAndReportsOnlyBetterSchedules() {
    Problem problem = flowTimeShop();
    Map<String, String> first = byName(Scheduler.solve(problem, ONE_THREAD, polls(50)));
    assertEquals(first, byName(Scheduler.solve(problem, ONE_THREAD.withThreads(3), polls(50))));
    assertNotEquals(first, byName(Scheduler.solve(problem, ONE_THREAD.withSeed(1), polls(50))));
    List<Schedule> reports = new ArrayList<>();
    Progress untilImproved =
        new Progress() {
          @Override
          public void improved(Result best) {
            reports.add(valid(best));
          }

          @Override
          public boolean isCancelled() {
            return reports.size() > 1;
          }
        };
    Scheduler.solve(problem, ONE_THREAD.withTimeLimit(Duration.ofDays(1)), untilImproved);
    assertTrue(Arrays.compare(values(reports.get(1)), values(reports.get(0))) < 0);
    Result hurried =
        Scheduler.solve(problem, ONE_THREAD.withTimeLimit(Duration.ZERO), Progress.NONE);
    assertEquals(Status.FEASIBLE, hurried.status());
  }

  private static Problem flowTimeShop() {
    ProblemBuilder shop = withMachines(3);
    for (int i = 0; i < 12; i++) {
      job(
          shop,
          "J" + i,
          i % 3,
          1 + i * 7 % 11,
          (i + 1) % 3,
          1 + i * 5 % 13,
          (i + 2) % 3,
          1 + i % 4);
    }
    return shop.minimize(List.of(Goal.FLOW_TIME)).build();
  }

  private static String refusal(ProblemBuilder shop, Settings settings) {
    return assertThrows(
            IllegalArgumentException.class,
            () -> Scheduler.solve(shop.build(), settings, Progress.NONE))
        .getMessage()
        .replace("The schedule is of another shop: ", "");
  }

  private static Map<String, String> byName(Result result) {
    Schedule schedule = result.schedule().orElseThrow();
    Problem problem = schedule.problem();
    Map<String, String> steps =
        new TreeMap<>(Map.of("errors", "" + errors(result.violations()).size()));
    for (Operation step : problem.operations()) {
      int op = step.index();
      steps.put(
          problem.jobs().get(step.job()).name() + "." + step.step(),
          problem.machines().get(schedule.machine(op)).name()
              + schedule.resources(op).stream()
                  .map(it -> problem.resources().get(it).name())
                  .sorted()
                  .toList()
              + schedule.start(op));
    }
    return steps;
  }
}
