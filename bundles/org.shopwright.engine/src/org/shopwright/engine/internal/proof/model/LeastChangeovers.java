package org.shopwright.engine.internal.proof.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/**
 * The least working time between two families on a machine, whatever runs between them. A detour
 * through a third family can be quicker than the direct changeover, or the only way that is
 * allowed.
 */
final class LeastChangeovers {
  private final Changeovers changeovers;
  private final boolean forbidding;

  /** The shortest step of each family that is worth a detour. */
  private final Map<String, Long> detours = new TreeMap<>();

  private final Set<String> running = new HashSet<>();
  private final Map<String, Map<String, Long>> known = new HashMap<>();
  private final boolean pinned;

  LeastChangeovers(Problem problem, Machine machine, boolean forbidding) {
    this.forbidding = forbidding;
    changeovers = machine.changeovers();
    Set<String> named = new HashSet<>();
    Stream.concat(changeovers.overrides().keySet().stream(), changeovers.forbidden().stream())
        .forEach(pair -> Collections.addAll(named, pair.from(), pair.to()));
    Map<String, Long> others = new TreeMap<>();
    boolean anyPinned = false;
    for (Operation step : problem.operations()) {
      OptionalLong duration = step.durationOn(machine.index());
      if (duration.isPresent()) {
        (named.contains(step.family()) ? detours : others)
            .merge(step.family(), duration.getAsLong(), Math::min);
        anyPinned |= problem.isPinned(step.index());
        if (step.isRunning()) {
          running.add(step.family());
        }
      }
    }
    pinned = anyPinned;
    // Families that no rule names differ only in their steps.
    others.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .ifPresent(it -> detours.put(it.getKey(), it.getValue()));
  }

  /** Tells whether a pinned step can come here, whose changeover may lie before now. */
  boolean hasPins() {
    return pinned;
  }

  /** Returns the time of one changeover, or never if it is forbidden. */
  long direct(String from, String to, boolean toRunning) {
    return forbidding && !toRunning && changeovers.forbids(from, to)
        ? TimeMap.NEVER
        : changeovers.between(from, to);
  }

  long least(String from, String to) {
    long least = hop(from, to);
    for (Map.Entry<String, Long> via : known.computeIfAbsent(from, this::reach).entrySet()) {
      least = Math.min(least, via.getValue() + hop(via.getKey(), to));
    }
    return least;
  }

  private long hop(String from, String to) {
    return direct(from, to, running.contains(to));
  }

  /** Dijkstra's algorithm: the least work until a step of each family has ended. */
  private Map<String, Long> reach(String from) {
    Map<String, Long> open = new TreeMap<>();
    detours.forEach((family, work) -> open.put(family, hop(from, family) + work));
    Map<String, Long> settled = new HashMap<>();
    while (!open.isEmpty()) {
      String nearest = Collections.min(open.entrySet(), Map.Entry.comparingByValue()).getKey();
      long work = open.remove(nearest);
      settled.put(nearest, work);
      open.replaceAll(
          (family, old) -> Math.min(old, work + hop(nearest, family) + detours.get(family)));
    }
    return settled;
  }
}
