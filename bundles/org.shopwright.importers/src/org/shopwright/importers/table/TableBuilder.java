package org.shopwright.importers.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.SheetId;

/** Gathers a table's cells within the limits. Cells repeat much, so equal ones share their text. */
public final class TableBuilder {
  /** Stands in a cell whose formula has no stored result. */
  public static final String UNCALCULATED = "#UNCALCULATED!";

  private static final int MOST_SHARED = 100_000;

  private final NavigableMap<Integer, RowCells> rows = new TreeMap<>();
  private final Map<String, String> shared = new HashMap<>();
  private final BitSet hiddenRows = new BitSet();
  private final long cellsBefore;
  private long cellCount;
  private Optional<String> pastLimit = Optional.empty();

  private static final class RowCells {
    private String[] cells = new String[0];
    private int width;
    private @Nullable BitSet numeric;
  }

  /** For a table after others, which have so many cells. */
  public TableBuilder(long cellsBefore) {
    this.cellsBefore = cellsBefore;
  }

  /** Adds a text file's row, unless it is empty. */
  void add(int number, List<String> texts) {
    RowCells row = new RowCells();
    row.cells = texts.stream().map(this::share).toArray(String[]::new);
    row.width = row.cells.length;
    if (!Stream.of(row.cells).allMatch(String::isEmpty)) {
      rows.put(number, row);
      cellCount += row.width;
      checkLimits();
    }
  }

  /** Sets a cell. Rows count from 1, and columns from 0. */
  public void set(int number, int column, String text, boolean isNumeric) {
    String clean = isFull() ? "" : share(text);
    if (!clean.isEmpty()) {
      put(number, column, clean, isNumeric);
    }
  }

  private void put(int number, int column, String text, boolean isNumeric) {
    if (column >= ImportLimits.COLUMNS) {
      stop(ImportLimits.COLUMNS, "columns");
      return;
    }
    RowCells row = rows.computeIfAbsent(number, unused -> new RowCells());
    if (column >= row.cells.length) {
      row.cells = Arrays.copyOf(row.cells, Math.max(column + 1, 2 * row.cells.length));
    }
    cellCount += Math.max(0, column + 1 - row.width);
    row.width = Math.max(row.width, column + 1);
    row.cells[column] = text;
    if (isNumeric || row.numeric != null) {
      BitSet known = row.numeric;
      BitSet numeric = known == null ? new BitSet() : known;
      numeric.set(column, isNumeric);
      row.numeric = numeric;
    }
    checkLimits();
  }

  private void checkLimits() {
    if (cellsBefore + cellCount > ImportLimits.CELLS) {
      stop(ImportLimits.CELLS, "cells");
    } else if (rows.size() - Table.HEAD_ROWS > ImportLimits.OPERATIONS) {
      stop(ImportLimits.OPERATIONS, "operations");
    }
  }

  /** The first rows stay, to tell whether the table is needed at all. */
  private void stop(long limit, String what) {
    pastLimit = Optional.of(ImportLimits.pastLimit(limit, what));
    while (rows.size() > Table.HEAD_ROWS) {
      rows.pollLastEntry();
    }
    cellCount = rows.values().stream().mapToLong(row -> row.width).sum();
  }

  /**
   * Lets a cell that is merged over several rows count in each of them. Call it after the cells.
   */
  public void merge(int firstRow, int lastRow, int column) {
    RowCells top = rows.get(firstRow);
    if (top == null || column >= top.width || top.cells[column] == null || lastRow <= firstRow) {
      return;
    }
    BitSet numeric = top.numeric;
    for (int number : List.copyOf(rows.subMap(firstRow, false, lastRow, true).keySet())) {
      // Counted even if the cell is there, or overlapping ranges could take for ever.
      cellCount++;
      set(number, column, top.cells[column], numeric != null && numeric.get(column));
    }
  }

  public void hideRow(int number) {
    if (number > 0 && number <= 2 * ImportLimits.OPERATIONS) {
      hiddenRows.set(number);
    }
  }

  private String share(String text) {
    if (shared.size() == MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(text, TableRow::clean);
  }

  /** Whether a limit is passed, so that further cells are of no use. */
  public boolean isFull() {
    return pastLimit.isPresent();
  }

  /** How many rows have text. */
  public int size() {
    return rows.size();
  }

  /** The cells of this table and of those before it. */
  public long cells() {
    return cellsBefore + cellCount;
  }

  public Table build(SheetId id, char separator, boolean isHidden) {
    List<TableRow> built = new ArrayList<>(rows.size());
    int firstHidden = hiddenRows.stream().filter(rows::containsKey).findFirst().orElse(0);
    while (!rows.isEmpty()) {
      Map.Entry<Integer, RowCells> next = rows.pollFirstEntry();
      RowCells row = next.getValue();
      String[] cells = new String[row.width];
      Arrays.setAll(cells, index -> Objects.requireNonNullElse(row.cells[index], ""));
      built.add(new TableRow(id, next.getKey(), cells, row.numeric));
    }
    return new Table(id, built, separator, isHidden, firstHidden, pastLimit);
  }
}
