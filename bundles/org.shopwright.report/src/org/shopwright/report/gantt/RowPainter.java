package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.report.Batch;

/**
 * Paints one row. With room to spare each bar is drawn in full. A crowded row is merged into one
 * strip of pixel columns, on which only the bars that are wide enough get their details.
 */
final class RowPainter {
  private final MarkPainter markPainter;
  private final Surface surface;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Rows rows;
  private final Gantt gantt;
  private final Row row;
  private final Box band;
  private final RowShapes shapes;
  private final BarPainter bars;
  private final BatchPainter batches;
  private final boolean hasBatches;
  private final BitSet late = new BitSet();

  RowPainter(MarkPainter markPainter, Viewport view, Emphasis emphasis, int index, BitSet closed) {
    this.markPainter = markPainter;
    this.view = view;
    this.emphasis = emphasis;
    surface = markPainter.surface();
    rows = view.rows();
    gantt = rows.gantt();
    row = rows.get(index);
    Box bar = view.bar(index, 0, 0);
    band = new Box(view.plot().x(), bar.y(), view.plot().width(), bar.height());
    shapes = new RowShapes(view, row, band, closed);
    bars = new BarPainter(markPainter, shapes, emphasis);
    batches = new BatchPainter(markPainter, shapes, emphasis, bars);
    hasBatches = row.hasBatches();
  }

  /** Over a strip of load, the lit job's steps that have no lane. */
  void paintLitSteps(int index) {
    Interval lit = emphasis.litOperations(gantt);
    for (int operation = (int) lit.start(); operation < lit.end(); operation++) {
      Box bar = shapes.box(gantt.start(operation), gantt.end(operation));
      if (rows.rowOf(operation) == index && bar.width() > 0) {
        bars.paint(operation, bar);
      }
    }
  }

  void paint() {
    int first = row.firstEndingFrom(view.time(band.x()));
    // One more than ends in view: it may begin there, or its changeover may.
    int end = Math.min(row.size(), row.firstEndingFrom(view.time(band.right())) + 1);
    if (end - first + MarkPainter.runs(shapes.closed()) / 2 > surface.mostPieces(band.width())) {
      paintCrowded(first, end);
    } else {
      paintRoomy(first, end);
    }
    markPainter.columns(
        late, band.bottom() + 1, MarkPainter.LATE_LINE, markPainter.rgb(ChartColor.ALERT));
    new PastPainter(markPainter, shapes, emphasis, batches).paint(row);
  }

  private void paintRoomy(int first, int end) {
    List<Integer> instants = new ArrayList<>();
    for (int position = first; position < end; position++) {
      int operation = row.operation(position);
      for (Box piece : shapes.changeoverPieces(operation)) {
        markPainter.fill(MarkPainter.changeover(piece), bars.changeoverColour(operation));
      }
      Box bar = shapes.box(row.start(position), row.end(position));
      if (bar.width() > 0 && row.isChangeover(position)) {
        paintChangeover(position, bar);
      } else if (bar.width() > 0) {
        markLate(operation, bar.x(), bar.right());
        if (row.start(position) == row.end(position)) {
          instants.add(operation);
        } else if (hasBatches) {
          paintBatch(operation, bar);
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

  private void paintChangeover(int position, Box bar) {
    int operation = row.operation(position);
    Runnable block =
        () -> markPainter.fill(MarkPainter.changeover(bar), bars.changeoverColour(operation));
    surface.operation(operation, () -> surface.noted(() -> ChartTips.ofUse(row, position), block));
  }

  /** This loop meets every operation in view, so for a thin bar it allocates nothing. */
  private void paintCrowded(int first, int end) {
    PixelStrip strip = new PixelStrip(markPainter, shapes);
    BitSet flagged = new BitSet();
    List<Integer> wide = new ArrayList<>();
    Interval lit = emphasis.litOperations(gantt);
    int kindsInPixel = 0;
    int lastRight = band.x();
    for (int position = first; position < end; position++) {
      int operation = hasBatches ? mostTelling(row.operation(position)) : row.operation(position);
      int left = shapes.left(row.start(position));
      int right = shapes.right(row.start(position), row.end(position));
      boolean isLit = operation >= lit.start() && operation < lit.end();
      if (right > lastRight) {
        kindsInPixel = 0;
      } else if ((kindsInPixel & row.marks(position)) != 0 && !isLit) {
        continue;
      }
      kindsInPixel |= row.marks(position);
      if (left > lastRight + 1 && gantt.changeoverEnd(row.operation(position)) > 0) {
        strip.add(
            shapes.changeoverPieces(row.operation(position)),
            bars.changeoverColour(operation),
            true);
      }
      if (right <= left) {
        continue;
      }
      lastRight = right;
      boolean fades = emphasis.fades(rows, operation);
      if (row.isChangeover(position)) {
        strip.add(left, right, bars.changeoverColour(operation), fades);
        continue;
      }
      if (shapes.showsPause(operation, right - left)) {
        Box bar = shapes.between(left, right);
        strip.add(shapes.pieces(operation, bar), bars.colour(operation), fades);
      } else {
        strip.add(left, right, bars.colour(operation), fades);
      }
      markLate(operation, left, right);
      if (right - left >= (hasBatches ? view.fontHeight() / 2 : view.fontHeight() * 3 / 2)) {
        wide.add(position);
      } else if (gantt.isFlagged(operation)) {
        flagged.set(left, right);
      }
    }
    strip.paint();
    markPainter.columns(
        flagged,
        band.y() - 2,
        2,
        markPainter.rgb(gantt.hasFaults() ? ChartColor.ALERT : ChartColor.TEXT));
    wide.forEach(this::paintOverStrip);
  }

  private void paintOverStrip(int position) {
    int operation = row.operation(position);
    Box bar = shapes.box(row.start(position), row.end(position));
    if (hasBatches) {
      paintBatch(operation, bar);
      return;
    }
    if (shapes.showsPause(operation, bar.width())) {
      markPainter.pause(bar, bars.colour(operation));
    }
    bars.paintDetails(operation, bar, shapes.pieces(operation, bar));
  }

  private void paintBatch(int operation, Box bar) {
    Batch load = gantt.text().flow().load(operation).orElseThrow();
    batches.paint(load, bar);
    load.operations().forEach(step -> markLate(step, bar.x(), bar.right()));
  }

  /** The step whose colour and marks a load gets where it is too thin for layers. */
  private int mostTelling(int first) {
    return Collections.max(
        row.of().stepsOf(first),
        Comparator.<Integer, Boolean>comparing(it -> !emphasis.fades(rows, it))
            .thenComparing(gantt::isFlagged)
            .thenComparing(gantt::isLateWork));
  }

  private void markLate(int operation, int left, int right) {
    // A resource's part in a late step may end in time.
    boolean inTime = row.kind() == RowKind.RESOURCE && shapes.lateFrom(operation, left) > right;
    if (gantt.isLateWork(operation) && !inTime && !emphasis.fades(rows, operation)) {
      late.set(Math.min(shapes.lateFrom(operation, left), right - 1), right);
    }
  }
}
