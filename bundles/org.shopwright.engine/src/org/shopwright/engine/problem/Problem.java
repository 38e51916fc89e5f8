package org.shopwright.engine.problem;

import java.util.List;

/**
 * A shop to schedule. It is immutable. Times are whole numbers from the shop's start, in any one
 * unit; machines, resources, jobs and operations are named by their index.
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

  Problem(
      List<Machine> machines,
      List<Resource> resources,
      List<Job> jobs,
      List<Operation> operations,
      List<Pin> pins,
      List<Goal> goals) {
    this.machines = List.copyOf(machines);
    this.resources = List.copyOf(resources);
    this.jobs = List.copyOf(jobs);
    this.operations = List.copyOf(operations);
    this.pins = List.copyOf(pins);
    this.goals = List.copyOf(goals);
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
