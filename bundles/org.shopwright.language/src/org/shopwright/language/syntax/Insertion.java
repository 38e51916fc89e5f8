package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Slots that a text may have left out.
 *
 * @param inventsClause whether they begin something optional; almost any stray word would read on
 *     after an invented {@code makes} or {@code machine}
 */
record Insertion(List<Slot> slots, boolean inventsClause) {
  private static final Map<Slot, List<Insertion>> KNOWN = new ConcurrentHashMap<>();

  /** The empty insertion, then the shortest one that leads to each slot. */
  static List<Insertion> after(Slot origin) {
    return KNOWN.computeIfAbsent(origin, Insertion::search);
  }

  /** Whether a slot stands between braces. They do not nest, so the nearest one ahead tells. */
  static boolean isInBraces(Slot origin) {
    return after(origin).stream()
        .flatMap(insertion -> insertion.slots().stream())
        .filter(slot -> slot.is("{") || slot.is("}"))
        .findFirst()
        .filter(slot -> slot.is("}"))
        .isPresent();
  }

  boolean closesBrace() {
    return slots.stream().anyMatch(slot -> slot.is("}"));
  }

  private static List<Insertion> search(Slot origin) {
    Map<Slot, Insertion> reached = new LinkedHashMap<>();
    reached.put(origin, new Insertion(List.of(), false));
    Deque<Slot> waiting = new ArrayDeque<>(List.of(origin));
    while (!waiting.isEmpty()) {
      Slot slot = waiting.remove();
      for (Slot next : slot.follow()) {
        if (next != Automaton.SHOP.end() && !reached.containsKey(next)) {
          reached.put(next, reached.get(slot).extended(slot, next));
          waiting.add(next);
        }
      }
    }
    return List.copyOf(reached.values());
  }

  private Insertion extended(Slot last, Slot next) {
    List<Slot> longer = new ArrayList<>(slots);
    longer.add(next);
    boolean optional =
        last.follow().stream().anyMatch(slot -> slot.is("}") || slot == Automaton.SHOP.end());
    boolean invents = optional && !next.is("on") && Keywords.all().contains(next.keyword());
    return new Insertion(longer, inventsClause || invents);
  }
}
