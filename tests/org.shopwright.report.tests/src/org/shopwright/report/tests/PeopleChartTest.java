package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.History;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.ChartTips;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Viewport;

/** The chart's rows for people and tools, its lanes and its strips of load. */
class PeopleChartTest {
  private static final int JOB = Palette.LIGHT.bar(0);

  @Test
  void stepPausesForItsPersonAndKeepsItsTool() {
    Viewport view = fit(StaffedShops.lunchBreak(), "");
    Recorder chart = new Recorder(view);
    assertThat(names(view)).containsExactly("Press", "Ann", "Die");
    assertThat(IntStream.range(0, 3).map(row -> top(chart, view, row, 3.3))).containsOnly(JOB);
    assertThat(top(chart, view, 0, 8.3)).isEqualTo(rgb(ChartColor.PAPER));
    assertThat(top(chart, view, 1, 8.3)).isEqualTo(rgb(ChartColor.CLOSED));
    assertThat(operationAt(view, 1, 8.3)).isEmpty();
    assertThat(operationAt(view, 2, 8.3)).hasValue(0);
    assertThat(ReportFormat.TEXT.render(StaffedShops.lunchBreak()))
        .containsPattern("Press \\|\\[A=+-+=+!+\\|")
        .containsPattern("Ann +\\|\\[A=+\\.+\\[A");
  }

  @Test
  void personHasAPartOfAStepAndChangeovers() {
    Viewport view = fit(StaffedShops.setter(), "");
    assertThat(tip(view, 2, 4))
        .startsWith("Sam: 0 to 8, first 8 only", "A step 1 on Lathe")
        .contains("With Sam (first 8)");
    assertThat(tip(view, 2, 9.5))
        .containsExactly("Sam: 8 to 11", "Changeover on Mill to White", "Before C step 1");
    assertThat(tip(view, 2, 11.6)).isEmpty();
    assertThat(new Recorder(view).pixel(view.x(9.5), view.bar(2, 0, 0).middle()))
        .isEqualTo(rgb(ChartColor.CHANGEOVER));
  }

  @Test
  void selectionAndHighlightReachThePeople() {
    Viewport view = fit(StaffedShops.welders("Welders"), "");
    Recorder chart = new Recorder(view, Palette.LIGHT, new Emphasis(1, 1, false));
    assertThat(chart.pixel(view.x(12.3), view.bar(2, 0, 0).y() - 1))
        .isEqualTo(rgb(ChartColor.SELECTION));
    assertThat(top(chart, view, 2, 3.3)).isEqualTo(top(chart, view, 0, 3.3)).isNotEqualTo(JOB);
    assertThat(view.rows().neighbour(1, Rows.Direction.DOWN)).isEmpty();
  }

  @Test
  void filterKnowsPeopleAndSkills() {
    assertThat(names(fit(StaffedShops.welders("Joiners"), "welder2"))).containsExactly("Welder2");
    assertThat(names(fit(StaffedShops.welders("Joiners"), "SO-13")))
        .containsExactly("Bay2", "Welder1");
    assertThat(names(fit(StaffedShops.welders("Joiners"), "join")))
        .containsExactly("Bay1", "Bay2", "Welder1", "Welder2");
  }

  @Test
  void crewHasLanesAndALoad() {
    Viewport view = fit(StaffedShops.crew(), "");
    Recorder chart = new Recorder(view);
    assertThat(view.rows().size()).isEqualTo(6);
    assertThat(chart.texts()).contains("3/3", "2/3", "load, peak 3 of 3");
    assertThat(tip(view, 5, 8)).containsExactly("Fitters: 2 of 3 in use");
    assertThat(top(chart, view, 5, 1.3)).isEqualTo(rgb(ChartColor.FULL_LOAD));
    assertThat(top(chart, view, 5, 7.3)).isEqualTo(rgb(ChartColor.SPARE));
    assertThat(ReportFormat.TEXT.render(StaffedShops.crew())).containsPattern("\\|3+2+\\|");
  }

