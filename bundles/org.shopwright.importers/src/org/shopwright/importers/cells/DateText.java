package org.shopwright.importers.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.options.ImportOptions.Dates;
import org.shopwright.report.TimeFormat;

/**
 * A date as it is written, before it is known which number is the day, the month and the year.
 *
 * @param order the order of the numbers, where the spelling leaves no doubt
 * @param dotted whether it is written 3.4.2027, which puts the day first wherever it is used
 * @param second the time of day; -1 if there is none, and past a day if there is no such time
 * @param zone a time zone's suffix, or empty
 */
public record DateText(
    int first,
    int middle,
    int last,
    @Nullable Dates order,
    boolean dotted,
    int second,
    String zone) {
  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:,? (?:at )?|(?<=\\d)t)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,]0+)?)?|(?= ?[ap]m))"
              + " ?([ap]m)? ?(z|utc|gmt|[+-]\\d\\d:?\\d\\d)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年년] ?(\\d\\d?)[-/.月월] ?(\\d\\d?)[.日일]?");
  private static final Pattern COMPACT =
      Pattern.compile("(20\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern DAY_NAME =
      Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*(\\p{L}{3,})[-/., ]*(\\d{4}|\\d\\d)");
  private static final Pattern NAME_DAY =
      Pattern.compile("(\\p{L}{3,})[-/. ]*(\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d\\d)");
  private static final List<String> MONTHS =
      List.of(
          " january januar janvier",
          " february februar février",
          " march märz mrz mars",
          " april avril",
          " may mai",
          " june juni juin",
          " july juli juillet",
          " august août",
          " september septembre",
          " october oktober octobre",
          " november novembre",
          " december dezember décembre");

  /** Takes a cell's value apart, if it has the shape of a date. */
  public static Optional<DateText> of(String value) {
    String date = WEEKDAY.matcher(value).replaceFirst("");
    Matcher time = TIME.matcher(date);
    if (!time.find()) {
      return of(date, -1, "");
    }
    return of(
        date.substring(0, time.start()), second(time), time.group(5) == null ? "" : time.group(5));
  }

  private static Optional<DateText> of(String date, int second, String zone) {
    for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
      Matcher found = pattern.matcher(date);
      if (found.matches()) {
        return Optional.of(
            new DateText(
                number(found, 1),
                number(found, 2),
                number(found, 3),
                Dates.YMD,
                false,
                second,
                zone));
      }
    }
    Matcher numeric = YEAR_LAST.matcher(date);
    if (numeric.matches()) {
      return Optional.of(
          new DateText(
              number(numeric, 1),
              number(numeric, 3),
              number(numeric, 4),
              null,
              ".".equals(numeric.group(2)),
              second,
              zone));
    }
    Matcher dayName = DAY_NAME.matcher(date);
    Matcher nameDay = NAME_DAY.matcher(date);
    boolean dayFirst = dayName.matches();
    if (!dayFirst && !nameDay.matches()) {
      return Optional.empty();
    }
    Matcher named = dayFirst ? dayName : nameDay;
    int month = month(named.group(dayFirst ? 2 : 1));
    DateText text =
        new DateText(
            number(named, dayFirst ? 1 : 2),
            month,
            number(named, 3),
            Dates.DMY,
            false,
            second,
            zone);
    return month == 0 ? Optional.empty() : Optional.of(text);
  }

  private static int month(String word) {
    int[] fitting =
        IntStream.range(0, MONTHS.size())
            .filter(index -> MONTHS.get(index).contains(" " + word))
            .toArray();
    return fitting.length == 1 ? fitting[0] + 1 : 0;
  }

  private static int second(Matcher time) {
    int hour = number(time, 1);
    if (number(time, 2) > 59 || number(time, 3) > 59 || time.group(4) != null && hour > 12) {
      return Integer.MAX_VALUE;
    }
    if (time.group(4) != null) {
      hour = hour % 12 + ("pm".equals(time.group(4)) ? 12 : 0);
    }
    return 3600 * hour + 60 * number(time, 2) + number(time, 3);
  }

  private static int number(Matcher found, int group) {
    return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
  }

  /** The order of day and month, where this date proves it by a number above 12. */
  @Nullable Dates evidence() {
    if (order != null || first > 12 == middle > 12) {
      return null;
    }
    return first > 12 ? Dates.DMY : Dates.MDY;
  }

  /** Returns the moment, unless there is no such day or time. */
  Optional<LocalDateTime> resolve(Dates roles) {
    int year = roles == Dates.YMD ? first : last;
    int month = roles == Dates.MDY ? first : middle;
    int day = roles == Dates.YMD ? last : roles == Dates.MDY ? middle : first;
    try {
      LocalDate date = LocalDate.of(year < 100 ? 2000 + year : year, month, day);
      return second > TimeFormat.DAY
          ? Optional.empty()
          : Optional.of(date.atStartOfDay().plusSeconds(Math.max(0, second)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
