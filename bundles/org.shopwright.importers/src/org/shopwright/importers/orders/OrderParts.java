package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;

/** Makes a job of each product that the operations of one order name. */
final class OrderParts {
  private OrderParts() {}

  /** A row without a product belongs to the one above. */
  static List<ListedJob> of(ListedJob order, DeclaredShop declared, ImportFindings notes) {
    List<Cell> named = TableEntry.cells(order.steps(), List.of(Column.PRODUCT)).toList();
    if (named.isEmpty() || named.get(0).field().equals(order.cell().field())) {
      return List.of(order);
    }
    Map<String, List<TableEntry>> parts = new LinkedHashMap<>();
    String product = named.get(0).name();
    for (TableEntry step : order.steps()) {
      product = step.cell(Column.PRODUCT).map(Cell::name).orElse(product);
      parts.computeIfAbsent(product, unused -> new ArrayList<>()).add(step);
    }
    named.stream()
        .filter(cell -> !cell.name().equals(named.get(0).name()))
        .findFirst()
        .ifPresent(
            cell ->
                notes.assume(
                    "several parts",
                    cell.place(),
                    () ->
                        cell.says(
                            "is a second product of order "
                                + Cell.quoted(order.name())
                                + ", so each becomes a job; if the rows are one route, give --column product=none")));
    List<ListedJob> jobs = new ArrayList<>();
    parts.forEach(
        (name, steps) ->
            jobs.add(
                new ListedJob(
                    declared.jobOfLine(order.name(), name, parts.size() == 1, jobs.isEmpty()),
                    order.cell(),
                    "",
                    headings(order, steps),
                    steps)));
    return jobs;
  }

  /** A product without dates or a weight of its own has those of its order. */
  private static List<TableEntry> headings(ListedJob order, List<TableEntry> steps) {
    List<TableEntry> headings = new ArrayList<>(order.headings());
    for (Column column : List.of(Column.DUE, Column.RELEASE, Column.WEIGHT)) {
      if (TableEntry.cells(steps, List.of(column)).findAny().isEmpty()) {
        TableEntry.cells(order.steps(), List.of(column))
            .forEach(
                cell ->
                    headings.add(
                        new TableEntry(
                            cell.row(), Map.of(), Map.of(column, cell), TableEntry.Joint.OPEN)));
      }
    }
    return headings;
  }
}
