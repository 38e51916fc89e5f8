package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.polls;
import static org.shopwright.engine.tests.Shops.values;
import static org.shopwright.engine.tests.Verdicts.approved;
import static org.shopwright.engine.tests.Verdicts.isNoWayFound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.tests.RandomPlant.Feature;

/** Resources, capacities, lags and goals, mixed with all else, against rules followed by ticks. */
class PlantPropertiesTest {
  private static final Settings ONE_THREAD = Settings.DEFAULT.withThreads(1);

  @Test
  void theCheckerAgreesWithTheTicksOnAnyChangeOfOneStep() {
    AtomicInteger approved = new AtomicInteger();
    AtomicInteger refused = new AtomicInteger();
    Seeds.forEach(
        300,
        seed -> {
          Schedule witness = new RandomPlant(seed, 8).witness();
          Problem problem = witness.problem();
          assertEquals(List.of(), faults(witness));
          Random random = new Random(seed);
          List<TickRun> original = TickRules.runs(witness);
          for (int i = 0; i < original.size(); i++) {
            long start = original.get(i).start() + random.nextInt(9) - 4;
            for (TickRun other : TickSearch.runs(problem, original.get(i).operation(), start)) {
              List<TickRun> runs = new ArrayList<>(original);
              runs.set(i, other);
              boolean allowed = TickRules.allow(problem, runs);
              // The order of steps of length 0 at one instant is the checker's own business.
              if (runs.stream()
                  .noneMatch(
                      run -> run != other && run.end() == start && run.start() == other.end())) {
                assertEquals(
                    allowed, faults(TickRules.schedule(problem, runs)).isEmpty(), other.toString());
                (allowed ? approved : refused).incrementAndGet();
              }
            }
          }
        });
    assertTrue(approved.get() > 100 && refused.get() > 100, approved + " and " + refused);
  }

  /** A full plan is only called optimal if no schedule without it is better. */
  @Test
  void theDefaultRunEqualsBruteForceAndSaysOptimal() {
    Seeds.forEach(
        300,
        seed -> {
          Schedule witness = new RandomPlant(seed, 3 + (int) (seed % 2)).witness();
          Problem problem = witness.problem();
          Result result = Scheduler.solve(problem, ONE_THREAD, Progress.NONE);
          Schedule found = approved(result);
          long horizon = Math.max(witness.makespan(), found.makespan());
          Schedule best = TickSearch.best(problem, problem.goals(), horizon).orElse(found);
          assertTrue(Arrays.compare(values(found), values(best)) <= 0);
          assertTrue(
              result.status() == Status.OPTIMAL
                  || problem.pins().size() == problem.operations().size());
        });
  }

