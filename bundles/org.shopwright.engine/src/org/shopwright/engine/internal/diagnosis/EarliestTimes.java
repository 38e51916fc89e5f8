package org.shopwright.engine.internal.diagnosis;

import java.util.List;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** Times that no schedule can beat: every step on its best machine, and no queue anywhere. */
public final class EarliestTimes {
  private final Problem problem;
  private final PinnedOperations plan;
  private final long[] starts;
  private final long[] ends;
  private final long[] firstLots;

  /** A pinned step keeps its time: its job goes on from there, and other steps avoid it. */
  EarliestTimes(Problem problem, List<Job> order, PinnedOperations plan) {
    this.problem = problem;
    this.plan = plan;
    starts = new long[problem.operations().size()];
    ends = new long[starts.length];
    firstLots = new long[starts.length];
    for (Job job : order) {
      long[] ready = new long[job.operations().size()];
      ready[0] = Math.max(job.release(), job.resumption().earliest());
      for (int other : job.after()) {
        ready[0] = Math.max(ready[0], jobEnd(other));
      }
      for (Operation operation : job.operations()) {
        int place = operation.index() - job.first().index();
        long from =
            Math.max(Math.max(ready[0], ready[place]), problem.notBefore(operation.index()));
        if (place > 0 && job.operations().get(place - 1).overlapsNext()) {
          timeBehindLots(operation, from);
        } else {
          time(operation, from);
        }
        if (operation.overlapsNext()) {
          firstLots[operation.index()] =
              operation.firstLotDone().orElseGet(() -> firstLot(operation));
        }
        LagFaults.handOn(operation, ends[operation.index()], ready, place);
      }
    }
  }

  /**
   * Returns the times with now, releases, least lags, calendars and {@code after}, but without the
   * plan.
   */
  public static EarliestTimes of(Problem problem) {
    return new EarliestTimes(problem, new JobOrder(problem).jobs(), PinnedOperations.none(problem));
  }

  /** Returns the earliest start; for a pinned operation, when its job could be ready for it. */
  public long start(int operation) {
    return starts[operation];
  }

  long end(int operation) {
    return ends[operation];
  }

  /** Returns a job's earliest end, or {@link Stretches#NEVER}. */
  public long jobEnd(int job) {
    Operation last = problem.jobs().get(job).last();
    return ends[last.index()] + last.waitAfter();
  }

  /**
   * Only the calendars of the machines count here, and pauses for people can allow an earlier
   * start.
   */
  private void timeBehindLots(Operation operation, long ready) {
    int index = operation.index();
    long wait = problem.operations().get(index - 1).waitAfter();
    long lastArrives = ends[index - 1] + wait;
    long start = Stretches.NEVER;
    long end = Stretches.NEVER;
    for (Choice choice : operation.choices()) {
      WorkingTime time = problem.machines().get(choice.machine()).workingTime();
      long before = choice.duration() - choice.lastLot();
      long spare = Math.max(0, time.workBetween(0, lastArrives) - before);
      start =
          Math.min(
              start,
              before == 0
                  ? lastArrives
                  : choice.demands().isEmpty() ? Stretches.endOfWork(time, 0, spare) : 0);
      end = Math.min(end, Stretches.endOfWork(time, lastArrives, choice.lastLot()));
    }
    time(operation, Math.max(Math.max(ready, start), firstLots[index - 1] + wait));
    ends[index] = plan.placement(index) == null ? Math.max(ends[index], end) : ends[index];
  }

  private long firstLot(Operation operation) {
    Placement pinned = plan.placement(operation.index());
    long start = pinned == null ? starts[operation.index()] : pinned.start();
    return operation.choices().stream()
        .mapToLong(
            it ->
                Stretches.endOfWork(
                    problem.machines().get(it.machine()).workingTime(), start, it.firstLot()))
        .min()
        .orElseThrow();
  }

  private void time(Operation operation, long ready) {
    int index = operation.index();
    Placement pinned = plan.placement(index);
    if (pinned != null) {
      starts[index] = ready;
      ends[index] = pinned.end();
      return;
    }
    starts[index] = Stretches.NEVER;
    ends[index] = Stretches.NEVER;
    for (Option option : operation.options()) {
      Placement first = plan.firstFree(operation, option, ready);
      starts[index] = Math.min(starts[index], first.start());
      ends[index] = Math.min(ends[index], first.end());
    }
  }
}
