package org.shopwright.importers.plant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.NameOrder;
import org.shopwright.importers.cells.NumberCells;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftStep;
import org.shopwright.importers.layouts.SheetInput;
import org.shopwright.importers.layouts.TableHeader;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;
import org.shopwright.report.Phrasing;

/** Turns matrices and lists of changeovers into the clauses of their machines. */
final class ChangeoverClauses {
  private static final int MOST_LISTED = 5;
  private static final String NEVER = "never";

  private final List<TableListing> listings;
  private final CellValues values;
  private final ImportFindings notes;

  private record FamilyPair(String from, String to) {}

  ChangeoverClauses(List<TableListing> listings, CellValues values, ImportFindings notes) {
    this.listings = listings;
    this.values = values;
    this.notes = notes;
  }

  Set<String> families() {
    List<TableEntry> entries = TableListing.entries(Subject.CHANGEOVERS, listings);
    Set<String> families = TableEntry.names(entries, Column.FROM);
    families.addAll(TableEntry.names(entries, Column.TO));
    return families;
  }

  /** By machine, the braces with its changeovers. Families that no step there has are left out. */
  Map<String, String> clauses(
      MachineTable machines, Set<String> own, List<DraftJob> jobs, DeclaredShop declared) {
    if (listings.isEmpty()) {
      return Map.of();
    }
    Map<String, Set<String>> present = new HashMap<>();
    for (DraftJob job : jobs) {
      for (DraftStep step : job.steps()) {
        String family =
            !step.family().isEmpty()
                ? step.family()
                : job.routing().isEmpty() ? job.name() : job.routing();
        step.options().stream()
            .flatMap(it -> machines.membersOf(it.machine()).stream())
            .forEach(
                machine -> present.computeIfAbsent(machine, unused -> new HashSet<>()).add(family));
      }
    }
    boolean seesAllSteps = declared.jobs().isEmpty() && declared.routings().isEmpty();
    Map<String, Map<FamilyPair, TableEntry>> byMachine = new HashMap<>();
    Set<String> known = present.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    for (TableListing listing : listings) {
      if (seesAllSteps
          && Collections.disjoint(known, TableEntry.names(listing.entries(), Column.FROM))) {
        noteUnrelated(listing);
      } else {
        notes.attempt(() -> collect(listing, machines, own, declared, byMachine));
      }
    }
    Map<String, String> clauses = new HashMap<>();
    for (String machine : own) {
      Map<FamilyPair, TableEntry> pairs = byMachine.get(machine);
      if (pairs != null) {
        Optional<Set<String>> families =
            Optional.of(present.getOrDefault(machine, Set.of())).filter(unused -> seesAllSteps);
        notes.attempt(() -> clauses.put(machine, braces(machine, pairs, families)));
      }
    }
    return clauses;
  }

  private void noteUnrelated(TableListing listing) {
    SheetId sheet = listing.sheet().id();
    notes.warning(
        ImportCode.ASSUMED,
        listing.header().row().place(0),
        "ignored "
            + sheet.label()
            + ", which looks like changeovers but names no family, product or job of any step; --column family=HEADER names their column"
            + (sheet.isOneOfSeveral() ? "; " + SheetInput.ignoring(List.of(sheet.name())) : ""));
  }

  private void collect(
      TableListing listing,
      MachineTable machines,
      Set<String> own,
      DeclaredShop declared,
      Map<String, Map<FamilyPair, TableEntry>> byMachine) {
    Map<String, List<String>> owners = new HashMap<>();
    long count = 0;
    for (TableEntry entry : listing.entries()) {
      List<String> names =
          owners.computeIfAbsent(
              entry.name(Column.MACHINE),
              name ->
                  name.isEmpty()
                      ? unnamedOwners(listing, machines, own, declared)
                      : machines.named(entry.at(Column.MACHINE), own, "its changeovers"));
      FamilyPair pair =
          new FamilyPair(entry.required(Column.FROM).name(), entry.required(Column.TO).name());
      count += names.size();
      ImportLimits.require(count, ImportLimits.CELLS, "changeovers", entry.row().place(0));
      for (String machine : names) {
        TableEntry twin =
            byMachine
                .computeIfAbsent(machine, unused -> new LinkedHashMap<>())
                .putIfAbsent(pair, entry);
        Cell time = entry.at(Column.DURATION);
        if (twin != null && !twin.at(Column.DURATION).text().equals(time.text())) {
          throw new ImportException(
              ImportCode.CONFLICTING_ROWS,
              time.place(),
              time.says(
                  "is a second time for this changeover on "
                      + Cell.quoted(machine)
                      + ", after row "
                      + twin.row().number()
                      + " of "
                      + twin.row().sheet().label()));
        }
      }
    }
  }

