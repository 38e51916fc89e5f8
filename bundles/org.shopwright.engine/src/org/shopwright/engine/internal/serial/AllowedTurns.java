package org.shopwright.engine.internal.serial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Setup;

/**
 * Rids a schedule of forbidden changeovers by letting the families take turns on each machine that
 * has any. Small moves cannot do that where, say, all white work must come before the first black.
 */
final class AllowedTurns {
  private final SerialShop shop;
  private final ListSolution known;
  private final long[] keys;
  private final boolean[] appended;

  private AllowedTurns(SerialShop shop, ListSolution known) {
    this.shop = shop;
    this.known = known;
    keys =
        IntStream.range(0, shop.blocks.count)
            .mapToLong(block -> known.starts[shop.blocks.first(block)])
            .toArray();
    appended = new boolean[shop.size];
  }

  /** Returns the solution's list, with only those steps put off that must wait for their turn. */
  static ActivityList of(SerialShop shop, ListSolution known) {
    AllowedTurns turns = new AllowedTurns(shop, known);
    shop.problem.machines().stream()
        .filter(it -> !it.changeovers().forbidden().isEmpty())
        .forEach(turns::arrange);
    return new ActivityList(
        shop.blocks.listBy(turns.keys),
        known.modes,
        turns.appended,
        ActivityList.of(shop, known.order).loading());
  }

  private void arrange(Machine machine) {
    Set<Changeovers.Change> forbidden = machine.changeovers().forbidden();
    Set<String> named =
        forbidden.stream().flatMap(it -> Stream.of(it.from(), it.to())).collect(Collectors.toSet());
    Map<String, List<Operation>> left = new LinkedHashMap<>();
    Deque<Operation> between = new ArrayDeque<>();
    Optional<String> held = machine.setup().map(Setup::family);
    for (Operation step :
        Stream.of(shop.operations)
            .filter(it -> known.modes[it.index()].machine == machine.index())
            .sorted(Comparator.comparingLong(it -> known.starts[it.index()]))
            .toList()) {
      if (step.isRunning()) {
        held = Optional.of(step.family());
      } else if (named.contains(step.family())) {
        left.computeIfAbsent(step.family(), any -> new ArrayList<>()).add(step);
      } else {
        between.add(step);
      }
    }
    for (long from = 0; !left.isEmpty(); ) {
      Optional<String> last = held;
      // A family that few others may precede goes early, and one that few may follow goes late.
      String family =
          Collections.min(
              left.keySet(),
              Comparator.<String, Boolean>comparing(
                      it -> last.filter(own -> machine.changeovers().forbids(own, it)).isPresent())
                  .thenComparingLong(
                      it ->
                          left.keySet().stream()
                              .mapToLong(
                                  other ->
                                      (machine.changeovers().forbids(it, other) ? 1 : 0)
                                          - (machine.changeovers().forbids(other, it) ? 1 : 0))
                              .sum()));
      if (last.filter(own -> machine.changeovers().forbids(own, family)).isPresent()
          && !between.isEmpty()) {
        from = putOff(List.of(between.remove()), from);
      }
      from = putOff(left.remove(family), from);
      held = Optional.of(family);
    }
  }

  /**
   * Lists steps, and the rest of their jobs, no sooner than a key. Returns the first key after
   * them.
   */
  private long putOff(List<Operation> steps, long from) {
    long next = from;
    for (Operation step : steps) {
      int own = shop.blocks.of[step.index()];
      for (int block = own;
          block <= shop.blocks.of[shop.problem.jobs().get(step.job()).last().index()];
          block++) {
        keys[block] = Math.max(keys[block], from);
      }
      appended[step.index()] = true;
      next = Math.max(next, keys[own] + 1);
    }
    return next;
  }
}
