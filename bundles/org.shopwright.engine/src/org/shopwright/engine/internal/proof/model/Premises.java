package org.shopwright.engine.internal.proof.model;

import java.util.BitSet;
import java.util.function.Predicate;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;

/**
 * What a proof takes for granted. Leaving out steps or rules only adds schedules, so what is
 * impossible under these premises is impossible in the whole problem.
 *
 * @param steps the operations that count; of each job, its first few
 * @param holds tells whether a rule is in force
 * @param movable the operation whose pin allows a later start too, or -1
 * @param onTime the jobs that must meet their due dates
 */
public record Premises(BitSet steps, Predicate<HardRule> holds, int movable, BitSet onTime) {
  /** Returns the problem as it is. */
  public static Premises whole(Problem problem) {
    BitSet steps = new BitSet();
    steps.set(0, problem.operations().size());
    return new Premises(steps, any -> true, -1, new BitSet());
  }

  public Premises on(BitSet operations) {
    return new Premises(operations, holds, movable, onTime);
  }

  public Premises keeping(Predicate<HardRule> rules) {
    return new Premises(steps, rules, movable, onTime);
  }

  public Premises moving(int pinned) {
    return new Premises(steps, holds, pinned, onTime);
  }

  public Premises meetingDueDates(BitSet jobs) {
    return new Premises(steps, holds, movable, jobs);
  }

  boolean holds(RuleKind kind, int index) {
    return holds.test(HardRule.of(kind, index));
  }
}
