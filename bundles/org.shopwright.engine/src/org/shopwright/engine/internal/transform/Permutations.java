package org.shopwright.engine.internal.transform;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Orders of indexes. */
final class Permutations {
  /** Shorter names first, so that J2 comes before J10 and numbered shops are already in order. */
  private static final Comparator<String> NAMES =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private Permutations() {}

  /** Returns the indexes of things in order of their names; equal names keep their order. */
  static <T> int[] byName(List<T> things, Function<T, String> name) {
    List<String> names = things.stream().map(name).toList();
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparing(names::get, NAMES))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns each index's place in an order. */
  static int[] inverse(int[] order) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return places;
  }
}
