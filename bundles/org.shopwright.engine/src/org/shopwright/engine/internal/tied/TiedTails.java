package org.shopwright.engine.internal.tied;

import static org.shopwright.engine.internal.tied.TiedPlan.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.shopwright.engine.internal.support.WorkCounter;

/**
 * The least time from each step's start to the end of a plan, which rules out most places for a job
 * without timing them. The tails are 0 where the makespan does not lead, and with calendars.
 */
final class TiedTails {
  private static final int STEP_WORK = 10;

  private final TiedShop shop;
  private final TiedPlan plan;
  private final long[] tails;
  private final BitSet grown = new BitSet();
  private boolean used;

  TiedTails(TiedShop shop, TiedPlan plan) {
    this.shop = shop;
    this.plan = plan;
    tails = new long[shop.size];
  }

  long of(int op) {
    return tails[op];
  }

  boolean areUsed() {
    return used;
  }

  /** Computes them afresh, for a plan that has times. */
  void reset(TiedAim aim, WorkCounter counter) {
    used = aim.shortens && shop.alwaysOpen;
    Arrays.fill(tails, 0);
    for (int job = 0; used && job < shop.jobs; job++) {
      mark(job);
    }
    propagate(counter);
  }

  /** Takes in a job that has been placed since. */
  void add(int job, WorkCounter counter) {
    if (used) {
      mark(job);
      propagate(counter);
    }
  }

  private void mark(int job) {
    int last = shop.blockOf[shop.lastOf(job)];
    for (int block = shop.blockOf[shop.jobFirst[job]]; plan.placed[job] && block <= last; block++) {
      grown.set(plan.rank[block]);
    }
  }

  private void propagate(WorkCounter counter) {
    while (!grown.isEmpty()) {
      int rank = grown.length() - 1;
      grown.clear(rank);
      int first = shop.blockFirst[plan.order[rank]];
      int last = shop.blockFirst[plan.order[rank] + 1] - 1;
      counter.spend(STEP_WORK * (last - first + 3L));
      int job = shop.jobOf[first];
      long rest = last == shop.lastOf(job) ? 0 : tails[last + 1];
      for (int op = last; op >= first; op--) {
        rest =
            Math.max(tails[op], plan.duration[op] + Math.max(shop.least[op] + rest, onTrack(op)));
        tails[op] = rest;
      }
      for (int op = first; op < last; op++) {
        tails[op + 1] = Math.max(tails[op + 1], tails[op] - plan.duration[op] - shop.greatest[op]);
      }
      for (int op = first; op <= last; op++) {
        int before = plan.previous[op];
        if (before < shop.size) {
          raise(before, onTrack(before));
        }
      }
      if (first > shop.jobFirst[job]) {
        raise(first - 1, shop.least[first - 1] + tails[first]);
      }
    }
  }

  private long onTrack(int op) {
    int behind = plan.next[op];
    return behind == NONE ? 0 : shop.changeover(plan.track[op], op, behind) + tails[behind];
  }

  private void raise(int op, long afterItsEnd) {
    if (plan.duration[op] + afterItsEnd > tails[op]) {
      grown.set(plan.rank[shop.blockOf[op]]);
    }
  }
}
