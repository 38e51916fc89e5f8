package org.shopwright.engine.internal.units;

import org.shopwright.engine.internal.support.StalePlaces;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;

/**
 * Judges the moves on trial by retiming only what they change, and stops once they cost too much.
 */
final class UnitEvaluator {
  /** What is saved of an operation besides its slots: four times, its changeover and its miss. */
  private static final int SAVED = 6;

  /** The sums that are kept up to date: one for each goal, and then these. */
  private static final int ENERGY = Goal.values().length;

  private static final int MISSED = ENERGY + 1;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Blame blame;
  private final double pinWeight;
  private final int width;
  private final boolean grouped;
  private final double[] sums = new double[MISSED + 1];
  private final double[] kept = new double[MISSED + 1];

  private final StalePlaces stale;

  /** For an operation that is yet to be retimed, the cost of the delays that have reached it. */
  private final double[] arrived;

  private final int[] timedOps;
  private final long[] saved;
  private int timed;

  /** The last place of the group that was retimed last. */
  private int settled;

  private double drifted;
  private boolean isTooLate;
  private Aim aim;
  private Goal[] limited = {};
  private long latestEnd;

  UnitEvaluator(UnitTimetable times, UnitMoveLog log, Blame blame, Aim aim) {
    this.times = times;
    this.log = log;
    this.blame = blame;
    this.aim = aim;
    shop = times.shop;
    sequences = times.sequences;
    pinWeight = Aim.pinWeight(shop);
    width = SAVED + (1 << shop.slotBits);
    grouped = shop.flow.hasLoads || shop.flow.hasTies;
    stale = new StalePlaces(shop.size);
    arrived = new double[shop.size + 1];
    timedOps = new int[shop.size];
    saved = new long[shop.size * width];
  }

  /** Starts from what the timetable holds now. */
  void reset(Aim next) {
    aim = next;
    limited =
        aim.limits().keySet().stream().filter(goal -> goal != Goal.MAKESPAN).toArray(Goal[]::new);
    latestEnd = aim.limits().getOrDefault(Goal.MAKESPAN, Problem.MAX_TIME);
    for (Goal goal : limited) {
      sums[goal.ordinal()] = times.costs.value(goal);
    }
    sums[Goal.CHANGEOVERS.ordinal()] = times.costs.value(Goal.CHANGEOVERS);
    sums[ENERGY] = aim.goal() == Goal.CHANGEOVERS ? sums[Goal.CHANGEOVERS.ordinal()] : 0;
    for (int op : shop.lasts) {
      sums[ENERGY] += aim.energy(shop, op, times.end[op]);
    }
    sums[MISSED] = times.costs.missed();
    System.arraycopy(sums, 0, kept, 0, sums.length);
  }

  double energy() {
    return sums[ENERGY];
  }

  double missed() {
    return sums[MISSED];
  }

  /** Returns how many operations the last moves made it time. */
  int timed() {
    return timed;
  }

  /** Keeps the times if the moves add at most so much energy; otherwise it restores them. */
  boolean keepIfWithin(double rise) {
    int first = shop.size;
    stale.begin();
    for (int i = 0; i < log.touchedCount; i++) {
      markStale(log.touched[i]);
      first = Math.min(first, sequences.rank[log.touched[i]]);
    }
    int lastTouched = stale.last();
    timed = 0;
    drifted = 0;
    isTooLate = false;
    settled = -1;
    boolean tooCostly = false;
    double onItsWay = 0;
    for (int place = stale.take(first); place < shop.size; place = stale.take(place)) {
      int op = sequences.order[place];
      onItsWay -= arrived[op];
      arrived[op] = 0;
      if (!tooCostly && place > settled) {
        onItsWay += retime(place);
        tooCostly =
            settled >= lastTouched && rise() + onItsWay > rise
                || isTooLate
                || kept[MISSED] == 0 && sums[MISSED] > 0;
      }
    }
    for (Goal goal : limited) {
      tooCostly |= sums[goal.ordinal()] > aim.limits().get(goal);
    }
    if (tooCostly || rise() > rise) {
      restore();
      return false;
    }
    System.arraycopy(sums, 0, kept, 0, sums.length);
    return true;
  }

  private double rise() {
    return drifted + sums[ENERGY] - kept[ENERGY] + pinWeight * (sums[MISSED] - kept[MISSED]);
  }

