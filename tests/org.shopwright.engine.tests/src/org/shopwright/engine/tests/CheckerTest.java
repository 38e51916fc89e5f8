package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeforeRelease;
import org.shopwright.engine.result.Violation.ChangeoverTooShort;
import org.shopwright.engine.result.Violation.JobOverlap;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.NeedlessIdle;
import org.shopwright.engine.result.Violation.NonstopPaused;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.PinNotMet;
import org.shopwright.engine.result.Violation.PlannedTwice;
import org.shopwright.engine.result.Violation.StartsWhenClosed;
import org.shopwright.engine.result.Violation.WrongEnd;
import org.shopwright.engine.result.Violation.WrongMachine;

class CheckerTest {
  private final ProblemBuilder shop = withMachines(2);

  @Test
  void twoOperationsShareAMachine() {
    job(shop, "A", 0, 3);
    job(shop, "B", 0, 2);
    expect(schedule(shop, 0, 0, 3, 0, 3, 5));
    expect(schedule(shop, 0, 0, 3, 0, 2, 4), new MachineOverlap(0, 0, 1, 2, 3));
  }

  @Test
  void aLongOperationCollidesWithAllInsideIt() {
    job(shop, "A", 0, 9);
    job(shop, "B", 0, 1);
    job(shop, "C", 0, 0);
    expect(
        schedule(shop, 0, 0, 9, 0, 1, 2, 0, 5, 5),
        new MachineOverlap(0, 0, 1, 1, 2),
        new MachineOverlap(0, 0, 2, 5, 5));
  }

  @Test
  void stepsOverlapOrSwap() {
    job(shop, "A", 0, 3, 1, 3);
    expect(
        schedule(shop, 0, 0, 3, 1, 1, 4),
        new OutOfOrder(0, 1, 3, 0, 1),
        new JobOverlap(0, 1, 1, 3));
    expect(schedule(shop, 0, 3, 6, 1, 0, 3), new OutOfOrder(0, 1, 6, 0, 0));
  }

  @Test
  void machineEndReleaseAndIdleTime() {
    job(shop, "A", 0, 3).release(2);
    expect(schedule(shop, 1, 2, 5), new WrongMachine(0, 1));
    expect(schedule(shop, 0, 2, 6), new WrongEnd(0, 2, 3, 6, 5));
    expect(schedule(shop, 0, 1, 4), new BeforeRelease(0, 1, 2));
    expect(schedule(shop, 0, 3, 6), new NeedlessIdle(0, 3, 2, false));
  }

  @Test
  void waitAndAfter() {
    JobBuilder first = shop.job("A");
    first.step(0, 1).waitAfter(4);
    first.step(0, 1);
    job(shop, "B", 1, 1).after(0);
    expect(schedule(shop, 0, 0, 1, 0, 5, 6, 1, 6, 7));
    expect(schedule(shop, 0, 0, 1, 0, 4, 5, 1, 5, 6), new OutOfOrder(0, 1, 1, 4, 4));
    expect(schedule(shop, 0, 0, 1, 0, 5, 6, 1, 5, 6), new OutOfOrder(1, 2, 6, 0, 5));
  }

