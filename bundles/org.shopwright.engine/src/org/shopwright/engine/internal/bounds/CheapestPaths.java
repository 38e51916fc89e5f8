package org.shopwright.engine.internal.bounds;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Option;

/**
 * Times each job as if it had the shop to itself but had to pay for machine time, by dynamic
 * programming. A step's <i>delay</i> is how many whole periods after its origin it starts. The
 * origin is its start if its job never waited, so rounding errors do not add up along the job.
 */
final class CheapestPaths {
  private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final List<Job> jobs;
  private final TimePrices[] prices;
  private final long period;
  private final double perPeriod;
  private final long horizon;
  private final long[] origin;

  /** Each operation's delay on its job's last path. */
  private final int[] delay;

  private final Option[] chosen;

  /** For each step of one job and each delay, the least cost of that step and all after it. */
  private final double[][] costFrom;

  /** The delay at which machine time is free, and the greatest that can pay, for one job. */
  private int free;

  private int greatest;
  private Option[][] options;
  private long work;

  CheapestPaths(
      CompiledProblem shop,
      HeadsAndTails headsAndTails,
      List<Job> jobs,
      TimePrices[] prices,
      long period,
      long horizon) {
    this.shop = shop;
    this.headsAndTails = headsAndTails;
    this.jobs = jobs;
    options = shop.options;
    chosen = new Option[shop.size];
    this.prices = prices;
    this.period = period;
    perPeriod = 1.0 / period;
    this.horizon = horizon;
    origin = new long[shop.size];
    for (int op = 0; op < shop.size; op++) {
      origin[op] =
          shop.routes.previous[op] == shop.none
              ? headsAndTails.head[op]
              : origin[op - 1] + headsAndTails.work[op - 1] + shop.waitAfter[op - 1];
    }
    delay = new int[shop.size];
    Arrays.fill(delay, -1);
    int steps = jobs.stream().mapToInt(j -> j.operations().size()).max().orElse(0);
    costFrom = new double[steps][(int) (horizon / period) + 3];
  }

  /** Returns the work of pricing one start on one machine. */
  static int workPerCell(boolean calendar) {
    return calendar ? 10 : 2;
  }

  /** Finds its jobs' cheapest paths, and returns their prices plus their weighted tardiness. */
  double find(Option[][] ways) {
    options = ways;
    work = 0;
    double sum = 0;
    for (Job job : jobs) {
      sum += find(job);
    }
    return sum;
  }

  /** Books the machine time of those paths, and returns the work that finding them took. */
  long book() {
    for (Job job : jobs) {
      for (int op = job.first().index(); op <= job.last().index(); op++) {
        int machine = chosen[op].machine();
        prices[machine].book(shop.calendars[machine].meterAt(start(op)), chosen[op].duration());
      }
    }
    return work;
  }

  /** Moves each operation's entry a share of the way to its start on those paths. */
  void moveTowardsStarts(double[] plan, double share) {
    for (Job job : jobs) {
      for (int op = job.first().index(); op <= job.last().index(); op++) {
        plan[op] += share * (start(op) - plan[op]);
      }
    }
  }

  private long start(int op) {
    return origin[op] + delay[op] * period;
  }

  private double find(Job job) {
    int first = job.first().index();
    int last = job.last().index();
    free = (int) Math.max(0, (horizon - origin[first] + period - 1) / period);
    greatest = delay[first] < 0 ? free : greatestUsefulDelay(first, last);
    for (int op = last; op >= first; op--) {
      fill(op, costFrom[op - first], op == last ? costFrom[0] : costFrom[op - first + 1]);
    }
    int at = 0;
    for (int op = first; op <= last; op++) {
      double[] costs = costFrom[op - first];
      at = Math.max(at, leastDelay(op));
      while (at < greatest && costs[at + 1] == costs[at]) {
        at++;
      }
      delay[op] = at;
      Option way = cheapestWay(op, at, op == last ? costs : costFrom[op - first + 1]);
      long meter = shop.calendars[way.machine()].meterAt(origin[op] + at * period);
      chosen[op] = way;
      at = nextDelay(op, shop.calendars[way.machine()].endAt(meter, way.duration()));
    }
    return costFrom[0][0];
  }

