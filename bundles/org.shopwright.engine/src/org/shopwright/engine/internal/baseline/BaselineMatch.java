package org.shopwright.engine.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/** A baseline in the terms of today's problem: where each operation was, and what is frozen. */
public final class BaselineMatch {
  /** Stands for no machine and no operation. */
  public static final int NONE = -1;

  private static final double MUCH_NEW_WORK = 0.15;

  public final Problem problem;

  /** Whether each operation is in both plans. Only those can count as changed. */
  public final boolean[] known;

  /** Each operation's planned machine, if it has a place to go back to; else {@link #NONE}. */
  public final int[] machine;

  public final long[] start;

  /** The known operation that was planned before each on its machine, or {@link #NONE}. */
  public final int[] previous;

  /** Whether each operation must keep its machine, and its order among the frozen ones. */
  public final boolean[] frozen;

  /** The end of the frozen stretch. */
  public final long frozenUntil;

  private final Baseline baseline;
  private final List<Optional<PlannedStep>> planned = new ArrayList<>();
  private final Map<String, Integer> resources = new HashMap<>();

  /** Matches a baseline with a problem by their names. */
  public BaselineMatch(Problem problem, Baseline baseline, long freeze) {
    this.problem = problem;
    this.baseline = baseline;
    int size = problem.operations().size();
    known = new boolean[size];
    machine = new int[size];
    start = new long[size];
    previous = new int[size];
    frozen = new boolean[size];
    frozenUntil = problem.now() + freeze;
    for (int resource = 0; resource < problem.resources().size(); resource++) {
      resources.putIfAbsent(problem.resources().get(resource).name(), resource);
    }
    problem.jobs().forEach(job -> planned.addAll(baseline.stepsOf(job)));
    problem.operations().forEach(this::place);
    Map<String, Integer> last = new HashMap<>();
    for (int op : byPlannedTime()) {
      previous[op] = last.getOrDefault(step(op).machine(), NONE);
      last.put(step(op).machine(), op);
    }
    if (freeze > 0) {
      freeze();
    }
  }

  /** Returns how an operation was planned; it must be known. */
  public PlannedStep step(int op) {
    return planned.get(op).orElseThrow();
  }

  /** Returns the resources of those names that the shop still has. */
  public List<Integer> resources(List<String> names) {
    return names.stream().filter(resources::containsKey).map(resources::get).toList();
  }

  /** Returns the known operations in order of their planned times. */
  public int[] byPlannedTime() {
    return IntStream.range(0, known.length)
        .filter(op -> known[op])
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(op -> start[op])
                .thenComparingLong(op -> step(op).end())
                .thenComparing(op -> !problem.operations().get(op).isRunning()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Returns the first known step of the load in which a known one was planned; mostly that is
   * itself.
   */
  public int leadOf(int op) {
    int lead = op;
    while (previous[lead] != NONE
        && start[previous[lead]] == start[op]
        && step(previous[lead]).end() == step(op).end()) {
      lead = previous[lead];
    }
    return lead;
  }

  /** Returns the share of the operations that have no place in the baseline. */
  public double newShare() {
    return Arrays.stream(machine).filter(it -> it == NONE).count() / Math.max(1.0, machine.length);
  }

  /** Tells whether so many have none that the baseline is a poor guide to the rest. */
  public boolean isMuchNew() {
    return newShare() > MUCH_NEW_WORK;
  }

  /** Counts the steps that a schedule of the problem has changed. */
  public int changesIn(Schedule schedule) {
    return Changes.between(baseline, schedule).changedOperations().size();
  }

  /** Returns how many operations are in both plans. */
  public long knownCount() {
    return planned.stream().filter(Optional::isPresent).count();
  }

  /** Tells whether any is. */
  public boolean sharesAny() {
    return knownCount() > 0;
  }

  /** Tells whether any step that has not begun is frozen. */
  public boolean freezesAny() {
    return problem.operations().stream().anyMatch(it -> frozen[it.index()] && !it.isRunning());
  }

  /** Tells whether nothing may pass a step: it is frozen, and has not slipped beyond the freeze. */
  public boolean isShielded(int op, long startsAt) {
    return frozen[op] && startsAt < frozenUntil;
  }

  /**
   * Tells whether the shop, or a job's due date or weight, has changed in a way that times hide.
   */
  public boolean isEdited() {
    return baseline.isAfterEdit()
        || problem.jobs().stream()
            .anyMatch(
                job ->
                    baseline
                        .job(job.name())
                        .filter(it -> it.due().equals(job.due()) && it.weight() == job.weight())
                        .isEmpty());
  }

  /**
   * Returns the value of a goal that the planner accepted with the baseline, for the jobs that are
   * left. A baseline does not tell its changeovers.
   */
  public OptionalDouble accepted(Goal goal) {
    double value = 0;
    for (Job job : problem.jobs()) {
      PlannedJob then = baseline.job(job.name()).orElse(null);
      if (then != null) {
        long late = Math.max(0, then.end() - job.due().orElse(then.end()));
        value =
            switch (goal) {
              case TARDINESS ->
                  value
                      + Math.min(
                          (double) late * job.weight(), (double) then.tardiness() * then.weight());
              case MAKESPAN -> Math.max(value, then.end());
              case LATE_JOBS -> value + Long.signum(Math.min(late, then.tardiness()));
              case FLOW_TIME -> value + then.end() - job.release();
              case CHANGEOVERS -> value;
            };
      }
    }
    return goal == Goal.CHANGEOVERS ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private void place(Operation operation) {
    int op = operation.index();
    known[op] = planned.get(op).isPresent();
    machine[op] = NONE;
    previous[op] = NONE;
    if (!known[op]) {
      return;
    }
    start[op] = step(op).start();
    // That was the run which has been interrupted, not a place for its rest.
    boolean outdated = operation.isStopped() && start[op] < problem.now();
    for (Choice choice : operation.choices()) {
      if (!outdated && problem.machines().get(choice.machine()).name().equals(step(op).machine())) {
        machine[op] = choice.machine();
      }
    }
  }

  /**
   * A step that has lost its place, or is pinned elsewhere, takes those after it out of the freeze.
   */
  private void freeze() {
    BitSet moved = new BitSet();
    for (Pin pin : problem.pins()) {
      int op = pin.operation();
      moved.set(op, pin.start() != start[op] || pin.machine().orElse(machine[op]) != machine[op]);
    }
    for (int op : byPlannedTime()) {
      Operation operation = problem.operations().get(op);
      Job job = problem.jobs().get(operation.job());
      boolean ready =
          operation == job.first()
              ? job.after().stream()
                  .allMatch(other -> isSettled(problem.jobs().get(other).last().index()))
              : isSettled(op - 1);
      frozen[op] = ready && machine[op] != NONE && !moved.get(op) && start[op] < frozenUntil;
    }
  }

  private boolean isSettled(int op) {
    return frozen[op] || problem.operations().get(op).isRunning();
  }
}
