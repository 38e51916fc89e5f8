package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.TimeFormat.MINUTE;
import static org.shopwright.report.gantt.Palette.LIGHT;
import static org.shopwright.report.tests.LayoutTest.rows;
import static org.shopwright.report.tests.LayoutTest.view;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Pin;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.report.tests.Recorder.Label;

class PainterTest {
  @Test
  void barsHaveTheirJobsColourAndName() {
    Viewport view = view(Shops.twoJobs());
    Recorder picture = new Recorder(view);
    assertThat(IntStream.range(0, 4).map(operation -> colour(picture, view, operation)))
        .containsExactly(LIGHT.bar(0), LIGHT.bar(0), LIGHT.bar(1), LIGHT.bar(1));
    assertThat(picture.texts()).contains("A", "A · drill", "B", "M1", "M2");
  }

  @Test
  void bothMeasuresOfUtilisationStandBesideAMachine() {
    assertThat(new Recorder(view(Shops.twoJobs())).texts()).containsSequence("M2", "63%", "100%");
  }

  @Test
  void onlyWorkPastTheDueDateIsHatchedAndUnderlined() {
    Viewport view = view(Shops.press());
    Recorder picture = new Recorder(view);
    Box bar = view.bounds(0).orElseThrow();
    assertThat(picture.hatchings)
        .containsExactly(new Box(view.x(9), bar.y(), view.x(12) - view.x(9) - 1, bar.height()));
    assertThat(picture.pixel(view.x(10.5), bar.bottom() + 2))
        .isEqualTo(LIGHT.rgb(ChartColor.ALERT));
    assertThat(picture.pixel(view.x(7.5), bar.bottom() + 2)).isEqualTo(LIGHT.rgb(ChartColor.PAPER));
  }

  @Test
  void pauseChangeoverAndPinAreShown() {
    Viewport view = view(Shops.shifts());
    Recorder picture = new Recorder(view);
    Box bar = view.bounds(0).orElseThrow();
    int night = view.x(20 * HOUR + 30 * MINUTE);
    assertThat(picture.pixel(night, bar.y())).isEqualTo(LIGHT.rgb(ChartColor.CLOSED));
    assertThat(picture.pixel(night, bar.middle())).isNotEqualTo(LIGHT.rgb(ChartColor.CLOSED));
    assertThat(picture.pixel(view.x(DAY + 8.5 * HOUR), bar.y() + 1)).isEqualTo(LIGHT.bar(0));
    int changeover = view.x(DAY + 10.25 * HOUR);
    assertThat(picture.pixel(changeover, bar.middle())).isEqualTo(LIGHT.rgb(ChartColor.CHANGEOVER));
    assertThat(picture.polygonsOfOperation).containsKey(0).doesNotContainKey(1);
  }

  @Test
  void onlyOffendingBarsAreFramed() {
    Viewport view = view(Shops.brokenPlan());
    Recorder picture = new Recorder(view);
    assertThat(
            IntStream.range(0, 4)
                .filter(op -> edge(picture, view, op) == LIGHT.rgb(ChartColor.ALERT)))
        .containsExactly(0, 1, 2);
  }

  @Test
  void litRouteKeepsItsColourWhileOthersFade() {
    Viewport view = view(Shops.twoJobs());
    Recorder picture = new Recorder(view, LIGHT, new Emphasis(Emphasis.NOTHING, 1, false));
    assertThat(colour(picture, view, 3)).isEqualTo(LIGHT.bar(1));
    assertThat(colour(picture, view, 0)).isNotIn(LIGHT.bar(0), LIGHT.rgb(ChartColor.PAPER));
  }

  @Test
  void criticalPathIsFramedOnRequest() {
    ShopReport report = Shops.random(3, 4);
    Viewport view = view(report).zoomed(50, 500);
    List<Integer> path = report.explanation().orElseThrow().criticalPath();
    for (int operation = 0; operation < 16; operation++) {
      view = view.revealing(operation);
      Box bar = view.bounds(operation).orElseThrow();
      Recorder picture = new Recorder(view, LIGHT, new Emphasis(-1, -1, true));
      if (bar.width() > 20) {
        boolean framed = edge(picture, view, operation) == LIGHT.rgb(ChartColor.TEXT);
        assertThat(framed).as("operation %d", operation).isEqualTo(path.contains(operation));
      }
    }
  }

