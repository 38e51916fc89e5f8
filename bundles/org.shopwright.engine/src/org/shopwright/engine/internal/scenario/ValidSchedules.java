package org.shopwright.engine.internal.scenario;

import java.util.Optional;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Lets only those schedules pass that the checker approves. */
public final class ValidSchedules {
  private ValidSchedules() {}

  /** Tells whether a schedule breaks no rule. */
  public static boolean isValid(Schedule schedule) {
    return schedule.makespan() <= Problem.MAX_TIME && Checker.approves(schedule);
  }

  static Optional<Schedule> of(RankedSolution solution) {
    return solution.isFeasible()
        ? Optional.of(solution.schedule()).filter(ValidSchedules::isValid)
        : Optional.empty();
  }

  /** Returns the better of two, and the first on a tie. */
  public static Optional<Schedule> better(Optional<Schedule> onTie, Optional<Schedule> other) {
    return onTie.isEmpty() || other.filter(it -> it.beats(onTie.get())).isPresent() ? other : onTie;
  }
}
