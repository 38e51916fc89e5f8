package org.shopwright.engine.internal.tied;

import static org.shopwright.engine.internal.tied.TiedPlan.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** A copy of a plan that has all jobs at their earliest times. Nobody changes it. */
final class TiedSolution implements RankedSolution {
  final TiedPlan plan;
  private final TiedShop shop;
  private final long[] costs;

  TiedSolution(TiedShop shop, TiedPlan timed) {
    this.shop = shop;
    plan = new TiedPlan(shop);
    plan.copyFrom(timed);
    costs = costsOf(shop, plan);
  }

  static long[] costsOf(TiedShop shop, TiedPlan plan) {
    List<Goal> goals = shop.problem.goals();
    long[] costs = new long[1 + goals.size()];
    for (int job = 0; job < shop.jobs; job++) {
      long end = plan.jobEnd(job);
      long late = Math.min(2 * Problem.MAX_TIME, Math.max(0, end - shop.due[job]));
      costs[0] = Cost.add(costs[0], shop.missedBy(job, plan.start, end));
      for (int rank = 1; rank < costs.length; rank++) {
        long term =
            switch (goals.get(rank - 1)) {
              case TARDINESS -> late * shop.weight[job];
              case MAKESPAN -> Math.max(0, end - costs[rank]);
              case LATE_JOBS -> Long.signum(late);
              case FLOW_TIME -> end - shop.problem.jobs().get(job).release();
              case CHANGEOVERS -> throw new IllegalStateException("Changeovers are not counted");
            };
        costs[rank] = Cost.add(costs[rank], term);
      }
    }
    return costs;
  }

  @Override
  public long[] costs() {
    return costs.clone();
  }

  @Override
  public Schedule schedule() {
    IntStream listed =
        IntStream.range(shop.size, plan.next.length)
            .flatMap(
                head -> IntStream.iterate(plan.next[head], op -> op != NONE, op -> plan.next[op]));
    return shop.scheduleOf(
        listed, op -> plan.track[op], plan.start, Arrays.copyOf(plan.end, shop.size));
  }
}
