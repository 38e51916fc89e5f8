package org.shopwright.engine.internal.units;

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

  /** A job that is put off lets about twice so many steps pass on each machine to find a gap. */
  static final int PATIENCE = 4;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Blame blame;
  final OrderMoves orders;
  private final AllocationMoves allocations;
  final JobMoves jobs;
  final LoadMoves loads;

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

  void propose(SplitMix64 random) {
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

  int anyOperation(SplitMix64 random) {
    return sequences.order[log.from + random.below(log.to - log.from)];
  }
}
