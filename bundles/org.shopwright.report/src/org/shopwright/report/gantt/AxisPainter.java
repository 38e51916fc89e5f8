package org.shopwright.report.gantt;

import java.util.List;
import org.shopwright.report.gantt.TimeAxis.Tick;

/** Paints the time axis, and under it the flags of the due dates. */
final class AxisPainter {
  private static final int LABEL_INDENT = 4;
  private static final int LABEL_MARGIN = 18;

  private final MarkPainter markPainter;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Gantt gantt;
  private final int tier;

  AxisPainter(MarkPainter markPainter, Viewport view, Emphasis emphasis) {
    this.markPainter = markPainter;
    this.view = view;
    this.emphasis = emphasis;
    gantt = view.rows().gantt();
    tier = ChartMeasures.tierHeight(view.fontHeight());
  }

  static TimeAxis axis(MarkPainter markPainter, Viewport view) {
    Gantt gantt = view.rows().gantt();
    long from = Math.max(gantt.earliest(), (long) view.time(view.plot().x()));
    long to = (long) Math.ceil(view.time(view.plot().right()));
    return TimeAxis.of(
        gantt.timeFormat(),
        view.rows().folds(),
        from,
        to,
        view.scale(),
        label -> markPainter.width(label) + LABEL_MARGIN);
  }

  void paint() {
    Box plot = view.plot();
    TimeAxis axis = axis(markPainter, view);
    paintPeriods(axis.periods());
    int top = gantt.timeFormat().isDated() ? tier : 0;
    PresentPainter present = new PresentPainter(markPainter, view);
    Box now = present.tag(top, tier);
    List<Tick> ticks = axis.ticks();
    for (int i = 0; i < ticks.size(); i++) {
      Tick tick = ticks.get(i);
      int x = view.x(tick.time());
      // Two ticks stand closer than the others where the clocks go forward.
      int next = i + 1 < ticks.size() ? view.x(ticks.get(i + 1).time()) : plot.right();
      int end = x + LABEL_INDENT + markPainter.width(tick.label());
      boolean covered = now.width() > 0 && end > now.x() && x + LABEL_INDENT < now.right();
      if (x >= plot.x()) {
        markPainter
            .surface()
            .fill(x, top + 4, 1, tier - 4, markPainter.rgb(ChartColor.STRONG_RULE));
        if (end <= Math.min(next, plot.right()) && !covered) {
          markPainter.text(
              tick.label(), x + LABEL_INDENT, top + tier / 2, ChartColor.QUIET_TEXT, false);
        }
      }
    }
    present.paintOnAxis(now);
    if (ChartMeasures.dueLines(view.rows()) > 0) {
      markPainter
          .surface()
          .fill(plot.x(), top + tier, plot.width(), 1, markPainter.rgb(ChartColor.RULE));
      new DuePainter(markPainter, view, emphasis).paint();
    }
    markPainter
        .surface()
        .fill(plot.x(), plot.y() - 1, plot.width(), 1, markPainter.rgb(ChartColor.STRONG_RULE));
  }

  /** A period that began out of sight keeps its label at the edge. */
  private void paintPeriods(List<Tick> periods) {
    Box plot = view.plot();
    for (int i = 0; i < periods.size(); i++) {
      Tick period = periods.get(i);
      int x = view.x(period.time());
      if (x >= plot.x()) {
        markPainter.surface().fill(x, 2, 1, tier + 2, markPainter.rgb(ChartColor.STRONG_RULE));
      }
      int left = Math.max(x, plot.x()) + LABEL_INDENT;
      int next = i + 1 < periods.size() ? view.x(periods.get(i + 1).time()) : plot.right();
      markPainter.text(
          wholeWords(period.label(), Math.min(next, plot.right()) - left - 2),
          left,
          tier / 2,
          ChartColor.TEXT,
          true);
    }
  }

  private String wholeWords(String label, int room) {
    String words = label;
    while (!words.isEmpty() && markPainter.boldWidth(words) > room) {
      words = words.substring(0, Math.max(0, words.lastIndexOf(' ')));
    }
    return words;
  }
}
