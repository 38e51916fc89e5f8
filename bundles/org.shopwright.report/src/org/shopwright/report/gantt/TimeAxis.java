package org.shopwright.report.gantt;

import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.TimeFormat.MINUTE;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.shopwright.report.TimeFormat;

/**
 * The marks on a time axis: round numbers, or the clock's and the calendar's own divisions.
 *
 * @param ticks the fine marks, far enough apart for their labels
 * @param periods the days, months or years above them; the first may begin before the axis does
 */
public record TimeAxis(List<Tick> ticks, List<Tick> periods) {
  /** A labelled moment. */
  public record Tick(long time, String label) {}

  /** A division of the calendar: its length, and the period that it is grouped under. */
  private record Division(int amount, ChronoUnit unit, String pattern, Period period) {
    double seconds() {
      return (double) amount * unit.getDuration().getSeconds();
    }
  }

  private enum Period {
    DAY(ChronoUnit.DAYS, "EEE d MMM"),
    MONTH(ChronoUnit.MONTHS, "MMMM uuuu"),
    YEAR(ChronoUnit.YEARS, "uuuu");

    private final ChronoUnit unit;
    private final String pattern;

    Period(ChronoUnit unit, String pattern) {
      this.unit = unit;
      this.pattern = pattern;
    }
  }

  private static final long[] ROUND_DURATIONS = {
    1,
    5,
    15,
    30,
    MINUTE,
    5 * MINUTE,
    15 * MINUTE,
    30 * MINUTE,
    HOUR,
    2 * HOUR,
    4 * HOUR,
    8 * HOUR,
    12 * HOUR
  };
  private static final List<Division> CALENDAR_STEPS = calendarSteps();
  private static final LocalDateTime WIDEST_DATE = LocalDateTime.of(2028, 5, 24, 20, 0);

  /**
   * The marks between two moments.
   *
   * @param scale pixels, or characters, for each unit of time
   * @param room how many of those a label needs, with its margin
   */
  public static TimeAxis of(
      TimeFormat format, long from, long to, double scale, ToIntFunction<String> room) {
    return of(format, FoldedTime.NONE, from, to, scale, room);
  }

  /** The same on a folded axis, where a day is narrower and its night has no marks. */
  static TimeAxis of(
      TimeFormat format,
      FoldedTime folds,
      long from,
      long to,
      double scale,
      ToIntFunction<String> room) {
    if (format.dateTime(from).isPresent() && format.dateTime(to).isPresent()) {
      for (Division step : CALENDAR_STEPS) {
        DateTimeFormatter label = formatter(step.pattern());
        double needed = room.applyAsInt(label.format(WIDEST_DATE)) / scale;
        if (step.seconds() >= needed) {
          List<Tick> ticks = dates(format, folds, from, to, step.amount(), step.unit(), label);
          if (folds.folds().isEmpty() || mostHaveRoom(ticks, folds, needed)) {
            Period period = step.period();
            return new TimeAxis(
                ticks, dates(format, folds, from, to, 1, period.unit, formatter(period.pattern)));
          }
        }
      }
    }
    return new TimeAxis(offsets(format, from, to, scale, room), List.of());
  }

  /** Folds make some marks stand closer than the others; those lose their label. */
  private static boolean mostHaveRoom(List<Tick> ticks, FoldedTime folds, double needed) {
    int tight = 0;
    for (int i = 1; i < ticks.size(); i++) {
      tight +=
          folds.position(ticks.get(i).time()) - folds.position(ticks.get(i - 1).time()) < needed
              ? 1
              : 0;
    }
    return 3 * tight <= ticks.size();
  }

  private static List<Tick> offsets(
      TimeFormat format, long from, long to, double scale, ToIntFunction<String> room) {
    long farthest = Math.max(to, -from);
    for (int i = 0; ; i++) {
      long step = roundStep(format, i);
      if (step * scale < room.applyAsInt("0") && step <= farthest) {
        continue;
      }
      List<Tick> ticks = new ArrayList<>();
      boolean fits = true;
      for (long time = from / step * step; time <= to && fits; time += step) {
        String label = time == 0 ? "0" : format.duration(time);
        fits = step * scale >= room.applyAsInt(label) || step > farthest;
        ticks.add(new Tick(time, label));
      }
      if (fits) {
        return ticks;
      }
    }
  }

