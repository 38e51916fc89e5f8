package org.shopwright.importers.orders;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Pick;
import org.shopwright.importers.orders.JobRows.Group;
import org.shopwright.report.TimeFormat;

/** Reads what a job's rows say of the job as a whole: release, due date and weight. */
final class ClauseReader {
  private final TableHeader header;
  private final ImportOptions options;
  private final NumberCells numbers;
  private final MomentCells moments;
  private final ImportFindings notes;
  private @Nullable Cell firstDate;
  private @Nullable JobValue firstRelease;
  private boolean releasesFixStart = true;

  ClauseReader(
      TableHeader header,
      ImportOptions options,
      NumberCells numbers,
      MomentCells moments,
      ImportFindings notes) {
    this.header = header;
    this.options = options;
    this.numbers = numbers;
    this.moments = moments;
    this.notes = notes;
  }

  List<DraftClause> read(Group job) {
    List<DraftClause> clauses = new ArrayList<>();
    for (Column column : List.of(Column.RELEASE, Column.DUE, Column.WEIGHT)) {
      JobValue value = agreed(job, column);
      if (column == Column.RELEASE) {
        JobValue first = firstRelease;
        releasesFixStart = releasesFixStart && value != null;
        firstRelease =
            value != null && (first == null || value.size() < first.size()) ? value : first;
      }
      if (value != null) {
        clauses.add(new DraftClause(column.id() + " " + value.text(), value.cell().place()));
      }
    }
    return clauses;
  }

  private @Nullable JobValue agreed(Group job, Column column) {
    Pick pick = options.picks().get(column);
    JobValue kept = null;
    for (Cell cell : header.cells(job.rows(), List.of(column)).toList()) {
      if (kept != null && kept.cell().text().equals(cell.text())) {
        continue;
      }
      JobValue value = value(cell, column);
      if (kept != null && kept.size() != value.size() && pick == null) {
        throw conflict(job, column, kept, value);
      }
      if (kept == null
          || (pick == Pick.LOWEST ? value.size() < kept.size() : value.size() > kept.size())) {
        kept = value;
      }
    }
    return kept;
  }

  private JobValue value(Cell cell, Column column) {
    if (column == Column.WEIGHT) {
      long weight = numbers.whole(cell, 0, Problem.MAX_WEIGHT);
      return new JobValue(Long.toString(weight), weight, false, cell);
    }
    JobValue value = moments.read(cell, column == Column.DUE);
    releasesFixStart = releasesFixStart && value.isDate();
    Cell first = firstDate;
    if (value.isDate() && (first == null || cell.row().number() < first.row().number())) {
      firstDate = cell;
    }
    return value;
  }

  private static ImportException conflict(Group job, Column column, JobValue kept, JobValue value) {
    String what = column == Column.WEIGHT ? "weights" : column.id() + " dates";
    String pick = "--pick " + column.id() + "=";
    String advice =
        column == Column.WEIGHT
            ? pick + "lowest or " + pick + "highest"
            : pick + "earliest or " + pick + "latest";
    Cell cell = value.cell();
    return new ImportException(
        ImportCode.CONFLICTING_ROWS,
        cell.place(),
        cell.about(
            "job "
                + Cell.quoted(job.name())
                + " has two "
                + what
                + ", "
                + Cell.quoted(cell.text())
                + " here and "
                + Cell.quoted(kept.cell().text())
                + " in row "
                + kept.cell().row().number()
                + "; give "
                + advice));
  }

  /**
   * Once all jobs are read: the shop's times, with a start if it has dates. Today is never assumed.
   */
  TimeFormat times(TimeFormat undated) {
    LocalDateTime start = options.start();
    Cell date = firstDate;
    JobValue release = firstRelease;
    if (start != null || date == null) {
      return start != null ? TimeFormat.dated(start) : undated;
    }
    if (!releasesFixStart || release == null) {
      throw date.ambiguous("is a date, so the shop needs a date to start on", "--start DATE");
    }
    notes.info(
        ImportCode.ASSUMED,
        release.cell().place(),
        "the shop starts with its first release, " + release.text() + "; --start changes that");
    return TimeFormat.dated(LocalDateTime.ofEpochSecond(release.size(), 0, ZoneOffset.UTC));
  }
}
