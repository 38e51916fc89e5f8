package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;

/** The order that no schedule may change: the steps of each job, and {@code after} between jobs. */
public final class Routes {
  private static final int[] NOTHING = {};

  /** The step before each operation in its job, or {@link CompiledProblem#none}. */
  public final int[] previous;

  /** The step after each operation in its job, or {@link CompiledProblem#none}. */
  public final int[] next;

  /** For a first step, the last steps of the jobs that it comes after. */
  public final int[][] awaited;

  /** For a last step, the first steps of the jobs that come after it. */
  public final int[][] awaiting;

  /** Whether any job comes after another. */
  public final boolean linksJobs;

  private final int size;

  /** Reads the routes; {@code none} is the number that stands for a missing step. */
  public Routes(Problem problem, int none) {
    size = problem.operations().size();
    previous = new int[none + 1];
    next = new int[none + 1];
    awaited = new int[size][];
    awaiting = new int[size][];
    Arrays.fill(previous, none);
    Arrays.fill(next, none);
    Arrays.fill(awaited, NOTHING);
    Arrays.fill(awaiting, NOTHING);
    for (Job job : problem.jobs()) {
      for (int op = job.first().index(); op < job.last().index(); op++) {
        previous[op + 1] = op;
        next[op] = op + 1;
      }
    }
    linksJobs = linkJobs(problem.jobs());
  }

  private boolean linkJobs(List<Job> jobs) {
    int[] followers = new int[jobs.size()];
    jobs.forEach(job -> job.after().forEach(other -> followers[other]++));
    boolean any = false;
    for (Job job : jobs) {
      if (followers[job.index()] > 0) {
        awaiting[job.last().index()] = new int[followers[job.index()]];
        any = true;
      }
    }
    for (Job job : jobs) {
      if (job.after().isEmpty()) {
        continue;
      }
      int first = job.first().index();
      awaited[first] = job.after().stream().mapToInt(j -> jobs.get(j).last().index()).toArray();
      for (int other : job.after()) {
        awaiting[jobs.get(other).last().index()][--followers[other]] = first;
      }
    }
    return any;
  }

  /** Returns, for each operation, how many others must come directly before it. */
  public int[] predecessorCounts() {
    int[] counts = new int[size];
    for (int op = 0; op < size; op++) {
      counts[op] = previous[op] < size ? 1 : awaited[op].length;
    }
    return counts;
  }

  /** Returns the operations in some order that the routes allow. */
  public int[] anyOrder() {
    return linksJobs ? orderBy(new long[size]) : IntStream.range(0, size).toArray();
  }

  /** Returns the operations by rising key, as far as the routes allow. */
  public int[] orderBy(long[] keys) {
    int[] missing = predecessorCounts();
    MinHeap free = new MinHeap();
    for (int op = 0; op < size; op++) {
      if (missing[op] == 0) {
        free.add(keys[op], op);
      }
    }
    int[] order = new int[size];
    for (int rank = 0; rank < size; rank++) {
      int op = free.removeAt(0);
      order[rank] = op;
      if (next[op] < size) {
        free.add(keys[next[op]], next[op]);
      }
      for (int follower : awaiting[op]) {
        if (--missing[follower] == 0) {
          free.add(keys[follower], follower);
        }
      }
    }
    return order;
  }
}
