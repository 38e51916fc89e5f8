package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Demand;

/**
 * Units of one resource that serve a demand.
 *
 * @param resource the resource's index
 * @param units how many
 * @param until the work after which the step no longer needs them
 */
public record Need(int resource, int units, long until) {
  /** Returns the need for units of one of a demand's candidates. */
  public static Need of(Demand demand, int resource, int units) {
    return new Need(resource, units, demand.first().orElse(Long.MAX_VALUE));
  }

  /** Returns a need for each unit of some demands. */
  static List<Need> of(List<Demand> demands, List<Integer> units) {
    List<Need> needs = new ArrayList<>();
    for (Demand demand : demands) {
      for (int unit = 0; unit < demand.count(); unit++) {
        needs.add(of(demand, units.get(needs.size()), 1));
      }
    }
    return needs;
  }

  /** Tells whether units are, in number and kind, what some demands ask for. */
  static boolean areServed(List<Demand> demands, List<Integer> units) {
    int first = 0;
    for (Demand demand : demands) {
      int next = first + demand.count();
      if (next > units.size() || !demand.candidates().containsAll(units.subList(first, next))) {
        return false;
      }
      first = next;
    }
    return first == units.size();
  }
}