  /** A table without a column of machines is for those in its title, or else for all. */
  private List<String> unnamedOwners(
      TableListing listing, MachineTable machines, Set<String> own, DeclaredShop declared) {
    TableHeader header = listing.header();
    Cell corner = header.field(Column.FROM).in(header.row());
    List<String> captions = new ArrayList<>(List.of(listing.sheet().id().title(), corner.text()));
    listing.sheet().table().rows().stream()
        .takeWhile(row -> row != header.row())
        .forEach(row -> captions.addAll(row.filledCells()));
    String title = words(String.join(" ", captions));
    List<String> named =
        Stream.of(own, machines.names(), declared.machines(), declared.groups())
            .flatMap(Set::stream)
            .distinct()
            .filter(
                name ->
                    name.length() > 1 && !NumberCells.isNumber(name) && title.contains(words(name)))
            .toList();
    if (!named.isEmpty()) {
      return named.stream()
          .filter(
              name ->
                  named.stream()
                      .noneMatch(
                          other -> !other.equals(name) && words(other).contains(words(name))))
          .flatMap(name -> machines.named(corner.piece(name), own, "its changeovers").stream())
          .toList();
    }
    declared.machines().stream()
        .sorted()
        .findFirst()
        .ifPresent(name -> machines.requireOwn(corner.piece(name), "its changeovers"));
    if (own.size() > 1) {
      notes.warning(
          ImportCode.ASSUMED,
          corner.place(),
          "the changeovers name no machine, so they hold on every one; add a column of machines, or put the machine into the table's title");
    }
    return own.stream().filter(name -> machines.count(name) == 1).toList();
  }

  private static String words(String text) {
    return (" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
  }

  /** Where all pairs are known, the commonest time becomes the standard one. */
  private String braces(
      String machine, Map<FamilyPair, TableEntry> pairs, Optional<Set<String>> families) {
    Map<FamilyPair, String> times = new LinkedHashMap<>();
    Set<String> listed = new HashSet<>();
    pairs.forEach(
        (pair, entry) -> {
          listed.addAll(List.of(pair.from, pair.to));
          if (families.map(it -> it.contains(pair.from) && it.contains(pair.to)).orElse(true)) {
            Cell cell = entry.at(Column.DURATION);
            if (!pair.from.equals(pair.to)) {
              times.put(pair, time(cell));
            } else if (DurationCells.isLength(cell) && values.length(cell).signum() > 0) {
              notes.assume(
                  "diagonal",
                  cell.place(),
                  () ->
                      cell.says(
                          "is ignored, since there is no changeover within one family; a set-up for every step belongs with the operations"));
            }
          }
        });
    List<String> missing =
        families.orElse(Set.of()).stream()
            .filter(it -> !listed.contains(it))
            .sorted(NameOrder::compare)
            .map(Cell::quoted)
            .toList();
    if (!missing.isEmpty()) {
      notes.assume(
          "missing family",
          pairs.values().iterator().next().row().place(0),
          () ->
              "the changeovers of "
                  + Cell.quoted(machine)
                  + " lack "
                  + Phrasing.list(missing, MOST_LISTED)
                  + ", for which none is planned");
    }
    String none = values.undated().duration(0);
    boolean isComplete =
        families.filter(it -> (long) it.size() * (it.size() - 1) == times.size()).isPresent();
    String standard =
        !isComplete
            ? none
            : times.values().stream()
                .filter(it -> !NEVER.equals(it))
                .collect(Collectors.groupingBy(it -> it, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .filter(it -> it.getValue() > 1)
                .map(Map.Entry::getKey)
                .orElse(none);
    StringBuilder lines =
        new StringBuilder(standard.equals(none) ? "" : "    changeover " + standard + "\n");
    times.forEach(
        (pair, time) -> {
          if (!time.equals(standard)) {
            lines.append(
                "    changeover "
                    + time
                    + " from "
                    + Names.quote(pair.from)
                    + " to "
                    + Names.quote(pair.to)
                    + "\n");
          }
        });
    return lines.isEmpty() ? "" : " {\n" + lines + "}";
  }

  private String time(Cell cell) {
    if (cell.value().matches("never|no|forbidden|not allowed|x|inf|∞")) {
      if ("x".equals(cell.value())) {
        notes.assume(
            "never",
            cell.place(),
            () ->
                cell.says(
                    "is read as a changeover that is not allowed; write never to confirm that, or 0 for one that takes no time"));
      }
      return NEVER;
    }
    boolean isFree = cell.isVoid() || cell.value().matches("yes|allowed");
    return values.undated().duration(isFree ? 0 : values.rounded(values.length(cell), cell));
  }
}
