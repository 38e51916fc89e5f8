package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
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
    MachineOverloads machines = new MachineOverloads(problem);
    for (Job job : problem.jobs()) {
      long end = Math.min(Problem.MAX_TIME, earliest.jobEnd(job.index()));
      makespan = Math.max(makespan, end);
      flowTime += end - job.release();
      if (job.due().isPresent()
          && end <= job.due().getAsLong()
          && problem.goals().contains(Goal.LATE_JOBS)) {
        job.operations()
            .forEach(
                step ->
                    machines.add(
                        step, earliest.start(step.index()), job.due().getAsLong() - step.tail()));
      }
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
    bounds.put(Goal.LATE_JOBS, Math.max(lateJobs + machines.leastLate(), Long.signum(tardiness)));
    bounds.put(Goal.CHANGEOVERS, changeovers(problem));
    known.forEach((goal, value) -> bounds.merge(goal, value, Math::max));
    return bounds;
  }

  /** Each family that must go to a set of machines takes a changeover, except the first on each. */
  private static long changeovers(Problem problem) {
    Map<List<Integer>, Set<String>> families = new LinkedHashMap<>();
    for (Operation operation : problem.operations()) {
      families
          .computeIfAbsent(MachineOverloads.machinesOf(operation), any -> new HashSet<>())
          .add(operation.family());
    }
    List<Map.Entry<List<Integer>, Long>> sets = new ArrayList<>();
    families.forEach(
        (machines, own) ->
            sets.add(
                Map.entry(
                    machines,
                    Math.max(0, own.size() - machines.size())
                        * machines.stream()
                            .mapToLong(it -> shortestChangeover(problem.machines().get(it)))
                            .min()
                            .orElseThrow())));
    sets.sort(Map.Entry.<List<Integer>, Long>comparingByValue().reversed());
    BitSet counted = new BitSet();
    long sum = 0;
    for (Map.Entry<List<Integer>, Long> set : sets) {
      if (set.getKey().stream().noneMatch(counted::get)) {
        set.getKey().forEach(counted::set);
        sum += set.getValue();
      }
    }
    return sum;
  }

  private static long shortestChangeover(Machine machine) {
    return machine.changeovers().overrides().values().stream()
        .reduce(machine.changeovers().standard(), Math::min);
  }
}
