package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TableEntry.Joint;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.layouts.TableHeader;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.TableRow;

/** Sorts a table's operations into jobs. An entry either joins a job, or is named in a note. */
final class JobRows {
  private static final List<Column> OF_A_JOB =
      List.of(Column.JOB, Column.UNIT, Column.DUE, Column.RELEASE, Column.WEIGHT, Column.QUANTITY);
  private static final List<Column> OF_A_STEP =
      List.of(
          Column.MACHINE,
          Column.DURATION,
          Column.PER_PIECE,
          Column.RATE,
          Column.SETUP,
          Column.SEQUENCE,
          Column.STEP,
          Column.FAMILY);

  private final ImportFindings notes;
  private final Map<String, ListedJob> jobs = new LinkedHashMap<>();
  private @Nullable ListedJob current;
  private @Nullable Cell firstUnnamed;
  private boolean repeatsNames;

  private JobRows(ImportFindings notes) {
    this.notes = notes;
  }

  /** Returns the jobs that have operations. */
  static List<ListedJob> group(TableListing listing, ImportFindings notes) {
    JobRows sorter = new JobRows(notes);
    listing.entries().forEach(entry -> notes.attempt(() -> sorter.add(entry)));
    return sorter.finish(listing.header());
  }

  private void add(TableEntry entry) {
    boolean isStep = entry.saysAny(OF_A_STEP);
    if (!isStep && !entry.saysAny(OF_A_JOB)) {
      skip(entry.row());
      return;
    }
    ListedJob job = jobOf(entry);
    (isStep ? job.steps() : job.headings()).add(entry);
  }

  private ListedJob jobOf(TableEntry entry) {
    Cell name = entry.at(Column.JOB);
    ListedJob above = current;
    if (name.isVoid() || "\"".equals(name.text()) || "〃".equals(name.text())) {
      if (above == null) {
        throw new ImportException(
            ImportCode.BAD_CELL,
            name.place(),
            name.about("there is no job, here or in a row above"),
            "no job");
      }
      firstUnnamed = firstUnnamed == null ? name : firstUnnamed;
      return above;
    }
    ListedJob named =
        jobs.computeIfAbsent(
            name.name(),
            text -> new ListedJob(text, name, "", new ArrayList<>(), new ArrayList<>()));
    repeatsNames |= !named.steps().isEmpty() && entry.joint() == Joint.OPEN;
    current = named;
    return named;
  }

  private List<ListedJob> finish(TableHeader header) {
    Cell unnamed = firstUnnamed;
    if (unnamed != null && repeatsNames) {
      notes.warning(
          ImportCode.ASSUMED,
          unnamed.place(),
          unnamed.about(
              "the job is empty, though other rows repeat theirs; such a row is taken to belong to the job above"));
    }
    List<ListedJob> withSteps = new ArrayList<>();
    for (ListedJob job : jobs.values()) {
      if (!job.steps().isEmpty()) {
        withSteps.add(job);
      } else if (job.headings().size() == 1 && job.cell().row().filledCells().size() == 1) {
        skip(job.cell().row());
      } else {
        notes.error(
            new ImportException(
                ImportCode.BAD_ROW,
                job.cell().place(),
                job.cell().says("has no row with a machine and a duration")));
      }
    }
    if (withSteps.isEmpty() && !notes.hasErrors()) {
      throw new ImportException(
          ImportCode.BAD_ROW,
          header.row().place(0),
          "there are no operations below the header in row " + header.row().number());
    }
    return withSteps;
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
