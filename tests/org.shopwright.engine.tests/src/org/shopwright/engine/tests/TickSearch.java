package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Brute force for any tiny shop: tries every choice, resource and start up to a horizon. */
final class TickSearch {
  private final Problem problem;
  private final List<Goal> goals;
  private final List<List<TickRun>> options = new ArrayList<>();
  private final List<TickRun> placed = new ArrayList<>();
  private @Nullable Schedule best;
  private long[] least;

  private TickSearch(Problem problem, List<Goal> goals, List<Job> jobs, long from, long horizon) {
    this.problem = problem;
    this.goals = goals;
    least = goals.stream().mapToLong(any -> Long.MAX_VALUE).toArray();
    for (Job job : jobs) {
      for (Operation operation : job.operations()) {
        List<TickRun> runs = new ArrayList<>();
        for (long start = from; start <= horizon; start++) {
          runs.addAll(runs(problem, operation, start));
        }
        runs.removeIf(run -> run.end() > horizon || !TickRules.admits(problem, List.of(), run));
        runs.sort(Comparator.comparingLong(TickRun::end));
        options.add(runs);
      }
    }
  }

  /** Returns the best schedule by these goals among those that end by the horizon. */
  static Optional<Schedule> best(Problem problem, List<Goal> goals, long horizon) {
    TickSearch search = new TickSearch(problem, goals, RandomPlant.inOrder(problem), 0, horizon);
    search.extend();
    return Optional.ofNullable(search.best);
  }

  /** Tells whether a job that has the shop to itself can run between two instants. */
  static boolean canRunAlone(Problem problem, Job job, long from, long horizon) {
    return new TickSearch(problem, List.of(), List.of(job), from, horizon).canFinish();
  }

  /** Returns every way to run a step from one start. */
  static List<TickRun> runs(Problem problem, Operation operation, long start) {
    List<TickRun> runs = new ArrayList<>();
    for (Choice choice : operation.choices()) {
      for (List<Integer> units : TickRun.assignments(choice)) {
        for (long work : TickLoads.lengths(problem, operation, choice)) {
          TickRun.of(problem, operation, choice, units, start, work, operation.nonstop())
              .ifPresent(runs::add);
        }
      }
    }
    return runs;
  }

  private boolean canFinish() {
    boolean can = placed.size() == options.size();
    for (int i = 0; !can && i < options.get(placed.size()).size(); i++) {
      TickRun run = options.get(placed.size()).get(i);
      if (TickRules.admits(problem, placed, run)) {
        placed.add(run);
        can =
            TickLoads.endInTime(problem, placed)
                && TickRules.leaveChangeovers(problem, placed)
                && canFinish();
        placed.remove(placed.size() - 1);
      }
    }
    return can;
  }

  private void extend() {
    if (placed.size() == options.size()) {
      finish();
      return;
    }
    for (TickRun run : options.get(placed.size())) {
      if (TickRules.admits(problem, placed, run)) {
        placed.add(run);
        if (Arrays.compare(goals.stream().mapToLong(this::soFar).toArray(), least) < 0) {
          extend();
        }
        placed.remove(placed.size() - 1);
      }
    }
  }

  private void finish() {
    if (TickLoads.allow(problem, placed) && TickRules.leaveChangeovers(problem, placed)) {
      Schedule schedule = TickRules.schedule(problem, placed);
      long[] values = goals.stream().mapToLong(schedule::value).toArray();
      if (Arrays.compare(values, least) < 0) {
        least = values;
        best = schedule;
      }
    }
  }

  /** Returns what the placed steps cost at least; a further step can save a changeover. */
  private long soFar(Goal goal) {
    long value = 0;
    for (TickRun run : placed) {
      Job job = problem.jobs().get(run.operation().job());
      boolean ends = run.operation() == job.last();
      long end = run.end() + run.operation().waitAfter();
      long late = ends ? Math.max(0, end - job.due().orElse(end)) : 0;
      value =
          switch (goal) {
            case MAKESPAN -> Math.max(value, end);
            case TARDINESS -> value + late * job.weight();
            case LATE_JOBS -> value + Long.signum(late);
            case FLOW_TIME -> value + (ends ? end - job.release() : 0);
            case CHANGEOVERS -> 0;
          };
    }
    return value;
  }
}
