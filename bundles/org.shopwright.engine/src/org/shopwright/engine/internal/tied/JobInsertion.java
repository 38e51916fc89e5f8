package org.shopwright.engine.internal.tied;

import static org.shopwright.engine.internal.tied.TiedPlan.NONE;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.tied.TiedShop.TrackTime;

/**
 * Finds a cheap place for one job in a plan, whose other steps keep their order but may be put off.
 *
 * <p>It sweeps from early to late. Every step starts in its first gap, and a step that closes a
 * circle of delays, or makes the plan too dear, moves on to its next one. No step ever moves back,
 * so the trials grow with the sum of the gaps and not with their product. This follows the idea of
 * Bürgy and Gröflin's optimal job insertion for no-wait shops, but promises no optimum.
 */
final class JobInsertion {
  private static final int WAY_WORK = 12;

  /** It overlooks a few places, or else a job would mostly go back to where it was. */
  private static final int BLINK_PERCENT = 5;

  private final TiedShop shop;
  private final TiedPlan plan;
  private final TiedTimetable timetable;
  private final TiedTails tails;
  private final SplitMix64 random;

  /** For each way of each step, what its gap is behind; {@link TiedPlan#NONE} if none is left. */
  private final int[][] gaps;

  private final int[] chosen;
  private final int[] bestWay;
  private final int[] bestGap;

  /** How much a way's duration counts against it, besides making the step end later. */
  private double thrift;

  JobInsertion(
      TiedShop shop, TiedPlan plan, TiedTimetable timetable, TiedTails tails, SplitMix64 random) {
    this.shop = shop;
    this.plan = plan;
    this.timetable = timetable;
    this.tails = tails;
    this.random = random;
    gaps = Arrays.stream(shop.ways).map(it -> new int[it.length]).toArray(int[][]::new);
    chosen = new int[shop.size];
    bestWay = new int[shop.size];
    bestGap = new int[shop.size];
  }

  /**
   * Places a job, unless it finds no place that keeps the plan's cost below a limit.
   *
   * @param from the job goes behind the steps that have ended by then
   * @param until the sweep ends when the job starts later than this, if it has found a place
   * @param keepsTracks whether its steps stay on the tracks that they had
   */
  boolean insert(
      int job,
      long from,
      long until,
      boolean keepsTracks,
      double limit,
      TiedAim aim,
      WorkCounter counter) {
    int first = shop.jobFirst[job];
    int last = shop.lastOf(job);
    thrift = 2 * random.fraction();
    for (int op = first; op <= last; op++) {
      open(op, Math.max(from, shop.release[first]), keepsTracks, counter);
    }
    double least = limit - timetable.jobCosts;
    boolean found = false;
    boolean goesOn = true;
    while (goesOn && counter.isBelow(Long.MAX_VALUE) && choose(job, counter)) {
      double own = aim.costOf(job, plan);
      if (timetable.price(own, plan.jobEnd(job)) >= least || found && plan.start[first] > until) {
        break;
      }
      boolean ruledOut = false;
      int suspect = NONE;
      long mostDelay = 0;
      int critical = NONE;
      long longest = 0;
      for (int op = first; op <= last; op++) {
        int behind = plan.next[gaps[op][chosen[op]]];
        if (behind != NONE) {
          long ready = plan.readyBehind(op, behind, plan.track[op]);
          long path = ready + tails.of(behind);
          if (timetable.price(own, path) >= least) {
            advance(op);
            ruledOut = true;
          }
          if (ready - plan.start[behind] > mostDelay) {
            mostDelay = ready - plan.start[behind];
            suspect = op;
          }
          if (path > longest && tails.areUsed()) {
            longest = path;
            critical = op;
          }
        }
      }
      if (ruledOut) {
        continue;
      }
      link(job);
      double price = timetable.tryOut(job, suspect, least);
      timetable.undo();
      int mover = critical == NONE ? suspect : critical;
      if (price < least && (mover == NONE || !random.percent(BLINK_PERCENT))) {
        least = price;
        found = true;
        for (int op = first; op <= last; op++) {
          bestWay[op] = chosen[op];
          bestGap[op] = gaps[op][chosen[op]];
        }
      } else {
        mover = timetable.blamed >= first && timetable.blamed <= last ? timetable.blamed : suspect;
      }
      goesOn = mover != NONE;
      if (goesOn) {
        advance(mover);
      }
    }
    return found && commit(job, counter);
  }

  /** A running step is the first on its track, and no other step may go before one. */
  private void open(int op, long from, boolean keepsTrack, WorkCounter counter) {
    for (int way = 0; way < gaps[op].length; way++) {
      int track = shop.ways[op][way].track();
      int gap = shop.size + track;
      for (int behind = plan.next[gap];
          behind != NONE && !shop.running[op] && (plan.end[behind] <= from || shop.running[behind]);
          behind = plan.next[gap]) {
        gap = behind;
        counter.spend(2);
      }
      gaps[op][way] = keepsTrack && track != plan.track[op] ? NONE : gap;
    }
  }

  private void advance(int op) {
    int[] own = gaps[op];
    own[chosen[op]] = shop.running[op] ? NONE : plan.next[own[chosen[op]]];
  }

  /** Gives each step the way whose present gap lets it end first, and times the job there. */
  private boolean choose(int job, WorkCounter counter) {
    long ready = readyOf(job);
    for (int op = shop.jobFirst[job]; op < shop.jobFirst[job + 1]; op++) {
      int[] own = gaps[op];
      counter.spend((long) WAY_WORK * own.length);
      int best = 0;
      double soonest = Double.POSITIVE_INFINITY;
      for (int way = 0; own.length > 1 && way < own.length; way++) {
        if (own[way] != NONE) {
          put(op, way, ready);
          double end = plan.end[op] + thrift * plan.duration[op];
          if (end < soonest) {
            soonest = end;
            best = way;
          }
        }
      }
      if (own[best] == NONE) {
        return false;
      }
      ready = put(op, best, ready);
    }
    return timetable.settleAlone(job);
  }

  private long readyOf(int job) {
    long ready = 0;
    for (int awaited : shop.routes.awaited[shop.jobFirst[job]]) {
      int other = shop.jobOf[awaited];
      ready = plan.placed[other] ? Math.max(ready, plan.jobEnd(other)) : ready;
    }
    return ready;
  }

  /** Times a step in a way's present gap, and returns when the job's next step is ready. */
  private long put(int op, int way, long ready) {
    TrackTime taken = shop.ways[op][way];
    chosen[op] = way;
    plan.take(op, taken);
    long free = plan.readyBehind(gaps[op][way], op, taken.track());
    plan.startFrom(op, Math.max(free, Math.max(ready, shop.release[op])));
    return plan.end[op] + shop.least[op];
  }

  /** Goes backwards, so that two steps in one gap stand in the job's order. */
  private void link(int job) {
    for (int op = shop.lastOf(job); op >= shop.jobFirst[job]; op--) {
      plan.link(op, gaps[op][chosen[op]]);
    }
  }

  private boolean commit(int job, WorkCounter counter) {
    long ready = readyOf(job);
    for (int op = shop.jobFirst[job]; op < shop.jobFirst[job + 1]; op++) {
      gaps[op][bestWay[op]] = bestGap[op];
      ready = put(op, bestWay[op], ready);
    }
    timetable.settleAlone(job);
    link(job);
    if (timetable.tryOut(job, NONE, Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY) {
      timetable.undo();
      return false;
    }
    timetable.keep();
    plan.sort();
    counter.spend(4L * shop.blocks);
    tails.add(job, counter);
    return true;
  }
}
