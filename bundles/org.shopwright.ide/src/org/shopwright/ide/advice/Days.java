package org.shopwright.ide.advice;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.Interval;
import org.shopwright.language.Analysis;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** Days and times of day, as a planner says them. */
record Days(TimeFormat time, long now) {
  private static final DateTimeFormatter WEEKDAY =
      DateTimeFormatter.ofPattern("EEEE", Locale.ENGLISH);
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

  static Days of(Analysis shop) {
    return new Days(shop.timeFormat(), shop.times().present());
  }

  /** "Tuesday", with its date from a week after today on. The shop must be dated. */
  String day(long moment) {
    LocalDate date = at(moment).toLocalDate();
    boolean thisWeek = date.isBefore(at(now).toLocalDate().plusWeeks(1));
    return WEEKDAY.format(date) + (thisWeek ? "" : " " + date);
  }

  /** "14:30". */
  String clock(long moment) {
    return CLOCK.format(at(moment));
  }

  /** "Tuesday 14:30", or the plain moment in a shop without dates. */
  String moment(long moment) {
    return time.isDated() ? day(moment) + " " + clock(moment) : time.moment(moment);
  }

  LocalDateTime at(long moment) {
    return time.dateTime(moment).orElseThrow();
  }

  /** Returns the same time of day, so many days later. */
  long later(long moment, int days) {
    return time.timeOf(at(moment).plusDays(days));
  }

  /** Returns an {@code open} or {@code down} declaration. */
  String line(String keyword, List<String> subjects, Interval span) {
    return keyword
        + " "
        + subjects.stream().map(Names::quote).collect(Collectors.joining(", "))
        + " "
        + time.exactMoment(span.start())
        + " to "
        + time.exactMoment(span.end());
  }
}