  /** Retimes the group at a place, and returns the cost of the delays that it passes on. */
  private double retime(int place) {
    int first = grouped ? sequences.groupStart(place) : place;
    settled = grouped ? sequences.groupEnd(place) : place;
    int at = timed * width;
    for (int member = first; member <= settled; member++) {
      save(sequences.order[member]);
    }
    times.time(first, settled);
    double passed = 0;
    for (int member = first; member <= settled; member++, at += width) {
      passed += account(sequences.order[member], at);
    }
    return passed;
  }

  /** Adds up how an operation differs from what has been saved of it, and passes its delays on. */
  private double account(int op, int at) {
    long oldEnd = saved[at + 1];
    sums[MISSED] += times.miss[op] - saved[at + 5];
    isTooLate |= times.end[op] + shop.waitAfter[op] > latestEnd;
    if (times.changeover[op] != saved[at + 2]) {
      sums[Goal.CHANGEOVERS.ordinal()] += times.changeover[op] - saved[at + 2];
      sums[ENERGY] += aim.goal() == Goal.CHANGEOVERS ? times.changeover[op] - saved[at + 2] : 0;
    }
    drifted += aim.drift().rise(op, oldEnd, times.end[op]);
    Allocation chosen = sequences.allocation[op];
    // A night that an end has slipped over is mostly no loss to the work behind it.
    double delay = times.end[op] == oldEnd ? 0 : workBetween(chosen, oldEnd, times.end[op]);
    double passed = 0;
    for (int number = 0, slot = op << shop.slotBits;
        number < chosen.units.length;
        number++, slot++) {
      if (times.freed[slot] != saved[at + SAVED + number]) {
        int node = sequences.after[slot];
        int follower = sequences.operationOf(node);
        passed += follower == op ? 0 : passOn(follower, blame.viaSlot[node] * delay);
      }
    }
    return times.end[op] == oldEnd && times.handed[op] == saved[at + 4]
        ? passed
        : passed + passToJob(op, oldEnd, delay);
  }

  private long workBetween(Allocation chosen, long from, long to) {
    WorkingTimeIndex hours = shop.pools.machineHours[chosen.way.machine()].index;
    return hours.meterAt(to) - hours.meterAt(from);
  }

  private double passToJob(int op, long oldEnd, double delay) {
    int next = shop.routes.next[op];
    if (next < shop.size) {
      return passOn(next, blame.viaJob[next] * delay);
    }
    long end = times.end[op];
    sums[ENERGY] += aim.energy(shop, op, end) - aim.energy(shop, op, oldEnd);
    for (Goal goal : limited) {
      sums[goal.ordinal()] += shop.jobCost(goal, op, end) - shop.jobCost(goal, op, oldEnd);
    }
    for (int follower : shop.routes.awaiting[op]) {
      markStale(follower);
    }
    return 0;
  }

  private double passOn(int follower, double cost) {
    if (follower < shop.size && sequences.rank[follower] <= settled) {
      return 0;
    }
    markStale(follower);
    arrived[follower] += cost;
    return cost;
  }

  private void save(int op) {
    int at = timed * width;
    timedOps[timed++] = op;
    saved[at] = times.start[op];
    saved[at + 1] = times.end[op];
    saved[at + 2] = times.changeover[op];
    saved[at + 3] = times.prepared[op];
    saved[at + 4] = times.handed[op];
    saved[at + 5] = times.miss[op];
    for (int i = SAVED, slot = op << shop.slotBits; i < width; i++, slot++) {
      saved[at + i] = times.freed[slot];
    }
  }

  private void restore() {
    for (int number = 0, at = 0; number < timed; number++, at += width) {
      int op = timedOps[number];
      times.start[op] = saved[at];
      times.end[op] = saved[at + 1];
      times.changeover[op] = saved[at + 2];
      times.prepared[op] = saved[at + 3];
      times.handed[op] = saved[at + 4];
      times.miss[op] = saved[at + 5];
      for (int i = SAVED, slot = op << shop.slotBits; i < width; i++, slot++) {
        times.freed[slot] = saved[at + i];
      }
    }
    System.arraycopy(kept, 0, sums, 0, sums.length);
  }

  private void markStale(int op) {
    stale.mark(sequences.rank[op]);
  }
}
