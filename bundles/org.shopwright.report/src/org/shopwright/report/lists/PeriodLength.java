package org.shopwright.report.lists;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Gantt;

/** What a column of the load table covers. A shop of plain numbers has round lengths instead. */
public enum PeriodLength {
  DAY,
  WEEK;

  /** More would be no use to a reader. */
  static final int MOST_PERIODS = 400;

  static final DateTimeFormatter DAY_NAME =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  private static final int MOST_PLAIN_DAYS = 30;
  private static final int PLAIN_WEEK = 5;

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  /** One column. The first begins at now. */
  public record LoadPeriod(long start, long end, String label) {}

  /** "By day", "By week", or "By 50" in a shop of plain numbers. */
  public String label(Gantt gantt) {
    return "By "
        + (gantt.timeFormat().hasUnits()
            ? name().toLowerCase(Locale.ROOT)
            : Long.toString(length(gantt)));
  }

  /** Those from now to the makespan, or the first {@link #MOST_PERIODS}. */
  List<LoadPeriod> periods(Gantt gantt) {
    List<LoadPeriod> periods = new ArrayList<>();
    long start = gantt.problem().now();
    while (start < gantt.schedule().makespan() && periods.size() < MOST_PERIODS) {
      periods.add(from(start, gantt));
      start = periods.get(periods.size() - 1).end();
    }
    return periods;
  }

  private LoadPeriod from(long start, Gantt gantt) {
    TimeFormat time = gantt.timeFormat();
    LocalDate day = time.dateTime(start).map(LocalDateTime::toLocalDate).orElse(null);
    if (day == null) {
      long length = length(gantt);
      long index = Math.floorDiv(start, length);
      String label =
          time.hasUnits()
              ? (this == DAY ? "Day " : "Week ") + (index + 1)
              : start + "–" + (index + 1) * length;
      return new LoadPeriod(start, (index + 1) * length, label);
    }
    if (this == DAY) {
      return new LoadPeriod(
          start, time.timeOf(day.plusDays(1).atStartOfDay()), DAY_NAME.format(day));
    }
    LocalDate monday = day.with(DayOfWeek.MONDAY);
    return new LoadPeriod(
        start,
        time.timeOf(monday.plusWeeks(1).atStartOfDay()),
        "W" + monday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + " " + DATE.format(monday));
  }

  private long length(Gantt gantt) {
    if (gantt.timeFormat().hasUnits()) {
      return this == DAY ? TimeFormat.DAY : 7 * TimeFormat.DAY;
    }
    long whole = Math.min(Problem.MAX_TIME, gantt.schedule().makespan() - gantt.problem().now());
    long length =
        LongStream.iterate(1, decade -> 10 * decade)
            .flatMap(decade -> LongStream.of(decade, 2 * decade, 5 * decade))
            .filter(it -> it * MOST_PLAIN_DAYS >= whole)
            .findFirst()
            .orElseThrow();
    return this == DAY ? length : PLAIN_WEEK * length;
  }
}
