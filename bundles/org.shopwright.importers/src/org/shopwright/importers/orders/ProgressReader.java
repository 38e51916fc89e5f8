package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.NumberCells;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.WorkStatus;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.plant.PlantTables;
import org.shopwright.language.text.Names;

/** Matches statuses, pieces made and actual times to the jobs and steps that they are about. */
final class ProgressReader {
  private final CellValues values;
  private final PlantTables plant;
  private final ImportFindings notes;
  private final Map<String, List<TableEntry>> reports = new LinkedHashMap<>();
  private final ProgressLines lines;

  ProgressReader(
      List<TableEntry> entries, CellValues values, PlantTables plant, ImportFindings notes) {
    this.values = values;
    this.plant = plant;
    this.notes = notes;
    lines = new ProgressLines(values, plant, notes);
    for (TableEntry entry : entries) {
      notes.attempt(
          () ->
              reports
                  .computeIfAbsent(entry.required(Column.JOB).name(), unused -> new ArrayList<>())
                  .add(entry));
    }
  }

  ProgressLines lines() {
    return lines;
  }

  private List<TableEntry> reportsOn(ListedJob job) {
    return reports.getOrDefault(job.name(), reports.getOrDefault(job.cell().name(), List.of()));
  }

  boolean countsPieces(ListedJob job) {
    return Stream.concat(
            job.cells(Column.MADE).stream(), TableEntry.cells(reportsOn(job), List.of(Column.MADE)))
        .anyMatch(cell -> !cell.isPlaceholder() && !cell.text().matches("0([.,]0*)?"));
  }

  void read(ListedJob job, List<StepRows> steps, long quantity) {
    List<TableEntry> ofJob = new ArrayList<>(job.headings());
    List<TableEntry> ofSteps = new ArrayList<>();
    reportsOn(job).forEach(entry -> (namesStep(entry) ? ofSteps : ofJob).add(entry));
    Optional<StepFact> whole = last(ofJob, quantity);
    String name = Names.quote(job.name());
    if (whole.filter(fact -> fact.status() == WorkStatus.DONE).isPresent()) {
      lines.addDone(name, whole.get());
      return;
    }
    int count = lines.size();
    if (steps.isEmpty()) {
      readUnlisted(name, ofSteps, quantity);
    } else {
      readSteps(
          name,
          steps,
          steps.size() == 1 ? Stream.concat(ofJob.stream(), ofSteps.stream()).toList() : ofSteps,
          quantity);
    }
    if (lines.size() == count && whole.filter(StepFact::hasBegun).isPresent()) {
      noteUnknownStep(whole.get());
    }
  }

  private static boolean namesStep(TableEntry entry) {
    return entry.saysAny(List.of(Column.STEP, Column.SEQUENCE, Column.MACHINE));
  }

  /** Of several reports, the last one that says that work has begun. */
  private Optional<StepFact> last(List<TableEntry> entries, long quantity) {
    return entries.stream()
        .flatMap(entry -> StepFact.of(entry, quantity, values, notes).stream())
        .reduce((earlier, later) -> later.hasBegun() || !earlier.hasBegun() ? later : earlier);
  }

  private void readSteps(
      String job, List<StepRows> steps, List<TableEntry> reported, long quantity) {
    if (reported.isEmpty() && Synonyms.PROGRESS.stream().noneMatch(steps.get(0).first()::has)) {
      return;
    }
    List<List<TableEntry>> byStep =
        steps.stream().<List<TableEntry>>map(step -> new ArrayList<>(step.entries())).toList();
    reported.forEach(entry -> byStep.get(position(entry, steps)).add(entry));
    List<Optional<StepFact>> facts =
        byStep.stream().map(entries -> last(entries, quantity)).toList();
    List<StepFact> begun =
        facts.stream().flatMap(Optional::stream).filter(StepFact::hasBegun).toList();
    // An export may repeat the status of the order in each of its rows.
    if (begun.size() == steps.size()
        && steps.size() > 1
        && begun.stream().noneMatch(StepFact::hasDetails)
        && begun.stream().map(StepFact::status).distinct().count() == 1) {
      if (begun.get(0).status() == WorkStatus.DONE) {
        lines.addDone(job, begun.get(0));
      } else {
        noteUnknownStep(begun.get(0));
      }
      return;
    }
    boolean skipsSome = false;
    for (int index = 0; index < steps.size(); index++) {
      StepFact fact = facts.get(index).orElse(null);
      if (fact != null && fact.hasBegun()) {
        if (skipsSome) {
          notes.assume(
              "earlier step open",
              fact.cell().place(),
              () ->
                  fact.cell()
                      .about(
                          "this step has begun, so the job's earlier ones count as done, though one is listed as open"));
        }
        // Where each alternative's row repeats the status, none of them says which machine it was.
        boolean namesMachine =
            !steps.get(index).entries().contains(fact.entry())
                || steps.get(index).entries().size() > 1
                    && steps.get(index).entries().stream()
                            .filter(
                                it ->
                                    last(List.of(it), quantity)
                                        .filter(StepFact::hasBegun)
                                        .isPresent())
                            .count()
                        == 1;
        lines.add(job + " step " + (index + 1), fact, namesMachine, quantity);
      } else if (fact != null) {
        skipsSome = true;
      }
    }
  }

