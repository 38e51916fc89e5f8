package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.MachineOverCapacity;
import org.shopwright.engine.result.Violation.ResourceOffShift;
import org.shopwright.engine.result.Violation.ResourceOverCapacity;
import org.shopwright.engine.result.Violation.ResourcesNeverTogether;
import org.shopwright.engine.result.Violation.TooFewForPins;
import org.shopwright.engine.result.Violation.TooFewResources;
import org.shopwright.engine.result.Violation.WrongChangeover;
import org.shopwright.engine.result.Violation.WrongResources;

/** People, tools and machines with a capacity, on shops small enough to work out by hand. */
class ResourcesTest {
  private static final WorkingTime LATE = WorkingTime.repeating(24, List.of(new Interval(8, 16)));

  private final ProblemBuilder shop = withMachines(2);

  @Test
  void aPersonRunsOneMachineAtATimeAndIsNamedAsTheReason() {
    int person = person("Op", WorkingTime.ALWAYS);
    shop.job("A").due(6).weight(2).step(on(0, 6, oneOf(person)));
    shop.job("B").due(6).step(on(1, 6, oneOf(person)));
    Explanation explanation = Scheduler.solve(shop.build()).explanation().orElseThrow();
    assertEquals(
        List.of(
            new Part(Cause.RESOURCE_BUSY, 6, 1, 1, List.of(0)),
            new Part(Cause.OWN_WORK, 6, 1, 1, List.of())),
        explanation.lateJobs().get(0).parts());
    assertEquals(List.of(0, 1), explanation.criticalPath());
  }

  @Test
  void aSetterLeavesOnceTheMachineRuns() {
    Demand setUp = new Demand(List.of(person("Setter", days())), 1, OptionalLong.of(1));
    shop.job("A").step(on(0, 60, setUp));
    shop.job("B").step(on(1, 60, setUp));
    assertEquals(61, solve().makespan());
  }

  @Test
  void theOnlyPainterIsNotSentToWeld() {
    int painter = person("A", WorkingTime.ALWAYS);
    int welder = person("B", WorkingTime.ALWAYS);
    shop.job("Weld").step(on(0, 4, oneOf(painter, welder)));
    shop.job("Paint").step(on(1, 4, oneOf(painter)));
    Schedule schedule = solve();
    assertEquals(4, schedule.makespan());
    assertEquals(List.of(welder), schedule.resources(0));
  }

  @Test
  void aCrewPassesWorkToTheNextShift() {
    int crew = shop.people("Fitters", List.of(new Capacity(1, days()), new Capacity(1, LATE)));
    shop.job("A").step(on(0, 10, oneOf(crew)));
    assertEquals(10, solve().makespan());
  }

