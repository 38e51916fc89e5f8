package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.ColumnTitle;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.MachineCells;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TableEntry.Joint;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.layouts.RouteText.Stop;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.MachineUse;

/** The layouts that have several operations in a row: routes, lists, and pairs of columns. */
final class WideRows {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private WideRows() {}

  /** Machine 1, Time 1, Machine 2, Time 2 and so on; or first all machines, then all times. */
  static Optional<Recognized> pairs(HeaderMatcher work) {
    List<TableColumn> machines = numbered(work.head(), Column.MACHINE);
    List<TableColumn> times = numbered(work.head(), Column.DURATION);
    if (machines.size() < 2
        || machines.size() != times.size()
        || !work.hasAny(Column.JOB, Column.PRODUCT)
        || work.head().sheet().columns().containsKey(Column.MACHINE)) {
      return Optional.empty();
    }
    List<TableColumn> spread = new ArrayList<>(machines);
    spread.addAll(times);
    Map<Column, TableColumn> first =
        Map.of(Column.MACHINE, machines.get(0), Column.DURATION, times.get(0));
    return Optional.of(
        new Recognized(TableShape.PAIRS, Recognizer.work(work.head(), first), spread));
  }

  /** The columns of one meaning whose headers differ only by a number. */
  private static List<TableColumn> numbered(HeaderRow head, Column meaning) {
    Map<String, List<TableColumn>> byHeader = new LinkedHashMap<>();
    for (TableColumn column : head.columns()) {
      String bare =
          NUMBER
              .matcher(column.text())
              .replaceAll(" ")
              .replaceAll("(?i)^(op|operation|step)[ _.]+(?=\\p{L})", "");
      byHeader
          .computeIfAbsent(bare.replaceAll("[\\s_.]+$", ""), unused -> new ArrayList<>())
          .add(column);
    }
    return byHeader.entrySet().stream()
        .filter(
            same ->
                same.getValue().size() > 1
                    && Synonyms.rank(meaning, ColumnTitle.of(same.getKey())) >= 0)
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(List.of());
  }

  /** A route in one cell, or a step such as Saw[3] in each of several. */
  static Optional<Recognized> routes(HeaderMatcher work) {
    HeaderRow head = work.head();
    if (!work.hasAny(Column.JOB, Column.PRODUCT)
        || ImportOptions.NONE.equals(head.sheet().columns().get(Column.ROUTE))) {
      return Optional.empty();
    }
    if (work.has(Column.ROUTE)) {
      return Optional.of(
          new Recognized(TableShape.ROUTES, work, List.of(work.field(Column.ROUTE))));
    }
    TableColumn key = work.field(work.has(Column.JOB) ? Column.JOB : Column.PRODUCT);
    List<TableColumn> routes =
        head.columns().stream()
            .filter(
                it ->
                    !it.equals(key)
                        && head.holdsMostly(
                            it,
                            cell ->
                                RouteText.isRoute(cell)
                                    || isNamedRoute(it) && RouteText.isList(cell)))
            .filter(it -> !work.has(Column.DURATION) || !it.equals(work.field(Column.DURATION)))
            .toList();
    if (routes.isEmpty()) {
      return Optional.empty();
    }
    boolean areSteps =
        routes.stream().map(it -> NUMBER.matcher(it.text()).replaceAll("")).distinct().count() == 1;
    return Optional.of(
        new Recognized(
            TableShape.ROUTES,
            Recognizer.work(head, Map.of(Column.ROUTE, routes.get(0))),
            areSteps ? routes : routes.subList(0, 1)));
  }

  private static boolean isNamedRoute(TableColumn column) {
    return column
        .title()
        .key()
        .matches("rout(e|ing)|(machine|process)?(sequence|order|rout(e|ing))|operations|steps");
  }

