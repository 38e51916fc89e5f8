package org.shopwright.engine.internal.units;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;

/** One thread's annealing. Each round loads its own start, so none affects the next. */
final class UnitAnnealing {
  /** Choosing a move, making it and taking it back, in the units of a work counter. */
  private static final int WORK_PER_MOVE = 350;

  /** The blame is refreshed whenever the moves have taken this many times as long. */
  private static final int MOVES_PER_REFRESH = 12;

  /**
   * What a unit of work that a slower choice adds counts, against a unit of the makespan's energy.
   */
  private static final double WORK_SHARE = 0.2;

  /** While a pin is missed, this share of the moves is aimed at one. */
  private static final int PIN_PERCENT = 75;

  /**
   * Where a round has come to.
   *
   * @param last its last state
   * @param best its best one
   */
  record AnnealedRound(UnitSolution last, UnitSolution best) {}

  private final UnitShop shop;
  private final UnitTimetable times;
  private final UnitMoveLog log;
  private final Blame blame;
  private final StartOrder sorter;
  private final UnitMoves moves;
  private final UnitEvaluator evaluator;
  private final @Nullable RepairMoves repairs;
  private final @Nullable ChangeCounter changes;
  private final int perOperation;
  private final int[] bestOrder;
  private final Allocation[] bestAllocation;
  private Aim aim;
  private double bestMissed;
  private double bestCharge;
  private boolean finished;

  UnitAnnealing(UnitShop shop, @Nullable Holding holding, Aim aim) {
    this.shop = shop;

    this.aim = aim;
    times = new UnitTimetable(shop);
    log = new UnitMoveLog(times, holding);
    blame = new Blame(times);
    sorter = new StartOrder(times);
    moves = new UnitMoves(times, log, blame);
    evaluator = new UnitEvaluator(times, log, blame, aim);
    ChangeCounter counted = holding == null ? null : new ChangeCounter(times, holding);
    changes = counted;
    repairs =
        holding == null || counted == null
            ? null
            : new RepairMoves(times, log, blame, moves, holding, counted);
    perOperation = shop.workPerOperation;
    bestOrder = new int[shop.size];
    bestAllocation = new Allocation[shop.size];
  }

  /** Moves operations between two places of the order, at one temperature. */
  AnnealedRound run(
      UnitSolution start,
      Aim next,
      Interval places,
      double temperature,
      SplitMix64 random,
      WorkCounter counter,
      long work) {
    aim = next;
    times.load(start.order, start.allocation);
    log.confineTo(places);
    evaluator.reset(aim);
    ChangeCounter counted = changes;
    if (counted != null) {
      counted.recountAll();
    }
    bestMissed = Double.MAX_VALUE;
    keepIfBest(counter);
    counter.spend(4L * perOperation * shop.size);
    for (long refresh = 0; !finished && log.from < log.to && counter.isBelow(work); ) {
      if (counter.spent() >= refresh) {
        sorter.sort(log.from, log.to);
        int looked =
            blame.refresh(
                aim,
                log.from,
                log.to,
                evaluator.missed() > 0 && random.percent(PIN_PERCENT),
                random);
        long spent = (long) perOperation * (looked + (log.to - log.from) / 2);
        counter.spend(spent);
        refresh = counter.spent() + MOVES_PER_REFRESH * spent;
      }
      step(temperature, random, counter);
    }
    UnitSolution last = times.costs.solution();
    assert isExact(last) : "the times after a round";
    times.load(bestOrder, bestAllocation);
    return new AnnealedRound(last, times.costs.solution());
  }

  private void step(double temperature, SplitMix64 random, WorkCounter counter) {
    RepairMoves held = repairs;
    if (held == null) {
      moves.propose(aim.goal(), random);
    } else {
      held.propose(aim.newJobsMove(), random);
    }
    if (log.isEmpty()) {
      counter.spend(WORK_PER_MOVE / 3 + log.distance);
      log.clear();
      return;
    }
    counter.spend(WORK_PER_MOVE + 2 * log.distance + 20L * log.touchedCount);
    double before = evaluator.energy();
    double missedBefore = evaluator.missed();
    int changedBefore = changeCount();
    boolean kept = log.isAllowed(missedBefore > 0);
    if (kept) {
      recount();
      double allowance =
          temperature * random.exponential()
              - aim.price().of(changeCount())
              + aim.price().of(changedBefore);
      allowance -= aim.goal() == Goal.MAKESPAN && held == null ? WORK_SHARE * log.addedWork : 0;
      // The makespan's energy lies above the target, where the price of changes expects its value.
      double value = before + (aim.goal() == Goal.MAKESPAN ? aim.target() : 0);
      kept = evaluator.keepIfWithin(aim.price().allowedRise(value, allowance));
      counter.spend((long) perOperation * evaluator.timed());
    }
    if (!kept) {
      log.undo();
      recount();
    } else if (evaluator.energy() < before
        || evaluator.missed() < missedBefore
        || changeCount() < changedBefore) {
      keepIfBest(counter);
    }
    log.clear();
  }

  private void recount() {
    ChangeCounter counted = changes;
    for (int i = 0; counted != null && i < log.touchedCount; i++) {
      counted.recount(log.touched[i]);
    }
  }

  private int changeCount() {
    ChangeCounter counted = changes;
    return counted == null ? 0 : counted.count();
  }

  private void keepIfBest(WorkCounter counter) {
    boolean summed = aim.goal() != Goal.MAKESPAN && aim.goal() != Goal.LATE_JOBS;
    double value = summed ? evaluator.energy() : times.costs.value(aim.goal());
    double charge = aim.price().charged(value, changeCount());
    counter.spend(summed ? 0 : 3L * shop.lasts.length);
    if (evaluator.missed() < bestMissed
        || evaluator.missed() <= bestMissed && charge < bestCharge) {
      bestMissed = evaluator.missed();
      bestCharge = charge;
      finished =
          bestMissed == 0
              && value <= aim.enough()
              && (aim.price().perChange() == 0 || changeCount() == 0);
      System.arraycopy(times.sequences.order, 0, bestOrder, 0, shop.size);
      System.arraycopy(times.sequences.allocation, 0, bestAllocation, 0, shop.size);
      counter.spend(shop.size / 2);
    }
  }

  /** For assertions: tells whether the incremental times and sums are those of a fresh start. */
  private boolean isExact(UnitSolution solution) {
    long[] ends = times.end.clone();
    int count = changeCount();
    double missed = evaluator.missed();
    times.load(solution.order, solution.allocation);
    ChangeCounter counted = changes;
    return Arrays.equals(ends, times.end)
        && (long) missed == times.costs.missed()
        && (counted == null || counted.recountAll() == count);
  }
}
