package org.shopwright.engine.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;

/** The rules of a problem that can conflict, and the part of the shop that some of them concern. */
final class RuleIndex {
  private final Problem problem;

  RuleIndex(Problem problem) {
    this.problem = problem;
  }

  List<HardRule> of(Job job) {
    List<HardRule> rules = new ArrayList<>();
    if (job.resumption().latest().isPresent()) {
      rules.add(HardRule.of(RuleKind.RESUMPTION, job.index()));
    }
    for (Operation step : job.operations()) {
      if (problem.isPinned(step.index())) {
        rules.add(HardRule.of(RuleKind.PIN, step.index()));
      }
      if (step.lags().stream().anyMatch(lag -> lag.greatest().isPresent())) {
        rules.add(HardRule.of(RuleKind.GREATEST_LAG, step.index()));
      }
    }
    if (job.deadline().isPresent()) {
      rules.add(HardRule.of(RuleKind.DEADLINE, job.index()));
    }
    return rules;
  }

  List<HardRule> ofMachines() {
    return problem.machines().stream()
        .filter(it -> !it.changeovers().forbidden().isEmpty())
        .map(it -> HardRule.of(RuleKind.FORBIDDEN_CHANGEOVERS, it.index()))
        .toList();
  }

  List<HardRule> all() {
    return Stream.concat(
            problem.jobs().stream().flatMap(job -> of(job).stream()), ofMachines().stream())
        .toList();
  }

  /**
   * Returns the steps up to those that some rules limit, with the jobs that they come after and the
   * running steps in their way. Any other step could be put off until these are done.
   */
  BitSet stepsFor(Collection<HardRule> rules) {
    BitSet steps = new BitSet();
    for (HardRule rule : rules) {
      rule.operation(problem)
          .ifPresent(
              op -> {
                List<Lag> lags = problem.operations().get(op).lags();
                boolean tied = rule.kind() == RuleKind.GREATEST_LAG;
                addUpTo(tied ? op + lags.get(lags.size() - 1).ahead() : op, steps);
              });
    }
    BitSet needed = new BitSet();
    steps.stream().forEach(op -> needed.or(needs(problem.operations().get(op))));
    for (Operation running : problem.running()) {
      if (needs(running).intersects(needed)) {
        addUpTo(running.index(), steps);
      }
    }
    return steps;
  }

  private void addUpTo(int operation, BitSet steps) {
    Deque<Integer> todo = new ArrayDeque<>(List.of(operation));
    while (!todo.isEmpty()) {
      int last = todo.pop();
      Job job = problem.jobs().get(problem.operations().get(last).job());
      if (!steps.get(job.first().index())) {
        job.after().forEach(other -> todo.push(problem.jobs().get(other).last().index()));
      }
      steps.set(job.first().index(), last + 1);
    }
  }

  /** Returns the machines that a step may need, and after them the people and tools. */
  BitSet needs(Operation step) {
    BitSet needs = new BitSet();
    for (Choice choice : step.choices()) {
      needs.set(choice.machine());
      for (Demand demand : choice.demands()) {
        demand.candidates().forEach(it -> needs.set(problem.machines().size() + it));
      }
    }
    return needs;
  }
}
