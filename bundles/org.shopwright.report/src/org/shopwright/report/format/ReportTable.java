package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TextWidth;

/** Rows of text under headings, for the terminal and for the page. */
record ReportTable(List<Heading> columns, List<Line> lines) {
  /** A heading; figures are set flush right. */
  record Heading(String heading, boolean figures) {}

  /**
   * One row.
   *
   * @param index the job, operation or machine that it is about
   * @param alert whether it is late or at fault
   */
  record Line(int index, boolean alert, List<String> cells) {}

  /** This table without the columns in which nothing stands. */
  ReportTable trimmed() {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(i -> lines.stream().anyMatch(line -> !line.cells().get(i).isEmpty()))
            .boxed()
            .toList();
    return new ReportTable(
        kept.stream().map(columns::get).toList(),
        lines.stream()
            .map(l -> new Line(l.index(), l.alert(), kept.stream().map(l.cells()::get).toList()))
            .toList());
  }

  /** The heading and the rows, aligned for a terminal. */
  List<String> aligned() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(columns.stream().map(Heading::heading).toList());
    lines.forEach(line -> rows.add(line.cells().stream().map(Phrasing::printable).toList()));
    int[] widths =
        IntStream.range(0, columns.size())
            .map(i -> rows.stream().mapToInt(row -> TextWidth.of(row.get(i))).max().orElse(0))
            .toArray();
    return rows.stream().map(row -> aligned(row, widths)).toList();
  }

  private String aligned(List<String> cells, int[] widths) {
    List<String> padded = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      padded.add(
          columns.get(i).figures()
              ? TextWidth.padLeft(cells.get(i), widths[i])
              : TextWidth.padRight(cells.get(i), widths[i]));
    }
    return String.join("  ", padded).stripTrailing();
  }
}
