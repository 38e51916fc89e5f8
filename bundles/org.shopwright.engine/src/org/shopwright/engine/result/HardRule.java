package org.shopwright.engine.result;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Problem;

/**
 * A rule that a schedule may be unable to keep, as part of a {@link RulesConflict}.
 *
 * @param kind what it asks
 * @param index the operation, job or machine that has it; see {@link RuleKind}
 * @param earliest when the pinned step starts, or the job with the deadline ends, at best while the
 *     conflict's other rules hold; empty if that is not known, or if no later time helps
 */
public record HardRule(RuleKind kind, int index, OptionalLong earliest) {
  /** What a rule asks. Later releases may add kinds. */
  public enum RuleKind {
    /** An operation's pin. */
    PIN,
    /** A job's deadline. */
    DEADLINE,
    /** The greatest lags from an operation's end. */
    GREATEST_LAG,
    /** The greatest lag from a job's last finished step. */
    RESUMPTION,
    /** The changeovers that a machine forbids. */
    FORBIDDEN_CHANGEOVERS
  }

  /** Returns a rule without a time. */
  public static HardRule of(RuleKind kind, int index) {
    return new HardRule(kind, index, OptionalLong.empty());
  }

  /** Returns the operation that this rule limits, unless it is a machine's. */
  public OptionalInt operation(Problem problem) {
    return switch (kind) {
      case PIN, GREATEST_LAG -> OptionalInt.of(index);
      case DEADLINE -> OptionalInt.of(problem.jobs().get(index).last().index());
      case RESUMPTION -> OptionalInt.of(problem.jobs().get(index).first().index());
      case FORBIDDEN_CHANGEOVERS -> OptionalInt.empty();
    };
  }
}
