package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation.BeforeNow;
import org.shopwright.engine.result.Violation.FirstChangeoverTooShort;
import org.shopwright.engine.result.Violation.MachineStillRunning;
import org.shopwright.engine.result.Violation.OutOfWorkingTime;

/** Now, running steps, overtime and clock changes, on shops small enough to work out by hand. */
class PresentTest {
  private static final long HOUR = 3600;

  private final ProblemBuilder shop = Problem.builder();

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void notEvenAChangeoverStartsBeforeNow(Solver solver) {
    int booth = shop.now(10).machine("Booth", WorkingTime.ALWAYS, Changeovers.of(3));
    shop.setUp(booth, new Setup("black", 1)).job("A").step(booth, 2).family("white");

    Schedule schedule = solve(solver);
    assertEquals(new Interval(10, 14), schedule.changeoverBefore(0).orElseThrow());
    assertEquals(16, schedule.makespan());
    assertEquals(2 / 6.0, schedule.utilization());
    assertEquals(
        List.of(new FirstChangeoverTooShort(0, booth, 4, 2)),
        Scheduler.check(schedule(shop, booth, 12, 14)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void runningStepsGoOnFirstHoweverUrgentTheRestIs(Solver solver) {
    int mill = shop.now(5).machine("Mill");
    shop.job("Rush").due(6).weight(100).step(mill, 1);
    shop.job("Second").step(mill, 2).running(4);
    shop.job("First").release(50).step(mill, 3).running(1);

    assertArrayEquals(new int[] {2, 1, 0}, solve(solver).sequence(mill));
    assertEquals(11, solve(solver).makespan());
  }

  @Test
  void theCheckerRefusesWorkInThePastAndWorkThatJumpsARunningStep() {
    int mill = shop.now(5).machine("Mill");
    shop.job("New").step(mill, 1);
    shop.job("Running").step(mill, 3).running(1);

    assertEquals(
        List.of(new BeforeNow(0, 2, 5)), Scheduler.check(schedule(shop, mill, 2, 3, mill, 5, 8)));
    assertEquals(
        List.of(new MachineStillRunning(mill, 1, 0, 9)),
        Scheduler.check(schedule(shop, mill, 5, 6, mill, 6, 9)));
    assertEquals(
        List.of(new MachineStillRunning(mill, 1, 0, 8)),
        Scheduler.diagnose(shop.pin(Pin.at(0, 7)).build()));
  }

  @Test
  void aJobGoesOnWithinTheLagsOfItsLastFinishedStep() {
    int hammer = shop.now(5).machine("Hammer");
    shop.job("Rush").due(7).weight(100).step(hammer, 4);
    JobBuilder hot = shop.job("Hot").resume(new Resumption(2, 6, OptionalLong.of(7)));
    hot.step(hammer, 3);

    assertEquals(6, solve(Solver.SEARCH).start(1));
    assertEquals(3, shop.build().operations().get(1).step());
    hot.resume(new Resumption(2, 0, OptionalLong.of(4)));
    assertEquals(9, solve(Solver.SEARCH).start(1), "a lag that the facts have broken is dropped");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void overtimeMakesRoomForOneStepThatNoShiftCanHold(Solver solver) {
    int kiln =
        shop.machine("Kiln", days().withOvertime(List.of(new Interval(32, 36))), Changeovers.NONE);
    shop.job("A").step(kiln, 10).nonstop();
    assertEquals(24, solve(solver).start(0));

    shop.job("B").step(kiln, 10).nonstop();
    Result two = Scheduler.solve(shop.build(), Settings.DEFAULT.withSolver(solver), Progress.NONE);
    assertFalse(assertInstanceOf(OutOfWorkingTime.class, two.violations().get(0)).proved());
  }

  @Test
  void overtimeWinsOverAClosureAndDowntimeOverBoth() {
    WorkingTime time =
        days()
            .withDowntime(List.of(new Interval(9, 26)))
            .withOvertime(List.of(new Interval(4, 10)))
            .without(List.of(new Interval(0, 24)));

    assertEquals(List.of(new Interval(4, 9), new Interval(26, 32)), time.stretchesBetween(0, 48));
    assertEquals(3, time.downtimeBetween(0, 48));
  }

  @Test
  void shiftsFollowTheWallClockIntoSummer() {
    ZonedDateTime saturday = ZonedDateTime.of(2027, 3, 27, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    WorkingTime nights =
        WorkingTime.repeating(24 * HOUR, List.of(new Interval(22 * HOUR, 30 * HOUR)))
            .byWallClock(saturday, new Interval(0, 1000 * HOUR));
    shop.job("A").release(22 * HOUR).step(shop.machine("M", nights, Changeovers.NONE), 8 * HOUR);

    assertEquals(
        List.of(new Interval(22 * HOUR, 29 * HOUR), new Interval(45 * HOUR, 53 * HOUR)),
        nights.stretchesBetween(12 * HOUR, 60 * HOUR));
    assertEquals(46 * HOUR, solve(Solver.SEARCH).makespan());
  }

  @Test
  void aChainCountsFromNowAndTellsABreakdownFromANight() {
    int mill =
        shop.now(4)
            .machine("Mill", days().withDowntime(List.of(new Interval(5, 26))), Changeovers.NONE);
    shop.job("A").due(2).step(mill, 3);

    assertEquals(
        List.of(
            new Lateness.Part(Lateness.Cause.OWN_WORK, 3, 0, mill, List.of()),
            new Lateness.Part(Lateness.Cause.DOWN, 5, 0, mill, List.of()),
            new Lateness.Part(Lateness.Cause.CLOSED, 16, 0, mill, List.of())),
        Scheduler.solve(shop.build()).explanation().orElseThrow().lateJobs().get(0).parts());
  }

  private Schedule solve(Solver solver) {
    return valid(Scheduler.solve(shop.build(), Settings.DEFAULT.withSolver(solver), Progress.NONE));
  }
}
