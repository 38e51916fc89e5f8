package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * When a machine or a resource works: shifts that repeat for ever, less closures. The queries here
 * serve the checker and the reports; the solvers compile their own form and share none of this
 * code.
 */
public final class WorkingTime {
  /** A machine that never stops. */
  public static final WorkingTime ALWAYS =
      new WorkingTime(1, List.of(new Interval(0, 1)), List.of());

  private final long period;
  private final List<Interval> shifts;
  private final List<Interval> closures;
  private final long[] workBeforeShift;
  private final long[] lostBeforeClosure;

  private WorkingTime(long period, List<Interval> shifts, List<Interval> closures) {
    this.period = period;
    this.shifts = merged(shifts);
    this.closures = merged(closures);
    workBeforeShift = new long[this.shifts.size() + 1];
    for (int i = 0; i < this.shifts.size(); i++) {
      workBeforeShift[i + 1] = workBeforeShift[i] + this.shifts.get(i).length();
    }
    lostBeforeClosure = new long[this.closures.size() + 1];
    for (int i = 0; i < this.closures.size(); i++) {
      Interval closure = this.closures.get(i);
      lostBeforeClosure[i + 1] =
          lostBeforeClosure[i] + shiftTimeBefore(closure.end()) - shiftTimeBefore(closure.start());
    }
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
    return new WorkingTime(period, wrapped, List.of());
  }

  /** Returns this working time less the given intervals; their parts before 0 do not matter. */
  public WorkingTime without(List<Interval> closed) {
    if (closed.isEmpty()) {
      return this;
    }
    List<Interval> all = new ArrayList<>(closures);
    for (Interval closure : closed) {
      long end = RangeChecks.time("The end of a closure", Math.max(0, closure.end()));
      all.add(new Interval(Math.max(0, closure.start()), end));
    }
    return new WorkingTime(period, shifts, all);
  }

  /** Returns the time after which the shifts repeat. */
  public long period() {
    return period;
  }

  /** Returns the shifts of the first period: sorted, apart, and empty if there is no work. */
  public List<Interval> shifts() {
    return shifts;
  }

  /** Returns the closures: sorted and apart. */
  public List<Interval> closures() {
    return closures;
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
    int closure = countStartingBy(closures, working);
    long closed = closure < closures.size() ? closures.get(closure).start() : Long.MAX_VALUE;
    if (hasNoBreaks()) {
      return closed;
    }
    long phase = Math.floorMod(working, period);
    long end = shifts.get(countStartingBy(shifts, phase) - 1).end();
    if (end == period && shifts.get(0).start() == 0) {
      end += shifts.get(0).end();
    }
    return Math.min(closed, working - phase + end);
  }

  private boolean hasNoBreaks() {
    return workBeforeShift[shifts.size()] == period;
  }

  private long workBefore(long time) {
    int last = countStartingBy(closures, time) - 1;
    if (last < 0) {
      return shiftTimeBefore(time);
    }
    Interval closure = closures.get(last);
    return shiftTimeBefore(Math.max(time, closure.end())) - lostBeforeClosure[last + 1];
  }

  private long shiftTimeBefore(long time) {
    long phase = Math.floorMod(time, period);
    long whole = Math.floorDiv(time, period) * workBeforeShift[shifts.size()];
    int last = countStartingBy(shifts, phase) - 1;
    if (last < 0) {
      return whole;
    }
    Interval shift = shifts.get(last);
    return whole + workBeforeShift[last] + Math.min(phase, shift.end()) - shift.start();
  }

  private static int countStartingBy(List<Interval> sorted, long time) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).start() <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static List<Interval> merged(List<Interval> intervals) {
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.removeIf(interval -> interval.length() == 0);
    sorted.sort(Comparator.comparingLong(Interval::start));
    List<Interval> apart = new ArrayList<>();
    for (Interval next : sorted) {
      int last = apart.size() - 1;
      if (last >= 0 && next.start() <= apart.get(last).end()) {
        Interval before = apart.get(last);
        apart.set(last, new Interval(before.start(), Math.max(before.end(), next.end())));
      } else {
        apart.add(next);
      }
    }
    return List.copyOf(apart);
  }
}
