package org.shopwright.engine.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Where and when every operation runs. It is immutable; its arguments are a problem's indexes. */
public final class Schedule {
  private final Problem problem;
  private final int[][] sequences;
  private final long[] starts;
  private final long[] ends;
  private final int[] machines;
  private final int[] positions;
  private final long makespan;

  /** Both are empty if every step has its machine's quickest choice, and no resources. */
  private final List<Choice> choices;

  private final List<List<Integer>> resources;
  private final Map<Integer, StaffedChangeover> staffed;

  private Schedule(
      Problem problem,
      int[][] sequences,
      long[] starts,
      long[] ends,
      List<Choice> choices,
      List<List<Integer>> resources,
      Map<Integer, StaffedChangeover> staffed) {
    this.staffed = staffed;
    this.choices = List.copyOf(choices);
    this.resources = resources.stream().<List<Integer>>map(List::copyOf).toList();
    this.problem = problem;
    this.sequences = Arrays.stream(sequences).map(int[]::clone).toArray(int[][]::new);
    this.starts = starts.clone();
    this.ends = ends.clone();
    machines = new int[starts.length];
    positions = new int[starts.length];
    for (int machine = 0; machine < sequences.length; machine++) {
      for (int position = 0; position < sequences[machine].length; position++) {
        machines[sequences[machine][position]] = machine;
        positions[sequences[machine][position]] = position;
      }
    }
    makespan =
        Math.max(
            Arrays.stream(ends).max().orElse(0),
            IntStream.range(0, problem.jobs().size()).mapToLong(this::jobEnd).max().orElse(0));
  }

  /**
   * Returns a schedule, which need not be valid. Steps with demands need {@link #with} as well.
   *
   * @param problem the shop
   * @param sequences for each machine, its operations in order; each operation stands exactly once
   * @param starts each operation's start
   * @param ends each operation's end
   */
  public static Schedule of(Problem problem, int[][] sequences, long[] starts, long[] ends) {
    int count = problem.operations().size();
    int[] listed = Arrays.stream(sequences).flatMapToInt(Arrays::stream).toArray();
    boolean[] seen = new boolean[count];
    for (int operation : listed) {
      if (operation < 0 || operation >= count || seen[operation]) {
        throw new IllegalArgumentException("Operation " + operation + " is unknown or repeated");
      }
      seen[operation] = true;
    }
    int machineCount = problem.machines().size();
    if (sequences.length != machineCount
        || listed.length != count
        || starts.length != count
        || ends.length != count) {
      throw new IllegalArgumentException(
          "The schedule must cover " + machineCount + " machines and " + count + " operations");
    }
    return new Schedule(problem, sequences, starts, ends, List.of(), List.of(), Map.of());
  }

  /**
   * Returns this schedule with each operation's choice and resources.
   *
   * @param chosen for each operation, one of its choices on its machine
   * @param taken for each operation, what {@link #resources} is to return
   */
  public Schedule with(List<Choice> chosen, List<List<Integer>> taken) {
    if (chosen.size() != starts.length || taken.size() != starts.length) {
      throw new IllegalArgumentException(
          "The choices and resources must cover " + starts.length + " operations");
    }
    return new Schedule(problem, sequences, starts, ends, chosen, taken, staffed);
  }

  /**
   * Returns this schedule with the changeovers that need resources, by the operation after each.
   */
  public Schedule withChangeovers(Map<Integer, StaffedChangeover> changeovers) {
    return changeovers.isEmpty() && staffed.isEmpty()
        ? this
        : new Schedule(
            problem, sequences, starts, ends, choices, resources, Map.copyOf(changeovers));
  }

  /** Returns the shop that this schedules. */
  public Problem problem() {
    return problem;
  }

  /** Returns a copy of a machine's sequence list: its operations in order. */
  public int[] sequence(int machine) {
    return sequences[machine].clone();
  }

  /** Returns the machine that does an operation. */
  public int machine(int operation) {
    return machines[operation];
  }

  /** Returns the way that an operation is done; empty if it has no such choice on its machine. */
  public Optional<Choice> choice(int operation) {
    Choice quickest = null;
    for (Choice choice : problem.operations().get(operation).choices()) {
      if (choice.machine() == machines[operation]
          && (choices.isEmpty() || choice.equals(choices.get(operation)))
          && (quickest == null || choice.duration() < quickest.duration())) {
        quickest = choice;
      }
    }
    return Optional.ofNullable(quickest);
  }

