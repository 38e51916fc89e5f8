package org.shopwright.engine.internal.units;

import java.util.List;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;

/** Adds up what a timetable costs. */
record UnitCosts(UnitTimetable times) {
  long makespan() {
    long latest = 0;
    for (int op : times.shop.lasts) {
      latest = Math.max(latest, times.end[op] + times.shop.waitAfter[op]);
    }
    return latest;
  }

  double value(Goal goal) {
    double sum = goal == Goal.MAKESPAN ? makespan() : 0;
    for (int i = 0; goal == Goal.CHANGEOVERS && i < times.shop.size; i++) {
      sum += times.changeover[i];
    }
    for (int op : times.shop.lasts) {
      sum += times.shop.jobCost(goal, op, times.end[op]);
    }
    return sum;
  }

  long missed() {
    long sum = 0;
    for (int op : times.shop.bound) {
      sum = Cost.add(sum, times.miss[op]);
    }
    return sum;
  }

  /** Freezes the current state. One in which some work never ends counts as missing all pins. */
  UnitSolution solution() {
    List<Goal> goals = times.shop.problem.goals();
    long[] costs = new long[1 + goals.size()];
    costs[0] = makespan() > Problem.MAX_TIME ? Cost.MOST : missed();
    for (int rank = 0; rank < goals.size(); rank++) {
      costs[1 + rank] = (long) value(goals.get(rank));
    }
    return new UnitSolution(
        times.shop, times.sequences.order.clone(), times.sequences.allocation.clone(), costs);
  }
}
