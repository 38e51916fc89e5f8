package org.shopwright.report.gantt;

import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Job;

/** Paints what belongs to the end of a job among the bars: its dates, and its last step's wait. */
record JobEndPainter(MarkPainter markPainter, Viewport view, Emphasis emphasis) {
  /** More lines than this across the machines would only be noise. */
  private static final int MOST_LINES = 10;

  /** Across the machines: dashed for a due date, and solid for a deadline. */
  void paintDateLines() {
    List<DateMark> dates = gantt().dates();
    boolean all = dates.size() <= MOST_LINES;
    boolean missed = dates.stream().filter(DateMark::missed).count() <= MOST_LINES;
    Box plot = view.plot();
    // Of several at one moment, a missed one comes out on top.
    for (DateMark date : dates.stream().sorted(Comparator.comparing(DateMark::missed)).toList()) {
      boolean lit = date.job() == emphasis.litJob();
      int x = view.x(date.time());
      if ((all || lit || date.missed() && (missed || date.deadline()))
          && plot.contains(x, plot.y())) {
        ChartColor met = lit ? ChartColor.TEXT : ChartColor.STRONG_RULE;
        int rgb = markPainter.rgb(date.missed() ? ChartColor.ALERT : met);
        markPainter.surface().line(x, plot.y(), x, view.rowsBottom() - 1, rgb, !date.deadline());
      }
    }
  }

  /** Along the top of each machine's row, clear of the bars that run meanwhile. */
  void paintWaitsOnMachines() {
    List<Job> waiting =
        gantt().problem().jobs().stream()
            .filter(job -> job.last().waitAfter() > 0)
            .sorted(Comparator.comparing(job -> job.index() == emphasis.litJob()))
            .toList();
    for (Job job : waiting) {
      int row = view.rows().rowOf(job.last().index());
      boolean shown = waiting.size() <= 2 * MOST_LINES || job.index() == emphasis.litJob();
      if (shown && row >= view.firstVisibleRow() && row <= view.lastVisibleRow()) {
        markPainter.surface().row(row, () -> paintWait(job, view.bar(row, 0, 0).y() - 2));
      }
    }
  }

  /** A date's pole stands behind the bars of a job's row, and its head in front. */
  void paintJobRow(int index, RowPainter bars) {
    Row row = view.rows().get(index);
    Box plot = view.plot();
    int top = view.rowTop(index);
    List<DateMark> dates =
        DateMark.of(gantt().schedule(), row.owner()).stream()
            .filter(it -> plot.contains(view.x(it.time()), plot.y()))
            .toList();
    dates.forEach(
        it ->
            markPainter
                .surface()
                .fill(view.x(it.time()), top, 1, view.rowHeight() - 1, colour(it)));
    bars.paint();
    Job job = gantt().problem().jobs().get(row.owner());
    if (job.last().waitAfter() > 0 && view.rows().rowOf(job.last().index()) == index) {
      paintWait(job, view.bar(index, 0, 0).middle());
    }
    if (!row.isOverflow()) {
      dates.forEach(
          it ->
              markPainter.date(
                  view.x(it.time()), top + MarkPainter.DUE_MARK, it.deadline(), colour(it)));
    }
  }

  private void paintWait(Job job, int y) {
    int last = job.last().index();
    int left = view.x(gantt().end(last));
    int right = view.x((double) gantt().end(last) + job.last().waitAfter());
    if (right > left && right >= view.plot().x() && left < view.plot().right()) {
      boolean missed =
          DateMark.of(gantt().schedule(), job.index()).stream().anyMatch(DateMark::missed);
      int rgb = markPainter.rgb(missed ? ChartColor.ALERT : ChartColor.QUIET_TEXT);
      int shown = emphasis.fades(view.rows(), last) ? markPainter.palette().faded(rgb) : rgb;
      markPainter.surface().operation(last, () -> markPainter.lastWait(left, right, y, shown));
    }
  }

  private int colour(DateMark date) {
    return markPainter.rgb(date.missed() ? ChartColor.ALERT : ChartColor.TEXT);
  }

  private Gantt gantt() {
    return view.rows().gantt();
  }
}
