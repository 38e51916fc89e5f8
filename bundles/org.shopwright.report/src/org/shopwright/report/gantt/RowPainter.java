package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Names;

/**
 * Paints one row's bars. With room to spare each is drawn in full. A crowded row is merged into one
 * strip of pixel columns, on which only the bars that are wide enough get their details.
 */
final class RowPainter {
  /** Bars this wide leave a column free, which keeps neighbours apart without colour. */
  private static final int NARROWEST_WITH_GAP = 4;

  private static final int LABEL_PADDING = 2;

  private final Pen pen;
  private final Surface surface;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Rows rows;
  private final Gantt gantt;
  private final Row row;
  private final Box band;
  private final BitSet closed;
  private final BitSet late = new BitSet();
  private final BitSet flagged = new BitSet();

  RowPainter(Pen pen, Viewport view, Emphasis emphasis, int index, BitSet closed) {
    this.pen = pen;
    this.view = view;
    this.emphasis = emphasis;
    this.closed = closed;
    surface = pen.surface();
    rows = view.rows();
    gantt = rows.gantt();
    row = rows.get(index);
    Box bar = view.bar(index, 0, 0);
    band = new Box(view.plot().x(), bar.y(), view.plot().width(), bar.height());
  }

  void paint() {
    int first = row.firstEndingFrom(view.time(band.x()));
    // One more than is in view, whose changeover may be.
    int end = Math.min(row.size(), row.firstEndingFrom(view.time(band.right())) + 1);
    if (end - first + Pen.runs(closed) / 2 > surface.mostPieces(band.width())) {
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
      for (Box piece : changeoverPieces(operation)) {
        pen.fill(Pen.changeover(piece), tint(pen.rgb(Ink.CHANGEOVER), operation));
      }
      if (row.start(position) == row.end(position)) {
        instants.add(operation);
      } else {
        paintBar(operation);
      }
    }
    instants.forEach(this::paintInstant);
  }

  private void paintBar(int operation) {
    Box bar = box(gantt.start(operation), gantt.end(operation));
    if (bar.width() <= 0) {
      return;
    }
    List<Box> pieces = pieces(operation, bar);
    int rgb = colour(operation);
    markLate(operation, bar);
    surface.operation(
        operation,
        () -> {
          if (pieces.size() > 1 || pieces.get(0).width() < bar.width()) {
            pen.pause(bar, rgb);
          }
          pieces.forEach(piece -> pen.fill(piece, rgb));
          paintDetails(operation, bar, pieces);
        });
  }

  /** A step of no length is a post that stands out of the row, on top of its neighbours. */
  private void paintInstant(int operation) {
    Box post = new Box(view.x(gantt.start(operation)) - 2, band.y() - 2, 4, band.height() + 4);
    if (post.right() > band.x() && post.x() < band.right()) {
      markLate(operation, post);
      Ink edge = gantt.isFaulty(operation) ? Ink.ALERT : Ink.TEXT;
      surface.operation(
          operation,
          () -> {
            pen.fill(post, tint(pen.rgb(edge), operation));
            pen.fill(post.grown(-1), colour(operation));
          });
    }
  }

  private void paintCrowded(int first, int end) {
    int[] columns = new int[band.width()];
    Arrays.fill(columns, pen.rgb(Ink.PAPER));
    closed.stream().forEach(x -> columns[x - band.x()] = pen.rgb(Ink.CLOSED));
    BitSet prominent = new BitSet();
    List<Integer> wide = new ArrayList<>();
    for (int position = first; position < end; position++) {
      int operation = row.operation(position);
      for (Box piece : changeoverPieces(operation)) {
        merge(columns, piece, tint(pen.rgb(Ink.CHANGEOVER), operation), prominent);
      }
      Box bar = box(row.start(position), row.end(position));
      if (bar.width() <= 0) {
        continue;
      }
      boolean fades = emphasis.fades(rows, operation);
      if (!fades) {
        prominent.clear(bar.x(), bar.right());
      }
      for (Box piece : pieces(operation, bar)) {
        merge(columns, piece, colour(operation), prominent);
      }
      if (!fades) {
        prominent.set(bar.x(), bar.right());
      }
      markLate(operation, bar);
      if (bar.width() >= view.fontHeight() * 3 / 2) {
        wide.add(operation);
      } else if (gantt.isFaulty(operation) || gantt.text().isPinned(operation)) {
        markAbove(operation, bar);
      }
    }
    surface.strip(band.x(), band.y(), band.height(), columns);
    pen.columns(flagged, band.y() - 2, 2, pen.rgb(gantt.hasFaults() ? Ink.ALERT : Ink.TEXT));
    for (int operation : wide) {
      Box bar = box(gantt.start(operation), gantt.end(operation));
      paintDetails(operation, bar, pieces(operation, bar));
    }
  }

  /** A faded bar never paints over a prominent one that shares its pixel. */
  private void merge(int[] columns, Box piece, int rgb, BitSet prominent) {
    for (int x = piece.x(); x < piece.right(); x++) {
      if (!prominent.get(x)) {
        columns[x - band.x()] = rgb;
      }
    }
  }

