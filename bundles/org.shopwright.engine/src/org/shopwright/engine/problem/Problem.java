package org.shopwright.engine.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The work that is left in a shop. It is immutable. Times are whole numbers from the shop's start,
 * in any one unit; machines, resources, jobs and operations are named by their index.
 */
public final class Problem {
  /** The largest time, duration or end of a schedule. */
  public static final long MAX_TIME = RangeChecks.MAX_TIME;

  /** The most operations in one problem. */
  public static final int MAX_OPERATIONS = 1_000_000;

  /** The largest weight of a job. */
  public static final long MAX_WEIGHT = 1_000_000;

  private final List<Machine> machines;
  private final List<Resource> resources;
  private final List<Job> jobs;
  private final List<Operation> operations;
  private final List<Pin> pins;
  private final List<Goal> goals;
  private final long now;
  private final List<Operation> running;

  /** The start of each pinned operation, by its first pin. */
  private final Map<Integer, Long> pinnedStarts = new HashMap<>();

  Problem(
      List<Machine> machines,
      List<Resource> resources,
      List<Job> jobs,
      List<Operation> operations,
      List<Pin> pins,
      List<Goal> goals,
      long now) {
    this.machines = List.copyOf(machines);
    this.resources = List.copyOf(resources);
    this.jobs = List.copyOf(jobs);
    this.operations = List.copyOf(operations);
    this.pins = List.copyOf(pins);
    this.goals = List.copyOf(goals);
    this.now = now;
    running = RunningOrder.of(this.machines, this.jobs);
    for (Pin pin : pins) {
      pinnedStarts.putIfAbsent(pin.operation(), pin.start());
    }
  }

  /** Starts a new problem. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** Returns the machines. */
  public List<Machine> machines() {
    return machines;
  }

  /** Returns the people, crews and tools. */
  public List<Resource> resources() {
    return resources;
  }

  /** Returns the jobs. */
  public List<Job> jobs() {
    return jobs;
  }

  /** Returns every operation, job after job. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns the lines of the plan, in the order given. */
  public List<Pin> pins() {
    return pins;
  }

  /** Returns the present moment. Nothing starts before it unless it is pinned there. */
  public long now() {
    return now;
  }

  /** Returns the steps that are under way, in the order in which they go on. */
  public List<Operation> running() {
    return running;
  }

  /** Tells whether the plan has a line for an operation. Its changeover may then precede now. */
  public boolean isPinned(int operation) {
    return !pins.isEmpty() && pinnedStarts.containsKey(operation);
  }

  /** Returns the first start that the present allows an operation: now, or its earlier pin. */
  public long notBefore(int operation) {
    return now == 0 ? 0 : Math.max(0, Math.min(now, pinnedStarts.getOrDefault(operation, now)));
  }

  /** Returns what to minimise, in order of rank. Tardiness and makespan are always among them. */
  public List<Goal> goals() {
    return goals;
  }

  /** Returns whether tardiness or makespan ranks higher among the goals. */
  public Objective objective() {
    boolean makespanFirst = goals.indexOf(Goal.MAKESPAN) < goals.indexOf(Goal.TARDINESS);
    return makespanFirst ? Objective.MAKESPAN : Objective.TARDINESS;
  }
}
