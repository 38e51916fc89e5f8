package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** Describes one job; {@link ProblemBuilder#job} makes it. */
public final class JobBuilder {
  final String name;
  final Set<Integer> after = new LinkedHashSet<>();
  OptionalLong due = OptionalLong.empty();
  OptionalLong deadline = OptionalLong.empty();
  long weight = 1;
  private long release;
  private Resumption resumption = Resumption.NONE;
  private final int index;
  private final List<StepBuilder> steps = new ArrayList<>();

  JobBuilder(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** Returns the index that the job will have. */
  public int index() {
    return index;
  }

  /** Sets the earliest time at which the job may start. */
  public JobBuilder release(long time) {
    release = RangeChecks.time("A release", time);
    return this;
  }

  /** Sets when the job should end; before 0, it is overdue from the start. */
  public JobBuilder due(long time) {
    RangeChecks.time("The distance of a due date from 0", Math.abs(time));
    due = OptionalLong.of(time);
    return this;
  }

  /** Sets when the job must have ended. A schedule that misses it is invalid. */
  public JobBuilder deadline(long time) {
    RangeChecks.time("The distance of a deadline from 0", Math.abs(time));
    deadline = OptionalLong.of(time);
    return this;
  }

  /** Sets the cost of each unit of time that the job is late; the default is 1. */
  public JobBuilder weight(long cost) {
    weight = RangeChecks.within("A weight", cost, Problem.MAX_WEIGHT);
    return this;
  }

  /** Lets the job start only once the job with that index has ended. */
  public JobBuilder after(int job) {
    after.add(job);
    return this;
  }

  /**
   * Says that the job's first steps are finished; only the others are then appended. A job that has
   * begun no longer waits for its release or for other jobs.
   */
  public JobBuilder resume(Resumption where) {
    resumption = where;
    return this;
  }

  /** Appends a step and returns it, for its further clauses. */
  public StepBuilder step(int machine, long duration) {
    return step(new Choice(machine, duration, List.of()));
  }

  /** Appends a step with its first choice and returns it, for its further clauses. */
  public StepBuilder step(Choice choice) {
    StepBuilder step = new StepBuilder(name, choice);
    steps.add(step);
    return step;
  }

  boolean hasBegun() {
    return resumption.stepsDone() > 0 || steps.get(0).runningSince.isPresent();
  }

  long releaseAt(long now) {
    return hasBegun() ? Math.min(release, now) : release;
  }

  /** What has happened is never a violation, so a lag that the facts have broken is dropped. */
  Resumption resumptionAt(long now) {
    if (steps.get(0).runningSince.isPresent()) {
      return new Resumption(resumption.stepsDone(), 0, OptionalLong.empty());
    }
    return resumption.latest().orElse(now) < now
        ? new Resumption(resumption.stepsDone(), resumption.earliest(), OptionalLong.empty())
        : resumption;
  }

  Job build(int firstOperation, long now, List<Machine> machines) {
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("Job " + name + " has no steps");
    }
    long ready = Math.max(now, Math.max(releaseAt(now), resumptionAt(now).earliest()));
    Routing routing = new Routing(steps, machines, ready, due);
    List<Operation> operations = new ArrayList<>(steps.size());
    for (int place = 0; place < steps.size(); place++) {
      operations.add(
          new Operation(
              firstOperation + place, index, resumption.stepsDone() + place + 1, routing, place));
    }
    return new Job(index, this, operations, now);
  }
}
