package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TextWidth;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Labels;
import org.shopwright.report.gantt.Load;
import org.shopwright.report.gantt.PastWork.PastBar;
import org.shopwright.report.gantt.Row;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.TimeAxis;
import org.shopwright.report.gantt.TimeAxis.Tick;

/**
 * The chart in characters, a line a machine, person or tool. It uses no colour, so it survives a
 * pipe or a mail.
 */
final class TextGantt {
  private static final String UNDER_WAY = ">";
  private static final int MOST_ROWS = 60;
  private static final int MOST_NAME_COLUMNS = 20;
  private static final int FEWEST_CELLS = 20;
  private static final int MOST_CELLS_A_UNIT = 8;
  private static final int FIGURE_COLUMNS = 5;

  private enum Mark {
    WORK("=", "work"),
    LATE("!", "late work"),
    FAULT("X", "breaks a constraint"),
    CHANGEOVER("~", "changeover"),
    PAUSE("-", "paused"),
    PAST(":", "done"),
    OVERTIME("+", "unused overtime"),
    CLOSED(".", "closed"),
    DOWN("/", "down"),
    IDLE(" ", "idle");

    private final String symbol;
    private final String meaning;

    Mark(String symbol, String meaning) {
      this.symbol = symbol;
      this.meaning = meaning;
    }
  }

  private final Gantt gantt;
  private final Rows rows;
  private final int nameColumns;
  private final int cells;
  private final double scale;
  private final Set<Mark> used = new LinkedHashSet<>();
  private boolean showsLoad;

  TextGantt(Gantt gantt, int columns) {
    this.gantt = gantt;
    rows = gantt.rows(RowMode.MACHINES, "");
    nameColumns = Math.min(MOST_NAME_COLUMNS, rows.longestName());
    int room = Math.max(FEWEST_CELLS, columns - nameColumns - 3 - FIGURE_COLUMNS);
    long length = Math.max(1, Math.min(gantt.to(), gantt.schedule().makespan()) - gantt.from());
    // A whole number of cells for each unit keeps equal durations equally long.
    scale =
        length <= room
            ? Math.min(MOST_CELLS_A_UNIT, Math.floorDiv(room, length))
            : (double) room / length;
    cells = (int) Math.round(length * scale);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    long end = (long) time(cells);
    TimeAxis axis =
        TimeAxis.of(gantt.timeFormat(), gantt.from(), end, scale, label -> label.length() + 3);
    if (!axis.periods().isEmpty()) {
      lines.add(axisLine(axis.periods(), true));
    }
    lines.add(axisLine(axis.ticks(), false));
    if (gantt.report().hasPresent()) {
      lines.add(nowLine());
    }
    for (int i = 0; i < Math.min(MOST_ROWS, rows.size()); i++) {
      if (i > 0 && rows.get(i).kind() != rows.get(i - 1).kind()) {
        lines.add("");
      }
      lines.add(line(rows.get(i)));
    }
    if (rows.size() > MOST_ROWS) {
      lines.add("… and " + Phrasing.count(rows.size() - MOST_ROWS, "more row"));
    }
    used.removeAll(List.of(Mark.WORK, Mark.IDLE));
    List<String> key = new ArrayList<>();
    used.stream().sorted().forEach(mark -> key.add(mark.symbol + " " + mark.meaning));
    if (!gantt.problem().running().isEmpty()) {
      key.add(UNDER_WAY + " under way");
    }
    if (showsLoad) {
      key.add("1-9 units in use (# more)");
    }
    if (!key.isEmpty()) {
      lines.add(" ".repeat(nameColumns + 2) + String.join("   ", key));
    }
    return lines;
  }

  /** A "v" at now, and a star for each further cell of the frozen stretch. */
  private String nowLine() {
    long now = gantt.problem().now();
    int at = Math.min(cells, cell(now));
    int frozen = Math.max(0, Math.min(cells, cell(now + gantt.freeze())) - at - 1);
    String words =
        gantt.freeze() == 0
            ? "now"
            : "now, frozen for " + gantt.timeFormat().duration(gantt.freeze());
    String mark = "v" + "*".repeat(frozen);
    int indent = nameColumns + 2 + at;
    boolean fitsBefore = indent > words.length();
    return fitsBefore
        ? " ".repeat(indent - words.length() - 1) + words + " " + mark
        : " ".repeat(indent) + mark + " " + words;
  }

  private String axisLine(List<Tick> ticks, boolean keepFirst) {
    String[] line = new String[cells + FIGURE_COLUMNS + 1];
    Arrays.fill(line, " ");
    for (int i = 0; i < ticks.size(); i++) {
      int at = cell(ticks.get(i).time());
      int next = i + 1 < ticks.size() ? cell(ticks.get(i + 1).time()) - 1 : line.length;
      String label = (at < 0 ? "" : "|") + ticks.get(i).label();
      while (keepFirst && Math.max(0, at) + label.length() > next && label.contains(" ")) {
        label = label.substring(0, label.lastIndexOf(' '));
      }
      if ((at >= 0 || keepFirst) && Math.max(0, at) + label.length() <= next) {
        write(line, Math.max(0, at), label);
      }
    }
    return (" ".repeat(nameColumns + 2) + String.join("", line)).stripTrailing();
  }

