package org.shopwright.engine.internal.units;

import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.support.SplitMix64;

/**
 * Proposes changes to a timetable that holds to a baseline: work goes back to its place, or makes
 * way.
 */
final class RepairMoves {
  // Each share is of the moves that the ones before it leave.
  private static final int RESTORE_PERCENT = 10;
  private static final int FORWARD_PERCENT = 10;
  private static final int NEW_JOB_PERCENT = 10;
  private static final int PUT_OFF_PERCENT = 15;

  /** How often a step takes the rest of its job back with it. */
  private static final int RESTORE_JOB_PERCENT = 30;

  /** How often a job that is brought forward begins with the changed step before. */
  private static final int EARLIER_STEP_PERCENT = 75;

  /** How many operations are looked at to find a changed one. */
  private static final int RESTORE_TRIES = 32;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Blame blame;
  private final UnitMoves moves;
  private final Holding holding;
  private final ChangeCounter changes;

  RepairMoves(
      UnitTimetable times,
      UnitMoveLog log,
      Blame blame,
      UnitMoves moves,
      Holding holding,
      ChangeCounter changes) {
    this.times = times;
    this.log = log;
    this.blame = blame;
    this.moves = moves;
    this.holding = holding;
    this.changes = changes;
    shop = times.shop;
    sequences = times.sequences;
  }

  void propose(boolean newJobsMove, SplitMix64 random) {
    if (changes.count() > 0 && random.percent(RESTORE_PERCENT)) {
      restore(random);
    } else if (changes.count() > 0 && random.percent(FORWARD_PERCENT)) {
      bringForward(random);
    } else if (newJobsMove && holding.newJobs.length > 0 && random.percent(NEW_JOB_PERCENT)) {
      int first = holding.newJobs[random.below(holding.newJobs.length)];
      long ready = times.jobReady(first);
      long begin = ready + (long) (2 * random.fraction() * (times.start[first] - ready));
      long elsewhere = Math.max(ready, times.start[moves.anyOperation(random)]);
      moves.jobs.thread(first, random.coin() ? begin : elsewhere, random.halving() - 1);
    } else if (random.percent(PUT_OFF_PERCENT)) {
      putOff(blame.anyHarmful(random), newJobsMove, random);
    } else {
      moves.propose(random);
    }
  }

  /** Sends the rest of a job that is in others' way to a later time, near or far. */
  private void putOff(int op, boolean newJobsMove, SplitMix64 random) {
    if (op < shop.size && (newJobsMove || holding.match.known[op])) {
      int room = log.to - sequences.rank[op];
      int place =
          Math.min(
              log.to - 1,
              sequences.rank[op] + (int) (room * random.fraction() * random.fraction()));
      int first = op;
      while (shop.routes.previous[first] < shop.size
          && sequences.rank[shop.routes.previous[first]] >= log.from
          && random.coin()) {
        first = shop.routes.previous[first];
      }
      moves.jobs.thread(
          first, times.start[sequences.order[place]], UnitMoves.PATIENCE * random.halving());
    }
  }

  /** A job that has been put off tries an earlier time, or takes the turn of another. */
  private void bringForward(SplitMix64 random) {
    int op = costlyChange(random);
    if (op == shop.size) {
      return;
    }
    for (int before = shop.routes.previous[op];
        before < shop.size
            && changes.isChanged(before)
            && sequences.rank[before] >= log.from
            && random.percent(EARLIER_STEP_PERCENT);
        before = shop.routes.previous[op]) {
      op = before;
    }
    long ready = times.jobReady(op);
    long time = ready + (long) (random.fraction() * (times.start[op] - ready));
    if (random.coin()) {
      exchange(op, time, random);
    } else {
      moves.jobs.thread(op, time, UnitMoves.PATIENCE * (random.halving() - 1));
    }
  }

