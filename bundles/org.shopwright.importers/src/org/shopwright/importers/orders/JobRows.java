package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;

/** Sorts a table's rows into jobs. A row either joins a job, or is named in a note. */
final class JobRows {
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)((grand |sub-?)?totals?|sum|summe|gesamt)\\b.{0,40}|.{1,40} total:?");
  private static final List<Column> OF_A_JOB_OR_STEP =
      Stream.of(Column.values()).filter(column -> !Synonyms.RESOURCES.contains(column)).toList();
  private static final List<Column> OF_A_STEP =
      List.of(
          Column.MACHINE,
          Column.DURATION,
          Column.PER_PIECE,
          Column.SETUP,
          Column.SEQUENCE,
          Column.STEP,
          Column.FAMILY);

  /**
   * One job's rows.
   *
   * @param rows all of them, a heading with the job's name and dates included
   * @param steps those that are operations
   */
  record Group(String name, List<TableRow> rows, List<TableRow> steps) {}

  private final TableHeader header;
  private final char separator;
  private final ImportFindings notes;
  private final boolean someRowsFitHeader;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private @Nullable Group current;
  private @Nullable Cell firstUnnamed;
  private boolean repeatsNames;

  private JobRows(TableHeader header, char separator, ImportFindings notes) {
    this.header = header;
    this.separator = separator;
    this.notes = notes;
    someRowsFitHeader = header.body().stream().anyMatch(row -> row.width() <= header.row().width());
  }

  /** Returns the jobs that have operations. */
  static List<Group> group(TableHeader header, char separator, ImportFindings notes) {
    JobRows sorter = new JobRows(header, separator, notes);
    for (TableRow row : header.body()) {
      try {
        sorter.add(row);
      } catch (ImportException refusal) {
        notes.error(refusal);
      }
    }
    return sorter.finish();
  }

  private void add(TableRow row) {
    if (row != header.row() && row.filledCells().equals(header.row().filledCells())) {
      notes.info(
          ImportCode.SKIPPED_ROW,
          row.place(0),
          "skipped row " + row.number() + ", which repeats the header");
      return;
    }
    if (isTotal(row)) {
      notes.info(
          ImportCode.SKIPPED_ROW,
          row.place(0),
          "skipped row " + row.number() + ", which holds totals");
      return;
    }
    requireSound(row);
    if (!header.saysAny(row, OF_A_JOB_OR_STEP)) {
      skip(row);
      return;
    }
    Group group = groupOf(row);
    group.rows.add(row);
    if (header.saysAny(row, OF_A_STEP)) {
      group.steps.add(row);
    }
  }

  private boolean isTotal(TableRow row) {
    String machine = header.field(Column.MACHINE).in(row).text();
    if (!machine.isEmpty()) {
      return header.cell(row, Column.JOB).isEmpty() && machine.matches("(?i)(grand )?total:?");
    }
    // A step that lacks its machine may well be called "Total inspection".
    boolean isStep =
        header
            .cell(row, Column.JOB)
            .filter(job -> !TOTAL.matcher(job.text()).matches())
            .isPresent();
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

  private Group groupOf(TableRow row) {
    Cell job = header.field(Column.JOB).in(row);
    Group group = current;
    if (job.isVoid() || "\"".equals(job.text()) || "〃".equals(job.text())) {
      if (group == null) {
        throw new ImportException(
            ImportCode.BAD_CELL,
            job.place(),
            job.about("there is no job, here or in a row above"),
            "no job");
      }
      firstUnnamed = firstUnnamed == null ? job : firstUnnamed;
      return group;
    }
    Group named =
        groups.computeIfAbsent(
            job.name(), name -> new Group(name, new ArrayList<>(), new ArrayList<>()));
    repeatsNames |= !named.steps.isEmpty();
    current = named;
    return named;
  }

  private List<Group> finish() {
    Cell unnamed = firstUnnamed;
    if (unnamed != null && repeatsNames) {
      notes.warning(
          ImportCode.ASSUMED,
          unnamed.place(),
          unnamed.about(
              "the job is empty, though other rows repeat theirs; such a row is taken to belong to the job above"));
    }
    List<Group> jobs = new ArrayList<>();
    for (Group group : groups.values()) {
      TableRow first = group.rows.get(0);
      if (!group.steps.isEmpty()) {
        jobs.add(group);
      } else if (group.rows.size() == 1 && first.filledCells().size() == 1) {
        skip(first);
      } else {
        Cell job = header.field(Column.JOB).in(first);
        notes.error(
            new ImportException(
                ImportCode.BAD_ROW,
                job.place(),
                job.says("has no row with a machine and a duration")));
      }
    }
    if (jobs.isEmpty() && !notes.hasErrors()) {
      throw new ImportException(
          ImportCode.BAD_ROW,
          header.row().place(0),
          "there are no operations below the header in row " + header.row().number());
    }
    return jobs;
  }

  private void skip(TableRow row) {
    notes.warning(
        ImportCode.SKIPPED_ROW,
        row.place(0),
        "skipped row "
            + row.number()
            + ", which has no machine and no duration: "
            + Cell.quoted(String.join(" ", row.filledCells())));
  }
}
