package org.shopwright.importers.orders;

import java.util.List;
import java.util.Optional;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.WorkStatus;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;

/**
 * What one entry says has happened.
 *
 * @param cell the first cell that says so
 * @param made how many pieces, or 0
 */
record StepFact(
    TableEntry entry,
    Cell cell,
    WorkStatus status,
    Optional<Cell> start,
    Optional<Cell> end,
    long made) {

  /** Without a known status, the actual times and the pieces tell. */
  static Optional<StepFact> of(
      TableEntry entry, long quantity, CellValues values, ImportFindings notes) {
    Optional<Cell> word = known(entry, Column.STATUS);
    Optional<WorkStatus> said = word.flatMap(WorkStatus::of);
    if (word.isPresent() && said.isEmpty()) {
      Cell cell = word.get();
      notes.assume(
          "status " + cell.value(),
          cell.place(),
          () ->
              cell.says(
                  "is no known status, so it is ignored; write open, started, stopped, done or cancelled"));
    }
    Optional<Cell> start = known(entry, Column.STARTED);
    Optional<Cell> end = known(entry, Column.FINISHED);
    long made =
        known(entry, Column.MADE).map(it -> values.whole(it, 0, StepTimes.MOST_PIECES)).orElse(0L);
    boolean isShort = made > 0 && made < quantity;
    WorkStatus shown = WorkStatus.WAITING;
    if (end.isPresent() && !isShort || made >= quantity && quantity > 0) {
      shown = WorkStatus.DONE;
    } else if (start.isPresent() && end.isEmpty()) {
      shown = WorkStatus.STARTED;
    } else if (made > 0) {
      shown = WorkStatus.STOPPED;
    }
    WorkStatus status = said.filter(it -> it != WorkStatus.WAITING).orElse(shown);
    return TableEntry.cells(List.of(entry), Synonyms.PROGRESS)
        .findFirst()
        .map(cell -> new StepFact(entry, cell, status, start, end, made));
  }

  private static Optional<Cell> known(TableEntry entry, Column column) {
    return entry.cell(column).filter(cell -> !cell.isPlaceholder());
  }

  boolean hasBegun() {
    return status != WorkStatus.WAITING && status != WorkStatus.CANCELLED;
  }

  /** Whether it is more than a word. */
  boolean hasDetails() {
    return start.isPresent() || end.isPresent() || made > 0;
  }
}
