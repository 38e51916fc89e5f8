package org.shopwright.engine.internal.tied;

import static org.shopwright.engine.internal.tied.TiedPlan.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Problem;

/**
 * Finds the earliest times for a plan's sequences by putting steps off until every rule holds. It
 * always goes on with the earliest block that has moved, so most blocks are timed once.
 *
 * <p>While a job is on trial, each delay carries the step of that job which caused it. A delay that
 * comes back to its cause would go round for ever, so that step cannot stay where it is.
 */
final class TiedTimetable {
  /** A block that shifts keep apart is given up after it has been put off so often. */
  private static final int MOST_ROUNDS = 200;

  /** Sequences that need more visits than this to each block are taken to contradict the lags. */
  private static final int MOST_VISITS = 100;

  /** The sum of the placed jobs' costs, and when the last of them ends. */
  double jobCosts;

  long makespan;

  /** After a trial that failed, the step that is to blame, or {@link TiedPlan#NONE}. */
  int blamed;

  private final TiedShop shop;
  private final TiedPlan plan;
  private final TiedTails tails;
  private final long[] start;
  private final long[] end;
  private final double[] costs;
  private final int[] cause;
  private final BitSet moved = new BitSet();
  private final int stepWork;
  private TiedAim aim;
  private WorkCounter counter = new WorkCounter(() -> false);

  // The job on trial, the latest end that it leads to, and what it takes to undo the trial.
  private int tried = NONE;
  private boolean triedMoved;
  private long reach;
  private double costsBefore;
  private final int[] touched;
  private int touchedCount;
  private final boolean[] isTouched;
  private final long[] oldStart;
  private final long[] oldEnd;
  private final double[] oldCosts;

  TiedTimetable(TiedShop shop, TiedPlan plan, TiedTails tails, TiedAim aim) {
    this.shop = shop;
    this.plan = plan;
    this.tails = tails;
    this.aim = aim;
    start = plan.start;
    end = plan.end;
    costs = new double[shop.jobs];
    cause = new int[shop.size];
    touched = new int[shop.jobs];
    isTouched = new boolean[shop.jobs];
    oldStart = new long[shop.size];
    oldEnd = new long[shop.size];
    oldCosts = new double[shop.jobs];
    stepWork = shop.alwaysOpen ? 14 : 30;
  }

  void use(TiedAim newAim, WorkCounter newCounter) {
    aim = newAim;
    counter = newCounter;
  }

  double cost() {
    return jobCosts + aim.perMakespan * makespan;
  }

  /** Times the placed jobs afresh, and tells whether their sequences allow any times. */
  boolean retime() {
    Arrays.fill(costs, 0);
    Arrays.fill(cause, NONE);
    moved.clear();
    for (int op = 0; op < shop.size; op++) {
      if (plan.placed[shop.jobOf[op]]) {
        int before = plan.previous[op];
        long free = before < shop.size ? 0 : plan.readyBehind(before, op, plan.track[op]);
        plan.startFrom(op, Math.max(shop.release[op], free));
        moved.set(plan.rank[shop.blockOf[op]]);
      }
    }
    counter.spend((long) stepWork * shop.size);
    tried = NONE;
    triedMoved = false;
    blamed = NONE;
    jobCosts = 0;
    reach = 0;
    boolean possible = propagate(Double.POSITIVE_INFINITY);
    makespan = reach;
    return possible;
  }

  /** Times a job that is not placed, from the starts that it has; false if its lags cannot hold. */
  boolean settleAlone(int job) {
    Arrays.fill(cause, shop.jobFirst[job], shop.jobFirst[job + 1], NONE);
    blamed = NONE;
    return settle(shop.jobFirst[job], shop.lastOf(job));
  }

