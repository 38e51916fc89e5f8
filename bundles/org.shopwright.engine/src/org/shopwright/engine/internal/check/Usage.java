package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.shopwright.engine.internal.check.Hold.Pool;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.MachineOverCapacity;
import org.shopwright.engine.result.Violation.ResourceOverCapacity;

/** How many units of each pool are in use over time, against how many there are. */
public final class Usage {
  /**
   * A stretch in which a pool has too few units left.
   *
   * @param pool the pool
   * @param from when it begins
   * @param to when the pool's use or its capacity next changes
   */
  public record Shortage(Pool pool, long from, long to) {}

  private final Problem problem;

  /** Each pool's holds, in order of their beginning. */
  private final Map<Pool, List<Hold>> holds = new LinkedHashMap<>();

  /** Each pool's units in use, from every instant at which a hold begins or ends. */
  private final Map<Pool, NavigableMap<Long, Long>> levels = new LinkedHashMap<>();

  /** Adds the holds up. */
  public Usage(Problem problem, List<Hold> all) {
    this.problem = problem;
    for (Hold hold : all) {
      holds.computeIfAbsent(hold.pool(), pool -> new ArrayList<>()).add(hold);
      NavigableMap<Long, Long> level = levels.computeIfAbsent(hold.pool(), pool -> new TreeMap<>());
      level.merge(hold.from(), hold.units(), Long::sum);
      level.merge(hold.to(), -hold.units(), Long::sum);
    }
    holds.values().forEach(list -> list.sort(Comparator.comparingLong(Hold::from)));
    for (NavigableMap<Long, Long> level : levels.values()) {
      long sum = 0;
      for (Map.Entry<Long, Long> change : level.entrySet()) {
        sum += change.getValue();
        change.setValue(sum);
      }
    }
  }

  /** Exchanges some holds for others. After that, only {@link #firstShortage} is of use. */
  public void exchange(List<Hold> givenUp, List<Hold> taken) {
    givenUp.forEach(hold -> raise(hold, -hold.units()));
    taken.forEach(hold -> raise(hold, hold.units()));
  }

  private void raise(Hold hold, long units) {
    NavigableMap<Long, Long> level = levels.computeIfAbsent(hold.pool(), pool -> new TreeMap<>());
    for (long edge : new long[] {hold.from(), hold.to()}) {
      Map.Entry<Long, Long> before = level.floorEntry(edge);
      level.putIfAbsent(edge, before == null ? Long.valueOf(0) : before.getValue());
    }
    level.subMap(hold.from(), hold.to()).replaceAll((time, use) -> use + units);
  }

  /** Returns a violation for each time that a pool goes over its capacity. */
  public List<Violation> violations() {
    List<Violation> found = new ArrayList<>();
    holds.forEach((pool, list) -> addViolations(pool, list, found));
    return found;
  }

  private void addViolations(Pool pool, List<Hold> sorted, List<Violation> found) {
    NavigableMap<Long, Long> level = levels.get(pool);
    List<Hold> begun = new ArrayList<>();
    int next = 0;
    boolean wasOver = false;
    for (Map.Entry<Long, Long> use : level.headMap(level.lastKey()).entrySet()) {
      for (; next < sorted.size() && sorted.get(next).from() <= use.getKey(); next++) {
        begun.add(sorted.get(next));
      }
      Optional<Interval> over =
          excess(pool, use.getKey(), level.higherKey(use.getKey()), use.getValue());
      if (over.isPresent() && !wasOver) {
        long at = over.get().start();
        begun.removeIf(hold -> hold.to() <= at);
        List<Integer> operations = begun.stream().map(Hold::operation).sorted().toList();
        long available = Headcount.at(capacities(pool), at);
        found.add(
            pool.isMachine()
                ? new MachineOverCapacity(pool.index(), operations, at)
                : new ResourceOverCapacity(
                    pool.index(), operations, at, use.getValue(), available));
      }
      wasOver = over.isPresent();
    }
  }

  /** Returns the first shortage that a step would meet if it gave up its holds for others. */
  public Optional<Shortage> firstShortage(List<Hold> wanted, List<Hold> givenUp) {
    return wanted.stream()
        .flatMap(hold -> shortage(hold, givenUp).stream())
        .min(Comparator.comparingLong(Shortage::from));
  }

  private Optional<Shortage> shortage(Hold wanted, List<Hold> givenUp) {
    Pool pool = wanted.pool();
    NavigableMap<Long, Long> level = levels.get(pool);
    long time = wanted.from();
    while (level != null && time < Math.min(wanted.to(), level.lastKey())) {
      Map.Entry<Long, Long> use = level.floorEntry(time);
      long next = level.higherKey(time);
      long units = wanted.units() + (use == null ? 0 : use.getValue());
      for (Hold own : givenUp) {
        units -= own.pool().equals(pool) && own.from() <= time && time < own.to() ? own.units() : 0;
      }
      Optional<Interval> over =
          excess(pool, time, next, units).filter(it -> it.start() < wanted.to());
      if (over.isPresent()) {
        return Optional.of(new Shortage(pool, over.get().start(), over.get().end()));
      }
      time = next;
    }
    return Optional.empty();
  }

  /** Returns the holds on a pool at an instant, the latest first, and no more than so many. */
  public List<Hold> holdsAt(Pool pool, long time, int most) {
    List<Hold> sorted = holds.get(pool);
    if (sorted == null) {
      return List.of();
    }
    int low = 0;
    for (int step = Integer.highestOneBit(sorted.size()); step > 0; step /= 2) {
      low += low + step <= sorted.size() && sorted.get(low + step - 1).from() <= time ? step : 0;
    }
    Map.Entry<Long, Long> use = levels.get(pool).floorEntry(time);
    long unfound = use == null ? 0 : use.getValue();
    List<Hold> current = new ArrayList<>();
    for (int i = low - 1; unfound > 0 && current.size() < most; i--) {
      if (sorted.get(i).to() > time) {
        current.add(sorted.get(i));
        unfound -= sorted.get(i).units();
      }
    }
    return current;
  }

  /** Returns the first stretch between two instants in which a pool has fewer units than these. */
  private Optional<Interval> excess(Pool pool, long from, long to, long units) {
    List<Capacity> capacities = capacities(pool);
    long time = from;
    while (units > 0 && time < to) {
      long next = Headcount.nextChange(capacities, time, to);
      if (Headcount.at(capacities, time) < units) {
        return Optional.of(new Interval(time, next));
      }
      time = next;
    }
    return Optional.empty();
  }

  /** Machines and tools are also kept outside their working time, so all their units count. */
  private List<Capacity> capacities(Pool pool) {
    if (pool.isMachine()) {
      return always(problem.machines().get(pool.index()).capacity());
    }
    Resource resource = problem.resources().get(pool.index());
    return resource.isTool() ? always(resource.capacities().get(0).units()) : resource.capacities();
  }

  private static List<Capacity> always(int units) {
    return List.of(new Capacity(units, WorkingTime.ALWAYS));
  }
}
