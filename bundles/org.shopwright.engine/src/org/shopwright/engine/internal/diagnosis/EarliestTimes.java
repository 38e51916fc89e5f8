package org.shopwright.engine.internal.diagnosis;

import java.util.List;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;

/** Times that no schedule can beat: every step on its best machine, and no queue anywhere. */
public final class EarliestTimes {
  private final Problem problem;
  private final PinnedOperations plan;
  private final long[] starts;
  private final long[] ends;

  /** A pinned step keeps its time: its job goes on from there, and other steps avoid it. */
  EarliestTimes(Problem problem, List<Job> order, PinnedOperations plan) {
    this.problem = problem;
    this.plan = plan;
    starts = new long[problem.operations().size()];
    ends = new long[starts.length];
    for (Job job : order) {
      long[] ready = new long[job.operations().size()];
      ready[0] = Math.max(job.release(), job.resumption().earliest());
      for (int other : job.after()) {
        ready[0] = Math.max(ready[0], jobEnd(other));
      }
      for (Operation operation : job.operations()) {
        int place = operation.index() - job.first().index();
        time(operation, Math.max(ready[place], problem.notBefore(operation.index())));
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
    return ends[problem.jobs().get(job).last().index()];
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
