package org.shopwright.engine;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** The solvers for one problem, in one representation of a solution. */
interface SolverPath {
  /** Returns the quickest path that can express a problem. */
  static SolverPath of(Problem problem, RunLimits limits) {
    boolean fitsSequences =
        Relaxation.dropsNothing(problem)
            && Set.of(Goal.TARDINESS, Goal.MAKESPAN).containsAll(problem.goals());
    return fitsSequences
        ? new MachineSequencePath(problem, limits)
        : new ActivityListPath(problem, limits);
  }

  /** Returns a first solution quickly, even if the plan is broken. */
  Incumbent first();

  /** Returns the solution of the paper's algorithm. */
  Incumbent sequenceList();

  /** Searches, from a valid schedule if one is given, and offers each best to the publisher. */
  Incumbent search(Optional<Schedule> start, ProgressPublisher publisher);

  /** Returns a schedule whose only fault is needless idle time, without that. */
  Schedule leftShifted(Schedule schedule);

  /** Returns the lower bounds that take no search. */
  Map<Goal, Long> bounds();

  /** Returns the lower bounds that a budget finds without a search for schedules. */
  Map<Goal, Long> bounds(Budget budget);

  /** Returns the lower bounds of the same shop without its plan. */
  Map<Goal, Long> boundsWithoutPins();
}
