package org.shopwright.importers.orders;

import java.util.List;
import java.util.Locale;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.options.Column;

/** The entries of one step: one for each of its alternatives. */
record StepRows(List<TableEntry> entries) {

  TableEntry first() {
    return entries.get(0);
  }

  /** Whether a text is the step's name or its sequence number. */
  boolean isCalled(String text) {
    return idsOf(first()).contains(id(text));
  }

  /** What other cells may call an entry's step. */
  static List<String> idsOf(TableEntry entry) {
    return TableEntry.cells(List.of(entry), List.of(Column.STEP, Column.SEQUENCE))
        .map(it -> id(it.text()))
        .toList();
  }

  /** "0010", "Op 10" and "10" are one step. */
  static String id(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceFirst("^(?:(?:o|op|operation|step)[ .-]?)?0*(?=\\d+$)", "");
  }
}
