package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.baseline.GoalScale;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;

/**
 * Spends a budget on the goals in order of rank. A small shop is annealed several times side by
 * side; a large one in stretches of time that are merged after each round.
 */
final class UnitStages {
  /** The share of what is left of the budget that a goal gets, if others are still to follow. */
  private static final double LEADING_SHARE = 0.94;

  /** Without a time limit there are this many lanes, so that the real threads change nothing. */
  private static final int FIXED_LANES = 2;

  /** Regions are merged after about ten moves an operation, before they drift apart. */
  private static final long ROUND_PER_OPERATION = 6000;

  /** Cooling needs at least this many temperatures, and gains nothing from more than that many. */
  private static final int FEWEST_ROUNDS = 25;

  private static final int AMPLE_ROUNDS = 200;

  /** With a baseline, so many rounds in a hundred have no cut, as a job may have to go far. */
  private static final int UNCUT_PERCENT = 50;

  private final UnitShop shop;
  private final @Nullable Holding holding;
  private final UnitRun run;
  private final Budget budget;
  private final SplitMix64 random;
  private final UnitTimetable counted;
  private final UnitRegions regions;
  private final boolean large;

  /** Where each lane has come to. */
  private final UnitSolution[] current;

  private UnitSolution best;
  private double bestCharge;

  UnitStages(UnitShop shop, @Nullable Holding holding, UnitSolution start, UnitRun run) {
    this.shop = shop;
    this.holding = holding;
    this.run = run;
    budget = run.budget();
    random = new SplitMix64(run.seed());
    counted = new UnitTimetable(shop);
    regions = new UnitRegions(shop);
    large = shop.size >= 2 * UnitRegions.SMALLEST;
    current = new UnitSolution[budget.isTimed() ? budget.threads() : FIXED_LANES];
    best = start;
  }

  /**
   * Returns the best solution found.
   *
   * @param enough for each goal a value at which to stop; a goal without one is left as it is
   * @param firmness what changes to the baseline cost; 0 for nothing
   */
  UnitSolution run(Map<Goal, Long> enough, double firmness) {
    Map<Goal, Long> limits = new EnumMap<>(Goal.class);
    List<Goal> goals = shop.problem.goals();
    Holding held = holding;
    boolean hasNewWork = held != null && held.newJobs.length > 0;
    boolean leads = true;
    try (Threads threads = new Threads(budget.threads())) {
      for (Goal goal : goals) {
        ChangePrice price =
            held == null || firmness == 0
                ? ChangePrice.FREE
                : ChangePrice.of(held.match, goal, firmness, best.value(goal), leads);
        long least = enough.getOrDefault(goal, Long.MAX_VALUE);
        least = leads || hasNewWork ? least : Math.max(least, (long) price.accepted());
        double begin = Math.min(1, budget.progress());
        double end = goal == goals.get(goals.size() - 1) ? 1 : begin + LEADING_SHARE * (1 - begin);
        if (!best.isFeasible() || best.value(goal) > least) {
          Drift drift =
              held != null && firmness > 0 && goal == Goal.TARDINESS
                  ? Drift.of(shop, held.match)
                  : Drift.NONE;
          anneal(
              new Aim(
                  goal,
                  new EnumMap<>(limits),
                  least,
                  0,
                  price,
                  GoalScale.unit(shop.problem, goal),
                  true,
                  drift),
              end,
              threads);
        }
        if (best.isFeasible()) {
          limits.put(goal, best.value(goal));
        }
        leads &= best.value(goal) == 0;
      }
    }
    return best;
  }

  private void anneal(Aim aim, double end, Threads threads) {
    bestCharge = charge(best, aim);
    double begin = budget.progress();
    double total = (end - begin) * budget.work();
    Cooling cooling = new Cooling(aim, best.value(aim.goal()), total / shop.size);
    ThreadLocal<UnitAnnealing> workers =
        ThreadLocal.withInitial(() -> new UnitAnnealing(shop, holding, aim));
    double longest =
        Math.max(
            ROUND_PER_OPERATION * shop.size,
            large ? 0 : Math.min(total / AMPLE_ROUNDS, WorkCounter.PER_SECOND / 2.0));
    long work = (long) (Math.min(total / FEWEST_ROUNDS, longest) / current.length) + 1;
    Arrays.fill(current, best);
    while (budget.progress() < end && !mustStop() && !isDone(aim)) {
      double gone = (budget.progress() - begin) / (end - begin);
      Aim now = cooling.aim(gone, best.value(Goal.MAKESPAN));
      double temperature = cooling.temperature(gone);
      boolean cuts =
          large && best.isFeasible() && (holding == null || !random.percent(UNCUT_PERCENT));
      if (large) {
        Arrays.fill(current, regions.sorted(current[0]));
      }
      List<Interval> places =
          cuts
              ? regions.cut(current.length, now, random)
              : Collections.nCopies(current.length, new Interval(shop.leading.length, shop.size));
      List<CompletableFuture<UnitAnnealing.AnnealedRound>> tasks = new ArrayList<>();
      for (Interval own : places) {
        UnitSolution from = current[tasks.size()];
        SplitMix64 numbers = new SplitMix64(random.nextLong());
        budget.plan(Math.max(work, 8L * shop.size * shop.workPerOperation));
        tasks.add(
            threads.start(
                () ->
                    workers
                        .get()
                        .run(
                            from,
                            now,
                            own,
                            temperature,
                            numbers,
                            new WorkCounter(this::mustStop),
                            work)));
      }
      for (int lane = 0; lane < tasks.size(); lane++) {
        UnitAnnealing.AnnealedRound round = Threads.await(tasks.get(lane));
        current[lane] = round.last();
        offer(round.best(), aim);
      }
      if (large) {
        current[0] =
            cuts
                ? regions.merge(current, places, aim, random)
                : Collections.min(List.of(current), cheapest(now));
        offer(current[0], aim);
      }
      run.listener().accept(best);
    }
  }

  private boolean mustStop() {
    return budget.isPastDeadline() || run.cancelled().getAsBoolean();
  }

  /** At its bound, a goal can still be had for fewer changes. */
  private boolean isDone(Aim aim) {
    long value = best.value(aim.goal());
    return best.isFeasible()
        && value <= aim.enough()
        && (aim.enough() == Long.MAX_VALUE || bestCharge <= aim.price().charged(value, 0));
  }

  private Comparator<UnitSolution> cheapest(Aim aim) {
    return Comparator.<UnitSolution>comparingLong(it -> it.costs[0])
        .thenComparingDouble(it -> charge(it, aim));
  }

  private void offer(UnitSolution solution, Aim aim) {
    double charge = charge(solution, aim);
    boolean better =
        aim.price().perChange() == 0
            ? solution.beats(best)
            : solution.costs[0] < best.costs[0]
                || solution.costs[0] == best.costs[0] && charge < bestCharge;
    if (better) {
      best = solution;
      bestCharge = charge;
    }
  }

  private double charge(UnitSolution solution, Aim aim) {
    Holding held = holding;
    int changes = 0;
    if (held != null && aim.price().perChange() > 0) {
      counted.load(solution.order, solution.allocation);
      changes = new ChangeCounter(counted, held).recountAll();
    }
    return aim.price().charged(solution.value(aim.goal()), changes);
  }
}
