package org.shopwright.report.gantt;

/** Paints what a viewport shows. The work grows with what is in view, not with the shop. */
public final class GanttPainter {
  /** The four parts of a chart, for a page that keeps names and axis in place while it scrolls. */
  public enum ChartPart {
    CORNER,
    AXIS,
    NAMES,
    PLOT;

    public Box box(Viewport view) {
      Box plot = view.plot();
      return switch (this) {
        case CORNER -> new Box(0, 0, plot.x(), plot.y());
        case AXIS -> new Box(plot.x(), 0, plot.width(), plot.y());
        case NAMES -> new Box(0, plot.y(), plot.x(), plot.height());
        case PLOT -> plot;
      };
    }
  }

  private GanttPainter() {}

  /** Paints every pixel of the viewport, and leaves the clip on the plot. */
  public static void paint(Surface surface, Viewport view, Palette palette, Emphasis emphasis) {
    for (ChartPart part : ChartPart.values()) {
      paint(part, surface, view, palette, emphasis);
    }
  }

  public static void paint(
      ChartPart part, Surface surface, Viewport view, Palette palette, Emphasis emphasis) {
    MarkPainter markPainter = new MarkPainter(surface, palette);
    surface.clip(part.box(view));
    markPainter.fill(part.box(view), markPainter.rgb(ChartColor.PAPER));
    switch (part) {
      case CORNER -> new NamesPainter(markPainter, view, emphasis).paintCaptions();
      case AXIS -> new AxisPainter(markPainter, view, emphasis).paint();
      case NAMES -> new NamesPainter(markPainter, view, emphasis).paintNames();
      case PLOT -> new PlotPainter(markPainter, view, emphasis).paint();
    }
  }
}
