package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.TimeAxis.Tick;

/** Paints the area of the bars, back to front: closed time, grid, rows, route and selection. */
final class PlotPainter {

  private static final int NARROWEST_HATCH = 5;
  private static final int NARROWEST_DAY = 24;

  private final MarkPainter markPainter;
  private final Surface surface;
  private final Viewport view;
  private final Emphasis emphasis;
  private final Gantt gantt;
  private final Box plot;
  private final boolean machines;
  private final PresentPainter present;
  private final Map<WorkingTime, BitSet> closedColumns = new IdentityHashMap<>();

  PlotPainter(MarkPainter markPainter, Viewport view, Emphasis emphasis) {
    this.markPainter = markPainter;
    this.view = view;
    this.emphasis = emphasis;
    surface = markPainter.surface();
    gantt = view.rows().gantt();
    plot = view.plot();
    machines = view.rows().mode() == RowMode.MACHINES;
    present = new PresentPainter(markPainter, view);
  }

  void paint() {
    if (view.rows().size() == 0) {
      String idle = gantt.report().hasPresent() ? "No work is left" : "No jobs yet";
      String why = gantt.problem().operations().isEmpty() ? idle : "No name matches";
      markPainter.text(
          why, plot.x() + 12, plot.y() + view.rowHeight() / 2, ChartColor.QUIET_TEXT, false);
      return;
    }
    present.paintFrozenStretch();
    if (machines) {
      eachRow(this::paintWorkingTime);
    }
    paintGrid();
    JobEndPainter ends = new JobEndPainter(markPainter, view, emphasis);
    if (machines) {
      ends.paintDateLines();
    }
    eachRow(row -> paintRow(row, ends));
    paintFolds(true);
    if (machines) {
      ends.paintWaitsOnMachines();
    }
    if (emphasis.baseline() && !gantt.baselineBars().isEmpty()) {
      surface.baseline(() -> eachRow(row -> present.paintBaseline(row, emphasis.litJob())));
    }
    present.paintLines();
    if (machines && emphasis.litJob() != Emphasis.NOTHING) {
      paintRoute(gantt.problem().jobs().get(emphasis.litJob()));
    }
    if (emphasis.selected() != Emphasis.NOTHING) {
      paintSelection(emphasis.selected());
    }
  }

  /** Frames the step or its load, and each part that people and tools have in it. */
  private void paintSelection(int operation) {
    List<Box> bars = new ArrayList<>(view.bounds(operation).stream().toList());
    long from =
        gantt.changeoverEnd(operation) > 0
            ? gantt.changeoverStart(operation)
            : gantt.start(operation);
    for (int index = view.firstVisibleRow(); index <= view.lastVisibleRow(); index++) {
      Row row = view.rows().get(index);
      int position = row.kind() == RowKind.RESOURCE ? row.firstEndingFrom(from) : row.size();
      for (; position < row.size() && row.start(position) < gantt.end(operation); position++) {
        if (gantt.text().flow().together(operation).contains(row.operation(position))) {
          bars.add(view.bar(index, row.start(position), row.end(position)));
        }
      }
    }
    bars.stream()
        .filter(bar -> bar.bottom() > plot.y() && bar.y() < plot.bottom())
        .forEach(bar -> surface.frame(bar.grown(2), 2, markPainter.rgb(ChartColor.SELECTION)));
  }

  private void eachRow(IntConsumer painting) {
    IntStream.rangeClosed(view.firstVisibleRow(), view.lastVisibleRow())
        .forEach(row -> surface.row(row, () -> painting.accept(row)));
  }

  private void paintWorkingTime(int row) {
    paintClosedTime(row);
    for (WorkingTime time : workingTimes(row)) {
      present.paintOvertime(row, time.overtime(), closed(time));
    }
  }

  private void paintRow(int row, JobEndPainter ends) {
    RowPainter bars = new RowPainter(markPainter, view, emphasis, row, closed(row));
    if (view.rows().get(row).isLoad()) {
      new LoadPainter(markPainter, view, row).paint();
      bars.paintLitSteps(row);
    } else if (machines) {
      bars.paint();
    } else {
      ends.paintJobRow(row, bars);
    }
  }

