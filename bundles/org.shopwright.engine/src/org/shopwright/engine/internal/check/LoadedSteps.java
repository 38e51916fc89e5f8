package org.shopwright.engine.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.LoadTooFull;
import org.shopwright.engine.result.Violation.MachineOverlap;

/**
 * The steps that a schedule runs together on a machine, as one piece of work. Mostly it is one
 * step.
 *
 * @param steps their indexes, in the machine's order; the first has the changeover and the holds
 */
public record LoadedSteps(Schedule schedule, List<Integer> steps) {
  /** Keeps its own copy of the steps. */
  public LoadedSteps {
    steps = List.copyOf(steps);
  }

  /** Returns the load of an operation. */
  public static LoadedSteps of(Schedule schedule, int operation) {
    return new LoadedSteps(schedule, schedule.batchOf(operation));
  }

  /** Returns the step that stands for an operation's load. */
  public static int leadOf(Schedule schedule, int operation) {
    return schedule.batchOf(operation).get(0);
  }

  /** Returns how one of its steps runs: for the longest time, and nonstop if any step is. */
  WorkPattern patternOf(int operation) {
    Problem problem = schedule.problem();
    Choice own = schedule.choice(operation).orElseThrow();
    long duration = own.duration();
    boolean nonstop = false;
    for (int step : steps) {
      duration = Math.max(duration, schedule.choice(step).map(Choice::duration).orElse(0L));
      nonstop |= problem.operations().get(step).nonstop();
    }
    return new WorkPattern(
        problem,
        problem.operations().get(operation),
        duration == own.duration() ? own : new Choice(own.machine(), duration, own.demands()),
        Need.of(own.demands(), schedule.resources(operation)),
        nonstop);
  }

  /** Returns why these steps cannot share the machine, if they cannot. */
  Optional<Violation> fault() {
    int lead = steps.get(0);
    for (int other : steps.subList(1, steps.size())) {
      if (!step(other).family().equals(step(lead).family())
          || step(other).isRunning() != step(lead).isRunning()
          || !needs(other).equals(needs(lead))) {
        return Optional.of(
            new MachineOverlap(
                schedule.machine(lead), lead, other, schedule.start(lead), schedule.end(lead)));
      }
    }
    return overfill(schedule.problem(), schedule.machine(lead), steps);
  }

  /**
   * Returns the fault of steps that have too many pieces for one load. What is running is a fact.
   */
  public static Optional<Violation> overfill(Problem problem, int machine, List<Integer> steps) {
    if (steps.size() < 2 || problem.operations().get(steps.get(0)).isRunning()) {
      return Optional.empty();
    }
    long pieces = steps.stream().mapToLong(it -> problem.operations().get(it).pieces()).sum();
    long batch = problem.machines().get(machine).batch().orElseThrow();
    return pieces > batch
        ? Optional.of(new LoadTooFull(machine, steps, pieces, batch))
        : Optional.empty();
  }

  private Map<Need, Long> needs(int operation) {
    List<Integer> units = schedule.resources(operation);
    return schedule.choice(operation).filter(it -> Need.areServed(it.demands(), units)).stream()
        .flatMap(it -> Need.of(it.demands(), units).stream())
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  private Operation step(int operation) {
    return schedule.problem().operations().get(operation);
  }
}
