package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartLayout;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.GanttPainter;
import org.shopwright.report.gantt.GanttPainter.ChartPart;
import org.shopwright.report.gantt.Legend;
import org.shopwright.report.gantt.Medium;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Viewport;

/**
 * The chart of the page, painted ahead at several magnifications. The page only swaps them, so it
 * holds no second layout, and it shows and prints the whole chart without any script.
 */
final class PageChart {
  private static final int WIDTH = 1200;
  private static final int SHALLOWEST_ZOOM = 4;
  private static final int DEEPEST_ZOOM = 64;
  private static final int LABELLED_BAR = 48;

  /** Characters of SVG past which no deeper level is added. */
  private static final int BUDGET = 1_500_000;

  /** Rows of jobs double the page, which is not worth it for a large shop. */
  private static final int MOST_OPERATIONS_BY_JOB = 5000;

  /**
   * One magnification.
   *
   * @param layout the name of its layout, such as {@code JOBS folded}
   * @param attributes its size, and where its groups are
   * @param parts its four parts as {@code svg} elements
   */
  record Level(String layout, int zoom, String attributes, String parts) {}

  private final Gantt gantt;
  private final Map<String, Rows> layouts = new LinkedHashMap<>();

  PageChart(Gantt gantt) {
    this.gantt = gantt;
    for (RowMode mode : modes()) {
      ChartLayout layout = ChartLayout.DEFAULT.withMode(mode);
      layouts.put(mode.name(), gantt.rows(layout, Medium.PAGE));
      Rows folded = gantt.rows(layout.withFolds(true), Medium.PAGE);
      if (!folded.folds().folds().isEmpty()) {
        layouts.put(mode.name() + " folded", folded);
      }
    }
  }

  /** Every level; the first is the whole chart by machine. */
  List<Level> levels() {
    return layouts().stream().flatMap(layout -> levels(layout).stream()).toList();
  }

  List<RowMode> modes() {
    boolean small = gantt.problem().operations().size() <= MOST_OPERATIONS_BY_JOB;
    return small ? List.of(RowMode.MACHINES, RowMode.JOBS) : List.of(RowMode.MACHINES);
  }

  List<String> layouts() {
    return List.copyOf(layouts.keySet());
  }

  boolean canFold() {
    return layouts.size() > modes().size();
  }

  boolean canCollapse() {
    return gantt.groups().size() > 0;
  }

  String legend(String layout) {
    SvgSurface surface = surface();
    Box area = new Box(0, 0, WIDTH, 0);
    int height =
        new Legend(layouts.get(layout), true)
            .paint(surface, Palette.LIGHT, area, SvgSurface.FONT_HEIGHT);
    return height == 0 ? "" : svg("legend", new Box(0, 0, WIDTH, height), surface);
  }

  private List<Level> levels(String layout) {
    Viewport whole = Viewport.whole(layouts.get(layout), WIDTH, SvgSurface.FONT_HEIGHT);
    double shortBar = gantt.lengthReachedBy(0.9) * whole.scale();
    List<Level> levels = new ArrayList<>();
    long size = 0;
    for (int zoom = 1; zoom <= DEEPEST_ZOOM; zoom *= 2) {
      Level level = level(layout, whole, zoom);
      levels.add(level);
      size += level.parts().length();
      if (size > BUDGET || zoom >= SHALLOWEST_ZOOM && shortBar * zoom >= LABELLED_BAR) {
        break;
      }
    }
    return levels;
  }

  private Level level(String layout, Viewport whole, int zoom) {
    Box plot = whole.plot();
    Rows rows = whole.rows();
    Viewport view = whole.resized(plot.x() + plot.width() * zoom, whole.height());
    int spares = rows.size() - rows.shown();
    StringBuilder parts = new StringBuilder();
    for (ChartPart part : ChartPart.values()) {
      SvgSurface surface = surface();
      if (spares > 0) {
        surface.markRows();
      }
      // The page hides the baseline's outlines until they are asked for.
      GanttPainter.paint(part, surface, view, Palette.LIGHT, Emphasis.BASELINE);
      Box box = part.box(view);
      int height = box.height() - (box.y() > 0 ? spares * view.rowHeight() : 0);
      parts.append(
          svg(
              part.name().toLowerCase(Locale.ROOT),
              new Box(box.x(), box.y(), box.width(), height),
              surface));
    }
    String style =
        String.format(
            Locale.ROOT,
            "style=\"width:%.3f%%;grid-template-columns:%dfr %dfr\"",
            100.0 * view.width() / WIDTH,
            plot.x(),
            view.plot().width());
    return new Level(layout, zoom, style + (spares > 0 ? groups(view) : ""), parts.toString());
  }

  /** For each row, the spare row of its group, or -1. */
  private static String groups(Viewport view) {
    Rows rows = view.rows();
    String spares =
        IntStream.range(0, rows.shown())
            .mapToObj(
                row -> rows.groupOf(row).map(it -> rows.shown() + it.index()).orElse(-1).toString())
            .collect(Collectors.joining(","));
    return " data-row-height=\"" + view.rowHeight() + "\" data-groups=\"" + spares + '"';
  }

  private SvgSurface surface() {
    return new SvgSurface(this::group, note -> "<g data-note=\"" + note + "\">");
  }

  private String group(int operation) {
    String critical = gantt.isCritical(operation) ? " class=\"critical\"" : "";
    return "<g data-o=\""
        + operation
        + "\" data-j=\""
        + gantt.job(operation)
        + '"'
        + critical
        + '>';
  }

  private static String svg(String kind, Box box, SvgSurface surface) {
    String moved = "<g transform=\"translate(" + -box.x() + " " + -box.y() + ")\">";
    return ("<svg class=\"" + kind + "\" viewBox=\"0 0 " + box.width() + " " + box.height() + "\" ")
        + (SvgSurface.FONT + ">" + moved + surface.elements() + "</g></svg>");
  }
}