  /** Later than this, the tardiness alone would cost more than the last path can cost today. */
  private int greatestUsefulDelay(int first, int last) {
    double cost = 0;
    long end = 0;
    int at = 0;
    for (int op = first; op <= last; op++) {
      at = Math.max(at, delay[op]);
      Option way = options[op][0];
      WorkingTimeIndex calendar = shop.calendars[way.machine()];
      long meter = calendar.meterAt(origin[op] + at * period);
      cost += prices[way.machine()].cost(meter, way.duration());
      end = calendar.endAt(meter, way.duration());
      at = nextDelay(op, end);
    }
    long costlyFrom = Math.max(Math.max(end, headsAndTails.end[last]), shop.due[last]);
    double latestEnd = costlyFrom + cost / shop.weight[last];
    return (int) Math.min(free, (latestEnd - origin[last] - headsAndTails.work[last]) / period + 1);
  }

  private void fill(int op, double[] costs, double[] following) {
    Arrays.fill(costs, 0, greatest + 2, IMPOSSIBLE);
    int least = leastDelay(op);
    for (Option way : options[op]) {
      if (shop.calendars[way.machine()].isAlwaysOpen() && shop.routes.next[op] != shop.none) {
        fillUnbroken(op, way, costs, following);
        continue;
      }
      for (int at = least; at <= greatest; at++) {
        double cost = costOf(op, way, at, following);
        costs[at] = cost < costs[at] ? cost : costs[at];
      }
      work += workPerCell(true) * (greatest + 1L);
    }
    for (int at = greatest - 1; at >= 0; at--) {
      costs[at] = costs[at + 1] < costs[at] ? costs[at + 1] : costs[at];
    }
  }

  /** Does what {@link #costOf} would for every delay, where each period is like the one before. */
  private void fillUnbroken(int op, Option way, double[] costs, double[] following) {
    TimePrices pool = prices[way.machine()];
    int slower = nextDelay(op, origin[op] + way.duration());
    int limit = Math.min(free, greatest + 1);
    int least = leastDelay(op);
    double start = origin[op] + least * period;
    double duration = way.duration();
    for (int at = least; at <= greatest; at++, start += period) {
      double cost = pool.cost(start, duration) + following[Math.min(limit, at + slower)];
      costs[at] = cost < costs[at] ? cost : costs[at];
    }
    work += workPerCell(false) * (greatest + 1L);
  }

  private Option cheapestWay(int op, int at, double[] following) {
    Option best = options[op][0];
    for (Option way : options[op]) {
      best = costOf(op, way, at, following) < costOf(op, best, at, following) ? way : best;
    }
    return best;
  }

  private double costOf(int op, Option way, int at, double[] following) {
    WorkingTimeIndex calendar = shop.calendars[way.machine()];
    long meter = calendar.meterAt(origin[op] + at * period);
    long end = calendar.endAt(meter, way.duration());
    double rest =
        shop.routes.next[op] == shop.none
            ? shop.tardinessCost(op, Math.max(end, headsAndTails.end[op]))
            : following[Math.min(greatest + 1, nextDelay(op, end))];
    return prices[way.machine()].cost(meter, way.duration()) + rest;
  }

  private int leastDelay(int op) {
    return (int) Math.min(free, (headsAndTails.head[op] - origin[op]) / period);
  }

  /** A product is quicker than a division; the half keeps it from rounding the wrong way. */
  private int nextDelay(int op, long end) {
    return (int)
        Math.min(free, (long) ((end - headsAndTails.work[op] - origin[op] + 0.5) * perPeriod));
  }
}
