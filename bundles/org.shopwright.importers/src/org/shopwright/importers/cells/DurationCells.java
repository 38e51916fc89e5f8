package org.shopwright.importers.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Clock;
import org.shopwright.importers.options.ImportOptions.Unit;

/** Reads lengths of time: 90, 1.5 h, 1h30, 1:30. They are seconds, or plain numbers throughout. */
public final class DurationCells {
  private static final String UNIT_OPTION = "--unit s, min or h";
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?(?: ?(h|min))?");
  private static final Pattern PART =
      Pattern.compile("\\G(" + NumberCells.SHAPE + ") ?([a-z]+)\\.?,? ?");
  private static final Pattern ISO_LETTERS = Pattern.compile("^pt(?=\\d)");
  private static final Pattern BARE_MINUTES = Pattern.compile("(?<=\\dh)([0-5]\\d)$");

  /** Rounding below this is not reported: a third of an hour is stored as 0.333333333333333. */
  private static final BigDecimal NOISE = new BigDecimal("0.000001");

  private final Map<SheetId, TableColumn> unitColumns;
  private final ImportOptions options;
  private final NumberCells numbers;
  private final boolean hasUnits;
  private final ImportFindings notes;

  DurationCells(
      Map<SheetId, TableColumn> unitColumns,
      ImportOptions options,
      NumberCells numbers,
      boolean hasUnits,
      ImportFindings notes) {
    this.unitColumns = unitColumns;
    this.options = options;
    this.numbers = numbers;
    this.hasUnits = hasUnits;
    this.notes = notes;
  }

  /** Whether the cell brings its own unit. */
  static boolean hasOwnUnit(Cell cell) {
    String value = ISO_LETTERS.matcher(cell.value()).replaceFirst("");
    Matcher part = PART.matcher(value);
    return CLOCK.matcher(value).matches() || part.find() && Units.of(part.group(2)) != null;
  }

  /** Whether the cell has the form of a length of time. */
  public static boolean isLength(Cell cell) {
    return NumberCells.isNumber(cell.value()) || hasOwnUnit(cell);
  }

  /** Reads the time of an operation, which may have its unit in a column of the row. */
  BigDecimal exact(Cell cell) {
    return exact(cell, rowUnit(cell), null);
  }

  /**
   * Reads a cell; {@code fallback} is the unit where neither it, its header nor the user gives one.
   */
  BigDecimal exact(Cell cell, Optional<Cell> rowUnit, @Nullable Unit fallback) {
    String value = cell.value();
    if (NumberCells.isNumber(value)) {
      return withColumnUnit(numbers.parse(value, cell), cell, rowUnit, fallback);
    }
    Matcher clock = CLOCK.matcher(value);
    if (clock.matches()) {
      return BigDecimal.valueOf(clock(clock, cell, rowUnit));
    }
    value = BARE_MINUTES.matcher(ISO_LETTERS.matcher(value).replaceFirst("")).replaceFirst("$1min");
    BigDecimal sum = BigDecimal.ZERO;
    int end = 0;
    for (Matcher part = PART.matcher(value); part.find(); end = part.end()) {
      Unit unit = Units.of(part.group(2));
      if (unit == null) {
        break;
      }
      sum =
          sum.add(numbers.parse(part.group(1), cell).multiply(BigDecimal.valueOf(unit.seconds())));
    }
    if (end < value.length()) {
      throw cell.bad(
          value.startsWith("-")
              ? "is negative"
              : "is not a length of time such as 90, 1.5 h or 1:30");
    }
    return sum;
  }

  private BigDecimal withColumnUnit(
      BigDecimal number, Cell cell, Optional<Cell> rowUnit, @Nullable Unit fallback) {
    Unit unit = cell.field().title().unit();
    unit = unit != null ? unit : unitIn(rowUnit);
    unit = unit != null ? unit : options.unit();
    unit = unit != null ? unit : fallback;
    if (unit != null) {
      return number.multiply(BigDecimal.valueOf(unit.seconds()));
    }
    if (hasUnits && number.signum() != 0) {
      throw cell.ambiguous(
          "has no unit, but the shop has dates or other times with units", UNIT_OPTION);
    }
    if (number.stripTrailingZeros().scale() > 0) {
      throw cell.ambiguous("is a fraction without a unit", UNIT_OPTION);
    }
    return number;
  }

  private Optional<Cell> rowUnit(Cell cell) {
    return Optional.ofNullable(unitColumns.get(cell.row().sheet()))
        .map(column -> column.in(cell.row()))
        .filter(unit -> !unit.isVoid());
  }

  private static @Nullable Unit unitIn(Optional<Cell> named) {
    if (named.isEmpty()) {
      return null;
    }
    Unit unit = Units.of(named.get());
    if (unit == null) {
      throw named.get().bad("is not a unit of time: s, min, h or d");
    }
    return unit;
  }

  private long clock(Matcher clock, Cell cell, Optional<Cell> rowUnit) {
    long sixtieths = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
    if (clock.group(3) != null) {
      return 60 * sixtieths + Long.parseLong(clock.group(3));
    }
    if (clock.group(4) != null) {
      return "h".equals(clock.group(4)) ? 60 * sixtieths : sixtieths;
    }
    ColumnTitle title = cell.field().title();
    Clock reading = title.clock() != null ? title.clock() : options.clock();
    Unit unit = title.unit() != null ? title.unit() : unitIn(rowUnit);
    boolean suggestsMinutes =
        unit == Unit.MIN
            || unit == Unit.S
            || unit == null && Synonyms.rank(Column.PER_PIECE, title) >= 0;
    if (reading == null && suggestsMinutes) {
      throw cell.ambiguous(
          "can be hours and minutes, or minutes and seconds", "--clock hours or --clock minutes");
    }
    return reading == Clock.MINUTES ? sixtieths : 60 * sixtieths;
  }

  /** Whether a time is a whole number of seconds. */
  public static boolean isWhole(BigDecimal time) {
    return time.subtract(time.setScale(0, RoundingMode.HALF_UP)).abs().compareTo(NOISE) < 0;
  }

  /** Returns a time of this cell in whole seconds, and says so if that changes it. */
  long rounded(BigDecimal time, Cell cell) {
    requireWithinLimit(time, cell);
    long whole = time.setScale(0, RoundingMode.HALF_UP).longValueExact();
    if (!isWhole(time) && notes.isFirst("rounded " + cell.field().index())) {
      notes.warning(
          ImportCode.ROUNDED,
          cell.place(),
          cell.says(
              "comes to "
                  + time.stripTrailingZeros().toPlainString()
                  + " s, which is rounded to "
                  + whole
                  + " s; the column's other times are rounded to the second too"));
    }
    return whole;
  }

  public static void requireWithinLimit(BigDecimal time, Cell cell) {
    if (time.compareTo(BigDecimal.valueOf(ImportLimits.TIME)) > 0) {
      throw new ImportException(
          ImportCode.LIMIT_EXCEEDED,
          cell.place(),
          cell.says("gives a time past the limit of 10^12"));
    }
  }
}
