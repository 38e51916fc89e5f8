package org.shopwright.engine.internal.units;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** The way into the search on unit sequences, for a shop without a baseline. */
public final class UnitSearch {
  /** The lanes compare their dispatch rules this often. */
  private static final int TUNING_ROUNDS = 5;

  private static final int TUNING_LANES = 2;

  private record TunedRule(double[] rule, Optional<UnitSolution> solution) {}

  private final UnitShop shop;
  private final UnitLoader loader;

  private UnitSearch(Problem problem) {
    shop = new UnitShop(problem);
    loader = new UnitLoader(shop);
  }

  /** Prepares for a problem without errors, if unit sequences can express it. */
  public static Optional<UnitSearch> of(Problem problem) {
    return UnitShop.suits(problem) ? Optional.of(new UnitSearch(problem)) : Optional.empty();
  }

  /**
   * Takes over a solution; one of another form may get worse, as people are held through pauses.
   */
  public Optional<UnitSolution> like(RankedSolution solution) {
    return solution instanceof UnitSolution own
        ? Optional.of(own)
        : loader.like(solution.schedule());
  }

  /** Takes over a valid schedule, in the same way. */
  public Optional<UnitSolution> like(Schedule schedule) {
    return loader.like(schedule);
  }

  /** Takes over the order and the machines of a schedule of the relaxed problem. */
  public Optional<UnitSolution> inOrderOf(Schedule relaxed) {
    int machines = shop.problem.machines().size();
    return loader.load(
        UnitLoader.keysOf(relaxed),
        relaxed,
        (op, place) ->
            relaxed.machine(op) < machines
                ? loader.allocator.best(op, place, relaxed.machine(op))
                : null);
  }

  /** Tunes a dispatch rule to the shop by hill climbing, and returns its schedule. */
  public Optional<UnitSolution> dispatch(UnitSolution known, UnitRun run) {
    ThreadLocal<UnitDispatch> dispatches = ThreadLocal.withInitial(() -> new UnitDispatch(shop));
    SplitMix64 random = new SplitMix64(run.seed());
    Budget budget = run.budget();
    BooleanSupplier mustStop = () -> budget.isPastDeadline() || run.cancelled().getAsBoolean();
    WorkCounter first = new WorkCounter(mustStop);
    TunedRule best =
        new TunedRule(
            UnitUrgencies.firstRule(shop),
            dispatches.get().run(UnitUrgencies.firstRule(shop), known, first, 4 * budget.work()));
    budget.plan(first.spent());
    long work = Math.max(first.spent(), budget.work() / TUNING_ROUNDS / TUNING_LANES);
    try (Threads threads = new Threads(budget.threads())) {
      while (best.solution.isPresent() && budget.progress() < 1 && !mustStop.getAsBoolean()) {
        run.listener().accept(best.solution.get());
        TunedRule from = best;
        List<Long> seeds = Stream.generate(random::nextLong).limit(TUNING_LANES).toList();
        budget.plan(TUNING_LANES * work);
        for (TunedRule tuned :
            threads.map(
                seeds,
                seed ->
                    tune(
                        dispatches.get(),
                        from,
                        new SplitMix64(seed),
                        new WorkCounter(mustStop),
                        work))) {
          best = better(best, tuned);
        }
      }
    }
    return best.solution;
  }

  /** Returns the best solution found, which is never worse than the start. */
  public UnitSolution improve(UnitSolution start, Map<Goal, Long> enough, UnitRun run) {
    return new UnitStages(shop, null, start, run).run(enough, 0);
  }

  private static TunedRule tune(
      UnitDispatch dispatch, TunedRule from, SplitMix64 random, WorkCounter counter, long work) {
    TunedRule best = from;
    while (counter.isBelow(work)) {
      double[] rule = best.rule.clone();
      for (int changes = random.halving(); changes > 0; changes--) {
        int setting = random.below(rule.length);
        rule[setting] += UnitUrgencies.STRIDES[setting] * random.bell();
      }
      best =
          better(
              best,
              new TunedRule(
                  rule, dispatch.run(rule, best.solution.orElseThrow(), counter, 3 * work)));
    }
    return best;
  }

  private static TunedRule better(TunedRule known, TunedRule other) {
    return other.solution.filter(it -> it.beats(known.solution.orElseThrow())).isPresent()
        ? other
        : known;
  }
}
