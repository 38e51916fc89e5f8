package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.NameOrder;
import org.shopwright.importers.cells.NumberCells;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TableEntry.Joint;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions.MachineUse;
import org.shopwright.importers.table.TableRow;

/** A matrix of times: a row for each job and a column for each machine, or the other way round. */
final class MatrixLayout {
  private static final Pattern NO_MACHINE =
      Pattern.compile(
          ".*(cost|price|total|amount|value|width|length|height|area|weight|slack|tardiness"
              + "|lateness|completion|makespan|date|year|profit|penalty).*"
              + "|sum|id|no|nr|row|index|line|week|size|(start|end|finish|flow|lead|wait)(time)?");
  private static final Pattern NOT_POSSIBLE = Pattern.compile("x|n/?a|inf|infinity|∞|-1");

  /** One job's cells, each with the cell that heads it. */
  record MatrixLine(TableEntry job, List<Cell> labels, List<Cell> cells) {}

  private MatrixLayout() {}

  static Optional<Recognized> of(HeaderMatcher found, DeclaredShop declared) {
    HeaderRow head = found.head();
    boolean hasKey = found.hasAny(Column.JOB, Column.PRODUCT);
    TableColumn corner = TableColumn.headedBy(head.row(), head.firstColumn());
    HeaderMatcher work = hasKey ? found : Recognizer.work(head, Map.of(Column.JOB, corner));
    if (work.hasAny(Column.MACHINE, Column.DURATION, Column.PER_PIECE, Column.RATE)
        || !hasKey && NumberCells.isNumber(corner.text())) {
      return Optional.empty();
    }
    List<TableColumn> columns = numberColumns(work);
    if (columns.size() < 2) {
      // The machines of two matrices may be names.
      columns = work.free().stream().filter(it -> namesStep(it.text())).toList();
    }
    boolean isNumbered =
        !columns.isEmpty() && columns.stream().map(it -> stem(it.text())).distinct().count() == 1;
    boolean isPlain =
        (hasKey || corner.text().isEmpty() || Synonyms.rank(Column.DURATION, corner.title()) >= 0)
            && columns.size() == work.free().stream().filter(MatrixLayout::mayBeMachine).count()
            && !work.has(Column.QUANTITY);
    boolean isKnown =
        columns.stream().allMatch(it -> declared.hasStation(MatrixHeaders.machineName(it)));
    boolean namesMachines = !hasKey && Synonyms.rank(Column.MACHINE, corner.title()) >= 0;
    Recognized matrix =
        new Recognized(TableShape.MATRIX, work, MatrixHeaders.withUnits(columns, head));
    boolean fits =
        columns.size() > 1
            && hasNamesForHeaders(columns, corner)
            && columns.stream().noneMatch(head.sheet()::saysIsOfPlant)
            && (head.sheet().options().machines() != null && !namesMachines
                || isNumbered
                || isPlain
                || isKnown);
    return fits ? Optional.of(matrix) : Optional.empty();
  }

  /** A row of data is no header, but machines may be headed 1, 2, 3. */
  private static boolean hasNamesForHeaders(List<TableColumn> columns, TableColumn corner) {
    List<String> headers = columns.stream().map(TableColumn::text).toList();
    return headers.stream().noneMatch(NumberCells::isNumber)
        || corner.text().chars().noneMatch(Character::isDigit)
            && IntStream.of(0, 1)
                .anyMatch(
                    first ->
                        IntStream.range(0, headers.size())
                            .allMatch(at -> headers.get(at).equals(Integer.toString(first + at))));
  }

