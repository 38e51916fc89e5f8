package org.shopwright.importers.orders;

import java.text.Normalizer;
import java.util.Locale;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.table.TableRow;
import org.shopwright.language.text.Names;

/** One cell, with its row and column for messages. */
record Cell(TableRow row, TableColumn field) {
  private static final int MOST_SHOWN = 60;

  static String quoted(String text) {
    return '"' + Names.shortened(text.replace('\n', ' '), MOST_SHOWN) + '"';
  }

  String text() {
    return row.cell(field.index());
  }

  boolean isEmpty() {
    return text().isEmpty();
  }

  /** Whether it is empty, or holds the dash that people write for "none". */
  boolean isVoid() {
    return isEmpty() || "-".equals(text()) || "–".equals(text()) || "—".equals(text());
  }

  /** The text as a name, on one line. */
  String name() {
    requireNoError();
    return text().replace('\n', ' ');
  }

  void requireNoError() {
    if (text().startsWith("#") && text().matches("#([A-Z/0]+[!?]|N/A|NV)")) {
      throw bad("is a spreadsheet's error, not a name");
    }
  }

  /** The text as a value: lower case, with ordinary digits. A text too long for one is "?". */
  String value() {
    String text = text().length() > MOST_SHOWN ? "?" : text().replace('\n', ' ');
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  CellPosition place() {
    return row.place(field.index());
  }

  /** Puts the row and the column in front of a message. */
  String about(String message) {
    return "row " + row.number() + ", column " + field.label() + ": " + message;
  }

  /** Puts the row, the column and the cell's text in front of what is said of it. */
  String says(String predicate) {
    return about(quoted(text()) + " " + predicate);
  }

  ImportException bad(String predicate) {
    if ("#UNCALCULATED!".equals(text())) {
      return new ImportException(
          ImportCode.BAD_CELL,
          place(),
          about(
              "the formula has no stored result; open the workbook in a spreadsheet program and save it"));
    }
    return new ImportException(ImportCode.BAD_CELL, place(), says(predicate));
  }

  /** An ambiguity that one option resolves for all cells, so only the first is reported. */
  ImportException ambiguous(String predicate, String option) {
    return new ImportException(
        ImportCode.AMBIGUOUS, place(), says(predicate + "; give " + option), option);
  }
}
