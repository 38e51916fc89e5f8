package org.shopwright.engine.internal.units;

import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;

/** Proposes random changes, mostly on the chains of operations that hold up a costly end. */
final class UnitMoves {
  // The mix of moves. The results hardly depend on the exact shares.
  private static final int ANYWHERE_PERCENT = 5;
  private static final int REPLACE_PERCENT = 35;
  private static final int COSTLY_PERCENT = 50;
  private static final int FAMILY_PERCENT = 25;
  private static final int WHOLE_JOB_PERCENT = 70;
  private static final int FARTHER_PERCENT = 75;
  private static final int LATE_JOB_PERCENT = 20;

  /** On a machine that takes loads, the other moves take a step out of its load. */
  private static final int LOAD_PERCENT = 85;

  /** With a baseline: a changed step or job goes back to its place, or a job goes elsewhere. */
  private static final int RESTORE_PERCENT = 10;

  private static final int RESTORE_JOB_PERCENT = 30;
  private static final int NEW_JOB_PERCENT = 10;
  private static final int PUT_OFF_PERCENT = 15;

  /** A job that is put off lets about twice so many steps pass on each machine to find a gap. */
  private static final int PATIENCE = 4;

  /** How many operations are looked at to find a changed one. */
  private static final int RESTORE_TRIES = 32;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Blame blame;
  private final OrderMoves orders;
  private final AllocationMoves allocations;
  private final JobMoves jobs;
  private final LoadMoves loads;

  UnitMoves(UnitTimetable times, UnitMoveLog log, Blame blame) {
    this.times = times;
    this.log = log;
    this.blame = blame;
    shop = times.shop;
    sequences = times.sequences;
    orders = new OrderMoves(times, log);
    jobs = new JobMoves(times, log);
    loads = new LoadMoves(times, log, orders);
    allocations = new AllocationMoves(times, log);
  }

  void propose(Goal goal, SplitMix64 random) {
    if (goal == Goal.LATE_JOBS && random.percent(LATE_JOB_PERCENT)) {
      moveLateJob(random);
    } else {
      propose(random);
    }
  }

  /**
   * A late job costs the same however late it is: it is either given up, or tried again from its
   * start.
   */
  private void moveLateJob(SplitMix64 random) {
    int op = random.coin() ? blame.anyHarmful(random) : anyOperation(random);
    Job job =
        op < shop.size ? shop.problem.jobs().get(shop.problem.operations().get(op).job()) : null;
    if (job == null || times.end[job.last().index()] <= shop.due[job.last().index()]) {
      return;
    }
    int first = job.first().index();
    if (random.coin() && sequences.rank[first] >= log.from) {
      long ready = times.jobReady(first);
      long spare = Math.max(0, job.first().latestStart().orElseThrow() - ready);
      jobs.thread(first, ready + (long) (spare * random.fraction()), random.halving() - 1);
    } else {
      int place =
          sequences.rank[op] + (int) ((log.to - sequences.rank[op]) * Math.sqrt(random.fraction()));
      jobs.thread(
          op,
          times.start[sequences.order[Math.min(log.to - 1, place)]],
          PATIENCE * random.halving());
    }
  }

  private void propose(SplitMix64 random) {
    int slot =
        random.percent(COSTLY_PERCENT) ? blame.costlyWaiting(random) : blame.anyWaiting(random);
    int op = sequences.operationOf(Math.max(0, slot));
    int number = slot - sequences.slot(op, 0);
    boolean waits =
        slot >= 0
            && number < sequences.allocation[op].units.length
            && sequences.before[slot] < sequences.slots;
    boolean anywhere = !waits || random.percent(ANYWHERE_PERCENT);
    if (anywhere || random.percent(REPLACE_PERCENT / 3)) {
      op = anywhere && (waits || random.coin()) ? shop.size : blame.anyCritical(random);
      op = op == shop.size ? anyOperation(random) : op;
      number = random.below(sequences.allocation[op].units.length);
      vary(op, number, random);
    } else if (number == 0 && loads.appliesTo(op) && random.percent(LOAD_PERCENT)) {
      loads.vary(random.coin() ? op : sequences.neighbour(op, false), random);
    } else if (!random.percent(REPLACE_PERCENT) || !replaceEither(slot, random)) {
      relieve(slot, random);
    }
  }