  /** The columns without a meaning that hold times, up to the first gap between headers. */
  static List<TableColumn> numberColumns(HeaderMatcher work) {
    HeaderRow head = work.head();
    Set<String> stems =
        work.free().stream()
            .filter(
                it ->
                    head.holdsMostly(
                        it, cell -> DurationCells.isLength(cell) || isImpossible(cell)))
            .map(it -> stem(it.text()))
            .collect(Collectors.toSet());
    List<TableColumn> columns = new ArrayList<>();
    for (TableColumn column : work.free()) {
      if (!columns.isEmpty() && head.row().cell(column.index() - 1).isEmpty()) {
        break;
      }
      if (mayBeMachine(column)
          && (stems.contains(stem(column.text()))
              || !columns.isEmpty() && head.cells(column).isEmpty())) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static boolean mayBeMachine(TableColumn column) {
    return !NO_MACHINE.matcher(column.title().key()).matches();
  }

  /** A name without its number, in lower case: "machine" for "Machine 3". Else the name itself. */
  static String stem(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst("[ _.#-]*\\d+( ?[(\\[].*)?$", "");
  }

  private static boolean namesStep(String header) {
    return stem(header).matches("o|op|operation|step|task|stage");
  }

  private static boolean isImpossible(Cell cell) {
    return NOT_POSSIBLE.matcher(cell.value()).matches();
  }

  /** Whether the jobs run across the top. */
  private static boolean isTransposed(Recognized table, TableHeader header) {
    String stem = stem(table.spread().get(0).text());
    TableColumn corner = header.field(Column.JOB);
    return stem.matches("j|job|order|part|product")
        || Synonyms.rank(Column.MACHINE, corner.title()) >= 0
            && !table.head().holdsMostly(corner, cell -> stem(cell.text()).matches("j|job|order"))
            && !namesStep(stem);
  }

  /** The matrix by jobs. */
  static List<MatrixLine> lines(Recognized table, TableHeader header, List<TableRow> rows) {
    ImportLimits.require(
        rows.stream()
            .mapToLong(
                row ->
                    table.spread().stream().filter(it -> !row.cell(it.index()).isEmpty()).count())
            .sum(),
        ImportLimits.OPERATIONS,
        "operations",
        header.row().place(0));
    List<TableColumn> columns = new ArrayList<>(table.spread());
    if (columns.stream().map(it -> stem(it.text())).distinct().count() == 1
        && (isSortedAsText(columns) || namesStep(columns.get(0).text()))) {
      columns.sort(Comparator.comparing(TableColumn::text, NameOrder::compare));
    }
    List<MatrixLine> lines = new ArrayList<>();
    if (isTransposed(table, header)) {
      List<Cell> labels = rows.stream().map(header.field(Column.JOB)::in).toList();
      for (TableColumn column : columns) {
        TableEntry job =
            new TableEntry(
                header.row(), Map.of(), Map.of(Column.JOB, column.in(header.row())), Joint.OPEN);
        lines.add(new MatrixLine(job, labels, rows.stream().map(column::in).toList()));
      }
    } else {
      List<Cell> labels =
          columns.stream()
              .map(it -> it.in(header.row()).piece(MatrixHeaders.machineName(it)))
              .toList();
      for (TableRow row : rows) {
        lines.add(
            new MatrixLine(
                header.entry(row), labels, columns.stream().map(it -> it.in(row)).toList()));
      }
    }
    return lines;
  }

  /** Programs put "Machine10" before "Machine2", which is no order of steps. */
  private static boolean isSortedAsText(List<TableColumn> columns) {
    List<String> headers = columns.stream().map(TableColumn::text).toList();
    return headers.equals(headers.stream().sorted().toList());
  }

  /** Whether a job does not go to the cell's machine. */
  static boolean isSkipped(Cell time) {
    return time.isVoid() || isImpossible(time) || time.text().matches("0([.,]0*)?");
  }

  /** The entries of a matrix that has no second one with the routes. */
  static List<TableEntry> entries(
      Recognized table, TableHeader header, List<MatrixLine> lines, ImportFindings notes) {
    MachineUse use = table.sheet().options().machines();
    boolean hasSteps = header.has(Column.SEQUENCE) || header.has(Column.STEP);
    Optional<Cell> other =
        lines.stream()
            .flatMap(line -> line.cells.stream())
            .filter(cell -> !cell.isVoid() && !DurationCells.isLength(cell))
            .findFirst();
    if (other.isPresent() && namesStep(other.get().field().text())) {
      throw other.get().bad("is no time; a matrix of machines needs a second one with their times");
    }
    if (use == null && !hasSteps && other.filter(MatrixLayout::isImpossible).isPresent()) {
      throw other
          .get()
          .ambiguous(
              "can mean that the job skips this machine, or that it cannot choose it",
              "--machines sequence or --machines choice");
    }
    if (use == null && !hasSteps) {
      notes.assume(
          "matrix", header.row().place(table.spread().get(0).index()), () -> reading(false));
    }
    boolean isSequence = use == null ? !hasSteps : use == MachineUse.SEQUENCE;
    List<TableEntry> entries = new ArrayList<>();
    Map<String, Cell> seen = new HashMap<>();
    for (MatrixLine line : lines) {
      notes.attempt(
          () -> {
            if (!hasSteps) {
              requireNew(line, seen);
            }
            List<TableEntry> own = new ArrayList<>();
            for (int index = 0; index < line.cells.size(); index++) {
              if (!isSkipped(line.cells.get(index))) {
                WideRows.add(
                    own,
                    line.job
                        .with(Column.MACHINE, line.labels.get(index))
                        .with(Column.DURATION, line.cells.get(index)),
                    isSequence);
              }
            }
            entries.addAll(WideRows.requireSome(own, line.job));
          });
    }
    return entries;
  }

  static void requireNew(MatrixLine line, Map<String, Cell> seen) {
    Cell job = line.job.required(Column.JOB);
    Cell twin = seen.putIfAbsent(job.text(), job);
    if (twin != null) {
      throw new ImportException(
          ImportCode.CONFLICTING_ROWS,
          job.place(),
          job.says("is in row " + twin.row().number() + " too"));
    }
  }

  /** Names the reading of several machines side by side, and the option for the other. */
  static String reading(boolean isChoice) {
    return isChoice
        ? "the machines in a row are read as a choice for one step; --machines choice confirms that, and --machines sequence makes them steps"
        : "each job goes to its machines one after the other, in the table's order; --machines sequence confirms that, and with --machines choice it needs only one of them";
  }
}
