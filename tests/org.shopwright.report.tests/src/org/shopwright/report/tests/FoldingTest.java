package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.TimeFormat.MINUTE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.report.ShopReport;
import org.shopwright.report.StationGroup;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartLayout;
import org.shopwright.report.gantt.ChartTips;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Medium;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Viewport;

/** Charts without their nights and weekends, and with groups collapsed. */
class FoldingTest {
  private static final ChartLayout FOLDED = ChartLayout.DEFAULT.withFolds(true);
  private static final Gantt WELDERS = Gantt.of(Shops.welders()).orElseThrow();

  @Test
  void nightsAndWeekendsTakeNoRoom() {
    Viewport view = view(WELDERS, FOLDED);
    assertThat(view.rows().folds().folds())
        .hasSize(6)
        .startsWith(new Interval(0, 7 * HOUR), new Interval(15 * HOUR, DAY + 7 * HOUR))
        .endsWith(new Interval(4 * DAY + 15 * HOUR, 7 * DAY + 7 * HOUR));
    assertThat(view.x(15 * HOUR)).isEqualTo(view.x(DAY + 7 * HOUR));
    // 42 working hours fill the room that 177 hours had.
    assertThat(view.scale() / view(WELDERS, ChartLayout.DEFAULT).scale())
        .isCloseTo(177.0 / 42, within(0.01));
    Box overnight = view.bounds(2).orElseThrow();
    assertThat((double) overnight.width()).isCloseTo(4 * HOUR * view.scale(), within(1.5));
    assertThat(view.operationAt(overnight.right() - 5, overnight.middle())).hasValue(2);
    assertThat(view.time(overnight.right())).isCloseTo(DAY + 9 * HOUR, within(200.0));
  }

  @Test
  void theAxisNamesOnlyWhatIsInView() {
    assertThat(new Recorder(view(WELDERS, FOLDED)).texts())
        .contains("Fri 19 Mar", "12:00")
        .noneMatch(it -> it.startsWith("Sat") || it.startsWith("Sun") || it.equals("00:00"));
    Viewport close =
        view(WELDERS, FOLDED).spanning(15 * HOUR - 5 * MINUTE, DAY + 7 * HOUR + 5 * MINUTE);
    assertThat(new Recorder(close).texts()).containsSequence("14:59", "07:00", "07:01");
  }

  @Test
  void zoomAndUnfoldingKeepThePlace() {
    Viewport view = view(WELDERS, FOLDED);
    int x = view.x(2 * DAY + 10 * HOUR);
    Viewport zoomed = view.zoomed(5, x);
    assertThat(zoomed.x(2 * DAY + 10 * HOUR)).isCloseTo(x, within(3));
    int edge = zoomed.plot().x() + 6;
    assertThat(zoomed.showing(WELDERS.rows(ChartLayout.DEFAULT, Medium.WINDOW)).time(edge))
        .isCloseTo(zoomed.time(edge), within(1.0));
    assertThat(zoomed.revealing(3).bounds(3).orElseThrow().x()).isBetween(edge, zoomed.width());
  }

  @Test
  void workAtNightOvertimeAndBreakdownsStayInView() {
    ShopReport report =
        Shops.solve(
            Shops.DATED,
            shop -> {
              shop.machine(
                  "Mill",
                  Shops.weekdays()
                      .withOvertime(List.of(new Interval(DAY + 15 * HOUR, DAY + 18 * HOUR)))
                      .withDowntime(List.of(new Interval(2 * DAY, 3 * DAY))),
                  Changeovers.NONE);
              shop.job("Baked").release(20 * HOUR).step(shop.machine("Oven"), 2 * HOUR);
              shop.job("Milled").release(7 * HOUR).step(0, 20 * HOUR);
            });
    assertThat(view(Gantt.of(report).orElseThrow(), FOLDED).rows().folds().folds())
        .containsExactly(
            new Interval(0, 7 * HOUR),
            new Interval(15 * HOUR, 20 * HOUR),
            new Interval(22 * HOUR, DAY + 7 * HOUR),
            new Interval(DAY + 18 * HOUR, 2 * DAY + 7 * HOUR),
            new Interval(2 * DAY + 15 * HOUR, 3 * DAY + 7 * HOUR));
    assertThat(view(Gantt.of(Shops.press()).orElseThrow(), FOLDED).rows().folds().folds())
        .isEmpty();
  }

  @Test
  void everyBarOfAFoldedChartHasRoom() {
    for (long seed = 0; seed < 10; seed++) {
      Gantt gantt = Gantt.of(Shops.random(seed, 6)).orElseThrow();
      Viewport view = view(gantt, FOLDED);
      for (int step = 0; step < 24; step++) {
        if (gantt.text().work(step) > 0) {
          assertThat(view.x(gantt.schedule().end(step)))
              .isGreaterThan(view.x(gantt.schedule().start(step)));
        }
      }
    }
  }

  @Test
  void aCollapsedGroupIsOneRowOfItsLoad() {
    Viewport open = view(WELDERS, FOLDED);
    assertThat(ChartTips.at(open, 10, open.rowTop(1) + 5)).containsExactly("Collapse Welders");
    assertThat(open.groupAt(10, open.rowTop(2) + 5)).isEmpty();

    Viewport view = view(WELDERS, FOLDED.withToggled("Welders"));
    assertThat(new Recorder(view).texts())
        .contains("Welders (2)", "20%", "Saw", "2/2", "1/2")
        .doesNotContain("Welder1");
    assertThat(view.rows().rowOf(1)).isZero();
    assertThat(view.rows().rowOfOwner(RowKind.MACHINE, 1)).isZero();
    assertThat(ChartTips.at(view, view.x(14.5 * HOUR), view.rowTop(0) + 5))
        .containsExactly("Welders: 1 of 2 in use");
    assertThat(new Recorder(view, Palette.LIGHT, new Emphasis(2, 2, false)).texts())
        .filteredOn("C"::equals)
        .as("its due date and its bar")
        .hasSize(2);
    assertThat(view(WELDERS, FOLDED.withAllCollapsed(true).withToggled("Welders")).rows().size())
        .isEqualTo(3);
  }

  @Test
  void ofGroupsThatShareMachinesTheLargerCollapsesUnlessItIsThemAll() {
    ShopReport report =
        Shops.grouped(
            Shops.flow(2, 6),
            List.of(),
            new StationGroup("All", true, List.of(0, 1, 2, 3, 4, 5)),
            new StationGroup("Pair", true, List.of(0, 2)),
            new StationGroup("Odd", true, List.of(0, 2, 4)),
            new StationGroup("Even", true, List.of(1, 5)));
    Gantt gantt = Gantt.of(report).orElseThrow();
    assertThat(names(gantt.rows(ChartLayout.DEFAULT.withAllCollapsed(true), Medium.WINDOW)))
        .containsExactly("Odd (3)", "Even (2)", "M4");
    assertThat(names(gantt.rows(RowMode.MACHINES, "pair"))).containsExactly("M1", "M3");
  }

  private static Stream<String> names(Rows rows) {
    return IntStream.range(0, rows.size()).mapToObj(it -> rows.get(it).name());
  }

  private static Viewport view(Gantt gantt, ChartLayout layout) {
    return Viewport.fit(gantt.rows(layout, Medium.WINDOW), 1400, 400, Recorder.FONT_HEIGHT);
  }
}
