package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.problem.Goal;

/** Ranks list solutions by how well they hold to a baseline, as well as by their goals. */
final class ListHolding {
  private final SerialShop shop;
  private final BaselineMatch match;
  private final List<ChangePrice> prices = new ArrayList<>();
  private final int[] byPlannedTime;

  /** Changes cost nothing if the firmness is 0, and only the freeze holds. */
  ListHolding(SerialShop shop, BaselineMatch match, double firmness, ListSolution fitted) {
    this.shop = shop;
    this.match = match;
    byPlannedTime = match.byPlannedTime();
    boolean leads = true;
    for (Goal goal : shop.problem.goals()) {
      long value = fitted.costs[1 + prices.size()];
      prices.add(
          firmness == 0 ? ChangePrice.FREE : ChangePrice.of(match, goal, firmness, value, leads));
      leads &= value == 0;
    }
  }

  /**
   * Returns what is missed, then the frozen steps that have moved, then each goal with its price.
   */
  double[] costs(ListSolution solution) {
    double[] costs = new double[1 + solution.costs.length];
    costs[0] = solution.costs[0];
    costs[1] = thawed(solution);
    int changes = changes(solution);
    for (int rank = 0; rank < prices.size(); rank++) {
      costs[2 + rank] = prices.get(rank).charged(solution.costs[1 + rank], changes);
    }
    return costs;
  }

  private int thawed(ListSolution solution) {
    long[] lastStart = new long[shop.calendars.length];
    long[] lastEnd = new long[lastStart.length];
    int count = 0;
    for (int op : byPlannedTime) {
      if (match.frozen[op]) {
        int machine = match.machine[op];
        count +=
            solution.modes[op].machine != machine
                    || solution.starts[op] < lastStart[machine]
                    || solution.ends[op] < lastEnd[machine]
                ? 1
                : 0;
        lastStart[machine] = solution.starts[op];
        lastEnd[machine] = solution.ends[op];
      }
    }
    for (int op = 0; op < shop.size; op++) {
      boolean intrudes =
          solution.starts[op] < Math.min(match.frozenUntil, lastStart[solution.modes[op].machine]);
      count +=
          intrudes && !match.frozen[op] && !shop.operations[op].isRunning() && shop.pin(op) == null
              ? 1
              : 0;
    }
    return count;
  }

  private int changes(ListSolution solution) {
    int[] last = new int[shop.calendars.length];
    Arrays.fill(last, BaselineMatch.NONE);
    int count = 0;
    for (int op :
        Arrays.stream(byPlannedTime)
            .boxed()
            .sorted(Comparator.comparingLong(it -> solution.starts[it]))
            .toList()) {
      int machine = solution.modes[op].machine;
      count += machine != match.machine[op] || last[machine] != match.previous[op] ? 1 : 0;
      last[machine] = op;
    }
    return count;
  }
}
