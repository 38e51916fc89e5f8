package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.Phrasing;

/** Tries one row as the header: maps its cells to columns, by {@code --column} or by synonym. */
final class HeaderMatcher {
  static final int NEEDED = 3;

  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_LISTED = 30;
  private static final Set<String> WEAK_SEQUENCE_KEYS = Set.of("order", "position", "pos");

  private final TableRow row;
  private final List<TableRow> below;
  private final Map<Column, String> chosen;
  private final List<TableColumn> all;
  private final List<TableColumn> free;
  private final Map<Column, TableColumn> fields = new EnumMap<>(Column.class);
  private final List<ImportException> faults = new ArrayList<>();

  HeaderMatcher(TableRow row, List<TableRow> below, Map<Column, String> chosen) {
    this.row = row;
    this.below = below;
    this.chosen = chosen;
    all =
        IntStream.range(0, Math.min(row.width(), MOST_COLUMNS))
            .filter(index -> !row.cell(index).isEmpty())
            .mapToObj(this::field)
            .toList();
    free = new ArrayList<>(all);
    for (Column column : Column.values()) {
      String wanted = chosen.get(column);
      if (wanted != null && !ImportOptions.NONE.equals(wanted)) {
        takeChosen(column, wanted);
      }
    }
    for (Column column : Column.values()) {
      if (!chosen.containsKey(column)) {
        takeBySynonym(column);
      }
    }
  }

  private TableColumn field(int index) {
    return new TableColumn(
        index, row.cell(index).replace('\n', ' '), ColumnTitle.of(row.cell(index)));
  }

  private void takeChosen(Column column, String wanted) {
    String text = TableRow.clean(wanted).replace('\n', ' ');
    String key = ColumnTitle.of(text).key();
    // In a table without a header, a machine called "B" must not pass for column B.
    boolean isLetter =
        text.matches("[A-Za-z]{1,2}")
            && all.stream().anyMatch(field -> Character.isDigit(field.text().charAt(0)));
    List<TableColumn> found = matching(field -> !isLetter && field.text().equalsIgnoreCase(text));
    if (found.isEmpty() && !isLetter && !key.isEmpty()) {
      found = matching(field -> field.title().key().equals(key));
    }
    if (found.isEmpty()) {
      found =
          IntStream.range(0, Math.min(row.width(), MOST_COLUMNS))
              .filter(index -> TableRow.letters(index).equalsIgnoreCase(text))
              .mapToObj(this::field)
              .toList();
    }
    if (found.isEmpty()) {
      faults.add(
          missing(
              "--column "
                  + column.id()
                  + " names "
                  + Cell.quoted(text)
                  + ", but there is no such column"));
    } else {
      take(column, found);
    }
  }

  private List<TableColumn> matching(Predicate<TableColumn> test) {
    return all.stream().filter(test).toList();
  }

  private void takeBySynonym(Column column) {
    List<TableColumn> fitting = free.stream().filter(field -> rank(column, field) >= 0).toList();
    int best = fitting.stream().mapToInt(field -> rank(column, field)).min().orElse(-1);
    List<TableColumn> found =
        fitting.stream().filter(field -> rank(column, field) == best).toList();
    if (!found.isEmpty()) {
      // A table can be imported without its people and tools, so two such columns do not stop it.
      take(column, Synonyms.RESOURCES.contains(column) ? found.subList(0, 1) : found);
    }
  }

  /** "Machine no." goes before "Machine name", and "Operation name" before "Operation". */
  private int rank(Column column, TableColumn field) {
    ColumnTitle title = field.title();
    int rank = Synonyms.rank(column, title);
    if (column == Column.SEQUENCE && rank < 0 && !title.saysName()) {
      int unsure = Synonyms.NUMBER_OR_NAME.indexOf(title.key());
      if (unsure >= 0 && holdsMostly(field, NumberCells::isSequenceNumber)) {
        return 100 + unsure;
      }
      boolean weak = WEAK_SEQUENCE_KEYS.contains(title.key()) && countsSteps(field);
      return weak ? 200 : -1;
    }
    if (column == Column.UNIT && rank >= 0 && !holdsMostly(field, cell -> Units.of(cell) != null)) {
      return -1;
    }
    if (rank >= 0
        && Synonyms.RESOURCES.contains(column)
        && holdsMostly(field, ResourceCells::isNoName)) {
      return -1;
    }
    if (column == Column.WEIGHT
        && title.key().startsWith("prio")
        && !holdsMostly(field, NumberCells::isSequenceNumber)) {
      return -1;
    }
    return rank < 0 ? -1 : 2 * rank + (title.saysName() == (column == Column.STEP) ? 0 : 1);
  }

