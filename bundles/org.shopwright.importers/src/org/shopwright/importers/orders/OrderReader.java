package org.shopwright.importers.orders;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftMachine;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.importers.orders.JobRows.Group;
import org.shopwright.importers.orders.StepReader.Route;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.TimeFormat;

/**
 * Reads a table of operations. Jobs and machines are sorted by name, so row order does not matter.
 */
public final class OrderReader {
  /** The {@link #score} of a table with job, machine and duration. */
  public static final int COMPLETE = HeaderMatcher.NEEDED;

  private final TableHeader header;
  private final ImportOptions options;
  private final ImportFindings notes;

  private OrderReader(TableHeader header, ImportOptions options, ImportFindings notes) {
    this.header = header;
    this.options = options;
    this.notes = notes;
  }

  /** How many of the needed columns the table's best row has. */
  public static int score(Table table, ImportOptions options) {
    return table.rows().isEmpty() ? 0 : HeaderFinder.best(table.rows(), options.columns()).score();
  }

  /** Returns the shop, unless an error has been noted. */
  public static Optional<ShopDraft> read(
      Table table,
      ImportOptions options,
      DeclaredShop declared,
      ImportFindings notes,
      ChoiceCollector choices) {
    TableHeader header = HeaderFinder.find(table.rows(), options.columns(), notes, choices);
    return notes.hasErrors()
        ? Optional.empty()
        : new OrderReader(header, options, notes).read(table.separator(), declared);
  }

  private Optional<ShopDraft> read(char separator, DeclaredShop declared) {
    ImportLimits.require(
        header.body().size(), ImportLimits.OPERATIONS, "operations", CellPosition.TOP);
    checkColumns();
    List<Group> groups = JobRows.group(header, separator, notes);
    List<TableRow> rows = groups.stream().flatMap(group -> group.rows().stream()).toList();
    List<Cell> momentCells = header.cells(rows, Synonyms.MOMENTS).toList();
    TimeFormat undated =
        declared.times().hasUnits() || hasUnits(rows, momentCells)
            ? TimeFormat.UNITS
            : TimeFormat.PLAIN;
    List<Column> numeric = new ArrayList<>(Synonyms.TIMES);
    numeric.addAll(List.of(Column.QUANTITY, Column.WEIGHT));
    NumberCells numbers =
        new NumberCells(
            options.decimal(),
            header.cells(rows, numeric).filter(OrderReader::showsDecimalMark),
            separator,
            notes);
    DurationCells durations =
        new DurationCells(header, options, numbers, undated.hasUnits(), notes);
    MomentCells moments =
        new MomentCells(momentCells, options, numbers, durations, undated, durationUnit(), notes);
    MachineCells machines = new MachineCells(options.alternatives(), notes);
    ResourceCells resources = new ResourceCells(header, machines, options, notes);
    ClauseReader clauses = new ClauseReader(header, options, numbers, moments, notes);
    List<DraftJob> jobs =
        jobs(
            groups,
            new StepReader(header, numbers, durations, machines, resources, notes),
            clauses);
    if (notes.hasErrors()) {
      return Optional.empty();
    }
    ShopDraft draft =
        new ShopDraft(clauses.times(undated), machines.machines(), resources.resources(), jobs);
    noteNearTwins(draft);
    return Optional.of(draft);
  }

  /** The dots of 17.03.2027 say nothing about numbers. */
  private static boolean showsDecimalMark(Cell cell) {
    String text = cell.text();
    return (text.contains(".") || text.contains(",")) && DateText.of(cell.value()).isEmpty();
  }

  private List<DraftJob> jobs(List<Group> groups, StepReader steps, ClauseReader clauses) {
    List<DraftJob> jobs = new ArrayList<>();
    for (int index = 0; index < groups.size() && !notes.isFull(); index++) {
      Group group = groups.get(index);
      try {
        Route route = steps.read(group);
        CellPosition place = header.field(Column.JOB).in(group.rows().get(0)).place();
        jobs.add(
            new DraftJob(
                group.name(), place, route.quantity(), clauses.read(group), route.steps()));
      } catch (ImportException refusal) {
        notes.error(refusal);
      }
    }
    jobs.sort((a, b) -> NameOrder.compare(a.name(), b.name()));
    return jobs;
  }

