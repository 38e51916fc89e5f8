package org.shopwright.engine.internal.search.acceptance;

import org.shopwright.engine.internal.search.neighbourhood.BestMove;
import org.shopwright.engine.internal.search.neighbourhood.BlockMoves;
import org.shopwright.engine.internal.search.neighbourhood.MachineMoves;
import org.shopwright.engine.internal.search.neighbourhood.TabuList;
import org.shopwright.engine.internal.search.neighbourhood.Tails;
import org.shopwright.engine.internal.search.neighbourhood.Window;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;

/** Shortens the makespan while no pin and no due date that counts gets any later. */
public final class TabuSearch {
  /** A move stays forbidden for at least so many steps, plus a random number below the spread. */
  private static final int SHORTEST_TENURE = 3;

  private static final int TENURE_SPREAD = 7;

  /** Retiming is faster in an order sorted by time, which moves disturb only slowly. */
  private static final int STEPS_PER_SORT = 64;

  /** The measured work of a step, besides the operations that it looks at. */
  private static final int WORK_PER_STEP = 200;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final Tails tails;
  private final Window window;
  private final TabuList tabu;
  private final BestMove bestMove = new BestMove();
  private final BlockMoves fronts;
  private final BlockMoves backs;
  private final MachineMoves reassignments;
  private final int[] bestOrder;
  private final int[] bestMachines;
  private final int perOperation;
  private final int shortestTenure;

  public TabuSearch(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    sequences = timetable.sequences;
    tails = new Tails(timetable);
    window = new Window(timetable, tails);
    tabu = new TabuList(shop);
    fronts = new BlockMoves(true, timetable, tails, window, tabu, bestMove);
    backs = new BlockMoves(false, timetable, tails, window, tabu, bestMove);
    reassignments = new MachineMoves(timetable, tails, window, tabu, bestMove);
    bestOrder = new int[shop.size];
    bestMachines = new int[shop.size];
    perOperation = shop.workPerOperation();
    // Longer sequences have longer blocks, with more ways back to where the search came from.
    shortestTenure = SHORTEST_TENURE + Math.min(5, shop.size / shop.machineCount / 10);
  }

  /**
   * Searches among these places of the order, and leaves the best that it found in the timetable.
   *
   * @param enough a makespan at which to stop
   * @param until the total effort at which to stop
   */
  public void improve(
      int from, int to, long enough, SplitMix64 random, WorkCounter counter, long until) {
    System.arraycopy(sequences.order, 0, bestOrder, 0, shop.size);
    System.arraycopy(sequences.machine, 0, bestMachines, 0, shop.size);
    tabu.clear();
    if (shop.isFlexible) {
      // Shops with many choices want a high charge and those with few a low one, so it varies.
      reassignments.chargeWork(random.fraction());
    }
    tails.holdPresentDates();
    long record = timetable.end[timetable.lastToEnd()];
    tails.aimAt(record - 1, from);
    window.open(from, to);
    window.tracePath(random);
    if (tails.ignoreTarget()) {
      record = window.longest();
    }
    counter.spend(8L * shop.size * perOperation);
    int steps = 0;
    while (record > enough && counter.isBelow(until) && choose(record, random)) {
      int retimed = step(bestMove.op(), bestMove.behind(), random);
      if (++steps % STEPS_PER_SORT == 0) {
        sequences.sortBy(timetable.end, from, to);
      }
      window.tracePath(random);
      counter.spend(
          WORK_PER_STEP + (retimed + 4L * bestMove.looked() + window.tracingWork()) * perOperation);
      if (window.longest() < record) {
        keep();
        record = tails.ignoreTarget() ? window.longest() : aimLower(record, random, counter);
      }
    }
    timetable.load(bestOrder, bestMachines);
  }

  /** Looks at every block of the longest path, which runs backwards; false if there is no move. */
  private boolean choose(long record, SplitMix64 random) {
    bestMove.reset(record, random);
    int[] path = window.path;
    boolean anyOrderMatters = shop.hasChangeovers || shop.hasCalendars;
    int last = 0;
    for (int first = 0; first < window.pathLength(); first++) {
      boolean entry = first + 1 == window.pathLength();
      if (!entry && sequences.before[path[first]] == path[first + 1]) {
        continue;
      }
      int others = first - last;
      boolean front = others > 0 && (anyOrderMatters || !entry || window.entryMatters());
      if (front) {
        fronts.offer(path[first], others);
      }
      if (others > (front ? 1 : 0) && (anyOrderMatters || last > 0 || window.exitMatters())) {
        backs.offer(path[last], front ? others - 1 : others);
      }
      for (int inner = last + 2; shop.hasChangeovers && inner < first; inner++) {
        fronts.offer(path[inner], 1);
      }
      last = first + 1;
    }
    for (int i = 0; shop.isFlexible && i < window.pathLength(); i++) {
      reassignments.offer(path[i]);
    }
    return bestMove.isMade();
  }

  /** Makes a move, forbids its undoing, and returns how many times it had to compute again. */
  private int step(int op, int behind, SplitMix64 random) {
    tabu.tick();
    int tenure = shortestTenure + random.below(TENURE_SPREAD);
    int oldBefore = sequences.before[op];
    int oldAfter = sequences.after[op];
    int oldMachine = sequences.machine[op];
    int newMachine = sequences.machineOf(behind);
    boolean later = sequences.rank[behind] > sequences.rank[op];
    boolean moved = sequences.move(op, behind);
    if (newMachine != oldMachine) {
      tabu.forbidMachine(op, moved ? oldMachine : newMachine, tenure);
    } else if (!moved) {
      // Only `after` or a zero-length step can hide a cycle from the neighbourhood's test.
      tabu.forbidOrder(later ? behind : op, later ? op : sequences.after[behind], tenure);
    } else if (later) {
      for (int passed = oldAfter; passed != op; passed = sequences.after[passed]) {
        tabu.forbidOrder(op, passed, tenure);
      }
    } else {
      for (int passed = oldBefore; passed != op; passed = sequences.before[passed]) {
        tabu.forbidOrder(passed, op, tenure);
      }
    }
    int[] rank = sequences.rank;
    int endsFrom = oldAfter < shop.size ? Math.min(rank[op], rank[oldAfter]) : rank[op];
    int tailsTo = Math.max(rank[op], rank[oldBefore]) + 1;
    timetable.retime(endsFrom, window.to());
    tails.retime(window.from(), tailsTo);
    assert timetable.isConsistent(window.from(), window.to()) : "ends after moving " + op;
    assert tails.areConsistent(window.from(), window.to()) : "tails after moving " + op;
    return window.to() - endsFrom + tailsTo - window.from();
  }

  private void keep() {
    System.arraycopy(
        sequences.order, window.from(), bestOrder, window.from(), window.to() - window.from());
    for (int place = window.from(); shop.isFlexible && place < window.to(); place++) {
      bestMachines[sequences.order[place]] = sequences.machine[sequences.order[place]];
    }
  }

  /** The target is met with every deadline, so the next one lies below the present makespan. */
  private long aimLower(long record, SplitMix64 random, WorkCounter counter) {
    timetable.retime(window.to(), shop.size);
    long lower = Math.min(record - 1, timetable.end[timetable.lastToEnd()]);
    tails.aimAt(lower - 1, window.from());
    window.open(window.from(), window.to());
    window.tracePath(random);
    counter.spend(2L * shop.size * perOperation);
    return lower;
  }
}
