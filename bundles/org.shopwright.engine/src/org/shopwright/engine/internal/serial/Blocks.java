package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.internal.transform.TiedSteps;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;

/** The entries of an activity list: single steps, and runs of steps that greatest lags tie. */
final class Blocks {
  final int count;

  /** Each operation's block. */
  final int[] of;

  /** The blocks that must be listed after each: the next of its job, or the jobs behind that. */
  final int[][] successors;

  private final int[] firsts;
  private final int[] predecessorCounts;

  /** The turn of each block that must head any list: pins in the past, then running steps. */
  private final Map<Integer, Long> leading = new HashMap<>();

  Blocks(Problem problem) {
    of = new int[problem.operations().size()];
    List<Integer> starts = new ArrayList<>();
    List<List<Integer>> behind = new ArrayList<>();
    for (Job job : problem.jobs()) {
      for (List<Operation> block : TiedSteps.blocksOf(job)) {
        block.forEach(step -> of[step.index()] = starts.size());
        if (block.get(0) != job.first()) {
          behind.get(starts.size() - 1).add(starts.size());
        }
        starts.add(block.get(0).index());
        behind.add(new ArrayList<>());
      }
    }
    for (Job job : problem.jobs()) {
      for (int other : job.after()) {
        behind.get(of[problem.jobs().get(other).last().index()]).add(of[job.first().index()]);
      }
    }
    count = starts.size();
    starts.add(of.length);
    firsts = toArray(starts);
    successors = behind.stream().map(Blocks::toArray).toArray(int[][]::new);
    predecessorCounts = new int[count];
    behind.forEach(list -> list.forEach(block -> predecessorCounts[block]++));
    problem.pins().stream()
        .filter(pin -> pin.start() < problem.now() && isAlone(pin.operation()))
        .sorted(Comparator.comparingLong(Pin::start))
        .forEachOrdered(pin -> leading.put(of[pin.operation()], Long.MIN_VALUE + leading.size()));
    problem
        .running()
        .forEach(step -> leading.put(of[step.index()], Long.MIN_VALUE + leading.size()));
  }

  int first(int block) {
    return firsts[block];
  }

  int last(int block) {
    return firsts[block + 1] - 1;
  }

  /** Returns the blocks by rising key, as far as each can come before its successors. */
  int[] listBy(long[] wanted) {
    long[] keys = leading.isEmpty() ? wanted : wanted.clone();
    leading.forEach((block, turn) -> keys[block] = turn);
    int[] unlisted = predecessorCounts.clone();
    MinHeap eligible = new MinHeap();
    for (int block = 0; block < count; block++) {
      if (unlisted[block] == 0) {
        eligible.add(keys[block], block);
      }
    }
    int[] list = new int[count];
    for (int place = 0; place < count; place++) {
      list[place] = eligible.removeAt(0);
      for (int successor : successors[list[place]]) {
        if (--unlisted[successor] == 0) {
          eligible.add(keys[successor], successor);
        }
      }
    }
    return list;
  }

  private static int[] toArray(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Tells whether an operation is a block by itself. */
  boolean isAlone(int op) {
    return first(of[op]) == last(of[op]);
  }
}
