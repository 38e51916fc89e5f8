package org.shopwright.engine.internal.search.acceptance;

import java.util.Arrays;
import java.util.function.Supplier;
import org.shopwright.engine.internal.search.neighbourhood.IncrementalEvaluator;
import org.shopwright.engine.internal.search.neighbourhood.RandomMoves;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Objective;

/**
 * Simulated annealing on exact costs, for what one longest path cannot express: sums over late jobs
 * and missed pins. The temperature follows the share of worse moves taken, so no scale is assumed.
 */
public final class Annealing {
  /** The share of worse moves that is taken at the end, when the search should only descend. */
  private static final double LAST_SHARE = 0.002;

  /** By what share one worse move that is taken lowers the temperature; refusals raise it. */
  private static final double ADAPTATION = 0.05;

  /** How many times its face value it costs to give up some of a higher-ranked part. */
  private static final double PENALTY = 8;

  /** The share falls in this many equal ratios. */
  private static final int STAGES = 32;

  /** The measured work of a move, besides the operations that it looks at. */
  private static final int WORK_PER_MOVE = 150;

  /** After so many random draws that find no late job, the jobs are scanned in turn. */
  private static final int DRAWS = 8;

  /** While a pin is missed, this share of the moves is aimed at one. */
  private static final int PIN_PERCENT = 80;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final Objective objective;
  private final Supplier<Cost> bound;
  private final IncrementalEvaluator evaluator;
  private final RandomMoves moves;
  private final int[] bestOrder;
  private final int[] bestMachines;
  private final double meanWeight;
  private final double pinWeight;
  private final int perOperation;
  private final int perMove;

  /** The work of scans and copies since it was last booked. */
  private long scanned;

  private Cost best;
  private Objective focus;
  private double temperature;
  private double energy;

  public Annealing(Timetable timetable, Supplier<Cost> bound) {
    this.timetable = timetable;
    this.bound = bound;
    shop = timetable.shop;
    sequences = timetable.sequences;
    objective = shop.problem.objective();
    evaluator = new IncrementalEvaluator(timetable);
    moves = new RandomMoves(timetable, evaluator.log);
    bestOrder = new int[shop.size];
    bestMachines = new int[shop.size];
    long weights = Arrays.stream(shop.dueOperations).mapToLong(op -> shop.weight[op]).sum();
    meanWeight = (weights + 1.0) / (shop.dueOperations.length + 1);
    pinWeight = 2 * PENALTY * (weights + 1.0);
    perOperation = 2 * shop.workPerOperation() + 4;
    perMove = WORK_PER_MOVE + shop.machineCount + shop.size / Long.SIZE;
    best = bound.get();
    focus = objective;
  }

  /**
   * Lowers one part of the cost, and leaves the best that it found in the timetable.
   *
   * @param part what to lower; the pins, and the objective's first part, are defended meanwhile
   * @param firstShare the share of worse moves to take at first
   * @param until the total effort at which to stop
   */
  public void improve(
      Objective part, double firstShare, SplitMix64 random, WorkCounter counter, long until) {
    focus = part;
    evaluator.reset(0, shop.size);
    keepBest();
    energy = energy();
    temperature = 0;
    scanned = 0;
    counter.spend((long) shop.size * perOperation);
    long start = counter.spent();
    double lastShare = Math.min(LAST_SHARE, firstShare);
    for (int stage = 1; stage <= STAGES; stage++) {
      double share = firstShare * StrictMath.pow(lastShare / firstShare, (double) stage / STAGES);
      long stageEnd = start + (until - start) / STAGES * stage;
      while (!isFinished() && counter.isBelow(stageEnd)) {
        int looked = moves.propose(costlyOperation(random), random);
        int timed = evaluator.log.isEmpty() ? 0 : judge(share, random);
        counter.spend(perMove + scanned + (long) (looked + timed) * perOperation);
        scanned = 0;
      }
    }
    timetable.load(bestOrder, bestMachines);
  }

  private boolean isFinished() {
    return best.pinDelay() == 0
        && (focus == Objective.TARDINESS
            ? best.tardiness() <= bound.get().tardiness()
            : best.makespan() <= bound.get().makespan());
  }

  private int judge(double share, SplitMix64 random) {
    int timed = evaluator.retime();
    double fresh = energy();
    double rise = fresh - energy;
    if (rise > 0 && temperature == 0) {
      temperature = share * Math.min(rise, meanWeight * makespan() / shop.size * shop.machineCount);
    }
    boolean taken = rise <= 0 || rise < temperature * random.exponential();
    if (rise > 0) {
      temperature *= taken ? 1 - ADAPTATION : 1 + ADAPTATION * share / (1 - share);
    }
    if (mayBeBest()
        && best.isBeatenBy(evaluator.pinDelay(), evaluator.tardiness(), makespan(), objective)) {
      keepBest();
      taken = true;
    }
    if (taken) {
      energy = objective == focus ? fresh : energy();
      evaluator.keep();
    } else {
      evaluator.undo();
    }
    return timed;
  }

  private boolean mayBeBest() {
    return best.isBeatenBy(evaluator.pinDelay(), evaluator.tardiness(), 0, objective);
  }

  private void keepBest() {
    scanned += shop.size / 4;
    best = new Cost(evaluator.pinDelay(), evaluator.tardiness(), makespan());
    System.arraycopy(sequences.order, 0, bestOrder, 0, shop.size);
    System.arraycopy(sequences.machine, 0, bestMachines, 0, shop.size);
  }

  private long makespan() {
    return timetable.end[timetable.lastToEnd()];
  }

  private double energy() {
    double sum = pinWeight * evaluator.pinDelay();
    if (focus == Objective.TARDINESS) {
      sum += evaluator.tardiness();
      return objective == focus
          ? sum
          : sum + pinWeight / 2 * Math.max(0, makespan() - best.makespan());
    }
    sum += meanWeight * makespan();
    return objective == focus
        ? sum
        : sum + PENALTY * Math.max(0, evaluator.tardiness() - best.tardiness());
  }

  /** Picks a missed pin, a late job or the last operation, as far as each is to blame. */
  private int costlyOperation(SplitMix64 random) {
    if (evaluator.pinDelay() > 0 && random.percent(PIN_PERCENT)) {
      int[] pins = shop.pinnedOperations;
      int i = random.below(pins.length);
      while (!evaluator.missesPin(pins[i])) {
        i = (i + 1) % pins.length;
        scanned += 2;
      }
      return pins[i];
    }
    boolean tardinessIsToBlame =
        focus == Objective.TARDINESS
            ? objective == focus || makespan() <= best.makespan()
            : objective != focus && evaluator.tardiness() > best.tardiness();
    return tardinessIsToBlame && evaluator.tardiness() > 0
        ? lateOperation(random)
        : timetable.lastToEnd();
  }

  private int lateOperation(SplitMix64 random) {
    int[] due = shop.dueOperations;
    int i = random.below(due.length);
    for (int tries = 1;
        tries < due.length + DRAWS && timetable.end[due[i]] <= shop.due[due[i]];
        tries++) {
      i = tries < DRAWS ? random.below(due.length) : (i + 1) % due.length;
      scanned += 3;
    }
    return due[i];
  }
}
