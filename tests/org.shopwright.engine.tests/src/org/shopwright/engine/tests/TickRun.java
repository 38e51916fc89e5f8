package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;

/**
 * One step from one start, followed tick by tick with no engine code.
 *
 * @param operation the step
 * @param choice how it is done
 * @param units the resource of each unit
 * @param start when it starts
 * @param taken for each tick up to its end, the resource of each unit that it holds then
 */
record TickRun(
    Operation operation,
    Choice choice,
    List<Integer> units,
    long start,
    List<List<Integer>> taken) {
  /** Longer than any pause that the test shops' calendars allow. */
  private static final int PATIENCE = 100;

  /** Returns the run, unless the calendars forbid that start. */
  static Optional<TickRun> of(
      Problem problem, Operation operation, Choice choice, List<Integer> units, long start) {
    return of(problem, operation, choice, units, start, operation.nonstop());
  }

  static Optional<TickRun> of(
      Problem problem,
      Operation operation,
      Choice choice,
      List<Integer> units,
      long start,
      boolean nonstop) {
    Machine machine = problem.machines().get(choice.machine());
    if (!works(problem, machine, units, start)) {
      return Optional.empty();
    }
    List<List<Integer>> taken = new ArrayList<>();
    long done = 0;
    while (done < choice.duration()) {
      List<Integer> needed = needed(choice, units, done);
      if (works(problem, machine, needed, start + taken.size())) {
        taken.add(needed);
        done++;
      } else if (nonstop || taken.size() > PATIENCE) {
        return Optional.empty();
      } else {
        taken.add(needed.stream().filter(it -> problem.resources().get(it).isTool()).toList());
      }
    }
    return Optional.of(new TickRun(operation, choice, units, start, taken));
  }

  /** Returns every way to name a resource for each unit of a choice. */
  static List<List<Integer>> assignments(Choice choice) {
    List<List<Integer>> all = List.of(List.of());
    for (Demand demand : choice.demands()) {
      for (int unit = 0; unit < demand.count(); unit++) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> begun : all) {
          for (int resource : demand.candidates()) {
            if (unit == 0 || resource >= begun.get(begun.size() - 1)) {
              longer.add(Stream.concat(begun.stream(), Stream.of(resource)).toList());
            }
          }
        }
        all = longer;
      }
    }
    return all;
  }

  static long onShift(Resource resource, long tick) {
    return resource.capacities().stream()
        .mapToLong(it -> Ticks.works(it.workingTime(), tick) ? it.units() : 0)
        .sum();
  }

  long end() {
    return start + taken.size();
  }

  boolean covers(long tick) {
    return start <= tick && tick < end();
  }

  int unitsAt(int resource, long tick) {
    return covers(tick) ? Collections.frequency(taken.get((int) (tick - start)), resource) : 0;
  }

  private static List<Integer> needed(Choice choice, List<Integer> units, long done) {
    List<Integer> needed = new ArrayList<>();
    int first = 0;
    for (Demand demand : choice.demands()) {
      if (done < demand.first().orElse(Long.MAX_VALUE)) {
        needed.addAll(units.subList(first, first + demand.count()));
      }
      first += demand.count();
    }
    return needed;
  }

  private static boolean works(Problem problem, Machine machine, List<Integer> units, long tick) {
    return Ticks.works(machine, tick)
        && units.stream()
            .allMatch(
                it ->
                    Collections.frequency(units, it) <= onShift(problem.resources().get(it), tick));
  }
}
