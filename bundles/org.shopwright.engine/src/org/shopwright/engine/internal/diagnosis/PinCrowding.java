package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.check.Headcount;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.TooFewForPins;

/** Finds moments at which pinned steps need more of a group of people or tools than it has. */
final class PinCrowding {
  private PinCrowding() {}

  /** Looks at each pin's start, and at the groups from which that step chooses. */
  static List<Violation> of(Problem problem, List<PinWays> pins) {
    List<Violation> found = new ArrayList<>();
    List<PinWays> underWay = new ArrayList<>();
    BitSet blamed = new BitSet();
    for (PinWays next :
        pins.stream().sorted(Comparator.comparingLong(it -> it.pin().start())).toList()) {
      long time = next.pin().start();
      underWay.removeIf(it -> it.latestEnd() <= time || blamed.get(it.pin().operation()));
      underWay.add(next);
      problem.operations().get(next.pin().operation()).choices().stream()
          .flatMap(choice -> choice.demands().stream())
          .map(Demand::candidates)
          .filter(group -> group.size() > 1)
          .distinct()
          .flatMap(group -> crowding(problem, group, underWay, time).stream())
          .findFirst()
          .ifPresent(
              violation -> {
                found.add(violation);
                blamed.set(next.pin().operation());
              });
    }
    return found;
  }

  private static Optional<Violation> crowding(
      Problem problem, List<Integer> group, List<PinWays> underWay, long time) {
    long available = 0;
    for (int index : group) {
      Resource resource = problem.resources().get(index);
      available +=
          resource.isTool()
              ? resource.capacities().get(0).units()
              : Headcount.at(resource.capacities(), time);
    }
    long needed = 0;
    List<Integer> operations = new ArrayList<>();
    for (PinWays step : underWay) {
      long units = step.leastUnits(group, time);
      needed += units;
      if (units > 0) {
        operations.add(step.pin().operation());
      }
    }
    return needed > available
        ? Optional.of(
            new TooFewForPins(
                group, operations.stream().sorted().toList(), time, needed, available))
        : Optional.empty();
  }
}
