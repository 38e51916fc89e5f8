package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Paints the due dates and deadlines under the axis: a mark for each, and a name where there is
 * room.
 */
final class DuePainter {
  /** With more dates than this in view only late jobs are named, and with more of those, none. */
  private static final int MOST_NAMES = 60;

  private static final int ON_TIME = 0;
  private static final int LATE = 1;
  private static final int LIT = 2;
  private static final int MARK_SPACING = 4;
  private static final int INDENT = 3;

  private final MarkPainter markPainter;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Gantt gantt;
  private final Box plot;
  private final List<BitSet> taken = new ArrayList<>();

  private record Flag(DateMark date, int x, int rank) {}

  private record Label(Flag flag, String text, Box box) {}

  DuePainter(MarkPainter markPainter, Viewport view, Emphasis emphasis) {
    this.markPainter = markPainter;
    this.view = view;
    this.emphasis = emphasis;
    gantt = view.rows().gantt();
    plot = view.plot();
    for (int line = 0; line < ChartMeasures.dueLines(view.rows()); line++) {
      taken.add(new BitSet());
    }
  }

  void paint() {
    List<Flag> flags = flagsByRank();
    List<Label> labels = new ArrayList<>();
    List<Flag> marks = new ArrayList<>();
    BitSet marked = new BitSet();
    int lowestNamed =
        flags.size() <= MOST_NAMES ? ON_TIME : Math.min(LIT, flags.get(MOST_NAMES).rank() + 1);
    for (Flag flag : flags) {
      boolean named = flag.rank() >= lowestNamed && place(flag, labels);
      if (!marked.get(flag.x()) || named && lowestNamed > ON_TIME || flag.date().deadline()) {
        marked.set(Math.max(0, flag.x() - MARK_SPACING), flag.x() + MARK_SPACING);
        marks.add(0, flag);
      }
    }
    for (Label label : labels) {
      int top = label.box().y() + 2;
      markPainter
          .surface()
          .fill(label.flag().x(), top, 1, plot.y() - top, markPainter.rgb(color(label.flag())));
    }
    marks.forEach(
        flag ->
            markPainter.date(
                flag.x(), plot.y() - 1, flag.date().deadline(), markPainter.rgb(color(flag))));
    for (Label label : labels) {
      Box box = label.box();
      markPainter.fill(box, markPainter.rgb(ChartColor.PAPER));
      markPainter.text(
          label.text(), box.x(), box.middle(), color(label.flag()), label.flag().rank() > ON_TIME);
    }
  }

  /** The lit job comes first, then the late ones, since there may not be room for all. */
  private List<Flag> flagsByRank() {
    List<Flag> flags = new ArrayList<>();
    for (DateMark date : gantt.dates()) {
      int x = view.x(date.time());
      if (plot.contains(x, plot.y())) {
        int rank = date.job() == emphasis.litJob() ? LIT : date.missed() ? LATE : ON_TIME;
        flags.add(new Flag(date, x, rank));
      }
    }
    flags.sort(Comparator.comparingInt(Flag::rank).reversed());
    return flags;
  }

  /** Tries the whole name, and then its number. */
  private boolean place(Flag flag, List<Label> labels) {
    if (taken.stream().allMatch(line -> line.get(flag.x()))) {
      return false;
    }
    Labels names = gantt.labels(RowMode.JOBS);
    String name = names.fitted(flag.date().job(), 8 * view.fontHeight(), markPainter::boldWidth);
    return place(flag, name, labels)
        || place(
            flag,
            names.fitted(flag.date().job(), markPainter.width(name) * 2 / 3, markPainter::width),
            labels);
  }

  /** Tries right of the pole and then left of it, in the lowest line that is free there. */
  private boolean place(Flag flag, String text, List<Label> labels) {
    if (text.isEmpty()) {
      return false;
    }
    int height = view.fontHeight();
    int width = markPainter.surface().textWidth(text, flag.rank() > ON_TIME);
    for (int left : new int[] {flag.x() + INDENT, flag.x() - INDENT - width}) {
      for (int line = 0; line < taken.size(); line++) {
        int from = left - INDENT;
        int to = left + width + INDENT;
        if (from >= plot.x() && to <= plot.right() && taken.get(line).get(from, to).isEmpty()) {
          taken.get(line).set(from, to);
          int top = plot.y() - MarkPainter.DUE_MARK - 1 - (line + 1) * height;
          return labels.add(new Label(flag, text, new Box(left, top, width, height)));
        }
      }
    }
    return false;
  }

  private ChartColor color(Flag flag) {
    if (flag.date().missed()) {
      return ChartColor.ALERT;
    }
    return flag.rank() > ON_TIME || flag.date().deadline()
        ? ChartColor.TEXT
        : ChartColor.QUIET_TEXT;
  }
}
