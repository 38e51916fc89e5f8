package org.shopwright.engine.result;

import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Problem;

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

  /** Returns the conflict of some of a problem's rules. */
  public static RulesConflict of(Problem problem, List<HardRule> rules) {
    return new RulesConflict(
        rules.stream()
            .sorted(Comparator.comparing(HardRule::kind).thenComparing(HardRule::index))
            .toList(),
        rules.stream()
            .flatMapToInt(rule -> rule.operation(problem).stream())
            .distinct()
            .sorted()
            .boxed()
            .toList());
  }
}
