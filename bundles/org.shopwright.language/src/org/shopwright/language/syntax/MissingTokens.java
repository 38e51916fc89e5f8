package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tokens that error recovery may insert.
 *
 * @param inventsClause whether they begin something optional, which costs more: almost any stray
 *     word would parse after an invented {@code makes} or {@code machine}
 */
record MissingTokens(List<GrammarPosition> positions, boolean inventsClause) {
  private static final Map<GrammarPosition, List<MissingTokens>> KNOWN = new ConcurrentHashMap<>();

  /** The empty insertion, then the shortest one that leads to each position. */
  static List<MissingTokens> after(GrammarPosition origin) {
    return KNOWN.computeIfAbsent(origin, MissingTokens::search);
  }

  /** Whether a position stands between braces. Outside a scenario, the nearest one ahead tells. */
  static boolean isInBraces(GrammarPosition origin) {
    return origin.isInScenario() && !origin.endsScenario()
        || after(origin).stream()
            .flatMap(insertion -> insertion.positions().stream())
            .filter(position -> position.is("{") || position.is("}"))
            .findFirst()
            .filter(position -> position.is("}"))
            .isPresent();
  }

  boolean closesBrace() {
    return positions.stream().anyMatch(position -> position.is("}"));
  }

  private static List<MissingTokens> search(GrammarPosition origin) {
    Map<GrammarPosition, MissingTokens> reached = new LinkedHashMap<>();
    reached.put(origin, new MissingTokens(List.of(), false));
    Deque<GrammarPosition> waiting = new ArrayDeque<>(List.of(origin));
    while (!waiting.isEmpty()) {
      GrammarPosition position = waiting.remove();
      for (GrammarPosition next : position.follow()) {
        // A scenario is never invented: all that fits into one also fits outside.
        if (next != GrammarGraph.SHOP.end()
            && !next.startsScenario()
            && !reached.containsKey(next)) {
          reached.put(next, reached.get(position).extended(position, next));
          waiting.add(next);
        }
      }
    }
    return List.copyOf(reached.values());
  }

  private MissingTokens extended(GrammarPosition last, GrammarPosition next) {
    List<GrammarPosition> longer = new ArrayList<>(positions);
    longer.add(next);
    boolean optional =
        last.follow().stream()
            .anyMatch(position -> position.is("}") || position == GrammarGraph.SHOP.end());
    boolean invents = optional && !next.is("on") && Keywords.all().contains(next.keyword());
    return new MissingTokens(longer, inventsClause || invents);
  }
}
