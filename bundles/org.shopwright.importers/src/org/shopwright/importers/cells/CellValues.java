package org.shopwright.importers.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.TimeFormat;

/** Reads the values in the cells of several files. Each file has its own options and habits. */
public final class CellValues {
  /** Enough that a rate's total is exact to the second for millions of pieces. */
  private static final int RATE_DIGITS = 9;

  private static final List<Column> NUMBERS =
      Stream.concat(Synonyms.TIMES.stream(), Stream.of(Column.QUANTITY, Column.WEIGHT, Column.MADE))
          .toList();
  private static final List<Column> DATES =
      List.of(
          Column.DUE,
          Column.RELEASE,
          Column.STARTED,
          Column.FINISHED,
          Column.FROM,
          Column.TO,
          Column.DAYS);

  private final Map<Integer, Readers> files = new HashMap<>();
  private final TimeFormat undated;

  /**
   * All entries of one file.
   *
   * @param isOwnReport whether Shopwright wrote it, so that 00:00 means midnight
   */
  public record FileEntries(
      int file,
      List<TableEntry> entries,
      ImportOptions options,
      char separator,
      boolean isOwnReport) {}

  private record Readers(
      ImportOptions options,
      NumberCells numbers,
      DurationCells durations,
      MomentCells moments,
      MachineCells machines) {}

  /** Looks through all cells first, since one may settle how to read the others. */
  public CellValues(List<FileEntries> all, boolean shopHasUnits, ImportFindings notes) {
    undated =
        shopHasUnits || all.stream().anyMatch(CellValues::hasUnits)
            ? TimeFormat.UNITS
            : TimeFormat.PLAIN;
    Unit durationUnit =
        all.stream()
            .flatMap(file -> file.entries.stream())
            .filter(
                entry ->
                    entry.has(Column.JOB)
                        && (entry.has(Column.DURATION) || entry.has(Column.PER_PIECE)))
            .findFirst()
            .map(entry -> entry.at(entry.has(Column.DURATION) ? Column.DURATION : Column.PER_PIECE))
            .map(cell -> cell.field().title().unit())
            .orElse(null);
    all.forEach(file -> files.put(file.file, readers(file, durationUnit, notes)));
  }

  private Readers readers(FileEntries file, @Nullable Unit durationUnit, ImportFindings notes) {
    ImportOptions options = file.options;
    NumberCells numbers =
        new NumberCells(
            options.decimal(),
            TableEntry.cells(file.entries, NUMBERS).filter(CellValues::showsDecimalMark),
            file.separator,
            notes);
    Map<SheetId, TableColumn> unitColumns = new HashMap<>();
    TableEntry.cells(file.entries, List.of(Column.UNIT))
        .forEach(cell -> unitColumns.put(cell.row().sheet(), cell.field()));
    DurationCells durations =
        new DurationCells(unitColumns, options, numbers, undated.hasUnits(), notes);
    List<Cell> dates = TableEntry.cells(file.entries, DATES).toList();
    return new Readers(
        options,
        numbers,
        durations,
        new MomentCells(
            dates, options, numbers, durations, undated, durationUnit, file.isOwnReport, notes),
        new MachineCells(file.isOwnReport ? ImportOptions.NONE : options.alternatives(), notes));
  }

  private static boolean hasUnits(FileEntries file) {
    return file.options.unit() != null
        || file.options.start() != null
        || file.entries.stream().anyMatch(entry -> entry.has(Column.UNIT))
        || TableEntry.cells(file.entries, Synonyms.TIMES)
            .anyMatch(cell -> cell.field().title().unit() != null || DurationCells.hasOwnUnit(cell))
        || TableEntry.cells(file.entries, List.of(Column.RATE)).findAny().isPresent()
        || TableEntry.cells(file.entries, Synonyms.MOMENTS)
            .anyMatch(cell -> MomentCells.isDate(cell, file.options));
  }

  /** The dots of 17.03.2027 say nothing about numbers. */
  private static boolean showsDecimalMark(Cell cell) {
    String text = cell.text();
    return (text.contains(".") || text.contains(",")) && DateText.of(cell.value()).isEmpty();
  }

  /** Whether a cell has the form of a date, or of a time from the shop's start. */
  public static boolean isMoment(Cell cell) {
    return DurationCells.isLength(cell) || DateText.of(cell.value()).isPresent();
  }

  /** The shop's kind of time, without its start. */
  public TimeFormat undated() {
    return undated;
  }

  private Readers of(Cell cell) {
    // A matrix of machines has no entries of its own, and is read as its matrix of times is.
    Readers own = files.get(cell.row().sheet().file());
    return own != null ? own : files.values().iterator().next();
  }

  /** The options of the cell's file. */
  public ImportOptions options(Cell cell) {
    return of(cell).options;
  }

  /** Splits the lists in the cell's file. */
  public MachineCells lists(Cell cell) {
    return of(cell).machines;
  }

  /** The machines that a cell lists. */
  public List<String> machines(Cell cell) {
    return of(cell).machines.read(cell);
  }

  /** The names that a cell lists, without any check. */
  public List<String> names(Cell cell) {
    cell.requireNoError();
    return of(cell).machines.alternatives(cell.text());
  }

  /** A length of time, in seconds or plain. */
  public BigDecimal length(Cell cell) {
    return of(cell).durations.exact(cell);
  }

  /** Rounds a time that comes from this cell. */
  public long rounded(BigDecimal time, Cell cell) {
    return of(cell).durations.rounded(time, cell);
  }

  BigDecimal number(Cell cell) {
    return of(cell).numbers.parse(cell.value(), cell);
  }

  public long whole(Cell cell, long least, long most) {
    return of(cell).numbers.whole(cell, least, most);
  }

  /** A date, or a time from the start. A due date without a time means the end of its day. */
  public JobValue moment(Cell cell, boolean isDue) {
    return of(cell).moments.read(cell, isDue);
  }

  /**
   * The seconds for one piece, from a rate such as 50 pieces an hour. It errs on the short side.
   */
  public BigDecimal timePerPiece(Cell rate) {
    String[] parts = rate.value().split(" ?(pcs?|pieces|units|parts)? ?(/|per ) ?", 2);
    Unit unit = parts.length > 1 ? Units.of(parts[1]) : rate.field().title().unit();
    if (parts.length == 1 && unit == null) {
      unit = rate.field().title().key().matches("[up]ph") ? Unit.H : options(rate).unit();
      if (unit == null) {
        throw rate.ambiguous(
            "does not say whether it counts pieces an hour or a minute", "--unit h, min or s");
      }
    }
    BigDecimal pieces =
        NumberCells.isNumber(parts[0]) ? of(rate).numbers.parse(parts[0], rate) : BigDecimal.ZERO;
    if (unit == null || pieces.signum() == 0) {
      throw rate.bad("is not a rate above 0, such as 50 or 50/h");
    }
    return BigDecimal.valueOf(unit.seconds()).divide(pieces, RATE_DIGITS, RoundingMode.DOWN);
  }
}
