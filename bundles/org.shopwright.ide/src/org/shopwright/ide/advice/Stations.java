package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.translation.SourceMap;

/** Finds the declarations behind a schedule's machines and resources. */
record Stations(Analysis shop, Schedule schedule) {
  private SourceMap map() {
    return shop.sourceMap().orElseThrow();
  }

  /** Returns the machine or the group by which a step names the machine that it runs on. */
  Station of(int op) {
    MachineDeclaration machine = map().machine(schedule.machine(op));
    return map().step(op).getOptions().stream()
        .map(StepOption::getStation)
        .filter(it -> Declarations.machinesOf(it).contains(machine))
        .findFirst()
        .orElse(machine);
  }

  /** Returns the name under which a step, or its changeover, has asked for one of its resources. */
  Station skillOf(int op, int resource) {
    List<Demand> demands = new ArrayList<>(schedule.choice(op).orElseThrow().demands());
    demands.addAll(schedule.changeoverDemands(op));
    Set<List<Integer>> asked =
        demands.stream()
            .map(Demand::candidates)
            .filter(it -> it.contains(resource))
            .collect(Collectors.toSet());
    return shop.declarations().stations().stream()
        .filter(it -> asked.contains(map().resources(it)))
        .max(Comparator.comparing(it -> it instanceof GroupDeclaration))
        .orElseGet(() -> map().resource(resource));
  }

  List<Machine> machines(Station station) {
    return Declarations.machinesOf(station).stream()
        .map(it -> schedule.problem().machines().get(map().index(it)))
        .toList();
  }

  ResourceDeclaration resource(int resource) {
    return map().resource(resource);
  }

  /** Returns the stretches between two instants in which none of these working times is planned. */
  static List<Interval> closedBetween(List<WorkingTime> times, long from, long to) {
    List<Interval> busy = new ArrayList<>();
    for (WorkingTime time : times) {
      busy.addAll(time.stretchesBetween(from, to));
      busy.addAll(time.downtime());
    }
    busy.sort(Comparator.comparingLong(Interval::start));
    List<Interval> closed = new ArrayList<>();
    long free = from;
    for (Interval next : busy) {
      if (next.start() > free && free < to) {
        closed.add(new Interval(free, Math.min(to, next.start())));
      }
      free = Math.max(free, next.end());
    }
    if (free < to) {
      closed.add(new Interval(free, to));
    }
    return closed;
  }

  static List<WorkingTime> timesOf(Resource resource) {
    return resource.capacities().stream().map(Capacity::workingTime).toList();
  }
}
