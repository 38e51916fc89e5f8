package org.shopwright.ui.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ScrollBar;
import org.shopwright.report.gantt.Viewport;

/** Keeps a chart's scroll bars and its viewport in step. */
record ChartScrollBars(ChartCanvas canvas) {
  private static final int RANGE = 1_000_000;

  void install() {
    // Scroll bars that show only under the pointer would hide that there are more rows.
    canvas.setScrollbarsMode(SWT.NONE);
    ScrollBar across = canvas.getHorizontalBar();
    ScrollBar down = canvas.getVerticalBar();
    across.addListener(
        SWT.Selection,
        event -> canvas.change(old -> old.scrolledToShare((double) across.getSelection() / RANGE)));
    down.addListener(
        SWT.Selection,
        event -> canvas.change(old -> old.scrolledBy(0, down.getSelection() - old.scrollY())));
    update();
  }

  void update() {
    Viewport shown = canvas.view();
    if (shown == null) {
      canvas.getHorizontalBar().setVisible(false);
      canvas.getVerticalBar().setVisible(false);
      return;
    }
    int left = (int) Math.round(shown.scrolledShare() * RANGE);
    int width = (int) Math.ceil(shown.visibleShare() * RANGE);
    place(canvas.getHorizontalBar(), left, width, RANGE);
    place(canvas.getVerticalBar(), shown.scrollY(), shown.plot().height(), shown.contentHeight());
  }

  private static void place(ScrollBar bar, int position, int visible, int whole) {
    bar.setValues(position, 0, Math.max(visible, whole), visible, 1 + visible / 10, visible);
    bar.setVisible(visible < whole);
  }
}
