package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.NumberCells;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.layouts.MatrixLayout.MatrixLine;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions.MatrixContent;
import org.shopwright.importers.table.TableRow;

/** Two matrices with the same jobs: one says where each step runs, and the other for how long. */
record MatrixPair(Recognized routes, Recognized times) {
  private static final String TIMES = "time|duration";
  private static final String ROUTES = "machine|sequence|rout";

  /** The first two of these tables that belong together. */
  static Optional<MatrixPair> among(List<Recognized> tables) {
    List<Recognized> matrices =
        tables.stream().filter(it -> it.shape() == TableShape.MATRIX).toList();
    return matrices.stream()
        .filter(MatrixPair::holdsRoutes)
        .flatMap(
            routes ->
                matrices.stream()
                    .filter(times -> times != routes)
                    .map(times -> new MatrixPair(routes, times)))
        .filter(
            pair ->
                !holdsRoutes(pair.times)
                    && !Collections.disjoint(jobs(pair.routes), jobs(pair.times)))
        .findFirst();
  }

  /**
   * The caption nearest to the matrix counts. Without one, routes are names or 1, 2, 3 shuffled.
   */
  private static boolean holdsRoutes(Recognized matrix) {
    List<String> captions = matrix.head().captions();
    for (int index = captions.size() - 1; index >= 0; index--) {
      String caption = captions.get(index).toLowerCase(Locale.ROOT);
      if (caption.matches("(?s).*(" + TIMES + "|" + ROUTES + ").*")) {
        return !caption.matches("(?s).*(" + TIMES + ").*");
      }
    }
    int count = matrix.spread().size();
    return matrix.head().sample().stream()
        .map(row -> matrix.spread().stream().map(it -> row.cell(it.index())).toList())
        .allMatch(
            cells ->
                cells.stream().noneMatch(NumberCells::isNumber)
                    || Set.copyOf(cells).size() == count
                        && cells.stream()
                            .allMatch(
                                cell ->
                                    cell.matches("\\d{1,5}") && Integer.parseInt(cell) <= count));
  }

  private static Set<String> jobs(Recognized matrix) {
    HeaderMatcher work = matrix.matcher();
    TableColumn key = work.field(work.has(Column.JOB) ? Column.JOB : Column.PRODUCT);
    return matrix.head().cells(key).stream().map(Cell::text).collect(Collectors.toSet());
  }

  /** A sheet with one matrix below the other, as two tables; any other sheet as it is. */
  static List<Recognized> split(Recognized table, DeclaredShop declared) {
    List<TableRow> rows = table.sheet().table().rows();
    int end = table.shape() == TableShape.MATRIX ? table.head().index() + 2 : rows.size();
    while (end < rows.size() && !beginsTable(rows.get(end), table)) {
      end++;
    }
    if (end >= rows.size()) {
      return List.of(table);
    }
    List<Recognized> halves =
        Stream.of(rows.subList(0, end), rows.subList(end, rows.size()))
            .map(half -> Recognizer.of(table.sheet().with(half), declared))
            .toList();
    return among(halves).isPresent() ? halves : List.of(table);
  }

  private static boolean beginsTable(TableRow row, Recognized matrix) {
    return row.filledCells().size() == 1
        || matrix.spread().stream().allMatch(it -> it.text().equals(row.cell(it.index())));
  }

  /** Joins each job's line of the one matrix with its line of the other. */
  List<TableEntry> entries(
      List<MatrixLine> ofRoutes, List<MatrixLine> ofTimes, ImportFindings notes) {
    Map<String, MatrixLine> routeOf = byJob(ofRoutes, notes);
    Map<String, MatrixLine> timesOf = byJob(ofTimes, notes);
    List<TableEntry> entries = new ArrayList<>();
    for (MatrixLine line : routeOf.values()) {
      notes.attempt(() -> partner(line, timesOf, "times"));
    }
    for (MatrixLine line : timesOf.values()) {
      notes.attempt(() -> entries.addAll(steps(partner(line, routeOf, "machines"), line)));
    }
    return entries;
  }

