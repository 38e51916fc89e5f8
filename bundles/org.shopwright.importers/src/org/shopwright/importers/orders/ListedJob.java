package org.shopwright.importers.orders;

import java.util.List;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.options.Column;

/**
 * All that the tables say of one job, or of a routing.
 *
 * @param cell where it is first named
 * @param routing the name of the routing that it follows or is; empty if its steps are its own
 * @param headings the entries about the job as a whole, such as its row in a list of orders
 * @param steps its operations; none if a shop's file has its routing
 */
record ListedJob(
    String name, Cell cell, String routing, List<TableEntry> headings, List<TableEntry> steps) {

  /** The cells of one column that have a value, in all its entries. */
  List<Cell> cells(Column column) {
    List<Column> columns = List.of(column);
    return Stream.concat(TableEntry.cells(headings, columns), TableEntry.cells(steps, columns))
        .toList();
  }
}
