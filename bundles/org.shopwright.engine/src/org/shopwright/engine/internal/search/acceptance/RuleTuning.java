package org.shopwright.engine.internal.search.acceptance;

import org.shopwright.engine.internal.search.construction.PricedDispatch;
import org.shopwright.engine.internal.search.construction.PricedRule;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * Tunes a priced rule to one shop by hill climbing: a variation is kept if it dispatches better.
 */
public final class RuleTuning {
  /**
   * A rule with what it gives.
   *
   * @param rule the rule
   * @param tardiness its weighted tardiness, or {@link Cost#MOST} if it is untried
   * @param solution its schedule, or any other if it is untried
   */
  public record TriedRule(PricedRule rule, long tardiness, Solution solution) {}

  private final PricedDispatch dispatch;
  private final Timetable timetable;

  /** Makes a tuning for one thread. */
  public RuleTuning(PricedDispatch dispatch, Timetable timetable) {
    this.dispatch = dispatch;
    this.timetable = timetable;
  }

  /**
   * Returns the best of a rule and its variations. It ends the run in which the work runs out.
   *
   * @param wholeShop the share of the variations that change a setting of the whole shop
   */
  public TriedRule improve(
      TriedRule from, double wholeShop, SplitMix64 random, WorkCounter counter, long work) {
    TriedRule best = from;
    while (counter.isBelow(work)) {
      PricedRule rule = best.rule().varied(random.fraction() < wholeShop, random);
      long tardiness = dispatch.run(rule, counter);
      if (tardiness < best.tardiness()) {
        dispatch.loadInto(timetable);
        best = new TriedRule(rule, tardiness, timetable.solution());
      }
    }
    return best;
  }
}
