package org.shopwright.engine.internal.tied;

import java.util.List;
import java.util.Set;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Says which shops this package can time. A rule that it does not know must fail a test here. */
final class TiedScope {
  /** Each move times the whole shop, so a larger one would get too few. */
  private static final int LARGEST = 10_000;

  /** Each unit of a machine that can be full is one more way to try for a step. */
  private static final int MOST_UNITS = 16;

  private static final Set<Goal> GOALS =
      Set.of(Goal.TARDINESS, Goal.MAKESPAN, Goal.LATE_JOBS, Goal.FLOW_TIME);

  private TiedScope() {}

  static boolean covers(Problem problem) {
    List<Operation> steps = problem.operations();
    int[] visitors = visitors(problem);
    return steps.size() <= LARGEST
        && steps.stream()
            .flatMap(it -> it.lags().stream())
            .anyMatch(it -> it.greatest().isPresent())
        && GOALS.containsAll(problem.goals())
        && problem.machines().stream().allMatch(it -> covers(problem, it, visitors[it.index()]))
        && steps.stream().allMatch(TiedScope::covers)
        && problem.jobs().stream().allMatch(TiedScope::takesTime)
        && problem.pins().stream()
            .allMatch(it -> it.start() >= problem.now() && it.end().isEmpty());
  }

  /** Returns how many operations could run on each machine. */
  static int[] visitors(Problem problem) {
    int[] counts = new int[problem.machines().size()];
    problem.operations().forEach(step -> step.choices().forEach(it -> counts[it.machine()]++));
    return counts;
  }

  private static boolean covers(Problem problem, Machine machine, int visitors) {
    long running =
        problem.running().stream()
            .filter(it -> it.choices().get(0).machine() == machine.index())
            .count();
    return (machine.capacity() <= MOST_UNITS || machine.capacity() >= visitors)
        && running <= machine.capacity()
        && machine.batch().isEmpty()
        && machine.changeovers().forbidden().isEmpty()
        && machine.changeovers().allDemands().isEmpty();
  }

  private static boolean covers(Operation step) {
    return step.choices().stream().allMatch(it -> it.demands().isEmpty())
        && !step.overlapsNext()
        && step.lags().stream().allMatch(it -> it.ahead() == 1);
  }

  /** Steps of length 0 that follow each other could wait in a circle, which no time shows. */
  private static boolean takesTime(Job job) {
    boolean instantBefore = !job.after().isEmpty();
    for (Operation step : job.operations()) {
      boolean instant = step.choices().stream().mapToLong(Choice::duration).anyMatch(it -> it == 0);
      if (instant && instantBefore || step.isRunning() && step != job.first()) {
        return false;
      }
      instantBefore = instant;
    }
    return true;
  }
}
