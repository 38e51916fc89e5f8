package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.Phrasing;

/** A row that may be a table's header, with the rows below it. */
record HeaderRow(SheetInput sheet, int index, List<TableColumn> columns) {
  private static final int MOST_LISTED = 30;

  /** Taking a header apart is slow, so a very wide table has fewer candidates and samples. */
  private static final int MOST_CELLS = 20_000;

  /** The rows that may be the header, from the top. */
  static Stream<HeaderRow> candidates(SheetInput sheet) {
    List<TableRow> rows = sheet.table().rows();
    int count = 0;
    for (int cells = 0;
        count < Math.min(rows.size(), Table.HEAD_ROWS) && cells < MOST_CELLS;
        count++) {
      cells += rows.get(count).filledCells().size();
    }
    return IntStream.range(0, count).mapToObj(index -> at(sheet, index));
  }

  private static HeaderRow at(SheetInput sheet, int index) {
    TableRow row = sheet.table().rows().get(index);
    return new HeaderRow(
        sheet,
        index,
        IntStream.range(0, row.width())
            .filter(column -> !row.cell(column).isEmpty())
            .mapToObj(column -> TableColumn.headedBy(row, column))
            .toList());
  }

  TableRow row() {
    return sheet.table().rows().get(index);
  }

  List<TableRow> below() {
    return sheet.table().rows().subList(index + 1, sheet.table().rows().size());
  }

  List<TableRow> sample() {
    int most = Math.min(Table.HEAD_ROWS, 1 + MOST_CELLS / columns.size());
    return below().subList(0, Math.min(below().size(), most));
  }

  /** What the table is called: the sheet's name, the titles above it, and its first header. */
  List<String> captions() {
    List<String> captions = new ArrayList<>(List.of(sheet.id().title()));
    sheet.table().rows().subList(0, index).forEach(row -> captions.add(row.filledCells().get(0)));
    captions.add(row().cell(firstColumn()));
    return captions;
  }

  /** Whether a caption holds one of these words. */
  boolean isCalled(String words) {
    Pattern pattern = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    return captions().stream().anyMatch(caption -> pattern.matcher(caption).find());
  }

  /** The index of the table's first column, whose header may be empty. */
  int firstColumn() {
    TableRow next = below().isEmpty() ? row() : below().get(0);
    int first = columns.get(0).index();
    return IntStream.range(0, first)
        .filter(it -> !next.cell(it).isEmpty())
        .findFirst()
        .orElse(first);
  }

  /** The first cells of a column that are not empty. */
  List<Cell> cells(TableColumn field) {
    return sample().stream().map(field::in).filter(cell -> !cell.isVoid()).toList();
  }

  boolean holdsMostly(TableColumn field, Predicate<Cell> test) {
    List<Cell> cells = cells(field);
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  /** Looks at the whole column, whose first rows may well be empty. */
  boolean holdsAny(TableColumn field, Predicate<Cell> test) {
    return filled(field).limit(Table.HEAD_ROWS).anyMatch(test);
  }

  /** As {@link #holdsMostly}, for a column that may have only a few values far down. */
  boolean hasMostly(TableColumn field, Predicate<Cell> test) {
    List<Cell> cells = filled(field).limit(Table.HEAD_ROWS).toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  private Stream<Cell> filled(TableColumn field) {
    return below().stream().map(field::in).filter(cell -> !cell.isVoid() && !cell.isPlaceholder());
  }

  boolean isUnique(TableColumn field) {
    List<Cell> cells = cells(field);
    return cells.stream().map(Cell::text).distinct().count() == sample().size();
  }

  /** Says that a column is missing, and which ones there are. */
  ImportException missing(String message) {
    String present = Phrasing.list(columns.stream().map(TableColumn::label).toList(), MOST_LISTED);
    return new ImportException(
        ImportCode.MISSING_COLUMN,
        row().place(0),
        message + " (row " + row().number() + " has " + present + ")");
  }
}
