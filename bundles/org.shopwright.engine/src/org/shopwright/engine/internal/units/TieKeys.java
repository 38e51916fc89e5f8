package org.shopwright.engine.internal.units;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Problem;

/**
 * Raises the keys by which a schedule is loaded, so that tied steps, which are loaded together,
 * still have their turns on each machine and with each person.
 */
final class TieKeys {
  private TieKeys() {}

  /**
   * Returns those keys. It is empty if tied steps pass each other, which no single order can say.
   *
   * @param sequencesOf names the things that a step has to itself while it runs
   */
  static Optional<long[]> of(UnitShop shop, long[] keys, IntFunction<List<String>> sequencesOf) {
    if (!shop.flow.hasTies) {
      return Optional.of(keys);
    }
    int[] head = new int[shop.size];
    Arrays.setAll(head, op -> shop.flow.tied[op] ? head[op - 1] : op);
    List<List<Integer>> followers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(shop.size).toList();
    int[] missing = new int[shop.size];
    BiConsumer<Integer, Integer> link =
        (first, second) -> {
          if (first < shop.size && head[first] != head[second]) {
            followers.get(head[first]).add(head[second]);
            missing[head[second]]++;
          }
        };
    Map<String, Integer> last = new HashMap<>();
    for (int op : shop.routes.orderBy(keys)) {
      link.accept(shop.routes.previous[op], op);
      Arrays.stream(shop.routes.awaited[op]).forEach(it -> link.accept(it, op));
      sequencesOf
          .apply(op)
          .forEach(
              name -> link.accept(Objects.requireNonNullElse(last.put(name, op), shop.size), op));
    }
    long[] raised = keys.clone();
    Deque<Integer> free =
        IntStream.range(0, shop.size)
            .filter(op -> missing[op] == 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!free.isEmpty()) {
      int op = free.remove();
      for (int follower : followers.get(op)) {
        raised[follower] = Math.max(raised[follower], raised[op] + 1);
        if (--missing[follower] == 0) {
          free.add(follower);
        }
      }
    }
    return Arrays.stream(missing).allMatch(it -> it == 0) ? Optional.of(raised) : Optional.empty();
  }

  /** Returns the names of a machine and of those resources that do one thing at a time. */
  static List<String> sequencesOf(Problem problem, int machine, List<Integer> resources) {
    return Stream.concat(
            Stream.of(machine)
                .filter(it -> problem.machines().get(it).capacity() == 1)
                .map(it -> "machine " + it),
            resources.stream()
                .filter(
                    it ->
                        problem.resources().get(it).capacities().stream()
                                .mapToLong(Capacity::units)
                                .sum()
                            == 1)
                .map(it -> "resource " + it))
        .toList();
  }
}
