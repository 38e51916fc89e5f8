package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import org.shopwright.engine.internal.support.MinHeap;

/**
 * The machine sequence lists as linked rings, with a topological order of all operations that each
 * move repairs locally.
 */
public final class Sequences {
  public final int[] machine;
  public final long[] duration;

  /** Each node's neighbours on its machine; a ring closes at {@link CompiledProblem#anchor}. */
  public final int[] before;

  public final int[] after;
  public final int[] order;

  /** Each operation's place in the order; -1 for other nodes. */
  public final int[] rank;

  private final CompiledProblem shop;
  private final int[] dragged;
  private final int[] staying;
  private final int[] isDragged;

  Sequences(CompiledProblem shop) {
    this.shop = shop;
    machine = new int[shop.size];
    duration = new long[shop.none + 1];
    before = new int[shop.none];
    after = new int[shop.none];
    order = new int[shop.size];
    rank = new int[shop.none + 1];
    Arrays.fill(rank, -1);
    dragged = new int[shop.size + 1];
    staying = new int[shop.size + 1];
    isDragged = new int[shop.none + 1];
  }

  /** Lets every machine take its operations as they stand in an order that respects the routes. */
  public void load(int[] newOrder, int[] machines) {
    for (int anchor = shop.size; anchor < shop.none; anchor++) {
      before[anchor] = anchor;
      after[anchor] = anchor;
    }
    for (int place = 0; place < shop.size; place++) {
      int op = newOrder[place];
      order[place] = op;
      rank[op] = place;
      if (machine[op] != machines[op] || duration[op] == 0) {
        duration[op] = shop.duration(op, machines[op]);
      }
      machine[op] = machines[op];
      link(op, before[shop.anchor(machines[op])]);
    }
  }

  /**
   * Moves an operation directly behind another node, on that node's machine.
   *
   * @return false, with nothing changed, if that would close a cycle
   */
  public boolean move(int op, int behind) {
    int origin = before[op];
    unlink(op);
    link(op, behind);
    int ahead = after[op];
    boolean acyclic = true;
    if (rank[behind] > rank[op]) {
      acyclic = drag(op, behind, 1, shop.routes.previous, before, shop.routes.awaited);
    } else if (ahead < shop.size && rank[ahead] < rank[op]) {
      acyclic = drag(op, ahead, -1, shop.routes.next, after, shop.routes.awaiting);
    }
    if (!acyclic) {
      unlink(op);
      link(op, origin);
      return false;
    }
    assign(op, machineOf(behind));
    return true;
  }

  /**
   * Takes a move back without a search for what it has dragged along; {@link #restore} must follow.
   */
  public void relink(int op, int behind) {
    unlink(op);
    link(op, behind);
    assign(op, machineOf(behind));
  }

  /** Copies some places of the order back from an array that holds them at the same places. */
  public void restore(int[] saved, int from, int to) {
    for (int place = from; place < to; place++) {
      order[place] = saved[place];
      rank[saved[place]] = place;
    }
  }

  private void assign(int op, int target) {
    if (target != machine[op]) {
      machine[op] = target;
      duration[op] = shop.duration(op, target);
    }
  }

  /**
   * Sorts these places of the order by end. Neighbours in such an order seldom depend on each
   * other, so the processor times several at once. It is an insertion sort, for an order that is
   * nearly so.
   */
  public void sortBy(long[] end, int from, int to) {
    for (int place = from + 1; place < to; place++) {
      int op = order[place];
      int hole = place;
      for (; hole > from && end[order[hole - 1]] > end[op]; hole--) {
        order[hole] = order[hole - 1];
      }
      order[hole] = op;
    }
    for (int place = from; place < to; place++) {
      rank[order[place]] = place;
    }
  }

  /** Returns the order sorted by keys that never fall along a job or a machine. */
  public int[] orderBy(long[] keys) {
    MinHeap places = new MinHeap();
    for (int place = 0; place < shop.size; place++) {
      places.add(keys[order[place]], place);
    }
    int[] sorted = new int[shop.size];
    Arrays.setAll(sorted, any -> order[places.removeAt(0)]);
    return sorted;
  }

  /** Returns the machine of an operation or an anchor. */
  public int machineOf(int node) {
    return node < shop.size ? machine[node] : node - shop.size;
  }

  /**
   * Carries an operation, and all that is tied to it on the way, just past another in the order.
   * The scan has no branch on the data, which would be mispredicted half the time.
   */
  private boolean drag(int op, int past, int step, int[] inJob, int[] onMachine, int[][] linked) {
    int first = rank[op];
    int last = rank[past];
    int draggedCount = 1;
    int stayingCount = 0;
    dragged[0] = op;
    isDragged[op] = 1;
    for (int place = first + step; place != last + step; place += step) {
      int other = order[place];
      int tied = isDragged[inJob[other]] | isDragged[onMachine[other]];
      if (shop.routes.linksJobs) {
        for (int link : linked[other]) {
          tied |= isDragged[link];
        }
      }
      isDragged[other] = tied;
      dragged[draggedCount] = other;
      staying[stayingCount] = other;
      draggedCount += tied;
      stayingCount += 1 - tied;
    }
    boolean acyclic = isDragged[past] == 0;
    for (int i = 0; i < draggedCount; i++) {
      isDragged[dragged[i]] = 0;
    }
    if (acyclic) {
      place(staying, stayingCount, first, step);
      place(dragged, draggedCount, first + step * stayingCount, step);
    }
    return acyclic;
  }

  private void place(int[] ops, int count, int from, int step) {
    for (int i = 0, place = from; i < count; i++, place += step) {
      order[place] = ops[i];
      rank[ops[i]] = place;
    }
  }

  private void unlink(int op) {
    after[before[op]] = after[op];
    before[after[op]] = before[op];
  }

  private void link(int op, int behind) {
    int ahead = after[behind];
    before[op] = behind;
    after[op] = ahead;
    after[behind] = op;
    before[ahead] = op;
  }

  /** Returns a machine's sequence list. */
  int[] list(int ofMachine) {
    int count = 0;
    for (int op = after[shop.anchor(ofMachine)]; op < shop.size; op = after[op]) {
      count++;
    }
    int[] list = new int[count];
    for (int i = 0, op = after[shop.anchor(ofMachine)]; i < count; i++, op = after[op]) {
      list[i] = op;
    }
    return list;
  }
}
