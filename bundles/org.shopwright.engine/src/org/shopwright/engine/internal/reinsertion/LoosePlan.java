package org.shopwright.engine.internal.reinsertion;

import java.util.Arrays;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.result.Schedule;

/**
 * Timed machine sequences out of which steps can be taken. Its nodes are those of {@link
 * CompiledProblem}. A step that is out ends at 0.
 */
final class LoosePlan {
  /** The rank of a step that is out, and of a node that is no step. */
  static final int OUT = -1;

  final HeldShop held;
  final CompiledProblem shop;

  /** All steps that are in, each after those that precede it in its job or on its machine. */
  final int[] order;

  final int[] rank;
  final int[] machine;
  final long[] duration;
  final int[] before;
  final int[] after;
  final long[] end;

  /** How many steps differ from the baseline. */
  int changes;

  /** The weighted tardiness, and by how much the pins are missed. Both are stale during a move. */
  long tardiness;

  long missed;

  LoosePlan(HeldShop held) {
    this.held = held;
    shop = held.compiled;
    order = new int[shop.size];
    rank = new int[shop.none + 1];
    machine = new int[shop.size];
    duration = new long[shop.size];
    before = new int[shop.none];
    after = new int[shop.none];
    end = new long[shop.none + 1];
  }

  /** Returns the sequences of a valid schedule. */
  static LoosePlan of(HeldShop held, Schedule schedule) {
    LoosePlan plan = new LoosePlan(held);
    int[][] lists = new int[plan.shop.machineCount][];
    Arrays.setAll(lists, schedule::sequence);
    Arrays.fill(plan.rank, OUT);
    Arrays.setAll(plan.before, node -> node);
    Arrays.setAll(plan.after, node -> node);
    int place = 0;
    for (int op : Timetable.of(plan.shop, lists).sequences.order) {
      int on = schedule.machine(op);
      plan.order[place++] = op;
      plan.link(op, on, plan.shop.duration(op, on), plan.before[plan.shop.anchor(on)]);
    }
    plan.retime(0, place);
    plan.sort(0, place);
    plan.total();
    return plan;
  }

  LoosePlan copy() {
    LoosePlan copy = new LoosePlan(held);
    copy.become(this);
    return copy;
  }

  void become(LoosePlan other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.rank, 0, rank, 0, rank.length);
    System.arraycopy(other.machine, 0, machine, 0, machine.length);
    System.arraycopy(other.duration, 0, duration, 0, duration.length);
    System.arraycopy(other.before, 0, before, 0, before.length);
    System.arraycopy(other.after, 0, after, 0, after.length);
    System.arraycopy(other.end, 0, end, 0, end.length);
    changes = other.changes;
    tardiness = other.tardiness;
    missed = other.missed;
  }

  /** Puts a step into a machine's sequence. The caller gives it its place in the order. */
  void link(int op, int on, long work, int behind) {
    int next = after[behind];
    changes += addedChanges(op, on, behind, next);
    machine[op] = on;
    duration[op] = work;
    before[op] = behind;
    after[op] = next;
    after[behind] = op;
    before[next] = op;
  }

  /** Takes a step out of its machine's sequence. The caller closes the gap in the order. */
  void unlink(int op) {
    after[before[op]] = after[op];
    before[after[op]] = before[op];
    changes -= addedChanges(op, machine[op], before[op], after[op]);
    rank[op] = OUT;
    end[op] = 0;
  }

  /** Returns how many changes it adds to put a step between two nodes; it may be less than none. */
  int addedChanges(int op, int on, int behind, int next) {
    if (held.isNew(op)) {
      return 0;
    }
    int previous = known(behind, before);
    int following = known(next, after);
    int own = held.change(op, on, previous);
    return following < shop.size
        ? own + held.change(following, on, op) - held.change(following, on, previous)
        : own;
  }

  /** Tells whether a step is changed or new. */
  boolean differs(int op) {
    return held.isNew(op) || held.change(op, machine[op], known(before[op], before)) > 0;
  }

  private int known(int from, int[] direction) {
    int node = from;
    while (held.isNew(node)) {
      node = direction[node];
    }
    return node;
  }

  /** Gives the steps at these places of the order their ranks and their ends. */
  void retime(int from, int to) {
    for (int place = from; place < to; place++) {
      int op = order[place];
      rank[op] = place;
      end[op] = endBehind(op, shop.jobReady(op, end), before[op], end[before[op]]);
    }
  }

  /** Returns a step's end if it followed a node on its machine that ends at {@code free}. */
  long endBehind(int op, long ready, int node, long free) {
    return shop.endOn(op, machine[op], duration[op], ready, node, free);
  }

  long start(int op) {
    return shop.startOn(
        op, machine[op], duration[op], shop.jobReady(op, end), before[op], end[before[op]]);
  }

  /** Sorts these places by time. They are nearly sorted, and ties must keep their order. */
  void sort(int from, int to) {
    for (int place = from + 1; place < to; place++) {
      int op = order[place];
      int hole = place;
      for (; hole > from && end[order[hole - 1]] > end[op]; hole--) {
        order[hole] = order[hole - 1];
        rank[order[hole]] = hole;
      }
      order[hole] = op;
      rank[op] = hole;
    }
  }

  /** Returns what it comes to at a price for changes; a missed pin makes it worthless. */
  double charge(ChangePrice price) {
    return missed > 0 ? Double.MAX_VALUE : price.charged(tardiness, changes);
  }

  /** Sums up the tardiness and what the pins are missed by. */
  void total() {
    tardiness = shop.tardiness(end);
    missed = 0;
    for (int op : shop.pinnedOperations) {
      missed += miss(op);
    }
  }

  /** Returns how long after its pin a step starts; 0 if it has none. */
  long miss(int op) {
    return shop.pinned[op] ? shop.pinDelay(op, start(op), before[op]) : 0;
  }

  Schedule schedule() {
    Timetable times = new Timetable(shop);
    times.load(order, machine);
    return times.schedule();
  }
}
