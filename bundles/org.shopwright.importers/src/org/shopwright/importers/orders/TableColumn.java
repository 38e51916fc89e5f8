package org.shopwright.importers.orders;

import org.shopwright.importers.table.TableRow;

/**
 * One of a table's columns.
 *
 * @param text its header as written, or empty
 */
record TableColumn(int index, String text, ColumnTitle title) {

  /** Its name in a message. */
  String label() {
    return text.isEmpty() ? TableRow.letters(index) : Cell.quoted(text);
  }

  Cell in(TableRow row) {
    return new Cell(row, this);
  }
}
