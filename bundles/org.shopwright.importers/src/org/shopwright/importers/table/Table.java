package org.shopwright.importers.table;

import java.util.List;
import java.util.Optional;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.SheetId;

/**
 * The rows of a file or sheet that are not empty.
 *
 * @param separator what parts the cells of a text file, or {@link #WORKBOOK}
 * @param firstHiddenRow its number, or 0 if no row is hidden
 * @param pastLimit why only its first rows are there; an error once the table is needed
 */
public record Table(
    SheetId id,
    List<TableRow> rows,
    char separator,
    boolean isHidden,
    int firstHiddenRow,
    Optional<String> pastLimit) {

  /** The separator of a table that has none. */
  public static final char WORKBOOK = 0;

  /** The header stands within this many rows. */
  public static final int HEAD_ROWS = 100;

  /** Copies the list. */
  public Table {
    rows = List.copyOf(rows);
  }

  /** A part of the same sheet, of at least one row. */
  public Table with(List<TableRow> someRows) {
    boolean keepsHidden = firstHiddenRow <= someRows.get(someRows.size() - 1).number();
    return new Table(
        id, someRows, separator, isHidden, keepsHidden ? firstHiddenRow : 0, pastLimit);
  }

  /** Refuses a table that is past a limit. */
  public void requireWhole() {
    if (pastLimit.isPresent()) {
      throw new ImportException(ImportCode.LIMIT_EXCEEDED, id.top(), pastLimit.get());
    }
  }
}
