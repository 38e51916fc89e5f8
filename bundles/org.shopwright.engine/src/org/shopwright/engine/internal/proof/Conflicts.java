package org.shopwright.engine.internal.proof;

import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.RulesConflict;

/** Gives a conflict the same form, whichever solver has found it. */
public final class Conflicts {
  private Conflicts() {}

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