  @Test
  void aPausedStepFreesItsPeopleAndKeepsItsTools() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    int person = person("Op", WorkingTime.ALWAYS);
    int die = shop.tool("Die", new Capacity(1, WorkingTime.ALWAYS));
    shop.job("Paused").step(on(mill, 10, oneOf(person), oneOf(die)));
    shop.job("Person").step(on(0, 2, oneOf(person)));
    shop.job("Tool").step(on(1, 2, oneOf(die)));
    Schedule schedule = valid(Scheduler.solve(shop.pin(Pin.at(0, 0)).build()));
    assertEquals(List.of(8L, 26L), List.of(schedule.start(1), schedule.start(2)));
    assertEquals(10, schedule.load(mill));
  }

  @Test
  void aMachineHoldsAsManyStepsAsItsCapacity() {
    int lab = shop.machine("Lab", new Capacity(2, WorkingTime.ALWAYS));
    List.of("A", "B", "C").forEach(name -> job(shop, name, lab, 5));
    assertEquals(10, solve().makespan());
    assertEquals(0.75, solve().utilization(lab));
    assertEquals(
        List.of(new MachineOverCapacity(lab, List.of(0, 1, 2), 4)),
        Scheduler.check(schedule(shop, lab, 0, 5, lab, 0, 5, lab, 4, 9)));
  }

  @Test
  void choicesOnOneMachineShowAsOneOption() {
    Choice slow = on(0, 6, oneOf(person("Slow", WorkingTime.ALWAYS)));
    Choice quick = on(0, 5, oneOf(person("Quick", LATE)));
    shop.job("A").step(slow).or(quick);
    Operation step = shop.build().operations().get(0);
    assertEquals(List.of(new Option(0, 5)), step.options());
    assertEquals(slow, solve().choice(0).orElseThrow());
    shop.job("Twice").step(slow).or(slow);
    assertThrows(IllegalArgumentException.class, shop::build);
  }

  @Test
  void theCheckerJudgesWhoDoesAStepAndWhen() {
    int person = person("Op", days());
    int other = person("Other", days());
    List<Choice> choices = List.of(on(0, 2, oneOf(person)), on(1, 2, oneOf(person)));
    shop.job("A").step(choices.get(0));
    shop.job("B").step(choices.get(1));
    List<List<Integer>> right = List.of(List.of(person), List.of(person));
    assertEquals(
        List.of(new ResourceOverCapacity(person, List.of(0, 1), 1, 2, 1)),
        Scheduler.check(schedule(shop, 0, 0, 2, 1, 1, 3).with(choices, right)));
    assertEquals(
        List.of(new ResourceOffShift(1, person, 9)),
        Scheduler.check(schedule(shop, 0, 0, 2, 1, 9, 26).with(choices, right)));
    assertEquals(
        List.of(new WrongResources(0), new WrongResources(1)),
        Scheduler.check(
            schedule(shop, 0, 0, 2, 1, 2, 4).with(choices, List.of(List.of(other), List.of()))));
  }

  @Test
  void theDiagnosisSaysWhatCanNeverBeStaffed() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    int late = person("Late", LATE);
    int crew = shop.people("Crew", List.of(new Capacity(3, days()), new Capacity(2, LATE)));
    Demand four = new Demand(List.of(crew), 4, OptionalLong.empty());
    shop.job("NeverMeets").step(on(mill, 1, oneOf(late)));
    shop.job("TooMany").step(on(0, 1, four));
    shop.job("Twice").step(on(0, 1, oneOf(late), oneOf(late)));
    shop.job("TooLong").step(on(0, 9, oneOf(late))).nonstop();
    shop.job("HasAnotherWay").step(on(0, 1, four)).or(1, 1);
    expect(
        new TooFewResources(0, mill, oneOf(late), 0),
        new TooFewResources(1, 0, four, 3),
        new ResourcesNeverTogether(2, 0),
        new ResourcesNeverTogether(3, 0));
  }

  @Test
  void pinsThatNeedSomeoneInTwoPlacesAreRefused() {
    int person = person("Op", WorkingTime.ALWAYS);
    shop.job("A").step(on(0, 4, oneOf(person)));
    shop.job("B").step(on(1, 4, oneOf(person)));
    shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 3));
    expect(new ResourceOverCapacity(person, List.of(0, 1), 3, 2, 1));
  }

  @Test
  void oneSetterChangesOverOnePressAfterTheOtherAndIsNamedAsTheReason() {
    int setter = person("Setter", WorkingTime.ALWAYS);
    for (String name : List.of("A", "B")) {
      int press =
          shop.machine(
              "Press" + name,
              WorkingTime.ALWAYS,
              Changeovers.of(5).needing(List.of(oneOf(setter)), Map.of()));
      shop.setUp(press, new Setup("X", 0))
          .job(name)
          .due(15)
          .weight(name.equals("A") ? 2 : 1)
          .step(press, 10);
    }

    Result result = Scheduler.solve(shop.build());
    Lateness late = result.explanation().orElseThrow().lateJobs().get(0);
    assertEquals(
        new ResourceUse(setter, 1, true, new Interval(5, 10), 1),
        Timing.resourceUses(valid(result)).get(1));
    assertEquals(new Part(Cause.RESOURCE_BUSY, 5, 1, 3, List.of(0)), late.parts().get(0));
    assertTrue(late.resourceWait(late.parts().get(0)).orElseThrow().forChangeover());
    assertEquals(
        List.of(new WrongChangeover(0), new WrongChangeover(1)),
        Scheduler.check(schedule(shop, 2, 5, 15, 3, 5, 15)));
  }

  @Test
  void aPersonsLaterStepMakesRoomForHerEarlierOne() {
    int ann = person("Ann", WorkingTime.ALWAYS);
    JobBuilder brief = shop.job("Brief");
    brief.step(on(0, 2, oneOf(ann)));
    brief.step(on(0, 3, oneOf(ann)));
    shop.job("Long").step(on(1, 20));

    Explanation explanation = Scheduler.solve(shop.build()).explanation().orElseThrow();
    assertEquals(List.of(15L, 15L), List.of(explanation.slack(0), explanation.slack(1)));
  }

  @Test
  void aMachineWhoseEqualStandsIdleDoesNotHideTheSkillThatIsShort() {
    int ann = person("Ann", WorkingTime.ALWAYS);
    for (String name : List.of("A", "B")) {
      shop.job(name).step(on(0, 4, oneOf(ann))).or(on(1, 5, oneOf(ann)));
    }

    Explanation explanation = Scheduler.solve(shop.build()).explanation().orElseThrow();
    assertEquals(Optional.of(List.of(ann)), explanation.resourceBottleneck());
  }

  @Test
  void aQueueAtAnIdleMachineIsPutDownToThePersonAndHerShift() {
    int ann = person("Ann", days());
    shop.job("A").due(1).weight(9).step(on(0, 1, oneOf(ann)));
    shop.job("B").due(8).weight(9).step(on(1, 7, oneOf(ann)));
    shop.job("C").release(24).due(25).weight(9).step(on(0, 1, oneOf(ann)));
    shop.job("D").due(25).step(on(0, 1, oneOf(ann)));

    Lateness late = Scheduler.solve(shop.build()).explanation().orElseThrow().lateJobs().get(0);
    assertEquals(
        List.of(
            new Part(Cause.MACHINE_BUSY, 2, 3, 0, List.of(2, 0)),
            new Part(Cause.RESOURCE_BUSY, 7, 3, 0, List.of(1)),
            new Part(Cause.CLOSED, 16, 3, 0, List.of()),
            new Part(Cause.OWN_WORK, 1, 3, 0, List.of())),
        late.parts());
  }

  @Test
  void aWaitForASkillSaysWhereEachPersonWasAndTheSkillIsTheBottleneck() {
    int early = person("Early", days());
    int late = person("Late", LATE);
    shop.job("A").due(6).weight(9).step(on(0, 6, oneOf(early, late)));
    shop.job("B").due(7).step(on(1, 2, oneOf(early, late)));

    Result result = Scheduler.solve(shop.build());
    Explanation explanation = result.explanation().orElseThrow();
    Lateness lateness = explanation.lateJobs().get(0);
    assertEquals(
        List.of(
            new Lateness.Whereabouts(early, 1, false, List.of(0)),
            new Lateness.Whereabouts(late, 0, false, List.of())),
        lateness.resourceWait(lateness.parts().get(0)).orElseThrow().candidates());
    assertEquals(Optional.of(List.of(early, late)), explanation.resourceBottleneck());
    assertEquals(
        Optional.of(new Lateness.ResourceOverload(List.of(early, late), List.of(0, 1), 0, 7, 8, 7)),
        lateness.resourceOverload());
    assertEquals(Status.OPTIMAL, result.status());
  }

  @Test
  void threePinsCannotShareTwoWelders() {
    Demand welder = oneOf(person("Ann", WorkingTime.ALWAYS), person("Bob", WorkingTime.ALWAYS));
    for (int bay = 0; bay < 3; bay++) {
      shop.job("J" + bay).step(on(shop.machine("Bay" + bay), 4, welder));
      shop.pin(Pin.at(bay, bay));
    }

    expect(new TooFewForPins(List.of(0, 1), List.of(0, 1, 2), 2, 3, 2));
  }

  private void expect(Violation... violations) {
    assertEquals(List.of(violations), Scheduler.diagnose(shop.build()));
    assertEquals(List.of(violations), Scheduler.solve(shop.build()).violations());
  }

  private Schedule solve() {
    return valid(Scheduler.solve(shop.build()));
  }

  private int person(String name, WorkingTime time) {
    return shop.people(name, List.of(new Capacity(1, time)));
  }

  private static Demand oneOf(Integer... candidates) {
    return new Demand(List.of(candidates), 1, OptionalLong.empty());
  }

  private static Choice on(int machine, long duration, Demand... demands) {
    return new Choice(machine, duration, List.of(demands));
  }
}
