package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Headline;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Viewport;

/** What must stay visible in every form of a chart. */
class ChartMarksTest {
  @Test
  void aDenseRowLeavesAHolidayAsItIs() {
    Interval holiday = new Interval(400, 500);
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              shop.machine("M", WorkingTime.ALWAYS.without(List.of(holiday)), Changeovers.NONE);
              IntStream.range(0, 200).forEach(job -> shop.job("J" + job).step(0, 4));
            });
    Viewport view =
        Viewport.fit(
            Gantt.of(report).orElseThrow().rows(RowMode.MACHINES, ""),
            900,
            200,
            Recorder.FONT_HEIGHT);
    Recorder chart = new Recorder(view);
    Box band = view.bar(0, 0, 0);
    assertThat(chart.isHatched(view.x(430), band.middle())).isTrue();
    assertThat(chart.isHatched(view.x(330), band.middle())).isFalse();
  }

  @Test
  void theTextChartTellsABreakdownFromClosedTime() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              shop.machine(
                  "Mill",
                  WorkingTime.repeating(20, List.of(new Interval(0, 14)))
                      .withDowntime(List.of(new Interval(4, 8))),
                  Changeovers.NONE);
              shop.job("A").step(0, 10);
              shop.job("B").step(0, 10);
            });
    assertThat(ReportFormat.TEXT.render(report, 45))
        .contains("Mill |[A==////======......[B========|", ". closed   / down");
  }

  @Test
  void thePictureOutlinesTheBaseline() {
    assertThat(ReportFormat.SVG.render(Wednesday.report()))
        .contains("<g class=\"baseline\"><path", "in the baseline");
    assertThat(ReportFormat.SVG.render(Shops.press())).doesNotContain("baseline");
  }

  @Test
  void everyVersionOfTheHeadlineCountsTheLateJobs() {
    List<String> versions = Headline.versions(Shops.welders());
    assertThat(versions)
        .hasSizeGreaterThan(3)
        .allMatch(it -> it.contains("1 job late"))
        .endsWith("1 job late");
    assertThat(versions).isSortedAccordingTo(Comparator.comparingInt(it -> -it.length()));
  }
}
