package org.shopwright.importers.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Dates;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.TimeFormat;

/** Reads due and release cells: dates in the common spellings, or times from the shop's start. */
final class MomentCells {
  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** Spreadsheets count the days of the years 2009 to 2064 from 40000 to 59999. */
  private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}([.,]\\d+)?");

  private final ImportOptions options;
  private final NumberCells numbers;
  private final DurationCells durations;
  private final TimeFormat times;
  private final @Nullable Unit durationUnit;
  private final ImportFindings notes;
  private final boolean midnightIsMeant;
  private final Set<Dates> evidence = EnumSet.noneOf(Dates.class);
  private final Set<TableColumn> withTimesOfDay = new HashSet<>();
  private final Set<TableColumn> withOtherThanSerials = new HashSet<>();

  /** Looks through all cells first, since one date may settle how to read the others. */
  MomentCells(
      List<Cell> cells,
      ImportOptions options,
      NumberCells numbers,
      DurationCells durations,
      TimeFormat times,
      @Nullable Unit durationUnit,
      boolean midnightIsMeant,
      ImportFindings notes) {
    this.midnightIsMeant = midnightIsMeant;
    this.options = options;
    this.numbers = numbers;
    this.durations = durations;
    this.times = times;
    this.durationUnit = durationUnit;
    this.notes = notes;
    for (Cell cell : cells) {
      Optional<DateText> date = date(cell, options);
      if (date.isPresent()) {
        observe(date.get(), cell);
      } else if (!SERIAL.matcher(cell.value()).matches()) {
        withOtherThanSerials.add(cell.field());
      }
    }
  }

  private void observe(DateText date, Cell cell) {
    Dates shown = date.evidence();
    if (shown != null) {
      evidence.add(shown);
    }
    if (date.second() > 0) {
      withTimesOfDay.add(cell.field());
    }
  }

  /** Whether the cell holds a date, which makes the shop one with units. */
  static boolean isDate(Cell cell, ImportOptions options) {
    return options.dates() == Dates.SERIAL || date(cell, options).isPresent();
  }

  private static Optional<DateText> date(Cell cell, ImportOptions options) {
    boolean countsTime = options.dates() == Dates.OFFSET || cell.field().title().unit() != null;
    return countsTime && cell.value().matches("\\d+")
        ? Optional.empty()
        : DateText.of(cell.value());
  }

  /** Reads a cell. A due date without a time means the end of its day. */
  JobValue read(Cell cell, boolean isDue) {
    Optional<DateText> date = date(cell, options);
    if (date.isPresent()) {
      return dated(resolve(date.get(), cell), isBare(date.get(), cell, isDue), isDue, cell);
    }
    String value = cell.value();
    if (NumberCells.isNumber(value) && options.dates() == Dates.SERIAL) {
      return serial(numbers.parse(value, cell), isDue, cell);
    }
    if (!NumberCells.isNumber(value) && !DurationCells.hasOwnUnit(cell)) {
      throw cell.bad("is neither a date such as 2027-03-17 14:00 nor a time from the shop's start");
    }
    requireOffset(cell);
    long offset =
        durations.rounded(durations.exact(cell, Optional.empty(), fallbackUnit(cell)), cell);
    LocalDateTime start = options.start();
    return new JobValue(
        times.duration(offset), offset + (start == null ? 0 : epoch(start)), false, cell);
  }

  private void requireOffset(Cell cell) {
    if (options.dates() == Dates.OFFSET || cell.field().title().unit() != null) {
      return;
    }
    boolean expectsDates = times.hasUnits() || cell.field().title().key().contains("date");
    if (expectsDates && !withOtherThanSerials.contains(cell.field())) {
      throw cell.ambiguous(
          "can be a spreadsheet's number for a date, or a time from the shop's start",
          "--dates serial or --dates offset");
    }
    LocalDateTime start = options.start();
    if (start != null
        && !start.toLocalTime().equals(LocalTime.MIDNIGHT)
        && cell.text().contains(":")) {
      throw cell.ambiguous(
          "has no date, so it can be a time of day or a time from the shop's start",
          "--dates offset, or write the date");
    }
  }

  private @Nullable Unit fallbackUnit(Cell cell) {
    Unit unit = durationUnit;
    boolean needsOne =
        cell.field().title().unit() == null
            && options.unit() == null
            && NumberCells.isNumber(cell.value());
    if (unit != null && needsOne && notes.isFirst("unit of " + cell.field().index())) {
      notes.warning(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says(
              "has no unit, so the column is read in "
                  + Units.symbol(unit)
                  + " like the durations; --unit confirms or changes that"));
    }
    return unit;
  }

  private LocalDateTime resolve(DateText date, Cell cell) {
    if (!date.zone().isEmpty() && notes.isFirst("time zone")) {
      notes.warning(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says("has a time zone; all dates are read as the shop's wall clock, without zones"));
    }
    Dates order = order(date, cell);
    if (date.order() == null
        && date.last() < 100
        && options.dates() == null
        && notes.isFirst("short year")) {
      notes.info(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says("is read with its year last; --dates ymd puts it first"));
    }
    String reading =
        date.order() == null
            ? " when read as " + order.name().toLowerCase(Locale.ROOT) + " (see --dates)"
            : "";
    return date.resolve(order).orElseThrow(() -> cell.bad("is no date that exists" + reading));
  }

  private Dates order(DateText date, Cell cell) {
    Dates fixed = date.order();
    fixed = fixed != null ? fixed : options.dates();
    if (fixed == null || fixed == Dates.SERIAL || fixed == Dates.OFFSET) {
      fixed = cell.field().title().dates();
    }
    if (fixed != null) {
      return fixed;
    }
    if (evidence.size() > 1) {
      throw cell.ambiguous(
          "is one of dates that put the day first in some rows and the month first in others",
          "--dates dmy or --dates mdy to see the rows that differ");
    }
    if (evidence.size() == 1) {
      return evidence.iterator().next();
    }
    if (date.dotted() || date.first() == date.middle() || date.first() > 12) {
      return Dates.DMY;
    }
    throw cell.ambiguous("can have the day or the month first", "--dates dmy or --dates mdy");
  }

  /** Databases write a plain date with 00:00, so a column with no other time holds plain dates. */
  private boolean isBare(DateText date, Cell cell, boolean isDue) {
    boolean padded =
        date.second() == 0 && !midnightIsMeant && !withTimesOfDay.contains(cell.field());
    if (padded && isDue && notes.isFirst("midnight")) {
      notes.warning(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says(
              "is read as a plain date, due at the end of that day, since no time in the column is other than 00:00"));
    }
    return padded || date.second() < 0;
  }

  private static JobValue serial(BigDecimal days, boolean isDue, Cell cell) {
    if (days.compareTo(BigDecimal.valueOf(366)) < 0
        || days.compareTo(BigDecimal.valueOf(2_950_000)) > 0) {
      throw cell.bad("is not a spreadsheet's number for a date");
    }
    long seconds =
        days.multiply(BigDecimal.valueOf(TimeFormat.DAY))
            .setScale(0, RoundingMode.HALF_UP)
            .longValueExact();
    return dated(SERIAL_ZERO.plusSeconds(seconds), seconds % TimeFormat.DAY == 0, isDue, cell);
  }

  private static JobValue dated(LocalDateTime at, boolean bare, boolean isDue, Cell cell) {
    String text = bare ? at.toLocalDate().toString() : TimeFormat.dated(at).moment(0);
    return new JobValue(text, epoch(at) + (bare && isDue ? TimeFormat.DAY : 0), true, cell);
  }

  private static long epoch(LocalDateTime at) {
    return at.toEpochSecond(ZoneOffset.UTC);
  }
}
