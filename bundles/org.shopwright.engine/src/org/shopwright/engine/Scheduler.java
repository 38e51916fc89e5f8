package org.shopwright.engine;

import java.util.List;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/** The engine's entry point. Its methods may run on several threads at once. */
public final class Scheduler {
  private Scheduler() {}

  /** Returns what can be said without solving: circles, impossible steps, faults of the plan. */
  public static List<Violation> diagnose(Problem problem) {
    return Diagnosis.of(problem);
  }

  /** Solves with the default settings. */
  public static Result solve(Problem problem) {
    return solve(problem, Settings.DEFAULT, Progress.NONE);
  }

  /**
   * Solves. The independent checker has approved every schedule of a valid result.
   *
   * @throws IllegalArgumentException if the settings start from a schedule of another shop
   */
  public static Result solve(Problem problem, Settings settings, Progress progress) {
    return settings.solver() == Solver.EXACT
        ? new ExactRun(problem, settings, progress).solve()
        : SchedulerRun.solve(problem, settings, progress);
  }

  /** Returns every constraint that a schedule breaks. */
  public static List<Violation> check(Schedule schedule) {
    return Checker.check(schedule);
  }
}
