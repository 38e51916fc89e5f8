package org.shopwright.importers.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.TimeBasis;
import org.shopwright.importers.table.TableRow;

/** Works out how long a job's operations take: set-up, duration, and a time for each piece. */
final class StepTimes {
  static final long MOST_PIECES = 1_000_000_000;

  private static final Pattern PER_PIECES =
      Pattern.compile("per([1-9]\\d{0,8})(pcs?|pieces|units|parts)?$");
  private static final BigDecimal HALF_SECOND = new BigDecimal("0.5");

  /**
   * An entry's time.
   *
   * @param load how many pieces take the time per piece together
   * @param quantity 0 if the entry has no time per piece
   * @param cell where rounding is reported
   */
  record Time(
      BigDecimal fixed, BigDecimal perPiece, long load, long quantity, boolean isRate, Cell cell) {
    BigDecimal total() {
      BigDecimal pieces = perPiece.multiply(BigDecimal.valueOf((quantity + load - 1) / load));
      return fixed.add(isRate ? pieces.setScale(0, RoundingMode.CEILING) : pieces);
    }
  }

  private final CellValues values;
  private final ImportFindings notes;
  private final ListedJob job;
  private @Nullable List<Long> quantities;

  StepTimes(ListedJob job, CellValues values, ImportFindings notes) {
    this.job = job;
    this.values = values;
    this.notes = notes;
  }

  Time read(TableEntry entry) {
    Optional<Cell> duration = entry.cell(Column.DURATION);
    Optional<Cell> each = entry.cell(Column.PER_PIECE);
    if (!entry.has(Column.PER_PIECE)
        && duration.isPresent()
        && values.options(duration.get()).times() == TimeBasis.EACH) {
      each = duration;
      duration = Optional.empty();
    }
    BigDecimal setup = entry.cell(Column.SETUP).map(values::length).orElse(BigDecimal.ZERO);
    Optional<Cell> pace = each.or(() -> entry.cell(Column.RATE));
    if (pace.isPresent()) {
      BigDecimal perPiece =
          each.isPresent() ? forOnePiece(pace.get()) : values.timePerPiece(pace.get());
      long load = entry.cell(Column.LOAD).map(it -> values.whole(it, 1, MOST_PIECES)).orElse(1L);
      Time time =
          new Time(setup, perPiece, load, quantity(entry, pace.get()), each.isEmpty(), pace.get());
      return duration.isPresent() ? withDuration(time, duration.get()) : time;
    }
    Cell cell =
        entry.at(
            Stream.of(Column.DURATION, Column.PER_PIECE, Column.RATE)
                .filter(entry::has)
                .findFirst()
                .orElse(Column.MACHINE));
    if (duration.isEmpty()) {
      throw new ImportException(
          ImportCode.BAD_CELL, cell.place(), cell.about("the operation has no time"));
    }
    if (setup.signum() > 0 && notes.isFirst("setup")) {
      notes.info(
          ImportCode.ASSUMED,
          cell.place(),
          "column "
              + entry.at(Column.SETUP).field().label()
              + " is added to column "
              + cell.field().label()
              + "; --column setup=none leaves it out");
    }
    return new Time(setup.add(values.length(cell)), BigDecimal.ZERO, 1, 0, false, cell);
  }

  /** A header such as "Run hrs/100" gives the time of so many pieces. */
  private BigDecimal forOnePiece(Cell time) {
    Matcher pieces = PER_PIECES.matcher(time.field().title().key());
    return pieces.find()
        ? values.length(time).divide(new BigDecimal(pieces.group(1)), MathContext.DECIMAL64)
        : values.length(time);
  }

  /** Beside a time per piece, a duration is the fixed part, unless it is the sum worked out. */
  private Time withDuration(Time time, Cell duration) {
    BigDecimal length = values.length(duration);
    boolean isSum =
        length.signum() > 0
            && time.quantity > 1
            && length.subtract(time.total()).abs().compareTo(HALF_SECOND) < 0;
    if (isSum) {
      throw duration.ambiguous(
          "is just what the time per piece adds up to, so it may be the total or a fixed part on top",
          "--column duration=none if it is the total, or else --column duration=none --column setup="
              + TableRow.letters(duration.field().index()));
    }
    return new Time(
        time.fixed.add(length), time.perPiece, time.load, time.quantity, time.isRate, time.cell);
  }

  /** The different quantities in the job's entries. */
  List<Long> quantities() {
    List<Long> known = quantities;
    if (known == null) {
      known =
          job.cells(Column.QUANTITY).stream()
              .map(cell -> values.whole(cell, 1, MOST_PIECES))
              .distinct()
              .toList();
      quantities = known;
    }
    return known;
  }

  /** An entry without a quantity has the one that its job's others agree on. */
  private long quantity(TableEntry entry, Cell pace) {
    Optional<Cell> own = entry.cell(Column.QUANTITY);
    if (own.isPresent()) {
      return values.whole(own.get(), 1, MOST_PIECES);
    }
    if (quantities().size() == 1) {
      return quantities().get(0);
    }
    boolean isRouting =
        job.cell().row().sheet().equals(pace.row().sheet()) && !job.routing().isEmpty();
    if (isRouting) {
      return 1;
    }
    Optional<Cell> empty =
        Stream.concat(Stream.of(entry), job.headings().stream())
            .filter(it -> it.has(Column.QUANTITY))
            .map(it -> it.at(Column.QUANTITY))
            .findFirst();
    if (empty.isEmpty()) {
      String column = "column " + pace.field().label();
      boolean isRate = entry.has(Column.RATE) && !entry.has(Column.PER_PIECE);
      throw new ImportException(
          ImportCode.MISSING_COLUMN,
          pace.place(),
          column
              + " holds "
              + (isRate ? "rates" : "times per piece")
              + ", but no column is headed quantity; give --column quantity=HEADER"
              + (entry.has(Column.PER_PIECE)
                  ? ", or --column duration="
                      + Cell.quoted(pace.field().text())
                      + " if they are whole durations"
                  : ""));
    }
    throw new ImportException(
        ImportCode.BAD_CELL,
        empty.get().place(),
        empty
            .get()
            .about(
                "the time per piece needs a quantity, and the other rows of job "
                    + Cell.quoted(job.name())
                    + (quantities().isEmpty() ? " have none" : " differ in theirs")));
  }
}
