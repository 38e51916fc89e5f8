package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.WhatIf;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

class WhatIfTest {
  private static final Settings QUICK = Settings.DEFAULT.withThreads(1);

  private static ProblemBuilder copy(Problem problem) {
    return CanonicalOrder.withTerms(problem, Set.of(), (job, terms) -> {});
  }

  /** Adds a job that is done like the problem's last one, but has not begun. */
  private static Problem withOrder(Problem problem, OptionalLong due) {
    ProblemBuilder more = copy(problem);
    Problem sorted = more.build();
    JobBuilder order = more.job("new");
    due.ifPresent(order::due);
    for (Operation step : sorted.jobs().get(sorted.jobs().size() - 1).operations()) {
      StepBuilder added = order.step(step.choices().get(0)).family(step.family());
      step.choices().stream().skip(1).forEach(added::or);
    }
    return more.build();
  }

  private static Map<String, Long> ends(Schedule schedule) {
    return schedule.problem().jobs().stream()
        .collect(Collectors.toMap(Job::name, job -> schedule.jobEnd(job.index())));
  }

  private static void assertHarmless(Schedule before, Schedule after) {
    for (Job job : before.problem().jobs()) {
      assertTrue(
          ends(after).get(job.name()) <= Math.max(before.jobEnd(job.index()), job.due().orElse(0)),
          job.name());
    }
  }

  /** A first schedule leaves much for any search to gain, so it shows false credit at once. */
  private static Result unsearched(Problem problem) {
    return Scheduler.solve(problem, QUICK.withTimeLimit(Duration.ZERO), Progress.NONE);
  }

  @Test
  void anUnusedMachineChangesNothingHoweverPoorTheScheduleIs() {
    Seeds.forEach(
        30,
        seed -> {
          Problem shop = new RandomPlant(seed, 12).problem();
          Result result = unsearched(shop);
          if (result.status() != Status.INVALID) {
            ProblemBuilder more = copy(shop);
            more.machine("spare");
            Schedule same = valid(WhatIf.of(result, QUICK).solve(more.build(), Progress.NONE));
            assertEquals(ends(valid(result)), ends(same));
          }
        });
  }

  @Test
  void lessWorkNeverShowsALoss() {
    Seeds.forEach(
        40,
        seed -> {
          Problem less = new RandomPlant(seed, 9, RandomPlant.Feature.FORBIDDEN).problem();
          Result full = Scheduler.solve(withOrder(less, OptionalLong.of(5)), QUICK, Progress.NONE);
          // A job between two others can shorten their changeover.
          if (full.status() != Status.INVALID
              && less.machines().stream().allMatch(it -> it.changeovers().overrides().isEmpty())) {
            Schedule scenario = valid(WhatIf.of(full, QUICK).solve(less, Progress.NONE));
            assertFalse(valid(full).beats(scenario));
          }
        });
  }

  @Test
  void aPromiseHarmsNoneAndIsKeptWhenItBecomesTheDueDate() {
    AtomicInteger promised = new AtomicInteger();
    Seeds.forEach(
        40,
        seed -> {
          Problem shop = new RandomPlant(seed, 9, RandomPlant.Feature.FORBIDDEN).problem();
          Result result = Scheduler.solve(shop, QUICK, Progress.NONE);
          WhatIf whatIf = WhatIf.of(result, QUICK);
          Problem asked = withOrder(shop, OptionalLong.empty());
          Optional<Result> fitted = whatIf.fitIn(asked, Progress.NONE);
          if (result.status() != Status.INVALID
              && Scheduler.diagnose(asked).stream().noneMatch(Violation::isError)) {
            Schedule schedule = valid(fitted.orElseThrow());
            assertHarmless(valid(result), schedule);
            long end = ends(schedule).get("new");
            Schedule kept =
                valid(whatIf.solve(withOrder(shop, OptionalLong.of(end)), Progress.NONE));
            assertHarmless(valid(result), kept);
            assertTrue(ends(kept).get("new") <= end);
            promised.incrementAndGet();
          }
        });
    assertTrue(promised.get() > 30, promised + " promises");
  }

