package org.shopwright.report;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes times the way that a shop's own file does, so that they can be pasted back into it.
 *
 * @param hasUnits whether times are seconds, as opposed to plain numbers
 * @param start the date and time of moment 0, where the shop has one
 * @param zone whose wall clock the dates are; without one, the clocks never change
 */
public record TimeFormat(boolean hasUnits, @Nullable LocalDateTime start, @Nullable ZoneId zone) {
  public static final long MINUTE = 60;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  /** Plain whole numbers, as in the benchmarks. */
  public static final TimeFormat PLAIN = new TimeFormat(false, null, null);

  /** Seconds, written as {@code 1h30min}; moments are offsets. */
  public static final TimeFormat UNITS = new TimeFormat(true, null, null);

  private static final int LAST_YEAR = 9999;
  private static final long TEN_THOUSAND_YEARS = 3_660_000 * DAY;
  private static final DateTimeFormatter MINUTES = pattern("uuuu-MM-dd HH:mm");
  private static final DateTimeFormatter SECONDS = pattern("uuuu-MM-dd HH:mm:ss");
  private static final DateTimeFormatter WEEKDAY = pattern("EEE ");

  /** Seconds, with moments written as dates. */
  public static TimeFormat dated(LocalDateTime start) {
    return new TimeFormat(true, start, null);
  }

  /** The same by a zone's wall clock. */
  public static TimeFormat dated(LocalDateTime start, ZoneId zone) {
    return new TimeFormat(true, start, zone);
  }

  public boolean isDated() {
    return start != null;
  }

  /** {@code 90}, or {@code 1h30min}. Days appear from 48 hours on. Nothing is rounded. */
  public String duration(long time) {
    if (!hasUnits) {
      return Long.toString(time);
    }
    if (time == 0) {
      return "0min";
    }
    StringBuilder text = new StringBuilder(time < 0 ? "-" : "");
    long rest = Math.abs(time);
    if (rest >= 2 * DAY) {
      rest = append(text, rest, DAY, "d");
    }
    rest = append(text, rest, HOUR, "h");
    rest = append(text, rest, MINUTE, "min");
    append(text, rest, 1, "s");
    return text.toString();
  }

  /**
   * {@code 12}, {@code 8h} or {@code 2027-03-17 14:00}. The time of day is always written, since a
   * bare date means different things in different clauses.
   */
  public String moment(long time) {
    return dateTime(time)
        .map(at -> (at.getSecond() == 0 ? MINUTES : SECONDS).format(at))
        .orElseGet(() -> duration(time));
  }

  /**
   * As {@link #moment}, for writing into a shop. In the hour that the clocks repeat, a date would
   * be read back as the first such moment, so the second is written as an offset.
   */
  public String exactMoment(long time) {
    return dateTime(time).filter(at -> timeOf(at) != time).isPresent()
        ? duration(time)
        : moment(time);
  }

  /** As {@link #moment}, with the weekday in front of a date. For readers only. */
  public String momentWithDay(long time) {
    return dateTime(time).map(WEEKDAY::format).orElse("") + moment(time);
  }

  /**
   * As {@link #moment}, but the end of a day is that day's bare date, as it is after {@code due}.
   */
  public String deadline(long time) {
    return dayThatEndsAt(time).map(LocalDate::toString).orElseGet(() -> moment(time));
  }

  /** As {@link #deadline}, with the weekday in front of a date. */
  public String deadlineWithDay(long time) {
    return dayThatEndsAt(time)
        .map(day -> WEEKDAY.format(day) + day)
        .orElseGet(() -> momentWithDay(time));
  }

  /** "3 to 7", or "Mon 2027-03-15 06:00 to 07:30" with the date once where it is the same. */
  public String span(long from, long to) {
    return momentWithDay(from) + " to " + momentAfter(from, to);
  }

  /**
   * As {@link #momentWithDay}, but only the time of day where {@code earlier} has the same date.
   */
  public String momentAfter(long earlier, long time) {
    String full = momentWithDay(time);
    Optional<LocalDate> day = dateTime(time).map(LocalDateTime::toLocalDate);
    boolean sameDay =
        day.isPresent() && day.equals(dateTime(earlier).map(LocalDateTime::toLocalDate));
    return sameDay ? full.substring(full.lastIndexOf(' ') + 1) : full;
  }

  /** The wall clock at a moment; empty without a start, or outside the four-digit years. */
  public Optional<LocalDateTime> dateTime(long time) {
    LocalDateTime origin = start;
    if (origin == null || time > TEN_THOUSAND_YEARS || time < -TEN_THOUSAND_YEARS) {
      return Optional.empty();
    }
    return Optional.of(origin.atZone(clock()).plusSeconds(time).toLocalDateTime())
        .filter(at -> at.getYear() >= 0 && at.getYear() <= LAST_YEAR);
  }

  /**
   * The moment at which a dated shop's wall clock shows a time. Where the clocks go back that is
   * the first such moment, and a time that they skip counts as if they had not yet changed.
   */
  public long timeOf(LocalDateTime wallClock) {
    return wallClock.atZone(clock()).toEpochSecond()
        - Objects.requireNonNull(start).atZone(clock()).toEpochSecond();
  }

  private ZoneId clock() {
    ZoneId named = zone;
    return named == null ? ZoneOffset.UTC : named;
  }

  private Optional<LocalDate> dayThatEndsAt(long time) {
    return dateTime(time)
        .filter(at -> at.toLocalTime().toSecondOfDay() == 0)
        .map(at -> at.toLocalDate().minusDays(1));
  }

  private static long append(StringBuilder text, long time, long unit, String symbol) {
    if (time >= unit) {
      text.append(time / unit).append(symbol);
    }
    return time % unit;
  }

  private static DateTimeFormatter pattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }
}
