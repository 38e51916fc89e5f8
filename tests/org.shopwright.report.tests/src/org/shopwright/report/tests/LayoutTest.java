package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Labels;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Rows.Direction;
import org.shopwright.report.gantt.TimeAxis;
import org.shopwright.report.gantt.TimeAxis.Tick;
import org.shopwright.report.gantt.Viewport;

class LayoutTest {
  private static final ShopReport FLOW = Shops.flow(60, 40);

  @Test
  void rowsAreMachinesOrJobs() {
    assertThat(names(rows(Shops.twoJobs(), RowMode.MACHINES, ""))).containsExactly("M1", "M2");
    assertThat(names(rows(Shops.twoJobs(), RowMode.JOBS, ""))).containsExactly("A", "B");
    assertThat(Gantt.of(Shops.withoutSchedule())).isEmpty();
  }

  @Test
  void filterTakesMachinesJobsAndSteps() {
    ShopReport report = Shops.twoJobs();
    assertThat(names(rows(report, RowMode.MACHINES, " m2 "))).containsExactly("M2");
    assertThat(names(rows(report, RowMode.MACHINES, "DRILL"))).containsExactly("M2");
    assertThat(names(rows(report, RowMode.JOBS, "b, nothing"))).containsExactly("B");
    assertThat(rows(report, RowMode.JOBS, "b").rowOf(0)).isEqualTo(-1);
    assertThat(rows(report, RowMode.JOBS, "nothing").first()).isEmpty();
  }

  @Test
  void overlappingBarsGetRowsOfTheirOwn() {
    Rows rows = rows(Shops.brokenPlan(), RowMode.MACHINES, "");
    assertThat(names(rows)).containsExactly("M1", "M1", "M2");
    assertThat(rows.get(1).isOverflow()).isTrue();
    assertThat(List.of(rows.rowOf(0), rows.rowOf(2))).containsExactly(0, 1);
  }

  @Test
  void keyboardReachesNeighboursAndStopsAtEdges() {
    Rows rows = rows(Shops.twoJobs(), RowMode.MACHINES, "");
    assertThat(rows.neighbour(0, Direction.RIGHT)).hasValue(2);
    assertThat(rows.neighbour(0, Direction.LEFT)).isEmpty();
    assertThat(rows.neighbour(2, Direction.DOWN)).hasValue(1);
    assertThat(rows.neighbour(3, Direction.UP)).hasValue(2);
    assertThat(rows.neighbour(3, Direction.DOWN)).isEmpty();
    assertThat(rows.neighbour(3, Direction.ROW_START)).hasValue(1);
    assertThat(rows.neighbour(0, Direction.NEXT_STEP)).hasValue(1);
    assertThat(rows.neighbour(1, Direction.NEXT_STEP)).isEmpty();
    assertThat(rows.neighbour(3, Direction.PREVIOUS_STEP)).hasValue(2);
  }

  @Test
  void zoomKeepsTheMomentUnderThePointer() {
    Viewport fit = view(FLOW);
    Viewport zoomed = fit.zoomed(8, 500);
    assertThat(zoomed.time(500)).isCloseTo(fit.time(500), within(1e-6));
    assertThat(zoomed.visibleShare()).isCloseTo(0.125, within(1e-9));
    assertThat(zoomed.zoomed(1e-9, 300).scale()).isEqualTo(fit.scale());
  }

  @Test
  void scrollingStaysInsideTheChart() {
    Viewport far = view(FLOW).zoomed(4, 500).scrolledBy(Integer.MAX_VALUE, Integer.MAX_VALUE);
    assertThat(far.scrolledShare()).isCloseTo(0.75, within(1e-9));
    assertThat(far.rowAt(far.height() - 1)).hasValue(39);
    assertThat(far.scrolledToShare(-1).scrolledShare()).isZero();
  }

