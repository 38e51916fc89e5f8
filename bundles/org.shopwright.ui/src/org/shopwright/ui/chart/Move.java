package org.shopwright.ui.chart;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Viewport;

/** Where a bar that is being moved would land. It is immutable. */
record Move(Gantt gantt, int operation, int machine, long start) {
  private static final int GRID_PIXELS = 5;
  private static final int MAGNET_PIXELS = 6;
  private static final long[] CLOCK_GRID = {
    1,
    10,
    TimeFormat.MINUTE,
    5 * TimeFormat.MINUTE,
    15 * TimeFormat.MINUTE,
    30 * TimeFormat.MINUTE,
    TimeFormat.HOUR,
    6 * TimeFormat.HOUR
  };

  /** Picks a bar up where it is. */
  static Move of(Gantt gantt, int operation) {
    Schedule schedule = gantt.schedule();
    return new Move(gantt, operation, schedule.machine(operation), schedule.start(operation));
  }

  /** The roundest step of time that is a few pixels wide. */
  private static long grid(Viewport view) {
    double least = GRID_PIXELS / view.scale();
    boolean hasUnits = view.rows().gantt().timeFormat().hasUnits();
    long unit = hasUnits ? TimeFormat.DAY : 1;
    LongStream decades = LongStream.iterate(unit, step -> step * 10).limit(13);
    return LongStream.concat(hasUnits ? Arrays.stream(CLOCK_GRID) : LongStream.empty(), decades)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(Problem.MAX_TIME);
  }

  boolean changesAnything() {
    return !equals(of(gantt, operation));
  }

  boolean mayUse(int candidate) {
    return step().durationOn(candidate).isPresent();
  }

  Move onMachine(int other) {
    return new Move(gantt, operation, other, start).at(start);
  }

  /** Moves to the nearest row above or below whose machine may do the work. */
  Move acrossRows(Rows rows, int direction) {
    if (rows.mode() == RowMode.MACHINES) {
      for (int row = row(rows) + direction; row >= 0 && row < rows.size(); row += direction) {
        int owner = rows.get(row).owner();
        if (rows.get(row).kind() == RowKind.MACHINE && owner != machine && mayUse(owner)) {
          return onMachine(owner);
        }
      }
    }
    return this;
  }

  /** Moves near a moment: onto the end of other work of its machine or people, or onto the grid. */
  Move near(double time, Viewport view) {
    long best = onGrid(time, view);
    double distance = MAGNET_PIXELS / view.scale();
    for (long edge : edges()) {
      if (Math.abs(edge - time) <= distance) {
        distance = Math.abs(edge - time);
        best = edge;
      }
    }
    return at(best);
  }

  /** Moves one step of the grid later or earlier, past any closed time. */
  Move stepped(int direction, Viewport view) {
    long grid = grid(view);
    long time = onGrid(start + direction * 0.51 * grid, view);
    while (direction < 0 && time > step().earliestStart() && at(time).start >= start) {
      time -= Math.max(grid, (start - time) / 100 / grid * grid);
    }
    return at(time);
  }

  long end() {
    return timing().end(start).orElse(Problem.MAX_TIME);
  }

  int row(Rows rows) {
    boolean stays = rows.mode() == RowMode.JOBS || machine == gantt.schedule().machine(operation);
    return stays ? rows.rowOf(operation) : rows.rowOfOwner(RowKind.MACHINE, machine);
  }

  String describe() {
    return Phrasing.printable(target().name()) + " at " + gantt.timeFormat().momentWithDay(start);
  }

  /**
   * Work cannot start before now, its job or the machine's running step allow, nor in closed time.
   */
  private Move at(long wanted) {
    long time = Math.max(step().earliestStart(), Math.min(Problem.MAX_TIME, wanted));
    for (Operation running : gantt.problem().running()) {
      if (gantt.schedule().machine(running.index()) == machine && target().capacity() == 1) {
        time = Math.max(time, gantt.schedule().end(running.index()));
      }
    }
    return new Move(gantt, operation, machine, timing().firstStart(time).orElse(time));
  }

  /** The grid follows the wall clock, whenever the shop starts and the clocks change. */
  static long onGrid(double time, Viewport view) {
    long grid = grid(view);
    long near = (long) time;
    long phase =
        view.rows()
            .gantt()
            .timeFormat()
            .dateTime(near)
            .map(at -> Math.floorMod(at.toLocalTime().toSecondOfDay() - near, TimeFormat.DAY))
            .orElse(0L);
    return Math.round((time + phase) / grid) * grid - phase;
  }

  private long[] edges() {
    Schedule schedule = gantt.schedule();
    LongStream.Builder edges = LongStream.builder().add(schedule.start(operation));
    edges.add(Timing.jobReady(schedule, operation));
    for (int other : schedule.sequence(machine)) {
      if (other != operation) {
        edges.add(schedule.end(other));
      }
    }
    for (int resource : schedule.resources(operation)) {
      gantt.workload().uses(resource).stream()
          .filter(use -> use.operation() != operation)
          .forEach(use -> edges.add(use.span().end()));
    }
    return edges.build().toArray();
  }

  private Timing timing() {
    return Timing.of(gantt.problem(), operation, machine);
  }

  private Operation step() {
    return gantt.problem().operations().get(operation);
  }

  private Machine target() {
    return gantt.problem().machines().get(machine);
  }
}
