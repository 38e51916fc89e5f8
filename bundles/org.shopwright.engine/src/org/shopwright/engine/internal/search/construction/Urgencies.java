package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.search.construction.PricedRule.Setting;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.MachineGroups;

/**
 * How urgent each operation is under a priced rule, after Morton and Pentico's bottleneck dynamics:
 * the logarithm of its job's weight over the price of the work that is left, less its slack and its
 * planned start.
 */
final class Urgencies {
  /** A good schedule changes over before about one step in three, which adds to a group's load. */
  private static final double CHANGEOVER_SHARE = 0.3;

  /** Far below the urgency of any job with a due date, yet exact enough to rank the others. */
  private static final double NO_HURRY = -1e6;

  /** A mean step's working time. */
  final double meanStep;

  /** What each unit of time that a group's machine loses counts against an urgency. */
  final double[] lostTimeWeight;

  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final MachineGroups groups;

  /** Each group's work for each hour that its machines have, as a share of the highest. */
  private final double[] load;

  private final double[] plan;
  private final double[] logWeight;
  private final double[] logWork;
  private final double[] price;
  private final double[] withoutSlack;
  private final double[] slackEnd;
  private double perSlack;

  Urgencies(
      CompiledProblem shop, HeadsAndTails headsAndTails, MachineGroups groups, double[] plan) {
    this.plan = plan;
    this.shop = shop;
    this.headsAndTails = headsAndTails;
    this.groups = groups;
    meanStep = Math.max(1, Arrays.stream(headsAndTails.work).average().orElse(1));
    load = loads();
    logWeight = logWeights();
    logWork = Arrays.stream(headsAndTails.work).mapToDouble(work -> log(work + 1.0)).toArray();
    price = new double[load.length];
    lostTimeWeight = new double[load.length];
    withoutSlack = new double[shop.size];
    slackEnd = new double[shop.size];
  }

  /** A group is as loaded as its machines are on average, by all the groups that they are in. */
  private double[] loads() {
    double[] onMachine = new double[shop.machineCount];
    for (int op = 0; op < shop.size; op++) {
      int[] machines = groups.machines[groups.ofOperation[op]];
      double hours = 0;
      for (int machine : machines) {
        hours += shop.calendars[machine].workingShare();
      }
      for (int machine : machines) {
        double changeover = CHANGEOVER_SHARE * shop.changeovers[machine].shortest();
        onMachine[machine] += (headsAndTails.work[op] + changeover + 1) / hours;
      }
    }
    double highest = Arrays.stream(onMachine).max().orElse(1);
    return Arrays.stream(groups.machines)
        .mapToDouble(set -> Arrays.stream(set).mapToDouble(m -> onMachine[m]).sum() / set.length)
        .map(mean -> mean / highest)
        .toArray();
  }

  /** A job is as weighty as the heaviest that waits for it. */
  private double[] logWeights() {
    long[] weights = new long[shop.none + 1];
    int[] order = shop.routes.anyOrder();
    for (int place = shop.size - 1; place >= 0; place--) {
      int op = order[place];
      boolean dated = shop.due[op] != CompiledProblem.NO_DUE;
      weights[op] = dated ? shop.weight[op] : weights[shop.routes.next[op]];
      for (int follower : shop.routes.awaiting[op]) {
        weights[op] = Math.max(weights[op], weights[follower]);
      }
    }
    return Arrays.stream(weights).mapToDouble(weight -> log(Math.max(1, weight))).toArray();
  }

  void follow(PricedRule rule) {
    for (int group = 0; group < load.length; group++) {
      double scarcity = StrictMath.pow(load[group], rule.get(Setting.PRICE_POWER));
      price[group] = rule.priceFactor(group) * scarcity / groups.machines[group].length;
      double loss = StrictMath.pow(load[group], rule.get(Setting.LOST_TIME_POWER));
      lostTimeWeight[group] = rule.lostTimeFactor(group) * loss / meanStep;
    }
    perSlack = 1 / (meanStep * StrictMath.exp(rule.get(Setting.LOOKAHEAD)));
    double shortFirst = rule.get(Setting.SHORT_FIRST);
    double leadFactor = rule.get(Setting.LEAD_FACTOR);
    double perPlan = StrictMath.exp(rule.get(Setting.PLAN)) / meanStep;
    double left = 0;
    for (int op = shop.size - 1; op >= 0; op--) {
      long work = headsAndTails.work[op];
      long tail = headsAndTails.tail[op];
      left = shop.routes.next[op] == shop.none ? Double.MIN_NORMAL : left;
      left += price[groups.ofOperation[op]] * (work + 1);
      if (HeadsAndTails.isDeadline(headsAndTails.dueEnd[op])) {
        withoutSlack[op] =
            logWeight[op] - log(left) - shortFirst * logWork[op] - perPlan * plan[op];
        slackEnd[op] = headsAndTails.dueEnd[op] + tail - leadFactor * (tail + work);
      } else {
        withoutSlack[op] = NO_HURRY + tail / meanStep;
      }
    }
  }

  double of(int op, long now) {
    double slack = slackEnd[op] - now;
    return withoutSlack[op] - (slack + Math.abs(slack)) * 0.5 * perSlack;
  }

  /**
   * A logarithm within 0.01, read from the number's own exponent. {@code Math.log} may differ
   * between processors, and {@code StrictMath.log} takes as long as the dispatch itself.
   */
  private static double log(double value) {
    int exponent = Math.getExponent(value);
    double fraction = Math.scalb(value, -exponent) - 1;
    return 0.6931 * (exponent + fraction + 0.3466 * fraction * (1 - fraction));
  }
}
