package org.shopwright.importers.orders;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.TableRow;

/**
 * What a table's columns mean.
 *
 * @param row the header row; the first data row where the table has none
 * @param body the rows below it
 * @param ignored the columns that have no meaning
 */
record TableHeader(
    TableRow row, List<TableRow> body, Map<Column, TableColumn> fields, List<TableColumn> ignored) {

  boolean has(Column column) {
    return fields.containsKey(column);
  }

  /** Returns a column that is known to be there. */
  TableColumn field(Column column) {
    return Objects.requireNonNull(fields.get(column));
  }

  /** Returns a row's cell, if the column is there and the cell is not empty. */
  Optional<Cell> cell(TableRow row, Column column) {
    return has(column)
        ? Optional.of(field(column).in(row)).filter(cell -> !cell.isVoid())
        : Optional.empty();
  }

  /** Whether a row has a value in one of these columns. */
  boolean saysAny(TableRow each, List<Column> columns) {
    return columns.stream().anyMatch(column -> cell(each, column).isPresent());
  }

  /** Returns the cells that have a value, in these rows and columns. */
  Stream<Cell> cells(List<TableRow> rows, List<Column> columns) {
    List<TableColumn> present = columns.stream().filter(this::has).map(this::field).toList();
    return rows.stream()
        .flatMap(each -> present.stream().map(field -> field.in(each)))
        .filter(cell -> !cell.isVoid());
  }
}
