package org.shopwright.exact.model;

import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.ShopHours;
import org.shopwright.exact.time.WorkWay;

/**
 * No machine, tool or person is overbooked. The limits are stated in working time, where they are
 * as exact as by the clock and where the solver sees how much work fits.
 */
final class CapacityRules {
  private final ModelWriter model;
  private final Problem problem;
  private final ShopHours hours;

  CapacityRules(ModelWriter model, Problem problem, ShopHours hours) {
    this.model = model;
    this.problem = problem;
    this.hours = hours;
  }

  /** Takes the steps that may run on the machine. Changeovers lie between them anyway. */
  void addMachine(Machine machine, List<ModelStep> steps) {
    List<UnitClaim> all = on(machine, steps, step -> 1);
    OpenHours time = UnitClaim.hoursOf(all);
    if (machine.capacity() == 1) {
      // Unlike a cumulative limit, this also keeps a step of length 0 out of the others.
      model.cp.addNoOverlap(
          UnitClaim.intervals(model, all, time).stream().map(UnitClaim.Taken::interval).toList());
    } else if (machine.capacity() < steps.size()) {
      limit(UnitClaim.intervals(model, all, time), machine.capacity());
    }
    if (machine.batch().isPresent()) {
      // The loads imply this, but it counts before they are formed.
      long batch = machine.batch().getAsLong();
      List<ModelStep> waiting = steps.stream().filter(it -> !it.operation.isRunning()).toList();
      List<UnitClaim> pieces = on(machine, waiting, it -> Math.min(batch, it.operation.pieces()));
      limit(UnitClaim.intervals(model, pieces, time, any -> model.always), batch);
    }
  }

  void addResources(List<TimedWork> works) {
    Map<Integer, List<UnitClaim>> byResource = new TreeMap<>();
    for (TimedWork work : works) {
      for (WorkWay way : work.ways.stream().filter(it -> work.longest(it) > 0).toList()) {
        for (WorkWay.WorkPhase phase : way.phases()) {
          phase
              .units()
              .forEach(
                  (resource, units) ->
                      byResource
                          .computeIfAbsent(resource, any -> new ArrayList<>())
                          .add(UnitClaim.of(work, way, phase, units)));
        }
      }
    }
    byResource.forEach(
        (resource, all) -> {
          if (problem.resources().get(resource).isTool()) {
            limit(
                UnitClaim.intervals(model, all, UnitClaim.hoursOf(all)), hours.mostUnits(resource));
          } else {
            addPeople(resource, all);
          }
        });
  }

  /** Adds a cumulative limit, unless all the intervals fit at once. */
  void limit(List<UnitClaim.Taken> all, long capacity) {
    if (all.stream().mapToLong(UnitClaim.Taken::units).sum() > capacity) {
      CumulativeConstraint limit = model.cp.addCumulative(capacity);
      all.forEach(it -> limit.addDemand(it.interval(), it.units()));
    }
  }

  /**
   * Work frees its people while it pauses. So each set of hours limits the work that goes on in all
   * of them. Where hours cross, the instants that no such limit covers get limits of their own.
   */
  private void addPeople(int resource, List<UnitClaim> all) {
    List<OpenHours> kinds = all.stream().map(UnitClaim::hours).distinct().toList();
    Set<OpenHours> times = new LinkedHashSet<>(kinds);
    overlaps(kinds)
        .forEach(
            (working, stretches) -> {
              if (working.stream().noneMatch(it -> working.stream().allMatch(k -> k.covers(it)))) {
                times.add(OpenHours.of(stretches));
              }
            });
    for (OpenHours time : times) {
      Set<OpenHours> around =
          kinds.stream().filter(it -> it.covers(time)).collect(Collectors.toSet());
      limitToShifts(
          resource, all.stream().filter(it -> around.contains(it.hours())).toList(), time);
    }
  }

  /** Returns the stretches in which just the same of some hours work, by those hours. */
  private static Map<List<OpenHours>, List<Interval>> overlaps(List<OpenHours> kinds) {
    long[] edges =
        kinds.stream()
            .flatMap(it -> it.stretches().stream())
            .flatMapToLong(it -> LongStream.of(it.start(), it.end()))
            .distinct()
            .sorted()
            .toArray();
    Map<List<OpenHours>, List<Interval>> overlaps = new LinkedHashMap<>();
    for (int i = 1; i < edges.length; i++) {
      Interval stretch = new Interval(edges[i - 1], edges[i]);
      List<OpenHours> working = kinds.stream().filter(it -> it.worksAt(stretch.start())).toList();
      if (!working.isEmpty()) {
        overlaps.computeIfAbsent(working, any -> new ArrayList<>()).add(stretch);
      }
    }
    return overlaps;
  }

  /** Units that are off shift count as taken. */
  private void limitToShifts(int resource, List<UnitClaim> all, OpenHours time) {
    List<ShopHours.OnShift> shifts = new ArrayList<>();
    for (ShopHours.OnShift shift : hours.headcount(resource)) {
      Interval span =
          new Interval(time.workBefore(shift.span().start()), time.workBefore(shift.span().end()));
      if (span.length() > 0) {
        shifts.add(new ShopHours.OnShift(span, shift.units()));
      }
    }
    if (shifts.isEmpty() || all.stream().map(UnitClaim::work).distinct().count() < 2) {
      return;
    }
    List<UnitClaim.Taken> taken = UnitClaim.intervals(model, all, time);
    long wanted = taken.stream().mapToLong(UnitClaim.Taken::units).sum();
    long most =
        Math.min(wanted, shifts.stream().mapToLong(ShopHours.OnShift::units).max().orElse(0));
    for (ShopHours.OnShift shift : shifts) {
      if (shift.units() < most) {
        IntervalVar off =
            model.cp.newFixedInterval(shift.span().start(), shift.span().length(), "");
        taken.add(new UnitClaim.Taken(off, most - shift.units()));
      }
    }
    limit(taken, most);
  }

  private static List<UnitClaim> on(
      Machine machine, List<ModelStep> steps, ToLongFunction<ModelStep> units) {
    List<UnitClaim> all = new ArrayList<>();
    for (ModelStep step : steps) {
      step.work.ways.stream()
          .filter(way -> way.machine() == machine.index())
          .forEach(way -> all.add(UnitClaim.whole(step.work, way, units.applyAsLong(step))));
    }
    return all;
  }
}
