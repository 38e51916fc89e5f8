package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.Table;

/** All tables that are read together: finds out what each holds, and how they belong together. */
public final class OrderBook {
  private final DeclaredShop declared;
  private final boolean isUsed;
  private final ImportFindings notes;
  private final Map<Integer, SheetChooser> files = new TreeMap<>();

  /** A file's tables, empty ones included. */
  public record FileTables(SheetId file, List<Table> tables, ImportOptions options) {}

  /**
   * Prepares to read.
   *
   * @param isUsed whether a shop uses the tables, which then need not have any jobs
   */
  public OrderBook(DeclaredShop declared, boolean isUsed, ImportFindings notes) {
    this.declared = declared;
    this.isUsed = isUsed;
    this.notes = notes;
  }

  /** Returns what the tables list; that is of no use if an error has been noted. */
  public List<TableListing> read(List<FileTables> inputs, ChoiceCollector choices) {
    for (FileTables input : inputs) {
      SheetChooser chooser = new SheetChooser(input.tables, input.options, notes);
      files.put(input.file.file(), chooser);
      try {
        chooser.recognise(inputs.size() == 1, declared);
      } catch (ImportException refusal) {
        throw refusal.in(input.file);
      }
    }
    offer(choices);
    reconsider();
    files.values().forEach(SheetChooser::chooseOperations);
    offer(choices);
    inputs.forEach(this::requireColumnsFound);
    requireWork();
    List<TableListing> listings = notes.hasErrors() ? List.of() : list();
    if (!notes.hasErrors()) {
      listings = link(listings);
      for (SheetChooser file : files.values()) {
        file.note(listings);
      }
      listings.forEach(listing -> DroppedColumns.note(listing, notes));
    }
    return listings;
  }

  private List<Recognized> kept() {
    return files.values().stream().flatMap(file -> file.kept().stream()).toList();
  }

  private SheetChooser fileOf(SheetInput sheet) {
    return Objects.requireNonNull(files.get(sheet.id().file()));
  }

  private void offer(ChoiceCollector choices) {
    List<Recognized> tables =
        kept().stream()
            .sorted(
                Comparator.comparing(
                    it ->
                        it.shape().ordinal()
                            - (it.sheet().isChosen() ? TableShape.values().length : 0)))
            .toList();
    Map<Column, String> matched = new EnumMap<>(Column.class);
    tables.forEach(
        it ->
            it.matcher()
                .header()
                .fields()
                .forEach((column, field) -> matched.putIfAbsent(column, field.text())));
    choices.sheet(tables.get(0).sheet().id().name());
    choices.header(
        tables.stream()
            .flatMap(it -> it.head().columns().stream())
            .map(TableColumn::text)
            .distinct()
            .toList(),
        matched);
  }

  /** What a table with few known columns is depends on the others. */
  private void reconsider() {
    boolean hasRates =
        kept().stream()
            .anyMatch(it -> it.shape() == TableShape.MACHINES && it.matcher().has(Column.RATE));
    boolean hasOperations =
        kept().stream()
            .anyMatch(
                it ->
                    it.isSure()
                        || it.shape() == TableShape.MATRIX
                            && Recognizer.besideOperations(it) == it);
    for (SheetChooser file : files.values()) {
      file.reconsider(
          table -> {
            boolean namesRoutings =
                !declared.routings().isEmpty() && table.matcher().has(Column.PRODUCT);
            boolean lacksRates = table.shape() == TableShape.PIECES && !hasRates;
            Recognized other =
                hasOperations || namesRoutings ? Recognizer.besideOperations(table) : table;
            return lacksRates && other == table
                ? new Recognized(TableShape.UNKNOWN, table.matcher())
                : other;
          });
    }
  }

  /** Among several tables, each takes only the columns that it has, so one may be left over. */
  private void requireColumnsFound(FileTables input) {
    input
        .options
        .columns()
        .forEach(
            (column, header) -> {
              boolean isFound =
                  kept().stream().anyMatch(it -> it.sheet().columns().containsKey(column));
              if (!isFound) {
                notes.error(
                    new ImportException(
                        ImportCode.MISSING_COLUMN,
                        input.file.top(),
                        "--column "
                            + column.id()
                            + " names "
                            + Cell.quoted(header)
                            + ", but no table that is read has such a column"));
              }
            });
  }

