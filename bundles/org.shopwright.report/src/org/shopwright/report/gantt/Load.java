package org.shopwright.report.gantt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;

/** How many units of a machine, a crew or a tool are in use over time, and how many there are. */
public final class Load {
  private final List<Capacity> capacities;
  private final boolean byShift;
  private final long[] times;
  private final long[] levels;
  private final long peak;

  /**
   * Takes the changes of load by their time. Only people come and go {@code byShift}: paused work
   * keeps its machine and tools.
   */
  Load(List<Capacity> capacities, boolean byShift, NavigableMap<Long, Long> changes) {
    this.capacities = capacities;
    this.byShift = byShift;
    changes.values().removeIf(change -> change == 0);
    times = changes.keySet().stream().mapToLong(Long::longValue).toArray();
    levels = changes.values().stream().mapToLong(Long::longValue).toArray();
    Arrays.parallelPrefix(levels, Long::sum);
    peak = Arrays.stream(levels).max().orElse(0);
  }

  static void add(Map<Long, Long> changes, long start, long end, long units) {
    changes.merge(start, units, Long::sum);
    changes.merge(end, -units, Long::sum);
  }

  /** The most that is ever in use at once. */
  public long peak() {
    return peak;
  }

  /** The most that is in use from one moment up to another, or at the first if they are equal. */
  public long peak(long from, long to) {
    int found = Arrays.binarySearch(times, from);
    int next = found >= 0 ? found + 1 : -1 - found;
    long most = next == 0 ? 0 : levels[next - 1];
    for (; next < times.length && times[next] < to; next++) {
      most = Math.max(most, levels[next]);
    }
    return most;
  }

  public boolean isUnlimited() {
    return capacities.stream().anyMatch(it -> it.units() == Capacity.UNLIMITED);
  }

  /** How many units there are at a moment. */
  long capacity(long at) {
    long units = 0;
    for (Capacity shift : capacities) {
      units += !byShift || shift.workingTime().worksAt(at) ? shift.units() : 0;
    }
    return units;
  }

  /** The most units that there are at once, in the regular shifts or in overtime. */
  public long greatestCapacity() {
    long most = 0;
    for (Capacity shift : capacities) {
      WorkingTime time = shift.workingTime();
      most = Math.max(most, shift.units());
      for (List<Interval> hours : List.of(time.shifts(), time.overtime())) {
        most = hours.stream().mapToLong(it -> capacity(it.start())).reduce(most, Math::max);
      }
    }
    return most;
  }

  /** "2 of 3 in use". */
  String describe(long at) {
    return peak(at, at) + (isUnlimited() ? "" : " of " + capacity(at)) + " in use";
  }
}