  /** 1, 2, 5, 10, ... of plain time; with units, the clock's steps and then that many days. */
  private static long roundStep(TimeFormat format, int index) {
    if (format.hasUnits() && index < ROUND_DURATIONS.length) {
      return ROUND_DURATIONS[index];
    }
    int rank = format.hasUnits() ? index - ROUND_DURATIONS.length : index;
    long step = (rank % 3 == 2 ? 5 : rank % 3 + 1) * (long) Math.pow(10, Math.floorDiv(rank, 3));
    return format.hasUnits() ? step * DAY : step;
  }

  /**
   * Marks follow the wall clock. Those up to an hour apart go by elapsed time, so that an hour
   * which the clocks repeat has them twice.
   */
  private static List<Tick> dates(
      TimeFormat format,
      FoldedTime folds,
      long from,
      long to,
      int amount,
      ChronoUnit unit,
      DateTimeFormatter label) {
    List<Tick> ticks = new ArrayList<>();
    LocalDateTime at = roundDown(format.dateTime(from).orElseThrow(), amount, unit);
    long step = amount * unit.getDuration().getSeconds();
    if (step <= HOUR) {
      long time = format.timeOf(at);
      while (time <= to) {
        long folded = folds.firstShown(time) - time;
        if (folded == 0) {
          ticks.add(new Tick(time, label.format(format.dateTime(time).orElseThrow())));
        }
        time += Math.max(1, (folded + step - 1) / step) * step;
      }
      return ticks;
    }
    for (; format.timeOf(at) <= to; at = at.plus(amount, unit)) {
      long time = format.timeOf(at);
      long shown = folds.firstShown(time);
      boolean skipped =
          step < DAY
              ? shown > time || !format.dateTime(time).equals(Optional.of(at))
              : shown >= format.timeOf(at.plus(amount, unit));
      if (!skipped) {
        ticks.add(new Tick(time, label.format(at)));
      }
    }
    return ticks;
  }

  private static LocalDateTime roundDown(LocalDateTime at, int amount, ChronoUnit unit) {
    LocalDate day = at.toLocalDate();
    return switch (unit) {
      case YEARS -> day.withDayOfYear(1).atStartOfDay();
      case MONTHS ->
          day.withDayOfMonth(1).minusMonths((day.getMonthValue() - 1) % amount).atStartOfDay();
      case WEEKS -> day.with(DayOfWeek.MONDAY).atStartOfDay();
      default -> {
        long step = amount * unit.getDuration().getSeconds();
        yield day.atStartOfDay().plusSeconds(at.toLocalTime().toSecondOfDay() / step * step);
      }
    };
  }

  private static List<Division> calendarSteps() {
    List<Division> steps = new ArrayList<>();
    add(steps, ChronoUnit.SECONDS, "HH:mm:ss", Period.DAY, 1, 5, 15, 30);
    add(steps, ChronoUnit.MINUTES, "HH:mm", Period.DAY, 1, 5, 15, 30);
    add(steps, ChronoUnit.HOURS, "HH:mm", Period.DAY, 1, 2, 3, 6, 12);
    add(steps, ChronoUnit.DAYS, "EEE d", Period.MONTH, 1);
    add(steps, ChronoUnit.DAYS, "d", Period.MONTH, 1);
    add(steps, ChronoUnit.WEEKS, "d", Period.MONTH, 1);
    add(steps, ChronoUnit.MONTHS, "MMM", Period.YEAR, 1, 3);
    return List.copyOf(steps);
  }

  private static void add(
      List<Division> steps, ChronoUnit unit, String pattern, Period period, int... amounts) {
    for (int amount : amounts) {
      steps.add(new Division(amount, unit, pattern, period));
    }
  }

  private static DateTimeFormatter formatter(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }
}
