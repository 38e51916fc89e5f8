package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import org.shopwright.engine.result.Schedule;

/** Machine sequence lists with the times that they give: everything starts as early as it can. */
public final class Timetable {
  public final CompiledProblem shop;
  public final Sequences sequences;

  /** Each node's end. After a move, it is stale until it has been retimed. */
  public final long[] end;

  /** Makes an empty timetable, to be loaded. */
  public Timetable(CompiledProblem shop) {
    this.shop = shop;
    sequences = new Sequences(shop);
    end = new long[shop.none + 1];
  }

  /**
   * Times a sequence list for each machine.
   *
   * @throws IllegalArgumentException if the lists and the routes form a cycle
   */
  public static Timetable of(CompiledProblem shop, int[][] lists) {
    int[] missing = shop.routes.predecessorCounts();
    int[] machines = new int[shop.size];
    int[] following = new int[shop.size];
    Arrays.fill(following, shop.none);
    for (int machine = 0; machine < lists.length; machine++) {
      for (int i = 0; i < lists[machine].length; i++) {
        machines[lists[machine][i]] = machine;
        if (i > 0) {
          missing[lists[machine][i]]++;
          following[lists[machine][i - 1]] = lists[machine][i];
        }
      }
    }
    int[] order = new int[shop.size];
    int count = 0;
    for (int op = 0; op < shop.size; op++) {
      if (missing[op] == 0) {
        order[count++] = op;
      }
    }
    for (int done = 0; done < count; done++) {
      int op = order[done];
      count = release(shop.routes.next[op], missing, order, count);
      count = release(following[op], missing, order, count);
      for (int follower : shop.routes.awaiting[op]) {
        count = release(follower, missing, order, count);
      }
    }
    if (count < shop.size) {
      throw new IllegalArgumentException("The sequence lists form a cycle");
    }
    Timetable timetable = new Timetable(shop);
    timetable.load(order, machines);
    return timetable;
  }

  private static int release(int node, int[] missing, int[] order, int count) {
    if (node >= order.length || --missing[node] > 0) {
      return count;
    }
    order[count] = node;
    return count + 1;
  }

  /** Takes over a solution. */
  public void load(Solution solution) {
    sequences.load(solution.order, solution.machine);
    System.arraycopy(solution.end, 0, end, 0, shop.size);
  }

  /** Takes over and times an order that respects the routes. */
  public void load(int[] order, int[] machines) {
    sequences.load(order, machines);
    retime(0, shop.size);
  }

  /** Recomputes the ends of the operations at these places of the order. */
  public void retime(int from, int to) {
    int[] order = sequences.order;
    if (!shop.isPlain) {
      for (int place = from; place < to; place++) {
        end[order[place]] = freshEnd(order[place]);
      }
      return;
    }
    long[] ends = end;
    long[] duration = sequences.duration;
    int[] inJob = shop.routes.previous;
    int[] onMachine = sequences.before;
    for (int place = from; place < to; place++) {
      int op = order[place];
      ends[op] = later(ends[inJob[op]], ends[onMachine[op]]) + duration[op];
    }
  }

  /** Returns the greater time without a branch, which Java 17 does not promise for longs. */
  public static long later(long a, long b) {
    long lead = a - b;
    return a - (lead & (lead >> 63));
  }

  /** Returns an operation's end as its predecessors' ends give it. */
  public long freshEnd(int op) {
    return endBehind(op, sequences.before[op], end[sequences.before[op]]);
  }

  /** Returns an operation's end if it followed a node on its machine that ends at {@code free}. */
  public long endBehind(int op, int node, long free) {
    long duration = sequences.duration[op];
    return shop.isPlain
        ? later(end[shop.routes.previous[op]], free) + duration
        : shop.endOn(op, sequences.machine[op], duration, shop.jobReady(op, end), node, free);
  }

  /** Returns an operation's start as its predecessors' ends give it. */
  public long start(int op) {
    int node = sequences.before[op];
    long ready = shop.jobReady(op, end);
    return shop.startOn(op, sequences.machine[op], sequences.duration[op], ready, node, end[node]);
  }

  /**
   * Returns the predecessor that holds an operation up, or a node that is no operation if nothing
   * does.
   *
   * @param machineOnTie which to name when the job and the machine are ready together
   */
  public int holdUp(int op, boolean machineOnTie) {
    return shop.holdUp(op, sequences.machine[op], sequences.before[op], end, machineOnTie);
  }

  /** Returns the operation that ends last; a node that is no operation if all end at 0. */
  public int lastToEnd() {
    int last = shop.none;
    for (int anchor = shop.size; anchor < shop.none; anchor++) {
      if (end[sequences.before[anchor]] > end[last]) {
        last = sequences.before[anchor];
      }
    }
    return last;
  }

  /** Returns by how much a pinned operation starts after its pin; capped, so that sums fit. */
  public long pinDelay(int op) {
    return shop.pinDelay(op, start(op), sequences.before[op]);
  }

  /** Computes the cost from the ends. */
  public Cost cost() {
    long delay = 0;
    for (int op : shop.pinnedOperations) {
      delay += pinDelay(op);
    }
    return new Cost(delay, tardiness(), end[lastToEnd()]);
  }

  /** Computes the weighted tardiness from the ends. */
  public long tardiness() {
    return shop.tardiness(end);
  }

  /** Freezes the current state. */
  public Solution solution() {
    return new Solution(
        sequences.order.clone(), sequences.machine.clone(), Arrays.copyOf(end, shop.size), cost());
  }

  /** Returns the current state in the public form. */
  public Schedule schedule() {
    int[][] lists = new int[shop.machineCount][];
    Arrays.setAll(lists, sequences::list);
    long[] starts = new long[shop.size];
    Arrays.setAll(starts, this::start);
    return Schedule.of(shop.problem, lists, starts, Arrays.copyOf(end, shop.size));
  }

  /** For assertions: tells whether order and ends are right at these places, by the full rule. */
  public boolean isConsistent(int from, int to) {
    for (int place = from; place < to; place++) {
      int op = sequences.order[place];
      int node = sequences.before[op];
      int machine = sequences.machine[op];
      long ready = shop.jobReady(op, end);
      boolean ordered =
          sequences.rank[op] == place
              && sequences.machineOf(node) == machine
              && sequences.after[node] == op
              && sequences.rank[node] < place
              && sequences.rank[shop.routes.previous[op]] < place;
      for (int awaited : shop.routes.awaited[op]) {
        ordered &= sequences.rank[awaited] < place;
      }
      long duration = shop.duration(op, machine);
      if (!ordered || end[op] != shop.endOn(op, machine, duration, ready, node, end[node])) {
        return false;
      }
    }
    return true;
  }
}
