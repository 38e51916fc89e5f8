package org.shopwright.engine.internal.paper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;

/**
 * Steps 1 and 2: the planned times, and the order in which operations are inserted. The planned E
 * and L come with each {@link Operation}; E is never more than the end of the step before, so the
 * later steps need only L.
 */
final class JobLists {
  /** The planned finish of every job without a due date: after all that have one. */
  private static final long COMMON_FINISH = 2 * Problem.MAX_TIME;

  private final CompiledProblem shop;
  private final long[] latestStart;

  /** The pinned operations and all that must come before them. */
  private final BitSet tiedToPin = new BitSet();

  JobLists(CompiledProblem shop) {
    this.shop = shop;
    latestStart = new long[shop.size];
    int[] order = shop.routes.orderBy(new long[shop.size]);
    for (int place = shop.size - 1; place >= 0; place--) {
      plan(order[place]);
    }
  }

  /** Returns the paper's L, brought forward where a pin or a following job needs that. */
  long latestStart(int op) {
    return latestStart[op];
  }

  boolean isTiedToPin(int op) {
    return tiedToPin.get(op);
  }

  /**
   * Returns the operations, job after job by rising planned finish; of two equal jobs the heavier
   * comes first. Operations that are tied to a pin come before all others, in order of time.
   */
  int[] sortedByPlannedFinish() {
    List<Job> jobs = new ArrayList<>(shop.problem.jobs());
    jobs.sort(
        Comparator.comparingLong(this::plannedFinish).thenComparingLong(job -> -job.weight()));
    long[] keys = new long[shop.size];
    long turn = 0;
    for (Job job : jobs) {
      for (Operation operation : job.operations()) {
        int op = operation.index();
        // Of two steps with the same L, one that takes no time must come first.
        long inTime = 2 * latestStart[op] + Long.signum(shortest(op));
        keys[op] = tiedToPin.get(op) ? Long.MIN_VALUE / 2 + inTime : turn++;
      }
    }
    return shop.routes.orderBy(keys);
  }

  private void plan(int op) {
    latestStart[op] =
        shop.problem.operations().get(op).latestStart().orElse(COMMON_FINISH - shortest(op));
    if (shop.routes.next[op] != shop.none) {
      planBefore(op, shop.routes.next[op]);
    }
    for (int follower : shop.routes.awaiting[op]) {
      planBefore(op, follower);
    }
    if (shop.pinned[op]) {
      latestStart[op] = shop.release[op];
      tiedToPin.set(op);
    }
  }

  /** L(i,j) = L(i,j+1) - T(i,j). */
  private void planBefore(int op, int next) {
    long latest = latestStart[next] - shop.waitAfter[op] - shortest(op);
    latestStart[op] = Math.min(latestStart[op], latest);
    if (tiedToPin.get(next)) {
      tiedToPin.set(op);
    }
  }

  private long plannedFinish(Job job) {
    return latestStart[job.last().index()] + shortest(job.last().index());
  }

  private long shortest(int op) {
    long shortest = Long.MAX_VALUE;
    for (Option way : shop.options[op]) {
      shortest = Math.min(shortest, way.duration());
    }
    return shortest;
  }
}
