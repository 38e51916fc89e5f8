package org.shopwright.report.gantt;

import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Job;

/** Paints the rows' names, with their utilisation or each job's lateness. */
final class NamesPainter {
  private static final int MARGIN = 8;

  private final MarkPainter markPainter;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Gantt gantt;
  private final boolean machines;
  private final int left;
  private final int right;
  private final int column;
  private final int figuresWidth;

  NamesPainter(MarkPainter markPainter, Viewport view, Emphasis emphasis) {
    this.markPainter = markPainter;
    this.view = view;
    this.emphasis = emphasis;
    gantt = view.rows().gantt();
    machines = view.rows().mode() == RowMode.MACHINES;
    left = ChartMeasures.nameIndent(view.rows());
    right = view.plot().x() - MARGIN;
    column = ChartMeasures.figureWidth(view.fontHeight());
    int wanted = ChartMeasures.figureColumns(view.rows()) * column;
    // In a narrow window the names matter more; in a broken plan utilisation means nothing.
    boolean fits = right - left - wanted >= column;
    figuresWidth = fits && !(machines && gantt.hasFaults()) ? wanted : 0;
  }

  void paintCaptions() {
    Box plot = view.plot();
    int tier = ChartMeasures.tierHeight(view.fontHeight());
    int middle = plot.y() - 1 - tier / 2;
    boolean twoLines = middle > tier;
    String owners = gantt.problem().resources().isEmpty() ? "Machine" : "Name";
    String what = !machines ? "Job" : twoLines || figuresWidth == 0 ? owners : "Utilisation";
    String caption = Labels.elided(what, nameRoom(), markPainter::width);
    markPainter.text(caption, left, middle, ChartColor.QUIET_TEXT, false);
    if (figuresWidth > 0 && machines) {
      figure("overall", right - column, column, middle, ChartColor.QUIET_TEXT, false);
      figure("active", right, column, middle, ChartColor.QUIET_TEXT, false);
      if (twoLines) {
        figure("Utilisation", right, figuresWidth, middle - tier + 4, ChartColor.QUIET_TEXT, false);
      }
    }
    markPainter
        .surface()
        .fill(0, plot.y() - 1, plot.x(), 1, markPainter.rgb(ChartColor.STRONG_RULE));
  }

  void paintNames() {
    Box plot = view.plot();
    IntStream.rangeClosed(view.firstVisibleRow(), view.lastVisibleRow())
        .forEach(row -> markPainter.surface().row(row, () -> paintName(row)));
    int height = view.rowsBottom() - plot.y();
    markPainter
        .surface()
        .fill(plot.x() - 1, plot.y(), 1, height, markPainter.rgb(ChartColor.STRONG_RULE));
  }

  private void paintName(int index) {
    Row row = view.rows().get(index);
    int middle = view.rowTop(index) + (view.rowHeight() - 1) / 2;
    view.rows().groupOf(index).ifPresent(group -> paintGroupMark(index, group, middle));
    markPainter.ruleBelow(view, index, 0, view.plot().x());
    if (row.isOverflow()) {
      if (row.isLoad()) {
        figure(loadCaption(row), right, right - left, middle, ChartColor.QUIET_TEXT, false);
      }
      return;
    }
    boolean bold =
        machines
            ? row.of().members().stream().anyMatch(gantt::isBottleneck)
            : row.owner() == emphasis.litJob();
    String name =
        Labels.elided(row.name(), nameRoom(), bold ? markPainter::boldWidth : markPainter::width);
    markPainter.text(name, left, middle, ChartColor.TEXT, bold);
    if (figuresWidth > 0) {
      paintFigures(row, middle);
    }
  }

  /** A triangle at the group's first row, and a line from it along the others. */
  private void paintGroupMark(int index, RowOwner group, int middle) {
    Rows rows = view.rows();
    boolean collapsed = rows.get(index).kind() == RowKind.GROUP;
    boolean first = collapsed || index == 0 || !rows.groupOf(index - 1).equals(Optional.of(group));
    boolean last =
        collapsed
            || index + 1 == rows.shown()
            || !rows.groupOf(index + 1).equals(Optional.of(group));
    Surface surface = markPainter.surface();
    int x = left / 2;
    int rgb = markPainter.rgb(ChartColor.STRONG_RULE);
    surface.noted(
        () -> ChartTips.ofGroup(rows, index),
        () -> {
          // The paper is painted again so that a page has something to click on.
          surface.fill(
              0,
              view.rowTop(index),
              collapsed ? right : left,
              view.rowHeight(),
              markPainter.rgb(ChartColor.PAPER));
          int top = first ? middle + MARGIN : view.rowTop(index);
          surface.fill(x, top, 1, (last ? middle : view.rowTop(index + 1)) - top, rgb);
          if (first) {
            markPainter.twisty(x, middle, collapsed);
          } else if (last) {
            surface.fill(x, middle, MARGIN / 2 + 1, 1, rgb);
          }
        });
  }

  private static String loadCaption(Row row) {
    Load load = row.of().load().orElseThrow();
    return "load, peak "
        + load.peak()
        + (load.isUnlimited() ? "" : " of " + load.greatestCapacity());
  }

  private void paintFigures(Row row, int middle) {
    int owner = row.owner();
    if (row.isLoad() && row.of().utilization().isEmpty()) {
      String peak = "peak " + row.of().load().orElseThrow().peak();
      figure(peak, right, figuresWidth, middle, ChartColor.QUIET_TEXT, false);
    } else if (machines) {
      figure(row.of().utilization(), right - column, column, middle, ChartColor.TEXT, false);
      figure(row.of().activeUtilization(), right, column, middle, ChartColor.QUIET_TEXT, false);
    } else {
      Job job = gantt.problem().jobs().get(owner);
      boolean late = gantt.isLate(owner) || gantt.text().flow().overrun(job) > 0;
      ChartColor color = late ? ChartColor.ALERT : ChartColor.QUIET_TEXT;
      figure(gantt.text().standing(job), right, figuresWidth, middle, color, late);
    }
  }

  private void figure(String text, int end, int room, int middle, ChartColor color, boolean bold) {
    String shown = Labels.elided(text, room, bold ? markPainter::boldWidth : markPainter::width);
    markPainter.text(
        shown, end - markPainter.surface().textWidth(shown, bold), middle, color, bold);
  }

  private int nameRoom() {
    return right - left - figuresWidth;
  }
}
