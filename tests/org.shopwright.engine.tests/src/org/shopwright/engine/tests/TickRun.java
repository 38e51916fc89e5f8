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
 * @param worked the ticks in which it works; more than its own, if it sits out a longer step of its
 *     load
 */
record TickRun(
    Operation operation,
    Choice choice,
    List<Integer> units,
    long start,
    List<List<Integer>> taken,
    List<Long> worked) {
  /** Longer than any pause that the test shops' calendars allow. */
  private static final int PATIENCE = 100;

  /** Returns the run, unless the calendars forbid that start. */
  static Optional<TickRun> of(
      Problem problem, Operation operation, Choice choice, List<Integer> units, long start) {
    return of(problem, operation, choice, units, start, choice.duration(), operation.nonstop());
  }

  /** Returns the same run from another start. */
  Optional<TickRun> from(Problem problem, long other) {
    return of(problem, operation, choice, units, other, worked.size(), operation.nonstop());
  }

  static Optional<TickRun> of(
      Problem problem,
      Operation operation,
      Choice choice,
      List<Integer> units,
      long start,
      long work,
      boolean nonstop) {
    Machine machine = problem.machines().get(choice.machine());
    if (!works(problem, machine, units, start)) {
      return Optional.empty();
    }
    List<List<Integer>> taken = new ArrayList<>();
    List<Long> worked = new ArrayList<>();
    while (worked.size() < work) {
      List<Integer> needed = needed(choice, units, worked.size());
      if (works(problem, machine, needed, start + taken.size())) {
        worked.add(start + taken.size());
        taken.add(needed);
      } else if (nonstop || taken.size() > PATIENCE) {
        return Optional.empty();
      } else {
        taken.add(needed.stream().filter(it -> problem.resources().get(it).isTool()).toList());
      }
    }
    return Optional.of(new TickRun(operation, choice, units, start, taken, worked));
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

  long firstLotDone() {
    return operation
        .firstLotDone()
        .orElse(
            choice.firstLot() == choice.duration()
                ? end()
                : worked.get((int) choice.firstLot() - 1) + 1);
  }

  long lastLotBegins() {
    return choice.lastLot() == choice.duration()
        ? start
        : worked.get((int) (choice.duration() - choice.lastLot()));
  }

  /** Returns each unit with the work for which it is needed, in an order of their own. */
  List<String> needs() {
    List<String> needs = new ArrayList<>();
    for (Demand demand : choice.demands()) {
      for (int unit = 0; unit < demand.count(); unit++) {
        needs.add(units.get(needs.size()) + " " + demand.first());
      }
    }
    return needs.stream().sorted().toList();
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
