package org.shopwright.engine.internal.diagnosis;

import java.util.HashMap;
import java.util.Map;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Changeovers;

/**
 * Changing from black to grey and then to white can be quicker than from black to white. So two
 * pins that are too close for their own changeover are only impossible if no step that is still
 * free could run between them; this bounds the time that such a detour takes.
 */
final class Detours {
  private final Changeovers changeovers;
  private final Map<String, Long> quickestFrom = new HashMap<>();
  private final Map<String, Long> quickestTo = new HashMap<>();
  private final long shortestStep;

  /** Takes the shortest duration of each family among the steps that could yet come here. */
  Detours(Changeovers changeovers, Map<String, Long> freeFamilies) {
    this.changeovers = changeovers;
    shortestStep = freeFamilies.values().stream().min(Long::compare).orElse(Stretches.NEVER);
    changeovers
        .overrides()
        .forEach(
            (change, time) -> {
              if (freeFamilies.containsKey(change.to())) {
                quickestFrom.merge(change.from(), time, Math::min);
              }
              if (freeFamilies.containsKey(change.from())) {
                quickestTo.merge(change.to(), time, Math::min);
              }
            });
  }

  /** Returns a working time that no way through a third family can beat. */
  long atLeast(String from, String to) {
    long standard = changeovers.standard();
    return Math.min(standard, quickestFrom.getOrDefault(from, standard))
        + shortestStep
        + Math.min(standard, quickestTo.getOrDefault(to, standard));
  }
}
