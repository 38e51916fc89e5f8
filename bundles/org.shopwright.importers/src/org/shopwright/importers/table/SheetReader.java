package org.shopwright.importers.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;

/** Reads one sheet. A cell that is merged over several rows counts in each of them. */
final class SheetReader {
  private final CellTexts texts;
  private final PriorityQueue<CellRangeAddress> mergesAhead =
      new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
  private final Map<Integer, Merged> mergesByColumn = new HashMap<>();

  private record Merged(int lastRow, String text, boolean numeric) {}

  SheetReader(CellTexts texts, List<CellRangeAddress> merges) {
    this.texts = texts;
    merges.stream()
        .filter(range -> range.getLastRow() > range.getFirstRow())
        .forEach(mergesAhead::add);
  }

  Table read(Sheet sheet, int mostRows, ImportFindings notes) throws IOException {
    TableBuilder table = new TableBuilder();
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      int number = 0;
      while (table.size() < mostRows && rows.hasNext()) {
        org.dhatim.fastexcel.reader.Row row = rows.next();
        number = Math.max(row.getRowNum(), number + 1);
        if (add(row, number, table) && row.isHidden() && notes.isFirst("hidden rows")) {
          notes.warning(
              ImportCode.ASSUMED,
              new CellPosition(number, 1),
              "hidden or filtered rows are imported like the others; the first is row " + number);
        }
      }
    }
    return table.build(Table.WORKBOOK);
  }

  private boolean add(Iterable<Cell> row, int number, TableBuilder table) {
    List<String> cells = new ArrayList<>();
    BitSet numeric = new BitSet();
    for (Cell cell : row) {
      String text = cell == null ? "" : texts.text(cell);
      if (cell != null && !text.isEmpty()) {
        set(cells, cell.getColumnIndex(), text);
        numeric.set(cell.getColumnIndex(), cell.getValue() instanceof BigDecimal);
      }
    }
    if (!cells.isEmpty()) {
      applyMerges(number - 1, cells, numeric);
    }
    return table.add(number, cells, numeric);
  }

  private void applyMerges(int rowIndex, List<String> cells, BitSet numeric) {
    mergesByColumn.values().removeIf(merged -> merged.lastRow < rowIndex);
    mergesByColumn.forEach(
        (column, merged) -> {
          set(cells, column, merged.text);
          numeric.set(column, merged.numeric);
        });
    while (!mergesAhead.isEmpty() && mergesAhead.element().getFirstRow() <= rowIndex) {
      CellRangeAddress range = mergesAhead.remove();
      int column = range.getFirstColumn();
      if (range.getFirstRow() == rowIndex && column >= 0 && column < cells.size()) {
        mergesByColumn.put(
            column, new Merged(range.getLastRow(), cells.get(column), numeric.get(column)));
      }
    }
  }

  private static void set(List<String> cells, int index, String text) {
    while (cells.size() <= index) {
      cells.add("");
    }
    cells.set(index, text);
  }
}
