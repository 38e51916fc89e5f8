package org.shopwright.importers.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.NameOrder;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Spelling;

/** The machines that steps name, and the list of machines with their groups, if there is one. */
final class MachineTable {
  private static final long MOST_AT_ONCE = 1_000_000;

  private final DeclaredShop declared;
  private final CellValues values;
  private final ImportFindings notes;
  private final Map<String, TableEntry> listed = new LinkedHashMap<>();
  private final Map<String, List<String>> groups = new TreeMap<>(NameOrder::compare);
  private final Map<String, CellPosition> used = new HashMap<>();

  MachineTable(
      List<TableEntry> entries, DeclaredShop declared, CellValues values, ImportFindings notes) {
    this.declared = declared;
    this.values = values;
    this.notes = notes;
    entries.forEach(entry -> notes.attempt(() -> add(entry)));
    // The only machine of its kind may be called as the kind is.
    groups.keySet().removeIf(listed::containsKey);
  }

  private void add(TableEntry entry) {
    Cell name = entry.required(Column.MACHINE);
    TableEntry twin = listed.putIfAbsent(name.name(), entry);
    if (twin != null) {
      throw new ImportException(
          ImportCode.CONFLICTING_ROWS,
          name.place(),
          name.says("is in row " + twin.row().number() + " too"));
    }
    if (entry.saysAny(List.of(Column.COUNT, Column.SHIFT))) {
      requireOwn(name, "its number and shifts");
    }
    for (String group : entry.cell(Column.GROUP).map(values::names).orElse(List.of())) {
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(name.name());
    }
  }

  /** Refuses to add to a machine that a shop's file declares. */
  void requireOwn(Cell machine, String what) {
    if (declared.hasStation(machine.text())) {
      throw new ImportException(
          ImportCode.CONFLICTING_ROWS,
          machine.place(),
          machine.says(
              "is declared in a .shop file, so "
                  + what
                  + " belong there too; or declare it only in the tables"),
          what);
    }
  }

  /** The names of the listed machines and their groups. */
  Set<String> names() {
    Set<String> names = new HashSet<>(listed.keySet());
    names.addAll(groups.keySet());
    return names;
  }

  /** Where the machines are listed, one that is not there is likely a misspelling. */
  List<String> use(Cell cell) {
    List<String> names = values.machines(cell);
    for (String name : names) {
      boolean isNew = used.putIfAbsent(name, cell.place()) == null;
      if (isNew
          && !(listed.isEmpty() && declared.machines().isEmpty())
          && !listed.containsKey(name)
          && !groups.containsKey(name)
          && !declared.hasStation(name)) {
        Set<String> known = new TreeSet<>(names());
        known.addAll(declared.machines());
        known.addAll(declared.groups());
        notes.warning(
            ImportCode.ASSUMED,
            cell.place(),
            cell.piece(name)
                .says(
                    "is none of the shop's machines, so it is added as a new one"
                        + Spelling.closest(name, known)
                            .map(near -> "; did you mean " + Cell.quoted(near) + "?")
                            .orElse("")));
      }
    }
    return names;
  }

  boolean isGroup(String name) {
    return groups.containsKey(name) || declared.groups().contains(name);
  }

  /** A group's machines, or the name itself. */
  List<String> membersOf(String name) {
    return groups.getOrDefault(name, List.of(name));
  }

  Optional<Cell> cell(String machine, Column column) {
    return Optional.ofNullable(listed.get(machine)).flatMap(entry -> entry.cell(column));
  }

  /** How many steps it runs at once. */
  long count(String machine) {
    return cell(machine, Column.COUNT).map(it -> values.whole(it, 1, MOST_AT_ONCE)).orElse(1L);
  }

  /** Those of the machines to declare that another table's cell names. */
  List<String> named(Cell cell, Set<String> own, String what) {
    if (cell.value().matches("all|any|\\*") && !own.contains(cell.text())) {
      return List.copyOf(own);
    }
    List<String> found = new ArrayList<>();
    for (String name : values.names(cell)) {
      requireOwn(cell.piece(name), what);
      membersOf(name).stream().filter(own::contains).forEach(found::add);
      if (!own.contains(name) && !groups.containsKey(name)) {
        noteUnknown(cell.piece(name));
      }
    }
    return found;
  }

  /** Says that a table is about something that the shop lacks, unless it is listed as a machine. */
  void noteUnknown(Cell name) {
    if (!listed.containsKey(name.text()) && notes.isFirst("unknown " + name.row().sheet())) {
      notes.warning(
          ImportCode.SKIPPED_ROW,
          name.place(),
          name.says(
              "is needed by no step, so rows about such names are skipped; if it is, spell them alike"));
    }
  }

  /** The machines by name, each with the place that first names it. */
  Map<String, CellPosition> toDeclare(boolean keepsAll) {
    Map<String, CellPosition> all = new TreeMap<>(NameOrder::compare);
    used.forEach((name, place) -> membersOf(name).forEach(member -> all.put(member, place)));
    listed.forEach(
        (name, entry) -> {
          if (keepsAll || all.containsKey(name)) {
            all.put(name, entry.at(Column.MACHINE).place());
          }
        });
    all.keySet().removeIf(declared::hasStation);
    return new LinkedHashMap<>(all);
  }

  List<DraftResource> groups(boolean keepsAll) {
    List<DraftResource> drafts = new ArrayList<>();
    groups.forEach(
        (name, members) -> {
          if ((keepsAll || used.containsKey(name)) && !declared.hasStation(name)) {
            drafts.add(
                new DraftResource(
                    "group",
                    name,
                    SharedNames.members(members),
                    cell(members.get(0), Column.GROUP).orElseThrow().place()));
          }
        });
    return drafts;
  }
}
