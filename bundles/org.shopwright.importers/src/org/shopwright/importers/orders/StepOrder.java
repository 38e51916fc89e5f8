package org.shopwright.importers.orders;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.NumberCells;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TableEntry.Joint;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.MachineUse;

/** Puts a job's entries in sequence, and joins those that are alternatives for one step. */
final class StepOrder {
  private static final String CONFIRM =
      "--machines choice confirms that, and --machines sequence makes them steps";

  private final CellValues values;
  private final ImportFindings notes;

  StepOrder(CellValues values, ImportFindings notes) {
    this.values = values;
    this.notes = notes;
  }

  List<StepRows> of(ListedJob job) {
    List<StepRows> rows = new ArrayList<>();
    for (TableEntry entry : job.steps()) {
      if (entry.joint() != Joint.ALTERNATIVE || rows.isEmpty()) {
        rows.add(new StepRows(new ArrayList<>()));
      }
      rows.get(rows.size() - 1).entries().add(entry);
    }
    if (rows.size() < 2) {
      return rows;
    }
    MachineUse use = values.options(rows.get(0).first().at(Column.MACHINE)).machines();
    if (TableEntry.cells(job.steps(), List.of(Column.SEQUENCE)).findAny().isPresent()) {
      return numbered(rows, job, use);
    }
    return use == MachineUse.SEQUENCE ? rows : named(rows, job, use == MachineUse.CHOICE);
  }

  private List<StepRows> numbered(List<StepRows> rows, ListedJob job, @Nullable MachineUse use) {
    Map<BigDecimal, List<StepRows>> sorted = new TreeMap<>();
    for (StepRows step : rows) {
      Cell cell = step.first().at(Column.SEQUENCE);
      if (cell.isVoid()) {
        throw new ImportException(
            ImportCode.BAD_CELL,
            cell.place(),
            cell.about("the sequence number is missing, though the job's other rows have one"));
      }
      List<StepRows> same =
          sorted.computeIfAbsent(NumberCells.sequenceNumber(cell), unused -> new ArrayList<>());
      if (same.isEmpty() || step.first().joint() == Joint.NEXT_STEP || use == MachineUse.SEQUENCE) {
        same.add(step);
        continue;
      }
      StepRows twin = same.get(0);
      Supplier<String> repeat =
          () ->
              cell.about(
                  "job "
                      + Cell.quoted(job.name())
                      + " has step "
                      + cell.text()
                      + " in row "
                      + twin.first().row().number()
                      + " too");
      String name = step.first().name(Column.STEP);
      boolean isOtherWork = !name.isEmpty() && !name.equals(twin.first().name(Column.STEP));
      if (use == null && isOtherWork || !differs(step, twin)) {
        throw new ImportException(
            ImportCode.CONFLICTING_ROWS,
            cell.place(),
            repeat.get()
                + "; give --machines sequence if they are two steps"
                + (differs(step, twin) ? ", or --machines choice if they are alternatives" : ""));
      }
      if (use == null) {
        notes.assume(
            "alternative rows",
            cell.place(),
            () -> repeat.get() + "; such rows are read as a choice between machines; " + CONFIRM);
      }
      twin.entries().addAll(step.entries());
    }
    return sorted.values().stream().flatMap(List::stream).toList();
  }

  private List<StepRows> named(List<StepRows> rows, ListedJob job, boolean isChoice) {
    List<StepRows> steps = new ArrayList<>();
    Map<String, StepRows> latest = new HashMap<>();
    boolean hasNames = rows.get(0).first().has(Column.STEP);
    for (StepRows step : rows) {
      String name = step.first().name(Column.STEP);
      boolean isOpen = step.first().joint() == Joint.OPEN;
      StepRows twin =
          !isOpen || name.isEmpty() && (hasNames || !isChoice) ? null : latest.get(name);
      boolean isAlternative =
          twin != null && differs(step, twin) && (isChoice || twin == steps.get(steps.size() - 1));
      if (twin != null && !isChoice && differs(step, twin)) {
        noteRepeat(step, twin, isAlternative);
      } else if (!hasNames && !isChoice && isOpen && !steps.isEmpty() && !job.routing().isEmpty()) {
        Cell machine = step.first().at(Column.MACHINE);
        String before = steps.get(steps.size() - 1).first().at(Column.MACHINE).text();
        if (!before.equals(machine.text())
            && unnumbered(before).equals(unnumbered(machine.text()))) {
          throw machine.ambiguous(
              "can be the routing's next step, or an alternative to " + Cell.quoted(before),
              "--machines sequence or --machines choice, or add a column of sequence numbers");
        }
        notes.assume(
            "unnumbered routing",
            machine.place(),
            () ->
                "the routings have no sequence numbers, so their rows are read as steps in the table's order;"
                    + " --machines sequence confirms that, and with --machines choice a product needs only one of its machines");
      }
      if (twin != null && isAlternative) {
        twin.entries().addAll(step.entries());
      } else {
        steps.add(step);
        latest.put(name, step);
      }
    }
    return steps;
  }

  /** Machines that differ only by a number are often of one kind. */
  private static String unnumbered(String machine) {
    return machine.replaceAll("\\d+", "");
  }

  private void noteRepeat(StepRows step, StepRows twin, boolean isAlternative) {
    Cell name = step.first().at(Column.STEP);
    notes.assume(
        isAlternative ? "alternative rows" : "repeated step",
        name.place(),
        () ->
            name.says(
                "is the job's step in row "
                    + twin.first().row().number()
                    + " too; such rows are read as "
                    + (isAlternative
                        ? "a choice between machines; " + CONFIRM
                        : "two steps, since others lie between them; --machines sequence confirms that, and --machines choice makes them alternatives")));
  }

  /** Whether the step has another machine or other people than each of the twin's alternatives. */
  private static boolean differs(StepRows step, StepRows twin) {
    List<String> own = means(step.first());
    return twin.entries().stream().noneMatch(entry -> own.equals(means(entry)));
  }

  private static List<String> means(TableEntry entry) {
    return Stream.of(Column.MACHINE, Column.OPERATOR, Column.TOOL)
        .map(it -> entry.cell(it).map(Cell::text).orElse(""))
        .toList();
  }
}
