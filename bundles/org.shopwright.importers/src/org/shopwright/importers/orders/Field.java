package org.shopwright.importers.orders;

import org.shopwright.importers.table.Row;

/**
 * One of a table's columns.
 *
 * @param text its header as written, or empty
 */
record Field(int index, String text, Title title) {

  /** Its name in a message. */
  String label() {
    return text.isEmpty() ? Row.letters(index) : Cell.quoted(text);
  }

  Cell in(Row row) {
    return new Cell(row, this);
  }
}
