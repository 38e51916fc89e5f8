package org.shopwright.importers.layouts;

import java.util.List;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.layouts.TableListing.Subject;

/**
 * A table whose layout is known.
 *
 * @param spread the columns that its layout reads side by side, such as a matrix's
 */
record Recognized(TableShape shape, HeaderMatcher matcher, List<TableColumn> spread) {

  /** The layouts. Those of operations come first, the surest at the top. */
  enum TableShape {
    /** A row for each operation, or for each of its machines. */
    ROWS(Subject.OPERATIONS),
    /** Machine 1, Time 1, Machine 2, Time 2 and so on. */
    PAIRS(Subject.OPERATIONS),
    ROUTES(Subject.OPERATIONS),
    /** Rows with pieces in place of times, for machines that have a rate. */
    PIECES(Subject.OPERATIONS),
    MATRIX(Subject.OPERATIONS),
    ONE_MACHINE(Subject.OPERATIONS),
    ORDERS(Subject.ORDERS),
    PROGRESS(Subject.PROGRESS),
    CHANGEOVER_LIST(Subject.CHANGEOVERS),
    CHANGEOVER_MATRIX(Subject.CHANGEOVERS),
    SHIFT_LIST(Subject.SHIFTS),
    SHIFT_WEEK(Subject.SHIFTS),
    DOWNTIMES(Subject.DOWNTIMES),
    PEOPLE(Subject.PEOPLE),
    MACHINES(Subject.MACHINES),
    UNKNOWN(Subject.JOB_DETAILS);

    private final Subject subject;

    TableShape(Subject subject) {
      this.subject = subject;
    }
  }

  Recognized(TableShape shape, HeaderMatcher matcher) {
    this(shape, matcher, List.of());
  }

  Subject subject() {
    return shape.subject;
  }

  HeaderRow head() {
    return matcher.head();
  }

  SheetInput sheet() {
    return matcher.head().sheet();
  }

  boolean hasOperations() {
    return subject() == Subject.OPERATIONS;
  }

  /** Whether its layout leaves no doubt that it holds operations. */
  boolean isSure() {
    return shape.compareTo(TableShape.ROUTES) <= 0;
  }
}
