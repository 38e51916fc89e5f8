package org.shopwright.importers.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftOption;
import org.shopwright.importers.draft.ShopDraft.DraftPace;
import org.shopwright.importers.draft.ShopDraft.DraftStep;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.orders.StepTimes.Time;
import org.shopwright.importers.plant.PlantTables;
import org.shopwright.importers.table.TableRow;

/** Turns a job's entries into its steps. */
final class StepReader {
  /** Digits of a routing's time per piece that has no end, such as a seventh of an hour. */
  private static final int DIGITS = 6;

  /** A job's steps; the quantity is 0 unless they are written as a routing. */
  record Route(long quantity, List<DraftStep> steps) {}

  private record Alternative(TableEntry entry, String machine, Time time) {}

  private final CellValues values;
  private final PlantTables plant;
  private final Column familyColumn;
  private final ImportFindings notes;
  private final boolean hasLoads;

  StepReader(
      CellValues values,
      PlantTables plant,
      Column familyColumn,
      boolean hasLoads,
      ImportFindings notes) {
    this.hasLoads = hasLoads;
    this.values = values;
    this.plant = plant;
    this.familyColumn = familyColumn;
    this.notes = notes;
  }

  /**
   * Reads the steps.
   *
   * @param countsPieces whether progress says how many of the job's pieces are made
   */
  Route read(ListedJob job, List<StepRows> rows, boolean countsPieces) {
    StepTimes times = new StepTimes(job, values, notes);
    List<List<Alternative>> all = new ArrayList<>();
    for (StepRows step : rows) {
      notes.attempt(
          () -> all.add(step.entries().stream().flatMap(it -> alternatives(it, times)).toList()));
    }
    noteRepeats(rows);
    boolean isNamed = !job.routing().isEmpty();
    long quantity = isNamed ? 0 : sharedQuantity(all, job);
    boolean keepsPerPiece = isNamed || quantity > 0;
    if (quantity == 0 && (isNamed || countsPieces)) {
      quantity = times.quantities().size() == 1 ? times.quantities().get(0) : isNamed ? 1 : 0;
    }
    if (hasLoads) {
      // Where its rows differ, the most pieces keep a load from being overfilled.
      quantity =
          keepsPerPiece && quantity > 1
              ? quantity
              : times.quantities().stream().reduce(quantity, Math::max);
    }
    Set<String> taken = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    List<DraftStep> steps = new ArrayList<>();
    for (List<Alternative> step : all) {
      String written = step.get(0).entry.name(Column.STEP);
      String name = written;
      // A plan addresses a step by its name, so a job's second "mill" becomes "mill_2".
      while (!name.isEmpty() && !taken.add(name)) {
        name = written + "_" + (uses.merge(written, 1, Integer::sum) + 1);
      }
      steps.add(step(name, step, job, keepsPerPiece));
    }
    return new Route(quantity, steps);
  }

  private Stream<Alternative> alternatives(TableEntry entry, StepTimes times) {
    Cell cell = entry.at(Column.MACHINE);
    if (cell.isVoid()) {
      throw new ImportException(
          ImportCode.BAD_CELL, cell.place(), cell.about("the operation has no machine"));
    }
    boolean hasTime =
        entry.has(Column.DURATION) || entry.has(Column.PER_PIECE) || entry.has(Column.RATE);
    return plant.machines(cell).stream()
        .map(
            machine -> {
              Time time =
                  times.read(
                      hasTime
                          ? entry
                          : entry.with(
                              Column.RATE,
                              plant
                                  .rate(machine)
                                  .orElseThrow(
                                      () ->
                                          cell.piece(machine)
                                              .bad("has no rate in the table of machines"))));
              DurationCells.requireWithinLimit(time.total(), time.cell());
              return new Alternative(entry, machine, time);
            });
  }

  private DraftStep step(
      String name, List<Alternative> step, ListedJob job, boolean keepsPerPiece) {
    List<String> needs = step.stream().map(it -> plant.needs(it.entry)).toList();
    boolean needsSame = needs.stream().distinct().count() == 1;
    List<DraftOption> options = new ArrayList<>();
    for (Alternative alternative : step) {
      options.add(option(alternative, needsSame ? "" : needs.get(options.size()), keepsPerPiece));
    }
    TableEntry first = step.get(0).entry;
    return new DraftStep(
        name,
        options,
        family(step, job),
        needsSame ? needs.get(0) : "",
        first.at(Column.MACHINE).place());
  }

  /** A step without a family has that of its order. */
  private String family(List<Alternative> step, ListedJob job) {
    if (familyColumn == Column.JOB) {
      return job.name();
    }
    List<Column> column = List.of(familyColumn);
    List<Cell> own =
        TableEntry.cells(step.stream().map(Alternative::entry).toList(), column).toList();
    for (Cell other : own) {
      if (!other.text().equals(own.get(0).text())) {
        throw new ImportException(
            ImportCode.CONFLICTING_ROWS,
            other.place(),
            other.says("is not the family that the step has in row " + own.get(0).row().number()));
      }
    }
    if (familyColumn == Column.PRODUCT) {
      return job.routing().isEmpty()
          ? job.cells(familyColumn).stream().findFirst().map(Cell::name).orElse("")
          : job.routing();
    }
    return Stream.concat(own.stream(), TableEntry.cells(job.headings(), column))
        .findFirst()
        .map(Cell::name)
        .orElse("");
  }

  private void noteRepeats(List<StepRows> steps) {
    for (int index = 1; index < steps.size(); index++) {
      TableRow before = steps.get(index - 1).first().row();
      TableRow row = steps.get(index).first().row();
      if (row != before && row.filledCells().equals(before.filledCells())) {
        notes.assume(
            "repeated row",
            row.place(0),
            () ->
                "row "
                    + row.number()
                    + " is the same as row "
                    + before.number()
                    + "; such rows are imported as two operations");
      }
    }
  }

  /** Returns the job's quantity, or 0 if it has none or its times per piece are not whole. */
  private long sharedQuantity(List<List<Alternative>> steps, ListedJob job) {
    List<Time> times =
        steps.stream()
            .flatMap(List::stream)
            .map(Alternative::time)
            .filter(time -> time.quantity() > 0)
            .toList();
    if (times.isEmpty()) {
      return 0;
    }
    long quantity = times.get(0).quantity();
    for (Time time : times) {
      if (time.quantity() != quantity || !DurationCells.isWhole(time.perPiece())) {
        if (notes.isFirst("totals")) {
          notes.info(
              ImportCode.ASSUMED,
              time.cell().place(),
              time.cell()
                  .about(
                      "a job such as "
                          + Cell.quoted(job.name())
                          + ", whose quantity varies or whose time per piece has a fraction of a second, is written with each step's total time"));
        }
        return 0;
      }
    }
    return quantity;
  }

  private DraftOption option(Alternative alternative, String needs, boolean keepsPerPiece) {
    Time time = alternative.time;
    if (!keepsPerPiece || time.quantity() == 0) {
      return new DraftOption(
          alternative.machine, needs, values.rounded(time.total(), time.cell()), null);
    }
    BigDecimal each =
        DurationCells.isWhole(time.perPiece())
            ? BigDecimal.valueOf(values.rounded(time.perPiece(), time.cell()))
            : time.perPiece().setScale(DIGITS, RoundingMode.DOWN);
    return new DraftOption(
        alternative.machine,
        needs,
        values.rounded(time.fixed(), time.cell()),
        new DraftPace(each, time.load()));
  }
}
