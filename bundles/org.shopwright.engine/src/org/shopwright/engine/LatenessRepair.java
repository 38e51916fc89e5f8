package org.shopwright.engine;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.baseline.GoalScale;
import org.shopwright.engine.internal.reinsertion.ReinsertionSearch;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Schedule;

/**
 * Wins back the lateness that a disturbance has added to a baseline. A fresh schedule is its
 * measure: it works harder while it is far behind that, and says so if it stays there.
 */
final class LatenessRepair {
  /** Up to this share above what the planner had accepted, there is nothing to win back. */
  private static final double HARMLESS = 0.01;

  /** Holding still may cost this share more than a fresh schedule. */
  private static final double TOLERANCE = 0.05;

  /** In a smaller shop, moves of single steps have the time to find as much. */
  private static final int FEWEST_STEPS = 100;

  /** The work of each race, in units of that of a fresh search. */
  private static final double FIRST_RACE = 1.2;

  private static final double SECOND_RACE = 3;
  private static final double THIRD_RACE = 6;

  /** To catch up, a change need gain only this share of its usual price. */
  private static final double CATCHING_UP = 0.3;

  /** A gain beyond the baseline counts so little that jobs are not moved for its sake. */
  private static final double BEYOND = 0.02;

  /** Within a time limit, a fresh search is made only if that is so many times as long. */
  private static final int TIME_FOR_FRESH = 2;

  private final BaselineMatch match;
  private final RunLimits limits;
  private final FreshSchedule fresh;
  private final long work;

  LatenessRepair(BaselineMatch match, RunLimits limits, FreshSchedule fresh) {
    this.match = match;
    this.limits = limits;
    this.fresh = fresh;
    work = limits.work(match.known.length);
  }

  /** Tells whether a weighted tardiness is so far above the baseline's that a race is worth it. */
  boolean suits(long tardiness) {
    return match.known.length >= FEWEST_STEPS
        && isHarm(tardiness)
        && ReinsertionSearch.suits(match.problem);
  }

  /**
   * Returns a valid schedule, mended.
   *
   * @param nanosToSpare what to leave of a time limit
   */
  Schedule mend(
      Schedule start, double firmness, long nanosToSpare, Consumer<Supplier<Schedule>> listener) {
    ReinsertionSearch search =
        new ReinsertionSearch(
            match, start, limits.settings().seed(), limits::isCancelled, listener);
    ChangePrice price =
        ChangePrice.of(match, Goal.TARDINESS, firmness, start.weightedTardiness(), true)
            .countingBeyond(BEYOND);
    Schedule best = search.race(price, limits.budget((long) (FIRST_RACE * work)));
    boolean catchesUp = limits.settings().stability() != Stability.HIGH && lags(best);
    price = catchesUp ? price.asking(CATCHING_UP * price.perChange()) : price;
    if (catchesUp) {
      best = search.race(price, limits.budget((long) (SECOND_RACE * work)));
    }
    if (catchesUp && lags(best)) {
      best = search.race(price, limits.budget((long) (THIRD_RACE * work)));
    }
    return limits.isTimed() ? search.race(price, limits.restOfTime(nanosToSpare)) : best;
  }

  /** Returns what a valid schedule loses against a fresh one, if that is more than it may. */
  Optional<BetterWithoutBaseline> loss(Schedule held) {
    return lags(held)
        ? fresh
            .get()
            .map(
                it ->
                    new BetterWithoutBaseline(
                        Goal.TARDINESS,
                        held.weightedTardiness(),
                        it.weightedTardiness(),
                        match.changesIn(it),
                        false))
        : Optional.empty();
  }

  /** Tells whether a schedule is both later than the baseline and far behind a fresh one. */
  private boolean lags(Schedule held) {
    long tardiness = held.weightedTardiness();
    if (!limits.settings().measuresAgainstFresh() || !isHarm(tardiness) || limits.isCancelled()) {
      return false;
    }
    return (limits.nanosLeft() > TIME_FOR_FRESH * work ? fresh.get() : fresh.ifMade())
        .filter(it -> exceeds(tardiness, it.weightedTardiness(), TOLERANCE))
        .isPresent();
  }

  private boolean isHarm(long tardiness) {
    return match.problem.goals().get(0) == Goal.TARDINESS
        && exceeds(tardiness, match.accepted(Goal.TARDINESS).orElseThrow(), HARMLESS);
  }

  /** Beside next to nothing any lateness is a great share, so it must also be worth a change. */
  private boolean exceeds(long tardiness, double other, double share) {
    return tardiness - other
        > Math.max(share * other, GoalScale.unit(match.problem, Goal.TARDINESS) / 2);
  }
}
