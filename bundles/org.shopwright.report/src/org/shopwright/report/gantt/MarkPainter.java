package org.shopwright.report.gantt;

import java.util.Arrays;
import java.util.BitSet;

/** The chart's small marks, drawn alike in the rows, on the axis and in the legend. */
record MarkPainter(Surface surface, Palette palette) {
  static final int LATE_LINE = 3;
  static final int STRIPE = 3;
  static final int BADGE = 13;
  static final int PIN = 7;
  static final int DUE_MARK = 7;

  int rgb(ChartColor color) {
    return palette.rgb(color);
  }

  int width(String text) {
    return surface.textWidth(text, false);
  }

  int boldWidth(String text) {
    return surface.textWidth(text, true);
  }

  void fill(Box box, int rgb) {
    surface.fill(box.x(), box.y(), box.width(), box.height(), rgb);
  }

  void text(String text, int x, int middle, ChartColor color, boolean bold) {
    if (!text.isEmpty()) {
      surface.text(text, x, middle, rgb(color), bold);
    }
  }

  /** Fills the set columns of a band, in one call if they are scattered. */
  void columns(BitSet set, int y, int height, int rgb) {
    int first = set.nextSetBit(0);
    if (first < 0) {
      return;
    }
    int length = set.length() - first;
    if (runs(set) > surface.mostPieces(length)) {
      int[] strip = new int[length];
      Arrays.fill(strip, Surface.CLEAR);
      set.stream().forEach(x -> strip[x - first] = rgb);
      surface.strip(first, y, height, strip);
      return;
    }
    for (int x = first; x >= 0; x = set.nextSetBit(set.nextClearBit(x))) {
      surface.fill(x, y, set.nextClearBit(x) - x, height, rgb);
    }
  }

  /** The number of unbroken stretches of set columns. */
  static int runs(BitSet set) {
    int runs = 0;
    for (int x = set.nextSetBit(0); x >= 0; x = set.nextSetBit(set.nextClearBit(x))) {
      runs++;
    }
    return runs;
  }

  /**
   * The line under the last row of an owner; a heavy one parts the machines from the people and
   * tools.
   */
  void ruleBelow(Viewport view, int row, int x, int width) {
    Rows rows = view.rows();
    if (row + 1 < rows.size() && rows.get(row + 1).isOverflow()) {
      return;
    }
    boolean parts = rows.endsMachines(row);
    int thickness = parts ? 2 : 1;
    surface.fill(
        x,
        view.rowTop(row + 1) - thickness,
        width,
        thickness,
        rgb(parts ? ChartColor.QUIET_TEXT : ChartColor.RULE));
  }

  /** Where closed time is folded away; a weekend or a holiday is wider than a night. */
  void fold(int x, int y, int height, boolean wholeDays) {
    surface.fill(wholeDays ? x - 1 : x, y, wholeDays ? 3 : 1, height, rgb(ChartColor.DOWN));
  }

  /** A triangle that points right if its group is collapsed, and otherwise down. */
  void twisty(int x, int y, boolean collapsed) {
    int[] right = {x - 2, y - 5, x + 4, y, x - 2, y + 5};
    int[] down = {x - 4, y - 2, x + 5, y - 2, x + 1, y + 3, x, y + 3};
    surface.polygon(collapsed ? right : down, rgb(ChartColor.QUIET_TEXT));
  }

  /** The thin band that joins the pieces of paused work. */
  void pause(Box bar, int rgb) {
    surface.fill(bar.x(), bar.middle() - 2, bar.width(), 4, rgb);
  }

  /** The slim block of a changeover, in the middle of a bar's height. */
  static Box changeover(Box bar) {
    int inset = bar.height() / 4;
    return new Box(bar.x(), bar.y() + inset, bar.width(), bar.height() - 2 * inset);
  }

  /** A dark corner at the start that the plan fixes. */
  void pin(Box bar) {
    // Set in from the edge, or on a dark background the bar would only look chipped.
    int x = bar.x() + (bar.width() > PIN ? 2 : 0);
    int y = bar.y() + 2;
    int[] corner = {x, y, x + Math.min(PIN, Math.max(4, bar.width() - 3)), y, x, y + PIN};
    surface.polygon(corner, rgb(ChartColor.BAR_TEXT));
  }

  /** A heavy frame, and a crossed badge where there is room for it. */
  void fault(Box bar) {
    surface.frame(bar.grown(1), 2, rgb(ChartColor.ALERT));
    if (bar.width() >= BADGE) {
      int left = bar.right() - BADGE;
      int bottom = bar.y() + BADGE;
      surface.fill(left, bar.y(), BADGE, BADGE, rgb(ChartColor.ALERT));
      surface.line(
          left + 3, bar.y() + 3, bar.right() - 4, bottom - 4, rgb(ChartColor.PAPER), false);
      surface.line(
          left + 3, bottom - 4, bar.right() - 4, bar.y() + 3, rgb(ChartColor.PAPER), false);
    }
  }

  /** A track along the foot of a running step, dark up to the share that is made. */
  void gauge(Box bar, int madeUpTo) {
    int top = bar.bottom() - STRIPE - 1;
    surface.fill(bar.x(), top, bar.width(), STRIPE + 1, rgb(ChartColor.STRONG_RULE));
    surface.fill(bar.x(), top, madeUpTo - bar.x(), STRIPE + 1, rgb(ChartColor.NOW));
  }

  /** A dark cap where a run was broken off. */
  void stopped(Box bar) {
    surface.fill(bar.right() - STRIPE, bar.y(), STRIPE, bar.height(), rgb(ChartColor.QUIET_TEXT));
  }

  /** A tint, with an edge that shows in grey too. */
  void overtime(Box box) {
    fill(box, rgb(ChartColor.OVERTIME));
    surface.fill(box.x(), box.y(), box.width(), 2, rgb(ChartColor.OVERTIME_EDGE));
  }

  /** A bar of the baseline. It is higher than the bars, so that it shows among them. */
  void outline(Box bar) {
    Box higher = new Box(bar.x(), bar.y() - 2, Math.max(2, bar.width()), bar.height() + 4);
    surface.frame(higher, 1, rgb(ChartColor.BASELINE));
  }

  /** A due date's mark, or a deadline's. */
  void date(int x, int foot, boolean deadline, int rgb) {
    if (deadline) {
      deadline(x, foot, rgb);
    } else {
      due(x, foot, rgb);
    }
  }

  /** A deadline's square, its foot at a point. */
  void deadline(int x, int foot, int rgb) {
    surface.fill(x - DUE_MARK / 2, foot - DUE_MARK, DUE_MARK, DUE_MARK, rgb);
  }

  /** The dashed line of a last step's wait, with a tick where the job ends. */
  void lastWait(int left, int right, int y, int rgb) {
    surface.line(left, y, right, y, rgb, true);
    surface.fill(right - 1, y - 3, 2, 7, rgb);
  }

  /** A due date's triangle, its tip at a point. */
  void due(int x, int tip, int rgb) {
    int top = tip - DUE_MARK;
    surface.polygon(new int[] {x - 4, top, x + 5, top, x + 1, tip, x, tip}, rgb);
  }
}
