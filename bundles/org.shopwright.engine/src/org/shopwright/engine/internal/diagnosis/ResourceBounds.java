package org.shopwright.engine.internal.diagnosis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;

/**
 * Lower bounds from the hours that some people or tools have, for the work that only they can do.
 */
final class ResourceBounds {
  /** The work that cannot start before some time is tried for about this many times. */
  private static final int HEADS_TRIED = 16;

  /** Weights are rounded down to at most so many levels, each of which takes a pass. */
  private static final int MOST_LEVELS = 8;

  /**
   * Past this many jobs, only every so many ends are worked out, and stand for those after them.
   */
  private static final int MOST_ENDS = 200;

  private final Problem problem;
  private final EarliestTimes earliest;
  private final ResourceWork pool;

  ResourceBounds(Problem problem, EarliestTimes earliest, ResourceWork pool) {
    this.problem = problem;
    this.earliest = earliest;
    this.pool = pool;
  }

  long makespan() {
    List<Integer> latestFirst =
        pool.work().keySet().stream()
            .sorted(Comparator.comparingLong(op -> -earliest.start(op)))
            .toList();
    long bound = 0;
    long work = 0;
    long leastTail = Long.MAX_VALUE;
    for (int i = 0; i < latestFirst.size(); i++) {
      int op = latestFirst.get(i);
      work += pool.work().get(op);
      leastTail = Math.min(leastTail, problem.operations().get(op).tail());
      if ((latestFirst.size() - 1 - i) % (latestFirst.size() / HEADS_TRIED + 1) == 0) {
        bound =
            Math.max(
                bound,
                pool.endOfWork(Math.min(Problem.MAX_TIME, earliest.start(op)), work) + leastTail);
      }
    }
    return bound;
  }

  /**
   * The weighted sum is, level by level, the plain tardiness of the jobs that weigh at least so
   * much.
   */
  long tardiness() {
    long[] weights =
        problem.jobs().stream()
            .filter(job -> job.due().isPresent())
            .mapToLong(Job::weight)
            .filter(it -> it > 0)
            .distinct()
            .sorted()
            .toArray();
    double bound = 0;
    long below = 0;
    for (int i = 0; i < weights.length; i += weights.length / MOST_LEVELS + 1) {
      bound += (weights[i] - below) * plainTardiness(weights[i]);
      below = weights[i];
    }
    return (long) Math.min(Problem.MAX_TIME, bound);
  }

  /** The k-th job to end needs the k least amounts of work, and is due by the k-th date at best. */
  private double plainTardiness(long leastWeight) {
    Map<Integer, Long> work = new HashMap<>();
    Map<Integer, Long> due = new HashMap<>();
    long from = Problem.MAX_TIME;
    for (Map.Entry<Integer, Long> step : pool.work().entrySet()) {
      Job job = problem.jobs().get(problem.operations().get(step.getKey()).job());
      if (job.due().isPresent() && job.weight() >= leastWeight) {
        work.merge(job.index(), step.getValue(), Long::sum);
        due.put(
            job.index(), job.due().getAsLong() - problem.operations().get(step.getKey()).tail());
        from = Math.min(from, earliest.start(step.getKey()));
      }
    }
    long[] amounts = work.values().stream().mapToLong(Long::longValue).sorted().toArray();
    long[] dates = due.values().stream().mapToLong(Long::longValue).sorted().toArray();
    double sum = 0;
    long done = 0;
    long end = from;
    for (int k = 0; k < amounts.length; k++) {
      done += amounts[k];
      end = k % (amounts.length / MOST_ENDS + 1) == 0 ? pool.endOfWork(from, done) : end;
      sum += Math.max(0, end - dates[k]);
    }
    return sum;
  }
}
