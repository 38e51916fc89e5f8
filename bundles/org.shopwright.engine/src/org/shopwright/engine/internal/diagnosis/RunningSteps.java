package org.shopwright.engine.internal.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;

/** Where the steps that are under way go on, at the earliest, on machines of capacity 1. */
final class RunningSteps {
  private final Problem problem;
  private final Map<Integer, Placement> lastByMachine = new HashMap<>();

  RunningSteps(Problem problem) {
    this.problem = problem;
    for (Operation step : problem.running()) {
      Option way = step.options().get(0);
      Machine machine = problem.machines().get(way.machine());
      if (machine.capacity() == 1) {
        Placement last = lastByMachine.get(way.machine());
        boolean shares =
            last != null
                && machine.batch().isPresent()
                && problem.operations().get(last.operation()).family().equals(step.family());
        long start =
            last != null && shares
                ? last.start()
                : Stretches.nextOpen(machine.workingTime(), readyFor(machine, step));
        long end = Stretches.endOfWork(machine.workingTime(), start, way.duration());
        lastByMachine.merge(
            way.machine(),
            new Placement(step.index(), way.machine(), start, end),
            (known, own) -> known.end() > own.end() ? known : own);
      }
    }
  }

  /** Returns the running step that a machine ends last, if it has one. */
  Optional<Placement> lastOn(int machine) {
    return Optional.ofNullable(lastByMachine.get(machine));
  }

  /** Returns when a machine could start a step next: after now, running steps and a changeover. */
  long readyFor(Machine machine, Operation next) {
    Placement last = lastByMachine.get(machine.index());
    if (last == null) {
      return Stretches.endOfWork(
          machine.workingTime(), problem.now(), machine.firstChangeover(next.family()));
    }
    String family = problem.operations().get(last.operation()).family();
    return Stretches.endOfWork(
        machine.workingTime(), last.end(), machine.changeovers().between(family, next.family()));
  }
}
