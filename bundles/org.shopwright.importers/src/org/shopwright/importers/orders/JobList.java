package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.WorkStatus;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Spelling;
import org.shopwright.report.Phrasing;

/** Gathers the jobs from tables of operations, lists of orders and routings. */
final class JobList {
  private static final int MOST_LISTED = 5;

  private final DeclaredShop declared;
  private final ImportFindings notes;
  private final List<ListedJob> jobs = new ArrayList<>();
  private final Map<String, ListedJob> routings = new LinkedHashMap<>();
  private final Map<String, List<ListedJob>> byOrder = new HashMap<>();
  private final Set<String> cancelled = new LinkedHashSet<>();
  private long operations;

  JobList(List<TableListing> listings, DeclaredShop declared, ImportFindings notes) {
    this.declared = declared;
    this.notes = notes;
    for (TableListing listing : TableListing.about(Subject.OPERATIONS, listings)) {
      JobRows.group(listing, notes).stream()
          .flatMap(job -> OrderParts.of(job, declared, notes).stream())
          .forEach(this::add);
    }
    for (TableListing listing : TableListing.about(Subject.ROUTINGS, listings)) {
      JobRows.group(listing, notes).forEach(routing -> notes.attempt(() -> addRouting(routing)));
    }
    TableListing.about(Subject.JOB_DETAILS, listings).forEach(this::addDetails);
    TableListing.about(Subject.ORDERS, listings).forEach(this::addOrders);

    dropCancelled(TableListing.entries(Subject.PROGRESS, listings));
  }

  List<ListedJob> jobs() {
    return List.copyOf(jobs);
  }

  /** The routings that no job follows. */
  List<ListedJob> spareRoutings() {
    Set<String> followed = jobs.stream().map(ListedJob::routing).collect(Collectors.toSet());
    return routings.values().stream().filter(it -> !followed.contains(it.name())).toList();
  }

  /** The jobs that a name in a table stands for: an order may have one for each of its lines. */
  List<ListedJob> named(String order) {
    return byOrder.getOrDefault(order, List.of());
  }

  boolean isCancelled(String order) {
    return cancelled.contains(order);
  }

  private void add(ListedJob job) {
    jobs.add(job);
    operations += job.steps().size();
    ImportLimits.require(operations, ImportLimits.OPERATIONS, "operations", job.cell().place());
    for (String name : new HashSet<>(List.of(job.name(), job.cell().name()))) {
      byOrder.computeIfAbsent(name, unused -> new ArrayList<>()).add(job);
    }
  }

  private void addRouting(ListedJob rows) {
    ListedJob routing =
        new ListedJob(rows.name(), rows.cell(), rows.name(), rows.headings(), rows.steps());
    ListedJob twin = routings.putIfAbsent(rows.name(), routing);
    if (twin != null || declared.routings().contains(rows.name())) {
      String other = twin == null ? "the shop's files" : twin.cell().row().sheet().label();
      throw new ImportException(
          ImportCode.CONFLICTING_ROWS,
          rows.cell().place(),
          rows.cell().says("is a routing in " + other + " too"));
    }
  }

  private void addDetails(TableListing listing) {
    List<Cell> unknown = new ArrayList<>();
    for (TableEntry entry : listing.entries()) {
      notes.attempt(
          () -> {
            Cell name = entry.required(Column.JOB);
            List<ListedJob> found = new ArrayList<>(named(name.name()));
            Optional.ofNullable(routings.get(name.name())).ifPresent(found::add);
            found.forEach(job -> job.headings().add(entry));
            if (found.isEmpty()
                && !has(entry, WorkStatus.DONE)
                && !has(entry, WorkStatus.CANCELLED)) {
              unknown.add(name);
            }
          });
    }
    if (!unknown.isEmpty()) {
      notes.warning(
          ImportCode.SKIPPED_ROW,
          unknown.get(0).place(),
          "skipped "
              + Phrasing.list(
                  unknown.stream().map(it -> Cell.quoted(it.text())).toList(), MOST_LISTED)
              + ", for which no table has operations");
    }
  }

  private static boolean has(TableEntry entry, WorkStatus status) {
    return entry.cell(Column.STATUS).flatMap(WorkStatus::of).filter(status::equals).isPresent();
  }

