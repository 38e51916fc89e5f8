package org.shopwright.engine.internal.packing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.internal.timing.Routes;
import org.shopwright.engine.internal.transform.FlowRules;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/**
 * A shop whose machines and resources are pools of a fixed size. All pools share one number, a
 * field of bits each, so that a single subtraction tells whether a step fits.
 */
final class PackingShop {
  final int size;
  final long[] duration;
  final long[] release;
  final long[] waitAfter;

  /** What each operation takes from the pools, and what they hold. */
  final long[] need;

  final long capacity;

  /** The bit above each field, which a subtraction clears if that pool has too little. */
  final long guards;

  final int[][] predecessors;
  final int[][] successors;

  private PackingShop(Problem problem, Map<Object, Long> pools) {
    size = problem.operations().size();
    Map<Object, Integer> shifts = new HashMap<>();
    long full = 0;
    long tops = 0;
    int shift = 0;
    for (Map.Entry<Object, Long> pool : pools.entrySet()) {
      shifts.put(pool.getKey(), shift);
      full |= pool.getValue() << shift;
      shift += bitsFor(pool.getValue());
      tops |= 1L << shift - 1;
    }
    capacity = full;
    guards = tops;
    duration = new long[size];
    release = new long[size];
    waitAfter = new long[size];
    need = new long[size];
    predecessors = new int[size][];
    successors = new int[size][];
    Routes routes = new Routes(problem, size);
    for (Operation operation : problem.operations()) {
      int op = operation.index();
      Choice choice = operation.choices().get(0);
      duration[op] = choice.duration();
      release[op] = routes.previous[op] < size ? 0 : operation.earliestStart();
      waitAfter[op] = operation.waitAfter();
      need[op] = shifts.containsKey(choice.machine()) ? 1L << shifts.get(choice.machine()) : 0;
      choice.demands().forEach(it -> need[op] += (long) it.count() << shifts.get(it.candidates()));
      predecessors[op] =
          routes.previous[op] < size ? new int[] {routes.previous[op]} : routes.awaited[op];
      successors[op] = routes.next[op] < size ? new int[] {routes.next[op]} : routes.awaiting[op];
    }
  }

  /** Returns a problem in this form, if it has nothing else, and its makespan is what counts. */
  static Optional<PackingShop> of(Problem problem) {
    boolean makespanLeads =
        problem.goals().get(0) == Goal.MAKESPAN
            || problem.goals().get(1) == Goal.MAKESPAN
                && problem.goals().get(0) == Goal.TARDINESS
                && problem.jobs().stream().allMatch(it -> it.due().isEmpty());
    if (!makespanLeads
        || FlowRules.any(problem)
        || !problem.pins().isEmpty()
        || !problem.operations().stream().allMatch(it -> isPlain(problem, it))) {
      return Optional.empty();
    }
    Map<Object, Long> pools = new LinkedHashMap<>();
    Set<Integer> pooled = new HashSet<>();
    for (Operation operation : problem.operations()) {
      Machine machine = problem.machines().get(operation.choices().get(0).machine());
      if (machine.capacity() < problem.operations().size()) {
        pools.put(machine.index(), (long) machine.capacity());
      }
      for (Demand demand : operation.choices().get(0).demands()) {
        if (!pools.containsKey(demand.candidates())) {
          List<Capacity> units =
              demand.candidates().stream()
                  .flatMap(it -> problem.resources().get(it).capacities().stream())
                  .toList();
          if (!demand.candidates().stream().allMatch(pooled::add)
              || !units.stream().allMatch(it -> it.workingTime().isAlways())) {
            return Optional.empty();
          }
          pools.put(demand.candidates(), units.stream().mapToLong(Capacity::units).sum());
        }
      }
    }
    boolean fits = pools.values().stream().mapToInt(PackingShop::bitsFor).sum() <= Long.SIZE;
    return fits ? Optional.of(new PackingShop(problem, pools)) : Optional.empty();
  }

  private static boolean isPlain(Problem problem, Operation operation) {
    Choice choice = operation.choices().get(0);
    Machine machine = problem.machines().get(choice.machine());
    return operation.choices().size() == 1
        && !operation.isRunning()
        && machine.workingTime().isAlways()
        && machine.changeovers().isNone()
        && choice.demands().stream()
            .allMatch(it -> it.first().orElse(Long.MAX_VALUE) >= choice.duration())
        && operation.lags().stream().allMatch(lag -> lag.ahead() == 1 && lag.greatest().isEmpty())
        && problem.jobs().get(operation.job()).resumption().latest().isEmpty();
  }

  private static int bitsFor(long units) {
    return Long.SIZE - Long.numberOfLeadingZeros(units) + 1;
  }
}
