package org.shopwright.importers.layouts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.cells.ColumnTitle;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;

/**
 * A table, with what the user has said about it.
 *
 * @param columns those of the user's columns that are meant for this table
 * @param isAlone whether no other table is read with it
 * @param isChosen whether the user named it, as a sheet or as a file
 */
public record SheetInput(
    Table table,
    ImportOptions options,
    Map<Column, String> columns,
    boolean isAlone,
    boolean isChosen) {

  /** A table that is all there is. */
  static SheetInput alone(Table table, ImportOptions options) {
    return new SheetInput(table, options, options.columns(), true, true);
  }

  /**
   * One of several tables. A column is for those that have its header, or says {@code Orders.B}.
   */
  static SheetInput among(
      Table table, ImportOptions options, boolean isChosen, boolean takesLetters) {
    Map<Column, String> own = new EnumMap<>(Column.class);
    String prefix = table.id().title() + ".";
    options
        .columns()
        .forEach(
            (column, header) -> {
              if (header.regionMatches(true, 0, prefix, 0, prefix.length())) {
                own.put(column, header.substring(prefix.length()));
              } else if (ImportOptions.NONE.equals(header)
                  || hasHeader(table, header)
                  || takesLetters && header.matches("[A-Za-z]{1,2}")) {
                own.put(column, header);
              }
            });
    return new SheetInput(table, options, own, false, isChosen);
  }

  private static boolean hasHeader(Table table, String header) {
    String text = TableRow.clean(header);
    String key = ColumnTitle.of(text).key();
    return text.matches(".*[^A-Za-z].*|.{3,}|(?i)id|no|nr|to|op|wc")
        && HeaderRow.candidates(alone(table, ImportOptions.DEFAULTS))
            .flatMap(head -> head.columns().stream())
            .anyMatch(
                it ->
                    it.text().equalsIgnoreCase(text)
                        || !key.isEmpty() && key.equals(it.title().key()));
  }

  /** Whether the user has said that a column describes the plant, as its shifts or groups do. */
  boolean saysIsOfPlant(TableColumn field) {
    return columns.keySet().stream()
        .filter(column -> !HeaderMatcher.OF_WORK.contains(column))
        .anyMatch(
            column ->
                field.text().equalsIgnoreCase(columns.get(column))
                    // A bare letter may be meant for another table.
                    || (id().title() + "." + TableRow.letters(field.index()))
                        .equalsIgnoreCase(options.columns().get(column)));
  }

  SheetInput with(List<TableRow> rows) {
    return new SheetInput(table.with(rows), options, columns, isAlone, isChosen);
  }

  public SheetId id() {
    return table.id();
  }

  /** The option that gives one of its columns a meaning. */
  public String advice(Column column, TableColumn field) {
    String letters = TableRow.letters(field.index());
    return "--column "
        + column.id()
        + "="
        + (isAlone ? letters : word(id().title() + "." + letters));
  }

  /** Advises the option that leaves sheets or columns out. */
  public static String ignoring(List<String> names) {
    return "if that does not matter, give --ignore \"" + String.join(",", names) + '"';
  }

  private static String word(String text) {
    return text.matches("[\\w.]+") ? text : '"' + text + '"';
  }
}
