package org.shopwright.engine;

import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/** The solvers for one problem, in one representation of a solution. */
interface SolverPath {
  /** Returns a first solution quickly, even if the plan is broken. */
  Incumbent first();

  /** Returns the solution of the paper's algorithm. */
  Incumbent sequenceList();

  /** Searches, from a valid schedule if one is given, and offers each best to the publisher. */
  Incumbent search(Optional<Schedule> start, ProgressPublisher publisher);

  /** Returns a schedule whose only fault is needless idle time, without that. */
  Schedule leftShifted(Schedule schedule);

  /** Returns the lower bounds of the same shop without its plan. */
  Map<Goal, Long> boundsWithoutPins();
}
