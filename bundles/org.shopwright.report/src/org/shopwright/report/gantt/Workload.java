package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.StaffNames;

/** What each person, crew and tool does in a schedule, and the load on all that has a capacity. */
public final class Workload {
  /** A broken plan may hold work that never ends; its pauses are not listed. */
  private static final int MOST_PERIODS = 1000;

  private final Schedule schedule;
  private final List<List<ResourceUse>> uses = new ArrayList<>();
  private final Map<Integer, Load> machineLoads = new HashMap<>();
  private final Map<Integer, Load> resourceLoads = new HashMap<>();
  private final Map<Integer, List<Interval>> pauses = new HashMap<>();
  private final Map<Integer, List<Interval>> changeoverPauses = new HashMap<>();
  private final double[] utilizations;
  private final double[] activeUtilizations;

  Workload(Schedule schedule, BitSet paused) {
    this.schedule = schedule;
    Problem problem = schedule.problem();
    int count = problem.resources().size();
    problem.resources().forEach(it -> uses.add(new ArrayList<>()));
    if (count > 0) {
      Timing.resourceUses(schedule).forEach(this::add);
      paused.stream().filter(it -> !schedule.resources(it).isEmpty()).forEach(this::addPauses);
    }
    utilizations = new double[count];
    activeUtilizations = new double[count];
    for (int resource = 0; resource < count; resource++) {
      uses.get(resource).sort(Comparator.comparingLong(it -> it.span().start()));
      measure(resource);
    }
    problem.machines().stream().filter(it -> it.capacity() > 1).forEach(this::addLoad);
  }

  /** The resources in the order of their rows and lists: people and crews, then tools. */
  public List<Integer> inOrder() {
    return IntStream.range(0, uses.size())
        .boxed()
        .sorted(Comparator.comparing(it -> resource(it).isTool()))
        .toList();
  }

  /** The uses of a resource, by their start. */
  public List<ResourceUse> uses(int resource) {
    return Collections.unmodifiableList(uses.get(resource));
  }

  /** The load on a machine or a resource that has more than one unit. */
  public Optional<Load> load(RowKind kind, int owner) {
    return kind == RowKind.JOB
        ? Optional.empty()
        : Optional.ofNullable((kind == RowKind.MACHINE ? machineLoads : resourceLoads).get(owner));
  }

  /** The share of a resource's working time, from now to the makespan, in which it is taken. */
  public double utilization(int resource) {
    return utilizations[resource];
  }

  /** The same from its first start to its last end. */
  public double activeUtilization(int resource) {
    return activeUtilizations[resource];
  }

  /** The working time for which a use takes each of its units. A tool is kept through pauses. */
  public long work(ResourceUse use) {
    return work(use, use.span().start());
  }

  /**
   * The pauses of a step with people or tools; the machine's calendar tells those of the others.
   */
  public List<Interval> pauses(int operation) {
    return pauses.getOrDefault(operation, List.of());
  }

  /** The same for the changeover before it. */
  public List<Interval> changeoverPauses(int operation) {
    return changeoverPauses.getOrDefault(operation, List.of());
  }

  private void add(ResourceUse use) {
    List<ResourceUse> own = uses.get(use.resource());
    if (use.forChangeover() && !own.isEmpty()) {
      ResourceUse before = own.get(own.size() - 1);
      if (before.operation() == use.operation() && before.span().end() < use.span().start()) {
        changeoverPauses
            .computeIfAbsent(use.operation(), it -> new ArrayList<>())
            .add(new Interval(before.span().end(), use.span().start()));
      }
    }
    own.add(use);
  }

  private void addPauses(int operation) {
    WorkingTime machine =
        schedule.problem().machines().get(schedule.machine(operation)).workingTime();
    long length = schedule.end(operation) - schedule.start(operation);
    if (machine.isAlways() || length / machine.period() < MOST_PERIODS) {
      List<Interval> gaps = new ArrayList<>();
      long time = schedule.start(operation);
      for (Interval stretch : Timing.stretches(schedule, operation)) {
        if (time < stretch.start()) {
          gaps.add(new Interval(time, stretch.start()));
        }
        time = stretch.end();
      }
      pauses.put(operation, List.copyOf(gaps));
    }
  }

  private void measure(int index) {
    Resource resource = resource(index);
    long now = schedule.problem().now();
    NavigableMap<Long, Long> changes = new TreeMap<>();
    double work = 0;
    for (ResourceUse use : uses.get(index)) {
      Load.add(changes, use.span().start(), use.span().end(), use.units());
      work += (double) use.units() * work(use, Math.max(now, use.span().start()));
    }
    if (work > 0) {
      utilizations[index] =
          work / available(resource, now, Math.max(changes.lastKey(), schedule.makespan()));
      activeUtilizations[index] =
          work / available(resource, Math.max(now, changes.firstKey()), changes.lastKey());
    }
    if (StaffNames.isShared(resource)) {
      resourceLoads.put(index, new Load(resource.capacities(), !resource.isTool(), changes));
    }
  }

  private void addLoad(Machine machine) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    for (int operation : schedule.sequence(machine.index())) {
      Load.add(changes, schedule.start(operation), schedule.end(operation), 1);
    }
    Capacity capacity = new Capacity(machine.capacity(), machine.workingTime());
    machineLoads.put(machine.index(), new Load(List.of(capacity), false, changes));
  }

  private long work(ResourceUse use, long from) {
    Resource resource = resource(use.resource());
    long to = Math.max(from, use.span().end());
    return resource.isTool()
        ? resource.capacities().get(0).workingTime().workBetween(from, to)
        : to - from;
  }

  private static double available(Resource resource, long from, long to) {
    return resource.capacities().stream()
        .mapToDouble(it -> (double) it.units() * it.workingTime().workBetween(from, to))
        .sum();
  }

  private Resource resource(int index) {
    return schedule.problem().resources().get(index);
  }
}
