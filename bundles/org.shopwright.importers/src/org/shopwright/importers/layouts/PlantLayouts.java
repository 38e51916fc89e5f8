package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DateText;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TimesOfDay;
import org.shopwright.importers.cells.Weekdays;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.options.Column;

/** The layouts of tables about the plant: changeovers, shifts, people and machines. */
final class PlantLayouts {
  private static final String DOWN = "down|maint|outage|unavail|absen|holiday|leave|repair";
  private static final String WORKING = "shift|calendar|roster|working|hours|(?<!un)avail|overtime";
  private static final String CHANGEOVER = "set.?up|change|transition|switch|clean";
  private static final Pattern TICK = Pattern.compile("[x✓✔y1]|yes|true");
  private static final Pattern NO_TICK = Pattern.compile("[n0]|no|false|off|closed|free|rest");

  private PlantLayouts() {}

  private static HeaderMatcher match(HeaderRow head, Column... wanted) {
    return new HeaderMatcher(head, List.of(wanted), Map.of());
  }

  /** Changeovers, shifts and downtimes, which would otherwise pass for matrices of jobs. */
  static Optional<Recognized> times(HeaderMatcher work) {
    HeaderRow head = work.head();
    return changeoverMatrix(head).or(() -> work.has(Column.JOB) ? Optional.empty() : spans(head));
  }

  private static Optional<Recognized> spans(HeaderRow head) {
    HeaderMatcher list =
        match(
            head,
            Column.MACHINE,
            Column.OPERATOR,
            Column.FROM,
            Column.TO,
            Column.SHIFT,
            Column.DAYS);
    List<TableColumn> week =
        head.columns().stream()
            .filter(
                it ->
                    it.text().length() > 2
                        && Weekdays.of(it.text()).isPresent()
                        && !it.title().key().matches("w(eek|ork)days?"))
            .toList();
    if (week.size() > 2) {
      return Optional.of(new Recognized(TableShape.SHIFT_WEEK, list, week));
    }
    boolean hasEnds = list.has(Column.FROM) && list.has(Column.TO);
    boolean isDown =
        head.isCalled(DOWN)
            || list.has(Column.FROM) && list.field(Column.FROM).text().matches("(?i)down.*");
    boolean hasOwner = list.hasAny(Column.MACHINE, Column.OPERATOR);
    Predicate<Predicate<Cell>> starts =
        test -> list.has(Column.FROM) && head.holdsMostly(list.field(Column.FROM), test);
    if (isDown) {
      return Optional.of(new Recognized(TableShape.DOWNTIMES, list))
          .filter(unused -> hasEnds && hasOwner && starts.test(CellValues::isMoment));
    }
    boolean isWorking = list.has(Column.SHIFT) || head.isCalled(WORKING);
    boolean isWeekly =
        list.has(Column.DAYS)
            && head.holdsMostly(
                list.field(Column.DAYS), cell -> Weekdays.of(cell.text()).isPresent());
    boolean hasHours =
        hasEnds
            ? starts.test(TimesOfDay::isClock) && (isWeekly || !list.has(Column.DAYS) || isWorking)
                || isWorking && starts.test(CellValues::isMoment)
            : starts.test(cell -> !TimesOfDay.ranges(cell).isEmpty());
    if (hasHours
        || hasOwner && list.has(Column.DAYS) && list.has(Column.SHIFT) && !list.has(Column.FROM)) {
      return Optional.of(new Recognized(TableShape.SHIFT_LIST, list));
    }
    return hasEnds
            && !starts.test(
                cell -> DateText.of(cell.value()).isPresent() || TimesOfDay.isClock(cell))
        ? changeoverList(head)
        : Optional.empty();
  }

  private static Optional<Recognized> changeoverList(HeaderRow head) {
    HeaderMatcher list = match(head, Column.MACHINE, Column.DURATION, Column.FROM, Column.TO);
    HeaderMatcher timed =
        list.free().stream()
            .filter(
                it ->
                    !list.has(Column.DURATION)
                        && it.title()
                            .key()
                            .matches("(setup|changeover|transition)(time|duration)?"))
            .findFirst()
            .map(
                time ->
                    new HeaderMatcher(
                        head,
                        List.of(Column.MACHINE, Column.FROM, Column.TO),
                        Map.of(Column.DURATION, time)))
            .orElse(list);
    return Optional.of(new Recognized(TableShape.CHANGEOVER_LIST, timed))
        .filter(unused -> Stream.of(Column.DURATION, Column.FROM, Column.TO).allMatch(timed::has));
  }

