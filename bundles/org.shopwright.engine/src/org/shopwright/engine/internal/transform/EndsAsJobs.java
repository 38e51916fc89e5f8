package org.shopwright.engine.internal.transform;

import java.util.BitSet;
import java.util.List;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;

/**
 * Says in plain jobs what a wait after a job's last step and a deadline mean. The wait becomes a
 * job of its own, and the deadline a due date of great weight, which costs a schedule that keeps it
 * nothing.
 */
final class EndsAsJobs {
  /** A deadline weighs so many times as much as the heaviest job. */
  private static final int DEADLINE_WEIGHT = 20;

  private final Problem problem;
  private final ProblemBuilder copy;
  private final long heavy;

  EndsAsJobs(Problem problem, ProblemBuilder copy) {
    this.problem = problem;
    this.copy = copy;
    heavy =
        Math.min(
            Problem.MAX_WEIGHT,
            DEADLINE_WEIGHT * problem.jobs().stream().mapToLong(Job::weight).reduce(1, Math::max));
  }

  /**
   * Completes the copies of the jobs, which have their steps but no last wait and no {@code after}.
   */
  void complete(List<JobBuilder> copies) {
    BitSet awaited = new BitSet();
    problem.jobs().forEach(job -> job.after().forEach(awaited::set));
    boolean endCounts =
        problem.objective() == Objective.MAKESPAN
            || problem.jobs().stream().allMatch(job -> job.due().isEmpty());
    int[] ends = new int[copies.size()];
    // The added jobs must not pass the limit on operations; without them it is only more relaxed.
    boolean fits = problem.operations().size() + 2L * copies.size() <= Problem.MAX_OPERATIONS;
    for (Job job : problem.jobs()) {
      long wait = job.last().waitAfter();
      // An added job could not start before now, as a pinned last step can end.
      boolean room = fits && problem.notBefore(job.last().index()) == problem.now();
      JobBuilder own = copies.get(job.index());
      job.due().ifPresent(due -> own.due(earlier(due, wait)));
      ends[job.index()] =
          room && wait > 0 && (endCounts || awaited.get(job.index()))
              ? behind(job, wait).index()
              : job.index();
      if (job.deadline().isPresent()) {
        long deadline = job.deadline().getAsLong();
        boolean dueMatters = job.due().orElse(deadline) < deadline;
        if (room || !dueMatters) {
          (dueMatters ? behind(job, 0) : own).due(earlier(deadline, wait)).weight(heavy);
        }
      }
    }
    problem
        .jobs()
        .forEach(job -> job.after().forEach(other -> copies.get(job.index()).after(ends[other])));
  }

  private JobBuilder behind(Job job, long work) {
    JobBuilder added = copy.job(job.name()).after(job.index());
    added.step(copy.machine(job.name()), work);
    return added;
  }

  private static long earlier(long date, long wait) {
    return Math.max(-Problem.MAX_TIME, date - wait);
  }
}
