package org.shopwright.ui.chart;

import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Surface;
import org.shopwright.report.gantt.Viewport;

/** Paints a bar that is being moved, where it would land and which rows it may go to. */
final class MovePainter {
  private static final int PADDING = 5;

  private MovePainter() {}

  static void paint(Surface surface, Viewport view, Palette palette, Move move) {
    Rows rows = view.rows();
    int row = move.row(rows);
    if (row < 0) {
      return;
    }
    int accent = palette.rgb(ChartColor.SELECTION);
    Box plot = view.plot();
    surface.clip(plot);
    if (rows.mode() == RowMode.MACHINES) {
      int last = view.rowAt(plot.bottom() - 1).orElse(rows.size() - 1);
      for (int other = view.rowAt(plot.y()).orElse(0); other <= last; other++) {
        if (rows.get(other).kind() == RowKind.MACHINE && move.mayUse(rows.get(other).owner())) {
          Box lane = new Box(plot.x(), view.rowTop(other), plot.width(), view.rowHeight());
          surface.frame(lane, 1, accent);
        }
      }
    }
    Box bar = view.bar(row, move.start(), move.end());
    surface.line(bar.x(), plot.y(), bar.x(), plot.bottom(), accent, true);
    surface.fill(
        bar.x(), bar.y(), bar.width(), bar.height(), palette.bar(rows.colourOf(move.operation())));
    surface.frame(bar.grown(2), 2, accent);

    String text = move.describe();
    int width = surface.textWidth(text, true) + 2 * PADDING;
    int height = view.fontHeight() + PADDING;
    int x = Math.max(plot.x(), Math.min(bar.x(), plot.right() - width));
    int above = bar.y() - height - PADDING;
    Box tag = new Box(x, above >= plot.y() ? above : bar.bottom() + PADDING, width, height);
    surface.fill(tag.x(), tag.y(), tag.width(), tag.height(), accent);
    surface.text(text, tag.x() + PADDING, tag.middle(), palette.rgb(ChartColor.PAPER), true);
  }
}
