package org.shopwright.engine.internal.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;

/**
 * How the baseline did a step, in today's terms.
 *
 * @param choice one of the step's choices on its planned machine
 * @param units the resource of each unit, in the order of that choice's demands
 */
public record PlannedWay(Choice choice, List<Integer> units) {
  /**
   * Matching gives up after this many tries; demands that overlap so much are not seen in shops.
   */
  private static final int MOST_TRIES = 10_000;

  /** Keeps its own copy of the units. */
  public PlannedWay {
    units = List.copyOf(units);
  }

  /** Returns the choice that the planned resources serve best, if they can serve any. */
  public static Optional<PlannedWay> of(BaselineMatch match, int op) {
    if (match.machine[op] == BaselineMatch.NONE) {
      return Optional.empty();
    }
    List<Integer> offered = match.resources(match.step(op).resources());
    return match.problem.operations().get(op).choices().stream()
        .filter(choice -> choice.machine() == match.machine[op])
        .flatMap(
            choice ->
                serve(choice.demands(), offered).map(it -> new PlannedWay(choice, it)).stream())
        .min(
            Comparator.<PlannedWay>comparingInt(way -> -way.units.size())
                .thenComparingLong(way -> way.choice.duration()));
  }

  /** Deals resources out to demands. Some may be left over, as a setter whose part is done is. */
  static Optional<List<Integer>> serve(List<Demand> demands, List<Integer> offered) {
    List<Demand> places = new ArrayList<>();
    demands.forEach(demand -> places.addAll(Collections.nCopies(demand.count(), demand)));
    List<Integer> units = new ArrayList<>();
    boolean served =
        places.size() <= offered.size()
            && deal(
                places, new ArrayList<>(offered), units, new int[] {MOST_TRIES + places.size()});
    return served ? Optional.of(units) : Optional.empty();
  }

  private static boolean deal(
      List<Demand> places, List<Integer> left, List<Integer> units, int[] triesLeft) {
    if (units.size() == places.size()) {
      return true;
    }
    for (Integer resource : new LinkedHashSet<>(left)) {
      if (places.get(units.size()).candidates().contains(resource) && triesLeft[0]-- > 0) {
        int at = left.indexOf(resource);
        units.add(left.remove(at));
        if (deal(places, left, units, triesLeft)) {
          return true;
        }
        left.add(at, units.remove(units.size() - 1));
      }
    }
    return false;
  }
}
