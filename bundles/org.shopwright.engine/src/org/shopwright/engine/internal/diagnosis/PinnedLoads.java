package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shopwright.engine.internal.check.LoadedSteps;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.MachineOverlap;

/**
 * Finds pins on a machine that takes loads which can neither share a load nor follow each other.
 */
final class PinnedLoads {
  private PinnedLoads() {}

  static List<Violation> faults(Problem problem, Machine machine, PinnedOperations plan) {
    if (machine.batch().isEmpty()) {
      return List.of();
    }
    NavigableMap<Long, List<Placement>> loads = new TreeMap<>();
    for (int operation = 0; operation < problem.operations().size(); operation++) {
      Placement step = plan.placement(operation);
      // A step that takes no time can also stand before the load.
      if (step != null && step.machine() == machine.index() && step.end() > step.start()) {
        loads.computeIfAbsent(step.start(), any -> new ArrayList<>()).add(step);
      }
    }
    List<Violation> found = new ArrayList<>();
    Placement before = null;
    for (List<Placement> load : loads.values()) {
      Placement longest = Collections.max(load, Placement.BY_TIME);
      if (before != null && before.overlaps(longest)) {
        found.add(overlap(before, longest));
      }
      load.stream()
          .filter(step -> !family(problem, step).equals(family(problem, longest)))
          .findFirst()
          .map(step -> overlap(longest, step))
          .or(
              () ->
                  LoadedSteps.overfill(
                      problem, machine.index(), load.stream().map(Placement::operation).toList()))
          .ifPresent(found::add);
      before = before == null || longest.end() > before.end() ? longest : before;
    }
    return found;
  }

  private static Violation overlap(Placement first, Placement second) {
    return new MachineOverlap(
        first.machine(),
        first.operation(),
        second.operation(),
        second.start(),
        Math.min(first.end(), second.end()));
  }

  private static String family(Problem problem, Placement step) {
    return problem.operations().get(step.operation()).family();
  }
}
