package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.GanttPainter;
import org.shopwright.report.gantt.GanttPainter.ChartPart;
import org.shopwright.report.gantt.Legend;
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

  /** The page hides the outlines until they are asked for. */
  private static final Emphasis WITH_BASELINE =
      new Emphasis(Emphasis.NOTHING, Emphasis.NOTHING, false, true);

  /** Characters of SVG past which no deeper level is added. */
  private static final int BUDGET = 1_500_000;

  /** Rows of jobs double the page, which is not worth it for a large shop. */
  private static final int MOST_OPERATIONS_BY_JOB = 5000;

  /**
   * One magnification.
   *
   * @param style its size, as shares of the page's width
   * @param parts its four parts as {@code svg} elements
   */
  record Level(RowMode mode, int zoom, String style, String parts) {}

  private final Gantt gantt;

  PageChart(Gantt gantt) {
    this.gantt = gantt;
  }

  /** Every level; the first is the whole chart by machine. */
  List<Level> levels() {
    return modes().stream().flatMap(mode -> levels(mode).stream()).toList();
  }

  List<RowMode> modes() {
    boolean small = gantt.problem().operations().size() <= MOST_OPERATIONS_BY_JOB;
    return small ? List.of(RowMode.MACHINES, RowMode.JOBS) : List.of(RowMode.MACHINES);
  }

  String legend(RowMode mode) {
    SvgSurface surface = surface();
    Box area = new Box(0, 0, WIDTH, 0);
    int height =
        new Legend(gantt, mode, true).paint(surface, Palette.LIGHT, area, SvgSurface.FONT_HEIGHT);
    return height == 0 ? "" : svg("legend", new Box(0, 0, WIDTH, height), surface);
  }

  private List<Level> levels(RowMode mode) {
    Rows rows = gantt.rows(mode, "");
    Viewport whole = Viewport.whole(rows, WIDTH, SvgSurface.FONT_HEIGHT);
    double shortBar = gantt.lengthReachedBy(0.9) * whole.scale();
    List<Level> levels = new ArrayList<>();
    long size = 0;
    for (int zoom = 1; zoom <= DEEPEST_ZOOM; zoom *= 2) {
      Level level = level(whole, zoom);
      levels.add(level);
      size += level.parts().length();
      if (size > BUDGET || zoom >= SHALLOWEST_ZOOM && shortBar * zoom >= LABELLED_BAR) {
        break;
      }
    }
    return levels;
  }

  private Level level(Viewport whole, int zoom) {
    Box plot = whole.plot();
    Viewport view = whole.resized(plot.x() + plot.width() * zoom, whole.height());
    StringBuilder parts = new StringBuilder();
    for (ChartPart part : ChartPart.values()) {
      SvgSurface surface = surface();
      GanttPainter.paint(part, surface, view, Palette.LIGHT, WITH_BASELINE);
      parts.append(svg(part.name().toLowerCase(Locale.ROOT), part.box(view), surface));
    }
    String style =
        String.format(
            Locale.ROOT,
            "width:%.3f%%;grid-template-columns:%dfr %dfr",
            100.0 * view.width() / WIDTH,
            plot.x(),
            view.plot().width());
    return new Level(whole.rows().mode(), zoom, style, parts.toString());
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