  @Test
  void newChartKeepsThePlaceOrFitsAgain() {
    Rows longer = rows(Shops.flow(90, 40), RowMode.MACHINES, "");
    Viewport zoomed = view(FLOW).zoomed(4, 500);
    assertThat(zoomed.showing(longer).time(500)).isCloseTo(zoomed.time(500), within(1e-6));
    assertThat(view(FLOW).showing(longer).visibleShare()).isEqualTo(1);
    assertThat(view(FLOW).resized(400, 300).visibleShare()).isEqualTo(1);
  }

  @Test
  void everyBarCanBeRevealedAndHit() {
    Viewport view = view(FLOW).zoomed(6, 500);
    for (int operation = 0; operation < 2400; operation += 7) {
      view = view.revealing(operation);
      Box bar = view.bounds(operation).orElseThrow();
      assertThat(view.operationAt(bar.x() + bar.width() / 2, bar.middle())).hasValue(operation);
    }
  }

  @Test
  void idleTimeAndNamesHitNoBar() {
    Viewport view = view(Shops.twoJobs());
    int y = view.bounds(1).orElseThrow().middle();
    assertThat(view.operationAt(view.x(1), y)).isEmpty();
    assertThat(view.operationAt(5, y)).isEmpty();
    assertThat(view.rowAt(y)).hasValue(1);
  }

  @Test
  void stepOfNoLengthCanBeHitBetweenItsNeighbours() {
    Viewport view =
        view(
            Shops.solve(
                TimeFormat.PLAIN,
                shop -> {
                  var job = shop.job("A");
                  job.step(shop.machine("M"), 5);
                  job.step(0, 0);
                  job.step(0, 5);
                }));
    assertThat(view.operationAt(view.x(5), view.bounds(1).orElseThrow().middle())).hasValue(1);
  }

  @Test
  void axisFollowsTheClockAndTheCalendar() {
    TimeAxis hours = axis(Shops.DATED, 5 * HOUR, 30 * HOUR, 10.0 / HOUR);
    assertThat(labels(hours.ticks()))
        .containsExactly("00:00", "06:00", "12:00", "18:00", "00:00", "06:00");
    assertThat(labels(hours.periods())).containsExactly("Mon 15 Mar", "Tue 16 Mar");
    TimeAxis weeks = axis(Shops.DATED, 0, 22 * DAY, 5.0 / DAY);
    assertThat(labels(weeks.ticks())).containsExactly("15", "22", "29", "5");
    assertThat(labels(weeks.periods())).containsExactly("March 2027", "April 2027");
  }

  @Test
  void axisWithoutDatesTakesRoundSteps() {
    assertThat(labels(axis(TimeFormat.PLAIN, 0, 160, 1).ticks()))
        .containsExactly("0", "50", "100", "150");
    assertThat(labels(axis(TimeFormat.UNITS, 0, HOUR, 200.0 / HOUR).ticks()))
        .containsExactly("0", "30min", "1h");
  }

  @Test
  void shortenedLabelNeverNamesAnotherJob() {
    Labels labels = new Labels(List.of("SO-1042", "SO-1043", "SO-2043", "Frame 7", "Guard 7"));
    assertThat(labels.fitted(0, 5, String::length)).isEqualTo("1042");
    assertThat(labels.fitted(0, 3, String::length)).isEqualTo("42");
    assertThat(labels.fitted(1, 3, String::length)).isEmpty();
    assertThat(labels.fitted(3, 5, String::length)).isEqualTo("Fram…");
  }

  static Viewport view(ShopReport report) {
    return Viewport.fit(rows(report, RowMode.MACHINES, ""), 1000, 400, Recorder.FONT_HEIGHT);
  }

  static Rows rows(ShopReport report, RowMode mode, String filter) {
    return Gantt.of(report).orElseThrow().rows(mode, filter);
  }

  private static TimeAxis axis(TimeFormat format, long from, long to, double scale) {
    return TimeAxis.of(format, from, to, scale, label -> 7 * label.length() + 18);
  }

  private static List<String> labels(List<Tick> ticks) {
    return ticks.stream().map(Tick::label).toList();
  }

  private static List<String> names(Rows rows) {
    return IntStream.range(0, rows.size()).mapToObj(row -> rows.get(row).name()).toList();
  }
}
