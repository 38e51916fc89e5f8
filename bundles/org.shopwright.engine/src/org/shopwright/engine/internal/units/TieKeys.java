package org.shopwright.engine.internal.units;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Problem;

/**
 * Raises the keys by which a schedule is loaded, so that tied steps, which are loaded together,
 * still have their turns on each machine and with each person. Where two runs of tied steps pass
 * each other, which no single order can say, one of them loses its turn.
 */
final class TieKeys {
  final long[] keys;

  /** Whether every step keeps its turns. */
  boolean exact = true;

  private final long[] given;

  /** The first of the steps that each operation is tied to; only those have lists of their own. */
  private final int[] head;

  private final List<List<Integer>> followers = new ArrayList<>();
  private final List<List<Integer>> awaited = new ArrayList<>();

  /** The function names the things that a step has to itself while it runs. */
  TieKeys(UnitShop shop, long[] given, IntFunction<List<String>> sequencesOf) {
    this.given = given;
    keys = given.clone();
    head = new int[shop.size];
    if (!shop.flow.hasTies) {
      return;
    }
    for (int op = 0; op < shop.size; op++) {
      head[op] = shop.flow.tied[op] ? head[op - 1] : op;
      followers.add(new ArrayList<>());
      awaited.add(new ArrayList<>());
    }
    Map<String, Integer> last = new HashMap<>();
    for (int op : shop.routes.orderBy(given)) {
      link(shop.routes.previous[op], op);
      Arrays.stream(shop.routes.awaited[op]).forEach(it -> link(it, op));
      sequencesOf
          .apply(op)
          .forEach(name -> link(Objects.requireNonNullElse(last.put(name, op), shop.size), op));
    }
    IntStream.range(0, shop.size)
        .filter(op -> awaited.get(op).isEmpty())
        .boxed()
        .toList()
        .forEach(this::settle);
    for (int op : shop.routes.orderBy(given)) {
      while (!awaited.get(op).isEmpty()) {
        breakCircleBefore(op);
      }
    }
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

  private void link(int first, int second) {
    if (first < head.length && head[first] != head[second]) {
      followers.get(head[first]).add(head[second]);
      awaited.get(head[second]).add(head[first]);
    }
  }

  /** Passes on the key of a step that awaits nothing more. */
  private void settle(int first) {
    Deque<Integer> free = new ArrayDeque<>(List.of(first));
    while (!free.isEmpty()) {
      int op = free.remove();
      for (int follower : followers.get(op)) {
        keys[follower] = Math.max(keys[follower], keys[op] + 1);
        awaited.get(follower).remove(Integer.valueOf(op));
        if (awaited.get(follower).isEmpty()) {
          free.add(follower);
        }
      }
    }
  }

  /** The step that starts first on the circle no longer awaits the one before it. */
  private void breakCircleBefore(int op) {
    exact = false;
    List<Integer> path = new ArrayList<>();
    int step = op;
    for (BitSet seen = new BitSet(); !seen.get(step); step = awaited.get(step).get(0)) {
      seen.set(step);
      path.add(step);
    }
    Integer first =
        Collections.min(
            path.subList(path.indexOf(step), path.size()),
            Comparator.comparingLong(it -> given[it]));
    followers.get(awaited.get(first).remove(0)).remove(first);
    if (awaited.get(first).isEmpty()) {
      settle(first);
    }
  }
}
