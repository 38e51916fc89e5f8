package org.shopwright.importers.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;
import org.shopwright.report.Phrasing;

/** Turns tables of shifts into calendars, and says which machine or person works by which. */
final class ShiftTable {

  private final List<TableEntry> entries;
  private final DeclaredShop declared;
  private final CellValues values;
  private final ImportFindings notes;
  private final ShiftHours hoursOf;

  /** The entries that have hours and are about no one in particular, by their shift's name. */
  private final Map<String, List<TableEntry>> shifts = new LinkedHashMap<>();

  private final Map<String, WorkWeek> weeks = new HashMap<>();
  private final Map<Set<String>, DraftResource> calendars = new LinkedHashMap<>();

  /** The lines of someone's calendar, and the names from which it gets its own. */
  private record WorkWeek(Cell cell, Set<String> names, Set<String> lines) {
    WorkWeek(Cell cell) {
      this(cell, new LinkedHashSet<>(), new LinkedHashSet<>());
    }
  }

  ShiftTable(
      List<TableEntry> entries, DeclaredShop declared, CellValues values, ImportFindings notes) {
    this.entries = entries;
    this.declared = declared;
    this.values = values;
    this.notes = notes;
    hoursOf = new ShiftHours(values, notes);
    for (TableEntry entry : entries) {
      if (owner(entry).isEmpty() && hasHours(entry)) {
        notes.attempt(
            () ->
                shifts
                    .computeIfAbsent(entry.name(Column.SHIFT), unused -> new ArrayList<>())
                    .add(entry));
      }
    }
  }

  private static Optional<Cell> owner(TableEntry entry) {
    return entry.cell(Column.OPERATOR).or(() -> entry.cell(Column.MACHINE));
  }

  private static boolean hasHours(TableEntry entry) {
    return entry.saysAny(List.of(Column.FROM, Column.TO));
  }

  Optional<Cell> first() {
    return TableEntry.cells(entries, List.of(Column.FROM, Column.SHIFT)).findFirst();
  }

  /** Works out everyone's week. Shifts that no machine names are those of all machines. */
  void assign(MachineTable machines, Set<String> own, PeopleTable people, Set<String> others) {
    Map<String, List<Cell>> ofPeople = people.shifts();
    for (TableEntry entry : entries) {
      notes.attempt(
          () -> {
            for (String name :
                owners(
                    entry, machines, own, it -> ofPeople.containsKey(it) || others.contains(it))) {
              add(
                  entry,
                  weeks.computeIfAbsent(
                      name, unused -> new WorkWeek(owner(entry).orElseThrow().piece(name))));
            }
          });
    }
    own.forEach(name -> machines.cell(name, Column.SHIFT).ifPresent(cell -> follow(name, cell)));
    ofPeople.forEach((name, cells) -> cells.forEach(cell -> follow(name, cell)));
    List<String> left = own.stream().filter(name -> !weeks.containsKey(name)).toList();
    Cell first = first().orElse(null);
    if (first == null) {
      return;
    }
    if (left.size() == own.size() && !shifts.isEmpty()) {
      notes.attempt(() -> shareAll(left, first));
    } else if (!left.isEmpty() && left.size() < own.size()) {
      notes.warning(
          ImportCode.ASSUMED,
          first.place(),
          "no shift is given for "
              + Phrasing.list(left.stream().map(Cell::quoted).toList(), 5)
              + ", which therefore always work");
    }
  }

  private void shareAll(List<String> machines, Cell first) {
    boolean isOfPeople = !weeks.isEmpty();
    WorkWeek all = new WorkWeek(first.piece("Shifts"));
    shifts
        .values()
        .forEach(shift -> shift.forEach(entry -> all.lines.add(hoursOf.line(entry, entry))));
    machines.forEach(name -> weeks.put(name, all));
    if (!declared.machines().isEmpty()) {
      notes.warning(
          ImportCode.ASSUMED,
          first.place(),
          "these shifts do not hold for the machines of the .shop files, which name their own calendars");
    } else if (isOfPeople) {
      notes.warning(
          ImportCode.ASSUMED,
          first.place(),
          "no machine names a shift, so each works during all of them; a column of shifts in a table of machines changes that");
    } else {
      notes.info(ImportCode.ASSUMED, first.place(), "every machine works during all these shifts");
    }
  }

