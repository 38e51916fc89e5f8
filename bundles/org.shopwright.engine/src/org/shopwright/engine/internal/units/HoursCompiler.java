package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shopwright.engine.internal.timing.CalendarCompiler;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Deviation;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** Makes the calendars in which machines, people and tools work together. */
public final class HoursCompiler {
  /**
   * Shifts and deviations are written out, so calendars with more of them than this are refused.
   */
  private static final int MOST_REPEATS = 2_000;

  private final CalendarCompiler calendars;
  private final Map<WorkingTimeIndex, JointHours> known = new IdentityHashMap<>();

  public HoursCompiler(Problem problem) {
    calendars = new CalendarCompiler(problem);
  }

  /** Tells whether these calendars repeat together soon enough to be combined. */
  public static boolean canCombine(List<WorkingTime> times) {
    List<WorkingTime> broken = times.stream().filter(HoursCompiler::hasBreaks).toList();
    if (broken.isEmpty()) {
      return true;
    }
    long period = CalendarCompiler.commonPeriod(broken);
    return period < Problem.MAX_TIME
        && broken.stream().allMatch(it -> period / it.period() <= MOST_REPEATS)
        && times.stream()
            .flatMap(it -> it.deviations().stream())
            .allMatch(it -> it.span().length() / period <= MOST_REPEATS);
  }

  public synchronized JointHours of(WorkingTime time) {
    return known.computeIfAbsent(
        calendars.indexOf(time), index -> new JointHours(time, index, this));
  }

  /** Returns the hours in which so many of these units are on shift. */
  public synchronized JointHours atLeast(List<Capacity> units, long needed) {
    List<WorkingTime> times = units.stream().map(Capacity::workingTime).toList();
    long period =
        CalendarCompiler.commonPeriod(times.stream().filter(HoursCompiler::hasBreaks).toList());
    NavigableMap<Long, Long> regular = new TreeMap<>();
    for (Capacity each : units) {
      WorkingTime time = each.workingTime();
      if (!hasBreaks(time)) {
        add(regular, 0, period, each.units());
      }
      for (long round = 0; hasBreaks(time) && round < period; round += time.period()) {
        for (Interval shift : time.shifts()) {
          add(regular, round + shift.start(), round + shift.end(), each.units());
        }
      }
    }
    List<Interval> spans =
        times.stream().flatMap(it -> it.deviations().stream()).map(Deviation::span).toList();
    WorkingTime apart = WorkingTime.repeating(period, stretches(regular, needed)).without(spans);
    NavigableMap<Long, Long> irregular = new TreeMap<>();
    for (Capacity each : units) {
      WorkingTimeIndex index = calendars.indexOf(each.workingTime());
      for (Interval span : apart.closures()) {
        for (long start = index.startAt(index.meterAt(span.start())); start < span.end(); ) {
          long stop = Math.min(span.end(), index.nextStop(start));
          add(irregular, start, stop, each.units());
          start = index.startAt(index.meterAt(stop));
        }
      }
    }
    return of(apart.withOvertime(stretches(irregular, needed)));
  }

  private static void add(NavigableMap<Long, Long> changes, long from, long to, long units) {
    changes.merge(from, units, Long::sum);
    changes.merge(to, -units, Long::sum);
  }

  private static List<Interval> stretches(NavigableMap<Long, Long> changes, long needed) {
    List<Interval> stretches = new ArrayList<>();
    long present = 0;
    long since = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      if (present >= needed) {
        stretches.add(new Interval(since, change.getKey()));
      }
      present += change.getValue();
      since = change.getKey();
    }
    return stretches;
  }

  private static boolean hasBreaks(WorkingTime time) {
    return time.shifts().size() != 1 || time.shifts().get(0).length() < time.period();
  }
}
