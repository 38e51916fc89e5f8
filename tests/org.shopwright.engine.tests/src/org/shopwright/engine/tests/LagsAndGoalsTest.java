package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.polls;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.values;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation.LagExceeded;
import org.shopwright.engine.result.Violation.LagNeverFits;
import org.shopwright.engine.result.Violation.LagNotMet;
import org.shopwright.engine.result.Violation.LagTooShort;

class LagsAndGoalsTest {
  private static final WorkingTime NIGHTS =
      WorkingTime.repeating(24, List.of(new Interval(12, 20)));

  private final ProblemBuilder shop = withMachines(2);

  @Test
  void aWaitIsALeastLagAndLagsToOneStepMerge() {
    JobBuilder job = shop.job("A");
    job.step(0, 1).waitAfter(2).lag(within(1, 9)).lag(within(1, 5)).lag(within(2, 0));
    job.step(1, 1).waitAfter(3);
    Problem problem = shop.build();
    assertEquals(List.of(new Lag(1, 2, OptionalLong.of(5))), problem.operations().get(0).lags());
    assertEquals(2, problem.operations().get(0).waitAfter());
    assertEquals(List.of(), problem.operations().get(1).lags());
  }

  @Test
  void anEarlierStepIsHeldBackAndSaysSo() {
    for (String name : List.of("A", "B")) {
      JobBuilder job = shop.job(name).due(120).weight(name.equals("A") ? 2 : 1);
      job.step(0, 30).lag(within(1, 10));
      job.step(1, 90);
    }
    Result result = Scheduler.solve(shop.build());
    assertEquals(80, valid(result).start(2));
    Explanation explanation = result.explanation().orElseThrow();
    assertEquals(
        new Part(Cause.HELD_BACK, 50, 2, 0, List.of()),
        explanation.lateJobs().get(0).parts().get(1));
    assertEquals(List.of(0, 1, 3), explanation.criticalPath());
    assertEquals(10, explanation.slack(2));
  }

  @Test
  void aStepIsPutOffOverAWeekendForItsSuccessor() {
    int hammer =
        shop.machine("Hammer", days().without(List.of(new Interval(24, 72))), Changeovers.NONE);
    JobBuilder job = shop.job("A").release(7);
    job.step(0, 3).lag(within(1, 1));
    job.step(hammer, 2);
    assertEquals(68, valid(Scheduler.solve(shop.build())).start(0));
  }

  @Test
  void theQuickestMachineIsPassedOverIfItNeverKeepsTheLag() {
    int day = shop.machine("Day", days(), Changeovers.NONE);
    int night = shop.machine("Night", NIGHTS, Changeovers.NONE);
    JobBuilder job = shop.job("A");
    job.step(day, 1).or(0, 30).lag(within(1, 0));
    job.step(0, 1).lag(within(1, 0));
    job.step(night, 1);
    assertEquals(0, valid(Scheduler.solve(shop.build(), Settings.DEFAULT, polls(0))).machine(0));
  }

  /** So many jobs take more work than a stopped run is given to search for gaps. */
  @Test
  void aLargeNoWaitShopThatIsStoppedAtOnceKeepsEveryLag() {
    for (int i = 0; i < 10_000; i++) {
      JobBuilder job = shop.job("J" + i);
      job.step(i % 2, 1 + i * 7 % 50).lag(within(1, 0));
      job.step(1 - i % 2, 1 + i * 11 % 50);
    }
    Schedule schedule = valid(Scheduler.solve(shop.build(), Settings.DEFAULT, polls(0)));
    for (int first = 0; first < 20_000; first += 2) {
      assertEquals(schedule.end(first), schedule.start(first + 1));
    }
  }

