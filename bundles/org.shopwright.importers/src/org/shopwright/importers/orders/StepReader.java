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
import org.shopwright.importers.draft.Notes;
import org.shopwright.importers.draft.Refusal;
import org.shopwright.importers.draft.ShopDraft.Option;
import org.shopwright.importers.draft.ShopDraft.Step;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.orders.JobRows.Group;
import org.shopwright.importers.orders.StepTimes.Time;
import org.shopwright.importers.table.Row;

/** Turns a job's rows into its steps, in their sequence. */
final class StepReader {
  /** A job's steps; the quantity is 0 unless they have times per piece. */
  record Route(long quantity, List<Step> steps) {}

  private record Entry(Row row, List<String> machines, Time time, String name, String family) {}

  private final Header header;
  private final Numbers numbers;
  private final Durations durations;
  private final MachineCells machines;
  private final Notes notes;

  StepReader(
      Header header, Numbers numbers, Durations durations, MachineCells machines, Notes notes) {
    this.header = header;
    this.numbers = numbers;
    this.durations = durations;
    this.machines = machines;
    this.notes = notes;
  }

  Route read(Group job) {
    StepTimes times = new StepTimes(job, header, numbers, durations, notes);
    List<Entry> entries = new ArrayList<>();
    for (Row row : inSequence(job)) {
      try {
        entries.add(entry(row, times));
      } catch (Refusal refusal) {
        notes.error(refusal);
      }
    }
    noteRepeats(entries);
    long quantity = sharedQuantity(entries, job);
    Set<String> taken = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (Entry entry : entries) {
      String name = entry.name;
      // A plan addresses a step by its name, so a job's second "mill" becomes "mill_2".
      while (!name.isEmpty() && !taken.add(name)) {
        name = entry.name + "_" + (uses.merge(entry.name, 1, Integer::sum) + 1);
      }
      steps.add(
          new Step(
              name,
              options(entry, quantity > 0),
              entry.family,
              header.field(Column.MACHINE).in(entry.row).place()));
    }
    return new Route(quantity, steps);
  }

  private Entry entry(Row row, StepTimes times) {
    Cell machine = header.field(Column.MACHINE).in(row);
    if (machine.isVoid()) {
      throw new Refusal(
          ImportCode.BAD_CELL, machine.place(), machine.about("the operation has no machine"));
    }
    Time time = times.read(row);
    Durations.requireWithinLimit(time.total(), time.cell());
    return new Entry(
        row, machines.read(machine), time, name(row, Column.STEP), name(row, Column.FAMILY));
  }

  private String name(Row row, Column column) {
    return header.cell(row, column).map(Cell::name).orElse("");
  }

  private List<Row> inSequence(Group job) {
    if (header.cells(job.steps(), List.of(Column.SEQUENCE)).findAny().isEmpty()) {
      return job.steps();
    }
    Map<BigDecimal, Row> sorted = new TreeMap<>();
    for (Row row : job.steps()) {
      Cell cell = header.field(Column.SEQUENCE).in(row);
      if (cell.isVoid()) {
        throw new Refusal(
            ImportCode.BAD_CELL,
            cell.place(),
            cell.about("the sequence number is missing, though the job's other rows have one"));
      }
      Row twin = sorted.put(Numbers.sequenceNumber(cell), row);
      if (twin != null) {
        throw new Refusal(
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

  private void noteRepeats(List<Entry> entries) {
    for (int index = 1; index < entries.size(); index++) {
      Row before = entries.get(index - 1).row;
      Row row = entries.get(index).row;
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

  /** Returns the job's quantity, or 0 if it has none or the language cannot say it exactly. */
  private long sharedQuantity(List<Entry> entries, Group job) {
    List<Time> times =
        entries.stream().map(Entry::time).filter(time -> time.quantity() > 0).toList();
    if (times.isEmpty()) {
      return 0;
    }
    long quantity = times.get(0).quantity();
    for (Time time : times) {
      if (time.quantity() != quantity || !Durations.isWhole(time.perPiece())) {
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

  private List<Option> options(Entry entry, boolean keepsPerPiece) {
    Time time = entry.time;
    boolean split = keepsPerPiece && time.quantity() > 0;
    long fixed = durations.rounded(split ? time.fixed() : time.total(), time.cell());
    Long perPiece = split ? Long.valueOf(durations.rounded(time.perPiece(), time.cell())) : null;
    return entry.machines.stream().map(machine -> new Option(machine, fixed, perPiece)).toList();
  }
}
