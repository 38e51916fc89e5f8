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
 * @param rounds whether times are rounded, for texts that are only read
 */
public record TimeFormat(
    boolean hasUnits, @Nullable LocalDateTime start, @Nullable ZoneId zone, boolean rounds) {
  public static final long MINUTE = 60;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  /** Plain whole numbers, as in the benchmarks. */
  public static final TimeFormat PLAIN = new TimeFormat(false, null, null);

  /** Seconds, written as {@code 1h30min}; moments are offsets. */
  public static final TimeFormat UNITS = new TimeFormat(true, null, null);

  private static final long LONGEST_WITH_SECONDS = 10 * MINUTE;
  private static final long SHORTEST_ROUNDED_SPAN = 2 * MINUTE;
  private static final int LAST_YEAR = 9999;
  private static final long TEN_THOUSAND_YEARS = 3_660_000 * DAY;
  private static final DateTimeFormatter MINUTES = pattern("uuuu-MM-dd HH:mm");
  private static final DateTimeFormatter SECONDS = pattern("uuuu-MM-dd HH:mm:ss");
  private static final DateTimeFormatter WEEKDAY = pattern("EEE ");

  /** One that rounds nothing. */
  public TimeFormat(boolean hasUnits, @Nullable LocalDateTime start, @Nullable ZoneId zone) {
    this(hasUnits, start, zone, false);
  }

  /** Seconds, with moments written as dates. */
  public static TimeFormat dated(LocalDateTime start) {
    return new TimeFormat(true, start, null);
  }

  /** The same by a zone's wall clock. */
  public static TimeFormat dated(LocalDateTime start, ZoneId zone) {
    return new TimeFormat(true, start, zone);
  }

  /**
   * The same for texts that are only read. Moments are rounded to the minute; durations from ten
   * minutes on to the minute, and from two days on to the hour.
   */
  public TimeFormat forReading() {
    return new TimeFormat(hasUnits, start, zone, hasUnits);
  }

  /** This one, unless rounding would blur so short a stretch of time. */
  public TimeFormat forSpan(long from, long to) {
    return to != from && Math.abs(to - from) < SHORTEST_ROUNDED_SPAN ? exact() : this;
  }

  /** This one, unless rounding would make two different durations read the same. */
  public TimeFormat tellingApart(long one, long other) {
    return one != other && duration(one).equals(duration(other)) ? exact() : this;
  }

  public boolean isDated() {
    return start != null;
  }

  /** {@code 90}, or {@code 1h30min}. Days appear from 48 hours on. */
  public String duration(long time) {
    return spelled(rounded(time, Math.abs(time) < 2 * DAY ? MINUTE : HOUR), true);
  }

  /** As {@link #duration}, but never in days, which for working time would read as shifts. */
  public String work(long time) {
    return spelled(rounded(time, Math.abs(time) < 2 * DAY ? MINUTE : HOUR), false);
  }

  private String spelled(long time, boolean inDays) {
    if (!hasUnits) {
      return Long.toString(time);
    }
    if (time == 0) {
      return "0min";
    }
    StringBuilder text = new StringBuilder(time < 0 ? "-" : "");
    long rest = Math.abs(time);
    if (inDays && rest >= 2 * DAY) {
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
    return shown(time)
        .map(at -> (at.getSecond() == 0 ? MINUTES : SECONDS).format(at))
        .orElseGet(() -> spelled(rounded(time, MINUTE), true));
  }

  /**
   * As {@link #moment}, for writing into a shop. In the hour that the clocks repeat, a date would
   * be read back as the first such moment, so the second is written as an offset.
   */
  public String exactMoment(long time) {
    return dateTime(time).filter(at -> timeOf(at) != time).isPresent()
        ? exact().duration(time)
        : exact().moment(time);
  }

  /** As {@link #moment}, with the weekday in front of a date. For readers only. */
  public String momentWithDay(long time) {
    return shown(time).map(WEEKDAY::format).orElse("") + moment(time);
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
    return forSpan(from, to).momentWithDay(from) + " to " + forSpan(from, to).momentAfter(from, to);
  }

  /**
   * As {@link #momentWithDay}, but only the time of day where {@code earlier} has the same date.
   */
  public String momentAfter(long earlier, long time) {
    String full = momentWithDay(time);
    Optional<LocalDate> day = shown(time).map(LocalDateTime::toLocalDate);
    boolean sameDay = day.isPresent() && day.equals(shown(earlier).map(LocalDateTime::toLocalDate));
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

  private TimeFormat exact() {
    return new TimeFormat(hasUnits, start, zone);
  }

  private long rounded(long time, long unit) {
    long size = Math.abs(time);
    boolean kept = !rounds || size < LONGEST_WITH_SECONDS || size > Long.MAX_VALUE - unit;
    return kept ? time : Long.signum(time) * ((size + unit / 2) / unit * unit);
  }

  private Optional<LocalDateTime> shown(long time) {
    return dateTime(time)
        .flatMap(
            at ->
                rounds
                    ? dateTime(time + (at.getSecond() < MINUTE / 2 ? 0 : MINUTE) - at.getSecond())
                    : Optional.of(at));
  }

  private ZoneId clock() {
    ZoneId named = zone;
    return named == null ? ZoneOffset.UTC : named;
  }

  /** The day that a moment ends, if that is at midnight. */
  public Optional<LocalDate> dayThatEndsAt(long time) {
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
