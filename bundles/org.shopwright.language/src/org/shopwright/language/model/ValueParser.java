package org.shopwright.language.model;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Spelling;
import org.shopwright.report.TimeFormat;

/** Reads numbers, amounts of time and dates as written, or throws {@link InvalidValueException}. */
public final class ValueParser {
  private static final int LONGEST_TEXT = 60;
  private static final Pattern WHOLE = Pattern.compile("-?\\d+");
  private static final Pattern PART = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(\\p{L}+) ?");
  private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[ T](.+))?");
  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Map<String, Long> UNITS =
      Map.of(
          "s", 1L,
          "min", TimeFormat.MINUTE,
          "m", TimeFormat.MINUTE,
          "h", TimeFormat.HOUR,
          "d", TimeFormat.DAY);

  private ValueParser() {}

  /** Whether a time is a number without a unit. */
  public static boolean isPlain(String text) {
    return Characters.isDigit(text.charAt(text.length() - 1)) && !isDate(text) && !hasLetter(text);
  }

  /** Whether a moment is meant as a date, well formed or not. */
  public static boolean isDate(String text) {
    int separators = 0;
    for (int i = 1; i < text.length() && text.charAt(i) != ' '; i++) {
      char c = text.charAt(i);
      if (Character.isLetter(c)) {
        break;
      }
      separators += c == '-' || c == '/' || c == '.' ? 1 : 0;
    }
    return separators == 2;
  }

  /** Whether a date is written with its time of day. */
  public static boolean hasClock(String date) {
    return date.indexOf(' ') >= 0 || date.indexOf('T') >= 0;
  }

  /** A whole number; {@code what} begins a sentence, as in "A weight". */
  public static long whole(String text, String what, long least, long most) {
    if (text.length() <= LONGEST_TEXT && WHOLE.matcher(text).matches()) {
      BigDecimal value = new BigDecimal(text);
      if (value.compareTo(BigDecimal.valueOf(least)) >= 0
          && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return value.longValueExact();
      }
    }
    String range = ShopLimits.grouped(least) + " to " + ShopLimits.grouped(most);
    throw new InvalidValueException(
        Code.INVALID_NUMBER, text, what + " is a whole number from " + range + ", not %s.");
  }

  /** A plain number, or the seconds of an amount with units. It may be negative or a fraction. */
  public static BigDecimal amount(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw pastLimit(text);
    }
    if (text.indexOf(',') >= 0) {
      throw invalidTime(
          text, "%s has a comma. Write decimals with a point, and thousands without a separator.");
    }
    if (text.startsWith("-")) {
      return amount(text.substring(1)).negate();
    }
    if (isPlain(text) && text.indexOf('.') == text.lastIndexOf('.')) {
      return plain(text);
    }
    BigDecimal seconds = BigDecimal.ZERO;
    long lastUnit = Long.MAX_VALUE;
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt()) {
        throw invalidTime(text, "%s is not a duration. Each number needs a unit, as in 1h30min.");
      }
      Long unit = UNITS.get(part.group(2));
      if (unit == null) {
        throw invalidTime(text, "%s has an unknown unit. The units are s, min (or m), h and d.");
      }
      if (unit >= lastUnit) {
        throw invalidTime(text, "%s needs its units from the largest down, as in 1h30min.");
      }
      lastUnit = unit;
      seconds = seconds.add(new BigDecimal(part.group(1)).multiply(BigDecimal.valueOf(unit)));
    }
    return seconds;
  }

  /** An amount within the limit for times. */
  static BigDecimal limitedAmount(String text) {
    BigDecimal value = amount(text);
    if (value.abs().compareTo(BigDecimal.valueOf(ShopLimits.MAX_TIME)) > 0) {
      throw pastLimit(text);
    }
    return value;
  }

  /** An amount as a whole number of plain units or seconds, within the limit. */
  static long exactAmount(String text) {
    BigDecimal value = limitedAmount(text);
    if (value.scale() > 0 && value.stripTrailingZeros().scale() > 0) {
      throw invalidTime(
          text,
          isPlain(text)
              ? "%s is not a whole number. Use whole numbers, or units throughout, as in 1.5h."
              : "%s is "
                  + value.stripTrailingZeros().toPlainString()
                  + " seconds. Times are exact to the second; only a time per piece may have a fraction.");
    }
    return value.longValueExact();
  }

  /** A date; without a time of day, its beginning. */
  public static LocalDateTime dateTime(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      throw invalidDate(text, "%s is not a date here. Write year-month-day, as in 2027-03-17.");
    }
    int year = Integer.parseInt(date.group(1));
    int month = Integer.parseInt(date.group(2));
    int day = Integer.parseInt(date.group(3));
    if (month < 1 || month > 12) {
      throw invalidDate(text, "%s does not exist: a year has no month " + month + ".");
    }
    YearMonth inMonth = YearMonth.of(year, month);
    if (!inMonth.isValidDay(day)) {
      throw invalidDate(
          text, "%s does not exist: that month has days 1 to " + inMonth.lengthOfMonth() + ".");
    }
    return inMonth.atDay(day).atStartOfDay().plusSeconds(hasClock(text) ? clock(date.group(4)) : 0);
  }

  /** A time zone, by its name in the IANA database. */
  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      String advice =
          closestZone(name)
              .map(meant -> "Did you mean \"" + meant + "\"?")
              .orElse("Write one such as \"Europe/Berlin\" or \"America/Chicago\".");
      throw new InvalidValueException(Code.UNKNOWN_ZONE, name, "%s is no time zone. " + advice);
    }
  }

  /** The zone that a misspelt name, or a city alone, may stand for. */
  public static Optional<String> closestZone(String name) {
    Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
    String city = "/" + name.replace(' ', '_').toLowerCase(Locale.ROOT);
    return zones.stream()
        .filter(zone -> zone.toLowerCase(Locale.ROOT).endsWith(city))
        .findFirst()
        .or(() -> Spelling.closest(name, zones));
  }

  /** A time of day in seconds, up to {@code 24:00}. */
  public static long clock(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      long seconds =
          Long.parseLong(clock.group(1)) * TimeFormat.HOUR
              + Long.parseLong(clock.group(2)) * TimeFormat.MINUTE
              + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)));
      if (seconds <= TimeFormat.DAY) {
        return seconds;
      }
    }
    throw invalidDate(text, "%s is not a time of day. Write one from 00:00 to 24:00.");
  }

  private static BigDecimal plain(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw invalidTime(text, "%s is not a number.");
    }
  }

  private static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static InvalidValueException pastLimit(String text) {
    return new InvalidValueException(
        Code.LIMIT_EXCEEDED, text, "%s is past the limit for times, 10^12 units or seconds.");
  }

  private static InvalidValueException invalidTime(String text, String message) {
    return new InvalidValueException(Code.INVALID_TIME, text, message);
  }

  private static InvalidValueException invalidDate(String text, String message) {
    return new InvalidValueException(Code.INVALID_DATE, text, message);
  }
}
