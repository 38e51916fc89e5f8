package org.shopwright.importers.layouts;

import java.util.List;
import java.util.Locale;
import org.shopwright.importers.cells.TableEntry;

/** What one table lists, whatever its layout. */
public record TableListing(Subject subject, TableHeader header, List<TableEntry> entries) {

  /** What a table is about. */
  public enum Subject {
    OPERATIONS,
    /** Operations by product, which orders name. */
    ROUTINGS,
    /** A row for each order, which names a routing. */
    ORDERS,
    /** Dates and the like for the jobs or routings of another table. */
    JOB_DETAILS,
    PROGRESS,
    CHANGEOVERS,
    SHIFTS,
    DOWNTIMES,
    PEOPLE,
    MACHINES;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public SheetInput sheet() {
    return header.sheet();
  }

  /** The same entries under another header. */
  TableListing as(Subject other, TableHeader changed) {
    return new TableListing(
        other,
        changed,
        entries.stream()
            .map(it -> new TableEntry(it.row(), changed.fields(), it.others(), it.joint()))
            .toList());
  }

  /** Those of some listings that are about one subject. */
  public static List<TableListing> about(Subject subject, List<TableListing> listings) {
    return listings.stream().filter(listing -> listing.subject == subject).toList();
  }

  /** The entries of all listings about one subject. */
  public static List<TableEntry> entries(Subject subject, List<TableListing> listings) {
    return about(subject, listings).stream().flatMap(it -> it.entries.stream()).toList();
  }
}
