package org.shopwright.importers.cells;

import java.text.Normalizer;
import java.util.Locale;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.table.TableBuilder;
import org.shopwright.importers.table.TableRow;
import org.shopwright.language.text.Names;

/** One cell, with its row and column for messages. */
public record Cell(TableRow row, TableColumn field, String text) {
  private static final int MOST_SHOWN = 60;

  /** A piece of a cell that holds several things. */
  public Cell piece(String part) {
    return new Cell(row, field, part.strip());
  }

  /** Whether a workbook stores it as a number, so that its point is a decimal point. */
  public boolean isStoredNumber() {
    return row.isNumeric(field.index());
  }

  public static String quoted(String text) {
    return '"' + Names.shortened(text.replace('\n', ' '), MOST_SHOWN) + '"';
  }

  public boolean isEmpty() {
    return text().isEmpty();
  }

  /** Whether it is empty, or holds the dash that people write for "none". */
  public boolean isVoid() {
    return isEmpty() || "-".equals(text()) || "–".equals(text()) || "—".equals(text());
  }

  /** Whether it holds what databases and people write where a value is not known yet. */
  public boolean isPlaceholder() {
    return text.length() < 5 && text.matches("(?i)null|none|n/?a|nan|nat|tbd|\\?+");
  }

  /** The text as a name, on one line. */
  public String name() {
    requireNoError();
    return text().replace('\n', ' ');
  }

  public void requireNoError() {
    if (text().startsWith("#") && text().matches("#([A-Z/0]+[!?]|N/A|NV)")) {
      throw bad("is a spreadsheet's error, not a name");
    }
  }

  /** The text as a value: lower case, with ordinary digits. A text too long for one is "?". */
  public String value() {
    String text = text().length() > MOST_SHOWN ? "?" : text().replace('\n', ' ');
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  public CellPosition place() {
    return row.place(field.index());
  }

  /** Puts the row and the column in front of a message. */
  public String about(String message) {
    return "row " + row.number() + ", column " + field.label() + ": " + message;
  }

  /** Puts the row, the column and the cell's text in front of what is said of it. */
  public String says(String predicate) {
    return about(quoted(text()) + " " + predicate);
  }

  public ImportException bad(String predicate) {
    if (TableBuilder.UNCALCULATED.equals(text())) {
      return new ImportException(
          ImportCode.BAD_CELL,
          place(),
          about(
              "the formula has no stored result; open the workbook in a spreadsheet program and save it"));
    }
    return new ImportException(ImportCode.BAD_CELL, place(), says(predicate));
  }

  /** An ambiguity that one option resolves for all cells, so only the first is reported. */
  public ImportException ambiguous(String predicate, String option) {
    return new ImportException(
        ImportCode.AMBIGUOUS, place(), says(predicate + "; give " + option), option);
  }
}
