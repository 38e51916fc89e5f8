package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;

/** Finds out how lists of orders belong to the operations: by the job's name, or by a product. */
final class OrderLinks {
  /** A routing serves many orders, so it has no dates, quantity or progress of its own. */
  private static final List<Column> NOT_OF_A_ROUTING =
      List.of(
          Column.DUE,
          Column.RELEASE,
          Column.WEIGHT,
          Column.QUANTITY,
          Column.STATUS,
          Column.MADE,
          Column.STARTED,
          Column.FINISHED);

  private static final List<Column> NOT_OF_AN_ORDER =
      List.of(
          Column.MACHINE,
          Column.DURATION,
          Column.UNIT,
          Column.SEQUENCE,
          Column.STEP,
          Column.PER_PIECE,
          Column.SETUP,
          Column.OPERATOR,
          Column.TOOL,
          Column.RATE,
          Column.LOAD,
          Column.ROUTE);

  private final DeclaredShop declared;
  private final ImportFindings notes;
  private final List<TableListing> operations;
  private final Set<String> jobs = new HashSet<>();
  private final Set<String> routings;

  OrderLinks(List<TableListing> listings, DeclaredShop declared, ImportFindings notes) {
    this.declared = declared;
    this.notes = notes;
    operations = TableListing.about(Subject.OPERATIONS, listings);
    routings = new HashSet<>(declared.routings());
    for (TableListing listing : operations) {
      Set<String> keys = TableEntry.names(listing.entries(), Column.JOB);
      jobs.addAll(keys);
      if (isByProduct(listing)) {
        routings.addAll(keys);
      }
    }
  }

  private static boolean isByProduct(TableListing listing) {
    TableColumn key = listing.header().field(Column.JOB);
    return Synonyms.namesProduct(key)
        || !hasJobColumn(listing)
        || Synonyms.rank(Column.JOB, key.title()) < 0;
  }

  private static boolean hasJobColumn(TableListing listing) {
    return !listing.header().isKeyedByProduct();
  }

  /** A list of orders as what it turns out to be; nothing if it belongs to no other table. */
  Optional<TableListing> link(TableListing orders) {
    TableHeader header = orders.header().without(NOT_OF_AN_ORDER);
    Optional<TableColumn> product =
        Stream.concat(
                Stream.ofNullable(header.fields().get(Column.PRODUCT)),
                header.ignored().stream()
                    .filter(
                        it ->
                            Synonyms.namesProduct(it)
                                && !orders.sheet().columns().containsKey(Column.PRODUCT)))
            .max(Comparator.comparingLong(it -> known(header, it, routings)));
    long byProduct = product.map(it -> known(header, it, routings)).orElse(0L);
    if (byProduct > 0) {
      return Optional.of(orders.as(Subject.ORDERS, header.with(Column.PRODUCT, product.get())));
    }
    TableColumn key = header.field(Column.JOB);
    if (known(header, key, jobs) > 0) {
      return Optional.of(orders.as(Subject.JOB_DETAILS, header));
    }
    // The products themselves are the orders, or each order names one that is misspelt.
    boolean namesRoutings =
        known(header, key, declared.routings()) > 0
            || product.isPresent()
                && !routings.isEmpty()
                && (orders.sheet().isChosen()
                    || operations.stream()
                        .anyMatch(it -> Synonyms.namesProduct(it.header().field(Column.JOB))));
    return namesRoutings ? Optional.of(orders.as(Subject.ORDERS, header)) : Optional.empty();
  }

  private static long known(TableHeader header, TableColumn column, Set<String> names) {
    return header.body().stream().filter(row -> names.contains(column.in(row).text())).count();
  }

  /** The tables of operations; those that orders name, or that have no jobs, become routings. */
  List<TableListing> operations(List<TableListing> orders, boolean isUsed) {
    Set<String> wanted =
        TableEntry.names(TableListing.entries(Subject.ORDERS, orders), Column.PRODUCT);
    boolean hasDetails = !TableListing.about(Subject.JOB_DETAILS, orders).isEmpty();
    List<TableListing> all = new ArrayList<>();
    for (TableListing listing : operations) {
      TableHeader header = listing.header();
      boolean isNamed =
          !wanted.isEmpty()
              && isByProduct(listing)
              && (Synonyms.namesProduct(header.field(Column.JOB))
                  || !Collections.disjoint(
                      wanted, TableEntry.names(listing.entries(), Column.JOB)));
      boolean lacksPieces =
          !header.has(Column.QUANTITY) && (header.has(Column.PER_PIECE) || header.has(Column.RATE));
      boolean saysSo =
          listing.sheet().columns().containsKey(Column.PRODUCT)
              || header.field(Column.JOB).title().key().startsWith("rout");
      if (isNamed
          || !hasDetails
              && (!hasJobColumn(listing) && saysSo
                  || isUsed && lacksPieces && isByProduct(listing))) {
        all.add(listing.as(Subject.ROUTINGS, header.without(NOT_OF_A_ROUTING)));
      } else {
        noteProductsAsJobs(listing, hasDetails, isUsed);
        all.add(listing);
      }
    }
    return all;
  }

  private void noteProductsAsJobs(TableListing listing, boolean hasDetails, boolean isUsed) {
    TableHeader header = listing.header();
    TableColumn key = header.field(Column.JOB);
    String advice = listing.sheet().advice(Column.PRODUCT, key);
    if (!hasJobColumn(listing) && !hasDetails) {
      throw new ImportException(
          ImportCode.MISSING_COLUMN,
          header.place(Column.JOB),
          "no column is headed job; give --column job=HEADER, or read the table together with its orders; if it only holds routings, give "
              + advice);
    }
    if (isUsed
        && !hasDetails
        && Synonyms.namesProduct(key)
        && !listing.sheet().columns().containsKey(Column.JOB)) {
      notes.info(
          ImportCode.ASSUMED,
          header.place(Column.JOB),
          "each name in column "
              + key.label()
              + " becomes a job; if they are routings, give "
              + advice);
    }
  }
}