  private static Map<String, MatrixLine> byJob(List<MatrixLine> lines, ImportFindings notes) {
    Map<String, Cell> seen = new HashMap<>();
    Map<String, MatrixLine> byJob = new LinkedHashMap<>();
    for (MatrixLine line : lines) {
      notes.attempt(() -> MatrixLayout.requireNew(line, seen));
      byJob.putIfAbsent(line.job().at(Column.JOB).text(), line);
    }
    return byJob;
  }

  private static MatrixLine partner(MatrixLine line, Map<String, MatrixLine> others, String what) {
    Cell job = line.job().at(Column.JOB);
    MatrixLine other = others.get(job.text());
    if (other == null) {
      throw job.bad("is missing in the matrix of " + what);
    }
    return other;
  }

  private static boolean isHeadedByMachines(MatrixLine line) {
    return !MatrixLayout.stem(line.labels().get(0).text())
        .matches("|o|op|operation|step|task|stage|process|position");
  }

  private List<TableEntry> steps(MatrixLine route, MatrixLine timed) {
    MatrixContent content = routes.sheet().options().matrix();
    if (content == null
        && isHeadedByMachines(route)
        && route.cells().stream().allMatch(it -> it.isVoid() || NumberCells.isNumber(it.text()))) {
      throw route
          .cells()
          .get(0)
          .ambiguous(
              "can be the machine of this step, or this machine's position in the route",
              "--matrix machines or --matrix positions");
    }
    boolean holdsPositions = content == MatrixContent.POSITIONS;
    // Under the same headers, a time belongs to the same cell; otherwise to its machine's column.
    boolean isByMachine =
        isHeadedByMachines(timed) && (holdsPositions || !isHeadedByMachines(route));
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, route.cells().size()).boxed().toList());
    if (holdsPositions) {
      order.removeIf(index -> route.cells().get(index).isVoid());
      order.sort(
          Comparator.comparing(index -> NumberCells.sequenceNumber(route.cells().get(index))));
    }
    List<TableEntry> steps = new ArrayList<>();
    for (int at = 0; at < order.size(); at++) {
      Cell machine = (holdsPositions ? route.labels() : route.cells()).get(order.get(at));
      Cell time =
          isByMachine ? timeOn(machine, timed) : timeAt(column(at, route, timed), machine, timed);
      boolean isPadding =
          MatrixLayout.isSkipped(time) && (MatrixLayout.isSkipped(machine) || holdsPositions);
      if (!isPadding) {
        WideRows.add(
            steps, timed.job().with(Column.MACHINE, machine).with(Column.DURATION, time), true);
      }
    }
    for (int at = route.cells().size(); at < timed.cells().size() && !isByMachine; at++) {
      if (!MatrixLayout.isSkipped(timed.cells().get(at))) {
        throw timed.cells().get(at).bad("has no column in the matrix of machines");
      }
    }
    return WideRows.requireSome(steps, timed.job());
  }

  /** The column of times with a step's header, or else the one in its place. */
  private static int column(int step, MatrixLine route, MatrixLine timed) {
    List<String> own = route.labels().stream().map(Cell::text).toList();
    List<String> other = timed.labels().stream().map(Cell::text).toList();
    return other.containsAll(own) && Set.copyOf(own).size() == own.size()
        ? other.indexOf(own.get(step))
        : step;
  }

  private static Cell timeAt(int index, Cell machine, MatrixLine timed) {
    return index < timed.cells().size() ? timed.cells().get(index) : machine.piece("");
  }

  /** The machine 2 is the one headed "M2". */
  private static Cell timeOn(Cell machine, MatrixLine timed) {
    for (int index = 0; index < timed.labels().size() && !machine.isVoid(); index++) {
      String label = timed.labels().get(index).text();
      if (label.equals(machine.text())
          || label.replaceFirst("^\\D+0*(?=\\d)", "").equals(machine.text())) {
        return timed.cells().get(index);
      }
    }
    if (!machine.isVoid()) {
      throw machine.bad("heads no column in the matrix of times");
    }
    return machine;
  }
}
