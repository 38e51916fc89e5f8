package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;

/** Sorts out the rows below a header that hold no data, and those that are broken. */
final class BodyRows {
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)((grand |sub-?)?totals?|sum|summe|gesamt)\\b.{0,40}|.{1,40} total:?");
  private static final Pattern ONLY_TOTAL =
      Pattern.compile("(?iu)((grand |sub-?)?totals?|sum|summe|gesamt):?");

  private final TableHeader header;
  private final char separator;
  private final ImportFindings notes;
  private final boolean someRowsFitHeader;

  private BodyRows(TableHeader header, ImportFindings notes) {
    this.header = header;
    this.notes = notes;
    separator = header.sheet().table().separator();
    someRowsFitHeader = header.body().stream().anyMatch(row -> row.width() <= header.row().width());
  }

  /** Returns the rows of data. Every other row is named in a note. */
  static List<TableRow> of(TableHeader header, boolean hasRowPerStep, ImportFindings notes) {
    BodyRows sorter = new BodyRows(header, notes);
    List<String> titles = header.row().filledCells();
    List<TableRow> rows = new ArrayList<>();
    boolean isReport = header.isOwnReport();
    for (TableRow row : header.body()) {
      if (row != header.row() && row.filledCells().equals(titles)) {
        sorter.skip(row, "repeats the header");
      } else if (hasRowPerStep
          ? sorter.isTotalOfSteps(row)
          : ONLY_TOTAL.matcher(row.filledCells().get(0)).matches()) {
        sorter.skip(row, "holds totals");
      } else if (isReport && header.entry(row).cell(Column.MACHINE).isEmpty()) {
        sorter.skip(row, "is a step that was dropped");
      } else if (!hasRowPerStep
          && titles.size() > 1
          && row.filledCells().size() == 1
          && row.filledCells().get(0).split(" ").length > 2) {
        notes.warning(
            ImportCode.SKIPPED_ROW,
            row.place(0),
            "skipped row "
                + row.number()
                + ", which looks like a remark: "
                + Cell.quoted(row.filledCells().get(0)));
      } else {
        notes.attempt(
            () -> {
              sorter.requireSound(row);
              rows.add(row);
            });
      }
    }
    return rows;
  }

  private void skip(TableRow row, String reason) {
    notes.info(
        ImportCode.SKIPPED_ROW, row.place(0), "skipped row " + row.number() + ", which " + reason);
  }

  private boolean isTotalOfSteps(TableRow row) {
    Optional<Cell> job = header.entry(row).cell(Column.JOB);
    String machine = header.field(Column.MACHINE).in(row).text();
    if (!machine.isEmpty()) {
      return job.isEmpty() && machine.matches("(?i)(grand )?total:?");
    }
    // A step that lacks its machine may well be called "Total inspection".
    boolean isStep = job.filter(name -> !TOTAL.matcher(name.text()).matches()).isPresent();
    return !isStep && row.filledCells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
  }

  /** Catches cells that have slipped to the right, and rows that a stray quote has swallowed. */
  private void requireSound(TableRow row) {
    if (separator == Table.WORKBOOK) {
      return;
    }
    int width = header.row().width();
    boolean spills =
        IntStream.range(width, row.width()).anyMatch(index -> !row.cell(index).isEmpty());
    if (spills
        || someRowsFitHeader && row.width() > width && separator == ',' && splitsNumber(row)) {
      throw new ImportException(
          ImportCode.BAD_ROW,
          row.place(width),
          "row "
              + row.number()
              + " has "
              + row.width()
              + " cells, but the header has "
              + width
              + "; a cell that holds the separator, such as a decimal comma, needs quotes around it");
    }
    for (int index = 0; index < row.width(); index++) {
      String cell = row.cell(index);
      if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(this::looksLikeRow)) {
        notes.warning(
            ImportCode.BAD_ROW,
            row.place(index),
            "row "
                + row.number()
                + ", column "
                + TableRow.letters(index)
                + ": the quoted cell has lines that look like rows, which are not imported; is there a stray quote?");
      }
    }
  }

  private static boolean splitsNumber(TableRow row) {
    return IntStream.range(1, row.width())
        .anyMatch(index -> row.cell(index - 1).matches("\\d+") && row.cell(index).matches("\\d+"));
  }

  private boolean looksLikeRow(String line) {
    // Cleaning has turned a cell's tabs into spaces.
    char mark = separator == '\t' ? ' ' : separator;
    return line.chars().filter(c -> c == mark).count() >= 2
        && line.chars().anyMatch(Character::isDigit);
  }
}
