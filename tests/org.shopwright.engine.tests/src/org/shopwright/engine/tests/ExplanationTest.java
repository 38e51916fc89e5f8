package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.explain.Explainer;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.GroupOverload;
import org.shopwright.engine.result.Lateness.Overload;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Lateness.Proof;
import org.shopwright.engine.result.Lateness.TooLong;
import org.shopwright.engine.result.Schedule;

class ExplanationTest {
  private final ProblemBuilder shop = withMachines(2);

  @Test
  void twoJobsCannotBothBeOnTime() {
    job(shop, "A", 1, 6).due(9);
    job(shop, "B", 1, 6).due(9).weight(5);
    Schedule schedule = schedule(shop, 1, 6, 12, 1, 0, 6);
    Lateness late = onlyLateJob(schedule);
    assertEquals(0, late.job());
    assertEquals(
        List.of(
            new Part(Cause.MACHINE_BUSY, 6, 0, 1, List.of(1)),
            new Part(Cause.OWN_WORK, 6, 0, 1, List.of())),
        late.parts());
    assertEquals(Optional.of(new Overload(1, List.of(0, 1), 0, 9, 12, 9)), late.proof());
    assertEquals(OptionalInt.of(1), Explainer.explain(schedule).bottleneck());
  }

  @Test
  void aJobThatGaveWayToALaterDateHasItsProofToo() {
    job(shop, "A", 0, 6).due(9);
    job(shop, "B", 0, 6).due(10);
    assertEquals(
        Optional.of(new Overload(0, List.of(0, 1), 0, 10, 12, 10)),
        onlyLateJob(schedule(shop, 0, 6, 12, 0, 0, 6)).proof());
  }

