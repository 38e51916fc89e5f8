package org.shopwright.importers.orders;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.JobValue;
import org.shopwright.importers.cells.Priorities;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.Pick;
import org.shopwright.report.TimeFormat;

/** Reads what a job's rows say of the job as a whole: release, due date and weight. */
final class ClauseReader {
  private final CellValues values;
  private final Priorities priorities;
  private final ImportFindings notes;
  private @Nullable Cell firstDate;
  private @Nullable JobValue firstRelease;
  private boolean releasesFixStart = true;

  ClauseReader(List<ListedJob> jobs, CellValues values, ImportFindings notes) {
    this.values = values;
    this.notes = notes;
    priorities =
        new Priorities(
            jobs.stream().flatMap(job -> job.cells(Column.WEIGHT).stream()).toList(),
            values,
            notes);
  }

  List<DraftClause> read(ListedJob job) {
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
      } else if (column == Column.WEIGHT && priorities.standard() > 1) {
        clauses.add(new DraftClause("weight " + priorities.standard(), job.cell().place()));
      }
    }
    return clauses;
  }

  private @Nullable JobValue agreed(ListedJob job, Column column) {

    JobValue kept = null;
    for (Cell cell : job.cells(column)) {
      Pick pick = values.options(cell).picks().get(column);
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
      long weight = priorities.weight(cell);
      return new JobValue(Long.toString(weight), weight, false, cell);
    }
    JobValue value = values.moment(cell, column == Column.DUE);
    releasesFixStart = releasesFixStart && value.isDate();
    Cell first = firstDate;
    if (value.isDate() && (first == null || cell.row().number() < first.row().number())) {
      firstDate = cell;
    }
    return value;
  }

  private static ImportException conflict(
      ListedJob job, Column column, JobValue kept, JobValue value) {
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
  TimeFormat times(Optional<LocalDateTime> start, Optional<Cell> ofPlant) {
    Cell date = firstDate != null ? firstDate : ofPlant.orElse(null);
    JobValue release = firstRelease;
    if (start.isPresent() || date == null) {
      return start.map(TimeFormat::dated).orElse(values.undated());
    }
    if (!releasesFixStart || release == null) {
      throw date.ambiguous(
          (firstDate != null ? "is a date" : "is part of a calendar")
              + ", so the shop needs a date to start on",
          "--start DATE");
    }
    notes.info(
        ImportCode.ASSUMED,
        release.cell().place(),
        "the shop starts with its first release, " + release.text() + "; --start changes that");
    return TimeFormat.dated(LocalDateTime.ofEpochSecond(release.size(), 0, ZoneOffset.UTC));
  }
}
