package org.shopwright.report.gantt;

/** The room that the names and the axis take, by the height of a line of text. */
final class ChartMeasures {
  private static final int MOST_NAME_COLUMNS = 24;

  private ChartMeasures() {}

  /** The height of each line of the axis. */
  static int tierHeight(int fontHeight) {
    return fontHeight + 5;
  }

  /** The width of one column of figures beside the names. */
  static int figureWidth(int fontHeight) {
    return fontHeight * 3;
  }

  /** How many lines of names the due dates have under the axis; rows of jobs show their own. */
  static int dueLines(Rows rows) {
    return rows.mode() == RowMode.MACHINES ? Math.min(2, rows.gantt().dates().size()) : 0;
  }

  /** How many columns of figures stand beside the names. */
  static int figureColumns(Rows rows) {
    if (rows.mode() == RowMode.MACHINES) {
      return 2;
    }
    return rows.gantt().dates().isEmpty() ? 0 : rows.gantt().timeFormat().hasUnits() ? 3 : 2;
  }

  /** Where the names begin; the marks of groups stand before them. */
  static int nameIndent(Rows rows) {
    return rows.hasGroups() ? 22 : 8;
  }

  static int gutterWidth(Rows rows, int fontHeight) {
    int columns = Math.max(6, Math.min(MOST_NAME_COLUMNS, rows.longestName()));
    return (columns + 4) * fontHeight / 2
        + figureColumns(rows) * figureWidth(fontHeight)
        + nameIndent(rows);
  }

  static int axisHeight(Rows rows, int fontHeight) {
    int tiers = rows.gantt().timeFormat().isDated() ? 2 : 1;
    int dues = dueLines(rows) == 0 ? 0 : dueLines(rows) * fontHeight + MarkPainter.DUE_MARK + 2;
    return tiers * tierHeight(fontHeight) + dues + 1;
  }
}
