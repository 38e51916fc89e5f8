package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.shopwright.engine.problem.Pin;

/** Holds the steps of a load back while an order is built, until all of them can be appended. */
final class PlannedLoads {
  private record LoadName(long start, int family) {}

  private final Map<Integer, LoadName> loadOf = new HashMap<>();
  private final Map<LoadName, Integer> sizes = new HashMap<>();
  private final Map<LoadName, List<Integer>> waiting = new LinkedHashMap<>();

  /** A pin overrides the start that a step's load was to have. */
  PlannedLoads(UnitShop shop, IntToLongFunction starts) {
    for (int op = 0; shop.flow.hasLoads && op < shop.size; op++) {
      Pin pin = shop.pins[op];
      long start = pin == null ? starts.applyAsLong(op) : pin.start();
      boolean unpinnedInThePast = pin == null && start < shop.now;
      if (start != UnitLoader.ALONE
          && !shop.problem.operations().get(op).isRunning()
          && Arrays.stream(shop.ways[op]).anyMatch(way -> shop.flow.batches[way.machine()] > 0)) {
        // What is pinned in the past must head the order, so nothing else goes with it.
        loadOf.put(op, new LoadName(start, unpinnedInThePast ? ~shop.family[op] : shop.family[op]));
        sizes.merge(loadOf.get(op), 1, Integer::sum);
      }
    }
  }

  /**
   * Returns the steps that can be appended now that this one has its turn: its whole load, or none.
   */
  List<Integer> completedBy(int op) {
    LoadName load = loadOf.get(op);
    if (load == null) {
      return List.of(op);
    }
    List<Integer> steps = waiting.computeIfAbsent(load, any -> new ArrayList<>());
    steps.add(op);
    return steps.size() < sizes.get(load) ? List.of() : release(load);
  }

  /** Gives up waiting for the rest of a load, which an edit may have put behind it. */
  List<Integer> anyIncomplete() {
    return release(waiting.keySet().iterator().next());
  }

  private List<Integer> release(LoadName load) {
    List<Integer> steps = waiting.remove(load);
    sizes.merge(load, -steps.size(), Integer::sum);
    return steps.stream().sorted().toList();
  }
}