  /** The entries of a row of pairs. */
  static List<TableEntry> ofPairs(Recognized table, TableEntry row, ImportFindings notes) {
    int count = table.spread().size() / 2;
    boolean isChoice =
        row.saysAny(List.of(Column.SEQUENCE, Column.STEP))
            || table.sheet().options().machines() == MachineUse.CHOICE;
    if (table.sheet().options().machines() == null) {
      notes.assume(
          "pairs",
          table.head().row().place(table.spread().get(1).index()),
          () -> MatrixLayout.reading(isChoice));
    }
    boolean isSequence = table.sheet().options().machines() == MachineUse.SEQUENCE || !isChoice;
    List<TableEntry> entries = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Cell machine = table.spread().get(index).in(row.row());
      Cell time = table.spread().get(count + index).in(row.row());
      if (!machine.isVoid() || !time.isVoid() && !"0".equals(time.text())) {
        add(entries, row.with(Column.MACHINE, machine).with(Column.DURATION, time), isSequence);
      }
    }
    return requireSome(entries, row);
  }

  /** Adds a row's next operation; how its first one joins those above is left open. */
  static void add(List<TableEntry> entries, TableEntry next, boolean isSequence) {
    entries.add(
        entries.isEmpty() ? next : next.joined(isSequence ? Joint.NEXT_STEP : Joint.ALTERNATIVE));
  }

  static List<TableEntry> requireSome(List<TableEntry> entries, TableEntry row) {
    if (entries.isEmpty()) {
      Cell job = row.at(Column.JOB);
      throw new ImportException(
          ImportCode.BAD_ROW, job.place(), job.says("has no machine with a time"));
    }
    return entries;
  }

  /** The entries of a row with a route. Its times may be in a list, or in a column a machine. */
  static List<TableEntry> ofRoute(Recognized table, TableEntry row) {
    List<TableEntry> entries = new ArrayList<>();
    for (TableColumn column : table.spread()) {
      Cell cell = column.in(row.row());
      cell.requireNoError();
      if (!cell.isVoid()) {
        for (List<Stop> step : timed(RouteText.steps(cell), cell, row, table)) {
          for (Stop stop : step) {
            add(
                entries,
                row.with(Column.MACHINE, stop.machine())
                    .with(Column.DURATION, stop.time().orElseThrow()),
                stop == step.get(0));
          }
        }
      }
    }
    return requireSome(entries, row);
  }

  private static List<List<Stop>> timed(
      List<List<Stop>> steps, Cell route, TableEntry row, Recognized table) {
    if (steps.stream().flatMap(List::stream).allMatch(stop -> stop.time().isPresent())) {
      return steps;
    }
    List<Cell> times =
        row.cell(Column.DURATION)
            .map(cell -> RouteText.times(cell, steps.size()))
            .orElse(List.of());
    List<List<Stop>> timed = new ArrayList<>();
    for (List<Stop> step : steps) {
      Optional<Cell> listed =
          times.size() == steps.size() ? Optional.of(times.get(timed.size())) : Optional.empty();
      timed.add(
          step.stream()
              .map(
                  stop ->
                      new Stop(
                          stop.machine(),
                          Optional.of(
                              stop.time()
                                  .or(() -> listed)
                                  .or(() -> inOwnColumn(stop, row, table))
                                  .orElseThrow(
                                      () ->
                                          route.bad(
                                              "gives no time for "
                                                  + Cell.quoted(stop.machine().text())
                                                  + "; write it as in Saw[3] -> Mill[2], or list a time for each step in a column of durations")))))
              .toList());
    }
    return timed;
  }

  private static Optional<Cell> inOwnColumn(Stop stop, TableEntry row, Recognized table) {
    return table.matcher().free().stream()
        .filter(column -> MatrixHeaders.machineName(column).equals(stop.machine().text()))
        .map(column -> column.in(row.row()))
        .findFirst();
  }

  /** The entries of a row for one operation, whose cells may yet list machines and their times. */
  static List<TableEntry> ofRow(
      Recognized table, TableEntry row, MachineCells lists, ImportFindings notes) {
    Cell machine = row.at(Column.MACHINE);
    MachineUse use = table.sheet().options().machines();
    if (RouteText.hasArrows(machine.text()) && table.sheet().options().alternatives() == null) {
      return ofRoute(
          new Recognized(TableShape.ROUTES, table.matcher(), List.of(machine.field())), row);
    }
    Column timed = row.has(Column.DURATION) ? Column.DURATION : Column.PER_PIECE;
    if (row.cell(timed).isEmpty() || row.at(timed).text().chars().allMatch(Character::isDigit)) {
      return List.of(row);
    }
    Cell time = row.at(timed);
    List<String> names = lists.pieces(machine.text());
    // 4,6 is a list only if the machines have commas too, and even then it may be one number.
    boolean isOneTime = DurationCells.isLength(time) && !time.text().matches("(?s).*[;/|>\\n].*");
    boolean mayBeList = !isOneTime || time.text().contains(",") && machine.text().contains(",");
    List<Cell> times =
        time.isStoredNumber() || !mayBeList ? List.of() : RouteText.times(time, names.size());
    if (times.size() != names.size()
        || !times.stream().allMatch(DurationCells::isLength)
        || names.size() == 1 && MachineCells.inBrackets(time.text()).isEmpty()) {
      return List.of(row);
    }
    if (isOneTime && use == null) {
      notes.assume(
          "list of times",
          time.place(),
          () ->
              time.says(
                  "is read as one time; if it lists a time for each machine, give --machines choice or --machines sequence"));
      return List.of(row);
    }
    boolean isOneStep =
        row.saysAny(List.of(Column.SEQUENCE, Column.STEP))
            || machine
                .field()
                .title()
                .key()
                .matches(
                    "(eligible|usable|allowed|available|possible|candidate|compatible|alternative).*");
    if (use == null && !isOneStep && names.size() > 1) {
      throw machine.ambiguous(
          "can be the job's route, or a choice for one step",
          "--machines sequence or --machines choice");
    }
    List<TableEntry> entries = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      add(
          entries,
          row.with(Column.MACHINE, machine.piece(names.get(index))).with(timed, times.get(index)),
          use == MachineUse.SEQUENCE);
    }
    return entries;
  }
}
