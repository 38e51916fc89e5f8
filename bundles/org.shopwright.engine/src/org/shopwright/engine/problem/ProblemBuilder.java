package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects a {@link Problem}. Machines, resources, jobs and operations each count from 0 in the
 * order given.
 */
public final class ProblemBuilder {
  private final List<Machine> machines = new ArrayList<>();
  private final List<Resource> resources = new ArrayList<>();
  private final List<JobBuilder> jobs = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();
  private final Map<Integer, Setup> setups = new HashMap<>();
  private List<Goal> goals = List.of();
  private long now;

  ProblemBuilder() {}

  /** Adds a machine that always works and needs no changeover, and returns its index. */
  public int machine(String name) {
    return machine(name, WorkingTime.ALWAYS, Changeovers.NONE);
  }

  /** Adds a machine and returns its index. */
  public int machine(String name, WorkingTime workingTime, Changeovers changeovers) {
    machines.add(new Machine(machines.size(), name, new Capacity(1, workingTime), changeovers));
    return machines.size() - 1;
  }

  /** Adds a machine that holds an operation for each unit, and returns its index. */
  public int machine(String name, Capacity capacity) {
    machines.add(new Machine(machines.size(), name, capacity, Changeovers.NONE));
    return machines.size() - 1;
  }

  /**
   * Lets steps share a load of so many pieces on a machine of capacity 1. They start and end
   * together, after the longest of their times. A load is one piece of work: its steps have one
   * family and the same demands, which it needs once, and it is nonstop if any of them is. A step
   * with more pieces has the machine to itself. Running steps share a load whatever their pieces,
   * but only with each other.
   */
  public ProblemBuilder batch(int machine, long pieces) {
    Machine known = machines.get(RangeChecks.index("A machine", machine, machines.size()));
    RangeChecks.positive("A batch", pieces, RangeChecks.MAX_TIME);
    RangeChecks.within("The capacity of a machine that takes loads", known.capacity(), 1);
    machines.set(machine, known.withBatch(pieces));
    return this;
  }

  /** Adds one person, or a crew by its shifts, and returns its index among the resources. */
  public int people(String name, List<Capacity> shifts) {
    resources.add(new Resource(name, shifts, false));
    return resources.size() - 1;
  }

  /** Adds a tool, and returns its index among the resources. */
  public int tool(String name, Capacity capacity) {
    resources.add(new Resource(name, List.of(capacity), true));
    return resources.size() - 1;
  }

  /** Adds a job and returns it, for its steps and dates. */
  public JobBuilder job(String name) {
    JobBuilder job = new JobBuilder(jobs.size(), name);
    jobs.add(job);
    return job;
  }

  /** Sets the present moment, before which nothing starts; the default is 0. */
  public ProblemBuilder now(long time) {
    now = RangeChecks.time("The present moment", time);
    return this;
  }

  /** Says what a machine is set up for. Without this, its first operation needs no changeover. */
  public ProblemBuilder setUp(int machine, Setup setup) {
    setups.put(RangeChecks.index("A machine", machine, machines.size()), setup);
    return this;
  }

  /** Adds a line of the plan. */
  public ProblemBuilder pin(Pin pin) {
    pins.add(pin);
    return this;
  }

  /** Sets the objective; the default is {@link Objective#TARDINESS}. */
  public ProblemBuilder minimize(Objective goal) {
    return minimize(List.of(goal == Objective.MAKESPAN ? Goal.MAKESPAN : Goal.TARDINESS));
  }

  /** Sets the goals in order of rank. Tardiness and then makespan follow, where not named. */
  public ProblemBuilder minimize(List<Goal> ranked) {
    goals = List.copyOf(ranked);
    return this;
  }

  /**
   * Returns the problem.
   *
   * @throws IllegalArgumentException if an index names nothing, a job has no steps, a step names a
   *     machine twice with the same demands, a running step breaks the rules of {@link
   *     StepBuilder#running}, or a limit is passed
   */
  public Problem build() {
    List<Job> built = new ArrayList<>(jobs.size());
    List<Operation> operations = new ArrayList<>();
    for (JobBuilder builder : jobs) {
      Job job = builder.build(operations.size(), now, machines);
      job.after().forEach(other -> RangeChecks.index("A job in `after`", other, jobs.size()));
      built.add(job);
      operations.addAll(job.operations());
      RangeChecks.within("The number of operations", operations.size(), Problem.MAX_OPERATIONS);
    }
    operations.forEach(operation -> checkChoices(operation, built.get(operation.job())));
    for (Machine machine : machines) {
      for (List<Demand> demands : machine.changeovers().allDemands()) {
        checkDemands(demands);
      }
    }
    for (Pin pin : pins) {
      RangeChecks.index("A pin's operation", pin.operation(), operations.size());
      RangeChecks.time("The distance of a pin from 0", Math.abs(pin.start()));
      pin.machine().ifPresent(m -> RangeChecks.index("A pin's machine", m, machines.size()));
      pin.end().ifPresent(end -> RangeChecks.time("The distance of a pin from 0", Math.abs(end)));
    }
    Set<Goal> ranked = new LinkedHashSet<>(goals);
    ranked.addAll(List.of(Goal.TARDINESS, Goal.MAKESPAN));
    Problem problem =
        new Problem(
            machinesSetUp(built), resources, built, operations, pins, List.copyOf(ranked), now);
    for (Operation operation : operations) {
      if (operation.isRunning()) {
        checkRunning(problem, operation);
      }
    }
    return problem;
  }

  private List<Machine> machinesSetUp(List<Job> built) {
    Map<Integer, Setup> idle = new HashMap<>(setups);
    for (Job job : built) {
      job.operations().stream()
          .takeWhile(Operation::isRunning)
          .forEach(step -> idle.remove(step.choices().get(0).machine()));
    }
    List<Machine> all = new ArrayList<>(machines);
    for (Map.Entry<Integer, Setup> setup : idle.entrySet()) {
      all.set(setup.getKey(), all.get(setup.getKey()).with(setup.getValue()));
    }
    return all;
  }

  private static void checkRunning(Problem problem, Operation step) {
    Job job = problem.jobs().get(step.job());
    if (step != job.first() && !problem.operations().get(step.index() - 1).isRunning()
        || step.options().size() > 1
        || problem.isPinned(step.index())) {
      throw new IllegalArgumentException(
          "Step %s of %s is running, so those before it must be too, and it must have one machine and no pin"
              .formatted(step.step(), job.name()));
    }
  }

  private void checkChoices(Operation operation, Job job) {
    Set<Choice> seen = new HashSet<>();
    for (Choice choice : operation.choices()) {
      int machine = choice.machine();
      checkDemands(choice.demands());
      if (operation.choices().size() > 1 && !seen.add(new Choice(machine, 0, choice.demands()))) {
        throw new IllegalArgumentException(
            "Step "
                + operation.step()
                + " of "
                + job.name()
                + " names machine "
                + machine
                + " twice");
      }
    }
  }

  private void checkDemands(List<Demand> demands) {
    for (Demand demand : demands) {
      demand.candidates().forEach(it -> RangeChecks.index("A resource", it, resources.size()));
    }
  }
}