  /** An operation waits for a unit: bring it forward, or send back the one before it. */
  private void relieve(int slot, SplitMix64 random) {
    int op = sequences.operationOf(slot);
    if (shop.changesOver[sequences.allocation[op].way.machine()]
        && random.percent(FAMILY_PERCENT)) {
      orders.joinFamily(op, random.coin(), random.coin());
    } else {
      boolean later = random.coin();
      int others = random.percent(FARTHER_PERCENT) ? random.halving() : 1;
      orders.pass(
          later ? sequences.before[slot] : slot, later, others, random.percent(WHOLE_JOB_PERCENT));
    }
  }

  /** The same with a baseline. */
  void propose(Holding holding, ChangeCounter changes, boolean newJobsMove, SplitMix64 random) {
    if (changes.count() > 0 && random.percent(RESTORE_PERCENT)) {
      restore(holding, changes, random);
    } else if (newJobsMove && holding.newJobs.length > 0 && random.percent(NEW_JOB_PERCENT)) {
      int first = holding.newJobs[random.below(holding.newJobs.length)];
      long ready = times.jobReady(first);
      long begin = ready + (long) (2 * random.fraction() * (times.start[first] - ready));
      long elsewhere = Math.max(ready, times.start[anyOperation(random)]);
      jobs.thread(first, random.coin() ? begin : elsewhere, random.halving() - 1);
    } else if (random.percent(PUT_OFF_PERCENT)) {
      putOff(holding, newJobsMove, random);
    } else {
      propose(random);
    }
  }

  /** Sends the rest of a job that is in others' way to a later time, near or far. */
  private void putOff(Holding holding, boolean newJobsMove, SplitMix64 random) {
    int op = blame.anyHarmful(random);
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
      jobs.thread(first, times.start[sequences.order[place]], PATIENCE * random.halving());
    }
  }

  private void vary(int op, int number, SplitMix64 random) {
    if (number == 0 && loads.appliesTo(op) && random.percent(LOAD_PERCENT)) {
      loads.vary(op, random);
    } else if (allocations.canReplace(op, number) && random.percent(2 * REPLACE_PERCENT)) {
      allocations.replace(op, number, random);
    } else if (shop.changesOver[sequences.allocation[op].way.machine()] && random.coin()) {
      orders.joinFamily(op, random.coin(), random.coin());
    } else {
      orders.pass(sequences.slot(op, number), random.coin(), random.halving(), random.coin());
    }
  }

  /** Takes the waiting operation, or the one that it waits for, off their unit. */
  private boolean replaceEither(int waiting, SplitMix64 random) {
    int slot = random.coin() ? waiting : sequences.before[waiting];
    int op = sequences.operationOf(slot);
    int number = slot - sequences.slot(op, 0);
    boolean possible = allocations.canReplace(op, number);
    if (possible) {
      allocations.replace(op, number, random);
    }
    return possible;
  }

  /** Puts a changed step behind its planned predecessor, and with it those that followed it. */
  private void restore(Holding holding, ChangeCounter changes, SplitMix64 random) {
    int op = anyOperation(random);
    for (int tries = 0; tries < RESTORE_TRIES && !changes.isChanged(op); tries++) {
      op = anyOperation(random);
    }
    if (random.percent(RESTORE_JOB_PERCENT)) {
      int first = shop.problem.jobs().get(shop.problem.operations().get(op).job()).first().index();
      for (int step = first; step < shop.size; step = shop.routes.next[step]) {
        if (changes.isChanged(step) && holding.planned[step] != null) {
          if (!rejoin(holding, step)) {
            log.move(step, placeBehindPlanned(holding, step), holding.planned[step]);
          }
        }
      }
      return;
    }
    if (changes.isChanged(op) && rejoin(holding, op)) {
      return;
    }
    BaselineMatch match = holding.match;
    boolean wholeRun = random.coin();
    for (boolean going = changes.isChanged(op) && holding.planned[op] != null; going; ) {
      int following = sequences.neighbour(op, true);
      going =
          orders.carry(op, placeBehindPlanned(holding, op), holding.planned[op], false)
              && wholeRun
              && following < shop.size
              && match.previous[following] == op
              && holding.planned[following] != null;
      op = following;
    }
  }

  /** Puts a step back into the load that it was planned to share. */
  private boolean rejoin(Holding holding, int op) {
    Allocation planned = holding.planned[op];
    int mate = holding.match.previous[op];
    return planned != null
        && planned.joins
        && mate != BaselineMatch.NONE
        && loads.join(op, mate, true, false);
  }

  /** Any place between the planned predecessor and its present follower will do. */
  private int placeBehindPlanned(Holding holding, int op) {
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

  private int anyOperation(SplitMix64 random) {
    return sequences.order[log.from + random.below(log.to - log.from)];
  }
}
