package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.internal.diagnosis.EarliestTimes;
import org.shopwright.engine.internal.diagnosis.ResourceWork;
import org.shopwright.engine.internal.explain.Overloads.DueWork;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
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
  /** Each group is compared with every other, so only the first ones are tried. */
  private static final int MOST_GROUPS = 256;

  private static final Comparator<GroupOverload> SIMPLEST_FIRST =
      Comparator.<GroupOverload, Boolean>comparing(it -> it.machines().size() > 1)
          .thenComparingInt(it -> it.jobs().size());

  private final Problem problem;
  private final Map<Integer, Proof> proofs = new HashMap<>();
  private final Map<Integer, GroupOverload> overloads = new HashMap<>();

  private final Map<Integer, GroupOverload> ofResources = new HashMap<>();

  /** The work that must be done in time, by the machines that can do it. */
  private final Map<List<Integer>, List<DueWork>> dueWork = new LinkedHashMap<>();

  Proofs(Problem problem, BitSet late) {
    this.problem = problem;
    EarliestTimes earliest = EarliestTimes.of(Relaxation.of(problem));
    for (Job job : problem.jobs()) {
      long end = earliest.jobEnd(job.index());
      if (end > job.due().orElse(end)) {
        // Such a job stays out of overloads: it would make any set of jobs impossible.
        proofs.put(job.index(), new TooLong(end));
      } else if (job.due().isPresent()) {
        job.operations().forEach(operation -> addWork(operation, earliest));
      }
    }
    dueWork.keySet().stream()
        .filter(machines -> machines.size() == 1)
        .sorted(Comparator.comparing(machines -> machines.get(0)))
        .forEach(machines -> prove(machines, dueWork.get(machines), late));
    dueWork.keySet().stream()
        .filter(machines -> machines.size() > 1)
        .limit(MOST_GROUPS)
        .forEach(machines -> prove(machines, confinedTo(Set.copyOf(machines)), late));
    ResourceWork.of(problem).forEach(pool -> prove(pool, earliest, late));
    Map<GroupOverload, Overload> shared = new IdentityHashMap<>();
    overloads.forEach(
        (job, found) -> {
          if (found.machines().size() == 1) {
            proofs.put(job, shared.computeIfAbsent(found, Proofs::ofOneMachine));
          }
        });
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
                        step.latestStart().getAsLong() + shortest(step),
                        amount));
              }
            });
    if (!work.isEmpty()) {
      new Overloads(pool.resources(), pool.units(), work)
          .prove(late, (job, found) -> ofResources.merge(job, found, Proofs::simpler));
    }
  }

  private static long shortest(Operation step) {
    return step.choices().stream().mapToLong(Choice::duration).min().orElseThrow();
  }

  private void addWork(Operation operation, EarliestTimes earliest) {
    List<Integer> machines =
        operation.choices().stream().map(Choice::machine).distinct().sorted().toList();
    long work = shortest(operation);
    if (work > 0 && machines.stream().allMatch(it -> problem.machines().get(it).capacity() == 1)) {
      long from = earliest.start(operation.index());
      long by = operation.latestStart().orElseThrow() + work;
      dueWork
          .computeIfAbsent(machines, any -> new ArrayList<>())
          .add(new DueWork(operation.job(), from, by, work));
    }
  }

  /** Only work that has no other machine to go to can overload a group. */
  private List<DueWork> confinedTo(Set<Integer> group) {
    return dueWork.entrySet().stream()
        .filter(entry -> group.containsAll(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  private void prove(List<Integer> machines, List<DueWork> work, BitSet late) {
    new Overloads(
            machines,
            machines.stream()
                .map(it -> new Capacity(1, problem.machines().get(it).workingTime()))
                .toList(),
            work)
        .prove(late, (job, found) -> overloads.merge(job, found, Proofs::simpler));
  }

  private static GroupOverload simpler(GroupOverload first, GroupOverload second) {
    return SIMPLEST_FIRST.compare(second, first) < 0 ? second : first;
  }

  private static Overload ofOneMachine(GroupOverload it) {
    return new Overload(
        it.machines().get(0), it.jobs(), it.from(), it.by(), it.work(), it.available());
  }
}
