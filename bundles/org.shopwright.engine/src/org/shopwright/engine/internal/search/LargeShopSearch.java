package org.shopwright.engine.internal.search;

import java.util.Arrays;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.search.neighbourhood.Tails;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Objective;

/** The search of a large shop: the best of many dispatch rules, then one solution in rounds. */
final class LargeShopSearch {
  /** The budget's share for dispatch rules, which gain far more on tardiness than on makespan. */
  private static final double DISPATCH_SHARE = 0.04;

  private static final double LATE_DISPATCH_SHARE = 0.4;
  private static final int RUNS_PER_RULE = 48;
  private static final long LONGEST_ROUND = WorkCounter.PER_SECOND / 2;
  private static final int FEWEST_ROUNDS = 12;

  /** About how often a window passes over each operation. */
  private static final int VISITS = 80;

  private final CompiledProblem shop;
  private final Cost bound;
  private final WorkerPool pool;
  private final Objective objective;
  private final int lanes;
  private final long round;
  private final Timetable merged;
  private Solution current;

  LargeShopSearch(CompiledProblem shop, Cost bound, WorkerPool pool) {
    this.shop = shop;
    this.bound = bound;
    this.pool = pool;
    objective = shop.problem.objective();
    lanes = pool.budget.lanes();
    round = Math.min(LONGEST_ROUND, pool.budget.work() / lanes / FEWEST_ROUNDS) + 1;
    merged = new Timetable(shop);
    current = pool.best();
  }

  void run() {
    tryDispatchRules();
    for (int number = 1; pool.hasWork(); number++) {
      boolean tardinessToGain = current.cost.tardiness() > bound.tardiness();
      boolean makespanToGain = current.cost.makespan() > bound.makespan();
      boolean secondPartsTurn = number % 8 == 0;
      if (current.cost.pinDelay() > 0) {
        anneal(objective);
      } else if (!makespanToGain
          || tardinessToGain && secondPartsTurn != (objective == Objective.TARDINESS)) {
        anneal(Objective.TARDINESS);
      } else if (Worker.needsExactMoves(shop) && number % 2 != 0) {
        anneal(Objective.MAKESPAN);
      } else {
        sweepRegions();
      }
    }
  }

  private void tryDispatchRules() {
    Solution fallback = current;
    int runs =
        shop.tardinessLeads ? (int) Math.min(RUNS_PER_RULE, round / Dispatch.work(shop) + 1) : 1;
    while (pool.hasWork() && pool.budget.progress() < dispatchShare()) {
      runEverywhere(
          runs * Dispatch.work(shop),
          (worker, random, counter) -> worker.dispatch(fallback, runs, random, counter));
    }
  }

  private double dispatchShare() {
    boolean late = shop.tardinessLeads && current.cost.tardiness() > bound.tardiness();
    return late || current.cost.pinDelay() > 0 ? LATE_DISPATCH_SHARE : DISPATCH_SHARE;
  }

  private void anneal(Objective part) {
    Solution from = current;
    runEverywhere(
        round, (worker, random, counter) -> worker.anneal(from, part, random, counter, round));
  }

  private void runEverywhere(long work, WorkerPool.Task task) {
    for (int lane = 0; lane < lanes; lane++) {
      pool.give(work, task);
    }
    for (int lane = 0; lane < lanes; lane++) {
      adopt(pool.take());
    }
  }

  /** Shares regions of the order out among the lanes. Gains that lie far apart mostly add up. */
  private void sweepRegions() {
    Solution from = centred(current);
    int regions = Math.max(1, Math.min(lanes, shop.size / Worker.WINDOW));
    int[] cuts = new int[regions + 1];
    Arrays.setAll(
        cuts, i -> (int) ((i + 0.6 * (pool.random.fraction() - 0.5)) * shop.size / regions));
    cuts[0] = 0;
    cuts[regions] = shop.size;
    // Early gains come easily, so windows get more work as the budget is used.
    double depth = 0.6 + 0.8 * pool.budget.progress();
    long perPlace = (long) (depth * pool.budget.work() / shop.size / VISITS);
    for (int lane = 0; lane < lanes; lane++) {
      int first = cuts[lane % regions];
      int limit = cuts[lane % regions + 1];
      pool.give(
          round,
          (worker, random, counter) ->
              worker.sweep(from, first, limit, perPlace, random, counter, round));
    }
    Solution[] parts = new Solution[regions];
    Arrays.fill(parts, from);
    for (int lane = 0; lane < lanes; lane++) {
      Solution part = pool.take();
      adopt(part);
      if (part != pool.skipped() && !parts[lane % regions].cost.beats(part.cost, objective)) {
        parts[lane % regions] = part;
      }
    }
    if (regions > 1 && !pool.mustStop()) {
      merge(parts, cuts);
    }
  }

  private void merge(Solution[] parts, int[] cuts) {
    int[] order = new int[shop.size];
    int[] machines = new int[shop.size];
    for (int region = 0; region < parts.length; region++) {
      for (int place = cuts[region]; place < cuts[region + 1]; place++) {
        order[place] = parts[region].order[place];
        machines[order[place]] = parts[region].machine[order[place]];
      }
    }
    merged.load(order, machines);
    adopt(merged.solution());
    pool.offer(current);
  }

  /** Returns the solution in an order where each operation stands in the middle of its slack. */
  private Solution centred(Solution solution) {
    merged.load(solution);
    Tails tails = new Tails(merged);
    tails.holdPresentDates();
    tails.aimAt(solution.cost.makespan(), 0);
    long[] keys = new long[shop.size];
    for (int op = 0; op < shop.size; op++) {
      keys[op] = solution.end[op] - tails.tail[op];
    }
    merged.load(merged.sequences.orderBy(keys), solution.machine);
    return merged.solution();
  }

  /** Equal costs are taken too, so that the search drifts across plateaus. */
  private void adopt(Solution solution) {
    if (!current.cost.beats(solution.cost, objective)) {
      current = solution;
    }
  }
}
