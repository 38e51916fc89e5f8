package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.ColumnTitle;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.NumberCells;
import org.shopwright.importers.cells.Priorities;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.Units;
import org.shopwright.importers.cells.WorkStatus;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.TableRow;

/** Tries one row as the header: maps its cells to columns, by {@code --column} or by synonym. */
final class HeaderMatcher {
  static final int NEEDED = 3;

  /** The columns of a table about jobs, in the order in which they get their turn. */
  static final List<Column> OF_WORK = List.copyOf(EnumSet.range(Column.JOB, Column.FINISHED));

  private static final Set<String> WEAK_SEQUENCE_KEYS = Set.of("order", "position", "pos");

  private final HeaderRow head;
  private final TableRow row;
  private final List<TableColumn> all;
  private final List<TableColumn> free;
  private final Map<Column, TableColumn> fields = new EnumMap<>(Column.class);
  private final List<ImportException> faults = new ArrayList<>();

  /** Looks for the wanted columns; those that are given have been told by their cells. */
  HeaderMatcher(HeaderRow head, List<Column> wanted, Map<Column, TableColumn> given) {
    this.head = head;
    row = head.row();
    all = head.columns();
    free = new ArrayList<>(all);
    free.removeIf(field -> head.sheet().options().ignores(field.text()));
    given.forEach((column, field) -> take(column, List.of(field)));
    Map<Column, String> chosen = head.sheet().columns();
    for (Column column : wanted) {
      String header = chosen.get(column);
      if (header != null && !ImportOptions.NONE.equals(header) && !has(column)) {
        takeChosen(column, header);
      }
    }
    for (Column column : wanted) {
      if (!chosen.containsKey(column) && !has(column)) {
        takeBySynonym(column);
      }
    }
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
          IntStream.range(0, row.width())
              .filter(index -> TableRow.letters(index).equalsIgnoreCase(text))
              .mapToObj(index -> TableColumn.headedBy(row, index))
              .toList();
    }
    if (found.isEmpty()) {
      faults.add(
          head.missing(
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
      // Only the columns up to the family stop an import if there are two. Others get a warning.
      take(column, column.compareTo(Column.FAMILY) > 0 ? found.subList(0, 1) : found);
    }
  }

  /** "Machine no." goes before "Machine name", and "Operation name" before "Operation". */
  private int rank(Column column, TableColumn field) {
    ColumnTitle title = field.title();
    int rank = Synonyms.rank(column, title);
    if (column == Column.SEQUENCE && rank < 0 && !title.saysName()) {
      int unsure = Synonyms.NUMBER_OR_NAME.indexOf(title.key());
      if (unsure >= 0 && head.holdsMostly(field, NumberCells::isSequenceNumber)) {
        return 100 + unsure;
      }
      boolean weak = WEAK_SEQUENCE_KEYS.contains(title.key()) && countsSteps(field);
      return weak ? 200 : -1;
    }
    return rank < 0 || !fits(column, field)
        ? -1
        : 2 * rank + (title.saysName() == (column == Column.STEP) ? 0 : 1);
  }

  /** Some headers have several meanings, which their cells tell apart. */
  private boolean fits(Column column, TableColumn field) {
    return switch (column) {
      case UNIT -> head.holdsMostly(field, cell -> Units.of(cell) != null);
      case OPERATOR, TOOL -> !head.holdsMostly(field, HeaderMatcher::isCountOrFlag);
      case WEIGHT ->
          !Priorities.isPriority(field)
              || head.holdsMostly(
                  field, cell -> NumberCells.isSequenceNumber(cell) || Priorities.isWord(cell));
      case RATE -> !has(Column.DURATION) && !has(Column.PER_PIECE);
      case LOAD -> has(Column.PER_PIECE);
      case STATUS -> head.holdsAny(field, cell -> WorkStatus.of(cell).isPresent());
      case MADE -> head.hasMostly(field, DurationCells::isLength);
      case STARTED, FINISHED ->
          head.hasMostly(field, CellValues::isMoment)
              && !head.holdsMostly(field, cell -> cell.text().matches("[01]"));
      default -> true;
    };
  }

  private static boolean isCountOrFlag(Cell cell) {
    return cell.value().matches("\\d\\d?|\\d+[.,:]\\d+|yes|no|y|n|x|true|false");
  }

  /** Whether the column holds numbers that differ within a job, as a sales order's would not. */
  private boolean countsSteps(TableColumn field) {
    TableColumn job = fields.get(Column.JOB);
    if (job == null || !head.holdsMostly(field, NumberCells::isSequenceNumber)) {
      return false;
    }
    List<List<String>> pairs =
        head.sample().stream()
            .filter(each -> !job.in(each).isEmpty())
            .map(each -> List.of(job.in(each).text(), field.in(each).text()))
            .toList();
    return pairs.stream().distinct().count() == pairs.size();
  }

  private void take(Column column, List<TableColumn> found) {
    if (found.size() > 1) {
      TableColumn first = found.get(0);
      TableColumn second = found.get(1);
      String message =
          "row %s: columns %s (%s) and %s (%s) could both be the %s; give %s or %s"
              .formatted(
                  row.number(),
                  TableRow.letters(first.index()),
                  first.label(),
                  TableRow.letters(second.index()),
                  second.label(),
                  column.id(),
                  head.sheet().advice(column, first),
                  head.sheet().advice(column, second));
      faults.add(new ImportException(ImportCode.AMBIGUOUS, row.place(second.index()), message));
    }
    fields.put(column, found.get(0));
    free.removeIf(field -> field.index() == found.get(0).index());
  }

  boolean has(Column column) {
    return fields.containsKey(column);
  }

  boolean hasAny(Column... columns) {
    return Stream.of(columns).anyMatch(this::has);
  }

  /** Returns a column that is known to be there. */
  TableColumn field(Column column) {
    return Objects.requireNonNull(fields.get(column));
  }

  /** The columns that have no meaning yet. */
  List<TableColumn> free() {
    return List.copyOf(free);
  }

  HeaderRow head() {
    return head;
  }

  /** How many of job, machine and duration the row has. */
  int score() {
    return NEEDED - lacking().size();
  }

  List<Column> lacking() {
    List<Column> lacking = new ArrayList<>(List.of(Column.JOB, Column.MACHINE, Column.DURATION));
    lacking.removeAll(fields.keySet());
    if (hasAny(Column.PER_PIECE, Column.RATE)) {
      lacking.remove(Column.DURATION);
    }
    if (has(Column.PRODUCT)) {
      lacking.remove(Column.JOB);
    }
    return lacking;
  }

  /** Orders candidates by score; of two with one score, the fuller row is the header. */
  static Comparator<HeaderMatcher> byFit() {
    return Comparator.comparingInt(HeaderMatcher::score)
        .thenComparingInt(matcher -> matcher.fields.size())
        .thenComparingInt(matcher -> Math.min(matcher.all.size(), NEEDED));
  }

  /** The columns that were asked for and are absent, and those that are there twice. */
  List<ImportException> faults() {
    return List.copyOf(faults);
  }

  TableHeader header() {
    return new TableHeader(head.sheet(), row, head.below(), new EnumMap<>(fields), free());
  }
}
