package org.shopwright.report.gantt;

import java.util.Optional;
import java.util.OptionalInt;
import org.shopwright.report.gantt.PastWork.PastBar;

/**
 * The part of a chart that a window shows, and where everything in it lies. It is immutable, and
 * every change keeps it within the chart. Names are on the left and the axis is on top.
 */
public final class Viewport {
  private static final int LEFT_MARGIN = 6;
  private static final int RIGHT_MARGIN = 34;
  private static final int MOST_PIXELS_A_UNIT = 160;
  private static final int MOST_PIXELS_A_SECOND = 8;
  private static final int HIT_TOLERANCE = 3;

  /** In place of a scale, asks for the fitted chart. */
  private static final double FITTED = 0;

  /**
   * Coordinates are clamped to this: well outside the window, yet safe from overflow in a toolkit.
   */
  private static final int OUT_OF_SIGHT = 4000;

  private final Rows rows;
  private final int width;
  private final int height;
  private final int fontHeight;
  private final Box plot;
  private final int rowHeight;
  private final double fitScale;
  private final double scale;
  private final ChartRange range;

  /** The position at the left edge; see {@link FoldedTime}. */
  private final double origin;

  private final int scrollY;

  private Viewport(
      Rows rows, int width, int height, int fontHeight, double scale, double origin, long scrollY) {
    this.rows = rows;
    this.width = width;
    this.height = height;
    this.fontHeight = fontHeight;
    int gutter = Math.min(ChartMeasures.gutterWidth(rows, fontHeight), width / 2);
    int top = ChartMeasures.axisHeight(rows, fontHeight);
    plot = new Box(gutter, top, Math.max(1, width - gutter), Math.max(1, height - top));
    int share = plot.height() / Math.max(1, rows.size());
    rowHeight = Math.max(fontHeight + 9, Math.min(fontHeight * 3, share));
    range = ChartRange.positions(rows);
    fitScale = (double) usableWidth() / (range.to() - range.from());
    int deepest = rows.gantt().timeFormat().hasUnits() ? MOST_PIXELS_A_SECOND : MOST_PIXELS_A_UNIT;
    this.scale =
        scale == FITTED
            ? fitScale
            : Math.max(leastScale(), Math.min(Math.max(fitScale, deepest), scale));
    double last = range.to() - usableWidth() / this.scale;
    this.origin =
        scale == FITTED ? range.from() : Math.max(range.earliest(), Math.min(last, origin));
    this.scrollY = (int) Math.max(0, Math.min(contentHeight() - plot.height(), scrollY));
  }

  /** Shows all the work that is left; {@code fontHeight} is the height of a line of text. */
  public static Viewport fit(Rows rows, int width, int height, int fontHeight) {
    return new Viewport(rows, width, height, fontHeight, FITTED, 0, 0);
  }

  /** Shows all of the chart at a height that suits a page. */
  public static Viewport whole(Rows rows, int width, int fontHeight) {
    int rowHeight = fontHeight + (rows.shown() <= 12 ? 24 : rows.shown() <= 40 ? 15 : 9);
    int height = ChartMeasures.axisHeight(rows, fontHeight) + Math.max(1, rows.size()) * rowHeight;
    return fit(rows, width, height, fontHeight);
  }

  public Viewport fitted() {
    return moved(FITTED, 0, scrollY);
  }

  /**
   * Keeps the zoom and scroll position for other rows or a newer chart. A fitted view stays fitted.
   */
  public Viewport showing(Rows other) {
    double left = other.folds().position(rows.folds().time(origin));
    return new Viewport(other, width, height, fontHeight, keptScale(), left, scrollY);
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(rows, newWidth, newHeight, fontHeight, keptScale(), origin, scrollY);
  }

  /** Zooms in by a factor above 1, or out, keeping the moment under {@code x} where it is. */
  public Viewport zoomed(double factor, int x) {
    double reached = moved(scale * factor, origin, scrollY).scale;
    return moved(reached, position(x) - (x - plot.x() - LEFT_MARGIN) / reached, scrollY);
  }

  public Viewport scrolledBy(int right, int down) {
    return moved(scale, origin + right / scale, (long) scrollY + down);
  }

  /** Scrolls to a share, from 0 to 1, of the chart's length. */
  public Viewport scrolledToShare(double share) {
    return moved(scale, range.earliest() + share * (range.to() - range.earliest()), scrollY);
  }

  /** Zooms to a stretch of time. */
  public Viewport spanning(long from, long to) {
    double left = rows.folds().position(from);
    return moved(usableWidth() / Math.max(1, rows.folds().position(to) - left), left, scrollY);
  }

  /** Scrolls as little as it takes to show an operation. */
  public Viewport revealing(int operation) {
    int row = rows.rowOf(operation);
    if (row < 0) {
      return this;
    }
    double visible = usableWidth() / scale;
    double start = rows.folds().position(rows.gantt().start(operation));
    double end = rows.folds().position(rows.gantt().end(operation));
    double left = origin;
    if (start < origin || end > origin + visible) {
      left = Math.min(start - visible / 10, Math.max(origin, end - visible * 0.9));
    }
    int top = row * rowHeight;
    return moved(scale, left, Math.min(top, Math.max(scrollY, top + rowHeight - plot.height())));
  }