  private void checkColumns() {
    if (header.has(Column.PER_PIECE) && !header.has(Column.QUANTITY)) {
      TableColumn each = header.field(Column.PER_PIECE);
      throw new ImportException(
          ImportCode.MISSING_COLUMN,
          placeOf(each),
          "row "
              + header.row().number()
              + ", column "
              + each.label()
              + " holds times per piece, but no column is headed quantity;"
              + " give --column quantity=HEADER, or --column duration="
              + TableRow.letters(each.index())
              + " if they are whole durations");
    }
    if (header.has(Column.QUANTITY) && !header.has(Column.PER_PIECE)) {
      TableColumn duration = header.field(Column.DURATION);
      notes.warning(
          ImportCode.IGNORED_COLUMN,
          placeOf(header.field(Column.QUANTITY)),
          "ignored column "
              + header.field(Column.QUANTITY).label()
              + ", taking "
              + duration.label()
              + " as the time for all pieces; if it is for one, give --column per-piece="
              + TableRow.letters(duration.index()));
    }
    if (header.has(Column.WEIGHT)
        && !options.columns().containsKey(Column.WEIGHT)
        && header.field(Column.WEIGHT).title().key().matches("prio(rity)?")) {
      notes.warning(
          ImportCode.ASSUMED,
          placeOf(header.field(Column.WEIGHT)),
          "column "
              + header.field(Column.WEIGHT).label()
              + " is taken as the weight, so a larger number counts more;"
              + " if 1 is the most urgent, give --column weight=none");
    }
    Unit own = durationUnit();
    Unit given = options.unit();
    if (own != null && given != null && own != given) {
      notes.warning(
          ImportCode.ASSUMED,
          header.row().place(0),
          "the header's unit, "
              + Units.symbol(own)
              + ", holds for the durations; --unit "
              + Units.symbol(given)
              + " is only for numbers without one");
    }
  }

  private CellPosition placeOf(TableColumn field) {
    return header.row().place(field.index());
  }

  private @Nullable Unit durationUnit() {
    return header
        .field(header.has(Column.DURATION) ? Column.DURATION : Column.PER_PIECE)
        .title()
        .unit();
  }

  private boolean hasUnits(List<TableRow> rows, List<Cell> momentCells) {
    return options.unit() != null
        || options.start() != null
        || header.has(Column.UNIT)
        || header
            .cells(rows, Synonyms.TIMES)
            .anyMatch(cell -> cell.field().title().unit() != null || DurationCells.hasOwnUnit(cell))
        || momentCells.stream().anyMatch(cell -> MomentCells.isDate(cell, options));
  }

  /** "Mill 1" and "mill1" would be two machines, and double the shop's capacity unnoticed. */
  private void noteNearTwins(ShopDraft draft) {
    Map<String, String> machines = new HashMap<>();
    for (DraftMachine machine : draft.machines()) {
      noteNearTwin("machines", machine.name(), machine.place(), machines);
    }
    Map<String, String> resources = new HashMap<>();
    for (DraftResource resource : draft.resources()) {
      noteNearTwin("people or tools", resource.name(), resource.place(), resources);
    }
    Map<String, String> jobs = new HashMap<>();
    for (DraftJob job : draft.jobs()) {
      noteNearTwin("jobs", job.name(), job.place(), jobs);
    }
  }

  private void noteNearTwin(
      String kind, String name, CellPosition place, Map<String, String> seen) {
    String key =
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).replace(" ", "");
    String twin =
        seen.putIfAbsent(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, name);
    if (twin != null) {
      notes.warning(
          ImportCode.ASSUMED,
          place,
          "row "
              + place.line()
              + ": "
              + Cell.quoted(name)
              + " and "
              + Cell.quoted(twin)
              + " are imported as two "
              + kind
              + "; if they are one, spell them alike");
    }
  }
}
