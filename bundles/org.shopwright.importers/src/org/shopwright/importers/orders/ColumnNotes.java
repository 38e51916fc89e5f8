package org.shopwright.importers.orders;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.Units;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftMachine;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.layouts.SheetInput;
import org.shopwright.importers.layouts.TableHeader;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.Unit;

/** Says how columns are read where that is in doubt, and which names look alike. */
final class ColumnNotes {
  private ColumnNotes() {}

  static void note(List<TableListing> listings, ImportFindings notes) {
    List<TableListing> timed =
        listings.stream()
            .filter(it -> it.subject() == Subject.OPERATIONS || it.subject() == Subject.ROUTINGS)
            .toList();
    for (TableListing listing : timed) {
      noteUnit(listing.header(), notes);
      TableEntry first = listing.entries().stream().findFirst().orElse(null);
      if (first != null
          && first.has(Column.DURATION)
          && !first.has(Column.PER_PIECE)
          && !first.has(Column.RATE)
          && listing.sheet().options().times() == null) {
        listings.stream()
            .filter(
                it ->
                    it.header().has(Column.QUANTITY)
                        && (it == listing
                            || it.subject() == Subject.JOB_DETAILS
                            || it.subject() == Subject.ORDERS
                                && listing.subject() == Subject.ROUTINGS))
            .findFirst()
            .ifPresent(counted -> noteQuantity(counted.header(), listing.header(), notes));
      }
    }
    for (TableListing orders : TableListing.about(Subject.ORDERS, listings)) {
      if (timed.isEmpty() && orders.header().has(Column.FAMILY)) {
        String header = orders.header().field(Column.FAMILY).text();
        notes.warning(
            ImportCode.IGNORED_COLUMN,
            orders.header().place(Column.FAMILY),
            "ignored column "
                + Cell.quoted(header)
                + ", since the routings in the shop's files decide the families; "
                + SheetInput.ignoring(List.of(header)));
      }
    }
  }

  private static void noteQuantity(TableHeader counted, TableHeader timed, ImportFindings notes) {
    boolean hasColumn = timed.has(Column.DURATION) && counted == timed;
    notes.warning(
        ImportCode.IGNORED_COLUMN,
        counted.place(Column.QUANTITY),
        "ignored column "
            + counted.field(Column.QUANTITY).label()
            + " for the times, taking "
            + (timed.has(Column.DURATION) ? timed.field(Column.DURATION).label() : "each")
            + " as the time for all pieces; --times total confirms that; if it is for one, give --times each"
            + (hasColumn
                ? " or " + timed.sheet().advice(Column.PER_PIECE, timed.field(Column.DURATION))
                : ""));
  }

  private static void noteUnit(TableHeader header, ImportFindings notes) {
    Column column = header.has(Column.DURATION) ? Column.DURATION : Column.PER_PIECE;
    Unit own = header.has(column) ? header.field(column).title().unit() : null;
    Unit given = header.sheet().options().unit();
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

  /** Beside a job's own operations, its product matters only as its family. */
  static void noteProducts(List<TableListing> listings, Column familyColumn, ImportFindings notes) {
    for (TableListing listing : listings) {
      TableHeader header = listing.header();
      boolean isOwnColumn =
          header.has(Column.PRODUCT)
              && listing.subject() != Subject.ORDERS
              && !header.isKeyedByProduct();
      if (isOwnColumn) {
        String column = "column " + header.field(Column.PRODUCT).label();
        if (familyColumn == Column.PRODUCT && listing.subject() != Subject.ROUTINGS) {
          notes.info(
              ImportCode.ASSUMED,
              header.place(Column.PRODUCT),
              column
                  + " is each job's family for changeovers; --column product=none leaves it out");
        } else {
          notes.info(ImportCode.IGNORED_COLUMN, header.place(Column.PRODUCT), "ignored " + column);
        }
      }
    }
  }

  /** "Mill 1" and "mill1" would be two machines, and double the shop's capacity unnoticed. */
  static void noteNearTwins(ShopDraft draft, ImportFindings notes) {
    Map<String, String> machines = new HashMap<>();
    for (DraftMachine machine : draft.machines()) {
      noteNearTwin("machines", machine.name(), machine.place(), machines, notes);
    }
    Map<String, String> resources = new HashMap<>();
    for (DraftResource resource : draft.resources()) {
      if (resource.keyword().matches("operator|tool")) {
        noteNearTwin("people or tools", resource.name(), resource.place(), resources, notes);
      }
    }
    Map<String, String> jobs = new HashMap<>();
    for (DraftJob job : draft.jobs()) {
      noteNearTwin("jobs", job.name(), job.place(), jobs, notes);
    }
  }

  private static void noteNearTwin(
      String kind,
      String name,
      CellPosition place,
      Map<String, String> seen,
      ImportFindings notes) {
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
