package org.shopwright.engine.internal.tied;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Goal;

/**
 * The ranked goals as one cost, in units of time. The first goal that can still gain counts in
 * full. Those before it weigh so much that they stay as they are, and those behind it break ties.
 */
final class TiedAim {
  private static final double KEPT = 1e4;
  private static final double TIE = 1e-3;

  /** A job's end against the makespan, where that leads. */
  private static final double PACKED = 0.01;

  /** Whether the makespan is the goal that counts in full. */
  final boolean shortens;

  /** What a move changes the cost by: more for a sum over the jobs, and the more rigid they are. */
  final double unit;

  final double perMakespan;
  private final TiedShop shop;
  private final double perMiss;
  private final double perTardiness;
  private final double perLateJob;
  private final double perEnd;

  /** Aims at what a solution with these costs lacks to its bounds. */
  TiedAim(TiedShop shop, long[] costs, Map<Goal, Long> bounds) {
    this.shop = shop;
    List<Goal> goals = shop.problem.goals();
    int leading = costs[0] > 0 ? -1 : 0;
    while (leading >= 0
        && leading < goals.size() - 1
        && costs[1 + leading] <= bounds.getOrDefault(goals.get(leading), 0L)) {
      leading++;
    }
    Map<Goal, Double> weights = new EnumMap<>(Goal.class);
    for (int rank = 0; rank < goals.size(); rank++) {
      weights.put(goals.get(rank), rank < leading ? KEPT : rank == leading ? 1 : TIE);
    }
    shortens = leading >= 0 && goals.get(leading) == Goal.MAKESPAN;
    unit = (shortens ? 1 : 3) * shop.meanDuration / (1 + 3 * play(shop));
    perMiss = leading < 0 ? 1 : KEPT * KEPT;
    perMakespan = weights.get(Goal.MAKESPAN);
    perTardiness =
        weights.get(Goal.TARDINESS) / Math.max(1, Arrays.stream(shop.weight).average().orElse(1));
    perLateJob =
        weights.getOrDefault(Goal.LATE_JOBS, 0.0) * shop.meanDuration * shop.size / shop.jobs;
    // Of two places that cost the same, the one that delays less leaves more room for other jobs.
    perEnd = weights.getOrDefault(Goal.FLOW_TIME, shortens ? PACKED : TIE);
  }

  /** Returns how freely steps can move in their jobs: 0 without waiting, 1 by a step's length. */
  private static double play(TiedShop shop) {
    return IntStream.range(0, shop.size)
        .filter(op -> op < shop.lastOf(shop.jobOf[op]))
        .mapToDouble(op -> Math.min(1, (shop.greatest[op] - shop.least[op]) / shop.meanDuration))
        .average()
        .orElse(1);
  }

  /** Returns what a job costs, apart from the makespan. */
  double costOf(int job, TiedPlan plan) {
    long end = plan.jobEnd(job);
    long late = end - shop.due[job];
    return perEnd * end
        + perMiss * shop.missedBy(job, plan.start, end)
        + (late > 0 ? perLateJob + perTardiness * late * shop.weight[job] : 0);
  }
}