  /**
   * Puts off a job that weighs no more, at an instant or at the step's planned place, and takes its
   * turn.
   */
  private void exchange(int op, long time, SplitMix64 random) {
    boolean back = random.coin() && holding.planned[op] != null;
    int other = op;
    while (other < shop.size && times.start[other] > (back ? holding.match.start[op] : time)) {
      other = sequences.neighbour(other, false);
      log.distance += 2;
    }
    for (int i = back ? random.halving() - 1 : 0; i > 0 && other < shop.size; i--) {
      other = sequences.neighbour(other, random.coin());
    }
    if (other == shop.size
        || other == op
        || sequences.rank[other] < log.from
        || shop.weight[other] > shop.weight[op]) {
      return;
    }
    long ready = times.jobReady(op);
    long left = times.start[op];
    long freed = times.start[other];
    moves.jobs.thread(
        other,
        random.coin() ? left : freed + (long) (2 * random.fraction() * (left - freed)),
        UnitMoves.PATIENCE * random.halving());
    if (back) {
      restoreJob(op);
    } else {
      moves.jobs.thread(op, Math.max(ready, freed), random.halving() - 1);
    }
  }

  /**
   * Returns, of a few changed steps, the one that has lost most against the baseline; or the shop's
   * size.
   */
  private int costlyChange(SplitMix64 random) {
    int costliest = shop.size;
    double most = 0;
    for (int tries = 0; tries < 2 * RESTORE_TRIES; tries++) {
      int op = moves.anyOperation(random);
      double loss =
          changes.isChanged(op)
              ? (double) shop.weight[op] * (times.start[op] - holding.match.start[op])
              : 0;
      if (loss > most) {
        most = loss;
        costliest = op;
      }
    }
    return costliest;
  }

  private void restoreJob(int op) {
    int first = shop.problem.jobs().get(shop.problem.operations().get(op).job()).first().index();
    for (int step = first; step < shop.size; step = shop.routes.next[step]) {
      if (changes.isChanged(step) && holding.planned[step] != null && !rejoin(step)) {
        log.move(step, placeBehindPlanned(step), holding.planned[step]);
      }
    }
  }

  /** Puts a changed step behind its planned predecessor, and with it those that followed it. */
  private void restore(SplitMix64 random) {
    int op = moves.anyOperation(random);
    for (int tries = 0; tries < RESTORE_TRIES && !changes.isChanged(op); tries++) {
      op = moves.anyOperation(random);
    }
    if (random.percent(RESTORE_JOB_PERCENT)) {
      restoreJob(op);
      return;
    }
    if (changes.isChanged(op) && rejoin(op)) {
      return;
    }
    BaselineMatch match = holding.match;
    boolean wholeRun = random.coin();
    for (boolean going = changes.isChanged(op) && holding.planned[op] != null; going; ) {
      int following = sequences.neighbour(op, true);
      going =
          moves.orders.carry(op, placeBehindPlanned(op), holding.planned[op], false)
              && wholeRun
              && following < shop.size
              && match.previous[following] == op
              && holding.planned[following] != null;
      op = following;
    }
  }

  /** Puts a step back into the load that it was planned to share. */
  private boolean rejoin(int op) {
    Allocation planned = holding.planned[op];
    int mate = holding.match.previous[op];
    return planned != null
        && planned.joins
        && mate != BaselineMatch.NONE
        && moves.loads.join(op, mate, true, false);
  }

  /** Any place between the planned predecessor and its present follower will do. */
  private int placeBehindPlanned(int op) {
    int previous = holding.match.previous[op];
    int[] units = shop.pools.ofMachine[holding.match.machine[op]];
    int node =
        previous == BaselineMatch.NONE
            ? sequences.lastBefore(units[0], log.from)
            : sequences.slot(previous, 0);
    int next = sequences.operationOf(sequences.after[node]);
    int first = Math.max(log.from, sequences.rank[sequences.operationOf(node)] + 1);
    int last = next == shop.size || next == op ? log.to : sequences.rank[next];
    int behind = Math.max(first, Math.min(last, sequences.rank[shop.routes.previous[op]] + 1));
    return behind > sequences.rank[op] ? behind - 1 : behind;
  }
}
