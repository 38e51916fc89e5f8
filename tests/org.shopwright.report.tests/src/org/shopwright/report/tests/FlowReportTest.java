package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.report.History;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.ChartTips;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Viewport;

/** Loads, lots, last waits, deadlines and goals in the chart and in every format. */
class FlowReportTest {
  /** A and B share the oven from 0 to 120 and leave a quarter of it empty; C follows until 240. */
  private static ShopReport oven() {
    return Shops.solve(
        TimeFormat.PLAIN,
        shop -> {
          int oven = shop.machine("Oven");
          shop.batch(oven, 100);
          shop.job("A").step(oven, 120).family("F").pieces(25);
          shop.job("B").due(100).step(oven, 60).family("F").pieces(50);
          shop.job("C").deadline(330).step(oven, 120).family("F").pieces(60).waitAfter(60);
          shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 0)).pin(Pin.at(2, 120));
        });
  }

  @Test
  void aLoadIsOneBlockWithALayerForEachOrder() {
    Viewport view = fit(oven(), RowMode.MACHINES);
    Recorder chart = new Recorder(view);
    Box bar = view.bounds(1).orElseThrow();
    int x = view.x(20);
    int eighth = bar.height() / 8;
    assertThat(view.rows().size()).isOne();
    assertThat(chart.texts()).contains("A, B · 75/100", "C · 60/100");
    assertThat(chart.pixel(x, bar.bottom() - eighth)).isEqualTo(Palette.LIGHT.bar(0));
    assertThat(chart.pixel(x, bar.middle())).isEqualTo(Palette.LIGHT.bar(1));
    assertThat(chart.pixel(x, bar.y() + eighth))
        .isEqualTo(Palette.LIGHT.rgb(ChartColor.EMPTY_ROOM));
    assertThat(chart.hatchings)
        .singleElement()
        .matches(it -> it.x() == view.x(100) && it.bottom() < bar.bottom());
  }

  @Test
  void eachOrderOfALoadCanBeReached() {
    Viewport view = fit(oven(), RowMode.MACHINES);
    Box bar = view.bounds(0).orElseThrow();
    assertThat(view.operationAt(view.x(20), bar.bottom() - 2)).hasValue(0);
    assertThat(view.operationAt(view.x(20), bar.y())).hasValue(1);
    assertThat(ChartTips.at(view, view.x(20), bar.middle()))
        .contains("B step 1 on Oven", "Load 1: 75 of 100 pieces, with A");
    assertThat(view.rows().neighbour(0, Rows.Direction.RIGHT)).hasValue(1);
    assertThat(view.rows().neighbour(1, Rows.Direction.RIGHT)).hasValue(2);
    assertThat(view.rows().stepsOfBar(1)).containsExactly(0, 1);
    assertThat(fit(oven(), RowMode.JOBS).rows().stepsOfBar(1)).containsExactly(1);
    assertThat(Gantt.of(oven()).orElseThrow().rows(RowMode.MACHINES, "B").rowOf(1)).isZero();
  }

  @Test
  void aJobsRowShowsItsLastWaitAndItsDeadline() {
    Viewport view = fit(oven(), RowMode.JOBS);
    Recorder chart = new Recorder(view);
    assertThat(chart.pixel(view.x(300), view.bar(2, 0, 0).middle() - 2))
        .isEqualTo(Palette.LIGHT.rgb(ChartColor.QUIET_TEXT));
    assertThat(chart.pixel(view.x(330) + 3, view.rowTop(2) + 6))
        .isEqualTo(Palette.LIGHT.rgb(ChartColor.TEXT));
    assertThat(chart.texts()).contains("30 to spare");
  }

  @Test
  void everyFormatNamesTheLoad() {
    assertThat(ReportFormat.TEXT.render(oven()))
        .contains(
            "[A+B=", "3 operations in 2 loads, 68% full on average, busy 240", "then waits 60")
        .containsPattern("1 \\(75 of 100\\) +B +1 +50")
        .containsPattern("C +120 +300 +330 +30 to spare");
    assertThat(ReportFormat.CSV.render(oven())).contains(",1,75,\r\n").endsWith(",2,60,330\r\n");
    assertThat(ReportFormat.SVG.render(oven()))
        .contains("Load 1 on Oven: 75 of 100 pieces", ">deadline<", ">wait until the job ends<");
    assertThat(ReportFormat.HTML.render(oven())).contains("<td>2 (60 of 100)", "Deadline");
    assertThat(ReportFormat.JSON.render(oven()))
        .contains(
            "\"batch\": 100",
            "\"deadline\": 330",
            "\"load\": 2",
            "{\"machine\": \"Oven\", \"number\": 1, \"start\": 0, \"end\": 120, \"family\": \"F\", \"pieces\": 75, \"jobs\": [\"A\", \"B\"]}");
  }

  @Test
  void latenessNamesTheLoadAndTheLastWait() {
    assertThat(ReportFormat.TEXT.render(oven()))
        .contains("60  in its load on Oven, until a longer step ends");
    ShopReport wet =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> shop.job("Door").due(4).step(shop.machine("Booth"), 1).waitAfter(8));
    assertThat(ReportFormat.TEXT.render(wet))
        .contains(
            "it waits 8 after its last step", "8  the wait after its last step", "job late by 5");
  }

  @Test
  void stepsThatOverlapGetLanesInTheirJobsRow() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              JobBuilder job = shop.job("A");
              job.step(new Choice(shop.machine("Saw"), 90, List.of(), 30, 90));
              job.step(new Choice(shop.machine("Mill"), 90, List.of(), 90, 30));
            });
    assertThat(fit(report, RowMode.JOBS).rows().rowOf(1)).isOne();
    assertThat(ReportFormat.TEXT.render(report)).contains("hands on lots to Mill");
  }

  @Test
  void aMissedDeadlineIsDrawnAndMarked() {
    ShopReport report =
        Shops.solve(TimeFormat.PLAIN, shop -> shop.job("A").deadline(4).step(shop.machine("M"), 6));
    assertThat(Gantt.of(report).orElseThrow().text().tooltip(0))
        .contains("Job ends 6, deadline 4: misses deadline by 2", "Misses the deadline, 4");
    assertThat(Summary.line(report)).startsWith("The nearest schedule");
  }

  @Test
  void eachNamedGoalHasItsValueAndBound() {
    ShopReport plain =
        Shops.solve(
            TimeFormat.UNITS,
            shop -> {
              shop.job("A").due(60).step(shop.machine("M"), 120);
              shop.minimize(List.of(Goal.LATE_JOBS, Goal.FLOW_TIME));
            });
    ShopContext named =
        new ShopContext(
            OptionalLong.empty(),
            History.NONE,
            List.of(),
            Optional.empty(),
            0,
            "",
            Map.of(),
            List.of(Goal.LATE_JOBS, Goal.FLOW_TIME),
            List.of());
    ShopReport report = new ShopReport("", plain.timeFormat(), plain.result(), List.of(), named);
    assertThat(Summary.line(report)).startsWith("Late jobs 1 · flow time 2min · makespan 2min");
    assertThat(ReportFormat.TEXT.render(report))
        .contains(
            "Goal 1       late jobs 1 (lower bound 1)",
            "Goal 2       flow time 2min (lower bound 2min)");
    assertThat(ReportFormat.JSON.render(report))
        .containsSubsequence(
            "{\"name\": \"lateJobs\", \"value\": 1, \"lowerBound\": 1}",
            "\"flowTime\"",
            "\"tardiness\"",
            "\"makespan\"");
  }

  private static Viewport fit(ShopReport report, RowMode mode) {
    return Viewport.fit(
        Gantt.of(report).orElseThrow().rows(mode, ""), 900, 300, Recorder.FONT_HEIGHT);
  }
}
