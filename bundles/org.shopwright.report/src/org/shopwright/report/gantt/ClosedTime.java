package org.shopwright.report.gantt;

import java.util.BitSet;
import org.shopwright.engine.problem.WorkingTime;

/**
 * Finds the pixel columns in which a machine does no work, in a time that depends on the width in
 * pixels, not on the zoom.
 */
final class ClosedTime {
  private static final int NARROWEST_PERIOD = 100;

  private ClosedTime() {}

  /** The closed columns between two pixels, as far as they are in view. */
  static BitSet columns(WorkingTime working, Viewport view, int left, int right) {
    BitSet closed = new BitSet();
    int first = Math.max(left, view.plot().x());
    int last = Math.min(right, view.plot().right());
    if (first < last && !working.isAlways()) {
      bisect(working, view, first, last, closed);
    }
    return closed;
  }

  private static void bisect(WorkingTime working, Viewport view, int left, int right, BitSet out) {
    // Between the centres of the outer columns, since bars are rounded to the nearest column.
    long from = (long) Math.floor(view.time(left + 0.5));
    long to = (long) Math.floor(view.time(right - 0.5)) + 1;
    if (right - left == 1) {
      out.set(left, isClosed(working, view, left));
      return;
    }
    long work = working.workBetween(from, to);
    if (work == 0) {
      out.set(left, right);
    } else if (work < to - from) {
      int middle = (left + right) >>> 1;
      bisect(working, view, left, middle, out);
      bisect(working, view, middle, right, out);
    }
  }

  /**
   * Shifts narrower than a pixel would alias, so such a column counts only if it is closed
   * throughout.
   */
  private static boolean isClosed(WorkingTime working, Viewport view, int x) {
    if (working.period() * view.scale() >= NARROWEST_PERIOD || view.scale() >= 1) {
      return !working.worksAt((long) Math.floor(view.time(x + 0.5)));
    }
    return working.workBetween((long) view.time(x), (long) view.time(x + 1.0)) == 0;
  }
}
