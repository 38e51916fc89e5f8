package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shopwright.engine.internal.diagnosis.EarliestTimes;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness.Overload;
import org.shopwright.engine.result.Lateness.Proof;
import org.shopwright.engine.result.Lateness.TooLong;

/** Proves lateness unavoidable from the problem alone, whatever the schedule and the plan. */
final class Proofs {
  private Proofs() {}

  /** Returns, by job, a proof for those of the late jobs that have one; the shortest is chosen. */
  static Map<Integer, Proof> of(Problem problem, BitSet late) {
    EarliestTimes earliest = EarliestTimes.of(problem);
    Map<Integer, Proof> proofs = new HashMap<>();
    Map<Integer, List<Overloads.Demand>> demands = new TreeMap<>();
    for (Job job : problem.jobs()) {
      long end = earliest.jobEnd(job.index());
      if (end > job.due().orElse(end)) {
        // Such a job stays out of overloads: it would make any set of jobs impossible.
        proofs.put(job.index(), new TooLong(end));
      } else if (job.due().isPresent()) {
        job.operations().forEach(operation -> addDemand(operation, earliest, demands));
      }
    }
    Map<Integer, Overload> overloads = new HashMap<>();
    demands.forEach(
        (machine, list) ->
            new Overloads(problem.machines().get(machine), list)
                .prove(late, (job, proof) -> overloads.merge(job, proof, Proofs::shorter)));
    proofs.putAll(overloads);
    return proofs;
  }

  /** Only work that has no other machine to go to can overload one. */
  private static void addDemand(
      Operation operation, EarliestTimes earliest, Map<Integer, List<Overloads.Demand>> demands) {
    Option option = operation.options().get(0);
    if (operation.options().size() == 1 && option.duration() > 0) {
      long from = earliest.start(operation.index());
      long by = operation.latestStart().orElseThrow() + option.duration();
      demands
          .computeIfAbsent(option.machine(), machine -> new ArrayList<>())
          .add(new Overloads.Demand(operation.job(), from, by, option.duration()));
    }
  }

  private static Overload shorter(Overload a, Overload b) {
    return b.jobs().size() < a.jobs().size() ? b : a;
  }
}
