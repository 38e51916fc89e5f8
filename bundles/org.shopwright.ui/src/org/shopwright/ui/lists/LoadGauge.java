package org.shopwright.ui.lists;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.lists.LoadCell;

/** Paints a cell of the Load view: a bar as long as its load, its late work, and its figures. */
record LoadGauge(LoadCell cell, Palette palette) {
  private static final int LATE_LINE = 3;

  void paint(Event event, int columnWidth, String figures) {
    GC gc = event.gc;
    Color background = gc.getBackground();
    int width = Math.min(event.width, columnWidth) - 2;
    int height = event.height - 2;
    fill(gc, ChartColor.PAPER, new Rectangle(event.x, event.y, event.width, event.height));
    fill(
        gc,
        cell.capacity() == 0 ? ChartColor.CLOSED : ChartColor.SPARE,
        new Rectangle(event.x, event.y + 1, width, height));
    fill(
        gc,
        cell.isFull() ? ChartColor.FULL_LOAD : ChartColor.LOAD,
        new Rectangle(event.x, event.y + 1, part(width, cell.share()), height));
    fill(
        gc,
        ChartColor.ALERT,
        new Rectangle(
            event.x, event.y + 1 + height - LATE_LINE, part(width, cell.lateShare()), LATE_LINE));
    gc.setBackground(background);
    // A dark theme would write them in a grey that is hard to read on the bar.
    gc.setForeground(ListPane.colour(palette.rgb(ChartColor.TEXT)));
    Point size = gc.stringExtent(figures);
    gc.drawString(
        figures, event.x + (width - size.x) / 2, event.y + (event.height - size.y) / 2, true);
    // The name shows the selection; here it would hide the bar.
    event.detail &= ~(SWT.SELECTED | SWT.HOT | SWT.BACKGROUND | SWT.FOREGROUND);
  }

  private void fill(GC gc, ChartColor color, Rectangle area) {
    gc.setBackground(ListPane.colour(palette.rgb(color)));
    gc.fillRectangle(area);
  }

  private static int part(int width, double share) {
    return (int) Math.ceil(width * Math.min(1, share));
  }
}