  @Test
  void theDiagnosisProvesLagsImpossible() {
    JobBuilder far = shop.job("Far");
    far.step(0, 1).waitAfter(2).lag(within(2, 4));
    far.step(1, 3);
    far.step(0, 1);
    JobBuilder apart = shop.job("Apart");
    apart.step(shop.machine("Day", days(), Changeovers.NONE), 1).lag(within(1, 3));
    apart.step(shop.machine("Night", NIGHTS, Changeovers.NONE), 1);
    assertEquals(
        List.of(new LagTooShort(0, 2, 4, 5), new LagNeverFits(3, 4, 3)),
        Scheduler.solve(shop.build()).violations());
  }

  @Test
  void theCheckerAndAPlanAreHeldToAGreatestLag() {
    JobBuilder job = shop.job("A");
    job.step(0, 2).lag(within(1, 1));
    job.step(1, 2);
    LagExceeded exceeded = new LagExceeded(0, 1, 2, 1, 4);
    assertEquals(List.of(exceeded), Scheduler.check(schedule(shop, 0, 0, 2, 1, 4, 6)));
    assertEquals(
        List.of(exceeded), Scheduler.diagnose(shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 4)).build()));
  }

  @Test
  void aLagThatAChangeoverBreaksTakesTheSearchToProve() {
    int booth = shop.machine("Booth", WorkingTime.ALWAYS, Changeovers.of(5));
    JobBuilder job = shop.job("A");
    job.step(booth, 1).family("Black").lag(within(1, 2));
    job.step(booth, 1).family("White");
    Result result = Scheduler.solve(shop.build());
    HardRule lag = HardRule.of(RuleKind.GREATEST_LAG, 0);
    assertEquals(List.of(new RulesConflict(List.of(lag), List.of(0))), result.violations());
    assertEquals(6, result.schedule().orElseThrow().start(1));
    Settings paper = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);
    assertEquals(
        List.of(new LagNotMet(0, 1, 2, 5)),
        Scheduler.solve(shop.build(), paper, Progress.NONE).violations());
  }

  @Test
  void fewestLateJobsMakesOneJobVeryLate() {
    job(shop, "A", 0, 4).due(4).weight(3);
    job(shop, "B", 0, 3).due(5);
    job(shop, "C", 0, 3).due(6);
    Problem problem = shop.minimize(List.of(Goal.LATE_JOBS)).build();
    assertEquals(List.of(Goal.LATE_JOBS, Goal.TARDINESS, Goal.MAKESPAN), problem.goals());
    assertEquals(Objective.TARDINESS, problem.objective());
    assertArrayEquals(new long[] {1, 18, 10}, values(valid(Scheduler.solve(problem))));
  }

  @Test
  void changeoversOutrankDatesIfNamedFirst() {
    int booth = shop.machine("Booth", WorkingTime.ALWAYS, Changeovers.of(2));
    shop.job("A").due(1).weight(9).step(booth, 1).family("Red");
    shop.job("B").due(4).step(booth, 1).family("Blue");
    shop.job("C").release(8).step(booth, 1).family("Red");
    assertEquals(4, valid(Scheduler.solve(shop.build())).value(Goal.CHANGEOVERS));
    Result result = Scheduler.solve(shop.minimize(List.of(Goal.CHANGEOVERS)).build());
    assertArrayEquals(new long[] {2, 8, 12}, values(valid(result)));
    assertEquals(2, result.lowerBound(Goal.CHANGEOVERS));
  }

  @Test
  void withoutTheSearchsProofOptimalNeedsEveryGoalAtItsBound() {
    job(shop, "Long", 0, 5);
    assertEquals(
        Status.OPTIMAL, Scheduler.solve(shop.minimize(List.of(Goal.FLOW_TIME)).build()).status());
    job(shop, "Short", 0, 1);
    assertEquals(7, Scheduler.solve(shop.build()).lowerBound(Goal.FLOW_TIME));
    Result result =
        Scheduler.solve(
            shop.build(), Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST), Progress.NONE);
    Schedule schedule = valid(result);
    assertEquals(schedule.makespan(), result.lowerBound());
    assertEquals(Status.FEASIBLE, result.status());
  }

  private static Lag within(int ahead, long time) {
    return new Lag(ahead, 0, OptionalLong.of(time));
  }
}
