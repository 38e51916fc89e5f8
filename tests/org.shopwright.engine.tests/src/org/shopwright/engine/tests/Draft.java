package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;

/** A schedule that grows and shrinks at the ends of its machines' lists, timed by ticks. */
final class Draft {
  final long[] starts;
  final long[] ends;
  private final Problem problem;
  private final int[] stepsDone;
  private final List<List<Integer>> lists = new ArrayList<>();

  Draft(Problem problem) {
    this.problem = problem;
    starts = new long[problem.operations().size()];
    ends = new long[starts.length];
    stepsDone = new int[problem.jobs().size()];
    problem.machines().forEach(machine -> lists.add(new ArrayList<>()));
  }

  /** Returns the operations that wait for nothing unplaced. */
  List<Operation> available() {
    List<Operation> available = new ArrayList<>();
    for (Job job : problem.jobs()) {
      if (!isDone(job.index()) && job.after().stream().allMatch(this::isDone)) {
        available.add(job.operations().get(stepsDone[job.index()]));
      }
    }
    return available;
  }

  /** Returns the first start, not before {@code notBefore}, at the end of a list; or -1. */
  long start(Operation operation, Option option, long notBefore) {
    Job job = problem.jobs().get(operation.job());
    long ready = Math.max(notBefore, job.release());
    for (int other : job.after()) {
      ready = Math.max(ready, ends[problem.jobs().get(other).last().index()]);
    }
    if (operation.step() > 1) {
      int previous = operation.index() - 1;
      ready = Math.max(ready, ends[previous] + problem.operations().get(previous).waitAfter());
    }
    Machine machine = problem.machines().get(option.machine());
    List<Integer> list = lists.get(option.machine());
    if (!list.isEmpty()) {
      Operation last = problem.operations().get(list.get(list.size() - 1));
      long changeover = machine.changeovers().between(last.family(), operation.family());
      ready = Math.max(ready, Ticks.end(machine, ends[last.index()], changeover));
    }
    return Ticks.start(machine, ready, option.duration(), operation.nonstop());
  }

  void add(Operation operation, Option option, long start) {
    starts[operation.index()] = start;
    ends[operation.index()] =
        Ticks.end(problem.machines().get(option.machine()), start, option.duration());
    lists.get(option.machine()).add(operation.index());
    stepsDone[operation.job()]++;
  }

  void remove(Operation operation, Option option) {
    List<Integer> list = lists.get(option.machine());
    list.remove(list.size() - 1);
    stepsDone[operation.job()]--;
  }

  boolean isComplete() {
    return IntStream.range(0, stepsDone.length).allMatch(this::isDone);
  }

  int[][] sequences() {
    return lists.stream()
        .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private boolean isDone(int job) {
    return stepsDone[job] == problem.jobs().get(job).operations().size();
  }
}
