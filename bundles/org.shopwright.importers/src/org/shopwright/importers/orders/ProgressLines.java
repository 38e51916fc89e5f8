package org.shopwright.importers.orders;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DateText;
import org.shopwright.importers.cells.JobValue;
import org.shopwright.importers.cells.WorkStatus;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.plant.PlantTables;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** The lines of a {@code progress} block. */
final class ProgressLines {
  private final CellValues values;
  private final PlantTables plant;
  private final ImportFindings notes;
  private final List<FactLineDraft> lines = new ArrayList<>();
  private @Nullable JobValue latest;

  /** A line without its times, which depend on whether the shop turns out to have dates. */
  private record FactLineDraft(String beginning, boolean isOfStep, StepFact fact, String ending) {}

  ProgressLines(CellValues values, PlantTables plant, ImportFindings notes) {
    this.values = values;
    this.plant = plant;
    this.notes = notes;
  }

  int size() {
    return lines.size();
  }

  void addDone(String job, StepFact fact) {
    lines.add(new FactLineDraft(job + " done", false, fact, ""));
  }

  /** The quantity is 0 if the job has none, and negative if a shop's file has it. */
  void add(String step, StepFact fact, boolean namesMachine, long quantity) {
    String on =
        fact.entry()
            .cell(Column.MACHINE)
            .filter(unused -> namesMachine)
            .map(plant::machines)
            .filter(names -> names.size() == 1 && !plant.isGroup(names.get(0)))
            .map(names -> " on " + Names.quote(names.get(0)))
            .orElse("");
    boolean hasPieces = fact.made() > 0 && fact.status() != WorkStatus.DONE;
    if (hasPieces && quantity == 0) {
      Cell made = fact.entry().at(Column.MADE);
      notes.assume(
          "made without quantity",
          made.place(),
          () ->
              made.says(
                  "is ignored, since the job has no one quantity; give --column quantity=HEADER"));
    }
    lines.add(
        new FactLineDraft(
            step + " " + fact.status().name().toLowerCase(Locale.ROOT) + on,
            true,
            fact,
            hasPieces && quantity != 0 ? " made " + fact.made() : ""));
  }

  /** The lines, once it is known whether the shop has dates. */
  List<DraftClause> written(TimeFormat times) {
    List<DraftClause> written = new ArrayList<>();
    for (FactLineDraft line : lines) {
      notes.attempt(
          () -> {
            StepFact fact = line.fact;
            Optional<JobValue> start = fact.start().flatMap(cell -> moment(cell, times));
            Optional<JobValue> end =
                fact.end()
                    .filter(unused -> fact.status() != WorkStatus.STARTED)
                    .flatMap(cell -> moment(cell, times))
                    // A bare date may be the day on which the step began.
                    .filter(
                        it ->
                            it.text().contains(":")
                                || !it.isDate()
                                || start.isEmpty()
                                || start.get().size() <= it.size());
            String at = !line.isOfStep ? "" : start.map(it -> " at " + it.text()).orElse("");
            written.add(
                new DraftClause(
                    line.beginning
                        + at
                        + end.map(it -> " until " + it.text()).orElse("")
                        + line.ending,
                    fact.cell().place()));
          });
    }
    return written;
  }

  private Optional<JobValue> moment(Cell cell, TimeFormat times) {
    if (!times.isDated() && DateText.of(cell.value()).isPresent()) {
      notes.assume(
          "undated progress",
          cell.place(),
          () ->
              cell.says(
                  "is a date, but the shop has none, so actual times are left out; give --start DATE to keep them"));
      return Optional.empty();
    }
    JobValue value = values.moment(cell, false);
    JobValue known = latest;
    latest = known == null || value.size() > known.size() ? value : known;
    return Optional.of(value);
  }

  /**
   * After {@link #written}: the present that they suggest, with a warning. Today is never assumed.
   */
  String now(TimeFormat times) {
    JobValue last = latest;
    LocalDateTime start = times.start();
    boolean isLater =
        last != null && (start == null || last.size() > start.toEpochSecond(ZoneOffset.UTC));
    String now = last != null && isLater ? last.text() : times.moment(0);
    Cell cell = last != null && isLater ? last.cell() : lines.get(0).fact.cell();
    notes.warning(
        ImportCode.ASSUMED,
        cell.place(),
        "the table says what is done, and the present is taken to be "
            + (isLater ? "its latest time, " : "the shop's start, ")
            + now
            + "; --now gives the true one");
    return now;
  }
}
