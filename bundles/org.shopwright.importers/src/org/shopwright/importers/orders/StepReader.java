package org.shopwright.importers.orders;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftOption;
import org.shopwright.importers.draft.ShopDraft.DraftStep;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.orders.JobRows.Group;
import org.shopwright.importers.orders.StepTimes.Time;
import org.shopwright.importers.table.TableRow;

/** Turns a job's rows into its steps, in their sequence. */
final class StepReader {
  /** A job's steps; the quantity is 0 unless they have times per piece. */
  record Route(long quantity, List<DraftStep> steps) {}

  private record StepRow(
      TableRow row, List<String> machines, Time time, String name, String family) {}

  private final TableHeader header;
  private final NumberCells numbers;
  private final DurationCells durations;
  private final MachineCells machines;
  private final ResourceCells resources;
  private final ImportFindings notes;

  StepReader(
      TableHeader header,
      NumberCells numbers,
      DurationCells durations,
      MachineCells machines,
      ResourceCells resources,
      ImportFindings notes) {
    this.header = header;
    this.numbers = numbers;
    this.durations = durations;
    this.machines = machines;
    this.resources = resources;
    this.notes = notes;
  }

  Route read(Group job) {
    StepTimes times = new StepTimes(job, header, numbers, durations, notes);
    List<StepRow> entries = new ArrayList<>();
    for (TableRow row : inSequence(job)) {
      try {
        entries.add(entry(row, times));
      } catch (ImportException refusal) {
        notes.error(refusal);
      }
    }
    noteRepeats(entries);
    long quantity = sharedQuantity(entries, job);
    Set<String> taken = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    List<DraftStep> steps = new ArrayList<>();
    for (StepRow entry : entries) {
      String name = entry.name;
      // A plan addresses a step by its name, so a job's second "mill" becomes "mill_2".
      while (!name.isEmpty() && !taken.add(name)) {
        name = entry.name + "_" + (uses.merge(entry.name, 1, Integer::sum) + 1);
      }
      steps.add(
          new DraftStep(
              name,
              options(entry, quantity > 0),
              entry.family,
              resources.read(entry.row),
              header.field(Column.MACHINE).in(entry.row).place()));
    }
    return new Route(quantity, steps);
  }

  private StepRow entry(TableRow row, StepTimes times) {
    Cell machine = header.field(Column.MACHINE).in(row);
    if (machine.isVoid()) {
      throw new ImportException(
          ImportCode.BAD_CELL, machine.place(), machine.about("the operation has no machine"));
    }
    Time time = times.read(row);
    DurationCells.requireWithinLimit(time.total(), time.cell());
    return new StepRow(
        row, machines.read(machine), time, name(row, Column.STEP), name(row, Column.FAMILY));
  }

  private String name(TableRow row, Column column) {
    return header.cell(row, column).map(Cell::name).orElse("");
  }

  private List<TableRow> inSequence(Group job) {
    if (header.cells(job.steps(), List.of(Column.SEQUENCE)).findAny().isEmpty()) {
      return job.steps();
    }
    Map<BigDecimal, TableRow> sorted = new TreeMap<>();
    for (TableRow row : job.steps()) {
      Cell cell = header.field(Column.SEQUENCE).in(row);
      if (cell.isVoid()) {
        throw new ImportException(
            ImportCode.BAD_CELL,
            cell.place(),
            cell.about("the sequence number is missing, though the job's other rows have one"));
      }
      TableRow twin = sorted.put(NumberCells.sequenceNumber(cell), row);
      if (twin != null) {
        throw new ImportException(
            ImportCode.CONFLICTING_ROWS,
            cell.place(),
            cell.about(
                "job "
                    + Cell.quoted(job.name())
                    + " has step "
                    + cell.text()
                    + " in row "
                    + twin.number()
                    + " too; put alternative machines in one cell, or give --column sequence=none to take the rows in their order"));
      }
    }
    return List.copyOf(sorted.values());
  }

  private void noteRepeats(List<StepRow> entries) {
    for (int index = 1; index < entries.size(); index++) {
      TableRow before = entries.get(index - 1).row;
      TableRow row = entries.get(index).row;
      if (row.filledCells().equals(before.filledCells()) && notes.isFirst("repeated row")) {
        notes.warning(
            ImportCode.ASSUMED,
            row.place(0),
            "row "
                + row.number()
                + " is the same as row "
                + before.number()
                + "; such rows are imported as two operations");
      }
    }
  }

  /**
   * Returns the job's quantity, or 0 if it has none or a routing cannot express its times exactly.
   */
  private long sharedQuantity(List<StepRow> entries, Group job) {
    List<Time> times =
        entries.stream().map(StepRow::time).filter(time -> time.quantity() > 0).toList();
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
                          + ", whose quantity varies or whose"
                          + " time per piece has a fraction of a second, is written with each step's total time"));
        }
        return 0;
      }
    }
    return quantity;
  }

  private List<DraftOption> options(StepRow entry, boolean keepsPerPiece) {
    Time time = entry.time;
    boolean split = keepsPerPiece && time.quantity() > 0;
    long fixed = durations.rounded(split ? time.fixed() : time.total(), time.cell());
    Long perPiece = split ? Long.valueOf(durations.rounded(time.perPiece(), time.cell())) : null;
    return entry.machines.stream()
        .map(machine -> new DraftOption(machine, "", fixed, perPiece))
        .toList();
  }
}
