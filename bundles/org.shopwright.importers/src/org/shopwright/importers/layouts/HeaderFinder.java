package org.shopwright.importers.layouts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.ColumnTitle;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.Phrasing;

/** Settles the header of a recognised table: its titles, its row of units, or that it has none. */
final class HeaderFinder {
  private HeaderFinder() {}

  /** Returns the header, in which a column of products stands in for a missing one of jobs. */
  static TableHeader of(Recognized table, ImportFindings notes) {
    Table whole = table.sheet().table();
    whole.requireWhole();
    List<ImportException> faults = table.matcher().faults();
    if (!faults.isEmpty()) {
      faults.forEach(notes::error);
      throw faults.get(0);
    }
    TableHeader header = table.matcher().header().using(table.spread());
    if (!header.has(Column.JOB) && header.has(Column.PRODUCT)) {
      header = header.with(Column.JOB, header.field(Column.PRODUCT));
    }
    if (header.isOwnReport()) {
      // Its durations are those of the work that is left.
      header = header.without(Synonyms.PROGRESS);
    }
    int above = table.head().index();
    if (above > 0) {
      notes.info(
          ImportCode.SKIPPED_ROW,
          whole.rows().get(0).place(0),
          "skipped "
              + Phrasing.count(above, "row")
              + " above the table, which starts in row "
              + header.row().number());
    }
    if (whole.firstHiddenRow() > 0) {
      notes.warning(
          ImportCode.ASSUMED,
          new CellPosition(whole.firstHiddenRow(), 1, whole.id()),
          "hidden or filtered rows are imported like the others; the first is row "
              + whole.firstHiddenRow());
    }
    return table.shape() == TableShape.ROWS && isData(header)
        ? withoutTitles(header, whole.rows().subList(above, whole.rows().size()))
        : withUnitsRow(header);
  }

  /** Columns chosen by letter need no header, and the first operation must not be taken for one. */
  private static boolean isData(TableHeader header) {
    return TableEntry.cells(
            List.of(header.entry(header.row())), List.of(Column.DURATION, Column.PER_PIECE))
        .anyMatch(cell -> Character.isDigit(cell.text().charAt(0)));
  }

  private static TableHeader withoutTitles(TableHeader header, List<TableRow> rows) {
    Map<Column, TableColumn> fields = new EnumMap<>(Column.class);
    header.fields().forEach((column, field) -> fields.put(column, untitled(field.index())));
    return new TableHeader(header.sheet(), header.row(), rows, fields, List.of());
  }

  static TableColumn untitled(int index) {
    return new TableColumn(index, "", ColumnTitle.of(""));
  }

  private static TableHeader withUnitsRow(TableHeader header) {
    List<TableRow> first = header.body().subList(0, Math.min(1, header.body().size()));
    List<Cell> lengths =
        TableEntry.cells(
                first.stream().map(header::entry).toList(),
                List.of(Column.DURATION, Column.PER_PIECE, Column.SETUP))
            .toList();
    boolean isUnits =
        !lengths.isEmpty()
            && lengths.stream().allMatch(cell -> ColumnTitle.of(cell.text()).isUnitOnly())
            && header.entry(first.get(0)).cell(Column.MACHINE).isEmpty();
    if (!isUnits) {
      return header;
    }
    Map<Column, TableColumn> fields = new EnumMap<>(Column.class);
    header
        .fields()
        .forEach(
            (column, field) -> {
              ColumnTitle title =
                  ColumnTitle.of(field.text() + " " + field.in(first.get(0)).text());
              fields.put(column, new TableColumn(field.index(), field.text(), title));
            });
    return new TableHeader(
        header.sheet(),
        header.row(),
        header.body().subList(1, header.body().size()),
        fields,
        header.ignored());
  }
}
