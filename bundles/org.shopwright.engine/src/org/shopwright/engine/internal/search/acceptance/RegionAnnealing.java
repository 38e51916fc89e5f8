package org.shopwright.engine.internal.search.acceptance;

import java.util.function.Supplier;
import org.shopwright.engine.internal.search.neighbourhood.DelayCosts;
import org.shopwright.engine.internal.search.neighbourhood.IncrementalEvaluator;
import org.shopwright.engine.internal.search.neighbourhood.RandomMoves;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * One round of annealing the weighted tardiness, at one temperature and in one region of the order.
 * The rise that it would accept is drawn before a move is timed, so most moves are dropped early.
 */
public final class RegionAnnealing {
  /** Choosing a move, making it and taking it back, measured in the units of a work counter. */
  private static final int WORK_PER_MOVE = 250;

  /** The delay costs are refreshed whenever the moves have taken this many times as long. */
  private static final int MOVES_PER_REFRESH = 16;

  private final Timetable timetable;
  private final Supplier<Cost> bound;
  private final IncrementalEvaluator evaluator;
  private final RandomMoves moves;
  private final DelayCosts costs;

  /** Makes an annealing that stops at a bound on the cost. */
  public RegionAnnealing(Timetable timetable, Supplier<Cost> bound) {
    this.timetable = timetable;
    this.bound = bound;
    evaluator = new IncrementalEvaluator(timetable);
    moves = new RandomMoves(timetable, evaluator.log);
    costs = new DelayCosts(timetable);
  }

  /** Moves operations among these places of the order. No pin gets any later. */
  public void run(
      int from, int to, double temperature, SplitMix64 random, WorkCounter counter, long until) {
    int perOperation = timetable.shop.workPerOperation() / 2 + 12;
    evaluator.reset(from, to);
    long enough = bound.get().tardiness();
    long nextRefresh = 0;
    while (from < to && evaluator.tardiness() > enough && counter.isBelow(until)) {
      if (counter.spent() >= nextRefresh) {
        long work = (long) perOperation * costs.refresh(from, to, random);
        counter.spend(work);
        nextRefresh = counter.spent() + MOVES_PER_REFRESH * work;
      }
      moves.propose(costs, random);
      if (evaluator.log.isEmpty()) {
        counter.spend(WORK_PER_MOVE / 3);
        continue;
      }
      int timed = evaluator.keepIfWithin(temperature * random.exponential(), costs);
      counter.spend(WORK_PER_MOVE + (long) perOperation * timed);
    }
  }
}
