package org.shopwright.engine.internal.reinsertion;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;

/**
 * Tells what it would cost to push a step, without timing anything. It watches a sample of the jobs
 * that are late or nearly so, and knows the longest path from each step to each of them. So two
 * pushes that reach the same job count once.
 */
final class DelayForecast {
  /** More watched jobs forecast better, but do not make up for the time that they take. */
  private static final int WATCHED = 16;

  /** All pins are watched as one job, which is as late as the one that is missed by most. */
  private static final int PINS = WATCHED - 1;

  /** The tail of a step that cannot delay a watched job. */
  private static final int UNREACHED = -(1 << 29);

  /** Jobs with more slack than so many mean steps are not watched. */
  private static final double AMPLE_SLACK = 2;

  /** A job's chance to be watched falls to these shares if it is punctual, or ends far ahead. */
  private static final double PUNCTUAL_SHARE = 0.5;

  private static final double DISTANT_SHARE = 0.2;

  /** For the work counter: how often it has gone through the watched jobs. */
  long sweeps;

  private final OpenPart part;
  private final LoosePlan plan;
  private final CompiledProblem shop;
  private final WorkClock clock;
  private final int size;

  /** For each node and watched job: how late that is, less the tick of the node's end. */
  private final int[] tails;

  /** What a tick of each watched job's lateness costs, with the jobs that it stands for. */
  private final float[] weights = new float[WATCHED];

  private final int[] watched = new int[WATCHED];

  /** Each step's number among the watched, or -1. */
  private final int[] number;

  private final int[] dueTick;
  private final double[] chance;
  private int jobsWatched;

  /** How late the watched jobs are whatever happens in the open part. */
  private final int[] floor = new int[WATCHED];

  /** The steps after the open part that follow one in it: on each machine, and in their jobs. */
  private final int[] machineExits;

  private final int[] jobExits;
  private int jobExitCount;

  /** The last steps with due dates in the open part. */
  private final int[] ending;

  private int endingCount;
  private final int[] openPins;
  private int openPinCount;

  DelayForecast(OpenPart part) {
    this.part = part;
    plan = part.plan;
    shop = plan.shop;
    clock = plan.held.clock;
    size = shop.size;
    tails = new int[(shop.none + 1) * WATCHED];
    Arrays.fill(tails, UNREACHED);
    number = new int[size];
    dueTick = new int[size];
    chance = new double[size];
    machineExits = new int[shop.machineCount];
    jobExits = new int[size];
    openPins = new int[shop.pinnedOperations.length];
    ending = new int[shop.dueOperations.length];
    for (int op : shop.dueOperations) {
      dueTick[op] = clock.at(shop.due[op]);
    }
    for (int op : shop.pinnedOperations) {
      dueTick[op] = clock.at(plan.end[op]);
    }
  }

  /** Prepares for a part that has just been opened. */
  void reset(double pinWeight, SplitMix64 random) {
    Arrays.fill(number, -1);
    Arrays.fill(weights, 0);
    watchSample(watchPins(pinWeight) ? PINS : WATCHED, random);
    refresh(part.to, size);
    Arrays.fill(floor, 0);
    Arrays.fill(machineExits, shop.none);
    jobExitCount = 0;
    for (int place = size - 1; place >= part.to; place--) {
      int op = plan.order[place];
      machineExits[plan.machine[op]] = op;
      int previous = shop.routes.previous[op];
      if (plan.rank[previous] >= part.to) {
        continue;
      }
      if (previous < size || shop.routes.awaited[op].length > 0) {
        jobExits[jobExitCount++] = op;
      } else {
        push(floor, op, plan.endBehind(op, shop.release[op], shop.none, 0));
      }
    }
  }

  /** Tells whether any pin can be missed from the open part on. */
  private boolean watchPins(double weight) {
    openPinCount = 0;
    for (int op : shop.pinnedOperations) {
      if (plan.rank[op] >= part.from
          && plan.rank[op] > plan.rank[plan.held.shield[plan.machine[op]]]) {
        number[op] = PINS;
        weights[PINS] = (float) (weight * clock.tickLength);
        openPins[openPinCount] = op;
        openPinCount += plan.rank[op] < part.to ? 1 : 0;
      }
    }
    return weights[PINS] > 0;
  }

