package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.shopwright.engine.problem.Interval;

/**
 * Paints one row. With room to spare each bar is drawn in full. A crowded row is merged into one
 * strip of pixel columns, on which only the bars that are wide enough get their details.
 */
final class RowPainter {
  private final Pen pen;
  private final Surface surface;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Rows rows;
  private final Gantt gantt;
  private final Row row;
  private final Box band;
  private final RowShapes shapes;
  private final BarPainter bars;
  private final BitSet late = new BitSet();

  RowPainter(Pen pen, Viewport view, Emphasis emphasis, int index, BitSet closed) {
    this.pen = pen;
    this.view = view;
    this.emphasis = emphasis;
    surface = pen.surface();
    rows = view.rows();
    gantt = rows.gantt();
    row = rows.get(index);
    Box bar = view.bar(index, 0, 0);
    band = new Box(view.plot().x(), bar.y(), view.plot().width(), bar.height());
    shapes = new RowShapes(view, band, closed);
    bars = new BarPainter(pen, shapes, emphasis);
  }

  void paint() {
    int first = row.firstEndingFrom(view.time(band.x()));
    // One more than ends in view: it may begin there, or its changeover may.
    int end = Math.min(row.size(), row.firstEndingFrom(view.time(band.right())) + 1);
    if (end - first + Pen.runs(shapes.closed()) / 2 > surface.mostPieces(band.width())) {
      paintCrowded(first, end);
    } else {
      paintRoomy(first, end);
    }
    pen.columns(late, band.bottom() + 1, Pen.LATE_LINE, pen.rgb(Ink.ALERT));
  }

  private void paintRoomy(int first, int end) {
    List<Integer> instants = new ArrayList<>();
    for (int position = first; position < end; position++) {
      int operation = row.operation(position);
      for (Box piece : shapes.changeoverPieces(operation)) {
        pen.fill(Pen.changeover(piece), bars.changeoverColour(operation));
      }
      Box bar = shapes.box(row.start(position), row.end(position));
      if (bar.width() > 0) {
        markLate(operation, bar);
        if (row.start(position) == row.end(position)) {
          instants.add(operation);
        } else {
          surface.operation(operation, () -> bars.paint(operation, bar));
        }
      }
    }
    for (int operation : instants) {
      Box post = new Box(view.x(gantt.start(operation)) - 2, band.y() - 2, 4, band.height() + 4);
      surface.operation(operation, () -> bars.paintInstant(operation, post));
    }
  }

  private void paintCrowded(int first, int end) {
    int[] columns = new int[band.width()];
    Arrays.fill(columns, pen.rgb(Ink.PAPER));
    shapes.closed().stream().forEach(x -> columns[x - band.x()] = pen.rgb(Ink.CLOSED));
    BitSet flagged = new BitSet();
    List<Integer> wide = new ArrayList<>();
    int covered = band.x();
    int prominent = band.x();
    int kindsInPixel = 0;
    double pixelEnd = Double.NEGATIVE_INFINITY;
    double pixel = 1 / view.scale();
    Interval lit = emphasis.litOperations(gantt);
    for (int position = first; position < end; position++) {
      int operation = row.operation(position);
      if (row.start(position) >= pixelEnd || row.end(position) >= pixelEnd + pixel) {
        kindsInPixel = 0;
      } else if ((kindsInPixel & row.kind(position)) != 0
          && (operation < lit.start() || operation >= lit.end())) {
        continue;
      }
      kindsInPixel |= row.kind(position);
      Box bar = shapes.box(row.start(position), row.end(position));
      pixelEnd = view.time(bar.right() - 0.5);
      if (bar.x() > covered + 1) {
        merge(
            columns, shapes.changeoverPieces(operation), bars.changeoverColour(operation), covered);
      }
      if (bar.width() <= 0) {
        continue;
      }
      // The first bar in a pixel colours it, unless that one is faded and this one is not.
      boolean fades = emphasis.fades(rows, operation);
      int free = fades ? covered : prominent;
      if (bar.right() > free) {
        merge(columns, shapes.pieces(operation, bar), bars.colour(operation), free);
        covered = Math.max(covered, bar.right());
        prominent = fades ? prominent : bar.right();
      }
      markLate(operation, bar);
      if (bar.width() >= view.fontHeight() * 3 / 2) {
        wide.add(operation);
      } else if (gantt.isFlagged(operation)) {
        flagged.set(bar.x(), bar.right());
      }
    }
    surface.strip(band.x(), band.y(), band.height(), columns);

    pen.columns(flagged, band.y() - 2, 2, pen.rgb(gantt.hasFaults() ? Ink.ALERT : Ink.TEXT));
    for (int operation : wide) {
      Box bar = shapes.box(gantt.start(operation), gantt.end(operation));
      if (shapes.showsPause(operation, bar)) {
        pen.pause(bar, bars.colour(operation));
      }
      bars.paintDetails(operation, bar, shapes.pieces(operation, bar));
    }
  }

  private void merge(int[] columns, List<Box> pieces, int rgb, int from) {
    for (Box piece : pieces) {
      for (int x = Math.max(from, piece.x()); x < piece.right(); x++) {
        columns[x - band.x()] = rgb;
      }
    }
  }

  private void markLate(int operation, Box bar) {
    if (late.length() < bar.right()
        && gantt.isLateWork(operation)
        && !emphasis.fades(rows, operation)) {
      late.set(Math.min(shapes.lateFrom(operation, bar), bar.right() - 1), bar.right());
    }
  }
}
