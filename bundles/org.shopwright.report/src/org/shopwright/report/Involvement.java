package org.shopwright.report;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.result.Schedule;

/**
 * Units of one resource that a step has.
 *
 * @param first the work, from the step's start, for which it has them; empty for all of it
 */
record Involvement(int resource, int units, OptionalLong first) {
  /** Those of an operation, in the order of its demands. */
  static List<Involvement> of(Schedule schedule, int operation) {
    List<Integer> taken = schedule.resources(operation);
    if (taken.isEmpty()) {
      return List.of();
    }
    Choice choice = schedule.choice(operation).orElse(new Choice(0, 0, List.of()));
    Map<Involvement, Integer> counts = new LinkedHashMap<>();
    Iterator<Integer> units = taken.iterator();
    for (Demand demand : choice.demands()) {
      boolean partly = demand.first().orElse(Long.MAX_VALUE) < choice.duration();
      OptionalLong first = partly ? demand.first() : OptionalLong.empty();
      for (int unit = 0; unit < demand.count() && units.hasNext(); unit++) {
        counts.merge(new Involvement(units.next(), 1, first), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(it -> new Involvement(it.getKey().resource, it.getValue(), it.getKey().first))
        .toList();
  }
}
