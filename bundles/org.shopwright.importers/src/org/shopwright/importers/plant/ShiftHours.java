package org.shopwright.importers.plant;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DateText;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.cells.TimesOfDay;
import org.shopwright.importers.cells.Weekdays;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.report.TimeFormat;

/** Writes the days and hours of a shift as a calendar does. */
record ShiftHours(CellValues values, ImportFindings notes) {
  private static final int DAY = 24 * 60;

  /** A calendar's line: the days of one entry with the hours of another, or of the same. */
  String line(TableEntry days, TableEntry hours) {
    Cell from = hours.required(Column.FROM);
    Cell to = hours.required(Column.TO);
    if (DateText.of(from.value()).isPresent()) {
      return "open " + values.moment(from, false).text() + " to " + values.moment(to, true).text();
    }
    Optional<Cell> day =
        days.has(Column.DAYS) ? Optional.of(days.required(Column.DAYS)) : Optional.empty();
    if (day.isPresent() && DateText.of(day.get().value()).isPresent()) {
      TableEntry dated = hours.with(Column.DAYS, day.get());
      return "open " + onDay(dated, Column.FROM, values) + " to " + onDay(dated, Column.TO, values);
    }
    if (day.isEmpty()) {
      notes.assume(
          "shift without days",
          from.place(),
          () ->
              "the shifts have no column of days, so they run from Monday to Friday; add one, with cells such as Mon-Sat");
    }
    String week =
        day.map(
                it ->
                    Weekdays.of(it.text())
                        .orElseThrow(() -> it.bad("is neither days such as Mon-Fri nor a date")))
            .orElse("mon-fri");
    int start = TimesOfDay.minute(from) % DAY;
    int end = TimesOfDay.minute(to);
    return week + " " + clock(start) + "-" + clock(end == 0 ? DAY : end);
  }

  private static String clock(int minute) {
    return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
  }

  /** The start or the end of an entry that has a date and two times of day. */
  static String onDay(TableEntry entry, Column column, CellValues values) {
    int start = TimesOfDay.minute(entry.required(Column.FROM));
    int minute = TimesOfDay.minute(entry.required(column));
    long midnight =
        Math.floorDiv(values.moment(entry.at(Column.DAYS), false).size(), TimeFormat.DAY)
            * TimeFormat.DAY;
    LocalDateTime day = LocalDateTime.ofEpochSecond(midnight, 0, ZoneOffset.UTC);
    return TimeFormat.dated(day)
        .moment(60L * (column == Column.TO && minute <= start ? minute + DAY : minute));
  }
}
