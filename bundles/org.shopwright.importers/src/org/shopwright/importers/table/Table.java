package org.shopwright.importers.table;

import java.util.List;

/**
 * The rows of a file or sheet that are not empty.
 *
 * @param separator what parts the cells of a text file, or {@link #WORKBOOK}
 */
public record Table(List<TableRow> rows, char separator) {
  /** The separator of a table that has none. */
  public static final char WORKBOOK = 0;

  /** The header stands within this many rows. */
  public static final int HEAD_ROWS = 100;

  /** Copies the list. */
  public Table {
    rows = List.copyOf(rows);
  }
}
