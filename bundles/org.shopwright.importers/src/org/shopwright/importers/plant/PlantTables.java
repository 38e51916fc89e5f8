package org.shopwright.importers.plant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DateText;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TimesOfDay;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftMachine;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;

/** The machines, people and tools that the steps name, and all that other tables say of them. */
public final class PlantTables {
  private final CellValues values;
  private final DeclaredShop declared;
  private final ImportFindings notes;
  private final MachineTable machines;
  private final PeopleTable people;
  private final ResourceCells resources;
  private final ShiftTable shifts;
  private final ChangeoverClauses changeovers;
  private final List<TableEntry> downtimes;

  /** The declarations of a plant. */
  public record PlantDraft(List<DraftMachine> machines, List<DraftResource> resources) {}

  public PlantTables(
      List<TableListing> listings, DeclaredShop declared, CellValues values, ImportFindings notes) {
    this.values = values;
    this.declared = declared;
    this.notes = notes;
    machines =
        new MachineTable(TableListing.entries(Subject.MACHINES, listings), declared, values, notes);
    SharedNames names = new SharedNames(declared, machines.names());
    if (listings.stream()
        .anyMatch(
            it ->
                it.subject() == Subject.PEOPLE
                    || Synonyms.RESOURCES.stream().anyMatch(it.header()::has))) {
      for (Subject subject : List.of(Subject.OPERATIONS, Subject.ROUTINGS)) {
        TableEntry.cells(TableListing.entries(subject, listings), List.of(Column.MACHINE))
            .forEach(cell -> values.lists(cell).alternatives(cell.text()).forEach(names::reserve));
      }
    }
    people =
        new PeopleTable(
            TableListing.entries(Subject.PEOPLE, listings), names, declared, values, notes);
    resources = new ResourceCells(names, people, declared, values, notes);
    shifts =
        new ShiftTable(TableListing.entries(Subject.SHIFTS, listings), declared, values, notes);
    changeovers =
        new ChangeoverClauses(TableListing.about(Subject.CHANGEOVERS, listings), values, notes);
    downtimes = TableListing.entries(Subject.DOWNTIMES, listings);
  }

  /** The machines and groups that a step's cell lists. */
  public List<String> machines(Cell cell) {
    return machines.use(cell);
  }

  public boolean isGroup(String name) {
    return machines.isGroup(name);
  }

  /** Whether a step's cell lists this machine, or a group of it. */
  public boolean canRun(String machine, Cell cell) {
    return values.names(cell).stream().anyMatch(name -> machines.membersOf(name).contains(machine));
  }

  /** The cell that says how many pieces a machine makes in some time. */
  public Optional<Cell> rate(String machine) {
    return machines.cell(machine, Column.RATE);
  }

  /** The text after an operation's {@code with}; empty if it names nobody and nothing. */
  public String needs(TableEntry operation) {
    return resources.read(operation);
  }

  /** The families that the tables of changeovers name. */
  public Set<String> families() {
    return changeovers.families();
  }

  /** A cell that makes sense only in a shop with dates, if there is one. */
  public Optional<Cell> firstDated() {
    return shifts
        .first()
        .or(
            () ->
                TableEntry.cells(downtimes, List.of(Column.FROM))
                    .filter(cell -> DateText.of(cell.value()).isPresent())
                    .findFirst());
  }

  /**
   * Once all jobs are read: the declarations.
   *
   * @param keepsAll whether to declare also the machines and groups that no job needs
   */
  public PlantDraft draft(List<DraftJob> jobs, boolean keepsAll) {
    Map<String, CellPosition> own = machines.toDeclare(keepsAll);
    Map<String, String> crews = people.ofMachines(machines, own.keySet());
    Map<String, String> sequences = changeovers.clauses(machines, own.keySet(), jobs, declared);
    shifts.assign(machines, own.keySet(), people, resources.names());
    List<DraftMachine> drafts = new ArrayList<>();
    own.forEach(
        (name, place) ->
            notes.attempt(
                () -> {
                  long count = machines.count(name);
                  String clauses =
                      (count > 1 ? " capacity " + count : "")
                          + shifts.clause(name)
                          + crews.getOrDefault(name, "")
                          + sequences.getOrDefault(name, "");
                  drafts.add(new DraftMachine(name, clauses, place));
                }));
    List<DraftResource> others = new ArrayList<>(people.declarations(shifts, keepsAll));
    others.addAll(resources.resources(shifts));
    others.addAll(machines.groups(keepsAll));
    others.addAll(0, shifts.calendars());
    Set<String> known = new HashSet<>(own.keySet());
    others.stream()
        .filter(it -> !"calendar".equals(it.keyword()))
        .forEach(it -> known.add(it.name()));
    downtimes.forEach(entry -> notes.attempt(() -> others.addAll(down(entry, known))));
    return new PlantDraft(drafts, others);
  }

  private List<DraftResource> down(TableEntry entry, Set<String> known) {
    Cell owner =
        entry
            .cell(Column.MACHINE)
            .orElseGet(
                () ->
                    entry.required(entry.has(Column.OPERATOR) ? Column.OPERATOR : Column.MACHINE));
    String span = " " + moment(entry, Column.FROM) + " to " + moment(entry, Column.TO);
    List<DraftResource> downs = new ArrayList<>();
    for (String name : values.names(owner)) {
      if (known.contains(name) || declared.hasStation(name) || declared.hasResource(name)) {
        downs.add(new DraftResource("down", name, span, owner.place()));
      } else {
        machines.noteUnknown(owner.piece(name));
      }
    }
    return downs;
  }

  /** The day may stand in a column of its own. */
  private String moment(TableEntry entry, Column column) {
    Cell time = entry.required(column);
    Optional<Cell> day = entry.cell(Column.DAYS).filter(unused -> TimesOfDay.isClock(time));
    return day.isPresent()
        ? ShiftHours.onDay(entry, column, values)
        : values.moment(time, column == Column.TO).text();
  }
}
