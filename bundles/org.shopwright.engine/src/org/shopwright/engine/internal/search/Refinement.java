package org.shopwright.engine.internal.search;

import java.util.Arrays;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Objective;

/** The search of a large shop: the best of many dispatch rules, then one solution in rounds. */
final class Refinement {
  private static final double DISPATCH_SHARE = 0.1;
  private static final long LONGEST_ROUND = Effort.PER_SECOND / 2;
  private static final int FEWEST_ROUNDS = 12;

  /** About how often a window passes over each operation. */
  private static final int VISITS = 100;

  private final Shop shop;
  private final Cost bound;
  private final Crew crew;
  private final Objective objective;
  private final int lanes;
  private final long round;
  private final Timetable merged;
  private Solution current;

  Refinement(Shop shop, Cost bound, Crew crew) {
    this.shop = shop;
    this.bound = bound;
    this.crew = crew;
    objective = shop.problem.objective();
    lanes = crew.budget.lanes();
    round = Math.min(LONGEST_ROUND, crew.budget.work() / lanes / FEWEST_ROUNDS) + 1;
    merged = new Timetable(shop);
    current = crew.best();
  }

  void run() {
    while (crew.hasWork() && crew.budget.progress() < DISPATCH_SHARE) {
      runEverywhere(
          Dispatch.work(shop),
          (worker, dice, effort) -> {
            worker.dispatch(dice, effort);
            return worker.timetable.solution();
          });
    }
    for (int number = 1; crew.hasWork(); number++) {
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

  private void anneal(Objective part) {
    Solution from = current;
    runEverywhere(round, (worker, dice, effort) -> worker.anneal(from, part, dice, effort, round));
  }

  private void runEverywhere(long work, Crew.Task task) {
    for (int lane = 0; lane < lanes; lane++) {
      crew.give(work, task);
    }
    for (int lane = 0; lane < lanes; lane++) {
      adopt(crew.take());
    }
  }

  /** Gives each lane its own region of the order. Gains that lie far apart mostly add up. */
  private void sweepRegions() {
    Solution from = centred(current);
    int[] cuts = new int[lanes + 1];
    Arrays.setAll(cuts, i -> (int) ((i + 0.6 * (crew.dice.fraction() - 0.5)) * shop.size / lanes));
    cuts[0] = 0;
    cuts[lanes] = shop.size;
    // Early gains come easily, so windows get more work as the budget is used.
    double depth = 0.2 + 1.6 * crew.budget.progress();
    long perPlace = (long) (depth * crew.budget.work() / shop.size / VISITS);
    for (int lane = 0; lane < lanes; lane++) {
      int first = cuts[lane];
      int limit = cuts[lane + 1];
      crew.give(
          round,
          (worker, dice, effort) ->
              worker.sweep(from, first, limit, perPlace, dice, effort, round));
    }
    int[] order = from.order.clone();
    int[] machines = from.machine.clone();
    for (int lane = 0; lane < lanes; lane++) {
      Solution part = crew.take();
      adopt(part);
      for (int place = cuts[lane]; part != crew.skipped() && place < cuts[lane + 1]; place++) {
        order[place] = part.order[place];
        machines[order[place]] = part.machine[order[place]];
      }
    }
    merged.load(order, machines);
    adopt(merged.solution());
    crew.offer(current);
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
