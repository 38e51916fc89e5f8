package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.MeterTimes;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Capacity;

/**
 * Keeps people, tools and machines with a capacity from being overbooked. Where a solution has too
 * much work at one instant, a clause asks that two of those pieces of work be apart. People are
 * free during pauses, so for them that may only hold within the working hours around that instant.
 */
final class CapacityClauses {
  /** Work that meets more changes of shift than this is left to the checker. */
  private static final int MOST_CHANGES = 10_000;

  private static final int LOOK_WORK = 60;

  private final ShopVariables variables;
  private final MachineOrders orders;
  private final LearningSolver solver;
  private final WorkCounter counter;
  private final ModeCatalog catalog;
  private final Map<List<Object>, Long> apart = new HashMap<>();
  private final Map<Long, Long> bounds = new HashMap<>();
  private final Set<Set<Long>> added = new HashSet<>();

  CapacityClauses(ShopVariables variables, MachineOrders orders, WorkCounter counter) {
    this.variables = variables;
    this.orders = orders;
    this.counter = counter;
    solver = variables.solver;
    catalog = variables.shop.catalog();
  }

  /** Adds a clause for each overbooking in a solution, and tells whether any was new. */
  boolean forbidOverbooking(List<Occupation> all) {
    Map<Integer, List<Occupation>> byResource = new TreeMap<>();
    for (Occupation each : all) {
      byResource.computeIfAbsent(each.need().resource(), any -> new ArrayList<>()).add(each);
    }
    int known = added.size();
    byResource.forEach(this::sweep);
    return added.size() > known;
  }

  private void sweep(int resource, List<Occupation> all) {
    boolean people = resource >= 0 && !catalog.problem().resources().get(resource).isTool();
    long total =
        resource < 0
            ? catalog.problem().machines().get(~resource).capacity()
            : catalog.headcount(resource);
    all.sort(Comparator.comparingInt(it -> -it.need().units()));
    long time = 0;
    for (int changes = 0; time < TimeMap.NEVER && changes < MOST_CHANGES; changes++) {
      counter.spend((long) LOOK_WORK * all.size());
      long next = TimeMap.NEVER;
      long left = people ? onShift(resource, time) : total;
      List<Occupation> crowd = new ArrayList<>();
      for (Occupation each : all) {
        if (each.start() > time) {
          next = Math.min(next, each.start());
        } else if (each.end() > time) {
          next = Math.min(next, people ? each.nextChange(time) : each.end());
          if (left >= 0 && (!people || each.worksAt(time))) {
            crowd.add(each);
            left -= each.need().units();
          }
        }
      }
      if (left < 0) {
        forbid(crowd, time, people, total);
      }
      for (Capacity shift : people && !crowd.isEmpty() ? shifts(resource) : List.<Capacity>of()) {
        next = Math.min(next, MeterTimes.nextChange(catalog.hours(shift.workingTime()), time));
      }
      time = next;
    }
  }

  private List<Capacity> shifts(int resource) {
    return catalog.problem().resources().get(resource).capacities();
  }

  private long onShift(int resource, long time) {
    long units = 0;
    for (Capacity shift : shifts(resource)) {
      units += shift.workingTime().worksAt(time) ? shift.units() : 0;
    }
    return units;
  }

  private void forbid(List<Occupation> crowd, long time, boolean people, long total) {
    Set<Long> clause = new LinkedHashSet<>();
    Set<WorkingTimeIndex> hours = new LinkedHashSet<>();
    boolean fromStart = true;
    long units = 0;
    for (Occupation each : crowd) {
      int phase = people ? each.firstOpenPhase(time) : 0;
      clause.add(Atoms.not(each.taken(people ? phase : -1)));
      hours.add(each.mode().profile().hours(phase));
      fromStart &= phase == 0;
      units += each.need().units();
      for (Occupation other : crowd) {
        if (other.work() != each.work()) {
          clause.add(endsBefore(other, each, phase));
          clause.add(shareLoad(other, each));
        }
      }
    }
    // Work with the same hours that overlaps at all goes on at once when the last of it starts.
    if (people && !(units > total && fromStart && hours.size() == 1)) {
      for (Capacity shift :
          units > total ? List.<Capacity>of() : shifts(crowd.get(0).need().resource())) {
        if (!shift.workingTime().worksAt(time)) {
          hours.add(catalog.hours(shift.workingTime()));
        }
      }
      addWaysOut(crowd, time, hours, clause);
    }
    if (added.add(clause)) {
      solver.require(new ArrayList<>(clause));
    }
  }

  /** Adds that some of the work lies outside the time in which these hours stay as they are. */
  private void addWaysOut(
      List<Occupation> crowd, long time, Set<WorkingTimeIndex> hours, Set<Long> clause) {
    long from = 0;
    long to = TimeMap.NEVER;
    for (WorkingTimeIndex each : hours) {
      from = Math.max(from, MeterTimes.lastChange(each, time));
      to = Math.min(to, MeterTimes.nextChange(each, time));
    }
    for (Occupation each : crowd) {
      TimeMap beginning = each.beginning(each.firstOpenPhase(time));
      clause.add(flagOf(Atoms.atMost(each.endSource(), each.endMap().firstFor(from + 1) - 1)));
      clause.add(flagOf(Atoms.atLeast(each.work().start, beginning.firstFor(to))));
    }
  }

  /** Only truth values are decided, so a bound needs one to stand for it. */
  private long flagOf(long bound) {
    return bounds.computeIfAbsent(
        bound,
        any -> {
          long flag = solver.flag();
          solver.require(Atoms.not(flag), bound);
          return flag;
        });
  }

  private long endsBefore(Occupation first, Occupation second, int phase) {
    TimeMap map =
        phase == 0
            ? first.endMap()
            : new TimeMap.ChainedMap(
                first.endMap(), new TimeMap.InverseMap(second.beginning(phase)));
    return apart.computeIfAbsent(
        List.of(first.endSource(), map, second.work().start),
        any -> {
          long flag = solver.flag();
          solver.edge(flag, first.endSource(), map, second.work().start);
          return flag;
        });
  }

  /** A load takes its people and tools once, and may do so in any oven that both steps can use. */
  private long shareLoad(Occupation one, Occupation other) {
    if (one.step().isEmpty() || other.step().isEmpty()) {
      return Atoms.FALSE;
    }
    List<Long> loads = new ArrayList<>();
    for (ProofMachine machine : variables.shop.machines()) {
      if (machine.takesLoads() && !machine.steps().isEmpty()) {
        loads.add(orders.together(machine, one.step().get(), other.step().get()));
      }
    }
    loads.removeIf(it -> it == Atoms.FALSE);
    return loads.isEmpty()
        ? Atoms.FALSE
        : apart.computeIfAbsent(
            List.of(List.copyOf(loads)),
            any -> {
              long flag = solver.flag();
              loads.add(Atoms.not(flag));
              solver.require(loads);
              return flag;
            });
  }
}
