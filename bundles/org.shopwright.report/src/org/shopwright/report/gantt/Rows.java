package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.TextWidth;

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

  private record Lane(int index, long end) {}

  private final Gantt gantt;
  private final RowMode mode;
  private final Labels barLabels;
  private final List<Row> rows = new ArrayList<>();
  private final int[] rowOf;
  private final int[] positionOf;
  private final BitSet picked = new BitSet();
  private final int longestName;

  Rows(Gantt gantt, RowMode mode, NameFilter filter) {
    this.gantt = gantt;
    this.mode = mode;
    barLabels = gantt.labels(mode.other());
    Problem problem = gantt.problem();
    for (Operation operation : problem.operations()) {
      int index = operation.index();
      picked.set(index, filter.picks(operation, gantt.schedule().machine(index)));
    }
    rowOf = new int[problem.operations().size()];
    positionOf = new int[rowOf.length];
    Arrays.fill(rowOf, -1);
    int owners = mode == RowMode.MACHINES ? problem.machines().size() : problem.jobs().size();
    for (int owner = 0; owner < owners; owner++) {
      int[] operations = operationsOf(owner);
      if (filter.picks(mode, owner) || Arrays.stream(operations).anyMatch(picked::get)) {
        addRows(owner, operations);
      }
    }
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

  /** The row that holds an operation, or -1 if the filter hides it. */
  public int rowOf(int operation) {
    return rowOf[operation];
  }

  /** The first row of a machine, or of a job, or -1 if the filter hides it. */
  public int rowOfOwner(int owner) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).owner() == owner) {
        return row;
      }
    }
    return -1;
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
      case LEFT -> at(row, positionOf[operation] - 1);
      case RIGHT -> at(row, positionOf[operation] + 1);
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

  /** Whether the filter picks this bar, and not merely another in its row. */
  boolean isPicked(int operation) {
    return picked.get(operation);
  }

  private int[] operationsOf(int owner) {
    if (mode == RowMode.MACHINES) {
      return gantt.schedule().sequence(owner);
    }
    Job job = gantt.problem().jobs().get(owner);
    return job.operations().stream().mapToInt(Operation::index).toArray();
  }

  private void addRows(int owner, int[] operations) {
    List<int[]> lanes = overlap(operations) ? lanes(operations) : List.of(operations);
    for (int lane = 0; lane < lanes.size(); lane++) {
      int[] bars = lanes.get(lane);
      for (int position = 0; position < bars.length; position++) {
        rowOf[bars[position]] = rows.size();
        positionOf[bars[position]] = position;
      }
      rows.add(new Row(gantt, owner, gantt.labels(mode).name(owner), lane > 0, bars, picked));
    }
  }

  private boolean overlap(int[] operations) {
    for (int i = 1; i < operations.length; i++) {
      if (gantt.start(operations[i]) < gantt.end(operations[i - 1])) {
        return true;
      }
    }
    return false;
  }

  /** Puts each bar into the topmost lane that is free, so that none hides another. */
  private List<int[]> lanes(int[] operations) {
    List<List<Integer>> lanes = new ArrayList<>();
    PriorityQueue<Lane> busy = new PriorityQueue<>(Comparator.comparingLong(Lane::end));
    PriorityQueue<Integer> free = new PriorityQueue<>();
    Comparator<Integer> byStart = Comparator.comparingLong(gantt::start);
    for (int operation :
        Arrays.stream(operations).boxed().sorted(byStart.thenComparingLong(gantt::end)).toList()) {
      while (!busy.isEmpty() && busy.element().end() <= gantt.start(operation)) {
        free.add(busy.remove().index());
      }
      if (free.isEmpty()) {
        free.add(lanes.size());
        lanes.add(new ArrayList<>());
      }
      int lane = free.remove();
      lanes.get(lane).add(operation);
      busy.add(new Lane(lane, gantt.end(operation)));
    }
    return lanes.stream().map(l -> l.stream().mapToInt(Integer::intValue).toArray()).toList();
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
      if (row.size() > 0) {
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