  private static ProblemBuilder queue(long lastDue) {
    ProblemBuilder shop = withMachines(1);
    job(shop, "A", 0, 4).due(4);
    job(shop, "B", 0, 4).due(lastDue);
    job(shop, "C", 0, 4).due(14);
    return shop;
  }

  @Test
  void aPromiseUsesTheSlackOfOthersButARushDoesNotWaitForThem() {
    Result result = Scheduler.solve(queue(8).build());
    WhatIf whatIf = WhatIf.of(result, QUICK);
    ProblemBuilder asked = queue(8);
    job(asked, "new", 0, 2);

    assertEquals(
        Map.of("A", 4L, "B", 8L, "new", 10L, "C", 14L),
        ends(valid(whatIf.fitIn(asked.build(), Progress.NONE).orElseThrow())));
    assertEquals(
        Map.of("new", 2L, "A", 6L, "B", 10L, "C", 14L),
        ends(valid(whatIf.rush(asked.build(), Progress.NONE).orElseThrow())));
  }

  @Test
  void aRushWaitsForFrozenSteps() {
    Result result = Scheduler.solve(queue(8).build());
    Settings frozen = QUICK.withBaseline(Baseline.of(valid(result))).withFreeze(3);
    ProblemBuilder asked = queue(8);
    job(asked, "new", 0, 2);

    Result rushed = WhatIf.of(result, frozen).rush(asked.build(), Progress.NONE).orElseThrow();
    assertEquals(Map.of("A", 4L, "new", 6L, "B", 10L, "C", 14L), ends(valid(rushed)));
  }

  @Test
  void aScenarioFindsTheOrderThatItsChangeAllows() {
    Result result = Scheduler.solve(queue(5).build());
    ProblemBuilder slipped = withMachines(1);
    job(slipped, "A", 0, 4).due(12);
    job(slipped, "B", 0, 4).due(5);
    job(slipped, "C", 0, 4).due(14);

    assertEquals(3, valid(result).weightedTardiness());
    assertEquals(
        0,
        valid(WhatIf.of(result, QUICK).solve(slipped.build(), Progress.NONE)).weightedTardiness());
  }

  @Test
  void aScenarioCanMendAShopThatHasNoSchedule() {
    ProblemBuilder tight = withMachines(1);
    job(tight, "A", 0, 4).deadline(3);
    ProblemBuilder quicker = withMachines(1);
    job(quicker, "A", 0, 3).deadline(3);
    Result none = Scheduler.solve(tight.build());

    assertEquals(Status.INVALID, none.status());
    assertEquals(3, valid(WhatIf.of(none, QUICK).solve(quicker.build(), Progress.NONE)).makespan());
  }

  @Test
  void aScenarioThatCannotHoldSaysWhy() {
    ProblemBuilder tight = queue(8);
    job(tight, "new", 0, 4).deadline(3);
    Result result =
        WhatIf.of(Scheduler.solve(queue(8).build()), QUICK).solve(tight.build(), Progress.NONE);

    assertEquals(Status.INVALID, result.status());
    assertInstanceOf(Violation.DeadlineMissed.class, errors(result.violations()).get(0));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Seeds.forEach(
        3,
        seed -> {
          Problem shop = new RandomPlant(seed, 14, RandomPlant.Feature.FORBIDDEN).problem();
          Result result = unsearched(shop);
          Problem more = withOrder(shop, OptionalLong.of(1));
          assertEquals(
              WhatIf.of(result, QUICK).solve(more, Progress.NONE).schedule().map(WhatIfTest::ends),
              WhatIf.of(result, QUICK.withThreads(3))
                  .solve(more, Progress.NONE)
                  .schedule()
                  .map(WhatIfTest::ends));
        });
  }
}