  /** Refuses a table that the user named and that has no known layout, and a book without work. */
  private void requireWork() {
    List<Recognized> tables = kept();
    boolean hasWork =
        tables.stream().anyMatch(Recognized::hasOperations)
            || !declared.routings().isEmpty()
                && tables.stream().anyMatch(it -> it.shape() == TableShape.ORDERS);
    for (SheetChooser file : files.values()) {
      List<Recognized> own = file.kept();
      boolean isOfUse =
          own.stream()
              .anyMatch(
                  it ->
                      it.shape() != TableShape.UNKNOWN
                          && (hasWork
                              || isUsed
                                  && own.stream()
                                      .noneMatch(other -> other.shape() == TableShape.ORDERS)));
      List<Recognized> failed =
          own.stream()
              .filter(it -> it.sheet().isChosen() && (!isOfUse || it.shape() == TableShape.UNKNOWN))
              .toList();
      if (!isOfUse && failed.isEmpty()) {
        int best = own.stream().mapToInt(OrderBook::score).max().orElse(0);
        failed = own.stream().filter(it -> score(it) == best).toList();
        if (failed.size() > 1) {
          throw file.several("operations", failed.stream().map(it -> it.sheet().table()).toList());
        }
      }
      for (Recognized table : failed) {
        HeaderMatcher work = Recognizer.work(table.head(), Map.of());
        work.faults().forEach(notes::error);
        if (work.faults().isEmpty()) {
          notes.error(Recognizer.whyNot(work));
        }
      }
      own.stream()
          .filter(it -> it.shape() == TableShape.UNKNOWN)
          .forEach(it -> file.drop(it, false));
    }
  }

  private static int score(Recognized table) {
    return Recognizer.work(table.head(), Map.of()).score();
  }

  /** A sheet counts once, even if its workbook is used twice. */
  private List<TableListing> list() {
    Set<List<Object>> seen = new HashSet<>();
    List<Recognized> tables = new ArrayList<>(kept());
    tables.removeIf(
        it ->
            !seen.add(
                List.of(
                    it.sheet().id().source(), it.sheet().id().name(), it.head().row().number())));
    Listings reader = new Listings(declared, notes);
    List<TableListing> listings = new ArrayList<>();
    MatrixPair.among(tables)
        .ifPresent(
            pair -> {
              tables.removeAll(List.of(pair.routes(), pair.times()));
              notes.attempt(() -> listings.add(reader.of(pair)));
            });
    tables.forEach(table -> notes.attempt(() -> listings.add(reader.of(table))));
    return listings;
  }

  private List<TableListing> link(List<TableListing> listings) {
    OrderLinks links = new OrderLinks(listings, declared, notes);
    List<TableListing> orders = new ArrayList<>();
    for (TableListing list : TableListing.about(Subject.ORDERS, listings)) {
      Optional<TableListing> linked = links.link(list);
      linked.ifPresent(orders::add);
      if (linked.isEmpty() && list.sheet().isChosen()) {
        Cell job = list.entries().get(0).at(Column.JOB);
        throw job.bad(
            "is no job with operations, and no column names a routing; give --column product=HEADER");
      } else if (linked.isEmpty()) {
        drop(list, false);
      }
    }
    for (SheetChooser file : files.values()) {
      List<TableListing> rivals =
          TableListing.about(Subject.ORDERS, orders).stream()
              .filter(it -> fileOf(it.sheet()) == file)
              .toList();
      if (rivals.size() > 1) {
        if (rivals.stream().noneMatch(it -> it.sheet().isChosen())) {
          throw file.several("orders", rivals.stream().map(it -> it.sheet().table()).toList());
        }
        rivals.stream().filter(it -> !it.sheet().isChosen()).forEach(it -> drop(it, true));
        orders.removeIf(
            it -> !it.sheet().isChosen() && rivals.stream().anyMatch(rival -> rival == it));
      }
    }
    List<TableListing> linked = new ArrayList<>(links.operations(orders, isUsed));
    linked.addAll(orders);
    listings.stream()
        .filter(it -> it.subject() != Subject.OPERATIONS && it.subject() != Subject.ORDERS)
        .forEach(linked::add);
    return linked;
  }

  private void drop(TableListing listing, boolean isHarmless) {
    SheetChooser file = fileOf(listing.sheet());
    file.kept().stream()
        .filter(it -> it.sheet() == listing.sheet())
        .forEach(it -> file.drop(it, isHarmless));
  }
}
