package org.shopwright.engine.result;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Goal;

/** The scheduler's answer. It is immutable; only the engine implements it. */
public interface Result {
  /** Returns how good the schedule is known to be. */
  Status status();

  /**
   * Returns the schedule. An invalid result has one only where the plan is at fault or no way was
   * found: it then shows the pins where they were put, so that they can be drawn.
   */
  Optional<Schedule> schedule();

  /** Returns a makespan that no schedule can beat; 0 in an invalid result. */
  long lowerBound();

  /** Returns a value of a goal that no schedule can beat; 0 in an invalid result. */
  long lowerBound(Goal goal);

  /**
   * Returns a value of a goal that no schedule can beat if it is among the best in the goals that
   * rank higher. It is never below {@link #lowerBound(Goal)}.
   */
  long lowerBoundInRank(Goal goal);

  /** Returns a weighted tardiness that no schedule can beat; 0 in an invalid result. */
  long tardinessLowerBound();

  /** Returns what is wrong or doubtful, including all that a diagnosis finds. */
  List<Violation> violations();

  /** Returns the reasons behind a valid schedule, worked out on first use. */
  Optional<Explanation> explanation();
}
