package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.diagnosis.EarliestTimes;
import org.shopwright.engine.internal.diagnosis.MachineOverloads;
import org.shopwright.engine.internal.diagnosis.Overloads;
import org.shopwright.engine.internal.diagnosis.Overloads.DueWork;
import org.shopwright.engine.internal.diagnosis.ResourceWork;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.GroupOverload;
import org.shopwright.engine.result.Lateness.Overload;
import org.shopwright.engine.result.Lateness.Proof;
import org.shopwright.engine.result.Lateness.TooLong;

/**
 * Proves lateness unavoidable from the problem alone, whatever the schedule and the plan. A job
 * gets the simplest of its proofs: its own length, then one machine, then a group, then people or
 * tools.
 */
final class Proofs {

  private final Problem problem;
  private final Map<Integer, Proof> proofs = new HashMap<>();
  private final Map<Integer, GroupOverload> overloads;

  private final Map<Integer, GroupOverload> ofResources = new HashMap<>();

  Proofs(Problem problem, BitSet late) {
    this.problem = problem;
    EarliestTimes earliest = EarliestTimes.of(problem);
    MachineOverloads machines = new MachineOverloads(problem);
    for (Job job : problem.jobs()) {
      long end = earliest.jobEnd(job.index());
      if (end > job.due().orElse(end)) {
        // Such a job stays out of overloads: it would make any set of jobs impossible.
        proofs.put(job.index(), new TooLong(end));
      } else if (job.due().isPresent()) {
        job.operations()
            .forEach(
                step ->
                    machines.add(
                        step, earliest.start(step.index()), job.due().getAsLong() - step.tail()));
      }
    }
    overloads = machines.prove(late);
    ResourceWork.of(problem).forEach(pool -> prove(pool, earliest, late));
    Map<GroupOverload, Overload> shared = new IdentityHashMap<>();
    overloads.forEach(
        (job, found) -> {
          if (found.machines().size() == 1) {
            proofs.put(job, shared.computeIfAbsent(found, Proofs::ofOneMachine));
          }
        });
  }

  boolean covers(int job) {
    return proofs.containsKey(job) || overloads.containsKey(job) || ofResources.containsKey(job);
  }

  Optional<Proof> of(int job) {
    return Optional.ofNullable(proofs.get(job));
  }

  Optional<GroupOverload> ofGroup(int job) {
    return Optional.ofNullable(overloads.get(job)).filter(it -> it.machines().size() > 1);
  }

  Optional<Lateness.ResourceOverload> ofResources(int job) {
    return Optional.ofNullable(ofResources.get(job))
        .filter(any -> !overloads.containsKey(job))
        .map(
            it ->
                new Lateness.ResourceOverload(
                    it.machines(), it.jobs(), it.from(), it.by(), it.work(), it.available()));
  }

  private void prove(ResourceWork pool, EarliestTimes earliest, BitSet late) {
    List<DueWork> work = new ArrayList<>();
    pool.work()
        .forEach(
            (op, amount) -> {
              Operation step = problem.operations().get(op);
              if (step.latestStart().isPresent() && !proofs.containsKey(step.job())) {
                work.add(
                    new DueWork(
                        step.job(),
                        earliest.start(op),
                        step.latestStart().getAsLong() + step.shortestDuration(),
                        amount));
              }
            });
    if (!work.isEmpty()) {
      new Overloads(pool.resources(), pool.units(), work)
          .prove(late, (job, found) -> ofResources.merge(job, found, MachineOverloads::simpler));
    }
  }

  private static Overload ofOneMachine(GroupOverload it) {
    return new Overload(
        it.machines().get(0), it.jobs(), it.from(), it.by(), it.work(), it.available());
  }
}
