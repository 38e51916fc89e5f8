package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.internal.support.WorkCounter;

/** Fills the loads of a dispatch with the most urgent steps that are there, or soon will be. */
final class LoadFiller {
  private final UnitTimetable times;
  private final UnitShop shop;
  private final Allocator allocator;
  private final UnitUrgencies urgencies;

  /** For each family, the steps that could go into a load and whose arrival is known. */
  private final Map<Integer, List<Integer>> coming = new HashMap<>();

  private double fullFirst;
  private double patience;

  LoadFiller(UnitTimetable times, Allocator allocator, UnitUrgencies urgencies) {
    this.times = times;
    this.allocator = allocator;
    this.urgencies = urgencies;
    shop = times.shop;
  }

  void reset(double[] rule) {
    coming.clear();
    fullFirst = shop.flow.hasLoads ? Math.max(0, rule[UnitUrgencies.FULL_FIRST]) : 0;
    patience = shop.flow.hasLoads ? Math.max(0, rule[UnitUrgencies.PATIENCE]) : 0;
  }

  /** Notes a step whose job's earlier steps have been started. */
  void expect(int op) {
    if (shop.flow.hasLoads
        && shop.pins[op] == null
        && Arrays.stream(shop.ways[op]).anyMatch(way -> shop.flow.batches[way.machine()] > 0)) {
      coming.computeIfAbsent(shop.family[op], any -> new ArrayList<>()).add(op);
    }
  }

  /** Returns by how much less urgent a step is for the room that its load would leave. */
  double emptiness(int op, Way way, long time, WorkCounter counter) {
    long batch = shop.flow.batches[way.machine()];
    if (batch == 0) {
      return 0;
    }
    long pieces = 0;
    for (int other : coming.getOrDefault(shop.family[op], List.of())) {
      counter.spend(4);
      pieces +=
          isWaiting(other, time + (long) (patience * way.duration())) ? shop.flow.pieces[other] : 0;
      if (pieces >= batch) {
        return 0;
      }
    }
    return fullFirst * StrictMath.log((double) batch / Math.max(1, pieces));
  }

  /**
   * Appends steps to the load that begins at the order's last place, and returns the next place.
   */
  int fill(int first) {
    int lead = times.sequences.order[first];
    Way way = times.sequences.allocation[lead].way;
    int place = first + 1;
    if (shop.flow.batches[way.machine()] == 0) {
      return place;
    }
    List<Integer> kin = coming.getOrDefault(shop.family[lead], new ArrayList<>());
    kin.removeIf(op -> !isWaiting(op, Long.MAX_VALUE));
    long start = times.start[lead];
    long until = shop.pins[lead] == null ? start + (long) (patience * way.duration()) : start;
    for (int op :
        kin.stream()
            .filter(op -> isWaiting(op, until))
            .sorted(
                Comparator.<Integer, Boolean>comparing(op -> times.jobReady(op) > start)
                    .thenComparingDouble(op -> -urgencies.of(op, start)))
            .toList()) {
      Allocation chosen = allocator.joining(op, first, place - 1);
      if (chosen != null) {
        times.append(op, place++, chosen);
      }
    }
    return place;
  }

  private boolean isWaiting(int op, long time) {
    return times.sequences.rank[op] >= shop.size && times.jobReady(op) <= time;
  }
}