  /**
   * An order with several lines becomes a job for each. An empty cell continues the order above.
   */
  private void addOrders(TableListing listing) {
    List<TableEntry> lines = new ArrayList<>();
    for (TableEntry entry : listing.entries()) {
      boolean continues = entry.cell(Column.JOB).isEmpty() && !lines.isEmpty();
      lines.add(
          continues
              ? entry.with(
                  Column.JOB,
                  entry.at(Column.JOB).piece(lines.get(lines.size() - 1).at(Column.JOB).text()))
              : entry);
    }
    Map<String, Long> counts =
        lines.stream()
            .collect(Collectors.groupingBy(it -> it.at(Column.JOB).text(), Collectors.counting()));
    Map<String, Integer> uses = new HashMap<>();
    Set<String> begun = new HashSet<>();
    for (TableEntry line : lines) {
      notes.attempt(
          () -> {
            Cell order = line.required(Column.JOB);
            Cell product = line.required(line.has(Column.PRODUCT) ? Column.PRODUCT : Column.JOB);
            boolean hasLines = counts.getOrDefault(order.text(), 0L) > 1;
            String name =
                product.equals(order)
                    ? order.name()
                    : declared.jobOfLine(
                        order.name(), product.name(), !hasLines, begun.add(order.name()));
            int use = uses.merge(name, 1, Integer::sum);
            if (use > 1) {
              notes.assume(
                  "repeated order",
                  order.place(),
                  () ->
                      order.says(
                          "is in an earlier row too, with the same product; each such row becomes a job, here "
                              + Cell.quoted(name + " (2)")));
            }
            addOrder(use > 1 ? name + " (" + use + ")" : name, line, product);
          });
    }
  }

  private void addOrder(String name, TableEntry line, Cell product) {
    ListedJob routing = routings.get(product.name());
    if (routing == null
        && !declared.routings().contains(product.name())
        && !has(line, WorkStatus.CANCELLED)) {
      Set<String> known = new TreeSet<>(routings.keySet());
      known.addAll(declared.routings());
      throw product.bad(
          "has no routing"
              + Spelling.closest(product.name(), known)
                  .map(near -> "; did you mean " + Cell.quoted(near) + "?")
                  .orElse(""));
    }
    if (line.has(Column.QUANTITY) && !has(line, WorkStatus.CANCELLED)) {
      line.required(Column.QUANTITY);
    }
    List<TableEntry> headings = new ArrayList<>(List.of(line.with(Column.PRODUCT, product)));
    List<TableEntry> steps = new ArrayList<>();
    if (routing != null) {
      headings.addAll(routing.headings());
      steps = routing.steps();
    }
    add(new ListedJob(name, line.at(Column.JOB), product.name(), headings, steps));
  }

  private void dropCancelled(List<TableEntry> progress) {
    Set<String> called =
        TableEntry.names(
            progress.stream()
                .filter(
                    it ->
                        has(it, WorkStatus.CANCELLED)
                            && !it.saysAny(List.of(Column.STEP, Column.SEQUENCE, Column.MACHINE)))
                .toList(),
            Column.JOB);
    List<ListedJob> dropped = new ArrayList<>();
    for (ListedJob job : jobs) {
      boolean losesSteps =
          job.routing().isEmpty() && job.steps().removeIf(step -> has(step, WorkStatus.CANCELLED));
      if (losesSteps && job.steps().isEmpty()
          || called.contains(job.cell().text())
          || job.headings().stream().anyMatch(it -> has(it, WorkStatus.CANCELLED))) {
        dropped.add(job);
        cancelled.add(job.cell().name());

      } else if (losesSteps) {
        notes.info(
            ImportCode.SKIPPED_ROW,
            job.cell().place(),
            "skipped the cancelled steps of job " + Cell.quoted(job.name()));
      }
    }
    if (!dropped.isEmpty()) {
      Set<ListedJob> gone = Collections.newSetFromMap(new IdentityHashMap<>());
      gone.addAll(dropped);
      jobs.removeIf(gone::contains);
      byOrder.values().forEach(same -> same.removeIf(gone::contains));
      notes.info(
          ImportCode.SKIPPED_ROW,
          dropped.get(0).cell().place(),
          "skipped what is cancelled: "
              + Phrasing.list(cancelled.stream().map(Cell::quoted).toList(), MOST_LISTED));
    }
  }
}
