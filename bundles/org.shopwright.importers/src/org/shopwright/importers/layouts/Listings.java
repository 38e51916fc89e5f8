package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.MachineCells;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.layouts.MatrixLayout.MatrixLine;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.TableRow;

/** Brings a table of a known layout into the one form that the readers take. */
final class Listings {
  private static final String ONLY_MACHINE = "Machine";

  private final DeclaredShop declared;
  private final ImportFindings notes;

  Listings(DeclaredShop declared, ImportFindings notes) {
    this.declared = declared;
    this.notes = notes;
  }

  TableListing of(Recognized table) {
    TableHeader header = HeaderFinder.of(table, notes);
    List<TableRow> rows = rows(table, header);
    if (table.shape() == TableShape.MATRIX) {
      return listing(
          table,
          header,
          MatrixLayout.entries(table, header, MatrixLayout.lines(table, header, rows), notes));
    }
    Function<TableEntry, List<TableEntry>> reader = reader(table, header);
    List<TableEntry> entries = new ArrayList<>();
    for (TableRow row : rows) {
      notes.attempt(() -> entries.addAll(reader.apply(header.entry(row))));
      ImportLimits.require(entries.size(), ImportLimits.OPERATIONS, "operations", row.place(0));
    }
    return listing(
        table,
        table.shape() == TableShape.ROUTES ? withoutTimes(header, entries) : header,
        entries);
  }

  TableListing of(MatrixPair pair) {
    TableHeader routes = HeaderFinder.of(pair.routes(), notes);
    TableHeader times = HeaderFinder.of(pair.times(), notes);
    List<MatrixLine> ofRoutes =
        MatrixLayout.lines(pair.routes(), routes, rows(pair.routes(), routes));
    List<MatrixLine> ofTimes = MatrixLayout.lines(pair.times(), times, rows(pair.times(), times));
    Set<Column> others = EnumSet.complementOf(EnumSet.of(Column.JOB));
    DroppedColumns.note(
        new TableListing(Subject.OPERATIONS, routes.without(others), List.of()), notes);
    return listing(pair.times(), times, pair.entries(ofRoutes, ofTimes, notes));
  }

  private List<TableRow> rows(Recognized table, TableHeader header) {
    List<TableRow> rows = BodyRows.of(header, table.shape() == TableShape.ROWS, notes);
    boolean mayBeEmpty =
        header.sheet().id().isOneOfSeveral()
            && !header.sheet().isChosen()
            && !table.hasOperations()
            && table.shape() != TableShape.ORDERS;
    if (rows.isEmpty() && !mayBeEmpty && !notes.hasErrors()) {
      throw new ImportException(
          ImportCode.BAD_ROW,
          header.row().place(0),
          "there are no "
              + table.subject().words()
              + " below the header in row "
              + header.row().number());
    }
    return rows;
  }

  private Function<TableEntry, List<TableEntry>> reader(Recognized table, TableHeader header) {
    MachineCells lists = new MachineCells(table.sheet().options().alternatives(), notes);
    return switch (table.shape()) {
      case ROWS ->
          header.isOwnReport()
              ? row -> List.of(unguarded(row))
              : row -> WideRows.ofRow(table, row, lists, notes);
      case PAIRS -> row -> WideRows.ofPairs(table, row, notes);
      case ROUTES -> row -> WideRows.ofRoute(table, row);
      case ONE_MACHINE -> onOneMachine(table, header);
      case PIECES, ORDERS, PROGRESS -> List::of;
      default -> row -> PlantLayouts.entries(table, row);
    };
  }

  /** The report puts an apostrophe before a name that a spreadsheet would take for a number. */
  private static TableEntry unguarded(TableEntry row) {
    TableEntry entry = row;
    for (Column column : List.of(Column.JOB, Column.STEP, Column.MACHINE)) {
      Optional<Cell> guarded = row.cell(column).filter(cell -> cell.text().startsWith("'"));
      if (guarded.isPresent()) {
        entry = entry.with(column, guarded.get().piece(guarded.get().text().substring(1)));
      }
    }
    return entry;
  }

  /** Only where nothing suggests that a column of machines has an unknown header. */
  private Function<TableEntry, List<TableEntry>> onOneMachine(
      Recognized table, TableHeader header) {
    HeaderRow head = table.head();
    boolean isSaid = ImportOptions.NONE.equals(table.sheet().columns().get(Column.MACHINE));
    Set<String> jobs = new HashSet<>();
    boolean hasSteps =
        !head.cells(header.field(Column.JOB)).stream().map(Cell::text).allMatch(jobs::add);
    boolean mayNameMachines =
        table.matcher().free().stream()
            .anyMatch(
                it ->
                    !head.isUnique(it) && head.holdsMostly(it, cell -> !CellValues.isMoment(cell)));
    if (declared.machines().size() > 1) {
      throw head.missing(
          "no column is headed machine, and the shop has several; give --column machine=HEADER, or add this column");
    }
    if (!isSaid
        && (hasSteps
            || mayNameMachines
            || header.has(Column.STEP) && !head.isUnique(header.field(Column.STEP)))) {
      throw Recognizer.whyNot(table.matcher());
    }
    String name = declared.machines().stream().findFirst().orElse(ONLY_MACHINE);
    if (!isSaid) {
      String message = "no column is headed machine, so all jobs run on one, " + Cell.quoted(name);
      if (table.matcher().free().stream().allMatch(it -> head.cells(it).isEmpty())) {
        notes.info(ImportCode.ASSUMED, header.row().place(0), message);
      } else {
        notes.warning(
            ImportCode.ASSUMED,
            header.row().place(0),
            message
                + "; --column machine=none confirms that, and --column machine=HEADER names another column");
      }
    }
    return row -> List.of(row.with(Column.MACHINE, row.at(Column.JOB).piece(name)));
  }

  /** A route's machines may have their times in columns of their own. */
  private static TableHeader withoutTimes(TableHeader header, List<TableEntry> entries) {
    return header.using(
        entries.stream().map(it -> it.at(Column.DURATION).field()).distinct().toList());
  }

  private static TableListing listing(
      Recognized table, TableHeader header, List<TableEntry> entries) {
    return new TableListing(table.subject(), header, entries);
  }
}
