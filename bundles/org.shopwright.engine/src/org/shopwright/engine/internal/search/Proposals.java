package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/** Proposes random changes, mostly on the chain of operations that holds up a costly end. */
final class Proposals {
  private static final int FAMILY_REACH = 40;
  private static final int ANYWHERE = 3;
  private static final int JOB = 10;
  private static final int MACHINE = 30;
  private static final int FAMILY = 30;
  private static final int FAR = 60;

  private final Timetable timetable;
  private final Shop shop;
  private final Sequences sequences;
  private final Trial trial;
  private final int[] chain;
  private final int[] queued;
  private int chainLength;
  private int queuedCount;

  Proposals(Timetable timetable, Trial trial) {
    this.timetable = timetable;
    this.trial = trial;
    shop = timetable.shop;
    sequences = timetable.sequences;
    chain = new int[shop.size];
    queued = new int[shop.size];
  }

  /** Puts moves on trial that may let a node end earlier, and returns how far it had to look. */
  int propose(int costly, Dice dice) {
    trace(costly, dice);
    // Changeovers and calendars can make a move pay that is on no critical chain.
    boolean anywhere = chainLength == 0 || dice.percent(ANYWHERE);
    int op = anywhere ? dice.below(shop.size) : chain[dice.below(chainLength)];
    if (shop.isFlexible && dice.percent(MACHINE) && shop.options[op].length > 1) {
      reassign(op, dice);
    } else if (shop.hasChangeovers && dice.percent(FAMILY)) {
      joinFamily(op, dice);
    } else if (anywhere || queuedCount == 0) {
      shift(op, dice.coin(), dice.halving());
    } else {
      relieve(queued[dice.below(queuedCount)], dice);
    }
    return chainLength;
  }

  private void trace(int costly, Dice dice) {
    chainLength = 0;
    queuedCount = 0;
    long coins = dice.nextLong();
    for (int op = costly; op < shop.size; coins = Long.rotateLeft(coins, 1)) {
      chain[chainLength++] = op;
      int cause = timetable.holdUp(op, coins < 0);
      queued[queuedCount] = op;
      queuedCount += cause < shop.size & cause == sequences.before[op] ? 1 : 0;
      op = cause;
    }
  }

  /** An operation waits for its machine: bring it forward, or send back the one before it. */
  private void relieve(int waiting, Dice dice) {
    boolean later = dice.coin();
    int op = later ? sequences.before[waiting] : waiting;
    if (dice.percent(JOB)) {
      shiftJob(op, later, dice);
    } else {
      shift(op, later, dice.percent(FAR) ? dice.halving() : 1);
    }
  }

  private void shift(int op, boolean later, int places) {
    int[] step = later ? sequences.after : sequences.before;
    int passed = op;
    for (int i = 0; i < places && step[passed] < shop.size; i++) {
      passed = step[passed];
    }
    trial.move(op, later ? passed : sequences.before[passed]);
  }

  /** Lets the rest of one job and of its neighbour's swap on every machine where they meet. */
  private void shiftJob(int op, boolean later, Dice dice) {
    int[] along = later ? shop.routes.next : shop.routes.previous;
    int[] step = later ? sequences.after : sequences.before;
    int other = shop.job[step[op]];
    int reach = dice.halving() + 2;
    int start = op;
    int[] back = later ? shop.routes.previous : shop.routes.next;
    if (dice.coin()) {
      while (back[start] < shop.size) {
        start = back[start];
      }
    }
    int last = start;
    for (int i = 1; i < Trial.MOST_MOVES && along[last] < shop.size; i++) {
      last = along[last];
    }
    for (int own = last; own != back[start]; own = back[own]) {
      int passed = step[own];
      for (int i = 1; i < reach && passed < shop.size && shop.job[passed] != other; i++) {
        passed = step[passed];
      }
      if (passed < shop.size && shop.job[passed] == other) {
        trial.move(own, later ? passed : sequences.before[passed]);
      }
    }
  }

  /** Moves an operation to another machine at about its own time, perhaps in exchange. */
  private void reassign(int op, Dice dice) {
    Option[] ways = shop.options[op];
    int home = sequences.machine[op];
    int machine = ways[dice.below(ways.length - 1)].machine();
    if (machine == home) {
      machine = ways[ways.length - 1].machine();
    }
    long ready = shop.jobReady(op, timetable.end);
    long time = ready + (long) (dice.fraction() * (timetable.end[op] - ready));
    int node = nodeNear(op, machine);
    while (node < shop.size && timetable.end[node] > time) {
      node = sequences.before[node];
    }
    while (sequences.after[node] < shop.size && timetable.end[sequences.after[node]] <= time) {
      node = sequences.after[node];
    }
    if (dice.percent(25) && sequences.after[node] < shop.size) {
      node = sequences.after[node];
    }
    int origin = sequences.before[op];
    int displaced = sequences.after[node];
    if (trial.move(op, node) && displaced < shop.size && dice.coin()) {
      for (Option way : shop.options[displaced]) {
        if (way.machine() == home) {
          trial.move(displaced, origin);
        }
      }
    }
  }

  private int nodeNear(int op, int machine) {
    int floor = Math.max(0, sequences.rank[op] - 4 * shop.machineCount);
    for (int place = sequences.rank[op]; place >= floor; place--) {
      if (sequences.machine[sequences.order[place]] == machine) {
        return sequences.order[place];
      }
    }
    return shop.anchor(machine);
  }

  /** Moves an operation, or the run that it belongs to, up to the nearest others of its family. */
  private void joinFamily(int op, Dice dice) {
    boolean later = dice.coin();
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
    boolean wholeRun = dice.coin();
    int member = wholeRun ? front : op;
    boolean going = true;
    while (going) {
      int following = back[member];
      going = trial.move(member, later ? sequences.before[kin] : kin);
      going &= wholeRun && isKin(following, op);
      kin = member;
      member = following;
    }
  }

  private boolean isKin(int node, int op) {
    return node < shop.size && shop.family[node] == shop.family[op];
  }
}
