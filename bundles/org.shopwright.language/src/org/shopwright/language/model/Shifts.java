package org.shopwright.language.model;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.DayRange;
import org.shopwright.language.shop.Hours;
import org.shopwright.language.shop.Shift;
import org.shopwright.report.TimeFormat;

/** A calendar's week as intervals. */
public final class Shifts {
  public static final long WEEK = 7 * TimeFormat.DAY;

  private static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  private Shifts() {}

  /** The time between two times of day; an earlier end lies on the next day. */
  public static long length(long from, long to) {
    return to < from ? to + TimeFormat.DAY - from : to - from;
  }

  /** The shifts of the week in which the shop starts, in seconds from that start. */
  public static List<Interval> of(CalendarDeclaration calendar, LocalDateTime start) {
    long monday =
        -start.getDayOfWeek().ordinal() * TimeFormat.DAY - start.toLocalTime().toSecondOfDay();
    List<Interval> intervals = new ArrayList<>();
    for (Shift shift : calendar.getShifts()) {
      int[] days = shift.getDays().stream().flatMapToInt(Shifts::days).distinct().toArray();
      for (Hours hours : shift.getHours()) {
        long from = ValueParser.clock(hours.getFrom());
        long length = length(from, ValueParser.clock(hours.getTo()));
        for (int day : days) {
          long begin = monday + day * TimeFormat.DAY + from;
          intervals.add(new Interval(begin, begin + length));
        }
      }
    }
    return intervals;
  }

  /** A range may run over the weekend, as in {@code fri-mon}. */
  private static IntStream days(DayRange range) {
    int first = DAYS.indexOf(range.getFirst());
    int last = range.getLast() == null ? first : DAYS.indexOf(range.getLast());
    return IntStream.rangeClosed(first, last < first ? last + DAYS.size() : last)
        .map(day -> day % DAYS.size());
  }
}
