package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.TextWidth;
import org.shopwright.report.gantt.PastWork.PastBar;

/** A chart's bars arranged in rows, with the moves between them. It is immutable. */
public final class Rows {
  /** A move of the selection. */
  public enum Direction {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    ROW_START,
    ROW_END,
    PREVIOUS_STEP,
    NEXT_STEP
  }

  private final Gantt gantt;
  private final RowMode mode;
  private final Labels barLabels;
  private final List<Row> rows = new ArrayList<>();
  private final int[] rowOf;
  private final int[] positionOf;
  private final BitSet picked = new BitSet();
  private final int longestName;
  private final RowArrangement arrangement;
  private final int shown;
  private final FoldedTime folds;

  Rows(Gantt gantt, ChartLayout layout, Medium medium) {
    this.gantt = gantt;
    mode = layout.mode();
    NameFilter filter = new NameFilter(gantt, layout.filter());
    barLabels = gantt.labels(mode.other());
    Problem problem = gantt.problem();
    for (Operation operation : problem.operations()) {
      int index = operation.index();
      picked.set(index, filter.picks(operation));
    }
    rowOf = new int[problem.operations().size()];
    positionOf = new int[rowOf.length];
    Arrays.fill(rowOf, -1);
    arrangement = new RowArrangement(gantt, layout, medium, filter, picked);
    arrangement.rows().forEach(this::add);
    shown = rows.size();
    rows.addAll(arrangement.spares());
    folds = layout.folded() ? FoldFinder.find(gantt) : FoldedTime.NONE;
    longestName = rows.stream().mapToInt(row -> TextWidth.of(row.name())).max().orElse(0);
  }

  public Gantt gantt() {
    return gantt;
  }

  public RowMode mode() {
    return mode;
  }

  public int size() {
    return rows.size();
  }

  public Row get(int row) {
    return rows.get(row);
  }

  /** The number of rows without a page's spares. */
  public int shown() {
    return shown;
  }

  public FoldedTime folds() {
    return folds;
  }

  /** The group that a row is, or can be collapsed into. */
  public Optional<RowOwner> groupOf(int row) {
    return arrangement.groupOf(rows.get(row).of());
  }

  boolean hasGroups() {
    return arrangement.hasGroups();
  }

  /** Whether a row is the last of the machines, with people or tools below it. */
  boolean endsMachines(int row) {
    if (row >= shown) {
      return shown > 0
          && IntStream.range(0, shown)
              .anyMatch(it -> groupOf(it).equals(groupOf(row)) && endsMachines(it));
    }
    return row + 1 < shown && !rows.get(row).isOfResources() && rows.get(row + 1).isOfResources();
  }

  /** The row that holds an operation, or -1 if the filter hides it. */
  public int rowOf(int operation) {
    return rowOf[operation];
  }

  /** The steps that an operation's bar stands for: in a machine's row, its whole load. */
  public List<Integer> stepsOfBar(int operation) {
    return mode == RowMode.MACHINES ? gantt.text().flow().together(operation) : List.of(operation);
  }

  /** The first row of a machine, a resource or a job, or its collapsed group's; -1 if none. */
  public int rowOfOwner(RowKind kind, int owner) {
    return firstRow(row -> row.of().members().contains(new RowOwner(gantt, kind, owner)));
  }

  /** The row of a machine or job that holds a bar of the past, or -1. */
  int rowOf(PastBar bar) {
    return firstRow(row -> row.past(bar.start(), bar.end()).contains(bar));
  }

  private int firstRow(Predicate<Row> test) {
    return IntStream.range(0, rows.size())
        .filter(it -> test.test(rows.get(it)))
        .findFirst()
        .orElse(-1);
  }

  /** The first bar, where a keyboard starts. */
  public OptionalInt first() {
    return rows.stream().filter(row -> row.size() > 0).mapToInt(r -> r.operation(0)).findFirst();
  }

