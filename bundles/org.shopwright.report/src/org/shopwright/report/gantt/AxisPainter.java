package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Job;
import org.shopwright.report.Names;
import org.shopwright.report.gantt.TimeAxis.Tick;

/** Paints the time axis, and under it the flags of the due dates. */
final class AxisPainter {
  private static final int LABEL_INDENT = 4;
  private static final int LABEL_MARGIN = 18;
  private static final int FLAG_WIDTH = 12;
  private static final int MOST_NAMES_ON_A_FLAG = 3;

  private final Pen pen;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Gantt gantt;
  private final int tier;

  /** The jobs that are due at one place on the axis, the one to name first in front. */
  private record Flag(int x, List<Job> jobs) {}

  AxisPainter(Pen pen, Viewport view, Emphasis emphasis) {
    this.pen = pen;
    this.view = view;
    this.emphasis = emphasis;
    gantt = view.rows().gantt();
    tier = Viewport.tierHeight(view.fontHeight());
  }

  static TimeAxis axis(Pen pen, Viewport view) {
    Gantt gantt = view.rows().gantt();
    long from = Math.max(gantt.from(), (long) view.time(view.plot().x()));
    long to = (long) Math.ceil(view.time(view.plot().right()));
    return TimeAxis.of(
        gantt.timeFormat(), from, to, view.scale(), label -> pen.width(label) + LABEL_MARGIN);
  }

  void paint() {
    Box plot = view.plot();
    TimeAxis axis = axis(pen, view);
    paintPeriods(axis.periods());
    int top = gantt.timeFormat().isDated() ? tier : 0;
    for (Tick tick : axis.ticks()) {
      int x = view.x(tick.time());
      if (x >= plot.x()) {
        pen.surface().fill(x, top + 4, 1, tier - 4, pen.rgb(Ink.STRONG_RULE));
        if (x + LABEL_INDENT + pen.width(tick.label()) <= plot.right()) {
          pen.text(tick.label(), x + LABEL_INDENT, top + tier / 2, Ink.QUIET_TEXT, false);
        }
      }
    }
    if (Viewport.hasDueLane(view.rows())) {
      pen.surface().fill(plot.x(), top + tier, plot.width(), 1, pen.rgb(Ink.RULE));
      paintFlags(flags());
    }
    pen.surface().fill(plot.x(), plot.y() - 1, plot.width(), 1, pen.rgb(Ink.STRONG_RULE));
  }

  /** A period that began out of sight keeps its label at the edge. */
  private void paintPeriods(List<Tick> periods) {
    Box plot = view.plot();
    for (int i = 0; i < periods.size(); i++) {
      Tick period = periods.get(i);
      int x = view.x(period.time());
      if (x >= plot.x()) {
        pen.surface().fill(x, 2, 1, tier + 2, pen.rgb(Ink.STRONG_RULE));
      }
      int left = Math.max(x, plot.x()) + LABEL_INDENT;
      int next = i + 1 < periods.size() ? view.x(periods.get(i + 1).time()) : plot.right();
      pen.text(
          wholeWords(period.label(), Math.min(next, plot.right()) - left - 2),
          left,
          tier / 2,
          Ink.TEXT,
          true);
    }
  }

  private String wholeWords(String label, int room) {
    String words = label;
    while (!words.isEmpty() && pen.boldWidth(words) > room) {
      words = words.substring(0, Math.max(0, words.lastIndexOf(' ')));
    }
    return words;
  }

  private List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    for (Job job : gantt.jobsByDue()) {
      int x = view.x(gantt.due(job.index()));
      if (x > view.plot().right()) {
        break;
      }
      if (x < view.plot().x()) {
        continue;
      }
      if (flags.isEmpty() || x - flags.get(flags.size() - 1).x() >= FLAG_WIDTH) {
        flags.add(new Flag(x, new ArrayList<>()));
      }
      List<Job> jobs = flags.get(flags.size() - 1).jobs();
      boolean leads = !jobs.isEmpty() && rank(job) > rank(jobs.get(0));
      jobs.add(leads ? jobs.set(0, job) : job);
    }
    return flags;
  }

  private int rank(Job job) {
    return job.index() == emphasis.litJob() ? 2 : gantt.isLate(job.index()) ? 1 : 0;
  }

  private void paintFlags(List<Flag> flags) {
    Box plot = view.plot();
    for (int i = 0; i < flags.size(); i++) {
      Flag flag = flags.get(i);
      Job leader = flag.jobs().get(0);
      boolean bold = rank(leader) > 0;
      Ink ink = gantt.isLate(leader.index()) ? Ink.ALERT : bold ? Ink.TEXT : Ink.QUIET_TEXT;
      pen.due(flag.x(), plot.y() - 2, pen.rgb(ink));
      int left = flag.x() + FLAG_WIDTH / 2 + 2;
      int next = i + 1 < flags.size() ? flags.get(i + 1).x() - FLAG_WIDTH / 2 : plot.right();
      String label = flagLabel(flag.jobs(), next - left, bold);
      pen.text(label, left, plot.y() - tier / 2, ink, bold);
    }
  }

  private String flagLabel(List<Job> jobs, int room, boolean bold) {
    String first = flagName(jobs.get(0));
    if (jobs.size() <= MOST_NAMES_ON_A_FLAG) {
      String all = String.join(", ", jobs.stream().map(this::flagName).toList());
      if (pen.surface().textWidth(all, bold) <= room) {
        return all;
      }
    }
    String more = jobs.size() == 1 ? "" : " +" + (jobs.size() - 1);
    String name = Labels.forBar(first, room, text -> pen.surface().textWidth(text + more, bold));
    if (!name.isEmpty()) {
      return name + more;
    }
    String count = "×" + jobs.size();
    return jobs.size() > 1 && pen.surface().textWidth(count, bold) <= room ? count : "";
  }

  private String flagName(Job job) {
    return Names.printable(job.name());
  }
}