  private List<TableRow> sample() {
    return below.subList(0, Math.min(below.size(), Table.HEAD_ROWS));
  }

  private boolean holdsMostly(TableColumn field, Predicate<Cell> test) {
    List<Cell> cells = sample().stream().map(field::in).filter(cell -> !cell.isVoid()).toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  /** Whether the column holds numbers that differ within a job, as a sales order's would not. */
  private boolean countsSteps(TableColumn field) {
    TableColumn job = fields.get(Column.JOB);
    if (job == null || !holdsMostly(field, NumberCells::isSequenceNumber)) {
      return false;
    }
    List<List<String>> pairs =
        sample().stream()
            .filter(each -> !job.in(each).isEmpty())
            .map(each -> List.of(job.in(each).text(), field.in(each).text()))
            .toList();
    return pairs.stream().distinct().count() == pairs.size();
  }

  private void take(Column column, List<TableColumn> found) {
    if (found.size() > 1) {
      TableColumn first = found.get(0);
      TableColumn second = found.get(1);
      faults.add(
          new ImportException(
              ImportCode.AMBIGUOUS,
              row.place(second.index()),
              "row "
                  + row.number()
                  + ": columns "
                  + TableRow.letters(first.index())
                  + " ("
                  + first.label()
                  + ") and "
                  + TableRow.letters(second.index())
                  + " ("
                  + second.label()
                  + ") could both be the "
                  + column.id()
                  + "; give --column "
                  + column.id()
                  + "="
                  + TableRow.letters(first.index())
                  + " or --column "
                  + column.id()
                  + "="
                  + TableRow.letters(second.index())));
    }
    fields.put(column, found.get(0));
    free.remove(found.get(0));
  }

  /** How many of job, machine and duration the row has. */
  int score() {
    return NEEDED - lacking().size();
  }

  private List<Column> lacking() {
    List<Column> lacking = new ArrayList<>(List.of(Column.JOB, Column.MACHINE, Column.DURATION));
    lacking.removeAll(fields.keySet());
    if (fields.containsKey(Column.PER_PIECE)) {
      lacking.remove(Column.DURATION);
    }
    return lacking;
  }

  /** Orders candidates by score; of two with one score, the fuller row is the header. */
  static Comparator<HeaderMatcher> byFit() {
    return Comparator.comparingInt(HeaderMatcher::score)
        .thenComparingInt(matcher -> matcher.fields.size())
        .thenComparingInt(matcher -> Math.min(matcher.all.size(), NEEDED));
  }

  /** What keeps this row from serving as the header. */
  List<ImportException> faults() {
    List<ImportException> found = new ArrayList<>(faults);
    List<String> lacking =
        lacking().stream()
            .filter(
                column ->
                    ImportOptions.NONE.equals(chosen.getOrDefault(column, ImportOptions.NONE)))
            .map(Column::id)
            .toList();
    if (!lacking.isEmpty()) {
      found.add(
          missing(
              "no column is headed "
                  + Phrasing.list(lacking, NEEDED).replace(" and ", " or ")
                  + "; give "
                  + String.join(
                      " ", lacking.stream().map(id -> "--column " + id + "=HEADER").toList())));
    }
    return found;
  }

  private ImportException missing(String message) {
    return new ImportException(
        ImportCode.MISSING_COLUMN,
        row.place(0),
        message
            + " (row "
            + row.number()
            + " has "
            + Phrasing.list(all.stream().map(TableColumn::label).toList(), MOST_LISTED)
            + ")");
  }

  List<String> titles() {
    return all.stream().map(TableColumn::text).toList();
  }

  TableHeader header() {
    return new TableHeader(row, below, new EnumMap<>(fields), List.copyOf(free));
  }
}