  /**
   * Lets a job that has just been linked in delay the others. {@link #keep} or {@link #undo} must
   * follow.
   *
   * @param suspect the job's step that is most likely to fail, or {@link TiedPlan#NONE}
   * @return the {@link #price}; infinite if that reaches the limit or there are no times
   */
  double tryOut(int job, int suspect, double limit) {
    tried = job;
    plan.placed[job] = true;
    costsBefore = jobCosts;
    costs[job] = 0;
    reach = 0;
    blamed = NONE;
    touch(job);
    for (int op = shop.jobFirst[job]; op < shop.jobFirst[job + 1]; op++) {
      cause[op] = op;
    }
    boolean possible = true;
    int pushed = suspect == NONE ? NONE : plan.next[suspect];
    if (pushed != NONE && shop.jobOf[pushed] != job) {
      delay(pushed, plan.readyBehind(suspect, pushed, plan.track[suspect]), suspect);
      possible = visit(shop.blockOf[pushed]);
    }
    triedMoved = true;
    return possible && propagate(limit)
        ? price(jobCosts - costsBefore, reach)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the price of placing a job. Where the makespan leads, the longest path through the job
   * counts even if another path is longer, as that leaves the most room for the jobs still to come.
   */
  double price(double addedCosts, long latestEnd) {
    return addedCosts
        + aim.perMakespan * (aim.shortens ? latestEnd : Math.max(makespan, latestEnd));
  }

  void keep() {
    makespan = Math.max(makespan, reach);
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
  }

  void undo() {
    while (touchedCount > 0) {
      int job = touched[--touchedCount];
      for (int op = shop.jobFirst[job]; op < shop.jobFirst[job + 1]; op++) {
        start[op] = oldStart[op];
        end[op] = oldEnd[op];
      }
      costs[job] = oldCosts[job];
      isTouched[job] = false;
    }
    jobCosts = costsBefore;
    moved.clear();
    plan.remove(tried);
  }

  private boolean propagate(double limit) {
    int returns = tried == NONE ? 0 : 4 + 2 * (shop.jobFirst[tried + 1] - shop.jobFirst[tried]);
    for (long visits = (long) MOST_VISITS * shop.blocks; visits > 0; visits--) {
      int last;
      boolean possible;
      if (triedMoved) {
        triedMoved = false;
        last = shop.lastOf(tried);
        possible = visit(shop.jobFirst[tried], last) && --returns > 0;
      } else if (moved.isEmpty()) {
        return true;
      } else {
        int block = plan.order[moved.nextSetBit(0)];
        last = shop.blockFirst[block + 1] - 1;
        possible = visit(block);
      }
      if (!possible || price(jobCosts - costsBefore, reach) >= limit) {
        blamed = blamed == NONE ? cause[last] : blamed;
        return false;
      }
    }
    return false;
  }

  private boolean visit(int block) {
    moved.clear(plan.rank[block]);
    return visit(shop.blockFirst[block], shop.blockFirst[block + 1] - 1);
  }

  /** Times some steps of one job, and passes their delays on. */
  private boolean visit(int first, int last) {
    if (!settle(first, last)) {
      return false;
    }
    int job = shop.jobOf[first];
    for (int op = first; op <= last; op++) {
      int behind = plan.next[op];
      if (behind != NONE) {
        long ready = plan.readyBehind(op, behind, plan.track[op]);
        if (job == tried && shop.jobOf[behind] != job) {
          reach = Math.max(reach, ready + tails.of(behind));
        }
        delay(behind, ready, job == tried ? op : cause[op]);
      }
    }
    long ready = end[last] + shop.least[last];
    if (last < shop.lastOf(job)) {
      delay(last + 1, ready, cause[last]);
    } else {
      reach = Math.max(reach, ready);
      for (int follower : shop.routes.awaiting[last]) {
        if (plan.placed[shop.jobOf[follower]]) {
          delay(follower, ready, job == tried ? last : cause[last]);
        }
      }
    }
    if (last == shop.lastOf(job) || shop.hasLatest[job]) {
      double cost = aim.costOf(job, plan);
      jobCosts += cost - costs[job];
      costs[job] = cost;
    }
    return blamed == NONE;
  }

  /** Puts steps off until the lags between them hold. Only a calendar makes one overshoot. */
  private boolean settle(int first, int last) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      counter.spend(stepWork * (last - first + 3L));
      for (int op = first; op < last; op++) {
        if (end[op] + shop.least[op] > start[op + 1]) {
          plan.startFrom(op + 1, end[op] + shop.least[op]);
          blame(op + 1, cause[op]);
        }
      }
      boolean overshot = false;
      for (int op = last - 1; op >= first; op--) {
        if (start[op + 1] - shop.greatest[op] > end[op]) {
          plan.endFrom(op, start[op + 1] - shop.greatest[op]);
          blame(op, cause[op + 1]);
          overshot |= end[op] + shop.least[op] > start[op + 1];
        }
      }
      if (blamed != NONE || end[last] > Problem.MAX_TIME) {
        return false;
      }
      if (!overshot) {
        return true;
      }
    }
    return false;
  }

  private void delay(int op, long ready, int by) {
    if (ready > start[op]) {
      int job = shop.jobOf[op];
      if (job == tried) {
        triedMoved = true;
      } else {
        touch(job);
        moved.set(plan.rank[shop.blockOf[op]]);
      }
      plan.startFrom(op, ready);
      blame(op, by);
    }
  }

  private void blame(int op, int by) {
    cause[op] = by;
    if (by == op) {
      blamed = op;
    }
  }

  private void touch(int job) {
    if (tried != NONE && !isTouched[job]) {
      isTouched[job] = true;
      touched[touchedCount++] = job;
      oldCosts[job] = costs[job];
      for (int op = shop.jobFirst[job]; op < shop.jobFirst[job + 1]; op++) {
        oldStart[op] = start[op];
        oldEnd[op] = end[op];
      }
    }
  }
}
