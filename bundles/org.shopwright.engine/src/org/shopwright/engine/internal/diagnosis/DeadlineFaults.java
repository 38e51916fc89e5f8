package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness.GroupOverload;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.DeadlineMissed;
import org.shopwright.engine.result.Violation.DeadlinesOverload;

/**
 * Proves deadlines impossible: by a job's own length, or by the work that several ask of machines.
 */
final class DeadlineFaults {
  private static final long NONE = Long.MAX_VALUE;

  private DeadlineFaults() {}

  /** Takes the jobs in an order in which each stands behind those that it comes after. */
  static List<Violation> of(Problem problem, List<Job> order, EarliestTimes earliest) {
    List<Violation> found = outOfReach(problem, earliest);
    return found.isEmpty() && order.stream().anyMatch(job -> job.deadline().isPresent())
        ? overloads(problem, latestEnds(order), earliest)
        : found;
  }

  static List<Violation> outOfReach(Problem problem, EarliestTimes earliest) {
    List<Violation> found = new ArrayList<>();
    for (Job job : problem.jobs()) {
      long end = earliest.jobEnd(job.index());
      if (end > job.deadline().orElse(NONE) && end <= Problem.MAX_TIME) {
        found.add(
            new DeadlineMissed(
                job.last().index(), job.index(), end, job.deadline().orElseThrow(), true));
      }
    }
    return found;
  }

  /** A deadline binds the jobs that its own comes after, too. */
  private static long[] latestEnds(List<Job> order) {
    long[] latest = new long[order.size()];
    order.forEach(job -> latest[job.index()] = job.deadline().orElse(NONE));
    for (int place = order.size() - 1; place >= 0; place--) {
      Job job = order.get(place);
      long length =
          job.first().tail()
              + job.first().choices().stream().mapToLong(Choice::duration).min().orElseThrow();
      for (int other : latest[job.index()] == NONE ? List.<Integer>of() : job.after()) {
        latest[other] = Math.min(latest[other], latest[job.index()] - length);
      }
    }
    return latest;
  }

  /** Returns proofs that share no job, the smallest first. */
  private static List<Violation> overloads(Problem problem, long[] latest, EarliestTimes earliest) {
    MachineOverloads machines = new MachineOverloads(problem);
    BitSet bound = new BitSet();
    for (Operation step : problem.operations()) {
      if (latest[step.job()] != NONE) {
        bound.set(step.job());
        machines.add(step, earliest.start(step.index()), latest[step.job()] - step.tail());
      }
    }
    List<Violation> found = new ArrayList<>();
    for (GroupOverload proof :
        machines.prove(bound).values().stream()
            .sorted(Comparator.comparingInt(it -> it.jobs().size()))
            .toList()) {
      if (proof.jobs().stream().allMatch(bound::get)) {
        proof.jobs().forEach(bound::clear);
        List<Integer> steps =
            proof.jobs().stream()
                .flatMap(job -> problem.jobs().get(job).operations().stream())
                .filter(
                    step ->
                        proof.machines().containsAll(MachineOverloads.machinesOf(step))
                            && earliest.start(step.index()) >= proof.from()
                            && latest[step.job()] - step.tail() <= proof.by())
                .map(Operation::index)
                .toList();
        found.add(
            new DeadlinesOverload(
                proof.machines(),
                steps,
                proof.from(),
                proof.by(),
                proof.work(),
                proof.available()));
      }
    }
    return found;
  }
}
