package org.shopwright.report.gantt;

/** Paints what a viewport shows. The work grows with what is in view, not with the shop. */
public final class GanttPainter {
  /** The four parts of a chart, for a page that keeps names and axis in place while it scrolls. */
  public enum Part {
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
    for (Part part : Part.values()) {
      paint(part, surface, view, palette, emphasis);
    }
  }

  public static void paint(
      Part part, Surface surface, Viewport view, Palette palette, Emphasis emphasis) {
    Pen pen = new Pen(surface, palette);
    surface.clip(part.box(view));
    pen.fill(part.box(view), pen.rgb(Ink.PAPER));
    switch (part) {
      case CORNER -> new NamesPainter(pen, view, emphasis).paintCaptions();
      case AXIS -> new AxisPainter(pen, view, emphasis).paint();
      case NAMES -> new NamesPainter(pen, view, emphasis).paintNames();
      case PLOT -> new PlotPainter(pen, view, emphasis).paint();
    }
  }
}