  /** Its rows are headed as its columns are. A first column may name the machine. */
  private static Optional<Recognized> changeoverMatrix(HeaderRow head) {
    int first = head.firstColumn();
    for (int index = first; index <= first + 1; index++) {
      TableColumn from = TableColumn.headedBy(head.row(), index);
      List<TableColumn> to =
          head.columns().stream().filter(it -> it.index() > from.index()).toList();
      Set<String> headers = to.stream().map(MatrixHeaders::machineName).collect(Collectors.toSet());
      boolean isNumbered = headers.stream().allMatch(header -> header.matches("\\d+"));
      if (to.size() > 1
          && head.holdsMostly(from, cell -> headers.contains(cell.text()))
          && (head.isCalled(CHANGEOVER + "|from") || !isNumbered)) {
        Map<Column, TableColumn> given = new EnumMap<>(Map.of(Column.FROM, from));
        if (index > first) {
          given.put(Column.MACHINE, TableColumn.headedBy(head.row(), first));
        }
        HeaderMatcher matrix = new HeaderMatcher(head, List.of(), given);
        return Optional.of(
            new Recognized(
                TableShape.CHANGEOVER_MATRIX, matrix, MatrixHeaders.withUnits(to, head)));
      }
    }
    return Optional.empty();
  }

  /** Lists of people and of machines. */
  static Optional<Recognized> lists(HeaderMatcher work) {
    HeaderRow head = work.head();
    List<Column> wanted =
        List.of(Column.SKILL, Column.OPERATOR, Column.MACHINE, Column.SHIFT, Column.COUNT);
    Optional<TableColumn> name =
        head.columns().stream().filter(it -> it.text().equalsIgnoreCase("name")).findFirst();
    HeaderMatcher found = new HeaderMatcher(head, wanted, Map.of());
    boolean isOfPeople =
        found.has(Column.SKILL) || head.isCalled("people|staff|operator|worker|employee");
    HeaderMatcher people =
        !found.has(Column.OPERATOR) && isOfPeople && name.isPresent()
            ? new HeaderMatcher(head, wanted, Map.of(Column.OPERATOR, name.get()))
            : found;
    if (people.has(Column.OPERATOR) || people.has(Column.SKILL) && people.has(Column.COUNT)) {
      List<TableColumn> skills =
          people.free().stream()
              .filter(it -> !it.title().key().matches("active|available|.*(shift|day).*"))
              .filter(
                  it -> head.cells(it).stream().allMatch(cell -> isTick(cell) || isNoTick(cell)))
              .toList();
      return Optional.of(
          new Recognized(TableShape.PEOPLE, people, skills.size() > 1 ? skills : List.of()));
    }
    HeaderMatcher machines =
        match(head, Column.MACHINE, Column.GROUP, Column.COUNT, Column.SHIFT, Column.RATE);
    boolean isList =
        machines.hasAny(Column.GROUP, Column.COUNT, Column.SHIFT, Column.RATE)
            || head.sheet()
                .id()
                .title()
                .matches("(?is).*(machine|resource|work.?cent|equipment|station).*");
    return Optional.of(new Recognized(TableShape.MACHINES, machines))
        .filter(
            unused ->
                isList
                    && machines.has(Column.MACHINE)
                    && head.isUnique(machines.field(Column.MACHINE)));
  }

  private static boolean isTick(Cell cell) {
    return TICK.matcher(cell.value()).matches();
  }

  private static boolean isNoTick(Cell cell) {
    return cell.isVoid() || NO_TICK.matcher(cell.value()).matches();
  }

  /** The entries in one row of such a table. */
  static List<TableEntry> entries(Recognized table, TableEntry row) {
    List<TableEntry> entries = new ArrayList<>();
    if (table.spread().isEmpty()) {
      boolean hasRange =
          table.shape() == TableShape.SHIFT_LIST && row.has(Column.FROM) && !row.has(Column.TO);
      return hasRange ? withHours(row, row.at(Column.FROM)) : List.of(row);
    }
    for (TableColumn column : table.spread()) {
      Cell cell = column.in(row.row());
      Cell header = column.in(table.head().row());
      if (table.shape() == TableShape.CHANGEOVER_MATRIX) {
        entries.add(
            row.with(Column.TO, header.piece(MatrixHeaders.machineName(column)))
                .with(Column.DURATION, cell));
      } else if (table.shape() == TableShape.PEOPLE && isTick(cell)) {
        entries.add(row.with(Column.SKILL, header));
      } else if (table.shape() == TableShape.SHIFT_WEEK) {
        TableEntry day = row.with(Column.DAYS, header);
        boolean isTicked = isTick(cell) && row.has(Column.FROM) && row.has(Column.TO);
        entries.addAll(isTicked ? List.of(day) : withHours(day, cell));
      }
    }
    if (table.shape() == TableShape.PEOPLE) {
      entries.add(row);
    }
    return entries;
  }

  /** A cell holds hours, the name of a shift, or a day off, which has neither. */
  private static List<TableEntry> withHours(TableEntry entry, Cell cell) {
    Cell nothing = cell.piece("");
    List<List<Cell>> ranges = TimesOfDay.ranges(cell);
    if (ranges.isEmpty()) {
      return List.of(
          entry
              .with(Column.FROM, nothing)
              .with(Column.TO, nothing)
              .with(Column.SHIFT, isNoTick(cell) ? nothing : cell));
    }
    return ranges.stream()
        .map(range -> entry.with(Column.FROM, range.get(0)).with(Column.TO, range.get(1)))
        .toList();
  }
}
