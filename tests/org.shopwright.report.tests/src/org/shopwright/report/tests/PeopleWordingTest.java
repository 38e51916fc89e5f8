package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.report.ChangeList;
import org.shopwright.report.History;
import org.shopwright.report.LatenessText;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.Gantt;

/** Reasons, figures and lists in shops with people and tools. */
class PeopleWordingTest {
  @Test
  void chainSaysWhereEachWelderIs() {
    ShopReport report = StaffedShops.welders("Welders");
    assertThat(chain(report))
        .containsExactly(
            "10 waiting for a welder: Welder1 is on SO-12, Welder2 is off shift",
            "4 own work: step 1 on Bay2");
    assertThat(summary(report))
        .startsWith(
            "SO-13 is late by 9 (due 5, ends 14): it waits 10 for a welder (Welder1 is on SO-12,"
                + " Welder2 is off shift); its own work takes 4.");
  }

  @Test
  void onlyPlainEnglishTradesBecomeSingular() {
    Map.of(
            "Operators",
            "an operator",
            "machinists",
            "a machinist",
            "Schweißer",
            "one of Schweißer",
            "TIG welders",
            "one of TIG welders",
            "Users",
            "one of Users",
            "Others",
            "one of Others",
            "Helpers",
            "a helper")
        .forEach(
            (skill, words) ->
                assertThat(chain(StaffedShops.welders(skill)).get(0))
                    .startsWith("10 waiting for " + words + ": "));
  }

  @Test
  void peopleWhoStandAlikeShareAClause() {
    ProblemBuilder shop = Problem.builder();
    int ann = shop.people("Ann", List.of(new Capacity(1, WorkingTime.ALWAYS)));
    List<Capacity> late = List.of(new Capacity(1, StaffedShops.shift(20, 40)));
    Demand any = StaffedShops.need(1, ann, shop.people("Bob", late), shop.people("Cy", late));
    shop.job("A").step(StaffedShops.choice(shop.machine("Bay1"), 10, StaffedShops.need(1, ann)));
    shop.job("B").due(5).step(StaffedShops.choice(shop.machine("Bay2"), 4, any));
    assertThat(chain(StaffedShops.report(shop.pin(Pin.at(0, 0)), Map.of())).get(0))
        .isEqualTo("10 waiting for one of Ann, Bob and Cy: Ann is on A; Bob and Cy are off shift");
  }

  @Test
  void crewComesWithItsNumbers() {
    assertThat(chain(StaffedShops.crew()).get(0))
        .isEqualTo(
            "10 waiting for 2 of Fitters: the crew Fitters has 3 on shift, busy with A and C");
  }

  @Test
  void changeoverWaitsForItsSetter() {
    assertThat(chain(StaffedShops.setter()))
        .contains("6 waiting for Sam for the changeover on Mill: Sam is on A");
  }

  @Test
  void aSetterWhoIsAwayIsNamed() {
    ProblemBuilder shop = Problem.builder();
    WorkingTime time = WorkingTime.ALWAYS.withDowntime(List.of(new Interval(0, 30)));
    int sam = shop.people("Sam", List.of(new Capacity(1, time)));
    Changeovers bySam = Changeovers.of(3).needing(List.of(StaffedShops.need(1, sam)), Map.of());
    int mill = shop.machine("Mill", WorkingTime.ALWAYS, bySam);
    shop.job("B").step(mill, 2).family("Black");
    shop.job("C").due(9).step(mill, 4).family("White");
    shop.pin(Pin.at(0, 0));
    assertThat(chain(StaffedShops.report(shop, Map.of())))
        .containsExactly(
            "2 waiting for Mill behind B",
            "3 waiting for a changeover on Mill",
            "28 waiting while Sam is away until 30",
            "4 own work: step 1 on Mill");
  }

  @Test
  void closedTimeOfAPersonIsNotTheMachines() {
    ShopReport report = StaffedShops.lunchBreak();
    assertThat(chain(report))
        .containsExactly("10 own work: step 1 on Press", "4 paused while Ann is off shift");
    assertThat(summary(report))
        .contains("it waits 4 while Ann is off shift; its own work takes 10.");
  }

