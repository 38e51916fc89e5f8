package org.shopwright.engine.problem;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a machine or a resource works: shifts that repeat for ever, less closures, plus overtime,
 * less downtime. The queries here serve the checker and the reports; the solvers compile their own
 * form and share none of this code.
 */
public final class WorkingTime {
  /** A machine that never stops. */
  public static final WorkingTime ALWAYS =
      new WorkingTime(1, List.of(new Interval(0, 1)), Irregularities.NONE);

  private final long period;
  private final List<Interval> shifts;
  private final Irregularities irregular;
  private final List<Interval> closures;
  private final List<Deviation> deviations;
  private final List<Interval> deviationSpans;
  private final long[] workBeforeShift;
  private final long[] gainedBeforeDeviation;

  /** The same without downtime, if there is any. */
  private final @Nullable WorkingTime undisturbed;

  private WorkingTime(long period, List<Interval> shifts, Irregularities irregular) {
    this.period = period;
    this.shifts = Intervals.merged(shifts);
    this.irregular = irregular;
    boolean regular = irregular == Irregularities.NONE;
    closures = regular ? List.of() : irregular.closures();
    deviations = regular ? List.of() : irregular.deviations();
    deviationSpans = new ArrayList<>();
    workBeforeShift = new long[this.shifts.size() + 1];
    for (int i = 0; i < this.shifts.size(); i++) {
      workBeforeShift[i + 1] = workBeforeShift[i] + this.shifts.get(i).length();
    }
    gainedBeforeDeviation = new long[deviations.size() + 1];
    for (int i = 0; i < deviations.size(); i++) {
      Interval span = deviations.get(i).span();
      deviationSpans.add(span);
      long replaced = shiftTimeBefore(span.end()) - shiftTimeBefore(span.start());
      gainedBeforeDeviation[i + 1] =
          gainedBeforeDeviation[i] + (deviations.get(i).works() ? span.length() : 0) - replaced;
    }
    undisturbed =
        irregular.down().isEmpty()
            ? null
            : changed(irregular.closed(), irregular.overtime(), List.of());
  }

  /**
   * Returns shifts that repeat every {@code period}. They count from the shop's start, may overlap,
   * and may begin before 0 or run past the period, in which case they wrap around.
   */
  public static WorkingTime repeating(long period, List<Interval> shifts) {
    if (RangeChecks.time("A period", period) == 0) {
      throw new IllegalArgumentException("A period must be longer than 0");
    }
    List<Interval> wrapped = new ArrayList<>();
    for (Interval shift : shifts) {
      long start = Math.floorMod(shift.start(), period);
      long end = start + Math.min(shift.length(), period);
      wrapped.add(new Interval(start, Math.min(end, period)));
      wrapped.add(new Interval(0, Math.max(0, end - period)));
    }
    return new WorkingTime(period, wrapped, Irregularities.NONE);
  }

  /** Returns this working time less the given intervals; their parts before 0 do not matter. */
  public WorkingTime without(List<Interval> closed) {
    return closed.isEmpty()
        ? this
        : changed(
            Intervals.plus(irregular.closed(), closed), irregular.overtime(), irregular.down());
  }

  /** Returns this working time with extra hours. They win over closures, but not over downtime. */
  public WorkingTime withOvertime(List<Interval> open) {
    return open.isEmpty()
        ? this
        : changed(irregular.closed(), Intervals.plus(irregular.overtime(), open), irregular.down());
  }

  /** Returns this working time without its extra hours. */
  public WorkingTime withoutOvertime() {
    return changed(irregular.closed(), List.of(), irregular.down());
  }

  /** Returns this working time less breakdowns and service stops. They win over all else. */
  public WorkingTime withDowntime(List<Interval> down) {
    return down.isEmpty()
        ? this
        : changed(irregular.closed(), irregular.overtime(), Intervals.plus(irregular.down(), down));
  }

  /**
   * Returns this working time with shifts that follow a zone's wall clock when it changes.
   *
   * @param start the date, time and zone of moment 0; times must be seconds
   * @param span when the clocks are followed; each year of it takes some hundred intervals
   */
  public WorkingTime byWallClock(ZonedDateTime start, Interval span) {
    ClockChanges clock =
        ClockChanges.of(new WorkingTime(period, shifts, Irregularities.NONE), start, span);
    return new WorkingTime(
        period,
        shifts,
        new Irregularities(clock, irregular.closed(), irregular.overtime(), irregular.down()));
  }

