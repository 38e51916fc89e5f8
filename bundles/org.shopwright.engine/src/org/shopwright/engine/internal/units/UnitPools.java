package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.transform.LoadShare;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;

/** Numbers the units of a shop's machines and resources. Each unit does one thing at a time. */
final class UnitPools {
  /** The unit of a pool that has enough for all steps at once, and so needs no sequence. */
  static final int AMPLE = -1;

  final int count;

  /** Each machine's units. */
  final int[][] ofMachine;

  final JointHours[] machineHours;

  /** Each resource's units; the later ones of a crew are there for less of the time. */
  final PoolUnit[][] ofResource;

  /** How busy each unit would be if all work were spread evenly, as a share of the busiest. */
  final double[] load;

  private final Map<List<Demand>, Requirement> requirements = new ConcurrentHashMap<>();

  UnitPools(Problem problem) {
    HoursCompiler compiler = new HoursCompiler(problem);
    long[] machineUse = new long[problem.machines().size()];
    long[] resourceUse = new long[problem.resources().size()];
    for (Operation operation : problem.operations()) {
      for (Choice choice : operation.choices()) {
        machineUse[choice.machine()]++;
        countUse(choice.demands(), resourceUse);
      }
    }
    int next = 0;
    ofMachine = new int[machineUse.length][];
    machineHours = new JointHours[machineUse.length];
    for (Machine machine : problem.machines()) {
      machine.changeovers().allDemands().forEach(it -> countUse(it, resourceUse));
      int units = machine.capacity();
      boolean ample = units > 1 && units >= machineUse[machine.index()];
      ofMachine[machine.index()] =
          ample ? new int[] {AMPLE} : IntStream.range(next, next + units).toArray();
      next += ample ? 0 : units;
      machineHours[machine.index()] = compiler.of(machine.workingTime());
    }
    ofResource = new PoolUnit[resourceUse.length][];
    for (int resource = 0; resource < resourceUse.length; resource++) {
      ofResource[resource] =
          units(resource, problem.resources().get(resource), resourceUse[resource], next, compiler);
      next += (int) Arrays.stream(ofResource[resource]).filter(it -> it.unit() != AMPLE).count();
    }
    count = next;
    load = loads(problem);
  }

  /** Returns what some demands ask of the units; equal demands get the same object. */
  Requirement requirement(List<Demand> demands) {
    return demands.isEmpty()
        ? Requirement.NOTHING
        : requirements.computeIfAbsent(demands, any -> new Requirement(demands, ofResource));
  }

  /** Returns a unit's load; 0 for an ample pool. */
  double loadOf(int unit) {
    return unit == AMPLE ? 0 : load[unit];
  }

  private static void countUse(List<Demand> demands, long[] use) {
    demands.forEach(demand -> demand.candidates().forEach(it -> use[it] += demand.count()));
  }

  private static PoolUnit[] units(
      int index, Resource resource, long use, int first, HoursCompiler compiler) {
    List<Capacity> shifts = resource.capacities();
    long total = shifts.stream().mapToLong(Capacity::units).sum();
    if (shifts.size() == 1 && total > 1 && total >= use) {
      return new PoolUnit[] {new PoolUnit(index, AMPLE, compiler.of(shifts.get(0).workingTime()))};
    }
    List<PoolUnit> units = new ArrayList<>();
    while (units.size() < Math.min(total, use)) {
      JointHours hours =
          shifts.size() == 1
              ? compiler.of(shifts.get(0).workingTime())
              : compiler.atLeast(shifts, units.size() + 1L);
      if (!hours.index.canHold(0, false, 0)) {
        break;
      }
      units.add(new PoolUnit(index, first + units.size(), hours));
    }
    return units.toArray(new PoolUnit[0]);
  }

  private double[] loads(Problem problem) {
    double[] busy = new double[count];
    for (Operation operation : problem.operations()) {
      for (Choice choice : operation.choices()) {
        double share = 1.0 / operation.choices().size();
        int[] places = ofMachine[choice.machine()];
        double hours = places.length * machineHours[choice.machine()].index.workingShare();
        for (int i = 0; i < places.length && places[i] != AMPLE; i++) {
          busy[places[i]] +=
              share * LoadShare.of(problem, operation, choice.machine(), choice.duration()) / hours;
        }
        Requirement needs = requirement(choice.demands());
        for (int slot = 0; slot < needs.size; slot++) {
          spread(share * needs.workOf(slot, choice.duration()), needs.candidates[slot], busy);
        }
      }
    }
    double highest = Arrays.stream(busy).reduce(Double.MIN_NORMAL, Math::max);
    return Arrays.stream(busy).map(it -> it / highest).toArray();
  }

  private static void spread(double work, PoolUnit[] candidates, double[] busy) {
    double hours = 0;
    for (PoolUnit candidate : candidates) {
      if (candidate.unit() == AMPLE) {
        return;
      }
      hours += candidate.hours().index.workingShare();
    }
    for (PoolUnit candidate : candidates) {
      busy[candidate.unit()] += work / hours;
    }
  }
}