  private String line(Row row) {
    Mark[] marks = new Mark[cells];
    for (int cell = 0; cell < cells; cell++) {
      marks[cell] = isClosed(row, cell) ? Mark.CLOSED : Mark.IDLE;
    }
    for (WorkingTime working : row.of().workingTimes()) {
      working.overtime().forEach(it -> markOpenCells(marks, it.start(), it.end(), Mark.OVERTIME));
    }
    for (PastBar bar : row.past(gantt.from(), gantt.to())) {
      markOpenCells(marks, bar.start(), bar.end(), Mark.PAST);
    }
    for (int position = 0; position < row.size(); position++) {
      mark(marks, row, position);
    }
    for (int cell = 0; cell < cells; cell++) {
      marks[cell] = marks[cell] != Mark.FAULT && isDown(row, cell) ? Mark.DOWN : marks[cell];
    }
    used.addAll(Arrays.asList(marks));
    String[] line = Arrays.stream(marks).map(mark -> mark.symbol).toArray(String[]::new);
    boolean crowded = 2 * row.size() > cells;
    for (int position = 0; position < row.size(); position++) {
      boolean running = gantt.text().operation(row.operation(position)).isRunning();
      if ((!crowded || running) && !row.isChangeover(position)) {
        label(line, row, position);
      }
    }
    if (row.isLoad()) {
      writeLoad(line, row.of().load().orElseThrow());
    }
    String name = row.isOverflow() ? "" : Labels.elided(row.name(), nameColumns, TextWidth::of);
    String load = gantt.report().isValid() && !row.isOverflow() ? row.of().utilization() : "";
    String bars = " |" + String.join("", line) + "|";
    return (TextWidth.padRight(name, nameColumns) + bars + TextWidth.padLeft(load, FIGURE_COLUMNS))
        .stripTrailing();
  }

  private void writeLoad(String[] line, Load load) {
    showsLoad = true;
    for (int cell = 0; cell < cells; cell++) {
      long units = load.peak((long) time(cell), (long) time(cell + 1.0));
      if (units > 0) {
        line[cell] = units > 9 ? "#" : Long.toString(units);
      }
    }
  }

  private void markOpenCells(Mark[] marks, long from, long to, Mark mark) {
    for (int i = Math.max(0, cell(from)); i < Math.min(cells, cell(to)); i++) {
      marks[i] = marks[i] == Mark.IDLE || marks[i] == Mark.OVERTIME ? mark : marks[i];
    }
  }

  private void mark(Mark[] marks, Row row, int position) {
    int operation = row.operation(position);
    if (row.isChangeover(position)) {
      markOpenCells(marks, row.start(position), row.end(position), Mark.CHANGEOVER);
      return;
    }
    if (row.kind() == RowKind.MACHINE) {
      gantt
          .schedule()
          .changeoverBefore(operation)
          .ifPresent(it -> markOpenCells(marks, it.start(), it.end(), Mark.CHANGEOVER));
    }
    List<Integer> steps = row.of().stepsOf(operation);
    long due =
        steps.stream()
            .mapToLong(it -> gantt.text().job(it).due().orElse(Long.MAX_VALUE))
            .min()
            .orElseThrow();
    boolean faulty = steps.stream().anyMatch(gantt::isFaulty);
    int to = clamped(row.end(position));
    for (int i = clamped(row.start(position)); i < to; i++) {
      if (faulty) {
        marks[i] = Mark.FAULT;
      } else if (marks[i] == Mark.CLOSED && gantt.text().pause(operation) > 0
          || pauses(operation, i)) {
        marks[i] = Mark.PAUSE;
      } else {
        boolean late = row.end(position) > due && (i == to - 1 || time(i + 0.5) >= due);
        marks[i] = late ? Mark.LATE : Mark.WORK;
      }
    }
  }

  /** A bar begins with a bracket and its job's name, and keeps a cell for a mark that matters. */
  private void label(String[] line, Row row, int position) {
    int operation = row.operation(position);
    int from = clamped(row.start(position));
    List<Integer> steps = row.of().stepsOf(operation);
    int kept = steps.stream().anyMatch(it -> gantt.isLateWork(it) || gantt.isFaulty(it)) ? 1 : 0;
    int room = clamped(row.end(position)) - from - kept;
    boolean running = gantt.text().operation(operation).isRunning();
    if (room >= (running ? 1 : 2)) {
      String name = rows.labelOf(steps, room - 1, TextWidth::of);
      write(line, from, (running ? UNDER_WAY : "[") + name);
    }
  }

  /** The first cell takes the whole text, and the others that it covers are emptied. */
  private static void write(String[] line, int at, String text) {
    Arrays.fill(line, at, at + TextWidth.of(text), "");
    line[at] = text;
  }

  private boolean isClosed(Row row, int cell) {
    long from = (long) Math.floor(time(cell));
    long to = Math.max(from + 1, (long) time(cell + 1.0));
    return row.of().workingTimes().stream().allMatch(it -> it.workBetween(from, to) == 0);
  }

  /** Whether a breakdown takes at least half of the time in which the row would have worked. */
  private boolean isDown(Row row, int cell) {
    long from = (long) Math.floor(time(cell));
    long to = Math.max(from + 1, (long) time(cell + 1.0));
    List<WorkingTime> times = row.of().workingTimes();
    long down = times.stream().mapToLong(it -> it.downtimeBetween(from, to)).sum();
    return down > 0 && down >= times.stream().mapToLong(it -> it.workBetween(from, to)).sum();
  }

  /** Whether a step waits for its people throughout a cell. */
  private boolean pauses(int operation, int cell) {
    return gantt.workload().pauses(operation).stream()
        .anyMatch(it -> it.start() <= time(cell) && it.end() >= time(cell + 1.0));
  }

  private int clamped(long time) {
    return Math.max(0, Math.min(cells, cell(time)));
  }

  private int cell(long time) {
    return (int) Math.rint(((double) time - gantt.from()) * scale);
  }

  private double time(double cell) {
    return gantt.from() + cell / scale;
  }
}
