package org.shopwright.report.lists;

import java.util.List;
import java.util.stream.Stream;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/**
 * The load on something in one period. Times count once for each unit.
 *
 * @param work the time for steps
 * @param changeovers the time for changeovers
 * @param late the part of the work that is done after its job's due date
 * @param backlog the work of overdue jobs that is still to do when the period ends
 * @param capacity the working time, or {@link #NO_LIMIT}
 */
public record LoadCell(long work, long changeovers, long late, long backlog, long capacity) {
  public static final long NO_LIMIT = -1;
  static final LoadCell EMPTY = new LoadCell(0, 0, 0, 0, 0);

  /** From this share on there is no room worth planning for. */
  private static final double FULL = 0.95;

  public long booked() {
    return work + changeovers;
  }

  /** The share of the capacity that is booked; 0 without one. */
  public double share() {
    return capacity > 0 ? (double) booked() / capacity : 0;
  }

  /** The share of the capacity that late work takes. */
  public double lateShare() {
    return capacity > 0 ? (double) late / capacity : 0;
  }

  public boolean isFull() {
    return share() >= FULL;
  }

  /** "95%"; without a limit, the time that is booked; "–" where it is closed. */
  public String percent(TimeFormat time) {
    return capacity > 0 ? Phrasing.percent(share(), 0) : hours(time);
  }

  /** "7.5 / 8h". */
  public String hours(TimeFormat time) {
    String unit = time.hasUnits() ? "h" : "";
    if (capacity == NO_LIMIT) {
      return number(booked(), time) + unit;
    }
    return capacity == 0 && booked() == 0
        ? "–"
        : number(booked(), time) + " / " + number(capacity, time) + unit;
  }

  /** The lines of a tooltip. */
  public List<String> describe(TimeFormat format) {
    TimeFormat time = format.forReading();
    if (capacity == 0 && booked() == 0) {
      return List.of("Closed");
    }
    String limit =
        capacity == NO_LIMIT
            ? ", with no limit"
            : " of "
                + time.work(capacity)
                + ", "
                + time.work(Math.max(0, capacity - booked()))
                + " free";
    return Stream.of(
            "Booked " + time.work(booked()) + limit,
            changeovers == 0 ? "" : "Changeovers take " + time.work(changeovers),
            late == 0 ? "" : "Late work takes " + time.work(late),
            backlog == 0 ? "" : "Overdue work still to do afterwards: " + time.work(backlog))
        .filter(it -> !it.isEmpty())
        .toList();
  }

  LoadCell plus(LoadCell other) {
    boolean unlimited = capacity == NO_LIMIT || other.capacity == NO_LIMIT;
    return new LoadCell(
        work + other.work,
        changeovers + other.changeovers,
        late + other.late,
        backlog + other.backlog,
        unlimited ? NO_LIMIT : capacity + other.capacity);
  }

  private static String number(long amount, TimeFormat time) {
    if (!time.hasUnits()) {
      return Long.toString(amount);
    }
    long tenths = Math.round(10.0 * amount / TimeFormat.HOUR);
    return tenths >= 1000 || tenths % 10 == 0
        ? Long.toString(Math.round(tenths / 10.0))
        : tenths / 10 + "." + tenths % 10;
  }
}