  @Test
  void stepsStackOnAMachineWithACapacityAndAreNoFaults() {
    Viewport view = fit(StaffedShops.plater(3, 5), "");
    assertThat(view.rows().size()).isEqualTo(4);
    assertThat(IntStream.range(0, 5).filter(view.rows().gantt()::isFaulty)).isEmpty();
    assertThat(tip(view, 3, 500)).containsExactly("Plater: 3 of 3 in use");
  }

  @Test
  void hundredsOfStepsAtOnceFoldIntoTheirLoad() {
    ShopReport report = StaffedShops.plater(Capacity.UNLIMITED, 300);
    Viewport view = fit(report, "");
    assertThat(view.rows().size()).isEqualTo(1);
    assertThat(new Recorder(view).texts()).contains("Plater", "peak 300");
    assertThat(new Recorder(view).calls).isLessThan(200);
    assertThat(new Recorder(view, Palette.LIGHT, new Emphasis(7, 7, false)).texts()).contains("J7");
    assertThat(view.rows().neighbour(7, Rows.Direction.RIGHT)).hasValue(8);
    assertThat(fit(report, "J299").rows().size()).isEqualTo(2);
    assertThat(fit(report, "plater").rows().size()).isEqualTo(301);
  }

  @Test
  void planThatNeedsSomeoneTwiceShowsBothBars() {
    ProblemBuilder shop = Problem.builder();
    int ann = shop.people("Ann", List.of(new Capacity(1, WorkingTime.ALWAYS)));
    for (int job = 0; job < 2; job++) {
      shop.job("J" + job)
          .step(StaffedShops.choice(shop.machine("M" + job), 4, StaffedShops.need(1, ann)));
      shop.pin(Pin.at(job, job));
    }
    Viewport view = fit(StaffedShops.report(shop, Map.of()), "");
    assertThat(names(view)).containsExactly("M0", "M1", "Ann", "Ann");
    assertThat(tip(view, 3, 3)).contains("Overbooks Ann at 1");
  }

  @Test
  void finishedWorkHasLanesAndShowsForItsPeople() {
    ProblemBuilder shop = Problem.builder().now(10);
    shop.people("Ann", List.of(new Capacity(1, WorkingTime.ALWAYS)));
    shop.job("New").step(shop.machine("Lab", new Capacity(2, WorkingTime.ALWAYS)), 10);
    History history =
        new History(List.of(), List.of(done("X", 0, List.of()), done("Y", 2, List.of(0))));
    ShopContext context = StaffedShops.context(history, Optional.empty(), Map.of());
    Viewport view =
        fit(
            new ShopReport("", TimeFormat.PLAIN, Scheduler.solve(shop.build()), List.of(), context),
            "");
    assertThat(tip(view, 0, 4)).startsWith("X step 1 on Lab");
    assertThat(tip(view, 1, 4)).startsWith("Y step 1 on Lab with Ann");
    assertThat(tip(view, 2, 4)).isEmpty();
    assertThat(tip(view, 3, 4)).isEqualTo(tip(view, 1, 4));
  }

  private static History.Fact done(String job, long start, List<Integer> people) {
    return new History.Fact(
        job,
        1,
        Optional.empty(),
        History.FactState.DONE,
        1,
        OptionalInt.of(0),
        OptionalLong.of(start),
        OptionalLong.of(start + 6),
        OptionalInt.empty(),
        1,
        people);
  }

  private static Viewport fit(ShopReport report, String filter) {
    Rows rows = Gantt.of(report).orElseThrow().rows(RowMode.MACHINES, filter);
    return Viewport.fit(rows, 900, 400, Recorder.FONT_HEIGHT);
  }

  private static List<String> names(Viewport view) {
    return IntStream.range(0, view.rows().size())
        .mapToObj(it -> view.rows().get(it).name())
        .toList();
  }

  private static int top(Recorder chart, Viewport view, int row, double time) {
    return chart.pixel(view.x(time), view.bar(row, 0, 0).y() + 2);
  }

  private static OptionalInt operationAt(Viewport view, int row, double time) {
    return view.operationAt(view.x(time), view.bar(row, 0, 0).middle());
  }

  private static List<String> tip(Viewport view, int row, double time) {
    return ChartTips.at(view, view.x(time), view.bar(row, 0, 0).middle());
  }

  private static int rgb(ChartColor color) {
    return Palette.LIGHT.rgb(color);
  }
}