  /** Bars too thin for a mark get a line above: faults in a broken plan, otherwise pins. */
  private void markAbove(int operation, Box bar) {
    if (gantt.isFaulty(operation) || !gantt.hasFaults()) {
      flagged.set(bar.x(), bar.right());
    }
  }

  private void markLate(int operation, Box bar) {
    if (gantt.isLateWork(operation) && !emphasis.fades(rows, operation)) {
      late.set(Math.min(lateFrom(operation, bar), bar.right() - 1), bar.right());
    }
  }

  private int lateFrom(int operation, Box bar) {
    return Math.max(bar.x(), view.x(gantt.due(gantt.job(operation))));
  }

  private void paintDetails(int operation, Box bar, List<Box> pieces) {
    boolean hatched = gantt.isLateWork(operation);
    int hatching = tint(Palette.deepened(pen.palette().bar(rows.colourOf(operation))), operation);
    Box widest = pieces.get(0);
    for (Box piece : pieces) {
      int from = hatched ? lateFrom(operation, piece) : piece.right();
      if (piece.right() - from >= NARROWEST_WITH_GAP) {
        surface.hatch(from, piece.y(), piece.right() - from, piece.height(), hatching);
      }
      widest = piece.width() > widest.width() ? piece : widest;
    }
    int badge = gantt.isFaulty(operation) ? Pen.BADGE : 0;
    paintLabel(operation, new Box(widest.x(), band.y(), widest.width() - badge, band.height()));
    if (gantt.text().isPinned(operation) && view.x(gantt.start(operation)) >= band.x()) {
      pen.pin(bar);
    }
    if (gantt.isFaulty(operation)) {
      pen.fault(bar);
    } else if (emphasis.criticalPath() && gantt.isCritical(operation)) {
      surface.frame(bar.grown(1), bar.width() < 2 * NARROWEST_WITH_GAP ? 1 : 2, pen.rgb(Ink.TEXT));
    }
  }

  private void paintLabel(int operation, Box area) {
    int room = area.width() - 2 * LABEL_PADDING;
    if (room < view.fontHeight() / 2) {
      return;
    }
    String name = rows.labelOf(operation);
    String step = gantt.text().operation(operation).name().orElse("");
    String full = step.isEmpty() ? name : name + " · " + Names.printable(step);
    String label = pen.width(full) <= room ? full : Labels.forBar(name, room, pen::width);
    if (label.isEmpty()) {
      return;
    }
    int width = pen.width(label);
    int x = area.x() + (area.width() - width) / 2;
    if (gantt.isLateWork(operation)) {
      int height = Math.min(area.height(), view.fontHeight() - 2);
      surface.fill(x - 1, area.middle() - height / 2, width + 2, height, colour(operation));
    }
    Ink ink = emphasis.fades(rows, operation) ? Ink.QUIET_TEXT : Ink.BAR_TEXT;
    pen.text(label, x, area.middle(), ink, false);
  }

  /** The part of a stretch of time that is in view; without width if none is. */
  private Box box(long start, long end) {
    int left = view.x(start);
    int length = Math.max(1, view.x(end) - left);
    int right = Math.min(band.right(), left + length - (length >= NARROWEST_WITH_GAP ? 1 : 0));
    left = Math.max(band.x(), left);
    return new Box(left, band.y(), right - left, band.height());
  }

  /** The parts of a bar in which work is done. There is always one, so that no bar is lost. */
  private List<Box> pieces(int operation, Box bar) {
    if (!gantt.isPaused(operation) || bar.width() < NARROWEST_WITH_GAP) {
      return List.of(bar);
    }
    WorkingTime working = gantt.text().machine(operation).workingTime();
    boolean known = rows.mode() == RowMode.MACHINES;
    List<Box> open =
        open(bar, known ? closed : ClosedTime.columns(working, view, bar.x(), bar.right()));
    if (open.size() > surface.mostPieces(band.width())) {
      return List.of(bar);
    }
    return open.isEmpty() ? List.of(new Box(bar.x(), bar.y(), 1, bar.height())) : open;
  }

  private List<Box> changeoverPieces(int operation) {
    long start = gantt.changeoverStart(operation);
    long end = gantt.changeoverEnd(operation);
    if (start == end || rows.mode() != RowMode.MACHINES) {
      return List.of();
    }
    return open(box(start, end), closed);
  }

  private static List<Box> open(Box bar, BitSet closed) {
    List<Box> pieces = new ArrayList<>();
    for (int x = closed.nextClearBit(bar.x()); x < bar.right(); ) {
      int stop = closed.nextSetBit(x);
      int right = stop < 0 ? bar.right() : Math.min(stop, bar.right());
      pieces.add(new Box(x, bar.y(), right - x, bar.height()));
      x = closed.nextClearBit(right);
    }
    return pieces;
  }

  private int colour(int operation) {
    return tint(pen.palette().bar(rows.colourOf(operation)), operation);
  }

  private int tint(int rgb, int operation) {
    return emphasis.fades(rows, operation) ? pen.palette().faded(rgb) : rgb;
  }
}
