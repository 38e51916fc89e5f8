package org.shopwright.exact.time;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.problem.WorkingTime;

/**
 * The horizon, and the times between which each step must lie for the goals to keep some limits.
 *
 * <p>With calendars, no horizon is sure to hold a best schedule. A step that may end at the horizon
 * or later is therefore <i>open</i>: the model cuts its times off there, and frees it from most
 * rules if it gets that far. Every schedule then has an image in the model, so bounds hold.
 */
public final class StepWindows {
  private static final long UNBOUNDED = Long.MAX_VALUE / 2;

  /** A horizon this many times as far is still worth it, if no step is open then. */
  private static final int CLOSING_FACTOR = 2;

  private final Problem problem;
  private final long[] heads;
  private final long[] latestJobEnds;
  private final long horizon;

  /**
   * Works the windows out.
   *
   * @param limits the most that some goals may come to
   * @param reach a moment that the horizon is to lie beyond, unless the limits end all work sooner
   */
  public StepWindows(Problem problem, KeptRules kept, Map<Goal, Long> limits, long reach) {
    this.problem = problem;
    heads = new long[problem.operations().size()];
    problem.jobs().forEach(this::addHeads);
    latestJobEnds = new long[problem.jobs().size()];
    Arrays.fill(latestJobEnds, UNBOUNDED);
    problem.jobs().forEach(job -> kept.deadlineOf(job).ifPresent(end -> limit(job, end)));
    limits.forEach(this::limit);
    long fixed = lastFixedMoment(problem);
    long wanted = Math.max(reach, fixed);
    if (!hasCalendars(problem)) {
      wanted = Math.max(wanted, fixed + allTime(problem));
      for (Job job : problem.jobs()) {
        limit(job, wanted);
      }
    }
    long last = Math.max(fixed, Arrays.stream(latestJobEnds).max().orElse(0));
    boolean closes = (last - problem.now()) / CLOSING_FACTOR <= wanted - problem.now();
    horizon = (closes ? last : wanted) + 1;
  }

  /** Returns a moment by which a fair schedule is likely to have ended. */
  public static long likelyEnd(Problem problem) {
    long[] loads = new long[problem.machines().size()];
    long longestJob = 0;
    for (Job job : problem.jobs()) {
      longestJob = Math.max(longestJob, job.first().tail());
      for (Operation step : job.operations()) {
        step.choices().forEach(it -> loads[it.machine()] += it.duration() / step.choices().size());
      }
    }
    long from = lastFixedMoment(problem);
    long end = from + 1;
    for (Machine machine : problem.machines()) {
      long work = loads[machine.index()] / machine.capacity() + longestJob;
      long done = machine.workingTime().endOfWork(from, work);
      end = done > Problem.MAX_TIME ? end : Math.max(end, done);
    }
    return end;
  }

  public long horizon() {
    return horizon;
  }

  public boolean isOpen(Operation step) {
    return latestEnd(step) == horizon;
  }

  public long earliestStart(Operation step) {
    return Math.min(heads[step.index()], latestEnd(step));
  }

  public long latestEnd(Operation step) {
    long end = Math.min(horizon, latestJobEnds[step.job()] - step.tail());
    return Math.max(problem.notBefore(step.index()), end);
  }

  /** Returns the first start that the present and its job's release allow a step. */
  public static long released(Problem problem, Operation step) {
    Job job = problem.jobs().get(step.job());
    return Math.max(
        problem.notBefore(step.index()), Math.max(job.release(), job.resumption().earliest()));
  }

  private void addHeads(Job job) {
    long ready = 0;
    for (Operation step : job.operations()) {
      heads[step.index()] = Math.max(ready, released(problem, step));
      ready =
          step.overlapsNext()
              ? 0
              : heads[step.index()] + step.shortestDuration() + step.waitAfter();
    }
  }

  private void limit(Goal goal, long most) {
    switch (goal) {
      case MAKESPAN -> problem.jobs().forEach(job -> limit(job, most));
      case TARDINESS -> limitTardiness(most);
      case FLOW_TIME -> {
        long spare =
            most - problem.jobs().stream().mapToLong(it -> earliestEnd(it) - it.release()).sum();
        problem.jobs().forEach(job -> limit(job, earliestEnd(job) + spare));
      }
      case LATE_JOBS -> {
        if (most == 0) {
          problem.jobs().forEach(job -> job.due().ifPresent(due -> limit(job, due)));
        }
      }
      default -> {}
    }
  }

  private void limitTardiness(long most) {
    List<Job> dated =
        problem.jobs().stream().filter(it -> it.due().isPresent() && it.weight() > 0).toList();
    long spare = most;
    for (Job job : dated) {
      spare -= job.weight() * Math.max(0, earliestEnd(job) - job.due().orElseThrow());
    }
    for (Job job : dated) {
      limit(job, Math.max(earliestEnd(job), job.due().orElseThrow()) + spare / job.weight());
    }
  }

  private void limit(Job job, long end) {
    latestJobEnds[job.index()] = Math.min(latestJobEnds[job.index()], end);
  }

  private long earliestEnd(Job job) {
    return heads[job.last().index()] + job.last().shortestDuration() + job.last().waitAfter();
  }

  private static long lastFixedMoment(Problem problem) {
    long last = problem.now();
    for (Job job : problem.jobs()) {
      last = Math.max(last, released(problem, job.first()));
    }
    for (Pin pin : problem.pins()) {
      last = Math.max(last, Math.max(pin.start(), pin.end().orElse(0)));
    }
    return last;
  }

  private static boolean hasCalendars(Problem problem) {
    return !Stream.concat(
            problem.machines().stream().map(Machine::workingTime),
            problem.resources().stream()
                .flatMap(it -> it.capacities().stream())
                .map(Capacity::workingTime))
        .allMatch(WorkingTime::isAlways);
  }

  /** Without calendars, time in which nothing works, changes over or waits can be cut out. */
  private static long allTime(Problem problem) {
    long[] changeovers =
        problem.machines().stream().mapToLong(StepWindows::longestChange).toArray();
    long sum = 0;
    for (Operation step : problem.operations()) {
      sum += step.waitAfter() + step.lags().stream().mapToLong(Lag::least).max().orElse(0);
      sum +=
          step.choices().stream()
              .mapToLong(it -> it.duration() + changeovers[it.machine()])
              .max()
              .orElseThrow();
    }
    return sum;
  }

  private static long longestChange(Machine machine) {
    Changeovers times = machine.changeovers();
    return machine.setup().map(Setup::workLeft).orElse(0L)
        + times.overrides().values().stream().reduce(times.standard(), Math::max);
  }
}
