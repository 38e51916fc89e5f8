package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Unit sequences, frozen. Nobody changes its arrays. */
public final class UnitSolution implements RankedSolution {
  final int[] order;
  final Allocation[] allocation;

  /**
   * By how much pins, deadlines and the like are missed in all; then each goal, in order of rank.
   */
  final long[] costs;

  private final UnitShop shop;

  UnitSolution(UnitShop shop, int[] order, Allocation[] allocation, long[] costs) {
    this.shop = shop;
    this.order = order;
    this.allocation = allocation;
    this.costs = costs;
  }

  @Override
  public long[] costs() {
    return costs.clone();
  }

  /** Returns how a step is done, with the people of its load if it has joined one. */
  Allocation allocationAlone(int op) {
    if (!allocation[op].joins) {
      return allocation[op];
    }
    int place =
        IntStream.range(0, order.length).filter(it -> order[it] == op).findFirst().orElseThrow();
    while (allocation[order[place]].joins) {
      place--;
    }
    Allocation lead = allocation[order[place]];
    return new Allocation(allocation[op].way, lead.units[0], lead.setters, lead.team);
  }

  /** Returns the value of one of the problem's goals. */
  public long value(Goal goal) {
    return costs[1 + shop.problem.goals().indexOf(goal)];
  }

  @Override
  public Schedule schedule() {
    UnitTimetable times = new UnitTimetable(shop);
    times.load(order, allocation);
    List<List<Integer>> lists = new ArrayList<>();
    shop.problem.machines().forEach(any -> lists.add(new ArrayList<>()));
    Map<Integer, StaffedChangeover> changeovers = new HashMap<>();
    for (int op : order) {
      lists.get(allocation[op].way.machine()).add(op);
      times.staffedChangeover(op).ifPresent(it -> changeovers.put(op, it));
    }
    int[][] sequences = new int[lists.size()][];
    // The steps of a machine with a capacity need not start in the order of its units.
    Arrays.setAll(
        sequences,
        m ->
            lists.get(m).stream()
                .sorted(Comparator.comparingLong(op -> times.start[op]))
                .mapToInt(Integer::intValue)
                .toArray());
    Schedule timed =
        Schedule.of(shop.problem, sequences, times.start, Arrays.copyOf(times.end, shop.size));
    if (shop.problem.resources().isEmpty()) {
      return timed;
    }
    return timed
        .with(
            Arrays.stream(allocation).map(it -> it.way.choice()).toList(),
            IntStream.range(0, shop.size)
                .mapToObj(op -> allocation[times.sequences.leadOf(op)].team.resources())
                .toList())
        .withChangeovers(changeovers);
  }
}
