package org.shopwright.report.gantt;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shopwright.report.gantt.PastWork.PastBar;

/**
 * The time that a chart covers. A long past would squeeze the work that is left, so most of it lies
 * to the left of the fitted chart.
 *
 * @param earliest how far back a window can scroll
 * @param from the first moment of the fitted chart
 * @param to the last moment
 */
record ChartRange(long earliest, long from, long to) {
  /** Up to so many bars, the past is shown whole unless it dwarfs the work that is left. */
  private static final int FEW_PAST_BARS = 100;

  static ChartRange of(Gantt gantt) {
    long now = gantt.problem().now();
    long to = horizon(gantt, now);
    int operations = gantt.problem().operations().size();
    long work =
        Math.min(now, IntStream.range(0, operations).mapToLong(gantt::start).min().orElse(now));
    List<PastBar> past = gantt.past().bars();
    if (past.isEmpty()) {
      return new ChartRange(work, work, to);
    }
    long earliest = Math.min(work, past.get(0).start());
    if (operations == 0) {
      return new ChartRange(
          earliest, past.get(Math.max(0, past.size() - FEW_PAST_BARS)).start(), to);
    }
    long left = to - now;
    boolean whole = now - earliest <= (past.size() <= FEW_PAST_BARS ? 3 * left : left / 4);
    return new ChartRange(earliest, whole ? earliest : Math.min(work, now - left / 8), to);
  }

  /** The same on an axis that may be folded. */
  static ChartRange positions(Rows rows) {
    Gantt gantt = rows.gantt();
    FoldedTime folds = rows.folds();
    return new ChartRange(
        (long) folds.position(gantt.earliest()),
        (long) folds.position(gantt.from()),
        (long) folds.position(gantt.to()));
  }

  /** Includes the jobs' dates and the baseline's bars just after the work, but no distant ones. */
  private static long horizon(Gantt gantt, long now) {
    long work = Math.max(now + 1, Math.min(Gantt.FARTHEST, gantt.schedule().makespan()));
    LongStream dues = gantt.dates().stream().mapToLong(DateMark::time);
    return LongStream.concat(dues, LongStream.of(gantt.baselineBars().lastEnd()))
        .filter(time -> time <= work + (work - now) / 2)
        .reduce(work, Math::max);
  }
}
