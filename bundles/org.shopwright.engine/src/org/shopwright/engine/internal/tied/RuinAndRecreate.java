package org.shopwright.engine.internal.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/** One thread's annealing. A move takes a few jobs out, closes up the rest and puts them back. */
final class RuinAndRecreate {
  private static final int MOST_JOBS = 6;
  private static final int NEAR_PERCENT = 85;

  /** A job is mostly put back within the time in which about so many others start. */
  private static final int NEIGHBOURS = 10;

  private static final int KEEP_TRACKS_PERCENT = 20;

  /** The most draws to find a late job. */
  private static final int MOST_TRIES = 6;

  private final TiedShop shop;
  private final Map<Goal, Long> bounds;
  private final SplitMix64 random;
  private final TiedPlan plan;
  private final TiedPlan current;
  private final TiedTails tails;
  private final TiedTimetable timetable;
  private final JobInsertion insertion;
  private final int[] taken = new int[MOST_JOBS];
  private TiedAim aim;
  private TiedSolution best;
  private long[] bestCosts;
  private double cost;

  RuinAndRecreate(TiedShop shop, TiedSolution start, Map<Goal, Long> bounds, long seed) {
    this.shop = shop;
    this.bounds = bounds;
    random = new SplitMix64(seed);
    best = start;
    bestCosts = start.costs();
    aim = new TiedAim(shop, bestCosts, bounds);
    plan = new TiedPlan(shop);
    current = new TiedPlan(shop);
    current.copyFrom(start.plan);
    tails = new TiedTails(shop, plan);
    timetable = new TiedTimetable(shop, plan, tails, aim);
    insertion = new JobInsertion(shop, plan, timetable, tails, random);
  }

  /** Returns a schedule's sequences at their earliest times, unless they contradict the lags. */
  static Optional<TiedSolution> timed(TiedShop shop, Schedule known) {
    RuinAndRecreate lane = empty(shop);
    return lane.solutionIf(lane.plan.load(known) && lane.timetable.retime());
  }

  /** Inserts the jobs one by one, about where a schedule has them. That may fail too. */
  static Optional<TiedSolution> built(TiedShop shop, Schedule known, WorkCounter counter) {
    RuinAndRecreate lane = empty(shop);
    return lane.solutionIf(lane.build(known, counter));
  }

  private static RuinAndRecreate empty(TiedShop shop) {
    return new RuinAndRecreate(shop, new TiedSolution(shop, new TiedPlan(shop)), Map.of(), 0);
  }

  private Optional<TiedSolution> solutionIf(boolean isTimed) {
    return isTimed ? Optional.of(new TiedSolution(shop, plan)) : Optional.empty();
  }

  private boolean build(Schedule known, WorkCounter counter) {
    timetable.use(aim, counter);
    List<Integer> jobs =
        IntStream.range(0, shop.jobs)
            .boxed()
            .sorted(Comparator.comparingLong(job -> known.start(shop.jobFirst[job])))
            .toList();
    for (int job : jobs) {
      long time = known.start(shop.jobFirst[job]);
      if (!insertion.insert(
          job, time, TiedShop.FAR, false, Double.POSITIVE_INFINITY, aim, counter)) {
        return false;
      }
    }
    return timetable.retime();
  }

  TiedSolution best() {
    return best;
  }

  /** Goes on from another solution. */
  void adopt(TiedSolution other) {
    current.copyFrom(other.plan);
    if (other.beats(best)) {
      best = other;
      bestCosts = other.costs();
    }
  }

  /**
   * Anneals at one temperature.
   *
   * @param leisure from 0 to 1; with less, a move takes fewer jobs out
   */
  RuinAndRecreate run(double temperature, double leisure, WorkCounter counter, long work) {
    aim = new TiedAim(shop, bestCosts, bounds);
    timetable.use(aim, counter);
    plan.copyFrom(current);
    cost = timetable.retime() ? timetable.cost() : Double.POSITIVE_INFINITY;
    while (counter.isBelow(work)) {
      int jobs = 1 + random.below(2) + random.below(1 + (int) (leisure * (MOST_JOBS - 2)));
      if (move(jobs, cost + temperature * aim.unit * random.exponential(), counter)) {
        accept();
      } else {
        plan.copyFrom(current);
      }
      counter.spend(2L * shop.size);
    }
    return this;
  }

  private boolean move(int jobs, double limit, WorkCounter counter) {
    long horizon = plan.start[shop.blockFirst[plan.order[shop.blocks - 1]]] - shop.problem.now();
    int count = ruin(jobs);
    if (!timetable.retime()) {
      return false;
    }
    tails.reset(aim, counter);
    for (int left = count; left > 0; left--) {
      int pick = random.below(left);
      int job = taken[pick];
      taken[pick] = taken[left - 1];
      long was = current.start[shop.jobFirst[job]];
      long reach =
          (long) (random.halving() * Math.min(1, (double) NEIGHBOURS / shop.jobs) * horizon);
      boolean keepsTracks = random.percent(KEEP_TRACKS_PERCENT);
      if (!insertion.insert(job, was - reach, was + reach, keepsTracks, limit, aim, counter)) {
        return false;
      }
    }
    return true;
  }

  /** Takes out jobs that start at about one time, and returns their number. */
  private int ruin(int wanted) {
    int centre = random.below(shop.blocks);
    for (int tries = aim.shortens ? 0 : random.below(MOST_TRIES);
        tries > 0 && !isLate(jobAt(centre));
        tries--) {
      centre = random.below(shop.blocks);
    }
    int width = random.percent(NEAR_PERCENT) ? 2 * wanted : 4 * NEIGHBOURS;
    int span = (int) Math.min(shop.blocks, (long) width * shop.blocks / shop.jobs);
    int from = Math.max(0, Math.min(shop.blocks - span, centre - span / 2));
    int count = 0;
    for (int tries = 0; count < wanted && tries < 4 * wanted; tries++) {
      int job = jobAt(tries == 0 ? centre : from + random.below(span));
      if (plan.placed[job]) {
        plan.remove(job);
        taken[count++] = job;
      }
    }
    return count;
  }

  private int jobAt(int rank) {
    return shop.jobOf[shop.blockFirst[plan.order[rank]]];
  }

  private boolean isLate(int job) {
    long end = plan.jobEnd(job);
    return end > shop.due[job] || shop.missedBy(job, plan.start, end) > 0;
  }

  /**
   * Two changeovers can be quicker than the one that they replace, and then an insertion leaves
   * idle time behind it. So a new best plan is timed afresh.
   */
  private void accept() {
    cost = timetable.cost();
    current.copyFrom(plan);
    if (Arrays.compare(TiedSolution.costsOf(shop, plan), bestCosts) < 0) {
      if (timetable.retime()) {
        best = new TiedSolution(shop, plan);
        bestCosts = best.costs();
      }
      plan.copyFrom(current);
    }
  }
}
