package org.shopwright.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Option;

/**
 * Lets jobs overlap on a machine, but makes them pay for its time, at prices that follow demand
 * from round to round. That gives two things:
 *
 * <ul>
 *   <li>A bound. Whatever the prices, the jobs' least costs less the price of all the machine time
 *       there is cannot exceed the weighted tardiness of any schedule.
 *   <li>A plan. The times that the jobs choose show which should go early and which can wait.
 * </ul>
 */
public final class LagrangianRelaxation {
  /** The periods are as fine as leaves work for about this many rounds, on a small budget. */
  private static final double FEWEST_ROUNDS = 70;

  /** More work is shared between more rounds and finer periods, from so many periods on. */
  private static final double AMPLE_PERIODS = 120;

  /** With fewer periods, the prices say nothing; more bring nothing. */
  private static final int FEWEST_PERIODS = 12;

  private static final int MOST_PERIODS = 2000;

  /** Each machine, and each step of one job, has an entry for each period; this caps the memory. */
  private static final int MOST_ENTRIES = 1_000_000;

  /** The plan is an average over the last rounds, about one in this many. */
  private static final double PLAN_MEMORY = 4;

  /** A machine's first price, as a share of its even part of the late jobs' weight. */
  private static final double FIRST_PRICE = 0.4;

  /** The work of tracing and booking one operation in a round. */
  private static final int WORK_PER_OPERATION = 150;

  private final CompiledProblem shop;
  private final MachinePools pools;
  private final TimePrices[] prices;
  private final List<CheapestPaths> slices = new ArrayList<>();
  private final double[] plan;
  private int rounds;
  private double bound;

  /**
   * Prepares a relaxation that suits an amount of work.
   *
   * @param known any schedule, which suggests the horizon and the first prices
   * @param lanes among how many tasks the jobs are shared out
   */
  public LagrangianRelaxation(
      CompiledProblem shop, HeadsAndTails headsAndTails, Solution known, long work, int lanes) {
    this.shop = shop;
    pools = new MachinePools(shop);
    plan = new double[shop.size];
    long horizon = Arrays.stream(shop.dueOperations).mapToLong(op -> known.end[op]).max().orElse(0);
    long periods = periodsFor(work);
    long period = horizon / Math.max(1, periods) + 1;
    prices = firstPrices(known, period, horizon);
    for (int lane = 0; lane < lanes && periods >= FEWEST_PERIODS; lane++) {
      List<Job> jobs =
          IntStream.iterate(lane, i -> i < shop.dueOperations.length, i -> i + lanes)
              .mapToObj(i -> shop.problem.jobs().get(shop.job[shop.dueOperations[i]]))
              .toList();
      slices.add(new CheapestPaths(shop, headsAndTails, jobs, prices, period, horizon));
    }
  }

  /** Returns the work that a good plan takes; more brings little. */
  public static long ampleWork(CompiledProblem shop) {
    return (long) (2 * AMPLE_PERIODS * FEWEST_ROUNDS * workPerPeriod(shop, new MachinePools(shop)));
  }

  private static long workPerPeriod(CompiledProblem shop, MachinePools pools) {
    long ways = Arrays.stream(pools.options).mapToLong(options -> options.length).sum();
    return ways * CheapestPaths.workPerCell(shop.hasCalendars);
  }

  private long periodsFor(long work) {
    double periods = work / FEWEST_ROUNDS / workPerPeriod(shop, pools);
    int longestJob =
        shop.problem.jobs().stream().mapToInt(job -> job.operations().size()).max().orElse(0);
    int most = Math.min(MOST_PERIODS, MOST_ENTRIES / (shop.machineCount + longestJob));
    return (long) Math.min(most, Math.min(periods, Math.sqrt(periods * AMPLE_PERIODS)));
  }

  /** If every machine stood still at first, all late jobs would be later by as much. */
  private TimePrices[] firstPrices(Solution known, long period, long horizon) {
    double lateWeight =
        Arrays.stream(shop.dueOperations)
            .filter(op -> known.end[op] > shop.due[op])
            .mapToLong(op -> shop.weight[op])
            .sum();
    TimePrices[] first = new TimePrices[shop.machineCount];
    for (int machine = 0; machine < first.length; machine++) {
      long hours = pools.size[machine] == 0 ? 0 : shop.calendars[machine].meterAt(horizon);
      first[machine] =
          new TimePrices(
              pools.size[machine], period, hours, FIRST_PRICE * lateWeight / shop.machineCount);
    }
    return first;
  }

  /** Tells whether the work suffices for a shop of this size. */
  public boolean isAffordable() {
    return !slices.isEmpty();
  }

  /**
   * Lets every job choose its times, and adjusts the prices. Returns the work that it took.
   *
   * @param progress from 0 to 1: the later, the finer the adjustment
   * @param changeoverShare the share of a changeover that each step is charged. Above 0 the round
   *     serves the plan, and at 0 the bound; without changeovers it serves both.
   */
  public long round(double progress, double changeoverShare, Threads threads) {
    Option[][] options = pools.optionsWith(shop.hasChangeovers ? changeoverShare : 0);
    double paid = 0;
    for (double cost : threads.map(slices, slice -> slice.find(options))) {
      paid += cost;
    }
    boolean plans = changeoverShare > 0;
    double share = plans ? Math.min(1, PLAN_MEMORY / ++rounds) : 0;
    long work = (long) WORK_PER_OPERATION * shop.size;
    for (CheapestPaths slice : slices) {
      work += slice.book();
      slice.moveTowardsStarts(plan, share);
    }
    double worth = 0;
    for (TimePrices pool : prices) {
      worth += pool.worth();
      work += pool.adjust(progress);
    }
    if (!plans || !shop.hasChangeovers) {
      // The margin is far more than the rounding errors of a million sums.
      bound = Math.max(bound, paid - worth - 1e-9 * (paid + worth));
    }
    return work;
  }

  /** Returns a weighted tardiness that no schedule can beat. */
  public long bound() {
    return (long) Math.ceil(bound);
  }

  /** Returns each operation's planned start; 0 in a job without a due date. */
  public double[] plan() {
    return plan.clone();
  }
}
