package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TableEntry.Joint;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.TableRow;

/**
 * What a table's columns mean.
 *
 * @param row the header row; the first data row where the table has none
 * @param body the rows below it
 * @param ignored the columns that have no meaning
 */
public record TableHeader(
    SheetInput sheet,
    TableRow row,
    List<TableRow> body,
    Map<Column, TableColumn> fields,
    List<TableColumn> ignored) {

  public boolean has(Column column) {
    return fields.containsKey(column);
  }

  /** Returns a column that is known to be there. */
  public TableColumn field(Column column) {
    return Objects.requireNonNull(fields.get(column));
  }

  /** The place of a column's header. */
  public CellPosition place(Column column) {
    return row.place(field(column).index());
  }

  /** Whether its column of products stands in for a missing one of jobs. */
  public boolean isKeyedByProduct() {
    return has(Column.PRODUCT) && field(Column.PRODUCT).equals(fields.get(Column.JOB));
  }

  /** Whether the table is a CSV report of Shopwright's. */
  public boolean isOwnReport() {
    return Stream.of("Job late by", "Slack", "Pinned")
        .allMatch(text -> ignored.stream().anyMatch(it -> it.text().equals(text)));
  }

  TableEntry entry(TableRow each) {
    return new TableEntry(each, fields, Map.of(), Joint.OPEN);
  }

  /** Gives a column a meaning. One that had this meaning is then ignored. */
  TableHeader with(Column column, TableColumn field) {
    TableHeader rest = without(List.of(column)).using(List.of(field));
    Map<Column, TableColumn> more = new EnumMap<>(Column.class);
    more.putAll(rest.fields);

    more.put(column, field);
    return new TableHeader(sheet, row, body, more, rest.ignored);
  }

  /** Takes their meanings from some columns. */
  TableHeader without(Collection<Column> columns) {
    Map<Column, TableColumn> kept = new EnumMap<>(Column.class);
    List<TableColumn> dropped = new ArrayList<>(ignored);
    fields.forEach(
        (column, field) -> {
          if (columns.contains(column)) {
            dropped.add(field);
          } else {
            kept.put(column, field);
          }
        });
    dropped.sort(Comparator.comparingInt(TableColumn::index));
    return new TableHeader(sheet, row, body, kept, dropped);
  }

  /** Says that a layout reads these columns. */
  TableHeader using(List<TableColumn> used) {
    Set<Integer> indexes = used.stream().map(TableColumn::index).collect(Collectors.toSet());
    List<TableColumn> rest = ignored.stream().filter(it -> !indexes.contains(it.index())).toList();
    return new TableHeader(sheet, row, body, fields, rest);
  }
}
