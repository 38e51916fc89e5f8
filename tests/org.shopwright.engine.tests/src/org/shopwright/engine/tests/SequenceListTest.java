package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.paper.SequenceList;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.PinNotMet;

class SequenceListTest {
  private final ProblemBuilder shop = withMachines(2);

  @Test
  void table3() {
    assertEquals(
        "0 3 6 | 0 1 3 | 0 2 | 0 2", table(PaperExamples.first(), Operation::earliestStart));
  }

  @Test
  void table4() {
    assertEquals(
        "3 6 9 | 3 4 6 | 3 5 | 2 4", table(PaperExamples.first(), SequenceListTest::latest));
  }

  @Test
  void table7() {
    assertEquals(
        "0 4 8 15 | 0 3 7 11 | 0 3 7 13 | 0 2 8 12 | 0 4 9 14 | 0 4 10 15 | 0 2 6 11 | 0 3 6 8",
        table(PaperExamples.second(), Operation::earliestStart));
  }

  /** The paper prints 35 for the last step of J4; its own formula gives 33. */
  @Test
  void table8() {
    assertEquals(
        "20 24 28 35 | 23 26 30 34 | 22 25 29 35 | 21 23 29 33 | 18 22 27 32 | 18 22 28 33"
            + " | 23 25 29 34 | 27 30 33 35",
        table(PaperExamples.second(), SequenceListTest::latest));
  }

  @Test
  void example1EndsAt11() {
    Schedule schedule = solve(PaperExamples.first());
    assertEquals(11, schedule.makespan());
    assertEquals(0, schedule.weightedTardiness());
  }

  @Test
  void example2EndsBy35() {
    Schedule schedule = solve(PaperExamples.second());
    assertTrue(schedule.makespan() <= 35, "makespan " + schedule.makespan());
    assertEquals(0, schedule.weightedTardiness());
  }

  @Test
  void aLaterJobGoesInFrontOfAGreaterLatestStart() {
    job(shop, "A", 0, 1).due(10);
    job(shop, "B", 0, 1, 1, 9).due(11);
    assertArrayEquals(new int[] {1, 0}, solve(shop.build()).sequence(0));
  }

  @Test
  void ofTwoEqualJobsTheHeavierGoesFirst() {
    job(shop, "A", 0, 6).due(9);
    job(shop, "B", 0, 6).due(9).weight(5);
    assertEquals(3, solve(shop.build()).weightedTardiness());
  }

  @Test
  void alternativesShareTheWork() {
    shop.job("A").step(0, 90).or(1, 90);
    shop.job("B").step(0, 90).or(1, 90);
    assertEquals(90, solve(shop.build()).makespan());
  }

  @Test
  void aFarPinDoesNotDriveWorkToASlowerMachine() {
    job(shop, "Pinned", 0, 1);
    shop.job("Free").step(0, 5).or(1, 50);
    assertEquals(5, solve(shop.pin(Pin.at(0, 100)).build()).end(1));
  }

  @Test
  void aRushJobDoesNotPushAPin() {
    job(shop, "A", 0, 4, 1, 5);
    job(shop, "Rush", 0, 2).due(3).weight(10);
    assertEquals(30, solve(shop.pin(Pin.at(1, 4)).build()).weightedTardiness());
  }

  @Test
  void theGapBeforeAFarPinIsUsed() {
    job(shop, "Pinned", 0, 5);
    job(shop, "Free", 0, 5).due(500);
    assertEquals(0, solve(shop.pin(Pin.at(0, 100)).build()).start(1));
  }

  @Test
  void breaksNothingButAHardPinHoweverEarlyItIsStopped() {
    Seeds.forEach(
        300,
        seed -> {
          CompiledProblem random = new CompiledProblem(new RandomShop(seed, 40).problem());
          for (long limit : new long[] {0, 30, 300, Long.MAX_VALUE}) {
            int[][] lists = SequenceList.solve(random, () -> false, limit);
            for (Violation error : errors(Checker.check(Timetable.of(random, lists).schedule()))) {
              assertInstanceOf(PinNotMet.class, error);
            }
          }
        });
  }

  @Test
  void stopsWhenCancelled() {
    CompiledProblem example = new CompiledProblem(PaperExamples.second());
    AtomicInteger polls = new AtomicInteger();
    int[][] lists = SequenceList.solve(example, () -> polls.incrementAndGet() > 5);
    assertEquals(6, polls.get());
    assertEquals(List.of(), Checker.check(Timetable.of(example, lists).schedule()));
  }

  private static Schedule solve(Problem problem) {
    CompiledProblem compiled = new CompiledProblem(problem);
    Schedule schedule =
        Timetable.of(compiled, SequenceList.solve(compiled, () -> false)).schedule();
    assertEquals(List.of(), Checker.check(schedule));
    return schedule;
  }

  private static long latest(Operation operation) {
    return operation.latestStart().orElseThrow();
  }

  private static String table(Problem problem, ToLongFunction<Operation> cell) {
    List<String> rows = new ArrayList<>();
    for (Job job : problem.jobs()) {
      rows.add(
          job.operations().stream()
              .map(operation -> Long.toString(cell.applyAsLong(operation)))
              .collect(Collectors.joining(" ")));
    }
    return String.join(" | ", rows);
  }
}