  private void watchSample(int room, SplitMix64 random) {
    endingCount = 0;
    double sum = 0;
    for (int op : shop.dueOperations) {
      long slack = shop.due[op] - plan.end[op];
      boolean open = plan.rank[op] >= part.from && !shop.pinned[op];
      if (open && plan.rank[op] < part.to) {
        ending[endingCount++] = op;
      }
      chance[op] =
          open && slack < AMPLE_SLACK * plan.held.meanStep
              ? Math.sqrt(shop.weight[op])
                  * (slack > plan.held.meanStep / 4 ? PUNCTUAL_SHARE : 1)
                  * (plan.rank[op] > part.to + 4 * shop.machineCount ? DISTANT_SHARE : 1)
              : 0;
      sum += chance[op];
    }
    // Even steps through the order of time spread the sample better than single draws would.
    double gathered = random.fraction();
    jobsWatched = 0;
    for (int place = part.from; place < size && jobsWatched < room; place++) {
      int op = plan.order[place];
      double share = chance[op] == 0 ? 0 : Math.min(1, chance[op] * room / sum);
      gathered += share;
      if (gathered >= 1) {
        gathered--;
        weights[jobsWatched] = (float) (shop.weight[op] * clock.tickLength / share);
        watched[jobsWatched] = op;
        number[op] = jobsWatched++;
      }
    }
  }

  /** Brings the tails up to date from a place of the open part on. */
  void refreshFrom(int place) {
    refresh(place, part.filled - part.untouched);
    part.untouched = Math.max(part.untouched, part.filled - place);
  }

  private void refresh(int from, int to) {
    for (int place = to - 1; place >= from; place--) {
      int op = plan.order[place];
      int next = shop.routes.next[op];
      int following = plan.after[op];
      boolean goesOn = plan.rank[next] != LoosePlan.OUT;
      int viaJob = goesOn ? span(next) + clock.ticks(shop.waitAfter[op]) : 0;
      int viaMachine =
          following < size
              ? span(following) + clock.ticks(shop.changeover(plan.machine[op], op, following))
              : 0;
      int own = op * WATCHED;
      int inJob = (goesOn ? next : shop.none) * WATCHED;
      int onMachine = following * WATCHED;
      for (int job = 0; job < WATCHED; job++) {
        tails[own + job] =
            Math.max(tails[inJob + job] + viaJob, tails[onMachine + job] + viaMachine);
      }
      for (int follower : shop.routes.awaiting[op]) {
        for (int job = 0; plan.rank[follower] != LoosePlan.OUT && job < WATCHED; job++) {
          tails[own + job] =
              Math.max(tails[own + job], tails[follower * WATCHED + job] + span(follower));
        }
      }
      if (number[op] >= 0) {
        tails[own + number[op]] = Math.max(tails[own + number[op]], -dueTick[op]);
      }
    }
    sweeps += Math.max(0, to - from);
  }

  /** Returns the ticks that a step takes, with its pauses. */
  private int span(int op) {
    return shop.calendars[plan.machine[op]] == clock.hours
        ? clock.ticks(plan.duration[op])
        : clock.at(plan.end[op]) - clock.at(plan.start(op));
  }

  /** Returns how late the watched jobs are in the plan as it stands. */
  int[] lateness() {
    int[] lateness = floor.clone();
    for (int op : machineExits) {
      if (op < size) {
        push(lateness, op, plan.endBehind(op, 0, plan.before[op], plan.end[plan.before[op]]));
      }
    }
    for (int i = 0; i < jobExitCount; i++) {
      int op = jobExits[i];
      push(lateness, op, plan.endBehind(op, shop.jobReady(op, plan.end), shop.none, 0));
    }
    for (int job = 0; job < jobsWatched; job++) {
      int op = watched[job];
      if (plan.rank[op] < part.to) {
        lateness[job] =
            plan.rank[op] == LoosePlan.OUT ? 0 : Math.max(0, clock.at(plan.end[op]) - dueTick[op]);
      }
    }
    for (int i = 0; i < openPinCount; i++) {
      int op = openPins[i];
      lateness[PINS] = Math.max(lateness[PINS], clock.at(plan.end[op]) - dueTick[op]);
    }
    return lateness;
  }

  /** Returns the tardiness from the open part on: exact within it, and by the sample after it. */
  double tardiness(int[] lateness) {
    double sum = jobsWatched > PINS ? 0 : weights[PINS] * lateness[PINS];
    for (int i = 0; i < endingCount; i++) {
      sum += shop.tardinessCost(ending[i], plan.end[ending[i]]);
    }
    for (int job = 0; job < jobsWatched; job++) {
      sum += plan.rank[watched[job]] < part.to ? 0 : weights[job] * lateness[job];
    }
    return sum;
  }

  /** Returns what it adds to that if a step ends no sooner than an instant. */
  double costOfPush(int[] lateness, int op, long end) {
    int tick = clock.at(end);
    int own = op * WATCHED;
    float cost = 0;
    for (int job = 0; job < WATCHED; job++) {
      cost += weights[job] * Math.max(0, tails[own + job] + tick - lateness[job]);
    }
    sweeps++;
    return cost;
  }

  /** Raises the lateness by such a push. */
  void push(int[] lateness, int op, long end) {
    int tick = clock.at(end);
    int own = op * WATCHED;
    for (int job = 0; job < WATCHED; job++) {
      lateness[job] = Math.max(lateness[job], tails[own + job] + tick);
    }
    sweeps++;
  }
}
