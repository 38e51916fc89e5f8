package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Goal;

/**
 * How urgent each operation is, after Morton and Pentico's bottleneck dynamics: the logarithm of
 * its job's weight over the price of the work that is left, less its slack. People and tools have
 * prices as machines do.
 */
final class UnitUrgencies {
  /**
   * A rule's first settings, by the indexes below. They are ratios, so they suit any unit of time.
   */
  private static final double[] FIRST_RULE = {1.2, 1.5, 1.5, 4, 0.1, 1, 0.2};

  /** By about how much tuning changes each at a time. */
  static final double[] STRIDES = {0.6, 0.6, 0.7, 1.5, 0.1, 0.6, 0.15};

  /** The logarithm of the slack, in mean steps, that makes a job 2.7 times less urgent. */
  private static final int LOOKAHEAD = 0;

  /** A job's slack is the time to its due date, less this multiple of the work that is left. */
  private static final int LEAD_FACTOR = 1;

  /** The logarithm of what one mean step of lost time counts against an urgency. */
  private static final int LOST_TIME = 2;

  /** A unit's price is its load to this power. */
  private static final int PRICE_POWER = 3;

  /** How much a short step is preferred, as the power of its duration. */
  private static final int SHORT_FIRST = 4;

  /** How much a full load is preferred, as the power of its share of the batch. */
  static final int FULL_FIRST = 5;

  /** For how long a load with room waits for another step, as a share of its time. */
  static final int PATIENCE = 6;

  /** A job that its deadline binds is so many times as urgent as the heaviest other. */
  private static final int DEADLINE_WEIGHT = 20;

  /** Far below the urgency of any job with a due date, yet exact enough to rank the others. */
  private static final double NO_HURRY = -1e6;

  /** Each operation's shortest duration. */
  final long[] work;

  /** What a unit of time that is lost to a changeover or a slower machine counts. */
  double lostTimeWeight;

  private final UnitShop shop;
  private final double meanStep;

  /** By how much the clock runs faster than a machine's working time, on average. */
  private final double stretch;

  private final int[] lastToFirst;
  private final double[] withoutSlack;
  private final double[] slackEnd;

  /**
   * Where the number of late jobs counts, a step that starts after this makes way for the others.
   */
  private final double[] lastChance;

  private double perSlack;

  UnitUrgencies(UnitShop shop) {
    this.shop = shop;
    work =
        Arrays.stream(shop.ways)
            .mapToLong(ways -> Arrays.stream(ways).mapToLong(Way::duration).min().orElse(0))
            .toArray();
    meanStep = Math.max(1, Arrays.stream(work).average().orElse(1));
    stretch = Math.max(1, shop.meanStep / meanStep);
    int[] order = shop.routes.anyOrder();
    lastToFirst =
        IntStream.range(0, shop.size).map(place -> order[shop.size - 1 - place]).toArray();
    withoutSlack = new double[shop.size];
    slackEnd = new double[shop.size];
    lastChance = new double[shop.size];
  }

  /** Returns the first settings that matter to a shop. */
  static double[] firstRule(UnitShop shop) {
    return Arrays.copyOf(FIRST_RULE, shop.flow.hasLoads ? FIRST_RULE.length : FULL_FIRST);
  }

  void follow(double[] rule) {
    boolean counts = shop.problem.goals().get(0) == Goal.LATE_JOBS;
    long heavy = DEADLINE_WEIGHT * Math.max(1, Arrays.stream(shop.weight).max().orElse(1));
    double[] price =
        Arrays.stream(shop.pools.load)
            .map(load -> StrictMath.pow(load, rule[PRICE_POWER]))
            .toArray();
    perSlack = 1 / (stretch * meanStep * StrictMath.exp(rule[LOOKAHEAD]));
    lostTimeWeight = StrictMath.exp(rule[LOST_TIME]) / meanStep;
    double[] priceLeft = new double[shop.size + 1];
    double[] weight = new double[shop.size + 1];
    double[] timeLeft = new double[shop.size + 1];
    double[] due = new double[shop.size + 1];
    due[shop.size] = Double.POSITIVE_INFINITY;
    for (int op : lastToFirst) {
      int next = shop.routes.next[op];
      boolean dated = shop.due[op] != CompiledProblem.NO_DUE && (counts || shop.weight[op] > 0);
      weight[op] = !dated ? weight[next] : counts ? 1 : shop.weight[op];
      due[op] = dated ? shop.due[op] : due[next];
      if (shop.flow.latestEnd[op] < Math.min(WorkingTimeIndex.FAR, due[op] + 1)) {
        weight[op] = heavy;
        due[op] = shop.flow.latestEnd[op];
      }
      for (int follower : shop.routes.awaiting[op]) {
        weight[op] = Math.max(weight[op], weight[follower]);
        due[op] = Math.min(due[op], slackEnd[follower]);
      }
      priceLeft[op] = priceLeft[next] + priceOf(shop.ways[op], price) + Double.MIN_NORMAL;
      timeLeft[op] =
          timeLeft[next]
              + stretch * (shop.flow.overlaps[op] ? shop.ways[op][0].choice().firstLot() : work[op])
              + shop.waitAfter[op];
      lastChance[op] =
          counts && weight[op] < heavy ? due[op] - timeLeft[op] : Double.POSITIVE_INFINITY;
      slackEnd[op] = due[op] - rule[LEAD_FACTOR] * timeLeft[op];
      withoutSlack[op] =
          weight[op] == 0
              ? NO_HURRY + timeLeft[op] / meanStep
              : StrictMath.log(weight[op] / priceLeft[op])
                  - rule[SHORT_FIRST] * StrictMath.log(work[op] + 1.0);
    }
  }

  double of(int op, long time) {
    if (shop.pins[op] != null) {
      return -NO_HURRY;
    }
    return withoutSlack[op]
        + (time > lastChance[op] ? NO_HURRY / 2 : 0)
        - (Double.isInfinite(slackEnd[op]) ? 0 : Math.max(0, slackEnd[op] - time) * perSlack);
  }

  private double priceOf(Way[] ways, double[] price) {
    Way way = ways[0];
    int[] places = shop.pools.ofMachine[way.machine()];
    double sum =
        places[0] == UnitPools.AMPLE
            ? 0
            : price[places[0]] * (way.duration() + 1) / places.length / ways.length;
    for (int slot = 0; slot < way.needs().size; slot++) {
      PoolUnit[] candidates = way.needs().candidates[slot];
      for (PoolUnit candidate : candidates) {
        double share = 1.0 / candidates.length / candidates.length;
        sum +=
            candidate.unit() == UnitPools.AMPLE
                ? 0
                : share * price[candidate.unit()] * (way.needs().workOf(slot, way.duration()) + 1);
      }
    }
    return sum;
  }
}
