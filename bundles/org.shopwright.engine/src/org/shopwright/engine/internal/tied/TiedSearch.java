package org.shopwright.engine.internal.tied;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Improves the schedule of a shop whose steps are tied by greatest lags. */
public final class TiedSearch {
  private static final int FIXED_LANES = 2;
  private static final int ROUNDS = 100;

  /** The first and the last temperature, in {@link TiedAim#unit}s. */
  private static final double HOT = 2.5;

  private static final double COLD = 0.8;

  /**
   * Times the steps and the jobs, this is the work in which a lane recovers from that heat. With
   * less, the lanes stay cooler, and keep going on from the best solution of all.
   */
  private static final double AMPLE_WORK = 30_000;

  private final TiedShop shop;

  private TiedSearch(TiedShop shop) {
    this.shop = shop;
  }

  /** Prepares for a problem without errors, if it is of this kind. */
  public static Optional<TiedSearch> of(Problem problem) {
    return TiedScope.covers(problem)
        ? Optional.of(new TiedSearch(new TiedShop(problem)))
        : Optional.empty();
  }

  /** Returns a schedule's sequences at their earliest times, if those miss nothing. */
  public Optional<RankedSolution> leftShifted(Schedule schedule) {
    return RuinAndRecreate.timed(shop, schedule)
        .filter(RankedSolution::isFeasible)
        .map(RankedSolution.class::cast);
  }

  /**
   * Searches from a known schedule, which may miss pins, lags and deadlines.
   *
   * @param bounds the search ends when no goal is above its value here
   * @param listener told each better solution that misses nothing, on the calling thread
   * @return whether it has such a solution
   */
  public boolean improve(
      Schedule known,
      Map<Goal, Long> bounds,
      Budget budget,
      long seed,
      BooleanSupplier cancelled,
      Consumer<RankedSolution> listener) {
    BooleanSupplier mustStop = () -> budget.isPastDeadline() || cancelled.getAsBoolean();
    TiedSolution start =
        RuinAndRecreate.timed(shop, known)
            .or(() -> RuinAndRecreate.built(shop, known, new WorkCounter(mustStop)))
            .orElse(null);
    if (start == null) {
      return false;
    }
    int count = budget.isTimed() ? budget.threads() : FIXED_LANES;
    SplitMix64 random = new SplitMix64(seed);
    List<RuinAndRecreate> lanes =
        Stream.generate(() -> new RuinAndRecreate(shop, start, bounds, random.nextLong()))
            .limit(count)
            .toList();
    long work = Math.min(WorkCounter.PER_SECOND / 20, budget.work() / count / ROUNDS + 1);
    TiedSolution best = start;
    tell(best, listener);
    double leisure = Math.min(1, budget.work() / (AMPLE_WORK * count * shop.size * shop.jobs));
    try (Threads threads = new Threads(budget.threads())) {
      while (!meets(best, bounds) && budget.progress() < 1 && !mustStop.getAsBoolean()) {
        double temperature = leisure * HOT * StrictMath.pow(COLD / HOT, budget.progress());
        budget.plan(count * work);
        for (RuinAndRecreate lane :
            threads.map(
                lanes, it -> it.run(temperature, leisure, new WorkCounter(mustStop), work))) {
          if (lane.best().beats(best)) {
            best = lane.best();
            tell(best, listener);
          }
        }
        for (int lane = 0; leisure < 1 && lane < count; lane++) {
          lanes.get(lane).adopt(best);
        }
      }
    }
    return best.isFeasible();
  }

  /**
   * Returns the shortest makespan of a small no-wait shop, if the budget lasts for a proof.
   *
   * @param known a valid schedule
   * @param listener told a schedule that is shorter than the known one
   */
  public OptionalLong prove(
      Schedule known, Budget budget, BooleanSupplier cancelled, Consumer<RankedSolution> listener) {
    if (!NoWaitProof.suits(shop)) {
      return OptionalLong.empty();
    }
    NoWaitProof proof = new NoWaitProof(shop);
    WorkCounter counter =
        new WorkCounter(() -> budget.isPastDeadline() || cancelled.getAsBoolean());
    boolean complete = proof.run(known.makespan(), counter, budget.work());
    proof.schedule().flatMap(it -> RuinAndRecreate.timed(shop, it)).ifPresent(listener);
    return complete ? OptionalLong.of(proof.shortest()) : OptionalLong.empty();
  }

  private static void tell(TiedSolution solution, Consumer<RankedSolution> listener) {
    if (solution.isFeasible()) {
      listener.accept(solution);
    }
  }

  private boolean meets(TiedSolution solution, Map<Goal, Long> bounds) {
    List<Goal> goals = shop.problem.goals();
    long[] costs = solution.costs();
    return solution.isFeasible()
        && IntStream.range(0, goals.size())
            .allMatch(rank -> costs[1 + rank] <= bounds.getOrDefault(goals.get(rank), 0L));
  }
}
