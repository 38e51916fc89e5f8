package org.shopwright.report.gantt;

import org.shopwright.engine.problem.Job;
import org.shopwright.report.Names;

/** Paints the rows' names, with each machine's utilisation or each job's standing. */
final class NamesPainter {
  private static final int MARGIN = 8;

  private final Pen pen;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Gantt gantt;
  private final boolean machines;
  private final int right;
  private final int column;
  private final int figuresWidth;

  NamesPainter(Pen pen, Viewport view, Emphasis emphasis) {
    this.pen = pen;
    this.view = view;
    this.emphasis = emphasis;
    gantt = view.rows().gantt();
    machines = view.rows().mode() == RowMode.MACHINES;
    right = view.plot().x() - MARGIN;
    column = Viewport.figureWidth(view.fontHeight());
    int wanted = Viewport.figureColumns(view.rows()) * column;
    // In a narrow window the names matter more; in a broken plan utilisation means nothing.
    boolean fits = right - MARGIN - wanted >= column;
    figuresWidth = fits && !(machines && gantt.hasFaults()) ? wanted : 0;
  }

  void paintCaptions() {
    Box plot = view.plot();
    int tier = Viewport.tierHeight(view.fontHeight());
    int middle = plot.y() - 1 - tier / 2;
    boolean twoLines = middle > tier;
    String what = !machines ? "Job" : twoLines || figuresWidth == 0 ? "Machine" : "Utilisation";
    String caption = Labels.elided(what, nameRoom(), pen::width);
    pen.text(caption, MARGIN, middle, Ink.QUIET_TEXT, false);
    if (figuresWidth > 0 && machines) {
      figure("overall", right - column, column, middle, Ink.QUIET_TEXT, false);
      figure("active", right, column, middle, Ink.QUIET_TEXT, false);
      if (twoLines) {
        figure("Utilisation", right, figuresWidth, middle - tier + 4, Ink.QUIET_TEXT, false);
      }
    }
    pen.surface().fill(0, plot.y() - 1, plot.x(), 1, pen.rgb(Ink.STRONG_RULE));
  }

  void paintNames() {
    Box plot = view.plot();
    for (int index = view.firstVisibleRow(); index <= view.lastVisibleRow(); index++) {
      Row row = view.rows().get(index);
      if (row.isOverflow()) {
        continue;
      }
      int top = view.rowTop(index);
      if (index > 0) {
        pen.surface().fill(0, top - 1, plot.x(), 1, pen.rgb(Ink.RULE));
      }
      int middle = top + (view.rowHeight() - 1) / 2;
      int owner = row.owner();
      boolean bold = owner == (machines ? gantt.bottleneck() : emphasis.litJob());
      String name = Labels.elided(row.name(), nameRoom(), bold ? pen::boldWidth : pen::width);
      pen.text(name, MARGIN, middle, Ink.TEXT, bold);
      if (figuresWidth > 0) {
        paintFigures(owner, middle);
      }
    }
    pen.surface().fill(0, view.rowsBottom() - 1, plot.x(), 1, pen.rgb(Ink.RULE));
    int height = view.rowsBottom() - plot.y();
    pen.surface().fill(plot.x() - 1, plot.y(), 1, height, pen.rgb(Ink.STRONG_RULE));
  }

  private void paintFigures(int owner, int middle) {
    if (machines) {
      String overall = Names.percent(gantt.utilization(owner), 0);
      String active = Names.percent(gantt.activeUtilization(owner), 0);
      figure(overall, right - column, column, middle, Ink.TEXT, false);
      figure(active, right, column, middle, Ink.QUIET_TEXT, false);
    } else {
      Job job = gantt.problem().jobs().get(owner);
      boolean late = gantt.isLate(owner);
      Ink ink = late ? Ink.ALERT : Ink.QUIET_TEXT;
      figure(gantt.text().standing(job), right, figuresWidth, middle, ink, late);
    }
  }

  private void figure(String text, int end, int room, int middle, Ink ink, boolean bold) {
    String shown = Labels.elided(text, room, bold ? pen::boldWidth : pen::width);
    pen.text(shown, end - pen.surface().textWidth(shown, bold), middle, ink, bold);
  }

  private int nameRoom() {
    return right - MARGIN - figuresWidth;
  }
}
