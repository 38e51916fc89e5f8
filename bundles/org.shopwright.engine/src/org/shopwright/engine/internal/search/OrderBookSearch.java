package org.shopwright.engine.internal.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.bounds.LagrangianRelaxation;
import org.shopwright.engine.internal.search.acceptance.RuleTuning;
import org.shopwright.engine.internal.search.acceptance.RuleTuning.TriedRule;
import org.shopwright.engine.internal.search.construction.PricedDispatch;
import org.shopwright.engine.internal.search.construction.PricedRule;
import org.shopwright.engine.internal.search.neighbourhood.DelayCosts;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.MachineGroups;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * Lowers the weighted tardiness of a shop with many orders, from coarse to fine. Prices on machine
 * time settle which orders go early and which late, a tuned dispatch turns that plan into a
 * schedule, and annealing improves the schedule in several stretches of time at once.
 */
final class OrderBookSearch {
  /** The share of the budget for prices grows with the shop, within these limits. */
  private static final double LEAST_PRICING = 0.15;

  private static final double MOST_PRICING = 0.45;

  /** A few hundred dispatches find nearly all that tuning can. */
  private static final double TUNING_SHARE = 0.08;

  /** The lanes compare their rules this often. */
  private static final int TUNING_ROUNDS = 10;

  /** Here a new schedule is compared with a better one from before, and the loser is dropped. */
  private static final double TRIAL_END = 0.6;

  /** The budget's last part goes to the makespan. */
  private static final double ANNEALING_END = 0.98;

  /**
   * Beyond the first two, a region holds this many operations, or too few whole jobs could move.
   */
  private static final int REGION = 600;

  /** The regions are merged after about three moves an operation, before they drift apart. */
  private static final long ROUND_PER_OPERATION = 2500;

  /**
   * On each side of a cut, about this many steps of each machine stay as they are. Without them,
   * two regions spend the same slack, and merging loses more than they gained.
   */
  private static final double MARGIN = 1.5;

  /** Cooling needs at least this many temperatures. */
  private static final int FEWEST_ROUNDS = 25;

  /** The work of handing one operation to a region and back. */
  private static final long MERGING_WORK = 40;

  /**
   * Temperatures are in units of a mean job being late by a mean step. The first is half the cube
   * root of the budget's milliseconds for each operation, since heat takes time to pay, up to this.
   */
  private static final double HOTTEST = 2;

  private static final double COLDEST = 0.025;

  private final CompiledProblem shop;
  private final WorkerPool pool;
  private final Budget budget;
  private final Timetable merged;
  private final DelayCosts costs;

  OrderBookSearch(WorkerPool pool) {
    this.pool = pool;
    shop = pool.shop;
    budget = pool.budget;
    merged = new Timetable(shop);
    costs = new DelayCosts(merged);
  }

  /** Makes a schedule of its own, and goes on with the best one if that does not catch up. */
  void planAndImprove() {
    double ample = (double) LagrangianRelaxation.ampleWork(shop) / budget.work();
    double share = Math.max(LEAST_PRICING, Math.min(MOST_PRICING, ample));
    Solution dispatched = tunedDispatch(MachinePricing.plan(pool, share));
    if (dispatched != pool.best() && dispatched.cost.pinDelay() == 0) {
      anneal(dispatched, TRIAL_END);
    }
    improve();
  }

  /** Goes on with the best schedule. */
  void improve() {
    anneal(pool.best(), ANNEALING_END);
  }

  private boolean goesOn(double end) {
    return pool.seeksLessTardiness() && budget.progress() < end;
  }

  private Solution tunedDispatch(double[] plan) {
    Solution known = pool.best();
    MachineGroups groups = new MachineGroups(shop);
    ThreadLocal<RuleTuning> tunings =
        ThreadLocal.withInitial(
            () ->
                new RuleTuning(
                    new PricedDispatch(shop, pool.headsAndTails, groups, plan, known),
                    new Timetable(shop)));
    // Most of the difference between seeds came from tuning, so every seed tunes alike.
    SplitMix64 variations = new SplitMix64(0);
    double begin = budget.progress();
    double end = begin + TUNING_SHARE;
    long work = (long) (TUNING_SHARE * budget.work() / budget.lanes() / TUNING_ROUNDS) + 1;
    TriedRule best = new TriedRule(PricedRule.first(groups.machines.length), Cost.MOST, known);
    while (goesOn(end)) {
      TriedRule from = best;
      // The settings of the whole shop matter most, so they come first.
      double wholeShop = (end - budget.progress()) / TUNING_SHARE;
      List<TriedRule> tried =
          pool.onEveryLane(
              variations,
              (random, counter) -> tunings.get().improve(from, wholeShop, random, counter, work));
      best = Collections.min(tried, Comparator.comparingLong(TriedRule::tardiness));
      pool.offer(best.solution());
    }
    return best.solution();
  }

  private void anneal(Solution from, double end) {
    double begin = budget.progress();
    double millisPerOperation = (end - begin) * budget.work() / shop.size / 1e6;
    double hottest = Math.max(COLDEST, Math.min(HOTTEST, StrictMath.cbrt(millisPerOperation) / 2));
    double unit = meanWeight() * meanStep(from);
    int regions = Integer.highestOneBit(Math.min(budget.lanes(), Math.max(2, shop.size / REGION)));
    long work = Math.min(budget.work() / FEWEST_ROUNDS, ROUND_PER_OPERATION * shop.size) / regions;
    merged.load(from);
    while (goesOn(end)) {
      double cooled = (budget.progress() - begin) / (end - begin);
      round(regions, unit * hottest * StrictMath.pow(COLDEST / hottest, cooled), work + 1);
    }
  }

  private double meanWeight() {
    return Arrays.stream(shop.dueOperations).mapToLong(op -> shop.weight[op]).average().orElse(1);
  }

  /** Returns a mean step's time by the wall clock, in which lateness is counted. */
  private double meanStep(Solution solution) {
    double sum = 0;
    for (int op = 0; op < shop.size; op++) {
      int machine = solution.machine[op];
      sum += shop.duration(op, machine) / shop.calendars[machine].workingShare();
    }
    return sum / shop.size;
  }

  private void round(int count, double temperature, long work) {
    merged.sequences.sortBy(merged.end, 0, shop.size);
    Solution from = merged.solution();
    costs.refresh(0, shop.size, pool.random);
    Regions regions =
        new Regions(count, shop.size, costs.criticalCount(), costs::placeOfCritical, pool.random);
    // Where few jobs are late, a wide margin would cover all their critical operations for good.
    int widestMargin = Math.min((int) (MARGIN * shop.machineCount), costs.criticalCount() / 10);
    for (int region = 0; region < count; region++) {
      int width = regions.to(region) - regions.from(region);
      int margin = Math.min(width / 4, widestMargin);
      int first = regions.from(region) + (region > 0 ? margin : 0);
      int limit = regions.to(region) - (region < count - 1 ? margin : 0);
      pool.give(
          work,
          (worker, random, counter) ->
              worker.annealRegion(from, first, limit, temperature, random, counter, work));
    }
    budget.plan(MERGING_WORK * shop.size * count);
    Solution[] parts = new Solution[count];
    Arrays.setAll(parts, any -> pool.take());
    if (!pool.mustStop()) {
      regions.merge(parts, merged);
      pool.offer(merged.solution());
      // Delays that each region could afford alone may together miss a pin.
      if (merged.cost().pinDelay() > from.cost.pinDelay()) {
        merged.load(parts[pool.random.below(count)]);
      }
    }
  }
}
