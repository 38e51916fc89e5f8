package org.shopwright.importers.cells;

import org.shopwright.importers.table.TableRow;

/**
 * One of a table's columns.
 *
 * @param text its header as written, or empty
 */
public record TableColumn(int index, String text, ColumnTitle title) {

  /** The column that a row's cell heads. */
  public static TableColumn headedBy(TableRow row, int index) {
    return new TableColumn(
        index, row.cell(index).replace('\n', ' '), ColumnTitle.of(row.cell(index)));
  }

  /** Its name in a message. */
  public String label() {
    return text.isEmpty() ? TableRow.letters(index) : Cell.quoted(text);
  }

  public Cell in(TableRow row) {
    return new Cell(row, this, row.cell(index));
  }
}