  /** Where a move from an operation leads; empty at the edge. */
  public OptionalInt neighbour(int operation, Direction move) {
    if (rowOf[operation] < 0) {
      return first();
    }
    Row row = rows.get(rowOf[operation]);
    return switch (move) {
      case LEFT -> beside(operation, -1);
      case RIGHT -> beside(operation, 1);
      case ROW_START -> at(row, 0);
      case ROW_END -> at(row, row.size() - 1);
      case UP -> across(operation, -1);
      case DOWN -> across(operation, 1);
      case PREVIOUS_STEP -> alongRoute(operation, -1);
      case NEXT_STEP -> alongRoute(operation, 1);
    };
  }

  /** The columns of text that the longest row name takes. */
  public int longestName() {
    return longestName;
  }

  /** The palette's index for a bar: its job's in rows of machines, and the other way round. */
  public int colourOf(int operation) {
    return gantt.colour(mode.other(), subjectOf(operation));
  }

  private int subjectOf(int operation) {
    return mode == RowMode.MACHINES ? gantt.job(operation) : gantt.schedule().machine(operation);
  }

  /** The name that goes with a bar's colour. */
  public String labelOf(int operation) {
    return barLabels.name(subjectOf(operation));
  }

  /** That name, shortened to some room, or nothing. */
  public String labelOf(int operation, int room, ToIntFunction<String> width) {
    return barLabels.fitted(subjectOf(operation), room, width);
  }

  /** "A+B+C" for the steps of one bar, or "A+2" where their names do not all fit. */
  public String labelOf(List<Integer> steps, int room, ToIntFunction<String> width) {
    String all = String.join("+", steps.stream().map(this::labelOf).toList());
    if (width.applyAsInt(all) <= room) {
      return all;
    }
    String more = steps.size() == 1 ? "" : "+" + (steps.size() - 1);
    String first = labelOf(steps.get(0), room - width.applyAsInt(more), width);
    return first.isEmpty() ? "" : first + more;
  }

  /** Whether the filter picks this bar, and not merely another in its row. */
  boolean isPicked(int operation) {
    return picked.get(operation);
  }

  /** A step is at home in its machine's or job's row; without a lane there, on the load. */
  private void add(Row row) {
    if (!row.isOfResources()) {
      for (int position = 0; position < row.size(); position++) {
        for (int step : row.of().stepsOf(row.operation(position))) {
          rowOf[step] = rows.size();
          positionOf[step] = position;
        }
      }
      for (RowOwner machine : row.isLoad() ? row.of().members() : List.<RowOwner>of()) {
        for (int operation : gantt.schedule().sequence(machine.index())) {
          rowOf[operation] = rowOf[operation] < 0 ? rows.size() : rowOf[operation];
        }
      }
    }
    rows.add(row);
  }

  private OptionalInt beside(int operation, int direction) {
    Row row = rows.get(rowOf[operation]);
    if (!row.isLoad() && !row.hasBatches()) {
      return at(row, positionOf[operation] + direction);
    }
    Schedule schedule = gantt.schedule();
    int other =
        direction < 0 ? schedule.previousOnMachine(operation) : schedule.nextOnMachine(operation);
    return other < 0 ? OptionalInt.empty() : OptionalInt.of(other);
  }

  private static OptionalInt at(Row row, int position) {
    return position >= 0 && position < row.size()
        ? OptionalInt.of(row.operation(position))
        : OptionalInt.empty();
  }

  private OptionalInt across(int operation, int direction) {
    double middle = gantt.start(operation) / 2.0 + gantt.end(operation) / 2.0;
    for (int i = rowOf[operation] + direction; i >= 0 && i < rows.size(); i += direction) {
      Row row = rows.get(i);
      if (row.size() > 0 && row.kind() != RowKind.RESOURCE) {
        return at(row, row.nearest(middle));
      }
    }
    return OptionalInt.empty();
  }

  private OptionalInt alongRoute(int operation, int direction) {
    int job = gantt.job(operation);
    for (int i = operation + direction;
        i >= 0 && i < rowOf.length && gantt.job(i) == job;
        i += direction) {
      if (rowOf[i] >= 0) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }
}
