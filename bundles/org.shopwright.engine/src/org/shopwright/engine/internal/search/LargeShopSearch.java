package org.shopwright.engine.internal.search;

import java.util.Arrays;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.search.neighbourhood.Tails;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Objective;

/**
 * Meets the pins and shortens the makespan of a large shop, by improving one solution in rounds.
 */
final class LargeShopSearch {
  /** The budget's share for dispatch rules, which gain little on the makespan. */
  private static final double DISPATCH_SHARE = 0.04;

  /** They are the better way to a schedule that keeps all pins. */
  private static final double PIN_DISPATCH_SHARE = 0.4;

  /** By then a fresh schedule must have overtaken the best one, or it is dropped. */
  private static final double TRIAL_END = 0.25;

  /** The lanes compare their results at least this often. */
  private static final long LONGEST_ROUND = WorkCounter.PER_SECOND / 2;

  private static final int FEWEST_ROUNDS = 12;

  /** Where the makespan leads, one round in this many goes to the tardiness. */
  private static final int ROUNDS_PER_TARDINESS = 8;

  /** About how often a window passes over each operation. */
  private static final int VISITS = 80;

  private final CompiledProblem shop;
  private final WorkerPool pool;
  private final Objective objective;
  private final int lanes;
  private final long round;
  private final Timetable merged;
  private Solution current;

  LargeShopSearch(WorkerPool pool) {
    this.pool = pool;
    shop = pool.shop;
    objective = shop.problem.objective();
    lanes = pool.budget.lanes();
    double left = Math.max(0, 1 - pool.budget.progress()) * pool.budget.work();
    round = Math.min(LONGEST_ROUND, (long) left / lanes / FEWEST_ROUNDS) + 1;
    merged = new Timetable(shop);
    current = pool.best();
  }

  /** Searches until no pin is missed. */
  void meetPins() {
    while (pool.hasWork() && current.cost.pinDelay() > 0) {
      if (pool.budget.progress() < PIN_DISPATCH_SHARE) {
        tryDispatchRules();
      } else {
        anneal(objective);
      }
    }
  }

  /**
   * Searches to the end of the budget.
   *
   * @param afresh whether to give the best of many dispatch rules its chance against a schedule
   *     that is better only because it has been searched
   */
  void run(boolean afresh) {
    meetPins();
    if (afresh && shop.pinnedOperations.length == 0 && pool.hasWork()) {
      current = Dispatch.standard(shop, pool.headsAndTails);
    }
    while (pool.hasWork() && pool.budget.progress() < DISPATCH_SHARE) {
      tryDispatchRules();
    }
    for (int number = 1; pool.hasWork(); number++) {
      if (pool.budget.progress() > TRIAL_END && pool.best().cost.beats(current.cost, objective)) {
        current = pool.best();
      }
      boolean tardinessToGain = current.cost.tardiness() > pool.bound().tardiness();
      boolean makespanToGain = current.cost.makespan() > pool.bound().makespan();
      boolean turnOfTardiness = !shop.tardinessLeads && number % ROUNDS_PER_TARDINESS == 0;
      if (!makespanToGain || tardinessToGain && turnOfTardiness) {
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
    runEverywhere(
        Dispatch.work(shop),
        (worker, random, counter) -> worker.dispatch(fallback, random, counter));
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

  /** Shares regions of the order out among the lanes. */
  private void sweepRegions() {
    Solution from = centred(current);
    int regions = Math.max(1, Math.min(lanes, shop.size / Worker.WINDOW));
    Regions cuts = new Regions(regions, shop.size, shop.size, place -> place, pool.random);
    // Early gains come easily, so windows get more work as the budget is used.
    double depth = 0.6 + 0.8 * pool.budget.progress();
    long perPlace = (long) (depth * pool.budget.work() / shop.size / VISITS);
    for (int lane = 0; lane < lanes; lane++) {
      int first = cuts.from(lane % regions);
      int limit = cuts.to(lane % regions);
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
      cuts.merge(parts, merged);
      adopt(merged.solution());
      pool.offer(current);
    }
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
