package org.shopwright.importers.cells;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.table.TableRow;

/**
 * One thing that a table lists, such as an operation, as a cell for each meaning. Mostly that is a
 * row; in a matrix or a route, a row gives several entries.
 *
 * @param fields the columns that mean the same in every row
 * @param others the cells that are this entry's own
 */
public record TableEntry(
    TableRow row, Map<Column, TableColumn> fields, Map<Column, Cell> others, Joint joint) {

  /** How an operation follows the entry before it. */
  public enum Joint {
    /** As its sequence number and its name say. */
    OPEN,
    NEXT_STEP,
    ALTERNATIVE
  }

  public boolean has(Column column) {
    return others.containsKey(column) || fields.containsKey(column);
  }

  /** Returns the cell, perhaps empty, of a column that is known to be there. */
  public Cell at(Column column) {
    Cell own = others.get(column);
    return own != null ? own : Objects.requireNonNull(fields.get(column)).in(row);
  }

  /** Returns a cell, if the column is there and the cell is not empty. */
  public Optional<Cell> cell(Column column) {
    return has(column) ? Optional.of(at(column)).filter(cell -> !cell.isVoid()) : Optional.empty();
  }

  /** Returns a cell of a column that is there, and refuses an empty one. */
  public Cell required(Column column) {
    Cell cell = at(column);
    if (cell.isVoid()) {
      throw new ImportException(ImportCode.BAD_CELL, cell.place(), cell.about("the cell is empty"));
    }
    return cell;
  }

  /** A cell's text as a name, or empty. */
  public String name(Column column) {
    return cell(column).map(Cell::name).orElse("");
  }

  public boolean saysAny(List<Column> columns) {
    return columns.stream().anyMatch(column -> cell(column).isPresent());
  }

  public TableEntry with(Column column, Cell cell) {
    Map<Column, Cell> more = new EnumMap<>(Column.class);
    more.putAll(others);
    more.put(column, cell);
    return new TableEntry(row, fields, more, joint);
  }

  public TableEntry joined(Joint how) {
    return new TableEntry(row, fields, others, how);
  }

  /** The cells that have a value, in these entries and columns. */
  public static Stream<Cell> cells(List<TableEntry> entries, List<Column> columns) {
    return entries.stream()
        .mapMulti((entry, out) -> columns.forEach(column -> entry.cell(column).ifPresent(out)));
  }

  /** The different texts in a column, in their order. */
  public static Set<String> names(List<TableEntry> entries, Column column) {
    return cells(entries, List.of(column))
        .map(cell -> cell.text().replace('\n', ' '))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
