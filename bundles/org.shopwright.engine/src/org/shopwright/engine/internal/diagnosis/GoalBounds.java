package org.shopwright.engine.internal.diagnosis;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/**
 * Lower bounds on every goal: from each job alone, the families on a machine, and the resources.
 */
public final class GoalBounds {
  private GoalBounds() {}

  /** Returns a bound for each goal, no weaker than those already known. */
  public static Map<Goal, Long> of(Problem problem, Map<Goal, Long> known) {
    EarliestTimes earliest = EarliestTimes.of(problem);
    long makespan = 0;
    long flowTime = 0;
    long lateJobs = 0;
    long tardiness = 0;
    for (Job job : problem.jobs()) {
      long end = Math.min(Problem.MAX_TIME, earliest.jobEnd(job.index()));
      makespan = Math.max(makespan, end);
      flowTime += end - job.release();
      lateJobs += end > job.due().orElse(end) ? 1 : 0;
      tardiness = Cost.add(tardiness, Math.max(0, end - job.due().orElse(end)) * job.weight());
    }
    tardiness = Math.max(tardiness, known.getOrDefault(Goal.TARDINESS, 0L));
    for (ResourceWork pool : ResourceWork.of(problem)) {
      ResourceBounds shared = new ResourceBounds(problem, earliest, pool);
      makespan = Math.max(makespan, shared.makespan());
      tardiness = Math.max(tardiness, shared.tardiness());
    }
    Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
    bounds.put(Goal.TARDINESS, tardiness);
    bounds.put(Goal.MAKESPAN, makespan);
    bounds.put(Goal.FLOW_TIME, flowTime);
    bounds.put(Goal.LATE_JOBS, Math.max(lateJobs, Long.signum(tardiness)));
    bounds.put(Goal.CHANGEOVERS, changeovers(problem));
    known.forEach((goal, value) -> bounds.merge(goal, value, Math::max));
    return bounds;
  }

  private static long changeovers(Problem problem) {
    Map<Integer, Set<String>> families = new HashMap<>();
    for (Operation operation : problem.operations()) {
      if (operation.options().size() == 1) {
        families
            .computeIfAbsent(operation.choices().get(0).machine(), any -> new HashSet<>())
            .add(operation.family());
      }
    }
    long sum = 0;
    for (Map.Entry<Integer, Set<String>> machine : families.entrySet()) {
      Changeovers times = problem.machines().get(machine.getKey()).changeovers();
      long shortest = times.overrides().values().stream().reduce(times.standard(), Math::min);
      sum += (machine.getValue().size() - 1) * shortest;
    }
    return sum;
  }
}
