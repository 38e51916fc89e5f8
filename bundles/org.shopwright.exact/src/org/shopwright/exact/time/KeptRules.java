package org.shopwright.exact.time;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;

/**
 * Those rules that a schedule may be unable to keep, and that a model is to keep. Leaving some out
 * shows which of them conflict.
 */
public final class KeptRules {
  private final Set<HardRule> rules;

  public KeptRules(Collection<HardRule> rules) {
    this.rules = new LinkedHashSet<>(rules);
  }

  /** Returns all of a shop's. */
  public static KeptRules of(Problem problem) {
    List<HardRule> rules = new ArrayList<>();
    for (Machine machine : problem.machines()) {
      if (!machine.changeovers().forbidden().isEmpty()) {
        rules.add(HardRule.of(RuleKind.FORBIDDEN_CHANGEOVERS, machine.index()));
      }
    }
    for (Operation step : problem.operations()) {
      if (step.lags().stream().anyMatch(it -> it.greatest().isPresent())) {
        rules.add(HardRule.of(RuleKind.GREATEST_LAG, step.index()));
      }
    }
    for (Job job : problem.jobs()) {
      job.resumption()
          .latest()
          .ifPresent(any -> rules.add(HardRule.of(RuleKind.RESUMPTION, job.index())));
      job.deadline().ifPresent(any -> rules.add(HardRule.of(RuleKind.DEADLINE, job.index())));
    }
    problem.pins().forEach(pin -> rules.add(HardRule.of(RuleKind.PIN, pin.operation())));
    return new KeptRules(rules);
  }

  public List<HardRule> all() {
    return List.copyOf(rules);
  }

  public boolean has(RuleKind kind, int index) {
    return rules.contains(HardRule.of(kind, index));
  }

  /** Returns a job's deadline, if it has one that counts. */
  public OptionalLong deadlineOf(Job job) {
    return has(RuleKind.DEADLINE, job.index()) ? job.deadline() : OptionalLong.empty();
  }
}
