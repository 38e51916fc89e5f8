package org.shopwright.engine.internal.timing;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shopwright.engine.problem.Deviation;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** Compiles the calendars of one problem. All who work the same hours get the same index. */
public final class CalendarCompiler {
  /** Two years of two stretches each working day. */
  private static final int MOST_STRETCHES = 1000;

  /** This keeps the tables of all calendars together to a few megabytes. */
  private static final int STRETCHES_IN_ALL = 100_000;

  private record OpeningHours(long period, List<Interval> shifts, List<Deviation> deviations) {}

  private final Map<WorkingTime, WorkingTimeIndex> byObject = new IdentityHashMap<>();
  private final Map<OpeningHours, WorkingTimeIndex> byHours = new HashMap<>();
  private final int tabled;
  private final long now;

  /** Makes a compiler whose tables suit the size of a problem. */
  public CalendarCompiler(Problem problem) {
    now = problem.now();
    int owners = problem.machines().size() + problem.resources().size();
    // Two stretches an operation outlast nearly any schedule.
    int enough = Math.min(MOST_STRETCHES, 2 * problem.operations().size());
    tabled = Math.min(enough, STRETCHES_IN_ALL / Math.max(1, owners));
  }

  /** Returns the index of a calendar. */
  public WorkingTimeIndex indexOf(WorkingTime time) {
    return byObject.computeIfAbsent(time, this::compile);
  }

  /** Returns the calendars that it has been asked for. */
  public Set<WorkingTime> calendars() {
    return Collections.unmodifiableSet(byObject.keySet());
  }

  private WorkingTimeIndex compile(WorkingTime time) {
    // A new JVM is slow to hash its first record, and small shops have no calendars.
    if (time == WorkingTime.ALWAYS) {
      return new WorkingTimeIndex(time, 0, 0);
    }
    return byHours.computeIfAbsent(
        new OpeningHours(time.period(), time.shifts(), time.deviations()),
        any -> new WorkingTimeIndex(time, now, tabled));
  }

  /**
   * Returns the time after which calendars repeat together, or the largest time if that is less.
   */
  public static long commonPeriod(Collection<WorkingTime> times) {
    return times.stream()
        .mapToLong(WorkingTime::period)
        .reduce(1, CalendarCompiler::commonMultiple);
  }

  private static long commonMultiple(long a, long b) {
    long divisor = a;
    for (long rest = b; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return a / divisor > Problem.MAX_TIME / b ? Problem.MAX_TIME : a / divisor * b;
  }
}