  @Test
  void aGroupIsOverloadedByAllWorkThatCannotLeaveIt() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    shop.job("A").due(10).step(0, 7).or(mill, 7);
    shop.job("B").due(10).step(0, 7).or(mill, 7);
    job(shop, "Only here", 0, 5).due(10);
    shop.job("Elsewhere too").due(10).step(0, 9).or(1, 9);
    Lateness late = onlyLateJob(schedule(shop, 0, 0, 7, mill, 0, 7, 0, 7, 12, 1, 0, 9));
    assertEquals(Optional.empty(), late.proof());
    assertEquals(
        Optional.of(new GroupOverload(List.of(0, mill), List.of(0, 1, 2), 0, 10, 19, 18)),
        late.groupOverload());
  }

  @Test
  void latenessThatAnotherOrderAvoidsHasNoProof() {
    job(shop, "A", 0, 6).due(9);
    job(shop, "B", 0, 6).due(12);
    assertEquals(Optional.empty(), onlyLateJob(schedule(shop, 0, 6, 12, 0, 0, 6)).proof());
  }

  @Test
  void everyCauseGetsItsShare() {
    int booth = shop.machine("Booth", days(), Changeovers.of(2));
    JobBuilder late = shop.job("A").release(1).after(1).due(10);
    late.step(booth, 9).waitAfter(3);
    late.step(0, 1);
    job(shop, "Before", 0, 3);
    job(shop, "Ahead", booth, 7);
    shop.pin(Pin.at(1, 60));
    Lateness lateness = onlyLateJob(schedule(shop, booth, 25, 50, 0, 60, 61, 0, 0, 3, booth, 0, 7));
    assertEquals(
        "[RELEASE 1 [], OTHER_JOB 2 [1], MACHINE_BUSY 4 [2], CHANGEOVER 2 [], CLOSED 16 [],"
            + " OWN_WORK 9 [], CLOSED 16 [], OWN_WAIT 3 [], PIN 7 [], OWN_WORK 1 []]",
        lateness.parts().stream()
            .map(part -> part.cause() + " " + part.duration() + " " + part.jobs())
            .toList()
            .toString());
    assertEquals(Optional.of(new TooLong(32)), lateness.proof());
  }

  @Test
  void criticalPathAndSlack() {
    job(shop, "A", 0, 3, 1, 2);
    job(shop, "B", 0, 4);
    Explanation explanation = Explainer.explain(schedule(shop, 0, 0, 3, 1, 3, 5, 0, 3, 7));
    assertEquals(List.of(0, 2), explanation.criticalPath());
    assertArrayEquals(
        new long[] {0, 2, 0}, IntStream.range(0, 3).mapToLong(explanation::slack).toArray());
  }

  @Test
  void slackSkipsClosedTime() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    StepBuilder step = shop.job("A").step(mill, 4);
    job(shop, "B", 0, 26);
    assertEquals(6, Explainer.explain(schedule(shop, mill, 0, 4, 0, 0, 26)).slack(0));
    step.nonstop();
    assertEquals(4, Explainer.explain(schedule(shop, mill, 0, 4, 0, 0, 26)).slack(0));
  }

  @Test
  void dueDatesLimitTheSlackOfEarlierStepsToo() {
    job(shop, "A", 0, 2);
    job(shop, "B", 0, 2).due(9);
    job(shop, "Long", 1, 30);
    Explanation explanation = Explainer.explain(schedule(shop, 0, 0, 2, 0, 2, 4, 1, 0, 30));
    assertEquals(26, explanation.slack(0));
    assertEquals(5, explanation.dueSlack(0));
    assertEquals(5, explanation.dueSlack(1));
  }

  @Test
  void anEmptyShopHasNothingToExplain() {
    Explanation explanation = Explainer.explain(schedule(shop));
    assertEquals(List.of(), explanation.criticalPath());
    assertEquals(List.of(), explanation.lateJobs());
    assertEquals(OptionalInt.empty(), explanation.bottleneck());
  }

  @Test
  void thousandsOfLateJobsShareFewProofs() {
    int count = 4000;
    int[] triples = new int[3 * count];
    for (int i = 0; i < count; i++) {
      job(shop, "J" + i, 0, 2).due(i + 2);
      triples[3 * i + 1] = 2 * i;
      triples[3 * i + 2] = 2 * i + 2;
    }
    Set<Proof> proofs = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Lateness late : Explainer.explain(schedule(shop, triples)).lateJobs()) {
      proofs.add(late.proof().orElseThrow());
      assertTrue(late.parts().get(0).jobs().size() <= Part.MAX_JOBS);
    }
    assertTrue(proofs.size() < 50, proofs.size() + " proofs");
  }

  @Test
  void partsAddUpToTheEndAndTheCriticalPathToTheMakespan() {
    Seeds.forEach(
        400,
        seed -> {
          Schedule schedule = new RandomShop(seed, 30).witness();
          Explanation explanation = Explainer.explain(schedule);
          for (Lateness late : explanation.lateJobs()) {
            assertEquals(
                schedule.jobEnd(late.job()), late.parts().stream().mapToLong(Part::duration).sum());
            for (Part part : late.parts()) {
              boolean blames =
                  part.cause() == Cause.MACHINE_BUSY || part.cause() == Cause.OTHER_JOB;
              assertEquals(blames, !part.jobs().isEmpty(), part.toString());
              assertFalse(part.jobs().contains(late.job()));
            }
          }
          List<Integer> path = explanation.criticalPath();
          assertEquals(schedule.makespan(), schedule.end(path.get(path.size() - 1)));
          if (schedule.problem().machines().stream().allMatch(it -> it.workingTime().isAlways())) {
            path.forEach(operation -> assertEquals(0, explanation.slack(operation)));
          }
          IntStream.range(0, 30)
              .forEach(operation -> assertTrue(explanation.slack(operation) >= 0));
        });
  }

  @Test
  void anOperationCanUseAllItsSlackAndNoMore() {
    Seeds.forEach(
        150,
        seed -> {
          Schedule schedule = new RandomShop(seed, 12).witness();
          Explanation explanation = Explainer.explain(schedule);
          for (int operation = 0; operation < 12; operation++) {
            long latest = schedule.start(operation) + explanation.slack(operation);
            assertTrue(absorbs(schedule, operation, latest));
            assertFalse(absorbs(schedule, operation, latest + 1));
          }
        });
  }

  @Test
  void noScheduleContradictsAProof() {
    AtomicInteger byGroup = new AtomicInteger();
    Seeds.forEach(
        3000,
        seed -> {
          Schedule witness = new RandomShop(seed, 5).witness();
          List<Schedule> all = BruteForce.schedules(witness.problem());
          for (Lateness late : Explainer.explain(witness).lateJobs()) {
            Proof proof = late.proof().orElse(null);
            if (proof instanceof TooLong tooLong) {
              assertTrue(
                  all.stream().allMatch(it -> it.jobEnd(late.job()) >= tooLong.earliestEnd()));
            } else if (proof instanceof Overload overload) {
              assertTrue(overload.work() > overload.available());
              assertOneIsAlwaysLate(overload.jobs(), late, all);
            }
            late.groupOverload()
                .ifPresent(
                    overload -> {
                      byGroup.incrementAndGet();
                      assertTrue(proof == null && overload.work() > overload.available());
                      assertOneIsAlwaysLate(overload.jobs(), late, all);
                    });
          }
        });
    assertTrue(byGroup.get() > 0);
  }

  private static void assertOneIsAlwaysLate(List<Integer> jobs, Lateness late, List<Schedule> all) {
    assertTrue(jobs.contains(late.job()) && jobs.size() > 1);
    for (Schedule other : all) {
      assertTrue(jobs.stream().anyMatch(job -> other.tardiness(job) > 0));
    }
  }

  /** Tells whether one operation can start that late with the makespan and all other pins kept. */
  private static boolean absorbs(Schedule schedule, int delayed, long start) {
    Problem problem = schedule.problem();
    Draft draft = new Draft(problem);
    BitSet placed = new BitSet();
    while (!draft.isComplete()) {
      for (Operation operation : draft.available()) {
        int op = operation.index();
        if (schedule.previousOnMachine(op) < 0 || placed.get(schedule.previousOnMachine(op))) {
          int machine = schedule.machine(op);
          Option option = new Option(machine, operation.durationOn(machine).orElseThrow());
          long notBefore = op == delayed ? start : schedule.start(op);
          draft.add(operation, option, draft.start(operation, option, notBefore));
          placed.set(op);
        }
      }
    }
    return Arrays.stream(draft.ends).allMatch(end -> end <= schedule.makespan())
        && problem.pins().stream()
            .allMatch(
                pin -> pin.operation() == delayed || draft.starts[pin.operation()] == pin.start());
  }

  private static Lateness onlyLateJob(Schedule schedule) {
    assertEquals(List.of(), Checker.check(schedule));
    List<Lateness> late = Explainer.explain(schedule).lateJobs();
    assertEquals(1, late.size());
    return late.get(0);
  }
}
