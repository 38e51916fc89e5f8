package org.shopwright.exact.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** When the machines and resources work, up to a horizon. */
public final class ShopHours {
  private static final int MOST_STRETCHES = 5_000;

  /** A stretch in which so many units of a resource are on shift. */
  public record OnShift(Interval span, long units) {}

  private record UnitsOf(int resource, long units) {}

  private final Problem problem;
  private final long from;
  private final long horizon;
  private final Map<WorkingTime, OpenHours> calendars = new HashMap<>();
  private final Map<Integer, List<OnShift>> headcounts = new HashMap<>();
  private final Map<UnitsOf, OpenHours> teams = new HashMap<>();

  public ShopHours(Problem problem, long horizon) {
    this.problem = problem;
    this.horizon = horizon;
    // Only a pin puts work before now.
    from = problem.pins().isEmpty() ? problem.now() : 0;
  }

  public OpenHours ofMachine(int machine) {
    return of(problem.machines().get(machine).workingTime());
  }

  /** Returns when a resource has at least so many units on shift. */
  public OpenHours ofUnits(int resource, long units) {
    return teams.computeIfAbsent(
        new UnitsOf(resource, units),
        any ->
            OpenHours.of(
                headcount(resource).stream()
                    .filter(it -> it.units() >= units)
                    .map(OnShift::span)
                    .toList()));
  }

  /** Returns the stretches in which any units of a resource are on shift, in order. */
  public List<OnShift> headcount(int resource) {
    return headcounts.computeIfAbsent(resource, this::count);
  }

  /** Returns a number of units that a resource never exceeds. */
  public long mostUnits(int resource) {
    return problem.resources().get(resource).capacities().stream().mapToLong(Capacity::units).sum();
  }

  private List<OnShift> count(int resource) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    for (Capacity capacity : problem.resources().get(resource).capacities()) {
      for (Interval shift : of(capacity.workingTime()).stretches()) {
        changes.merge(shift.start(), (long) capacity.units(), Long::sum);
        changes.merge(shift.end(), (long) -capacity.units(), Long::sum);
      }
    }
    changes.values().removeIf(change -> change == 0);
    List<OnShift> levels = new ArrayList<>();
    long since = 0;
    long units = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      if (units > 0) {
        levels.add(new OnShift(new Interval(since, change.getKey()), units));
      }
      since = change.getKey();
      units += change.getValue();
    }
    return levels;
  }

  private OpenHours of(WorkingTime time) {
    boolean repeats = time.shifts().stream().anyMatch(it -> it.length() < time.period());
    if (repeats && (horizon - from) / time.period() * time.shifts().size() > MOST_STRETCHES) {
      throw new ModelTooLarge();
    }
    return calendars.computeIfAbsent(
        time, any -> OpenHours.of(time.stretchesBetween(from, horizon)));
  }
}
