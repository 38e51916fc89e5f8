package org.shopwright.importers.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.NameOrder;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;

/** A list of people with their skills and shifts. A row with a head count and no name is a crew. */
final class PeopleTable {
  private static final long MOST_IN_A_CREW = 10_000;

  private final SharedNames names;
  private final DeclaredShop declared;
  private final CellValues values;
  private final ImportFindings notes;
  private final Map<String, Person> people = new TreeMap<>(NameOrder::compare);
  private final Map<String, Skill> skills = new TreeMap<>(NameOrder::compare);
  private final Map<Set<String>, DraftResource> groups = new LinkedHashMap<>();
  private final Set<String> needed = new HashSet<>();

  /** A person or a crew, by the name that the shop gives it. */
  private record Person(String name, Cell cell, boolean isCrew, List<TableEntry> entries) {}

  private record Skill(Cell cell, boolean namesMachine, Set<String> members) {}

  PeopleTable(
      List<TableEntry> entries,
      SharedNames names,
      DeclaredShop declared,
      CellValues values,
      ImportFindings notes) {
    this.names = names;
    this.declared = declared;
    this.values = values;
    this.notes = notes;
    entries.forEach(entry -> notes.attempt(() -> add(entry)));
  }

  private void add(TableEntry entry) {
    boolean isCrew =
        !entry.has(Column.OPERATOR)
            || entry.cell(Column.COUNT).filter(it -> !"1".equals(it.text())).isPresent();
    Cell cell = entry.required(entry.has(Column.OPERATOR) ? Column.OPERATOR : Column.SKILL);
    boolean isDeclared = declared.resources().contains(cell.name());
    if (isDeclared && entry.saysAny(List.of(Column.SHIFT, Column.COUNT))) {
      throw new ImportException(
          ImportCode.CONFLICTING_ROWS,
          cell.place(),
          cell.says("is declared in a .shop file, so the shifts belong there too"),
          "declared person");
    }
    Person person =
        people.computeIfAbsent(
            cell.name(),
            name ->
                new Person(
                    isDeclared ? name : names.unique(name, isCrew ? "crew" : "operator"),
                    cell,
                    isCrew,
                    new ArrayList<>()));
    person.entries.add(entry);
    for (Column column : List.of(Column.SKILL, Column.MACHINE)) {
      for (Cell list : entry.cell(column).stream().toList()) {
        for (String skill : values.names(list)) {
          skills
              .computeIfAbsent(
                  skill,
                  unused ->
                      new Skill(
                          list.piece(skill),
                          column == Column.MACHINE,
                          new TreeSet<>(NameOrder::compare)))
              .members
              .add(person.name);
        }
      }
    }
  }

  boolean isEmpty() {
    return people.isEmpty();
  }

  /** The names of the people and skills, as the table writes them. */
  Set<String> written() {
    Set<String> all = new TreeSet<>(people.keySet());
    all.addAll(skills.keySet());
    return all;
  }

  /** The shop's name for the person or skill that a step needs, if the table has it. */
  Optional<String> need(String written) {
    Person person = people.get(written);
    if (person != null) {
      needed.add(person.name);
      return Optional.of(person.name);
    }
    return Optional.ofNullable(skills.get(written))
        .map(skill -> group(written, skill.members, skill.cell));
  }

  /** The people that a step's name stands for. */
  Collection<String> membersOf(String name) {
    return groups.entrySet().stream()
        .filter(it -> it.getValue().name().equals(name))
        .<Collection<String>>map(Map.Entry::getKey)
        .findFirst()
        .orElse(List.of(name));
  }

  private String group(String wanted, Set<String> members, Cell cell) {
    needed.addAll(members);
    if (members.size() == 1) {
      return members.iterator().next();
    }
    return groups
        .computeIfAbsent(
            members,
            unused ->
                new DraftResource(
                    "group",
                    names.unique(wanted, "people"),
                    SharedNames.members(members),
                    cell.place()))
        .name();
  }

  /** A skill that is called as a machine or its group says who can run it. Returns the clauses. */
  Map<String, String> ofMachines(MachineTable machines, Set<String> own) {
    Map<String, List<Skill>> byMachine = new LinkedHashMap<>();
    skills.forEach(
        (name, skill) ->
            notes.attempt(
                () -> {
                  if (skill.namesMachine
                      || declared.machines().contains(name)
                      || machines.membersOf(name).stream().anyMatch(own::contains)) {
                    machines
                        .named(skill.cell, own, "its people")
                        .forEach(
                            machine ->
                                byMachine
                                    .computeIfAbsent(machine, unused -> new ArrayList<>())
                                    .add(skill));
                  }
                }));
    Map<String, String> clauses = new HashMap<>();
    byMachine.forEach(
        (machine, fitting) -> {
          Set<String> members = new TreeSet<>(NameOrder::compare);
          fitting.forEach(skill -> members.addAll(skill.members));
          Cell first = fitting.get(0).cell;
          clauses.put(
              machine,
              " with "
                  + Names.quote(
                      group(
                          (fitting.size() == 1 ? first.name() : machine) + " operators",
                          members,
                          first)));
          if (notes.isFirst("machine needs people")) {
            notes.info(
                ImportCode.ASSUMED,
                first.place(),
                first.says(
                    "names a machine, so each step there needs one of the people who can run it"));
          }
        });
    return clauses;
  }

  /** Each person's shifts, by the name that the shop gives the person. */
  Map<String, List<Cell>> shifts() {
    Map<String, List<Cell>> shifts = new LinkedHashMap<>();
    people
        .values()
        .forEach(
            it ->
                shifts.put(
                    it.name,
                    TableEntry.cells(it.entries, List.of(Column.SHIFT)).distinct().toList()));
    return shifts;
  }

  List<DraftResource> declarations(ShiftTable shifts, boolean keepsAll) {
    if (!people.isEmpty()
        && needed.isEmpty()
        && (declared.routings().isEmpty() && declared.jobs().isEmpty())) {
      Cell first = people.values().iterator().next().cell;
      notes.warning(
          ImportCode.ASSUMED,
          first.place(),
          "no step and no machine needs any of these people; name them or their skills in a column of the operations, or list their machines here");
    }
    List<DraftResource> drafts = new ArrayList<>();
    for (Person person : people.values()) {
      if ((keepsAll || needed.contains(person.name))
          && !declared.resources().contains(person.name)) {
        notes.attempt(
            () ->
                drafts.add(
                    new DraftResource(
                        person.isCrew ? "crew" : "operator",
                        person.name,
                        person.isCrew ? crew(person, shifts) : shifts.clause(person.name),
                        person.cell.place())));
      }
    }
    drafts.addAll(groups.values());
    Set<String> present = drafts.stream().map(DraftResource::name).collect(Collectors.toSet());
    skills.forEach(
        (name, skill) -> {
          if (keepsAll && !present.contains(name) && names.unique(name, "people").equals(name)) {
            drafts.add(
                new DraftResource(
                    "group", name, SharedNames.members(skill.members), skill.cell.place()));
          }
        });
    return drafts;
  }

  private String crew(Person crew, ShiftTable shifts) {
    return crew.entries.stream()
        .map(
            entry ->
                values.whole(entry.required(Column.COUNT), 1, MOST_IN_A_CREW)
                    + entry
                        .cell(Column.SHIFT)
                        .map(shifts::clause)
                        .orElseGet(() -> shifts.clause(crew.name)))
        .collect(Collectors.joining(", ", " { ", " }"));
  }
}
