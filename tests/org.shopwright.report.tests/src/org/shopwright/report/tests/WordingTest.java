package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Status;
import org.shopwright.report.Finding;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.report.Summary;
import org.shopwright.report.TextWidth;
import org.shopwright.report.TimeFormat;

class WordingTest {
  @Test
  void overloadNamesTheMachineAndTheOtherJob() {
    ShopReport report = Shops.press();
    assertThat(wording(report).summary(firstLate(report)))
        .isEqualTo(
            "A is late by 3 (due 9, ends 12): it waits 6 for Press behind B; its own work takes"
                + " 6. No schedule meets both dates: A and B need 12 on Press, which has only 9"
                + " from 0 to 9.");
    assertThat(wording(report).chainLines(firstLate(report)))
        .containsExactly("6 waiting for Press behind B", "6 own work: step 1 on Press");
  }

  @Test
  void jobThatIsTooLongIsLateInEverySchedule() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN, shop -> shop.job("A").release(2).due(5).step(shop.machine("M"), 6));
    assertThat(wording(report).summary(firstLate(report)))
        .isEqualTo(
            "A is late by 3 (due 5, ends 8): it waits 2 for its release; its own work takes 6."
                + " No schedule meets this date: even without any queue it could not end before 8.");
  }

  @Test
  void overloadedGroupIsNamedWithItsHours() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              int first = shop.machine("Welder1");
              int second = shop.machine("Welder2");
              for (String name : new String[] {"A", "B", "C"}) {
                shop.job(name).due(8).step(first, 6).or(second, 6);
              }
            });
    assertThat(wording(report).verdict(firstLate(report)))
        .isEqualTo(
            "No schedule meets all 3 dates: A, B and C need 18 on Welder1 and Welder2, which"
                + " together have only 16 from 0 to 8.");
  }

  @Test
  void latenessWithoutAProofIsNotCalledUnavoidable() {
    int unproved = 0;
    ShopReport report = Shops.random(1, 20);
    for (Lateness lateness : report.explanation().orElseThrow().lateJobs()) {
      boolean proved = lateness.proof().isPresent() || lateness.groupOverload().isPresent();
      assertThat(wording(report).verdict(lateness).startsWith("No schedule meets"))
          .isEqualTo(proved);
      unproved += proved ? 0 : 1;
    }
    assertThat(unproved).isPositive();
  }

  @Test
  void pinIsNamedAsTheCause() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> shop.pin(Pin.at(0, 4)).job("A").due(5).step(shop.machine("M"), 2));
    assertThat(wording(report).summary(firstLate(report)))
        .contains("it waits 4 for the start that the plan fixes;");
  }

  @Test
  void linksAddUpToTheEndOfTheJob() {
    int chains = 0;
    for (long seed = 0; seed < 20; seed++) {
      ShopReport report = Shops.random(seed, 8);
      for (Lateness lateness : report.explanation().orElseThrow().lateJobs()) {
        List<LatenessText.ChainLink> chain = wording(report).chain(lateness);
        assertThat(chain.stream().mapToLong(LatenessText.ChainLink::duration).sum())
            .isEqualTo(report.schedule().orElseThrow().jobEnd(lateness.job()));
        chains++;
      }
    }
    assertThat(chains).isGreaterThan(20);
  }

  @Test
  void tooltipGivesTimesSlackAndNotes() {
    ShopReport report = Shops.shifts();
    OperationText text = new OperationText(report.result(), report.timeFormat());
    assertThat(text.tooltip(0))
        .startsWith(
            "Housing step rough on Mill", "Mon 2027-03-15 07:00 to Tue 2027-03-16 10:00, takes 11h")
        .contains("No slack: critical", "Pinned", "Pauses for 16h");
    assertThat(text.tooltip(1))
        .contains(
            "Job ends 2027-03-16 12:30, due 2027-03-16 11:00: late by 1h30min",
            "Changeover to Lid first, 30min");
  }

  @Test
  void tooltipOfABrokenPlanNamesTheOtherBar() {
    ShopReport report = Shops.brokenPlan();
    OperationText text = new OperationText(report.result(), report.timeFormat());
    assertThat(text.tooltip(2)).contains("Overlaps A step 1");
    assertThat(text.notes(3)).containsExactly("pinned");
  }

  @Test
  void everySummaryShowsItsGap() {
    assertThat(summary(110, 100, 2).line())
        .isEqualTo(
            "Makespan 110 (gap 10.0%) · 2 jobs late (weighted tardiness 20, bound 0)"
                + " · utilisation 50.0% · bottleneck Saw");
    assertThat(summary(100_001, 100_000, 0).line()).contains("gap under 0.1%", "no job late");
    assertThat(Summary.line(Shops.withoutSchedule())).isEqualTo("No schedule: 1 error");
    assertThat(Summary.line(Shops.brokenPlan())).startsWith("The plan breaks constraints");
  }

  @Test
  void findingIsOneLineThatSteersNoTerminal() {
    Finding finding =
        new Finding(
            Severity.WARNING, "late-job", "a\nb\u001b[2J", new SourceId("x.shop"), 0, 1, 3, 8);
    assertThat(finding.toLine()).isEqualTo("x.shop:3:8: warning: a b\uFFFD[2J [late-job]");
  }

  @Test
  void longListsAreCounted() {
    assertThat(Phrasing.list(List.of("A", "B", "C"), 2)).isEqualTo("A, B and C");
    assertThat(Phrasing.list(List.of("A", "B", "C", "D"), 2)).isEqualTo("A, B and 2 more");
  }

  @Test
  void columnsCountWideAndCombiningCharacters() {
    assertThat(TextWidth.of("旋盤")).isEqualTo(4);
    assertThat(TextWidth.of("Sa\u0308ge")).isEqualTo(4);
    assertThat(TextWidth.wrap("due 2027-03-16 11:00 or so", 16))
        .containsExactly("due", "2027-03-16 11:00", "or so");
  }

  private static Summary summary(long makespan, long bound, int late) {
    return new Summary(
        TimeFormat.PLAIN,
        Status.FEASIBLE,
        OptionalLong.empty(),
        5,
        makespan,
        bound,
        10L * late,
        0,
        late,
        5,
        0.5,
        Optional.of("Saw"),
        List.of());
  }

  private static LatenessText wording(ShopReport report) {
    return LatenessText.of(report);
  }

  private static Lateness firstLate(ShopReport report) {
    return report.explanation().orElseThrow().lateJobs().get(0);
  }
}