  @Test
  void waitForAShiftAndForSomeoneWhoIsAway() {
    ProblemBuilder shop = Problem.builder();
    WorkingTime time = StaffedShops.shift(5, 50).withDowntime(List.of(new Interval(5, 8)));
    int ann = shop.people("Ann", List.of(new Capacity(1, time)));
    shop.job("A")
        .due(4)
        .step(StaffedShops.choice(shop.machine("Press"), 2, StaffedShops.need(1, ann)));
    assertThat(chain(StaffedShops.report(shop, Map.of())))
        .contains("3 waiting while Ann is away until 8", "5 waiting for Ann: Ann is off shift");
  }

  @Test
  void skillIsTheBottleneckAndTheProof() {
    ProblemBuilder shop = Problem.builder();
    List<Capacity> one = List.of(new Capacity(1, WorkingTime.ALWAYS));
    Demand welder = StaffedShops.need(1, shop.people("Ann", one), shop.people("Bob", one));
    for (String name : List.of("A", "B", "C", "D")) {
      shop.job(name).due(6).step(StaffedShops.choice(shop.machine("Bay" + name), 4, welder));
    }
    ShopReport report = StaffedShops.report(shop, Map.of(welder.candidates(), "Welders"));
    assertThat(Summary.line(report)).endsWith("bottleneck Welders");
    assertThat(Summary.size(report)).endsWith("4 machines, 2 people");
    assertThat(summary(report))
        .endsWith(
            "No schedule meets all 4 dates: A, B, C and D need 16 of Welders, who together have only 12 from 0 to 6.");
  }

  @Test
  void workListsSayWhereAndWithWhom() {
    String text = ReportFormat.TEXT.render(StaffedShops.setter()).replaceAll(" +", " ");
    assertThat(text)
        .containsSubsequence("Lathe |", "Lathe: ", "Mill: ", "Sam: ")
        .contains("Sam: 1 operation, 1 changeover, load 11, utilisation 73% overall, 100% active")
        .contains("0 8 Lathe A 1 8 first 8 only", "8 11 Mill C changeover 3 to White")
        .contains("0 12 A 1 Sam (first 8) 12", "changeover to White first, 3, by Sam");
    assertThat(ReportFormat.HTML.render(StaffedShops.setter()))
        .contains("<h3>Sam</h3>", "<td>changeover")
        .containsOnlyOnce("id=\"o0\"");
  }

  @Test
  void csvNamesThePeopleAndTools() {
    assertThat(ReportFormat.CSV.render(StaffedShops.lunchBreak()))
        .contains(",With,")
        .endsWith(",\"Ann, Die\",,,\r\n");
    assertThat(ReportFormat.CSV.render(StaffedShops.crew())).contains(",2 of Fitters,,,\r\n");
  }

  @Test
  void changesListStepsWithOtherPeople() {
    ChangeList changes = changesSince(List.of("Welder2"));
    assertThat(changes.entries(ChangeList.ChangeKind.OTHER_PEOPLE))
        .extracting(it -> it.subject() + ": " + it.before() + " to " + it.after())
        .containsExactly("SO-13 step 1: Welder2 to Welder1");
    assertThat(changes.headline()).startsWith("1 step with other people or tools");
    assertThat(changesSince(List.of("Welder1")).entries(ChangeList.ChangeKind.OTHER_PEOPLE))
        .isEmpty();
    assertThat(changesSince(List.of()).entries(ChangeList.ChangeKind.OTHER_PEOPLE)).isEmpty();
  }

  private static ChangeList changesSince(List<String> people) {
    PlannedStep step =
        new PlannedStep(1, Optional.empty(), "Bay2", 10, 14, people, Optional.empty());
    Baseline baseline =
        Baseline.of(List.of(new PlannedJob("SO-13", OptionalLong.of(5), 1, 14, List.of(step))));
    ShopContext context = StaffedShops.context(History.NONE, Optional.of(baseline), Map.of());
    ShopReport report =
        new ShopReport(
            "", TimeFormat.PLAIN, StaffedShops.welders("Welders").result(), List.of(), context);
    return Gantt.of(report).orElseThrow().changes().orElseThrow();
  }

  private static List<String> chain(ShopReport report) {
    return wording(report).chainLines(report.explanation().orElseThrow().lateJobs().get(0));
  }

  private static String summary(ShopReport report) {
    return wording(report).summary(report.explanation().orElseThrow().lateJobs().get(0));
  }

  private static LatenessText wording(ShopReport report) {
    return LatenessText.of(report);
  }
}
