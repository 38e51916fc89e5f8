package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.Phrasing;

/** Finds the header row below any titles, and reports the rows and columns that are ignored. */
final class HeaderFinder {
  private static final int MOST_LISTED = 50;

  private HeaderFinder() {}

  /** Returns the first row that has all needed columns, or else the one that comes closest. */
  static HeaderMatcher best(List<TableRow> rows, Map<Column, String> chosen) {
    HeaderMatcher best = matcher(rows, 0, chosen);
    int end = Math.min(rows.size(), Table.HEAD_ROWS);
    for (int index = 1; index < end && !isComplete(best); index++) {
      HeaderMatcher next = matcher(rows, index, chosen);
      best = HeaderMatcher.byFit().compare(next, best) > 0 ? next : best;
    }
    return best;
  }

  /**
   * Also counts the filled cells: a title row, padded with empty ones, matches any column given by
   * letter.
   */
  private static boolean isComplete(HeaderMatcher matcher) {
    return matcher.score() == HeaderMatcher.NEEDED
        && matcher.titles().size() >= HeaderMatcher.NEEDED;
  }

  private static HeaderMatcher matcher(List<TableRow> rows, int index, Map<Column, String> chosen) {
    return new HeaderMatcher(rows.get(index), rows.subList(index + 1, rows.size()), chosen);
  }

  /** Returns the header; it is of no use if an error has been noted. */
  static TableHeader find(
      List<TableRow> rows,
      Map<Column, String> chosen,
      ImportFindings notes,
      ChoiceCollector choices) {
    if (rows.isEmpty()) {
      throw new ImportException(
          ImportCode.MISSING_COLUMN,
          CellPosition.TOP,
          "there is nothing to import: no row has any text");
    }
    HeaderMatcher matcher = best(rows, chosen);
    TableHeader header = matcher.header();
    Map<Column, String> matched = new EnumMap<>(Column.class);
    header.fields().forEach((column, field) -> matched.put(column, field.text()));
    choices.header(matcher.titles(), matched);
    matcher.faults().forEach(notes::error);
    if (notes.hasErrors()) {
      return header;
    }
    int above = rows.size() - header.body().size() - 1;
    if (above > 0) {
      notes.info(
          ImportCode.SKIPPED_ROW,
          rows.get(0).place(0),
          "skipped "
              + Phrasing.count(above, "row")
              + " above the table, which starts in row "
              + header.row().number());
    }
    header =
        isData(header)
            ? withoutTitles(header, rows.subList(above, rows.size()))
            : withUnitsRow(header);
    noteIgnored(header, notes);
    return header;
  }

  /** Columns chosen by letter need no header, and the first operation must not be taken for one. */
  private static boolean isData(TableHeader header) {
    return header
        .cells(List.of(header.row()), List.of(Column.DURATION, Column.PER_PIECE))
        .anyMatch(cell -> Character.isDigit(cell.text().charAt(0)));
  }

  private static TableHeader withoutTitles(TableHeader header, List<TableRow> rows) {
    Map<Column, TableColumn> fields = new EnumMap<>(Column.class);
    header.fields().forEach((column, field) -> fields.put(column, untitled(field.index())));
    return new TableHeader(header.row(), rows, fields, List.of());
  }

  private static TableColumn untitled(int index) {
    return new TableColumn(index, "", ColumnTitle.of(""));
  }

  private static TableHeader withUnitsRow(TableHeader header) {
    List<TableRow> first = header.body().subList(0, Math.min(1, header.body().size()));
    List<Cell> lengths =
        header.cells(first, List.of(Column.DURATION, Column.PER_PIECE, Column.SETUP)).toList();
    boolean isUnits =
        !lengths.isEmpty()
            && lengths.stream().allMatch(cell -> ColumnTitle.of(cell.text()).isUnitOnly())
            && header.cell(first.get(0), Column.MACHINE).isEmpty();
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
        header.row(), header.body().subList(1, header.body().size()), fields, header.ignored());
  }

  private static void noteIgnored(TableHeader header, ImportFindings notes) {
    List<TableColumn> ignored = new ArrayList<>(header.ignored());
    BitSet filled = new BitSet();
    for (TableRow row : header.body()) {
      IntStream.range(0, row.width())
          .filter(index -> !row.cell(index).isEmpty())
          .forEach(filled::set);
    }
    header.fields().values().forEach(field -> filled.clear(field.index()));
    ignored.forEach(field -> filled.clear(field.index()));
    filled.stream().mapToObj(HeaderFinder::untitled).forEach(ignored::add);
    if (!ignored.isEmpty()) {
      notes.info(
          ImportCode.IGNORED_COLUMN,
          header.row().place(ignored.get(0).index()),
          (ignored.size() == 1 ? "ignored column " : "ignored columns ")
              + Phrasing.list(ignored.stream().map(TableColumn::label).toList(), MOST_LISTED));
    }
  }
}