  @Test
  void calendarsPauseAndNonstop() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    StepBuilder step = shop.job("A").release(6).step(mill, 4);
    expect(schedule(shop, mill, 6, 26));
    expect(schedule(shop, mill, 8, 28), new StartsWhenClosed(0, mill, 8, 24));
    step.nonstop();
    expect(schedule(shop, mill, 24, 28));
    expect(schedule(shop, mill, 6, 26), new NonstopPaused(0, mill, 6, 8));
  }

  @Test
  void aChangeoverTakesWorkingTime() {
    int booth = shop.machine("Booth", days(), Changeovers.of(3));
    job(shop, "A", booth, 7);
    job(shop, "B", booth, 1);
    expect(schedule(shop, booth, 0, 7, booth, 26, 27));
    expect(schedule(shop, booth, 0, 7, booth, 25, 26), new ChangeoverTooShort(booth, 0, 1, 3, 2));
  }

  @Test
  void pinsAreKept() {
    shop.job("A").step(0, 2).or(1, 2);
    shop.pin(Pin.at(0, 4).on(1));
    expect(schedule(shop, 1, 4, 6), new NeedlessIdle(0, 4, 0, true));
    expect(schedule(shop, 1, 0, 2), new PinNotMet(0, 4, 0));
    expect(schedule(shop, 0, 4, 6), new WrongMachine(0, 0));
    shop.pin(Pin.at(0, 4));
    expect(schedule(shop, 1, 4, 6), new PlannedTwice(0, 0, 1));
  }

  @Test
  void aPartialPlanMayIdleButItsEndsAreChecked() {
    job(shop, "A", 0, 2, 0, 2);
    shop.pin(Pin.at(1, 5));
    expect(schedule(shop, 0, 0, 2, 0, 5, 7));
    shop.pin(Pin.at(0, 0).until(3));
    expect(schedule(shop, 0, 0, 2, 0, 5, 7), new WrongEnd(0, 0, 2, 3, 2));
  }

  @Test
  void listsMustAgreeWithTimesAndJobs() {
    job(shop, "A", 0, 0, 0, 0);
    int[][] backwards = {{1, 0}, {}};
    long[] zeros = {0, 0};
    expect(Schedule.of(shop.build(), backwards, zeros, zeros), new OutOfOrder(0, 1, 0, 0, 0));
    long[] apart = {0, 1};
    expect(Schedule.of(shop.build(), backwards, apart, apart), new MachineOverlap(0, 1, 0, 0, 1));
  }

  @Test
  void approvesValidSchedulesAndRefusesAnyOtherStartOrEnd() {
    Seeds.forEach(
        150,
        seed -> {
          Schedule valid = new RandomShop(seed, 12).witness();
          assertEquals(List.of(), errors(Checker.check(valid)));
          for (int operation = 0; operation < 12; operation++) {
            for (int shift : new int[] {-12, -1, 1, 12}) {
              assertFalse(isValid(moved(valid, operation, shift, shift)));
              assertFalse(isValid(moved(valid, operation, shift, 0)));
              assertFalse(isValid(moved(valid, operation, 0, shift)));
            }
          }
        });
  }

  @Test
  void approvesOtherListsOnlyIfBruteForceKnowsThem() {
    Seeds.forEach(
        150,
        seed -> {
          RandomShop random = new RandomShop(seed, 5);
          Schedule valid = random.witness();
          Set<String> known = new HashSet<>();
          BruteForce.schedules(valid.problem()).forEach(schedule -> known.add(key(schedule)));
          for (int operation = 0; operation < 5; operation++) {
            for (int machine = 0; machine < valid.problem().machines().size(); machine++) {
              for (int position = 0; position < 5; position++) {
                Schedule other = relisted(valid, operation, machine, position);
                assertEquals(known.contains(key(other)), isValid(other), key(other));
              }
            }
          }
        });
  }

  private static void expect(Schedule schedule, Violation... violations) {
    assertEquals(List.of(violations), Checker.check(schedule));
  }

  private static boolean isValid(Schedule schedule) {
    return errors(Checker.check(schedule)).isEmpty();
  }

  private static Schedule moved(Schedule schedule, int operation, int start, int end) {
    long[] starts = starts(schedule);
    long[] ends = ends(schedule);
    starts[operation] += start;
    ends[operation] += end;
    return Schedule.of(schedule.problem(), sequences(schedule), starts, ends);
  }

  private static Schedule relisted(Schedule schedule, int operation, int machine, int position) {
    int[][] lists = sequences(schedule);
    int from = schedule.machine(operation);
    lists[from] = Arrays.stream(lists[from]).filter(other -> other != operation).toArray();
    List<Integer> target = new ArrayList<>(Arrays.stream(lists[machine]).boxed().toList());
    target.add(Math.min(position, target.size()), operation);
    lists[machine] = target.stream().mapToInt(Integer::intValue).toArray();
    return Schedule.of(schedule.problem(), lists, starts(schedule), ends(schedule));
  }

  private static String key(Schedule schedule) {
    return Arrays.deepToString(
        new Object[] {sequences(schedule), starts(schedule), ends(schedule)});
  }

  private static int[][] sequences(Schedule schedule) {
    int machines = schedule.problem().machines().size();
    return IntStream.range(0, machines).mapToObj(schedule::sequence).toArray(int[][]::new);
  }

  private static long[] starts(Schedule schedule) {
    return schedule.problem().operations().stream()
        .mapToLong(it -> schedule.start(it.index()))
        .toArray();
  }

  private static long[] ends(Schedule schedule) {
    return schedule.problem().operations().stream()
        .mapToLong(it -> schedule.end(it.index()))
        .toArray();
  }
}
