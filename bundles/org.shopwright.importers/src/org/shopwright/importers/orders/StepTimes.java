package org.shopwright.importers.orders;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.orders.JobRows.Group;
import org.shopwright.importers.table.TableRow;

/** Works out how long a job's operations take: set-up, duration, and a time for each piece. */
final class StepTimes {
  private static final long MOST_PIECES = 1_000_000_000;
  private static final BigDecimal HALF_SECOND = new BigDecimal("0.5");

  /**
   * A row's time.
   *
   * @param quantity 0 if the row has no time per piece
   * @param cell where rounding is reported
   */
  record Time(BigDecimal fixed, BigDecimal perPiece, long quantity, Cell cell) {
    BigDecimal total() {
      return fixed.add(perPiece.multiply(BigDecimal.valueOf(quantity)));
    }
  }

  private final TableHeader header;
  private final NumberCells numbers;
  private final DurationCells durations;
  private final ImportFindings notes;
  private final Group job;
  private List<Long> quantities = List.of();

  StepTimes(
      Group job,
      TableHeader header,
      NumberCells numbers,
      DurationCells durations,
      ImportFindings notes) {
    this.job = job;
    this.header = header;
    this.numbers = numbers;
    this.durations = durations;
    this.notes = notes;
  }

  Time read(TableRow row) {
    Optional<Cell> duration = header.cell(row, Column.DURATION);
    Optional<Cell> each = header.cell(row, Column.PER_PIECE);
    BigDecimal setup = length(header.cell(row, Column.SETUP));
    if (each.isPresent()) {
      Time time = new Time(setup, length(each), quantity(row), each.get());
      return duration.isPresent() ? withDuration(time, duration.get()) : time;
    }
    if (duration.isEmpty()) {
      Cell empty =
          header.field(header.has(Column.DURATION) ? Column.DURATION : Column.PER_PIECE).in(row);
      throw new ImportException(
          ImportCode.BAD_CELL, empty.place(), empty.about("the operation has no time"));
    }
    if (setup.signum() > 0 && notes.isFirst("setup")) {
      notes.info(
          ImportCode.ASSUMED,
          duration.get().place(),
          "column "
              + header.field(Column.SETUP).label()
              + " is added to column "
              + duration.get().field().label()
              + "; --column setup=none leaves it out");
    }
    return new Time(setup.add(length(duration)), BigDecimal.ZERO, 0, duration.get());
  }

  /** Beside a time per piece, a duration is the fixed part, unless it is the sum worked out. */
  private Time withDuration(Time time, Cell duration) {
    BigDecimal length = length(Optional.of(duration));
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
    return new Time(time.fixed.add(length), time.perPiece, time.quantity, time.cell);
  }

  private BigDecimal length(Optional<Cell> cell) {
    return cell.isPresent() ? durations.exact(cell.get(), null) : BigDecimal.ZERO;
  }

  /** A row without a quantity has the one that its job's other rows agree on. */
  private long quantity(TableRow row) {
    Optional<Cell> own = header.cell(row, Column.QUANTITY);
    if (own.isPresent()) {
      return numbers.whole(own.get(), 1, MOST_PIECES);
    }
    if (quantities.isEmpty()) {
      quantities =
          header
              .cells(job.rows(), List.of(Column.QUANTITY))
              .map(cell -> numbers.whole(cell, 1, MOST_PIECES))
              .distinct()
              .toList();
    }
    if (quantities.size() != 1) {
      Cell empty = header.field(Column.QUANTITY).in(row);
      throw new ImportException(
          ImportCode.BAD_CELL,
          empty.place(),
          empty.about(
              "the time per piece needs a quantity, and the other rows of job "
                  + Cell.quoted(job.name())
                  + (quantities.isEmpty() ? " have none" : " differ in theirs")));
    }
    return quantities.get(0);
  }
}