  /** Returns the resource of each unit that an operation got, demand after demand of its choice. */
  public List<Integer> resources(int operation) {
    return resources.isEmpty() ? List.of() : resources.get(operation);
  }

  /** Returns the operation before this one on its machine, or -1. */
  public int previousOnMachine(int operation) {
    int position = positions[operation];
    return position == 0 ? -1 : sequences[machines[operation]][position - 1];
  }

  /** Returns the operation after this one on its machine, or -1. */
  public int nextOnMachine(int operation) {
    int[] sequence = sequences[machines[operation]];
    int position = positions[operation] + 1;
    return position == sequence.length ? -1 : sequence[position];
  }

  /**
   * Returns the operations that share a load with this one, itself included, in the machine's
   * order.
   */
  public List<Integer> batchOf(int operation) {
    return Loads.around(this, operation);
  }

  /** Returns when an operation starts. */
  public long start(int operation) {
    return starts[operation];
  }

  /** Returns when an operation ends, after any pauses. */
  public long end(int operation) {
    return ends[operation];
  }

  /** Returns how long an operation works between its start and its end; it pauses for the rest. */
  public long workingTime(int operation) {
    return Loads.workingTime(this, operation);
  }

  /** Returns the working time of the changeover before an operation. */
  public long changeover(int operation) {
    return ChangeoverRules.work(this, operation);
  }

  /** Returns what the changeover before an operation needs besides the machine. */
  public List<Demand> changeoverDemands(int operation) {
    return ChangeoverRules.demands(this, operation);
  }

  /** Returns the times and resources of that changeover, if it has been given any. */
  public Optional<StaffedChangeover> staffedChangeover(int operation) {
    return staffed.isEmpty() ? Optional.empty() : Optional.ofNullable(staffed.get(operation));
  }

  /**
   * Returns the changeover before an operation, if any. Unless it needs resources, it is done as
   * soon as its machine is free, but before now only as far as a pin needs that.
   */
  public Optional<Interval> changeoverBefore(int operation) {
    return ChangeoverRules.span(this, operation);
  }

  /** Returns when the last job ends. */
  public long makespan() {
    return makespan;
  }

  /** Returns when a job's last step, and any wait after it, ends. */
  public long jobEnd(int job) {
    Operation last = problem.jobs().get(job).last();
    return ends[last.index()] + last.waitAfter();
  }

  /** Returns how late a job is: 0 if it is on time or has no due date. */
  public long tardiness(int job) {
    long end = jobEnd(job);
    return Math.max(0, end - problem.jobs().get(job).due().orElse(end));
  }

  /** Returns the sum of weight times tardiness, or {@link Long#MAX_VALUE} if that overflows. */
  public long weightedTardiness() {
    long sum = 0;
    for (Job job : problem.jobs()) {
      long late = tardiness(job.index());
      if (late > 0 && job.weight() > (Long.MAX_VALUE - sum) / late) {
        return Long.MAX_VALUE;
      }
      sum += job.weight() * late;
    }
    return sum;
  }

  /** Returns the figure that a goal minimises, whether or not the problem has that goal. */
  public long value(Goal goal) {
    List<Job> jobs = problem.jobs();
    return switch (goal) {
      case TARDINESS -> weightedTardiness();
      case MAKESPAN -> makespan;
      case LATE_JOBS -> jobs.stream().filter(job -> tardiness(job.index()) > 0).count();
      case CHANGEOVERS -> IntStream.range(0, starts.length).mapToLong(this::changeover).sum();
      case FLOW_TIME -> jobs.stream().mapToLong(job -> jobEnd(job.index()) - job.release()).sum();
    };
  }

  /** Tells whether this is strictly better than another schedule, by its problem's goals. */
  public boolean beats(Schedule other) {
    for (Goal goal : problem.goals()) {
      int order = Long.compare(value(goal), other.value(goal));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  /** Returns the working time that a machine spends on operations, changeovers left out. */
  public long load(int machine) {
    return Loads.firstsOn(this, machine).mapToLong(this::workingTime).sum();
  }

  /**
   * Returns all work divided by all working time from now to the makespan, unlimited machines
   * apart.
   */
  public double utilization() {
    return new Utilization(this).overall();
  }

  /** Returns a machine's work divided by its working time from now to the makespan. */
  public double utilization(int machine) {
    return new Utilization(this).of(machine);
  }

  /** Returns a machine's work divided by its working time from its first start to its last end. */
  public double activeUtilization(int machine) {
    return new Utilization(this).whileActive(machine);
  }
}
