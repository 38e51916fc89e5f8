package org.shopwright.report;

import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Result;

/**
 * What a schedule reaches on one goal.
 *
 * @param lowerBound a value that no schedule can beat, whatever its other goals
 */
public record GoalValue(Goal goal, long value, long lowerBound) {
  /** For a valid result. */
  public static GoalValue of(Result result, Goal goal) {
    return new GoalValue(
        goal, result.schedule().orElseThrow().value(goal), result.lowerBound(goal));
  }

  /** "weighted tardiness 2h instead of 5h". A makespan counts from now. */
  public static String insteadOf(Goal goal, long lower, long higher, long now, TimeFormat shop) {
    GoalValue both = new GoalValue(goal, higher, lower).since(now);
    TimeFormat format = both.format(shop);
    return "%s %s instead of %s"
        .formatted(both.words(), format.duration(both.lowerBound), format.duration(both.value));
  }

  /** The word after {@code minimize}. */
  public String keyword() {
    return switch (goal) {
      case TARDINESS -> "tardiness";
      case MAKESPAN -> "makespan";
      case LATE_JOBS -> "lateJobs";
      case CHANGEOVERS -> "changeovers";
      case FLOW_TIME -> "flowTime";
    };
  }

  /** Its name in a sentence. */
  String words() {
    return switch (goal) {
      case TARDINESS -> "weighted tardiness";
      case LATE_JOBS -> "late jobs";
      case FLOW_TIME -> "flow time";
      default -> keyword();
    };
  }

  /** Whether every summary has this figure anyway. */
  boolean isStandard() {
    return goal == Goal.TARDINESS || goal == Goal.MAKESPAN;
  }

  /** How its values are written: a count is a plain number in any shop. */
  TimeFormat format(TimeFormat shop) {
    return goal == Goal.LATE_JOBS ? TimeFormat.PLAIN : shop.tellingApart(value, lowerBound);
  }

  /** The same with a makespan counted from a moment. */
  GoalValue since(long now) {
    return goal == Goal.MAKESPAN
        ? new GoalValue(goal, Math.max(0, value - now), Math.max(0, lowerBound - now))
        : this;
  }
}
