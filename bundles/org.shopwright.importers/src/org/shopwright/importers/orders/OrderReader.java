package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.CellValues.FileEntries;
import org.shopwright.importers.cells.NameOrder;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.layouts.SheetInput;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.orders.StepReader.Route;
import org.shopwright.importers.plant.PlantTables;
import org.shopwright.importers.plant.PlantTables.PlantDraft;
import org.shopwright.report.TimeFormat;

/**
 * Builds a shop from what tables list. Jobs and machines are sorted by name, so row order does not
 * matter.
 */
public final class OrderReader {
  private final List<TableListing> listings;
  private final DeclaredShop declared;
  private final boolean isUsed;
  private final ImportFindings notes;
  private final CellValues values;
  private final JobList jobs;
  private final PlantTables plant;

  /**
   * Prepares to read.
   *
   * @param isUsed whether a shop uses the tables, whose files may then name anything in them
   */
  public OrderReader(
      List<TableListing> listings, DeclaredShop declared, boolean isUsed, ImportFindings notes) {
    this.listings = List.copyOf(listings);
    this.declared = declared;
    this.isUsed = isUsed;
    this.notes = notes;
    jobs = new JobList(listings, declared, notes);
    values = new CellValues(files(listings), declared.times().hasUnits(), notes);
    plant = new PlantTables(listings, declared, values, notes);
  }

  private static List<FileEntries> files(List<TableListing> listings) {
    Map<Integer, List<TableListing>> byFile =
        listings.stream()
            .collect(
                Collectors.groupingBy(
                    it -> it.sheet().id().file(), LinkedHashMap::new, Collectors.toList()));
    List<FileEntries> files = new ArrayList<>();
    byFile.forEach(
        (file, own) -> {
          SheetInput first = own.get(0).sheet();
          files.add(
              new FileEntries(
                  file,
                  own.stream().flatMap(it -> it.entries().stream()).toList(),
                  first.options(),
                  first.table().separator(),
                  own.get(0).header().isOwnReport()));
        });
    return files;
  }

  /** Returns the shop, unless an error has been noted. */
  public Optional<ShopDraft> read() {
    ColumnNotes.note(listings, notes);
    Column family = familyColumn();
    StepOrder order = new StepOrder(values, notes);
    StepReader steps = new StepReader(values, plant, family, declared.hasLoads(), notes);
    Predecessors predecessors = new Predecessors(jobs, declared, values, notes);
    ClauseReader clauses = new ClauseReader(jobs.jobs(), values, notes);
    ProgressReader progress =
        new ProgressReader(TableListing.entries(Subject.PROGRESS, listings), values, plant, notes);
    List<DraftJob> drafts = new ArrayList<>();
    for (ListedJob job : jobs.jobs()) {
      notes.attempt(
          () -> {
            List<StepRows> rows = predecessors.ordered(order.of(job));
            Route route = steps.read(job, rows, progress.countsPieces(job));
            List<DraftClause> own = new ArrayList<>(clauses.read(job));
            predecessors.after(job, rows).ifPresent(own::add);
            progress.read(job, rows, route.quantity());
            drafts.add(
                new DraftJob(
                    job.name(),
                    job.cell().place(),
                    route.quantity(),
                    job.routing(),
                    own,
                    route.steps()));
          });
    }
    progress.readOthers(jobs, declared);
    drafts.sort(Comparator.comparing(DraftJob::name, NameOrder::compare));
    List<DraftJob> routings = new ArrayList<>();
    for (ListedJob routing :
        isUsed || drafts.isEmpty() ? jobs.spareRoutings() : List.<ListedJob>of()) {
      notes.attempt(
          () -> {
            Route route = steps.read(routing, predecessors.ordered(order.of(routing)), false);
            routings.add(
                new DraftJob(
                    routing.name(),
                    routing.cell().place(),
                    1,
                    routing.name(),
                    List.of(),
                    route.steps()));
          });
    }
    return notes.hasErrors()
        ? Optional.empty()
        : shop(
            drafts,
            routings,
            clauses.times(given(ImportOptions::start), plant.firstDated()),
            progress.lines());
  }

  private Optional<ShopDraft> shop(
      List<DraftJob> drafts, List<DraftJob> routings, TimeFormat times, ProgressLines progress) {
    List<DraftClause> facts = progress.written(times);
    String now =
        declared.hasNow()
            ? ""
            : given(ImportOptions::now).orElseGet(() -> facts.isEmpty() ? "" : progress.now(times));
    PlantDraft declarations =
        plant.draft(Stream.concat(drafts.stream(), routings.stream()).toList(), isUsed);
    ShopDraft draft =
        new ShopDraft(
            times, now, declarations.machines(), declarations.resources(), routings, drafts, facts);
    ColumnNotes.noteNearTwins(draft, notes);
    return notes.hasErrors() ? Optional.empty() : Optional.of(draft);
  }

  /** An option that is about the whole shop, from the first table that has it. */
  private <T> Optional<T> given(Function<ImportOptions, @Nullable T> option) {
    return listings.stream()
        .<T>flatMap(it -> Stream.ofNullable(option.apply(it.sheet().options())))
        .findFirst();
  }

  /** Changeovers may be between families, products or jobs. A shop's files would say products. */
  private Column familyColumn() {
    Set<String> listed = plant.families();
    Function<Column, Set<String>> names =
        column ->
            jobs.jobs().stream()
                .flatMap(job -> job.cells(column).stream())
                .map(Cell::text)
                .collect(Collectors.toSet());
    ToIntFunction<Column> matches =
        column ->
            (int)
                (column == Column.JOB
                        ? jobs.jobs().stream().map(ListedJob::name)
                        : names.apply(column).stream())
                    .filter(listed::contains)
                    .count();
    Column best =
        listed.isEmpty()
            ? Column.FAMILY
            : Collections.max(
                List.of(Column.FAMILY, Column.PRODUCT, Column.JOB),
                Comparator.comparingInt(matches));
    boolean isByProduct = listed.isEmpty() && isUsed && names.apply(Column.FAMILY).isEmpty();
    Column column = isByProduct ? Column.PRODUCT : best;
    ColumnNotes.noteProducts(listings, column, notes);
    return column;
  }
}