  /** A report names its step by name or sequence number, else by position or by its machine. */
  private int position(TableEntry report, List<StepRows> steps) {
    List<Cell> ids =
        TableEntry.cells(List.of(report), List.of(Column.SEQUENCE, Column.STEP, Column.MACHINE))
            .toList();
    for (Cell id : ids) {
      boolean isMachine = report.cell(Column.MACHINE).filter(id::equals).isPresent();
      int[] found =
          IntStream.range(0, steps.size())
              .filter(
                  at ->
                      isMachine
                          ? ids.size() == 1
                              && steps.get(at).entries().stream()
                                  .anyMatch(it -> plant.canRun(id.text(), it.at(Column.MACHINE)))
                          : steps.get(at).isCalled(id.text())
                              || !steps.get(at).first().has(Column.SEQUENCE)
                                  && id.text().equals(Integer.toString(at + 1)))
              .toArray();
      if (found.length == 1) {
        return found[0];
      }
    }
    if (ids.isEmpty()) {
      return 0;
    }
    throw ids.get(0).bad("does not name one step of job " + Cell.quoted(report.name(Column.JOB)));
  }

  /** The steps are in a shop's file, and the language checks that they are. */
  private void readUnlisted(String job, List<TableEntry> reported, long quantity) {
    Map<String, List<TableEntry>> byStep = new LinkedHashMap<>();
    for (TableEntry entry : reported) {
      String step =
          entry
              .cell(Column.STEP)
              .map(it -> Names.quote(it.name()))
              .or(
                  () ->
                      entry
                          .cell(Column.SEQUENCE)
                          .map(it -> NumberCells.sequenceNumber(it).toPlainString()))
              .orElseThrow(
                  () ->
                      entry
                          .at(Column.MACHINE)
                          .bad("names no step; the table needs a column of steps"));
      byStep.computeIfAbsent(step, unused -> new ArrayList<>()).add(entry);
    }
    byStep.forEach(
        (step, entries) ->
            last(entries, quantity)
                .filter(StepFact::hasBegun)
                .ifPresent(fact -> lines.add(job + " step " + step, fact, true, quantity)));
  }

  /**
   * Reads the reports on the jobs of the shop's files, and names those on jobs that nothing has.
   */
  void readOthers(JobList jobs, DeclaredShop declared) {
    reports.forEach(
        (name, entries) -> {
          Cell cell = entries.get(0).at(Column.JOB);
          if (jobs.named(name).isEmpty() && declared.jobs().contains(name)) {
            notes.attempt(
                () -> read(new ListedJob(name, cell, "", List.of(), List.of()), List.of(), -1));
          } else if (jobs.named(name).isEmpty()
              && !jobs.isCancelled(name)
              && notes.isFirst("unknown report")) {
            notes.warning(
                ImportCode.SKIPPED_ROW,
                cell.place(),
                cell.says("is no job; the progress of such jobs is skipped"));
          }
        });
  }

  private void noteUnknownStep(StepFact fact) {
    notes.assume(
        "order under way",
        fact.cell().place(),
        () ->
            fact.cell()
                .says(
                    "does not say which step the job has reached, so such jobs are scheduled from their beginning"));
  }
}
