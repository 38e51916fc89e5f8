package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.shopwright.engine.internal.check.Hold;
import org.shopwright.engine.internal.check.Need;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.check.Rules;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.WrongMachine;

/** The choices and resources with which a step can keep its pin, other pins apart. */
final class PinWays {
  private final Problem problem;
  private final Pin pin;
  private final Operation operation;

  /** For each machine, the way that ends first: among those that keep the pin, and the others. */
  private final Map<Integer, Placement> keeping = new LinkedHashMap<>();

  private final Map<Integer, Placement> missing = new LinkedHashMap<>();
  private List<Violation> fewestFaults = List.of();
  private final List<List<Hold>> holdsOfWays = new ArrayList<>();
  private long latestEnd = Long.MIN_VALUE;

  PinWays(Problem problem, Pin pin, Assignments assignments) {
    this.problem = problem;
    this.pin = pin;
    operation = problem.operations().get(pin.operation());
    for (Choice choice : operation.choices()) {
      if (pin.machine().orElse(choice.machine()) != choice.machine()) {
        continue;
      }
      Assignments.Listing listing = assignments.all(operation, choice);
      if (!listing.complete()
          || !listing.ways().isEmpty()
              && problem.machines().get(choice.machine()).batch().isPresent()) {
        // The machine's calendar alone then gives the earliest end, and there is no latest.
        // Nor is there in a load, which lasts as long as its longest step.
        attempt(choice, List.of(), OptionalLong.empty());
        latestEnd = Stretches.NEVER;
      } else if (listing.ways().isEmpty()) {
        note(assignments.impossibility(operation, choice).stream().toList());
      } else {
        listing.ways().forEach(needs -> attempt(choice, needs, pin.end()));
      }
    }
  }

  /** Returns a placement for each machine that suits the pin; if none does, the near misses. */
  List<Placement> placements() {
    return List.copyOf((keeping.isEmpty() ? missing : keeping).values());
  }

  /** Returns what the nearest miss breaks, if no way keeps the pin. */
  List<Violation> faults() {
    if (!keeping.isEmpty()) {
      return List.of();
    }
    return fewestFaults.isEmpty()
        ? List.of(new WrongMachine(pin.operation(), pin.machine().orElseThrow()))
        : fewestFaults;
  }

  /** Returns an end that no way of keeping the pin passes. */
  long latestEnd() {
    return keeping.isEmpty() ? Stretches.NEVER : latestEnd;
  }

  /** Returns the step's holds if there is just one way to keep the pin. */
  List<Hold> certainHolds() {
    return latestEnd() < Stretches.NEVER && holdsOfWays.size() == 1
        ? holdsOfWays.get(0)
        : List.of();
  }

  /**
   * Returns how many units of some resources the step holds at an instant, whichever way it takes.
   */
  long leastUnits(List<Integer> resources, long time) {
    return latestEnd() == Stretches.NEVER
        ? 0
        : holdsOfWays.stream()
            .mapToLong(
                holds ->
                    holds.stream()
                        .filter(
                            it ->
                                !it.pool().isMachine()
                                    && it.from() <= time
                                    && time < it.to()
                                    && resources.contains(it.pool().index()))
                        .mapToLong(Hold::units)
                        .sum())
            .min()
            .orElse(0);
  }

  Pin pin() {
    return pin;
  }

  private void attempt(Choice choice, List<Need> needs, OptionalLong statedEnd) {
    List<Violation> faults = new ArrayList<>();
    WorkPattern pattern = new WorkPattern(problem, operation, choice, needs);
    WorkPattern.Course course = new Rules(problem, faults).step(pattern, pin.start(), statedEnd);
    Placement way = new Placement(pin.operation(), choice.machine(), pin.start(), course.end());
    if (faults.isEmpty()) {
      holdsOfWays.add(course.holds());
      keeping.merge(way.machine(), way, PinWays::sooner);
      latestEnd = Math.max(latestEnd, way.end());
    } else if (way.end() < Stretches.NEVER) {
      missing.merge(way.machine(), way, PinWays::sooner);
    }
    note(faults);
  }

  private void note(List<Violation> faults) {
    if (fewestFaults.isEmpty() || !faults.isEmpty() && faults.size() < fewestFaults.size()) {
      fewestFaults = faults;
    }
  }

  private static Placement sooner(Placement one, Placement other) {
    return other.end() < one.end() ? other : one;
  }
}
