package org.shopwright.report.format;

import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.xlsx.SheetColumn;
import org.shopwright.report.xlsx.SheetValue;

/** A workbook's columns of times: dates and durations where the shop has them, else numbers. */
record TimeColumns(TimeFormat time) {
  private static final int DATE_WIDTH = 20;
  private static final int NUMBER_WIDTH = 7;

  <T> SheetColumn<T> moment(String heading, Function<T, OptionalLong> moment) {
    return column(heading, momentWidth(), moment, this::momentValue);
  }

  /** The end of a day is shown as that day, as the shop and the order book have it. */
  <T> SheetColumn<T> due(String heading, Function<T, OptionalLong> due) {
    return column(
        heading,
        momentWidth(),
        due,
        at -> time.dayThatEndsAt(at).map(SheetValue::endOf).orElseGet(() -> momentValue(at)));
  }

  <T> SheetColumn<T> duration(String heading, Function<T, OptionalLong> duration) {
    return column(heading, NUMBER_WIDTH, duration, this::length);
  }

  private int momentWidth() {
    return time.isDated() ? DATE_WIDTH : NUMBER_WIDTH;
  }

  private SheetValue momentValue(long at) {
    return time.dateTime(at).map(SheetValue::date).orElseGet(() -> length(at));
  }

  /** A spreadsheet cannot show a negative time. */
  private SheetValue length(long length) {
    if (!time.hasUnits()) {
      return SheetValue.number(length);
    }
    return length < 0 ? SheetValue.text(time.duration(length)) : SheetValue.duration(length);
  }

  private static <T> SheetColumn<T> column(
      String heading, int width, Function<T, OptionalLong> times, LongFunction<SheetValue> value) {
    return new SheetColumn<>(
        heading,
        width,
        item -> times.apply(item).stream().mapToObj(value).findAny().orElse(SheetValue.NONE));
  }
}
