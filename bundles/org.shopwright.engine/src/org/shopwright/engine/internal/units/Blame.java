package org.shopwright.engine.internal.units;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;

/**
 * What one unit of delay to each operation adds to the energy, by the critical paths through it. It
 * shows where moves are worth trying, and lets a bad move be dropped early.
 */
final class Blame {
  /** The cost of a unit of delay to the step before each operation in its job. */
  final double[] viaJob;

  /** The same for the node before each slot. */
  final double[] viaSlot;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final HoldUps holdUps;
  private final double pinWeight;
  private final double[] total;
  private final int[] critical;
  private final int[] waitingSlots;

  /**
   * Running sums, over the critical operations, of the harm that each does for its job's weight.
   */
  private final double[] harm;

  /** Running sums of the costs of the waiting slots. */
  private final double[] urgency;

  private int criticalCount;
  private int waitingCount;

  Blame(UnitTimetable times) {
    this.times = times;
    shop = times.shop;
    holdUps = new HoldUps(times);
    pinWeight = Aim.pinWeight(shop);
    viaJob = new double[shop.size + 1];
    viaSlot = new double[times.sequences.none + 1];
    total = new double[shop.size + 1];
    critical = new int[shop.size];
    harm = new double[shop.size + 1];
    urgency = new double[shop.size + 1];
    waitingSlots = new int[shop.size];
  }

  /**
   * Computes the costs from a place of the order on, and lists the critical operations before
   * another. Returns how many operations it had to look at.
   */
  int refresh(Aim aim, int from, int to, boolean pinsAlone, SplitMix64 random) {
    UnitSequences sequences = times.sequences;
    Arrays.fill(total, 0);
    Arrays.fill(viaJob, 0);
    Arrays.fill(viaSlot, 0);
    for (int i = 0; !pinsAlone && i < shop.lasts.length; i++) {
      total[shop.lasts[i]] = aim.slope(shop, shop.lasts[i], times.end[shop.lasts[i]]);
    }
    for (int op : shop.bound) {
      total[op] += times.miss[op] > 0 ? pinWeight : 0;
    }
    criticalCount = 0;
    waitingCount = 0;
    int looked = (shop.size - from) / 4;
    long coins = random.nextLong();
    for (int place = shop.size - 1; place >= from; place--) {
      int op = sequences.order[place];
      total[op] += pinsAlone ? 0 : aim.drift().slope(op, times.end[op]);
      if (total[op] == 0) {
        continue;
      }
      looked++;
      coins = Long.rotateLeft(coins, 1);
      int waiting = holdUps.inGroup(op);
      int number =
          times.miss[waiting] > 0 && times.clashes(waiting) ? 0 : holdUps.unit(waiting, coins < 0);
      if (number == HoldUps.BY_JOB) {
        int cause = holdUps.inJob(waiting);
        viaJob[waiting] += cause < shop.size ? total[op] : 0;
        total[cause] += total[op];
      } else {
        int slot = sequences.slot(waiting, number);
        viaSlot[slot] += total[op];
        total[sequences.operationOf(sequences.before[slot])] += total[op];
        waitingSlots[waitingCount] = slot;
        urgency[waitingCount + 1] = urgency[waitingCount] + total[op];
        waitingCount += place < to ? 1 : 0;
      }
      critical[criticalCount] = op;
      harm[criticalCount + 1] =
          harm[criticalCount]
              + total[op]
                  * (sequences.allocation[op].way.duration() + times.changeover[op])
                  / Math.max(1, shop.weight[op]);
      criticalCount += place < to ? 1 : 0;
    }
    return looked;
  }

  int criticalCount() {
    return criticalCount;
  }

  /** Returns the place of a listed critical operation, counted from the earliest. */
  int placeOfCritical(int number) {
    return criticalCount == 0 ? 0 : times.sequences.rank[critical[criticalCount - 1 - number]];
  }

  /** Returns a critical operation, or the shop's size. */
  int anyCritical(SplitMix64 random) {
    return criticalCount == 0 ? shop.size : critical[random.below(criticalCount)];
  }

  /** The same, with a chance that grows with what others would gain if it were put off. */
  int anyHarmful(SplitMix64 random) {
    return criticalCount == 0 ? shop.size : critical[random.weighted(harm, criticalCount)];
  }

  /** Returns a slot in which such an operation waited for its unit at the last refresh, or -1. */
  int anyWaiting(SplitMix64 random) {
    return waitingCount == 0 ? -1 : waitingSlots[random.below(waitingCount)];
  }

  /** The same, with a chance that grows with the cost of its waiting. */
  int costlyWaiting(SplitMix64 random) {
    return waitingCount == 0 ? -1 : waitingSlots[random.weighted(urgency, waitingCount)];
  }
}
