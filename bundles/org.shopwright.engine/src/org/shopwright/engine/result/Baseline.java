package org.shopwright.engine.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/**
 * An earlier schedule to stay close to. It holds names rather than indexes, so it outlives any edit
 * of the shop. Its times count from the start of the shop that it is used with.
 */
public final class Baseline {
  /**
   * A job as it was planned.
   *
   * @param name its name
   * @param due its due date at the time
   * @param weight its weight at the time
   * @param end when it was to end
   * @param steps the steps that were left then, in order
   */
  public record PlannedJob(
      String name, OptionalLong due, long weight, long end, List<PlannedStep> steps) {
    /** Keeps its own copy of the steps. */
    public PlannedJob {
      steps = List.copyOf(steps);
    }

    /** Returns how late it was to be. */
    public long tardiness() {
      return Math.max(0, end - due.orElse(end));
    }
  }

  /**
   * A step as it was planned.
   *
   * @param step its position in its job, from 1
   * @param name its name, if it had one
   * @param machine its machine's name
   * @param start when it was to start, or to go on if it was running
   * @param end when it was to end
   * @param resources the name of each unit of its people and tools
   * @param changeover the changeover before it, if that needed resources
   */
  public record PlannedStep(
      int step,
      Optional<String> name,
      String machine,
      long start,
      long end,
      List<String> resources,
      Optional<PlannedChangeover> changeover) {
    /** Keeps its own copy of the resources. */
    public PlannedStep {
      resources = List.copyOf(resources);
    }
  }

  /** A changeover that needed resources, with the name of each unit. */
  public record PlannedChangeover(long start, long end, List<String> resources) {
    /** Keeps its own copy of the resources. */
    public PlannedChangeover {
      resources = List.copyOf(resources);
    }
  }

  private final List<PlannedJob> jobs;
  private final Map<String, PlannedJob> byName = new HashMap<>();
  private final boolean edited;

  private Baseline(List<PlannedJob> jobs, boolean edited) {
    this.jobs = List.copyOf(jobs);
    this.edited = edited;
    jobs.forEach(job -> byName.putIfAbsent(job.name(), job));
  }

  /** Returns the baseline with these jobs. */
  public static Baseline of(List<PlannedJob> jobs) {
    return new Baseline(jobs, false);
  }

  /** Returns a schedule as a baseline. */
  public static Baseline of(Schedule schedule) {
    List<PlannedJob> jobs = new ArrayList<>();
    for (Job job : schedule.problem().jobs()) {
      List<PlannedStep> steps = job.operations().stream().map(it -> planned(schedule, it)).toList();
      jobs.add(
          new PlannedJob(job.name(), job.due(), job.weight(), schedule.jobEnd(job.index()), steps));
    }
    return of(jobs);
  }

  private static PlannedStep planned(Schedule schedule, Operation step) {
    Problem problem = schedule.problem();
    int op = step.index();
    return new PlannedStep(
        step.step(),
        step.name(),
        problem.machines().get(schedule.machine(op)).name(),
        schedule.start(op),
        schedule.end(op),
        names(problem, schedule.resources(op)),
        schedule
            .staffedChangeover(op)
            .map(
                it -> new PlannedChangeover(it.start(), it.end(), names(problem, it.resources()))));
  }

  private static List<String> names(Problem problem, List<Integer> resources) {
    return resources.stream().map(it -> problem.resources().get(it).name()).toList();
  }

  /**
   * Returns this baseline for a shop that has been edited since. A baseline that still works as it
   * stands is otherwise kept without a search, which would miss a gain from, say, a new machine.
   */
  public Baseline afterEdit() {
    return new Baseline(jobs, true);
  }

  /** Tells whether it came from {@link #afterEdit}. */
  public boolean isAfterEdit() {
    return edited;
  }

  /** Returns its jobs. */
  public List<PlannedJob> jobs() {
    return jobs;
  }

  /** Returns the job of that name, if it has one. */
  public Optional<PlannedJob> job(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * Returns how each of a job's operations was planned; empty for one that is new. Steps are
   * matched by name. Those that this leaves are matched by position, unless both have names.
   */
  public List<Optional<PlannedStep>> stepsOf(Job job) {
    Map<String, PlannedStep> named = new HashMap<>();
    Map<Integer, PlannedStep> unclaimed = new HashMap<>();
    for (PlannedStep step : job(job.name()).map(PlannedJob::steps).orElse(List.of())) {
      step.name().ifPresent(name -> named.putIfAbsent(name, step));
      unclaimed.putIfAbsent(step.step(), step);
    }
    List<Optional<PlannedStep>> matches = new ArrayList<>();
    for (Operation operation : job.operations()) {
      Optional<PlannedStep> match = operation.name().map(named::remove);
      match.ifPresent(step -> unclaimed.remove(step.step()));
      matches.add(match);
    }
    for (int place = 0; place < matches.size(); place++) {
      Operation operation = job.operations().get(place);
      if (matches.get(place).isEmpty()) {
        matches.set(
            place,
            Optional.ofNullable(unclaimed.get(operation.step()))
                .filter(step -> step.name().isEmpty() || operation.name().isEmpty()));
      }
    }
    return matches;
  }
}
