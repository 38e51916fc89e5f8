package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;

/**
 * A dispatch rule.
 *
 * @param key for each operation, a time: the lower, the sooner it is taken
 * @param lostTimeWeight how much a changeover or a wait for a long stretch counts against that
 * @param queueWeight how much the work queued at the job's next machine counts against that
 */
public record DispatchRule(long[] key, double lostTimeWeight, double queueWeight) {
  /** Returns least slack first where due dates lead, and most work remaining first otherwise. */
  public static DispatchRule standard(CompiledProblem shop, HeadsAndTails headsAndTails) {
    // A unit of changeover holds up every queued job, so it outweighs several units of slack.
    return new DispatchRule(keys(shop, headsAndTails, 1, 0, 0, new SplitMix64(0)), 8, 1);
  }

  /** Returns a random relative of the standard rule; its weights vary over powers of two. */
  public static DispatchRule random(
      CompiledProblem shop, HeadsAndTails headsAndTails, SplitMix64 random) {
    double urgency = random.fraction();
    double noise = random.coin() ? 0 : random.fraction() * random.fraction() / 2;
    long[] keys = keys(shop, headsAndTails, urgency, 2 * (1 - urgency), noise, random);
    return new DispatchRule(
        keys,
        StrictMath.pow(2, 9 * random.fraction() - 1),
        StrictMath.pow(2, 10 * random.fraction() - 6));
  }

  private static long[] keys(
      CompiledProblem shop,
      HeadsAndTails headsAndTails,
      double urgency,
      double thrift,
      double noise,
      SplitMix64 random) {
    long horizon = Arrays.stream(headsAndTails.end).max().orElse(0);
    long lastDue = Arrays.stream(shop.dueOperations).mapToLong(op -> shop.due[op]).max().orElse(0);
    long[] keys = new long[shop.size];
    double shift = 0;
    for (int op = 0; op < shop.size; op++) {
      if (shop.routes.previous[op] == shop.none) {
        shift = noise * horizon * random.fraction();
      }
      long remaining = headsAndTails.work[op] + headsAndTails.tail[op];
      double key = -headsAndTails.tail[op];
      if (shop.tardinessLeads && HeadsAndTails.isDeadline(headsAndTails.dueEnd[op])) {
        // Short, heavy jobs first is what pays once most jobs are late anyway.
        double perWeight =
            (double) (remaining + headsAndTails.work[op]) / Math.max(1, shop.weight[op]);
        key = urgency * headsAndTails.dueEnd[op] + thrift * perWeight;
      } else if (shop.tardinessLeads) {
        key += lastDue + 5.0 * horizon;
      }
      keys[op] = (long) (key + shift);
    }
    return keys;
  }
}
