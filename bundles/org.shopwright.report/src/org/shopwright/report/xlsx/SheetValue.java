package org.shopwright.report.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/**
 * What a cell holds: a text, a number, or nothing.
 *
 * @param content the text, or the number as a workbook stores it; empty for nothing
 */
public record SheetValue(ValueStyle style, String content) {
  public static final SheetValue NONE = text("");

  private static final double DAY = 86_400;
  private static final long SHORT_DURATION = 600;
  private static final int LONGEST_TEXT = 32_767;
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** Spreadsheets disagree on the days before this one. */
  private static final LocalDateTime FIRST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

  /** It stays text whatever it looks like, even when its cell is edited. */
  public static SheetValue text(String text) {
    return new SheetValue(
        ValueStyle.TEXT,
        text.length() > LONGEST_TEXT
            ? text.substring(0, text.offsetByCodePoints(LONGEST_TEXT, -1))
            : text);
  }

  public static SheetValue number(long number) {
    return new SheetValue(ValueStyle.NUMBER, Long.toString(number));
  }

  public static SheetValue share(double share) {
    return new SheetValue(ValueStyle.PERCENT, Double.toString(share));
  }

  /** A length of time that is not negative. */
  public static SheetValue duration(long seconds) {
    boolean fine = seconds < SHORT_DURATION && seconds % 60 != 0;
    return new SheetValue(
        fine ? ValueStyle.SECONDS : ValueStyle.HOURS, Double.toString(seconds / DAY));
  }

  /** A date with its time; one too early for a spreadsheet becomes text. */
  public static SheetValue date(LocalDateTime at) {
    return at.isBefore(FIRST_DATE)
        ? text(at.toString())
        : new SheetValue(
            ValueStyle.DATE, Double.toString(ChronoUnit.SECONDS.between(DAY_ZERO, at) / DAY));
  }

  /** A bare date. It holds the day's last second, so that it sorts after the times of that day. */
  public static SheetValue endOf(LocalDate day) {
    SheetValue last = date(day.plusDays(1).atStartOfDay().minusSeconds(1));
    return last.style().isText()
        ? text(day.toString())
        : new SheetValue(ValueStyle.DAY, last.content());
  }
}