  private List<String> owners(
      TableEntry entry, MachineTable machines, Set<String> own, Predicate<String> isPerson) {
    Cell owner = owner(entry).orElse(null);
    if (owner == null) {
      return List.of();
    }
    List<String> found = new ArrayList<>();
    for (String name : values.names(owner)) {
      if (declared.resources().contains(name)) {
        throw new ImportException(
            ImportCode.CONFLICTING_ROWS,
            owner.place(),
            owner.says("is declared in a .shop file, so the shifts belong there too"),
            "declared person");
      }
      found.addAll(
          isPerson.test(name)
              ? List.of(name)
              : machines.named(owner.piece(name), own, "its shifts"));
    }
    return found;
  }

  private void add(TableEntry entry, WorkWeek week) {
    if (hasHours(entry)) {
      week.lines.add(hoursOf.line(entry, entry));
      return;
    }
    for (Cell cell : entry.cell(Column.SHIFT).stream().toList()) {
      for (String name : namesIn(cell)) {
        shift(cell.piece(name))
            .forEach(
                hours ->
                    week.lines.add(
                        hoursOf.line(entry.saysAny(List.of(Column.DAYS)) ? entry : hours, hours)));
      }
    }
  }

  private List<String> namesIn(Cell cell) {
    return shifts.containsKey(cell.text())
        ? List.of(cell.text())
        : Stream.of(cell.text().split("[,;/|+&\\n]"))
            .map(String::strip)
            .filter(it -> !it.isEmpty())
            .toList();
  }

  private List<TableEntry> shift(Cell name) {
    List<TableEntry> hours = shifts.get(name.text());
    if (hours == null) {
      throw new ImportException(
          ImportCode.BAD_CELL,
          name.place(),
          name.says(
              "is neither hours such as 06:00-14:00 nor a shift that a table gives the hours of"),
          "shift " + name.text());
    }
    return hours;
  }

  /** Lets a machine or a person work the shifts that a cell in its list names. */
  private void follow(String owner, Cell cell) {
    notes.attempt(
        () ->
            week(cell)
                .ifPresent(
                    named -> {
                      WorkWeek week = weeks.computeIfAbsent(owner, unused -> new WorkWeek(cell));
                      week.names.addAll(named.names);
                      week.lines.addAll(named.lines);
                    }));
  }

  private Optional<WorkWeek> week(Cell cell) {
    WorkWeek week = new WorkWeek(cell);
    week.names.addAll(namesIn(cell));
    if (declared.calendars().contains(cell.text())) {
      return Optional.of(week);
    }
    if (shifts.isEmpty() && declared.calendars().isEmpty()) {
      notes.assume(
          "shifts without hours " + cell.row().sheet(),
          cell.place(),
          () ->
              cell.says(
                  "is a shift whose hours no table gives, so the column is ignored; add a table with shift, days, start and end"));
      return Optional.empty();
    }
    week.names.forEach(
        name ->
            shift(cell.piece(name)).forEach(hours -> week.lines.add(hoursOf.line(hours, hours))));
    return Optional.of(week);
  }

  /** The {@code calendar} clause of a machine or person; empty for one that always works. */
  String clause(String owner) {
    return Optional.ofNullable(weeks.get(owner)).map(this::clause).orElse("");
  }

  /** The same for the shifts that a cell names. */
  String clause(Cell names) {
    return week(names).map(this::clause).orElse("");
  }

  private String clause(WorkWeek week) {
    if (week.lines.isEmpty() && week.names.isEmpty() && !notes.hasErrors()) {
      throw week.cell.bad("has no shift at all, so could never work");
    }
    if (week.lines.isEmpty()) {
      return " calendar " + Names.quote(week.cell.text());
    }
    DraftResource calendar = calendars.get(week.lines);
    if (calendar == null) {
      StringBuilder name =
          new StringBuilder(
              week.names.isEmpty() ? week.cell.name() : String.join(" + ", week.names));
      while (declared.calendars().contains(name.toString())
          || calendars.values().stream().anyMatch(it -> it.name().contentEquals(name))) {
        name.append(" (2)");
      }
      calendar =
          new DraftResource(
              "calendar",
              name.toString(),
              " {\n    " + String.join("\n    ", week.lines) + "\n}",
              week.cell.place());
      calendars.put(week.lines, calendar);
    }
    return " calendar " + Names.quote(calendar.name());
  }

  /** The calendars that the clauses so far have named. */
  List<DraftResource> calendars() {
    return List.copyOf(calendars.values());
  }
}
