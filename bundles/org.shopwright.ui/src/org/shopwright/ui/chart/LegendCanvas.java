package org.shopwright.ui.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Ink;
import org.shopwright.report.gantt.Legend;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.Surface;

/** The key to a chart's marks, below the chart in a grid, and as high as it needs. */
public final class LegendCanvas extends Canvas {
  private static final int MARGIN = 8;

  private final ChartCanvas chart;
  private final GridData place = new GridData(SWT.FILL, SWT.END, true, false);
  private @Nullable Legend legend;

  /** Creates an empty legend beside its chart. */
  public LegendCanvas(ChartCanvas chart) {
    super(chart.getParent(), SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
    this.chart = chart;
    place.heightHint = 1;
    setLayoutData(place);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Shows another legend, or none. */
  public void show(@Nullable Legend newLegend) {
    legend = newLegend;
    redraw();
  }

  private void paint(GC gc) {
    Surface surface = new SwtSurface(gc, chart.lettering());
    Palette palette = chart.palette();
    Rectangle area = getClientArea();
    surface.fill(0, 0, area.width, area.height, palette.rgb(Ink.PAPER));
    Legend shown = legend;
    Box inner = new Box(MARGIN, 1, area.width - 2 * MARGIN, area.height);
    int height =
        1 + (shown == null ? 0 : shown.paint(surface, palette, inner, chart.lettering().height()));
    if (height != place.heightHint) {
      place.heightHint = height;
      requestLayout();
    }
  }
}
