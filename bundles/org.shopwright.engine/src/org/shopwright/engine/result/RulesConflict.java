package org.shopwright.engine.result;

import java.util.List;

/**
 * Proved impossible: no schedule keeps all of these rules, whatever becomes of the shop's other
 * pins, deadlines, greatest lags and forbidden changeovers.
 *
 * @param rules as few as could be shown to conflict; none if a proof does not tell which do
 * @param operations those that the rules limit
 */
public record RulesConflict(List<HardRule> rules, List<Integer> operations) implements Violation {
  /** Keeps its own copies of the lists. */
  public RulesConflict {
    rules = List.copyOf(rules);
    operations = List.copyOf(operations);
  }
}