  public Rows rows() {
    return rows;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int fontHeight() {
    return fontHeight;
  }

  /** Where the bars are. */
  public Box plot() {
    return plot;
  }

  public int rowHeight() {
    return rowHeight;
  }

  /** The height of all rows together. */
  public int contentHeight() {
    return rows.size() * rowHeight;
  }

  public int scrollY() {
    return scrollY;
  }

  /** Pixels for each unit of time. */
  public double scale() {
    return scale;
  }

  /** The share of the chart's length that is in view, its whole past included. */
  public double visibleShare() {
    return leastScale() / scale;
  }

  /** The share of the chart's length that lies to the left of the view. */
  public double scrolledShare() {
    return (origin - range.earliest()) / (range.to() - range.earliest());
  }

  /** The pixel of a moment, clamped where it lies far outside the window. */
  public int x(double time) {
    double exact = plot.x() + LEFT_MARGIN + (rows.folds().position(time) - origin) * scale;
    return (int) Math.round(Math.max(-OUT_OF_SIGHT, Math.min(width + OUT_OF_SIGHT, exact)));
  }

  public double time(double x) {
    return rows.folds().time(position(x));
  }

  /** The row at a height, beside the names as well as among the bars. */
  public OptionalInt rowAt(int y) {
    int row = Math.floorDiv(y - plot.y() + scrollY, rowHeight);
    boolean inside = y >= plot.y() && y < plot.bottom() && row < rows.size();
    return inside ? OptionalInt.of(row) : OptionalInt.empty();
  }

  /** The operation at a point, or a few pixels from it, so that thin bars can be hit too. */
  public OptionalInt operationAt(int x, int y) {
    OptionalInt index = rowAt(y);
    if (index.isEmpty() || !plot.contains(x, y)) {
      return OptionalInt.empty();
    }
    Row row = rows.get(index.getAsInt());
    int position = row.within(HIT_TOLERANCE / scale, time(x + 0.5));
    return position < 0
        ? OptionalInt.empty()
        : OptionalInt.of(row.stepAt(position, bar(index.getAsInt(), 0, 0), y));
  }

  /** The group that a click at a point collapses or expands. */
  public Optional<RowOwner> groupAt(int x, int y) {
    int row = rowAt(y).orElse(-1);
    boolean collapsed = row >= 0 && rows.get(row).kind() == RowKind.GROUP;
    return row >= 0 && x < (collapsed ? plot.x() : ChartMeasures.nameIndent(rows))
        ? rows.groupOf(row)
        : Optional.empty();
  }

  /** The finished, stopped or running work at a point left of now; of several, the latest. */
  public Optional<PastBar> pastAt(int x, int y) {
    OptionalInt row = rowAt(y);
    if (row.isEmpty() || !plot.contains(x, y)) {
      return Optional.empty();
    }
    return rows.get(row.getAsInt()).past(time(x - 1.0), time(x + 2.0)).stream()
        .reduce((earlier, later) -> later);
  }

  /** Where an operation's bar is, in view or not; empty if the filter hides it. */
  public Optional<Box> bounds(int operation) {
    int row = rows.rowOf(operation);
    Gantt gantt = rows.gantt();
    return row < 0
        ? Optional.empty()
        : Optional.of(bar(row, gantt.start(operation), gantt.end(operation)));
  }

  /** The same for a bar of the past. */
  public Optional<Box> bounds(PastBar past) {
    int row = rows.rowOf(past);
    return row < 0 ? Optional.empty() : Optional.of(bar(row, past.start(), past.end()));
  }

  /** Where a bar would be in a row, such as one that is being dragged. */
  public Box bar(int row, long start, long end) {
    int inset = Math.max(3, rowHeight / 6);
    int left = x(start);
    int length = Math.max(1, x(end) - left);
    return new Box(left, rowTop(row) + inset, length, rowHeight - 2 * inset - 1);
  }

  public int rowTop(int row) {
    return plot.y() + row * rowHeight - scrollY;
  }

  int firstVisibleRow() {
    return scrollY / rowHeight;
  }

  int lastVisibleRow() {
    return Math.min(rows.size() - 1, (scrollY + plot.height() - 1) / rowHeight);
  }

  /** Where the rows end, which may be above the window's edge. */
  int rowsBottom() {
    return Math.min(plot.bottom(), rowTop(rows.size()));
  }

  private double position(double x) {
    return origin + (x - plot.x() - LEFT_MARGIN) / scale;
  }

  private int usableWidth() {
    return Math.max(1, plot.width() - LEFT_MARGIN - RIGHT_MARGIN);
  }

  private double keptScale() {
    boolean fits = Math.abs(scale / fitScale - 1) < 1e-9;
    return fits && Math.abs(origin - range.from()) * scale < 1 ? FITTED : scale;
  }

  private double leastScale() {
    return (double) usableWidth() / (range.to() - range.earliest());
  }

  private Viewport moved(double newScale, double newOrigin, long newScrollY) {
    return new Viewport(rows, width, height, fontHeight, newScale, newOrigin, newScrollY);
  }
}
