package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/** Proposes random changes, mostly on the chain of operations that holds up a costly end. */
public final class RandomMoves {
  /** An operation looks this many places along its machine for others of its family. */
  private static final int FAMILY_REACH = 40;

  // The mix of moves. The results hardly depend on the exact shares.

  /** A move of any operation, critical or not. */
  private static final int ANYWHERE_PERCENT = 3;

  /** A move to another machine, where there is one. */
  private static final int REASSIGN_PERCENT = 30;

  /** Of those, the ones that go behind the next operation there instead of before it. */
  private static final int ONE_LATER_PERCENT = 25;

  /** Of the rest, a move towards the same family, where there are changeovers. */
  private static final int FAMILY_PERCENT = 30;

  /** Of the moves in a queue, those that take the job's other steps along. */
  private static final int WHOLE_JOB_PERCENT = 80;

  /** Of the same, those that may pass more than one operation. */
  private static final int FARTHER_PERCENT = 60;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final MoveLog log;
  private final int[] chain;
  private final int[] queued;
  private final int[] slid = new int[MoveLog.MOST_MOVES];
  private final int[] targets = new int[MoveLog.MOST_MOVES];
  private int chainLength;
  private int queuedCount;

  public RandomMoves(Timetable timetable, MoveLog log) {
    this.timetable = timetable;
    this.log = log;
    shop = timetable.shop;
    sequences = timetable.sequences;
    chain = new int[shop.size];
    queued = new int[shop.size];
  }

  /** Puts moves on trial that may let a node end earlier, and returns how far it had to look. */
  public int propose(int costly, SplitMix64 random) {
    trace(costly, random);
    int critical = chainLength == 0 ? shop.none : chain[random.below(chainLength)];
    propose(critical, queuedCount == 0 ? shop.none : queued[random.below(queuedCount)], random);
    return chainLength;
  }

  /** Puts moves on trial that may let any late job end earlier. */
  public void propose(DelayCosts costs, SplitMix64 random) {
    propose(costs.anyCritical(random), costs.anyQueued(random), random);
  }

  private void propose(int critical, int waiting, SplitMix64 random) {
    // Changeovers and calendars can make a move pay that is on no critical chain.
    boolean anywhere = critical == shop.none || random.percent(ANYWHERE_PERCENT);
    int op = anywhere ? log.anyOperation(random) : critical;
    if (shop.isFlexible && random.percent(REASSIGN_PERCENT) && shop.options[op].length > 1) {
      reassign(op, random);
    } else if (shop.hasChangeovers && random.percent(FAMILY_PERCENT)) {
      joinFamily(op, random);
    } else if (anywhere || waiting == shop.none || sequences.before[waiting] >= shop.size) {
      shift(op, random.coin(), random.halving());
    } else {
      relieve(waiting, random);
    }
  }

  private void trace(int costly, SplitMix64 random) {
    chainLength = 0;
    queuedCount = 0;
    long coins = random.nextLong();
    for (int op = costly; op < shop.size; coins = Long.rotateLeft(coins, 1)) {
      chain[chainLength++] = op;
      int cause = timetable.holdUp(op, coins < 0);
      queued[queuedCount] = op;
      queuedCount += cause < shop.size & cause == sequences.before[op] ? 1 : 0;
      op = cause;
    }
  }

  /** An operation waits for its machine: bring it forward, or send back the one before it. */
  private void relieve(int waiting, SplitMix64 random) {
    boolean later = random.coin();
    int op = later ? sequences.before[waiting] : waiting;
    int places = random.percent(FARTHER_PERCENT) ? random.halving() : 1;
    if (!random.percent(WHOLE_JOB_PERCENT)) {
      shift(op, later, places);
    } else if (later) {
      delayJob(op, places);
    } else {
      hastenJob(op, places);
    }
  }

  private void shift(int op, boolean later, int places) {
    int passed = passing(op, later ? sequences.after : sequences.before, places);
    log.move(op, later ? passed : sequences.before[passed]);
  }

