package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.baseline.GoalScale;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.search.Regions;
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

  /** From this many operations on, each thread takes a stretch of time. */
  private static final int LARGE = 600;

  /** Without a time limit there are this many lanes, so that the real threads change nothing. */
  private static final int FIXED_LANES = 2;

  private static final long ROUND_PER_OPERATION = 6000;
  private static final int FEWEST_ROUNDS = 25;

  /** On each side of a cut, about this many steps of each machine stay as they are. */
  private static final double MARGIN = 1.5;

  /** Temperatures, in the goal's units. The first grows with the budget, up to this. */
  private static final double HOTTEST = 2;

  private static final double COLDEST = 0.04;

  /** The makespan sums over few jobs, so it gets this share of those temperatures. */
  private static final double MAKESPAN_WARMTH = 0.15;

  /** Its target lies this share of a mean step before the best makespan. */
  private static final double TARGET_LEAD = 0.2;

  /** With a baseline, heat would scatter changes; these are in units of the price of one. */
  private static final double HOTTEST_HELD = 1;

  private static final double COLDEST_HELD = 0.3;

  private final UnitShop shop;
  private final @Nullable Holding holding;
  private final Budget budget;
  private final BooleanSupplier cancelled;
  private final Consumer<UnitSolution> listener;
  private final SplitMix64 random;
  private final UnitTimetable merged;
  private final Blame blame;
  private final @Nullable ChangeCounter changes;
  private final int lanes;
  private UnitSolution best;
  private double bestCharge;
  private int bestChanges;

  UnitStages(UnitShop shop, @Nullable Holding holding, UnitSolution start, UnitRun run) {
    this.shop = shop;
    this.holding = holding;
    budget = run.budget();
    cancelled = run.cancelled();
    listener = run.listener();
    random = new SplitMix64(run.seed());
    merged = new UnitTimetable(shop);
    blame = new Blame(merged);
    changes = holding == null ? null : new ChangeCounter(merged, holding);
    lanes = budget.isTimed() ? budget.threads() : FIXED_LANES;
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
    boolean leads = true;
    try (Threads threads = new Threads(budget.threads())) {
      for (Goal goal : goals) {
        Holding held = holding;
        ChangePrice price =
            held == null || firmness == 0
                ? ChangePrice.FREE
                : ChangePrice.of(held.match, goal, firmness, best.value(goal), leads);
        long least = enough.getOrDefault(goal, Long.MAX_VALUE);
        boolean hasNewWork = held != null && held.newJobs.length > 0;
        least = leads || hasNewWork ? least : Math.max(least, (long) price.accepted());
        double begin = Math.min(1, budget.progress());
        double end = goal == goals.get(goals.size() - 1) ? 1 : begin + LEADING_SHARE * (1 - begin);
        anneal(
            new Aim(
                goal,
                new EnumMap<>(limits),
                least,
                0,
                price,
                GoalScale.unit(shop.problem, goal),
                true),
            end,
            threads);
        limits.put(goal, best.value(goal));
        leads &= best.value(goal) == 0;
        if (!best.isFeasible()) {
          limits.clear();
        }
      }
    }
    return best;
  }

  private void anneal(Aim aim, double end, Threads threads) {
    bestCharge = charge(best, aim);
    bestChanges = changeCount();
    if (best.isFeasible() && best.value(aim.goal()) <= aim.enough()) {
      return;
    }
    double begin = budget.progress();
    double millisPerOperation = (end - begin) * budget.work() / shop.size / 1e6;
    double warmth = aim.unit() * (aim.goal() == Goal.MAKESPAN ? MAKESPAN_WARMTH : 1);
    double hottest =
        warmth * Math.max(COLDEST, Math.min(HOTTEST, StrictMath.cbrt(millisPerOperation)));
    double coldest = warmth * COLDEST;
    ChangePrice price = aim.price();
    double dearest = Math.max(price.perChange(), (best.value(aim.goal()) - price.accepted()) / 100);
    ThreadLocal<UnitAnnealing> workers =
        ThreadLocal.withInitial(() -> new UnitAnnealing(shop, holding, aim));
    long perRound =
        Math.max(
            ROUND_PER_OPERATION * shop.size,
            shop.size < LARGE ? budget.work() / (8 * FEWEST_ROUNDS) : 0);
    long work =
        Math.min((long) ((end - begin) * budget.work()) / FEWEST_ROUNDS, perRound) / lanes + 1;
    UnitSolution[] current = new UnitSolution[lanes];
    Arrays.fill(current, best);
    while (budget.progress() < end && !mustStop() && !isDone(aim)) {
      double gone = (budget.progress() - begin) / (end - begin);
      ChangePrice asked =
          price.perChange() == 0
              ? price
              : price.asking(
                  dearest * StrictMath.pow(price.perChange() / dearest, Math.min(1, gone / 0.95)));
      double temperature =
          price.perChange() == 0
              ? hottest * StrictMath.pow(coldest / hottest, gone)
              : asked.perChange()
                  * HOTTEST_HELD
                  * StrictMath.pow(COLDEST_HELD / HOTTEST_HELD, gone);
      long lead = Math.max(1, (long) (TARGET_LEAD * aim.unit()));
      Aim now = aim.aimingAt(best.value(Goal.MAKESPAN) - lead, asked, gone > 0.5);
      List<Interval> regions = regions(current, now);
      List<CompletableFuture<UnitAnnealing.AnnealedRound>> tasks = new ArrayList<>();
      for (int lane = 0; lane < regions.size(); lane++) {
        UnitSolution from = current[lane];
        Interval places = regions.get(lane);
        SplitMix64 own = new SplitMix64(random.nextLong());
        budget.plan(Math.max(work, 8L * shop.size * shop.workPerOperation()));
        tasks.add(
            threads.start(
                () ->
                    workers
                        .get()
                        .run(
                            from,
                            now,
                            places,
                            temperature,
                            own,
                            new WorkCounter(this::mustStop),
                            work)));
      }
      for (int lane = 0; lane < tasks.size(); lane++) {
        UnitAnnealing.AnnealedRound round = Threads.await(tasks.get(lane));
        current[lane] = round.last();
        offer(round.best(), aim);
      }
      if (!regions.get(0).equals(regions.get(regions.size() - 1))) {
        merge(current, regions, aim);
      } else if (shop.size >= LARGE) {
        current[0] =
            Collections.min(
                List.of(current).subList(0, regions.size()),
                Comparator.<UnitSolution>comparingLong(it -> it.costs[0])
                    .thenComparingDouble(it -> charge(it, now)));
      }
      listener.accept(best);
    }
  }

  private boolean mustStop() {
    return budget.isPastDeadline() || cancelled.getAsBoolean();
  }

  private boolean isDone(Aim aim) {
    return best.isFeasible()
        && best.value(aim.goal()) <= aim.enough()
        && (aim.price().perChange() == 0 || bestChanges == 0 || aim.enough() == Long.MAX_VALUE);
  }

  /** Returns the places that each lane may change. For a large shop, all lanes get one start. */
  private List<Interval> regions(UnitSolution[] current, Aim aim) {
    Interval whole = new Interval(shop.leading.length, shop.size);
    if (shop.size < LARGE) {
      return Collections.nCopies(lanes, whole);
    }
    merged.load(current[0].order, current[0].allocation);
    merged.sortByStart(shop.leading.length, shop.size);
    Arrays.fill(current, merged.solution());
    blame.refresh(aim, shop.leading.length, shop.size, false, random);
    // A job that is new, or leads to a missed pin, may have to move across any cut.
    Holding held = holding;
    boolean uncut = !best.isFeasible() || held != null && random.percent(50);
    if (uncut) {
      return Collections.nCopies(lanes, whole);
    }
    int count = Math.min(lanes, 2 * shop.size / LARGE);
    int marks = blame.criticalCount();
    Regions cuts =
        marks == 0
            ? new Regions(count, shop.size, shop.size, place -> place, random)
            : new Regions(count, shop.size, marks, blame::placeOfCritical, random);
    int widestMargin = Math.min((int) (MARGIN * shop.changeovers.length), marks / 10);
    List<Interval> regions = new ArrayList<>();
    for (int region = 0; region < count; region++) {
      int margin = Math.min((cuts.to(region) - cuts.from(region)) / 4, widestMargin);
      int first = Math.max(shop.leading.length, cuts.from(region) + (region > 0 ? margin : 0));
      regions.add(
          new Interval(
              first, Math.max(first, cuts.to(region) - (region < count - 1 ? margin : 0))));
    }
    return regions;
  }

  private void merge(UnitSolution[] parts, List<Interval> regions, Aim aim) {
    int[] order = parts[0].order.clone();
    Allocation[] allocation = parts[0].allocation.clone();
    for (int region = 1; region < regions.size(); region++) {
      for (int place = (int) regions.get(region).start();
          place < regions.get(region).end();
          place++) {
        order[place] = parts[region].order[place];
        allocation[order[place]] = parts[region].allocation[order[place]];
      }
    }
    merged.load(order, allocation);
    UnitSolution whole = merged.solution();
    // Delays that each region could afford alone may together miss a pin, or pass a limit.
    boolean holds =
        whole.costs[0] <= parts[0].costs[0]
            && aim.limits().entrySet().stream()
                .allMatch(it -> whole.value(it.getKey()) <= it.getValue());
    parts[0] = holds ? whole : parts[random.below(regions.size())];
    offer(parts[0], aim);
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
      bestChanges = changeCount();
    }
  }

  private double charge(UnitSolution solution, Aim aim) {
    ChangeCounter counted = changes;
    if (counted != null) {
      merged.load(solution.order, solution.allocation);
      counted.recountAll();
    }
    return aim.price().charged(solution.value(aim.goal()), changeCount());
  }

  private int changeCount() {
    ChangeCounter counted = changes;
    return counted == null ? 0 : counted.count();
  }
}
