package org.shopwright.importers.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportLimits;

/** Gathers rows within the limits. Cells repeat much, so equal ones share their text. */
final class TableBuilder {
  private static final int MOST_SHARED = 100_000;

  private final List<TableRow> rows = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private long cellCount;

  /** Adds a row unless it is empty, and says whether it did. */
  boolean add(int number, List<String> texts, BitSet numeric) {
    String[] cells = new String[texts.size()];
    boolean filled = false;
    for (int index = 0; index < cells.length; index++) {
      cells[index] = share(texts.get(index));
      filled |= !cells[index].isEmpty();
    }
    if (filled) {
      CellPosition place = new CellPosition(number, 1);
      cellCount += cells.length;
      ImportLimits.require(cellCount, ImportLimits.CELLS, "cells", place);
      ImportLimits.require(
          rows.size() - Table.HEAD_ROWS, ImportLimits.OPERATIONS, "operations", place);
      rows.add(new TableRow(number, cells, numeric.isEmpty() ? null : numeric));
    }
    return filled;
  }

  private String share(String text) {
    if (shared.size() == MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(text, TableRow::clean);
  }

  int size() {
    return rows.size();
  }

  Table build(char separator) {
    return new Table(rows, separator);
  }
}
