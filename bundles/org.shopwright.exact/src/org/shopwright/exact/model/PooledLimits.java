package org.shopwright.exact.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Problem;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.ShopHours;
import org.shopwright.exact.time.WorkWay;

/**
 * Limits on whole groups of machines and of resources. The limits on each member imply them, but
 * these hold before the solver has picked the members.
 */
final class PooledLimits {
  /** Steps that each choose among other members would give a limit each, and gain little. */
  private static final int MOST_GROUPS = 30;

  private final ModelWriter model;
  private final Problem problem;
  private final ShopHours hours;
  private final CapacityRules capacities;
  private final List<ModelStep> steps;

  PooledLimits(ModelWriter model, Problem problem, ShopHours hours, List<ModelStep> steps) {
    this.model = model;
    this.problem = problem;
    this.hours = hours;
    this.steps = steps;
    capacities = new CapacityRules(model, problem, hours);
  }

  void add() {
    groups(steps.stream().map(PooledLimits::machinesOf)).forEach(this::addMachines);
    groups(
            problem.operations().stream()
                .flatMap(it -> it.choices().stream())
                .flatMap(it -> it.demands().stream())
                .map(it -> Set.copyOf(it.candidates())))
        .forEach(this::addResources);
  }

  private static List<Set<Integer>> groups(Stream<Set<Integer>> all) {
    List<Set<Integer>> groups = all.filter(it -> it.size() > 1).distinct().toList();
    return groups.size() > MOST_GROUPS ? List.of() : groups;
  }

  private static Set<Integer> machinesOf(ModelStep step) {
    return step.work.ways.stream().map(WorkWay::machine).collect(Collectors.toSet());
  }

  private void addMachines(Set<Integer> group) {
    List<UnitClaim> all = new ArrayList<>();
    for (ModelStep step : steps) {
      if (group.containsAll(machinesOf(step))) {
        step.work.ways.forEach(way -> all.add(UnitClaim.whole(step.work, way, 1)));
      }
    }
    limit(all, group.stream().mapToLong(it -> problem.machines().get(it).capacity()).sum());
  }

  /** Only work that never pauses for others' hours can be counted in one working time. */
  private void addResources(Set<Integer> group) {
    List<UnitClaim> all = new ArrayList<>();
    for (ModelStep step : steps) {
      for (WorkWay way : step.work.ways) {
        for (WorkWay.WorkPhase phase : way.phases()) {
          long units = group.stream().mapToLong(it -> phase.units().getOrDefault(it, 0L)).sum();
          if (units > 0 && step.work.longest(way) > 0) {
            all.add(UnitClaim.of(step.work, way, phase, units));
          }
        }
      }
    }
    OpenHours time = UnitClaim.hoursOf(all);
    all.removeIf(it -> !it.hours().equals(time));
    limit(all, group.stream().mapToLong(hours::mostUnits).sum());
  }

  private void limit(List<UnitClaim> all, long capacity) {
    capacities.limit(
        UnitClaim.intervals(model, UnitClaim.whateverTheWay(all), UnitClaim.hoursOf(all)),
        capacity);
  }
}