  @Test
  void noBoundExceedsTheLeastValueOfItsGoal() {
    Seeds.forEach(
        200,
        seed -> {
          Schedule witness = new RandomPlant(seed, 3 + (int) (seed % 2)).witness();
          Result result = Scheduler.solve(witness.problem(), ONE_THREAD, polls(0));
          for (Goal goal : Goal.values()) {
            Schedule best =
                TickSearch.best(witness.problem(), List.of(goal), witness.makespan()).orElseThrow();
            assertTrue(result.lowerBound(goal) <= best.value(goal), goal.toString());
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void largerShopsGetValidSchedulesWithinTheirBounds(Solver solver) {
    Seeds.forEach(
        150,
        seed -> {
          Schedule witness = new RandomPlant(seed, 8 + (int) (seed % 40)).witness();
          Result result =
              Scheduler.solve(witness.problem(), ONE_THREAD.withSolver(solver), polls(150));
          if (!isNoWayFound(result)) {
            Schedule found = approved(result);
            for (Goal goal : Goal.values()) {
              assertTrue(
                  result.lowerBound(goal) <= Math.min(found.value(goal), witness.value(goal)));
            }
          }
        });
  }

  @Test
  void theDiagnosisNeverRefusesAShopThatHasASchedule() {
    AtomicInteger proved = new AtomicInteger();
    Seeds.forEach(
        300,
        seed -> {
          assertEquals(List.of(), errors(Scheduler.diagnose(new RandomPlant(seed, 15).problem())));
          Problem careless = new RandomPlant(seed, 3).withCarelessRules();
          Result result = Scheduler.solve(careless, ONE_THREAD, polls(50));
          if (!errors(Scheduler.diagnose(careless)).isEmpty()) {
            assertEquals(Status.INVALID, result.status());
            assertTrue(TickSearch.best(careless, List.of(Goal.MAKESPAN), 50).isEmpty());
            proved.incrementAndGet();
          }
        });
    assertTrue(proved.get() > 20, proved + " proved");
  }

  @Test
  void withoutPinsTheFirstScheduleKeepsEveryLagThatEachJobCanKeepAlone() {
    AtomicInteger scheduled = new AtomicInteger();
    Seeds.forEach(
        300,
        seed -> {
          Problem problem =
              new RandomPlant(
                      seed, 9, Feature.PINS, Feature.PRESENT, Feature.DEADLINES, Feature.FORBIDDEN)
                  .withCarelessRules();
          Result result = Scheduler.solve(problem, ONE_THREAD, polls(0));
          if (result.status() == Status.INVALID) {
            int job =
                problem
                    .operations()
                    .get(errors(result.violations()).get(0).operations().get(0))
                    .job();
            assertFalse(TickSearch.canRunAlone(problem, problem.jobs().get(job), 60, 140));
          } else {
            approved(result);
            scheduled.incrementAndGet();
          }
        });
    assertTrue(scheduled.get() > 100, scheduled + " scheduled");
  }

  @Test
  void reasonsAddUpAndBlameOnlyWhatTheShopHas() {
    Seeds.forEach(
        300,
        seed -> {
          Result result =
              Scheduler.solve(
                  new RandomPlant(seed, 20, Feature.PINS).problem(), ONE_THREAD, polls(20));
          if (!isNoWayFound(result)) {
            Schedule schedule = approved(result);
            Explanation explanation = result.explanation().orElseThrow();
            explanation.lateJobs().forEach(late -> checkParts(schedule, late));
            List<Integer> path = explanation.criticalPath();
            Operation last = schedule.problem().operations().get(path.get(path.size() - 1));
            assertEquals(schedule.makespan(), schedule.end(last.index()) + last.waitAfter());
          }
        });
  }

  @Test
  void stepsWithHoldsCanUseTheirSlackTogetherUnlessThereAreGreatestLags() {
    AtomicInteger moved = new AtomicInteger();
    Seeds.forEach(
        300,
        seed -> {
          Problem problem = new RandomPlant(seed, 10, Feature.PINS).problem();
          Result result = Scheduler.solve(problem, ONE_THREAD, polls(5));
          if (isNoWayFound(result)) {
            return;
          }
          Schedule schedule = approved(result);
          Explanation explanation = result.explanation().orElseThrow();
          boolean together =
              problem.operations().stream()
                  .flatMap(step -> step.lags().stream())
                  .allMatch(lag -> lag.greatest().isEmpty());
          for (TickRun delayed : TickRules.runs(schedule)) {
            List<TickRun> runs = new ArrayList<>();
            for (TickRun run : TickRules.runs(schedule)) {
              boolean plain =
                  run.units().isEmpty()
                      && problem.machines().get(run.choice().machine()).capacity() == 1;
              boolean moves = together ? !run.operation().isRunning() : run.equals(delayed);
              long slack = plain || moves ? explanation.slack(run.operation().index()) : 0;
              assertTrue(slack >= 0);
              moved.addAndGet(plain ? 0 : Long.signum(slack));
              runs.add(run.from(problem, run.start() + slack).orElseThrow());
            }
            assertTrue(TickRules.allow(problem, runs));
            assertEquals(schedule.makespan(), TickRules.schedule(problem, runs).makespan());
          }
        });
    assertTrue(moved.get() > 50, moved + " moved");
  }

  private static void checkParts(Schedule schedule, Lateness late) {
    assertEquals(
        Math.max(0, schedule.jobEnd(late.job()) - schedule.problem().now()),
        late.parts().stream().mapToLong(Part::duration).sum());
    for (Part part : late.parts()) {
      boolean blames =
          List.of(Cause.MACHINE_BUSY, Cause.RESOURCE_BUSY, Cause.OTHER_JOB).contains(part.cause());
      assertEquals(blames, !part.jobs().isEmpty(), part.toString());
      assertFalse(part.jobs().contains(late.job()), part.toString());
      assertTrue(late.resourceWait(part).isPresent() || part.cause() != Cause.RESOURCE_BUSY);
      boolean staffed =
          schedule.problem().machines().stream()
              .anyMatch(it -> !it.changeovers().allDemands().isEmpty());
      if (part.cause() == Cause.RESOURCE_BUSY && !staffed) {
        List<Integer> own = schedule.resources(part.operation());
        for (int job : part.jobs()) {
          assertTrue(
              schedule.problem().jobs().get(job).operations().stream()
                  .anyMatch(
                      step -> schedule.resources(step.index()).stream().anyMatch(own::contains)));
        }
      } else if (part.cause() == Cause.HELD_BACK) {
        assertTrue(
            !schedule.resources(part.operation()).isEmpty()
                || schedule.problem().machines().get(part.machine()).capacity() > 1
                || staffed
                || schedule.problem().machines().get(part.machine()).batch().isPresent()
                || schedule.problem().operations().get(part.operation()).lags().stream()
                    .anyMatch(lag -> lag.greatest().isPresent()));
      }
    }
  }

  private static List<Violation> faults(Schedule schedule) {
    return Scheduler.check(schedule).stream()
        .filter(it -> !(it instanceof Violation.NeedlessIdle))
        .toList();
  }
}
