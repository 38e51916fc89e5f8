package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.polls;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Changeovers.Change;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation.DeadlineMissed;
import org.shopwright.engine.result.Violation.DeadlinesOverload;
import org.shopwright.engine.result.Violation.ForbiddenChangeover;
import org.shopwright.engine.result.Violation.LagTooShort;
import org.shopwright.engine.result.Violation.LoadTooFull;
import org.shopwright.engine.result.Violation.LotNotReady;

/**
 * Lots, loads, deadlines, last waits and forbidden changeovers, on shops that can be worked by
 * hand.
 */
class FlowTest {
  private final ProblemBuilder shop = withMachines(2);

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void aLastWaitCountsForTheDueDateAndForOtherJobs(Solver solver) {
    shop.job("Door").due(4).step(0, 1).waitAfter(8);
    shop.job("Cabinet").after(0).step(1, 1);
    Schedule schedule = valid(solve(solver));
    assertEquals(List.of(10L, 5L), List.of(schedule.makespan(), schedule.weightedTardiness()));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void noWeightOutranksADeadline(Solver solver) {
    shop.job("A").deadline(6).step(0, 6);
    shop.job("B").due(3).weight(100).step(0, 3);
    assertEquals(600, valid(solve(solver)).weightedTardiness());
  }

  @Test
  void deadlinesThatCannotHoldAreProvedSoAndStillDrawn() {
    shop.job("A").deadline(6).step(0, 4);
    shop.job("B").deadline(7).step(0, 4);
    shop.job("C").due(1).weight(100).step(0, 1);
    Result result = solve(Solver.SEARCH);
    assertEquals(
        List.of(new DeadlinesOverload(List.of(0), List.of(0, 1), 0, 7, 8, 7)),
        errors(result.violations()));
    assertEquals(8, result.schedule().orElseThrow().jobEnd(1));
    shop.job("D").deadline(2).step(1, 2).waitAfter(1);
    assertEquals(
        List.of(new DeadlineMissed(3, 3, 3, 2, true)), errors(Scheduler.diagnose(shop.build())));
  }

  @Test
  void aDeadlineThatOnlyChangeoversRuleOutTakesTheSearchToProve() {
    int booth = shop.machine("Booth", WorkingTime.ALWAYS, Changeovers.of(2));
    shop.job("A").deadline(2).step(booth, 2);
    shop.job("B").deadline(5).step(booth, 2);
    assertEquals(
        List.of(new DeadlineMissed(1, 1, 6, 5, false)),
        errors(solve(Solver.SEQUENCE_LIST).violations()));
    List<HardRule> both =
        List.of(
            new HardRule(RuleKind.DEADLINE, 0, OptionalLong.of(6)),
            new HardRule(RuleKind.DEADLINE, 1, OptionalLong.of(6)));
    assertEquals(
        List.of(new RulesConflict(both, List.of(0, 1))), errors(solve(Solver.SEARCH).violations()));
  }

  @Test
  void aGreatestLagShorterThanTheWaitIsStillDrawn() {
    JobBuilder job = shop.job("A");
    job.step(0, 2).waitAfter(5).lag(new Lag(1, 0, OptionalLong.of(3)));
    job.step(1, 2);
    Result result = solve(Solver.SEARCH);
    assertEquals(List.of(new LagTooShort(0, 1, 3, 5)), errors(result.violations()));
    assertEquals(7, result.schedule().orElseThrow().start(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void aForbiddenChangeoverIsAvoidedAtAnyCost(Solver solver) {
    int booth = booth(new Change("black", "white"));
    shop.job("K").due(1).step(booth, 1).family("black");
    shop.job("W").step(booth, 1).family("white");
    assertEquals(1, valid(solve(solver)).weightedTardiness());
  }

  @Test
  void aForbiddenChangeoverIsProvedUnavoidableUnlessAnotherFamilyCanComeBetween() {
    int booth = booth(new Change("black", "white"));
    shop.setUp(booth, new Setup("black", 0)).job("W").step(booth, 1).family("white");
    assertEquals(
        List.of(new ForbiddenChangeover(booth, -1, 0, true)), solve(Solver.SEARCH).violations());
    shop.job("G").release(5).step(booth, 1).family("grey");
    assertEquals(6, valid(solve(Solver.SEARCH)).start(0));
  }

  @Test
  void theFewestLateJobsAreProvedOnOneMachine() {
    shop.minimize(List.of(Goal.LATE_JOBS)).job("A").due(4).weight(3).step(0, 4);
    shop.job("B").due(5).step(0, 3);
    shop.job("C").due(6).step(0, 3);
    shop.job("D").due(6).step(0, 4);
    Result result = solve(Solver.SEARCH);
    assertEquals(
        List.of(2L, 2L),
        List.of(valid(result).value(Goal.LATE_JOBS), result.lowerBound(Goal.LATE_JOBS)));
  }

  @Test
  void tiedStepsThatPassEachOtherHoldStillWhenOneTakesLonger() {
    Baseline plan = Baseline.of(valid(Scheduler.solve(crossing(0)))).afterEdit();
    Schedule again =
        valid(Scheduler.solve(crossing(1), Settings.DEFAULT.withBaseline(plan), Progress.NONE));
    assertEquals(List.of(), Changes.between(plan, again).changedOperations());
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void inALargeShopTheFamiliesTakeTheTurnsThatAreAllowed(Solver solver) {
    int booth =
        booth(
            new Change("black", "grey"), new Change("black", "white"), new Change("grey", "white"));
    for (int number = 0; number < 150; number++) {
      JobBuilder job = shop.job("J" + number).release(10L * number).due(10L * number + 30);
      job.step(number % 2, 7);
      job.step(booth, 5).family(List.of("black", "grey", "white").get(number % 3));
    }
    Schedule schedule =
        valid(Scheduler.solve(shop.build(), Settings.DEFAULT.withSolver(solver), polls(0)));
    assertEquals(
        List.of("white", "grey", "black"),
        Arrays.stream(schedule.sequence(booth))
            .mapToObj(op -> schedule.problem().operations().get(op).family())
            .distinct()
            .toList());
  }

  @Test
  void aQuickStepStartsLateEnoughToFindItsLastLot() {
    JobBuilder job = shop.job("A");
    job.step(new Choice(0, 90, List.of(), 30, 90));
    job.step(new Choice(1, 30, List.of(), 30, 10));
    Result result = solve(Solver.SEARCH);
    assertEquals(List.of(70L, 100L), List.of(valid(result).start(1), valid(result).makespan()));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        List.of(new LotNotReady(0, 1, true, 70, 30)),
        Scheduler.check(schedule(shop, 0, 0, 90, 1, 30, 60)));
  }

  @Test
  void twoStepsOfAJobCanBeUnderWay() {
    JobBuilder job = shop.now(50).job("A");
    job.step(new Choice(0, 40, List.of(), 40, 40)).running(0);
    job.step(new Choice(1, 70, List.of(), 70, 30)).running(30);
    Schedule schedule = valid(solve(Solver.SEARCH));
    assertEquals(List.of(50L, 120L), List.of(schedule.start(1), schedule.makespan()));
  }

  @Test
  void aLoadWaitsOnlyWhereThatPays() {
    shop.batch(0, 10).minimize(Objective.MAKESPAN);
    shop.job("A").step(0, 100).family("hard").pieces(4);
    JobBuilder second = shop.job("B").release(20);
    second.step(0, 80).family("hard").pieces(6);
    Schedule shared = valid(solve(Solver.SEARCH));
    assertEquals(List.of(0, 1), shared.batchOf(0).stream().sorted().toList());
    assertEquals(List.of(120L, 120L), List.of(shared.end(0), shared.end(1)));
    assertEquals(100, shared.load(0));
    second.release(95);
    assertEquals(180, valid(solve(Solver.SEARCH)).makespan());
  }

  @Test
  void aLoadNeedsItsPeopleOnceAndIsAReasonForLateness() {
    int ann = shop.batch(0, 2).people("Ann", List.of(new Capacity(1, WorkingTime.ALWAYS)));
    List<Demand> attended = List.of(new Demand(List.of(ann), 1, OptionalLong.empty()));
    shop.job("A").due(5).step(new Choice(0, 8, attended)).family("hard");
    shop.job("B").due(11).weight(9).release(1).step(new Choice(0, 10, attended)).family("hard");
    Result result = solve(Solver.SEARCH);
    assertEquals(11, valid(result).makespan());
    List<Part> parts = result.explanation().orElseThrow().lateJobs().get(0).parts();
    assertEquals(
        List.of(Cause.LOAD, Cause.OWN_WORK, Cause.LOAD), parts.stream().map(Part::cause).toList());
    assertEquals(List.of(1L, 8L, 2L), parts.stream().map(Part::duration).toList());
  }

  @Test
  void pinsShareALoadThatHasRoomAndRunningStepsAnyLoad() {
    shop.batch(0, 10).job("A").step(0, 5).family("hard").pieces(6);
    StepBuilder second = shop.job("B").step(0, 7).family("hard").pieces(4);
    shop.pin(Pin.at(0, 3)).pin(Pin.at(1, 3));
    assertEquals(10, valid(solve(Solver.SEARCH)).end(0));
    second.pieces(5);
    assertEquals(
        List.of(new LoadTooFull(0, List.of(0, 1), 11, 10)), solve(Solver.SEARCH).violations());
    ProblemBuilder running = withMachines(1).batch(0, 10);
    running.job("A").step(0, 5).family("hard").pieces(9).running(0);
    running.job("B").step(0, 7).family("hard").pieces(9).running(0);
    assertEquals(7, valid(Scheduler.solve(running.build())).makespan());
  }

  private static Problem crossing(int longer) {
    ProblemBuilder crossing = withMachines(4);
    for (int number = 0; number < 8; number++) {
      JobBuilder job = crossing.job("J" + number);
      for (int step = 0; step < 4; step++) {
        job.step(
                (number + (number % 2 == 0 ? step : 4 - step)) % 4,
                100 + 10 * ((3 * number + step) % 7) + (number + step == 0 ? longer : 0))
            .lag(new Lag(1, 0, OptionalLong.of(60)));
      }
    }
    return crossing.build();
  }

  private int booth(Change... forbidden) {
    return shop.machine(
        "Booth", WorkingTime.ALWAYS, Changeovers.NONE.forbidding(Set.of(forbidden)));
  }

  private Result solve(Solver solver) {
    return Scheduler.solve(shop.build(), Settings.DEFAULT.withSolver(solver), Progress.NONE);
  }
}
