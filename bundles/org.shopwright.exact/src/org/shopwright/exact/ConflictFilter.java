package org.shopwright.exact;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.exact.model.ShopModel;
import org.shopwright.exact.time.KeptRules;
import org.shopwright.exact.time.ModelTooLarge;

/**
 * Narrows the rules of an impossible shop down to a few that conflict, by leaving out ever smaller
 * parts for as long as the rest stays impossible.
 */
final class ConflictFilter {
  /**
   * A part stays in if leaving it out is not settled within this share of the time that is left.
   */
  private static final int PARTS_OF_TIME = 8;

  private final Problem problem;
  private final Optimizer.Reporter reporter;
  private final long reach;
  private List<HardRule> conflict;

  /** Takes the {@code reach} of the model that proved the shop impossible. */
  ConflictFilter(Problem problem, Optimizer.Reporter reporter, long reach) {
    this.problem = problem;
    this.reporter = reporter;
    this.reach = reach;
    conflict = KeptRules.of(problem).all();
  }

  /** Reports each smaller conflict at once, so that the time may end at any point. */
  void run() {
    reporter.impossible(conflict);
    for (int part = Integer.highestOneBit(conflict.size()); part > 0; part /= 2) {
      int from = 0;
      while (from < conflict.size() && !reporter.shouldStop()) {
        List<HardRule> rest = new ArrayList<>(conflict);
        rest.subList(from, Math.min(rest.size(), from + part)).clear();
        if (isImpossible(rest)) {
          conflict = rest;
          reporter.impossible(conflict);
        } else {
          from += part;
        }
      }
    }
  }

  private boolean isImpossible(List<HardRule> rules) {
    try {
      ShopModel model =
          new ShopModel(problem, new KeptRules(rules), Optional.empty(), Map.of(), reach);
      Optional<Duration> time = reporter.timeLeft().map(it -> it.dividedBy(PARTS_OF_TIME));
      return new CpSatRun(model, problem, reporter).refutes(time);
    } catch (ModelTooLarge withoutThoseDeadlines) {
      return false;
    }
  }
}
