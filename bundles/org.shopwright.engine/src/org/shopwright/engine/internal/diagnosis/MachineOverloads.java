package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shopwright.engine.internal.diagnosis.Overloads.DueWork;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness.GroupOverload;

/**
 * Finds the simplest proof that work with a latest end overloads one machine, or a group of them.
 */
public final class MachineOverloads {
  /** Each group is compared with every other, so only the first ones are tried. */
  private static final int MOST_GROUPS = 256;

  private static final Comparator<GroupOverload> SIMPLEST_FIRST =
      Comparator.<GroupOverload, Boolean>comparing(it -> it.machines().size() > 1)
          .thenComparingInt(it -> it.jobs().size());

  private final Problem problem;

  /** The work that must be done in time, by the machines that can do it. */
  private final Map<List<Integer>, List<DueWork>> dueWork = new LinkedHashMap<>();

  /** Starts without any work. */
  public MachineOverloads(Problem problem) {
    this.problem = problem;
  }

  /** Adds a step that must run between two instants. It counts only if it takes a whole machine. */
  public void add(Operation step, long from, long by) {
    List<Integer> machines = machinesOf(step);
    long work = step.choices().stream().mapToLong(Choice::duration).min().orElseThrow();
    if (work > 0
        && machines.stream()
            .map(problem.machines()::get)
            .allMatch(it -> it.capacity() == 1 && it.batch().isEmpty())) {
      dueWork
          .computeIfAbsent(machines, any -> new ArrayList<>())
          .add(new DueWork(step.job(), from, by, work));
    }
  }

  /** Returns a proof for each of these jobs that has one. */
  public Map<Integer, GroupOverload> prove(BitSet jobs) {
    Map<Integer, GroupOverload> proofs = new TreeMap<>();
    Stream<List<Integer>> singles =
        dueWork.keySet().stream()
            .filter(it -> it.size() == 1)
            .sorted(Comparator.comparing(it -> it.get(0)));
    Stream<List<Integer>> groups =
        dueWork.keySet().stream().filter(it -> it.size() > 1).limit(MOST_GROUPS);
    for (List<Integer> machines : Stream.concat(singles, groups).toList()) {
      List<Capacity> units =
          machines.stream()
              .map(it -> new Capacity(1, problem.machines().get(it).workingTime()))
              .toList();
      new Overloads(
              machines,
              units,
              machines.size() == 1 ? dueWork.get(machines) : confinedTo(Set.copyOf(machines)))
          .prove(jobs, (job, found) -> proofs.merge(job, found, MachineOverloads::simpler));
    }
    return proofs;
  }

  /**
   * Returns how many of the jobs must end later, by Moore and Hodgson's rule on each machine or
   * group.
   */
  long leastLate() {
    long least = 0;
    for (List<Integer> machines : dueWork.keySet().stream().limit(MOST_GROUPS).toList()) {
      Map<Integer, DueWork> byJob = new TreeMap<>();
      confinedTo(Set.copyOf(machines))
          .forEach(
              step ->
                  byJob.merge(
                      step.job(),
                      step,
                      (a, b) ->
                          new DueWork(
                              a.job(),
                              Math.min(a.from(), b.from()),
                              Math.max(a.by(), b.by()),
                              a.work() + b.work())));
      long from = byJob.values().stream().mapToLong(DueWork::from).min().orElseThrow();
      PriorityQueue<Long> onTime = new PriorityQueue<>(Comparator.reverseOrder());
      long work = 0;
      for (DueWork job :
          byJob.values().stream().sorted(Comparator.comparingLong(DueWork::by)).toList()) {
        onTime.add(job.work());
        work += job.work();
        work -=
            work
                    > machines.stream()
                        .mapToLong(
                            it ->
                                problem
                                    .machines()
                                    .get(it)
                                    .workingTime()
                                    .workBetween(from, job.by()))
                        .sum()
                ? onTime.remove()
                : 0;
      }
      least = Math.max(least, byJob.size() - onTime.size());
    }
    return least;
  }

  /** Returns the proof with one machine, or else with fewer jobs. */
  public static GroupOverload simpler(GroupOverload first, GroupOverload second) {
    return SIMPLEST_FIRST.compare(second, first) < 0 ? second : first;
  }

  static List<Integer> machinesOf(Operation step) {
    return step.choices().stream().map(Choice::machine).distinct().sorted().toList();
  }

  /** Only work that has no other machine to go to can overload a group. */
  private List<DueWork> confinedTo(Set<Integer> group) {
    return dueWork.entrySet().stream()
        .filter(entry -> group.containsAll(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }
}
