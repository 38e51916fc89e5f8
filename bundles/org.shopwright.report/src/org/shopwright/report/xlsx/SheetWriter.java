package org.shopwright.report.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Writes the content of one sheet: a row of headings that stays in view, and a row for each item.
 *
 * @param columns at most 26
 * @param strings gives the index of a text among the workbook's
 */
record SheetWriter<T>(Writer xml, List<SheetColumn<T>> columns, ToIntFunction<String> strings) {
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_PAGE_BREAKS = 1023;
  private static final int WIDEST_COLUMN = 80;

  /** Room for the filter's button. */
  private static final int BUTTON = 4;

  /** Returns the range of its cells. */
  String write(List<List<T>> parts) throws IOException {
    writeLayout();
    xml.write("<sheetData>");
    writeRow(
        1, columns.stream().map(it -> new SheetValue(ValueStyle.HEADING, it.heading())).toList());
    long total = 1 + parts.stream().mapToLong(List::size).sum();
    int room = total > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS;
    int row = 1;
    List<Integer> breaks = new ArrayList<>();
    for (List<T> part : parts) {
      if (row > 1 && row < room && !part.isEmpty() && breaks.size() < MOST_PAGE_BREAKS) {
        breaks.add(row);
      }
      for (T item : part.subList(0, Math.min(part.size(), room - row))) {
        writeRow(++row, columns.stream().map(it -> it.value().apply(item)).toList());
      }
    }
    if (total > row) {
      writeRow(
          row + 1, List.of(SheetValue.text(total - row + " more rows do not fit into a sheet")));
    }
    String range = "$A$1:$" + letter(columns.size() - 1) + "$" + row;
    xml.write("</sheetData><autoFilter ref='" + range.replace("$", "") + "'/>");
    xml.write(
        "<pageMargins left='0.4' right='0.4' top='0.5' bottom='0.5' header='0.2' footer='0.2'/>");
    xml.write("<pageSetup orientation='landscape' fitToHeight='0'/>");
    if (!breaks.isEmpty()) {
      xml.write(
          "<rowBreaks count='" + breaks.size() + "' manualBreakCount='" + breaks.size() + "'>");
      for (int above : breaks) {
        xml.write("<brk id='" + above + "' max='16383' man='1'/>");
      }
      xml.write("</rowBreaks>");
    }
    // A spreadsheet would flag each name such as 007, and offer to make a number of it.
    xml.write(
        "<ignoredErrors><ignoredError sqref='"
            + range.replace("$", "")
            + "' numberStoredAsText='1'/></ignoredErrors>");
    return range;
  }

  private void writeLayout() throws IOException {
    xml.write(
        "<sheetPr><pageSetUpPr fitToPage='1'/></sheetPr><sheetViews><sheetView workbookViewId='0'>");
    xml.write(
        "<pane xSplit='1' ySplit='1' topLeftCell='B2' activePane='bottomRight' state='frozen'/>");
    xml.write("</sheetView></sheetViews><cols>");
    for (int i = 1; i <= columns.size(); i++) {
      SheetColumn<T> column = columns.get(i - 1);
      int width =
          Math.max(column.heading().length() + BUTTON, Math.min(WIDEST_COLUMN, column.width() + 2));
      xml.write("<col min='" + i + "' max='" + i + "' width='" + width + "' customWidth='1'/>");
    }
    xml.write("</cols>");
  }

  private void writeRow(int row, List<SheetValue> cells) throws IOException {
    xml.write("<row r='" + row + "'>");
    for (int i = 0; i < cells.size(); i++) {
      SheetValue cell = cells.get(i);
      if (!cell.content().isEmpty()) {
        xml.write("<c r='" + letter(i) + row + "' s='" + cell.style().ordinal());
        xml.write(
            cell.style().isText()
                ? "' t='s'><v>" + strings.applyAsInt(cell.content())
                : "'><v>" + cell.content());
        xml.write("</v></c>");
      }
    }
    xml.write("</row>");
  }

  private static char letter(int column) {
    return (char) ('A' + column);
  }
}
