package org.shopwright.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

/**
 * Where a bar that is being moved would land. It is immutable.
 *
 * @param steps all that the bar stands for: the operation, or its whole load
 */
record Move(Gantt gantt, int operation, List<Integer> steps, int machine, long start) {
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
  static Move of(Rows rows, int operation) {
    Schedule schedule = rows.gantt().schedule();
    return new Move(
        rows.gantt(),
        operation,
        rows.stepsOfBar(operation),
        schedule.machine(operation),
        schedule.start(operation));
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
    return machine != gantt.schedule().machine(operation)
        || start != gantt.schedule().start(operation);
  }

  /** A load can go only where all its steps can, and where it fits. */
  boolean mayUse(int candidate) {
    long room = gantt.problem().machines().get(candidate).batch().orElse(0);
    boolean fits =
        steps.size() == 1
            || candidate == gantt.schedule().machine(operation)
            || members().mapToLong(Operation::pieces).sum() <= room;
    return fits && members().allMatch(it -> it.durationOn(candidate).isPresent());
  }

  Move onMachine(int other) {
    return new Move(gantt, operation, steps, other, start).at(start);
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
    while (direction < 0 && time > earliestStart() && at(time).start >= start) {
      time -= Math.max(grid, (start - time) / 100 / grid * grid);
    }
    return at(time);
  }

  long end() {
    return steps.stream()
        .mapToLong(it -> timing(it).end(start).orElse(Problem.MAX_TIME))
        .max()
        .orElseThrow();
  }

  int row(Rows rows) {
    boolean stays = rows.mode() == RowMode.JOBS || machine == gantt.schedule().machine(operation);
    return stays ? rows.rowOf(operation) : rows.rowOfOwner(RowKind.MACHINE, machine);
  }

  String describe() {
    return (steps.size() == 1 ? "" : "Load of " + steps.size() + " on ")
        + Phrasing.printable(target().name())
        + " at "
        + gantt.timeFormat().momentWithDay(start);
  }

  /**
   * Work cannot start before now, its job or the machine's running step allow, nor in closed time.
   */
  private Move at(long wanted) {
    long time = Math.max(earliestStart(), Math.min(Problem.MAX_TIME, wanted));
    for (Operation running : gantt.problem().running()) {
      if (gantt.schedule().machine(running.index()) == machine && target().capacity() == 1) {
        time = Math.max(time, gantt.schedule().end(running.index()));
      }
    }
    long from = time;
    long first =
        steps.stream().mapToLong(it -> timing(it).firstStart(from).orElse(from)).max().orElse(from);
    return new Move(gantt, operation, steps, machine, first);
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
    steps.stream().mapToLong(it -> Timing.jobReady(schedule, it)).max().ifPresent(edges::add);
    for (int other : schedule.sequence(machine)) {
      if (!steps.contains(other)) {
        edges.add(schedule.end(other));
        // At its start, the bar joins a load.
        target().batch().ifPresent(unused -> edges.add(schedule.start(other)));
      }
    }
    for (int resource : schedule.resources(operation)) {
      gantt.workload().uses(resource).stream()
          .filter(use -> !steps.contains(use.operation()))
          .forEach(use -> edges.add(use.span().end()));
    }
    return edges.build().toArray();
  }

  private Timing timing(int step) {
    return Timing.of(gantt.problem(), step, machine);
  }

  private long earliestStart() {
    return members().mapToLong(Operation::earliestStart).max().orElseThrow();
  }

  private Stream<Operation> members() {
    return steps.stream().map(gantt.problem().operations()::get);
  }

  private Machine target() {
    return gantt.problem().machines().get(machine);
  }
}
