package org.shopwright.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/**
 * A solver from outside the engine, which improves or proves the search's result. Give it to {@link
 * Settings#withOptimizer}.
 *
 * <p>The checker judges every schedule that it reports. If it throws, reports an invalid schedule,
 * or claims a bound that a known schedule beats, the search's result stands, with a {@link
 * Violation.OptimizerFailed} warning. Other bounds and proofs are taken on trust.
 *
 * <p>A valid plan that pins every step is compared with the schedules that the shop could have
 * without it. Bounds and proofs must then hold without the pins.
 */
@FunctionalInterface
public interface Optimizer {
  /**
   * Works until it is done or told to stop, on a thread of its own. It is not called if the
   * search's result is optimal, or the problem proved impossible.
   *
   * @param problem the shop
   * @param searched the search's result, which is invalid where no way was found
   * @param reporter takes what it finds
   */
  void optimize(Problem problem, Result searched, Reporter reporter);

  /** An optimizer's line to the engine, from any thread. Only the engine implements it. */
  interface Reporter {
    /**
     * Takes a schedule. Its steps may start later than they need to; the engine moves them up.
     *
     * @param schedule a schedule of the problem
     * @param optimal whether it is proved that none is better by the ranked goals
     */
    void schedule(Schedule schedule, boolean optimal);

    /** Takes a value of a goal that no schedule can beat, whatever its other goals come to. */
    void bound(Goal goal, long value);

    /** Takes a value of a goal that no schedule can beat if it is best in the goals before it. */
    void boundInRank(Goal goal, long value);

    /**
     * Takes a proof that the problem has no schedule. A later one replaces it.
     *
     * @param conflict rules that cannot all hold; none if the proof does not tell which
     */
    void impossible(List<HardRule> conflict);

    /**
     * Takes why it cannot run, or cannot go on. What it has reported stands.
     *
     * @param reason words for the user, such as "the shop is too large for it"
     */
    void unable(String reason);

    /** Returns the most threads to use. */
    int threads();

    /** Returns the seed for any random numbers. */
    long seed();

    /** Returns what is left of the time limit, if there is one. */
    Optional<Duration> timeLeft();

    /** Tells whether to return now. Reports are still taken for a second after that. */
    boolean shouldStop();
  }
}
