package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects a {@link Problem}. Machines, jobs and operations count from 0 in the order given. */
public final class ProblemBuilder {
  private final List<Machine> machines = new ArrayList<>();
  private final List<JobBuilder> jobs = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();
  private Objective objective = Objective.TARDINESS;

  ProblemBuilder() {}

  /** Adds a machine that always works and needs no changeover, and returns its index. */
  public int machine(String name) {
    return machine(name, WorkingTime.ALWAYS, Changeovers.NONE);
  }

  /** Adds a machine and returns its index. */
  public int machine(String name, WorkingTime workingTime, Changeovers changeovers) {
    machines.add(new Machine(machines.size(), name, workingTime, changeovers));
    return machines.size() - 1;
  }

  /** Adds a job and returns it, for its steps and dates. */
  public JobBuilder job(String name) {
    JobBuilder job = new JobBuilder(jobs.size(), name);
    jobs.add(job);
    return job;
  }

  /** Adds a line of the plan. */
  public ProblemBuilder pin(Pin pin) {
    pins.add(pin);
    return this;
  }

  /** Sets the objective; the default is {@link Objective#TARDINESS}. */
  public ProblemBuilder minimize(Objective goal) {
    objective = goal;
    return this;
  }

  /**
   * Returns the problem.
   *
   * @throws IllegalArgumentException if an index names nothing, a job has no steps, a step names a
   *     machine twice, or a limit is passed
   */
  public Problem build() {
    List<Job> built = new ArrayList<>(jobs.size());
    List<Operation> operations = new ArrayList<>();
    for (JobBuilder builder : jobs) {
      Job job = builder.build(operations.size());
      job.after().forEach(other -> RangeChecks.index("A job in `after`", other, jobs.size()));
      built.add(job);
      operations.addAll(job.operations());
      RangeChecks.within("The number of operations", operations.size(), Problem.MAX_OPERATIONS);
    }
    checkOptions(built, operations);
    for (Pin pin : pins) {
      RangeChecks.index("A pin's operation", pin.operation(), operations.size());
      RangeChecks.time("The distance of a pin from 0", Math.abs(pin.start()));
      pin.machine().ifPresent(m -> RangeChecks.index("A pin's machine", m, machines.size()));
      pin.end().ifPresent(end -> RangeChecks.time("The distance of a pin from 0", Math.abs(end)));
    }
    return new Problem(machines, built, operations, pins, objective);
  }

  private void checkOptions(List<Job> built, List<Operation> operations) {
    int[] lastUser = new int[machines.size()];
    Arrays.fill(lastUser, -1);
    for (Operation operation : operations) {
      for (Option option : operation.options()) {
        int machine = RangeChecks.index("A step's machine", option.machine(), machines.size());
        if (lastUser[machine] == operation.index()) {
          String job = built.get(operation.job()).name();
          throw new IllegalArgumentException(
              "Step " + operation.step() + " of " + job + " names machine " + machine + " twice");
        }
        lastUser[machine] = operation.index();
      }
    }
  }
}
