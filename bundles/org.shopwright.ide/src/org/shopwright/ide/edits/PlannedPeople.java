package org.shopwright.ide.edits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Baseline.PlannedChangeover;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.language.translation.Attendance;
import org.shopwright.language.translation.Staffing;

/** The baseline's people and tools in a forecast: who they are today, and who is held up. */
final class PlannedPeople {
  private final Attendance attendance;
  private final Map<String, Integer> byName = new HashMap<>();

  /** For each single person or tool: until when late work keeps it, by when that was to be over. */
  private final Map<Integer, NavigableMap<Long, Long>> heldUp = new HashMap<>();

  PlannedPeople(Problem problem) {
    attendance = new Attendance(problem);
    problem.resources().forEach(resource -> byName.put(resource.name(), byName.size()));
  }

  Attendance attendance() {
    return attendance;
  }

  /** Leaves out those that the shop no longer has. */
  List<Integer> units(List<String> names) {
    return names.stream().filter(byName::containsKey).map(byName::get).toList();
  }

  /** Notes a run. One that ends late holds up the work that the baseline gives its people next. */
  void note(Choice way, long start, long end, PlannedStep plan) {
    for (Demand demand : way.demands()) {
      if (end > plan.end() && attendance.units(demand.candidates()) == 1) {
        long first = demand.first().orElse(Problem.MAX_TIME);
        heldUp
            .computeIfAbsent(demand.candidates().get(0), unused -> new TreeMap<>())
            .merge(
                Math.min(plan.end(), plan.start() + first),
                Math.min(end, start + first),
                Math::max);
      }
    }
  }

  /** When late work frees the people and tools of a step. */
  long freeFor(Choice way, long plannedStart) {
    return way.demands().stream()
        .filter(demand -> demand.candidates().size() == 1)
        .map(demand -> heldUp.get(demand.candidates().get(0)))
        .filter(Objects::nonNull)
        .flatMap(late -> late.headMap(plannedStart, true).values().stream())
        .max(Long::compare)
        .orElse(Long.MIN_VALUE);
  }

  /** The work that is done on the changeover before a step, between two instants. */
  long changeoverWork(
      Machine machine,
      Optional<Setup> held,
      String family,
      Optional<PlannedStep> next,
      long free,
      long moment) {
    PlannedChangeover planned = next.flatMap(PlannedStep::changeover).orElse(null);
    List<Demand> demands =
        held.map(it -> machine.changeovers().demands(it.family(), family)).orElse(List.of());
    if (planned == null || demands.isEmpty()) {
      return machine.workingTime().workBetween(free, moment);
    }
    Choice way =
        new Staffing(new Choice(machine.index(), 0, demands), units(planned.resources())).fixed();
    return attendance.work(way, Math.max(free, planned.start()), moment);
  }
}