  /** The nights, which lie behind the bars, or the folds of whole days, which cut through them. */
  private void paintFolds(boolean wholeDays) {
    if (view.scale() * (wholeDays ? 7 : 1) * TimeFormat.DAY >= NARROWEST_DAY) {
      for (Interval fold :
          view.rows().folds().between(view.time(plot.x()), view.time(plot.right()))) {
        if (fold.length() >= TimeFormat.DAY == wholeDays) {
          markPainter.fold(view.x(fold.start()), plot.y(), view.rowsBottom() - plot.y(), wholeDays);
        }
      }
    }
  }

  private List<WorkingTime> workingTimes(int row) {
    return view.rows().get(row).of().workingTimes();
  }

  /** A crew is closed while none of its shifts works. */
  private BitSet closed(int row) {
    BitSet closed = new BitSet();
    if (machines) {
      closed.set(plot.x(), plot.right());
      workingTimes(row).forEach(time -> closed.and(closed(time)));
    }
    return closed;
  }

  private BitSet closed(WorkingTime working) {
    return closedColumns.computeIfAbsent(
        working, time -> ClosedTime.columns(time, view, plot.x(), plot.right()));
  }

  /** Of a crew, only those in which none of it works. */
  private List<Interval> closures(int row) {
    List<WorkingTime> times = workingTimes(row);
    if (times.size() == 1) {
      return times.get(0).closures();
    }
    return times.stream()
        .flatMap(time -> time.closures().stream())
        .distinct()
        .filter(it -> times.stream().allMatch(time -> time.workBetween(it.start(), it.end()) == 0))
        .sorted(Comparator.comparingLong(Interval::start))
        .toList();
  }

  /** Shades the time off shift, and hatches breakdowns and holidays besides. */
  private void paintClosedTime(int row) {
    int top = view.rowTop(row);
    markPainter.columns(closed(row), top, view.rowHeight(), markPainter.rgb(ChartColor.CLOSED));
    int budget = surface.mostPieces(plot.width()) / 8;
    for (Interval closure : closures(row)) {
      int left = Math.max(plot.x(), view.x(closure.start()));
      int width = Math.min(plot.right(), view.x(closure.end())) - left;
      if (left >= plot.right() || budget == 0) {
        break;
      }
      if (width >= NARROWEST_HATCH) {
        surface.hatch(left, top, width, view.rowHeight() - 1, markPainter.rgb(ChartColor.DOWN));
        budget--;
      }
    }
  }

  private void paintGrid() {
    TimeAxis axis = AxisPainter.axis(markPainter, view);
    int height = view.rowsBottom() - plot.y();
    for (Tick tick : axis.ticks()) {
      surface.fill(view.x(tick.time()), plot.y(), 1, height, markPainter.rgb(ChartColor.RULE));
    }
    eachRow(row -> markPainter.ruleBelow(view, row, plot.x(), plot.width()));
    paintFolds(false);
    for (Tick period : axis.periods()) {
      surface.fill(
          view.x(period.time()), plot.y(), 1, height, markPainter.rgb(ChartColor.STRONG_RULE));
    }
  }

  /** Joins each step to the next: down or up from its end, then along to the next start. */
  private void paintRoute(Job job) {
    int rgb = markPainter.rgb(ChartColor.TEXT);
    int budget = 4 * surface.mostPieces(plot.width());
    for (int step = job.first().index(); step < job.last().index() && budget > 0; step++) {
      List<Optional<Box>> ends = List.of(view.bounds(step), view.bounds(step + 1));
      if (ends.contains(Optional.empty())) {
        continue;
      }
      Box from = ends.get(0).orElseThrow();
      Box to = ends.get(1).orElseThrow();
      // Where lots move on early, the line leaves from within the step.
      int x = Math.min(from.right() - 1, Math.max(from.x(), to.x()));
      int leave = inView(to.y() > from.y() ? from.bottom() : from.y());
      // Along the near edge of the row, clear of its labels.
      int arrive = inView(to.y() > from.y() ? to.y() + 1 : to.bottom() - 2);
      if (to.x() < plot.x() || x >= plot.right() || leave == arrive) {
        continue;
      }
      budget--;
      if (to.y() != from.y()) {
        surface.line(x, leave, x, arrive, rgb, false);
      }
      if (to.x() > x) {
        surface.line(x, arrive, to.x(), arrive, rgb, false);
      }
      if (to.x() - x >= 6) {
        surface.polygon(
            new int[] {to.x() - 6, arrive - 3, to.x(), arrive, to.x() - 6, arrive + 4}, rgb);
      }
    }
  }

  private int inView(int y) {
    return Math.max(plot.y() - 8, Math.min(plot.bottom() + 8, y));
  }
}
