package org.shopwright.report.gantt;

import java.util.BitSet;
import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.report.gantt.BaselineBars.BaselineBar;

/** Paints the line at now, the frozen stretch, overtime, and the baseline's outlines. */
final class PresentPainter {
  private static final String NOW = "now";
  private static final int TAG_PADDING = 4;

  private final MarkPainter markPainter;
  private final Surface surface;
  private final Viewport view;
  private final Gantt gantt;
  private final Box plot;

  PresentPainter(MarkPainter markPainter, Viewport view) {
    this.markPainter = markPainter;
    this.view = view;
    surface = markPainter.surface();
    gantt = view.rows().gantt();
    plot = view.plot();
  }

  /** Behind everything else. */
  void paintFrozenStretch() {
    Box frozen = frozen(plot.y(), view.rowsBottom() - plot.y());
    if (frozen.width() > 0) {
      markPainter.fill(frozen, markPainter.rgb(ChartColor.FROZEN));
    }
  }

  /** In front of the bars. */
  void paintLines() {
    int height = view.rowsBottom() - plot.y();
    Box frozen = frozen(plot.y(), height);
    if (frozen.width() > 0 && frozen.right() < plot.right()) {
      surface.fill(frozen.right(), plot.y(), 1, height, markPainter.rgb(ChartColor.FROZEN_EDGE));
    }
    if (showsNow()) {
      surface.fill(nowX() - 1, plot.y(), 2, height, markPainter.rgb(ChartColor.NOW));
    }
  }

  /** Where the word "now" stands in a line of the axis; without width if it does not. */
  Box tag(int top, int height) {
    int width = showsNow() ? markPainter.boldWidth(NOW) + 2 * TAG_PADDING : 0;
    return new Box(Math.min(nowX() - 1, plot.right() - width), top + 2, width, height - 2);
  }

  void paintOnAxis(Box tag) {
    Box frozen = frozen(plot.y() - MarkPainter.STRIPE - 1, MarkPainter.STRIPE);
    if (frozen.width() > 0) {
      markPainter.fill(frozen, markPainter.rgb(ChartColor.FROZEN_EDGE));
    }
    if (tag.width() > 0) {
      surface.fill(nowX() - 1, tag.y(), 2, plot.y() - tag.y(), markPainter.rgb(ChartColor.NOW));
      markPainter.fill(tag, markPainter.rgb(ChartColor.NOW));
      markPainter.text(NOW, tag.x() + TAG_PADDING, tag.middle(), ChartColor.PAPER, true);
    }
  }

  /** Tints the extra hours of a row, as far as no breakdown takes them. */
  void paintOvertime(int row, List<Interval> overtime, BitSet closed) {
    BitSet extra = new BitSet();
    for (Interval hours : overtime) {
      int left = Math.max(plot.x(), view.x(hours.start()));
      extra.set(left, Math.max(left, Math.min(plot.right(), view.x(hours.end()))));
    }
    extra.andNot(closed);
    for (int x = extra.nextSetBit(0); x >= 0; x = extra.nextSetBit(extra.nextClearBit(x))) {
      markPainter.overtime(
          new Box(x, view.rowTop(row), extra.nextClearBit(x) - x, view.rowHeight() - 1));
    }
  }

  /** With a job lit, only its own outlines show. Too many for a row become a line above it. */
  void paintBaseline(int row, int litJob) {
    Rows rows = view.rows();
    Row line = rows.get(row);
    List<BaselineBar> bars =
        gantt
            .baselineBars()
            .in(line.kind(), line.owner(), view.time(plot.x()), view.time(plot.right()));
    bars.removeIf(bar -> !belongs(bar, row));
    bars.removeIf(bar -> litJob != Emphasis.NOTHING && bar.job() != litJob);
    boolean crowded = bars.size() > surface.mostPieces(plot.width());
    BitSet merged = new BitSet();
    for (BaselineBar bar : bars) {
      Box box = view.bar(row, bar.step().start(), bar.step().end());
      if (crowded) {
        merged.set(Math.max(0, box.x()), Math.max(0, box.right()));
      } else {
        markPainter.outline(box);
      }
    }
    markPainter.columns(
        merged, view.bar(row, 0, 0).y() - 2, 2, markPainter.rgb(ChartColor.BASELINE));
  }

  /** An outline lies in its step's own lane, or in the first where the step has gone elsewhere. */
  private boolean belongs(BaselineBar bar, int row) {
    Rows rows = view.rows();
    int own = bar.operation() < 0 ? -1 : rows.rowOf(bar.operation());
    return own >= 0 && rows.get(own).of().equals(rows.get(row).of())
        ? own == row
        : !rows.get(row).isOverflow();
  }

  private Box frozen(int top, int height) {
    int left = Math.max(plot.x(), nowX());
    int right = Math.min(plot.right(), view.x((double) gantt.problem().now() + gantt.freeze()));
    return new Box(left, top, right - left, height);
  }

  private boolean showsNow() {
    return gantt.report().hasPresent() && plot.contains(nowX(), plot.y());
  }

  private int nowX() {
    return view.x(gantt.problem().now());
  }
}
