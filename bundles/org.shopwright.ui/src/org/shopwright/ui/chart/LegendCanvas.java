package org.shopwright.ui.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Legend;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.Surface;

/** The key to a chart's marks, below the chart in a grid, and as high as it needs. */
public final class LegendCanvas extends Canvas {
  private static final int MARGIN = 8;
  private static final int LINE_SPACING = 8;
  private static final int SMALLEST_VIEW_IN_LEGENDS = 7;

  private final ChartCanvas chart;
  private final GridData place = new GridData(SWT.FILL, SWT.END, true, false);
  private @Nullable Legend legend;

  /** Creates an empty legend for a chart. */
  public LegendCanvas(Composite parent, ChartCanvas chart) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
    this.chart = chart;
    place.heightHint = 1;
    setLayoutData(place);
    addListener(SWT.Paint, event -> paint(event.gc));
    getParent().addListener(SWT.Resize, event -> redraw());
  }

  /** Shows another legend, or none. */
  public void show(@Nullable Legend newLegend) {
    legend = newLegend;
    redraw();
  }

  /** In a low view the bars need the room more: whole lines of the legend are left out. */
  private int mostHeight() {
    int line = chart.fonts().height() + LINE_SPACING;
    return 1 + getParent().getSize().y / SMALLEST_VIEW_IN_LEGENDS / line * line;
  }

  private void paint(GC gc) {
    Surface surface = new SwtSurface(gc, chart.fonts());
    Palette palette = chart.palette();
    Rectangle area = getClientArea();
    surface.fill(0, 0, area.width, area.height, palette.rgb(ChartColor.PAPER));
    Legend shown = legend;
    Box inner = new Box(MARGIN, 1, area.width - 2 * MARGIN, area.height);
    int height =
        1 + (shown == null ? 0 : shown.paint(surface, palette, inner, chart.fonts().height()));
    height = Math.min(height, mostHeight());
    if (height != place.heightHint) {
      place.heightHint = height;
      requestLayout();
    }
  }
}
