package org.shopwright.engine.internal.transform;

import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;

/** Orders of demands and choices by their contents. */
final class Orderings {
  static final Comparator<Demand> DEMANDS =
      Comparator.comparing(Demand::candidates, lexicographic(Integer::compare))
          .thenComparingInt(Demand::count)
          .thenComparingLong(demand -> demand.first().orElse(Long.MAX_VALUE));

  static final Comparator<Choice> CHOICES =
      Comparator.comparingInt(Choice::machine)
          .thenComparingLong(Choice::duration)
          .thenComparing(Choice::demands, lexicographic(DEMANDS));

  private Orderings() {}

  private static <T> Comparator<List<T>> lexicographic(Comparator<T> elements) {
    return (a, b) -> {
      for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
        int order = elements.compare(a.get(i), b.get(i));
        if (order != 0) {
          return order;
        }
      }
      return Integer.compare(a.size(), b.size());
    };
  }
}
