package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;

/**
 * Where the bars of one row fall on the pixels in view.
 *
 * @param band the row's bars from edge to edge
 * @param closed the columns in which the row's owner is closed; none in a row of a job
 */
record RowShapes(Viewport view, Row row, Box band, BitSet closed) {
  /** Bars this wide leave a column free, which keeps neighbours apart without colour. */
  static final int NARROWEST_WITH_GAP = 4;

  /** The part of a stretch of time that is in view; without width if none is. */
  Box box(long start, long end) {
    return between(left(start), right(start, end));
  }

  int left(long start) {
    return Math.max(band.x(), view.x(start));
  }

  int right(long start, long end) {
    int left = view.x(start);
    int length = Math.max(1, view.x(end) - left);
    return Math.min(band.right(), left + length - (length >= NARROWEST_WITH_GAP ? 1 : 0));
  }

  Box between(int left, int right) {
    return new Box(left, band.y(), right - left, band.height());
  }

  /** Whether a bar is wide enough to show that it pauses. */
  boolean showsPause(int operation, int width) {
    return width >= NARROWEST_WITH_GAP && gantt().isPaused(operation) && !isOfPeople();
  }

  /** The parts of a bar in which work is done. There is always one, so that no bar is lost. */
  List<Box> pieces(int operation, Box bar) {
    if (!showsPause(operation, bar.width())) {
      return List.of(bar);
    }
    WorkingTime working = gantt().text().machine(operation).workingTime();
    BitSet shut =
        row.kind() == RowKind.MACHINE
            ? closed
            : ClosedTime.columns(working, view, bar.x(), bar.right());
    List<Box> open = open(bar, besides(shut, gantt().workload().pauses(operation)));
    return open.isEmpty() ? List.of(between(bar.x(), bar.x() + 1)) : open;
  }

  List<Box> changeoverPieces(int operation) {
    long start = gantt().changeoverStart(operation);
    long end = gantt().changeoverEnd(operation);
    return start < end && row.kind() == RowKind.MACHINE
        ? open(box(start, end), besides(closed, gantt().workload().changeoverPauses(operation)))
        : List.of();
  }

  /** People leave a step while it pauses, so their bars are work throughout. */
  private boolean isOfPeople() {
    return row.kind() == RowKind.RESOURCE
        && !gantt().problem().resources().get(row.owner()).isTool();
  }

  private BitSet besides(BitSet shut, List<Interval> pauses) {
    if (pauses.isEmpty()) {
      return shut;
    }
    BitSet all = (BitSet) shut.clone();
    for (Interval pause : pauses) {
      int left = left(pause.start());
      all.set(left, Math.max(left, Math.min(band.right(), view.x(pause.end()))));
    }
    return all;
  }

  /** Where late work begins in a bar that begins at this pixel. */
  int lateFrom(int operation, int left) {
    return Math.max(left, view.x(gantt().due(gantt().job(operation))));
  }

  boolean byMachine() {
    return view.rows().mode() == RowMode.MACHINES;
  }

  /** The parts of a bar between the columns that are shut. */
  List<Box> open(Box bar, BitSet shut) {
    List<Box> pieces = new ArrayList<>();
    int x = shut.nextClearBit(bar.x());
    while (x < bar.right()) {
      int stop = shut.nextSetBit(x);
      int right = stop < 0 ? bar.right() : Math.min(stop, bar.right());
      pieces.add(between(x, right));
      x = shut.nextClearBit(right);
    }
    return pieces;
  }

  private Gantt gantt() {
    return view.rows().gantt();
  }
}
