package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.Table;
import org.shopwright.report.Phrasing;

/** Tells a table's layout from its headers and its first cells. */
public final class Recognizer {
  /** The {@link #score} of a known layout; a row for each operation gets one more. */
  public static final int KNOWN = HeaderMatcher.NEEDED;

  /** Other layouts have few known headers, so they are only looked for below a few titles. */
  private static final int MOST_TRIED = 5;

  private static final List<Column> OF_AN_ORDER =
      List.of(
          Column.PRODUCT,
          Column.DUE,
          Column.RELEASE,
          Column.WEIGHT,
          Column.QUANTITY,
          Column.AFTER,
          Column.FAMILY);

  private Recognizer() {}

  /** How sure it is that these are rows of a table: from 0, for no known header, to 4. */
  public static int score(Table table, ImportOptions options) {
    if (table.rows().isEmpty()) {
      return 0;
    }
    Recognized found = of(SheetInput.alone(table, options), DeclaredShop.NOTHING);
    if (found.shape() == TableShape.ROWS) {
      return KNOWN + 1;
    }
    return found.shape() == TableShape.UNKNOWN ? found.matcher().score() : KNOWN;
  }

  /** For an unknown layout, the header is the row that comes closest to one of operations. */
  static Recognized of(SheetInput sheet, DeclaredShop declared) {
    List<HeaderMatcher> tried = new ArrayList<>();
    for (Iterator<HeaderRow> rows = HeaderRow.candidates(sheet).iterator(); rows.hasNext(); ) {
      HeaderMatcher work = work(rows.next(), Map.of());
      // A title row, padded with empty cells, matches any column that is given by letter.
      if (work.score() == HeaderMatcher.NEEDED
          && work.head().columns().size() >= HeaderMatcher.NEEDED) {
        return WideRows.pairs(work).orElseGet(() -> new Recognized(TableShape.ROWS, work));
      }
      tried.add(work);
    }
    return tried.stream()
        .filter(work -> work.head().columns().size() > 1)
        .limit(MOST_TRIED)
        .map(work -> other(work, declared))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseGet(
            () ->
                new Recognized(TableShape.UNKNOWN, Collections.max(tried, HeaderMatcher.byFit())));
  }

  static HeaderMatcher work(HeaderRow head, Map<Column, TableColumn> given) {
    return new HeaderMatcher(head, HeaderMatcher.OF_WORK, given);
  }

  private static Optional<Recognized> other(HeaderMatcher found, DeclaredShop declared) {
    HeaderMatcher work = withOrderNumber(found);
    return PlantLayouts.times(work)
        .or(() -> WideRows.pairs(work))
        .or(() -> WideRows.routes(work))
        .or(() -> MatrixLayout.of(work, declared))
        .or(
            () ->
                work.has(Column.JOB) || work.has(Column.PRODUCT)
                    ? ofJobs(work)
                    : PlantLayouts.lists(work));
  }

  /** Beside a product, a column that is only headed "ID" or "No." names the orders. */
  private static HeaderMatcher withOrderNumber(HeaderMatcher work) {
    boolean lacksOrders =
        work.has(Column.JOB)
            ? Synonyms.namesProduct(work.field(Column.JOB))
            : work.has(Column.PRODUCT) || work.hasAny(Column.DURATION, Column.DUE);
    if (!lacksOrders || work.head().sheet().columns().containsKey(Column.JOB)) {
      return work;
    }
    return work.free().stream()
        .filter(
            it -> it.title().key().matches("id|no|nr|number|demand") && work.head().isUnique(it))
        .findFirst()
        .map(number -> work(work.head(), Map.of(Column.JOB, number)))
        .orElse(work);
  }

  private static Optional<Recognized> ofJobs(HeaderMatcher work) {
    boolean hasSteps = work.hasAny(Column.STEP, Column.SEQUENCE, Column.MACHINE);
    boolean hasTimes = !work.lacking().contains(Column.DURATION);
    boolean hasProgress = Synonyms.PROGRESS.stream().anyMatch(work::has);
    TableShape shape = TableShape.UNKNOWN;
    if (hasProgress && work.has(Column.JOB) && !hasTimes && (hasSteps || !describesOrders(work))) {
      shape = TableShape.PROGRESS;
    } else if (work.has(Column.MACHINE)) {
      shape = work.has(Column.QUANTITY) ? TableShape.PIECES : shape;
    } else if (hasTimes) {
      shape = TableShape.ONE_MACHINE;
    } else if (work.has(Column.JOB) && describesOrders(work)) {
      shape = TableShape.ORDERS;
    }
    return shape == TableShape.UNKNOWN
        ? Optional.empty()
        : Optional.of(new Recognized(shape, work));
  }

  private static boolean describesOrders(HeaderMatcher work) {
    return OF_AN_ORDER.stream().anyMatch(work::has);
  }

  /** What a table with a few numbers is, once the operations are known to be elsewhere. */
  static Recognized besideOperations(Recognized table) {
    HeaderMatcher work = table.matcher();
    if (!table.hasOperations() || table.isSure() || !work.has(Column.JOB)) {
      return table;
    }
    boolean hasSteps = work.hasAny(Column.STEP, Column.SEQUENCE);
    if (hasSteps && Synonyms.PROGRESS.stream().anyMatch(work::has)) {
      return new Recognized(TableShape.PROGRESS, work);
    }
    return !hasSteps && describesOrders(work) ? new Recognized(TableShape.ORDERS, work) : table;
  }

  /** Says what a table lacks to be one of operations, and names the options that can help. */
  static ImportException whyNot(HeaderMatcher work) {
    HeaderRow head = work.head();
    List<Column> lacking = work.lacking().isEmpty() ? List.of(Column.JOB) : work.lacking();
    String ids = Phrasing.list(lacking.stream().map(Column::id).toList(), HeaderMatcher.NEEDED);
    List<String> remedies = new ArrayList<>();
    int unheaded = head.firstColumn() < head.columns().get(0).index() ? 1 : 0;
    if (work.free().size() + unheaded >= lacking.size()) {
      remedies.add(
          lacking.stream()
              .map(column -> "--column " + column.id() + "=HEADER")
              .collect(Collectors.joining(" ", "give ", "")));
    }
    if (lacking.contains(Column.MACHINE) && lacking.contains(Column.DURATION)) {
      if (MatrixLayout.numberColumns(work).size() > 1) {
        remedies.add("if each column is a machine, give --machines sequence or --machines choice");
      }
      if (work.has(Column.JOB) && describesOrders(work)) {
        remedies.add(
            "if these are orders, read them together with the table or shop file that has their routings");
      }
    } else if (lacking.equals(List.of(Column.MACHINE))) {
      remedies.add("if there is only one machine, give --column machine=none");
    }
    if (remedies.isEmpty()) {
      remedies.add(lacking.size() > 1 ? "add these columns" : "add this column");
    }
    return head.missing(
        "no column is headed " + ids.replace(" and ", " or ") + "; " + String.join("; ", remedies));
  }
}
