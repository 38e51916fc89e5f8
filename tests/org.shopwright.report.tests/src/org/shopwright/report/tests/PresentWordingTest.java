package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Status;
import org.shopwright.report.ChangeList;
import org.shopwright.report.History;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.RunRecord;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.Gantt;

/** Reasons, figures and changes of a shop in mid-week. */
class PresentWordingTest {
  private static final ShopReport SHOP = Wednesday.report();
  private static final String HEADLINE =
      "1 step changed (1 on another machine), 1 job now late, 1 job now on time, 1 job new,"
          + " 1 job dropped, 3 ends moved";

  @Test
  void chainCountsFromNowAndNamesWhatIsOverdue() {
    LatenessText text = LatenessText.of(SHOP);
    assertThat(text.summary(late(SHOP, 0)))
        .startsWith(
            "A is late by 8 (due 8, ends 16): it is already overdue by 2; from now, its own work"
                + " takes 6.");
    assertThat(text.chainLines(late(SHOP, 0)))
        .containsExactly("6 own work: the rest of step 2 on Saw");
    assertThat(text.summary(late(SHOP, 1)))
        .contains("from now, it waits 4 while Mill is down until 14; its own work takes 4.")
        .doesNotContain("overdue");
  }

  @Test
  void eachBreakdownIsToldFromTheNightAndFromOtherBreakdowns() {
    WorkingTime days =
        WorkingTime.repeating(24, List.of(new Interval(0, 8)))
            .withDowntime(List.of(new Interval(0, 2), new Interval(25, 26), new Interval(50, 60)));
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> shop.job("A").due(5).step(shop.machine("Mill", days, Changeovers.NONE), 9));
    LatenessText text = LatenessText.of(report);
    assertThat(text.chainLines(late(report, 0)))
        .containsExactly(
            "2 waiting while Mill is down until 2",
            "9 own work: step 1 on Mill",
            "1 paused while Mill is down until 26",
            "16 closed time on Mill");
    assertThat(text.summary(late(report, 0)))
        .contains(
            "it waits 3 while Mill is down until 26; its own work takes 9, and closed time adds 16");
  }

  @Test
  void gapIsMeasuredFromNow() {
    Summary summary =
        new Summary(
            TimeFormat.PLAIN,
            Status.FEASIBLE,
            OptionalLong.of(1000),
            1,
            1110,
            1100,
            0,
            0,
            0,
            0,
            0.5,
            Optional.empty(),
            List.of());
    assertThat(summary.line()).startsWith("Makespan 110 from now (gap 10.0%)");
  }

  @Test
  void shopWithNothingLeftSaysSo() {
    ShopReport report = Wednesday.after(3, 0);
    for (ReportFormat format : List.of(ReportFormat.TEXT, ReportFormat.HTML, ReportFormat.SVG)) {
      assertThat(format.render(report))
          .contains("Nothing is left to do")
          .doesNotContain("Makespan");
    }
  }

  @Test
  void tooltipsSayWhatIsUnderWayFrozenOrMoved() {
    OperationText text = Gantt.of(SHOP).orElseThrow().text();
    assertThat(text.tooltip(0))
        .contains("Under way since 6, 40% made, 6 left", "In the baseline: 6 to 14");
    assertThat(text.notes(1)).containsExactly("frozen");
    assertThat(text.notes(2)).containsExactly("pinned", "was on Mill");
  }

  @Test
  void changesComeMostPressingFirst() {
    ChangeList changes = changes(SHOP);
    assertThat(changes.headline()).isEqualTo(HEADLINE);
    assertThat(changes.entries())
        .map(it -> String.join("|", it.subject(), it.kind().words(), changes.shift(it)))
        .containsExactly(
            "B|now late|+4",
            "C|now on time|−2",
            "Rush|new|",
            "Gone|dropped|",
            "C step 1|on another machine|−2",
            "A|ends later|+2");
  }

  @Test
  void everyFormatSaysWhatChanged() {
    assertThat(ReportFormat.TEXT.render(SHOP, 200))
        .contains(HEADLINE, "now, frozen for 3 v**", ">A", ": done", "1 of 2 steps done")
        .containsPattern("C step 1 +on another machine +Mill +Saw +−2");
    assertThat(ReportFormat.HTML.render(SHOP)).contains(HEADLINE, "<td>Gone<td>dropped");
    assertThat(ReportFormat.SVG.render(SHOP))
        .contains(HEADLINE, "Now late: B +4", "C step 1 (Mill → Saw)", "Done: 0 to 5");
    assertThat(ReportFormat.CSV.render(SHOP).lines().skip(1))
        .containsExactly(
            "A,2,,Saw,10,16,6,0,0,no,8,8,started,40%,Saw,6,14,no,ends later,2,,,,",
            "B,1,,Mill,14,18,4,0,0,no,15,3,planned,,Mill,10,14,no,now late,4,,,,",
            "C,1,,Saw,16,20,4,0,2,yes,21,0,planned,,Mill,18,22,yes,now on time,-2,,,,",
            "Rush,1,,Mill,18,22,4,0,0,no,,,planned,,,,,,new,,,,,",
            "Gone,1,,,,,,,,,,,dropped,,Mill,14,18,,dropped,,,,,");
  }

  @Test
  void aShopsFirstJobsAreComparedWithNothing() {
    ShopReport empty = Shops.solve(TimeFormat.PLAIN, shop -> {});
    ShopReport first =
        Shops.solve(TimeFormat.UNITS, shop -> shop.job("A").step(shop.machine("Saw"), 60));
    assertThat(RunRecord.of(empty).orElseThrow().changeTo(first)).isEmpty();
    assertThat(RunRecord.of(shortJobAt(0)).orElseThrow().changeTo(first))
        .isEqualTo("times now have units");
  }

  @Test
  void noChangeIsSaidOnlyWhereNoBarHasMoved() {
    ShopReport before = shortJobAt(0);
    RunRecord run = RunRecord.of(before).orElseThrow();
    assertThat(run.changeTo(shortJobAt(0))).isEqualTo("no change");
    assertThat(run.changeTo(shortJobAt(1))).isEqualTo("1 bar moved");
    assertThat(run.changeTo(shortJobAt(9)))
        .isEqualTo("makespan +2, late jobs +1, weighted tardiness +6, 1 bar moved");
    Optional<Baseline> baseline = Optional.of(run.bars());
    assertThat(changes(Wednesday.with(before, History.NONE, baseline, 0)).headline())
        .isEqualTo("no change");
    assertThat(changes(Wednesday.with(shortJobAt(1), History.NONE, baseline, 0)).headline())
        .isEqualTo("1 step moved in time only, 1 end moved");
  }

  private static ShopReport shortJobAt(long start) {
    return Shops.solve(
        TimeFormat.PLAIN,
        shop -> {
          shop.job("Short").due(5).step(shop.machine("Saw"), 2);
          shop.job("Long").step(shop.machine("Mill"), 9);
          shop.pin(Pin.at(0, start));
        });
  }

  private static ChangeList changes(ShopReport report) {
    return Gantt.of(report).orElseThrow().changes().orElseThrow();
  }

  private static Lateness late(ShopReport report, int index) {
    return report.explanation().orElseThrow().lateJobs().get(index);
  }
}
