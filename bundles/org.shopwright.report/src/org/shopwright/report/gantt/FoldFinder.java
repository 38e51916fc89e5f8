package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.PastWork.PastBar;

/**
 * Finds a chart's nights, weekends and holidays: the time in which no calendar works. Machines that
 * run day and night do not keep it open, and a breakdown does not close it.
 */
final class FoldFinder {
  /** A lunch break stays. */
  private static final long SHORTEST_FOLD = 2 * TimeFormat.HOUR;

  /** Work of which less than this would be left in view is not folded. */
  private static final long LEAST_SHOWN = 30 * TimeFormat.MINUTE;

  private static final long LONGEST_CHART = 3660 * TimeFormat.DAY;

  private FoldFinder() {}

  /** None in a shop without dates or without calendars. */
  static FoldedTime find(Gantt gantt) {
    List<WorkingTime> calendars = RowOwner.calendars(gantt);
    if (calendars.isEmpty()
        || !gantt.timeFormat().isDated()
        || gantt.to() - gantt.earliest() > LONGEST_CHART) {
      return FoldedTime.NONE;
    }
    List<Interval> closed = List.of(new Interval(gantt.earliest(), gantt.to()));
    for (WorkingTime calendar : calendars) {
      List<Interval> still = new ArrayList<>();
      closed.forEach(it -> addClosed(calendar, it.start(), it.end(), still));
      closed = longEnough(still);
    }
    FoldedTime folds =
        new FoldedTime(
            longEnough(Occupancy.without(closed, hiddenWork(gantt, new FoldedTime(closed)))));
    return folds.position(gantt.to()) > folds.position(gantt.from()) ? folds : FoldedTime.NONE;
  }

  private static void addClosed(WorkingTime calendar, long from, long to, List<Interval> closed) {
    long open = calendar.workBetween(from, to) + calendar.downtimeBetween(from, to);
    if (open == 0) {
      int last = closed.size() - 1;
      boolean goesOn = last >= 0 && closed.get(last).end() == from;
      closed.add(new Interval(goesOn ? closed.remove(last).start() : from, to));
    } else if (open < to - from) {
      long middle = from + (to - from) / 2;
      addClosed(calendar, from, middle, closed);
      addClosed(calendar, middle, to, closed);
    }
  }

  /** The bars that folding would hide, such as an oven's load at night, by their start. */
  private static List<Interval> hiddenWork(Gantt gantt, FoldedTime folds) {
    List<Interval> bars = new ArrayList<>();
    for (int step = 0; step < gantt.problem().operations().size(); step++) {
      double shown = folds.position(gantt.end(step)) - folds.position(gantt.start(step));
      if (shown < Math.min(LEAST_SHOWN, gantt.text().work(step))
          && gantt.start(step) < gantt.end(step)) {
        bars.add(new Interval(gantt.start(step), gantt.end(step)));
      }
    }
    for (PastBar bar : gantt.past().bars()) {
      if (bar.start() < bar.end() && folds.firstShown(bar.start()) >= bar.end()) {
        bars.add(new Interval(bar.start(), bar.end()));
      }
    }
    bars.sort(Comparator.comparingLong(Interval::start));
    return bars;
  }

  private static List<Interval> longEnough(List<Interval> stretches) {
    return stretches.stream().filter(it -> it.length() >= SHORTEST_FOLD).toList();
  }
}
