package org.shopwright.engine.internal.search;

import java.util.Arrays;
import org.shopwright.engine.internal.bounds.Reach;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * A dispatch rule.
 *
 * @param key for each operation, a time: the lower, the sooner it is taken
 * @param lostTimeWeight how much a changeover or a wait for a long stretch counts against that
 * @param queueWeight how much the work queued at the job's next machine counts against that
 */
record Priorities(long[] key, double lostTimeWeight, double queueWeight) {
  /** Returns least slack first where due dates lead, and most work remaining first otherwise. */
  static Priorities standard(Shop shop, Reach reach) {
    return new Priorities(keys(shop, reach, 1, 0, 0, new Dice(0)), 8, 1);
  }

  /** Returns a random relative of the standard rule. */
  static Priorities random(Shop shop, Reach reach, Dice dice) {
    double urgency = dice.fraction();
    double noise = dice.coin() ? 0 : dice.fraction() * dice.fraction() / 2;
    long[] keys = keys(shop, reach, urgency, 2 * (1 - urgency), noise, dice);
    return new Priorities(
        keys,
        StrictMath.pow(2, 9 * dice.fraction() - 1),
        StrictMath.pow(2, 10 * dice.fraction() - 6));
  }

  /** Returns this rule with each late job moved up by a share of its lateness, more if heavy. */
  Priorities hurryingLateJobs(Timetable timetable, double share) {
    Shop shop = timetable.shop;
    double heaviest =
        Arrays.stream(shop.dueOperations).mapToLong(op -> shop.weight[op]).max().orElse(1);
    long[] hurried = key.clone();
    long lead = 0;
    for (int op = shop.size - 1; op >= 0; op--) {
      if (shop.routes.next[op] == shop.none) {
        lead = (long) (share * shop.tardinessCost(op, timetable.end[op]) / heaviest);
      }
      hurried[op] -= lead;
    }
    return new Priorities(hurried, lostTimeWeight, queueWeight);
  }

  private static long[] keys(
      Shop shop, Reach reach, double urgency, double thrift, double noise, Dice dice) {
    long horizon = Arrays.stream(reach.end).max().orElse(0);
    long lastDue = Arrays.stream(shop.dueOperations).mapToLong(op -> shop.due[op]).max().orElse(0);
    long[] keys = new long[shop.size];
    double shift = 0;
    for (int op = 0; op < shop.size; op++) {
      if (shop.routes.previous[op] == shop.none) {
        shift = noise * horizon * dice.fraction();
      }
      long remaining = reach.work[op] + reach.tail[op];
      double key = -reach.tail[op];
      if (shop.tardinessLeads && Reach.isDeadline(reach.dueEnd[op])) {
        // Short, heavy jobs first is what pays once most jobs are late anyway.
        double perWeight = (double) (remaining + reach.work[op]) / Math.max(1, shop.weight[op]);
        key = urgency * reach.dueEnd[op] + thrift * perWeight;
      } else if (shop.tardinessLeads) {
        key += lastDue + 5.0 * horizon;
      }
      keys[op] = (long) (key + shift);
    }
    return keys;
  }
}
