package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shopwright.report.History;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.TimeAxis;
import org.shopwright.report.gantt.TimeAxis.Tick;
import org.shopwright.report.gantt.Viewport;

/** The chart of a shop in mid-week. */
class PresentChartTest {
  private final Viewport view = fit(Wednesday.report());
  private final Recorder chart = new Recorder(view);

  @Test
  void pastIsGreyAndNowIsALine() {
    assertThat(chart.pixel(view.x(1), bar(0).y() + 2)).isEqualTo(rgb(ChartColor.PAST));
    assertThat(chart.pixel(view.x(7), bar(0).y() + 2)).isEqualTo(Palette.LIGHT.bar(0));
    assertThat(chart.pixel(view.x(10), view.rowTop(1) + 1)).isEqualTo(rgb(ChartColor.NOW));
    assertThat(chart.texts()).contains("now", "Old");
    assertThat(view.pastAt(view.x(3), bar(1).middle()).map(view.rows().gantt().past()::tooltip))
        .contains(List.of("A step 1 on Mill", "Done: 1 to 6"));
    assertThat(view.pastAt(view.x(8), bar(1).middle())).isEmpty();
  }

  @Test
  void gaugeShowsTheShareMade() {
    int foot = bar(0).bottom() - 2;
    assertThat(chart.pixel(view.x(9.5), foot)).isEqualTo(rgb(ChartColor.NOW));
    assertThat(chart.pixel(view.x(10.5), foot)).isEqualTo(rgb(ChartColor.STRONG_RULE));
  }

  @Test
  void frozenStretchAndOvertimeAreTinted() {
    assertThat(chart.pixel(view.x(12.5), view.rowTop(0) + 3)).isEqualTo(rgb(ChartColor.FROZEN));
    assertThat(chart.pixel(view.x(13.5), view.rowTop(0) + 3)).isEqualTo(rgb(ChartColor.PAPER));
    assertThat(chart.pixel(view.x(20.5), view.rowTop(1) + 3)).isEqualTo(rgb(ChartColor.OVERTIME));
    assertThat(chart.pixel(view.x(19.5), view.rowTop(1) + 3)).isEqualTo(rgb(ChartColor.PAPER));
  }

  @Test
  void jobsKeepTheirColoursAsOthersFinish() {
    History history = new History(List.of(), List.of(), List.of("Old", "A", "Older", "B"));
    Rows rows = fit(Wednesday.with(Shops.twoJobs(), history, Optional.empty(), 0)).rows();
    assertThat(List.of(rows.colourOf(0), rows.colourOf(2))).containsExactly(1, 3);
    assertThat(rows.labelOf(2)).isEqualTo("B");
  }

  @Test
  void outlinesComeOnRequest() {
    Emphasis outlines = new Emphasis(Emphasis.NOTHING, Emphasis.NOTHING, false, true);
    int edge = bar(1).y() - 2;
    assertThat(new Recorder(view, Palette.LIGHT, outlines).pixel(view.x(11.5), edge))
        .isEqualTo(rgb(ChartColor.BASELINE));
    assertThat(chart.pixel(view.x(11.5), edge)).isNotEqualTo(rgb(ChartColor.BASELINE));
  }

  @Test
  void yearOfFinishedOrdersLiesLeftOfTheFittedChart() {
    ShopReport year = Wednesday.after(20_000, 16);
    Viewport fitted = fit(year);
    assertThat(fitted.rows().gantt().from()).isEqualTo(200_000 - 20);
    assertThat(fitted.resized(900, 300).rows().gantt().to()).isEqualTo(200_160);
    Viewport all = fitted.zoomed(1e-9, 500);
    assertThat(all.x(0)).isBetween(all.plot().x(), all.plot().x() + 10);
    assertThat(new Recorder(all).calls).isLessThan(200);
    assertThat(all.fitted().scale()).isEqualTo(fitted.scale());
    assertThat(fitted.scrolledBy(-300, 0).showing(fitted.rows()).x(200_000))
        .isEqualTo(fitted.x(200_000) + 300);
    for (ReportFormat format : List.of(ReportFormat.TEXT, ReportFormat.SVG, ReportFormat.HTML)) {
      assertThat(format.render(year).length())
          .isLessThan(2 * format.render(Wednesday.after(2, 16)).length());
    }
  }

  @Test
  void daysAndHoursFollowTheWallClock() {
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    TimeFormat spring = TimeFormat.dated(LocalDateTime.of(2027, 3, 27, 0, 0), berlin);
    assertThat(axis(spring, 0, 3 * DAY, 6 * HOUR).periods())
        .map(Tick::time)
        .containsExactly(0L, DAY, 2 * DAY - HOUR, 3 * DAY - HOUR);
    assertThat(axis(spring, DAY, DAY + 5 * HOUR, 2 * HOUR).ticks())
        .containsExactly(
            new Tick(DAY, "00:00"),
            new Tick(DAY + 3 * HOUR, "04:00"),
            new Tick(DAY + 5 * HOUR, "06:00"));
    TimeFormat autumn = TimeFormat.dated(LocalDateTime.of(2027, 10, 31, 0, 0), berlin);
    assertThat(axis(autumn, 0, 4 * HOUR, HOUR).ticks())
        .map(Tick::label)
        .containsExactly("00:00", "01:00", "02:00", "02:00", "03:00");
  }

  private static TimeAxis axis(TimeFormat format, long from, long to, long step) {
    return TimeAxis.of(format, from, to, 51.0 / step, label -> 50);
  }

  private Box bar(int row) {
    return view.bar(row, 0, 0);
  }

  private static int rgb(ChartColor color) {
    return Palette.LIGHT.rgb(color);
  }

  private static Viewport fit(ShopReport report) {
    Gantt gantt = Gantt.of(report).orElseThrow();
    return Viewport.fit(gantt.rows(RowMode.MACHINES, ""), 1000, 300, Recorder.FONT_HEIGHT);
  }
}