  @Test
  void outdatedChartHasNoColour() {
    Viewport view = view(Shops.shifts());
    Recorder picture = new Recorder(view, new Palette(false, true), Emphasis.NONE);
    assertThat(colour(picture, view, 0)).isNotEqualTo(LIGHT.rgb(ChartColor.PAPER));
    for (int y = 0; y < view.height(); y++) {
      int row = y;
      assertThat(IntStream.range(0, view.width()).map(x -> picture.pixel(x, row)))
          .allMatch(rgb -> rgb == (rgb & 0xFF) * 0x010101);
    }
  }

  @Test
  void labelsNeverOverlap() {
    Random random = new Random(7);
    List<ShopReport> reports =
        List.of(
            Shops.random(1, 6),
            Shops.random(2, 60),
            Shops.brokenPlan(),
            Shops.hostile(),
            Shops.flow(40, 8));
    for (int round = 0; round < 300; round++) {
      ShopReport report = reports.get(round % reports.size());
      RowMode mode = RowMode.values()[random.nextInt(2)];
      int width = 150 + random.nextInt(1200);
      Viewport view =
          Viewport.fit(rows(report, mode, ""), width, 300, Recorder.FONT_HEIGHT)
              .zoomed(Math.pow(2, random.nextDouble() * 8), random.nextInt(width))
              .scrolledBy(0, random.nextInt(200));
      List<Label> labels = new Recorder(view).labels;
      assertThat(labels).isNotEmpty();
      for (int i = 0; i < labels.size(); i++) {
        Label label = labels.get(i);
        assertThat(labels.subList(0, i)).noneMatch(other -> overlap(label.box(), other.box()));
        assertThat(label.box().right()).isLessThanOrEqualTo(width);
      }
    }
  }

  @Test
  void crowdedRowsAreMergedAtEveryZoom() {
    Viewport fit = view(Shops.flow(1000, 20));
    for (double zoom = 1; zoom < 1000; zoom *= 1.5) {
      Viewport view = fit.zoomed(zoom, 500);
      Recorder picture = new Recorder(view);
      assertThat(picture.calls).as("calls at zoom %s", zoom).isLessThan(4000);
    }
    Box thin = fit.bounds(500 * 20).orElseThrow();
    Recorder lit = new Recorder(fit, LIGHT, new Emphasis(Emphasis.NOTHING, 500, false));
    assertThat(lit.pixel(thin.x(), thin.y())).isEqualTo(LIGHT.bar(500));
  }

  @Test
  void dueDatesAreNamedUnlessTheyAreTooMany() {
    assertThat(namesOverTheBars(Shops.press(), Emphasis.NONE)).contains("A", "B");
    ShopReport many = Shops.random(2, 200);
    assertThat(namesOverTheBars(many, Emphasis.NONE)).noneMatch(name -> name.startsWith("SO-"));
    assertThat(namesOverTheBars(many, new Emphasis(Emphasis.NOTHING, 7, false)))
        .contains("SO-1007");
  }

  private static List<String> namesOverTheBars(ShopReport report, Emphasis emphasis) {
    Viewport view = view(report);
    return new Recorder(view, LIGHT, emphasis)
        .labels.stream()
            .filter(label -> label.box().y() < view.plot().y())
            .map(Label::text)
            .toList();
  }

  @Test
  void oneLateBarShowsAmongThousandsInAPixel() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              shop.machine("M");
              for (int job = 0; job < 3000; job++) {
                shop.pin(Pin.at(job, job)).job("J" + job).due(job == 1501 ? 0 : 3000).step(0, 1);
              }
              shop.pin(Pin.at(3000, 1_000_000)).job("Far").step(0, 1);
            });
    Viewport view = view(report);
    Box late = view.bounds(1501).orElseThrow();
    assertThat(new Recorder(view).pixel(late.x(), late.bottom() + 2))
        .isEqualTo(LIGHT.rgb(ChartColor.ALERT));
  }

  private static int colour(Recorder picture, Viewport view, int operation) {
    Box bar = view.bounds(operation).orElseThrow();
    return picture.pixel(bar.x() + 12, bar.bottom() - 2);
  }

  private static int edge(Recorder picture, Viewport view, int operation) {
    Box bar = view.bounds(operation).orElseThrow();
    return picture.pixel(bar.x() + 10, bar.bottom() - 1);
  }

  private static boolean overlap(Box a, Box b) {
    return a.x() < b.right() && b.x() < a.right() && a.y() < b.bottom() && b.y() < a.bottom();
  }
}