  private WorkingTime changed(List<Interval> closed, List<Interval> overtime, List<Interval> down) {
    return new WorkingTime(
        period, shifts, new Irregularities(irregular.clock(), closed, overtime, down));
  }

  /** Returns the time after which the shifts repeat. */
  public long period() {
    return period;
  }

  /** Returns the shifts of the first period: sorted, apart, and empty if there is no work. */
  public List<Interval> shifts() {
    return shifts;
  }

  /** Returns the closures and the downtime: sorted and apart. */
  public List<Interval> closures() {
    return closures;
  }

  /** Returns the downtime alone: sorted and apart. */
  public List<Interval> downtime() {
    return irregular.down();
  }

  /** Returns the extra hours as they were given: sorted and apart. */
  public List<Interval> overtime() {
    return irregular.overtime();
  }

  /** Returns, in order, all that overrides the shifts. After the last one, only they apply. */
  public List<Deviation> deviations() {
    return deviations;
  }

  /** Returns the working time that downtime takes away between two instants. */
  public long downtimeBetween(long from, long to) {
    WorkingTime planned = undisturbed;
    return planned == null ? 0 : planned.workBetween(from, to) - workBetween(from, to);
  }

  /** Tells whether the machine never stops. */
  public boolean isAlways() {
    return closures.isEmpty() && hasNoBreaks();
  }

  /** Tells whether the machine works at that instant. */
  public boolean worksAt(long time) {
    return workBetween(time, time + 1) == 1;
  }

  /** Returns the working time from {@code from} up to {@code to}; 0 if that is backwards. */
  public long workBetween(long from, long to) {
    return to <= from ? 0 : workBefore(to) - workBefore(from);
  }

  /**
   * Returns the first instant by which {@code work} is done if it begins at {@code from}, or {@link
   * Long#MAX_VALUE} if that is never or far past {@link Problem#MAX_TIME}.
   */
  public long endOfWork(long from, long work) {
    if (work == 0 || isAlways()) {
      return from + work;
    }
    long goal = workBefore(from) + work;
    long low = from;
    long high = 4 * RangeChecks.MAX_TIME;
    if (workBefore(high) < goal) {
      return Long.MAX_VALUE;
    }
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (workBefore(middle) < goal) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the unbroken stretches of work that lie between two instants, in order. */
  public List<Interval> stretchesBetween(long from, long to) {
    List<Interval> stretches = new ArrayList<>();
    long start = endOfWork(from, 1) - 1;
    while (start < to) {
      long end = Math.min(to, nextStop(start));
      stretches.add(new Interval(start, end));
      start = end == to ? to : endOfWork(end, 1) - 1;
    }
    return stretches;
  }

  private long nextStop(long working) {
    long time = working;
    while (time < Long.MAX_VALUE && worksAt(time)) {
      int next = Intervals.countStartingBy(deviationSpans, time);
      if (next > 0 && time < deviationSpans.get(next - 1).end()) {
        time = deviationSpans.get(next - 1).end();
      } else {
        long deviates =
            next < deviationSpans.size() ? deviationSpans.get(next).start() : Long.MAX_VALUE;
        time = hasNoBreaks() ? deviates : Math.min(deviates, shiftEnd(time));
      }
    }
    return time;
  }

  private long shiftEnd(long working) {
    long phase = Math.floorMod(working, period);
    return working - phase + shifts.get(Intervals.countStartingBy(shifts, phase) - 1).end();
  }

  private boolean hasNoBreaks() {
    return workBeforeShift[shifts.size()] == period;
  }

  private long workBefore(long time) {
    int last = Intervals.countStartingBy(deviationSpans, time) - 1;
    if (last < 0 || time >= deviationSpans.get(last).end()) {
      return shiftTimeBefore(time) + gainedBeforeDeviation[last + 1];
    }
    long start = deviationSpans.get(last).start();
    long within = deviations.get(last).works() ? time - start : 0;
    return shiftTimeBefore(start) + gainedBeforeDeviation[last] + within;
  }

  private long shiftTimeBefore(long time) {
    long phase = Math.floorMod(time, period);
    long whole = Math.floorDiv(time, period) * workBeforeShift[shifts.size()];
    int last = Intervals.countStartingBy(shifts, phase) - 1;
    if (last < 0) {
      return whole;
    }
    Interval shift = shifts.get(last);
    return whole + workBeforeShift[last] + Math.min(phase, shift.end()) - shift.start();
  }
}