  /** Sends an operation back, and lets others overtake the later steps of its job meanwhile. */
  private void delayJob(int op, int places) {
    long[] end = timetable.end;
    int passed = passing(op, sequences.after, places);
    int count = 0;
    long ready = end[passed];
    slid[count] = op;
    targets[count++] = passed;
    for (int step = shop.routes.next[op];
        step < shop.size && count < slid.length;
        step = shop.routes.next[step]) {
      long middle = ready + sequences.duration[step] / 2;
      if (middle <= middleOf(step)) {
        break;
      }
      int node = step;
      while (sequences.after[node] < shop.size && middleOf(sequences.after[node]) < middle) {
        node = sequences.after[node];
      }
      slid[count] = step;
      targets[count++] = node;
      ready =
          (node == step ? ready : Math.max(ready, end[node] - sequences.duration[step]))
              + sequences.duration[step];
    }
    while (count-- > 0) {
      log.move(slid[count], targets[count]);
    }
  }

  /** Brings an operation forward, and lets the earlier steps of its job overtake to be in time. */
  private void hastenJob(int op, int places) {
    long[] end = timetable.end;
    int passed = passing(op, sequences.before, places);
    int count = 0;
    long due = end[passed] - sequences.duration[passed];
    slid[count] = op;
    targets[count++] = passed;
    for (int step = shop.routes.previous[op];
        step < shop.size && count < slid.length;
        step = shop.routes.previous[step]) {
      long middle = due - sequences.duration[step] / 2;
      if (middle >= middleOf(step)) {
        break;
      }
      int node = step;
      while (sequences.before[node] < shop.size && middleOf(sequences.before[node]) > middle) {
        node = sequences.before[node];
      }
      slid[count] = step;
      targets[count++] = node;
      due =
          node == step
              ? due - sequences.duration[step]
              : Math.min(due - sequences.duration[step], end[node] - sequences.duration[node]);
    }
    while (count-- > 0) {
      log.move(slid[count], sequences.before[targets[count]]);
    }
  }

  private long middleOf(int op) {
    return timetable.end[op] - sequences.duration[op] / 2;
  }

  private int passing(int op, int[] step, int places) {
    int passed = op;
    for (int i = 0; i < places && step[passed] < shop.size; i++) {
      passed = step[passed];
    }
    return passed;
  }

  /** Moves an operation to another machine at about its own time, perhaps in exchange. */
  private void reassign(int op, SplitMix64 random) {
    Option[] ways = shop.options[op];
    int home = sequences.machine[op];
    int machine = ways[random.below(ways.length - 1)].machine();
    if (machine == home) {
      machine = ways[ways.length - 1].machine();
    }
    long ready = shop.jobReady(op, timetable.end);
    long time = ready + (long) (random.fraction() * (timetable.end[op] - ready));
    int node = nodeNear(op, machine);
    while (node < shop.size && timetable.end[node] > time) {
      node = sequences.before[node];
    }
    while (sequences.after[node] < shop.size && timetable.end[sequences.after[node]] <= time) {
      node = sequences.after[node];
    }
    if (random.percent(ONE_LATER_PERCENT) && sequences.after[node] < shop.size) {
      node = sequences.after[node];
    }
    int origin = sequences.before[op];
    int displaced = sequences.after[node];
    if (log.move(op, node) && displaced < shop.size && random.coin()) {
      for (Option way : shop.options[displaced]) {
        if (way.machine() == home) {
          log.move(displaced, origin);
        }
      }
    }
  }

  private int nodeNear(int op, int machine) {
    for (int place = sequences.rank[op]; place >= 0; place--) {
      if (sequences.machine[sequences.order[place]] == machine) {
        return sequences.order[place];
      }
    }
    return shop.anchor(machine);
  }

  /** Moves an operation, or the run that it belongs to, up to the nearest others of its family. */
  private void joinFamily(int op, SplitMix64 random) {
    boolean later = random.coin();
    int[] ahead = later ? sequences.after : sequences.before;
    int[] back = later ? sequences.before : sequences.after;
    int front = op;
    while (isKin(ahead[front], op)) {
      front = ahead[front];
    }
    int kin = ahead[front];
    for (int i = 0; i < FAMILY_REACH && kin < shop.size && !isKin(kin, op); i++) {
      kin = ahead[kin];
    }
    if (!isKin(kin, op)) {
      return;
    }
    boolean wholeRun = random.coin();
    int member = wholeRun ? front : op;
    boolean going = true;
    while (going) {
      int following = back[member];
      going = log.move(member, later ? sequences.before[kin] : kin);
      going &= wholeRun && isKin(following, op);
      kin = member;
      member = following;
    }
  }

  private boolean isKin(int node, int op) {
    return node < shop.size && shop.family[node] == shop.family[op];
  }
}
