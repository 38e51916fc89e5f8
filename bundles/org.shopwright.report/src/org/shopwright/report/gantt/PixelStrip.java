package org.shopwright.report.gantt;

import java.util.Arrays;
import java.util.List;

/**
 * The pixel columns of a crowded row, filled from left to right. The first bar in a column colours
 * it, unless that one is faded and a later one is not.
 */
final class PixelStrip {
  private final Surface surface;
  private final Box band;
  private final int[] columns;
  private int covered;
  private int prominent;

  PixelStrip(MarkPainter markPainter, RowShapes shapes) {
    surface = markPainter.surface();
    band = shapes.band();
    columns = new int[band.width()];
    Arrays.fill(columns, Surface.CLEAR);
  }

  void add(List<Box> pieces, int rgb, boolean faded) {
    pieces.forEach(piece -> add(piece.x(), piece.right(), rgb, faded));
  }

  void add(int left, int right, int rgb, boolean faded) {
    for (int x = Math.max(left, faded ? covered : prominent); x < right; x++) {
      columns[x - band.x()] = rgb;
    }
    covered = Math.max(covered, right);
    prominent = faded ? prominent : right;
  }

  void paint() {
    surface.strip(band.x(), band.y(), band.height(), columns);
  }
}
