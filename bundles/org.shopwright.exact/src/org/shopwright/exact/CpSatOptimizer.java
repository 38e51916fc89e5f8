package org.shopwright.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.exact.time.ModelTooLarge;

/** CP-SAT as the engine's optimizer. {@code Solver.EXACT} finds it as a service. */
public final class CpSatOptimizer implements Optimizer {
  @Override
  public void optimize(Problem problem, Result searched, Reporter reporter) {
    Optional<Schedule> start =
        searched.schedule().filter(any -> searched.status() != Status.INVALID);
    optimize(problem, problem.goals(), start, searched::lowerBound, reporter);
  }

  /**
   * Minimises some goals in order of rank. Without a start and bounds, this is CP-SAT on its own.
   *
   * @param start a valid schedule
   * @param known bounds that are taken on trust
   */
  public static void optimize(
      Problem problem,
      List<Goal> goals,
      Optional<Schedule> start,
      ToLongFunction<Goal> known,
      Reporter reporter) {
    Optional<String> fault = NativeLibrary.fault();
    if (fault.isPresent()) {
      reporter.unable(fault.get());
      return;
    }
    try {
      new RankedSolve(problem, goals, start, known, reporter).run();
    } catch (ModelTooLarge large) {
      reporter.unable("the shop is too large for it");
    }
  }
}
