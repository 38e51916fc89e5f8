package org.shopwright.engine.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/**
 * The machine sequence lists ML with their times S and F, which follow every change.
 *
 * <p>Operations that are not inserted yet wait, untimed, behind the lists' ends. So the lists can
 * be handed out at any moment.
 */
final class MachineLists {
  private final CompiledProblem shop;
  private final Timetable times;
  private final Sequences links;
  private final RemainingTimes remaining;

  /** The last inserted operation of each machine, or its anchor. */
  private final int[] last;

  /** The places, in the order of all operations, of those whose times may have changed. */
  private final BitSet stale = new BitSet();

  private final int[] retimed;
  private final long[] formerEnd;
  private int inserted;
  private long work;

  /** Makes empty lists, for operations that will be appended in this order. */
  MachineLists(CompiledProblem shop, int[] order) {
    this.shop = shop;
    times = new Timetable(shop);
    links = times.sequences;
    links.load(order, Arrays.stream(shop.options).mapToInt(ways -> ways[0].machine()).toArray());
    remaining = new RemainingTimes(shop, links);
    last = IntStream.range(0, shop.machineCount).map(shop::anchor).toArray();
    retimed = new int[shop.size];
    formerEnd = new long[shop.size];
  }

  /** Returns how many operations have been visited. Unlike a clock, it is the same on every run. */
  long work() {
    return work;
  }

  int before(int op) {
    work++;
    return links.before[op];
  }

  int after(int node) {
    work++;
    return links.after[node];
  }

  long jobReady(int op) {
    return shop.jobReady(op, times.end);
  }

  long start(int op) {
    return times.start(op);
  }

  long end(int node) {
    return times.end[node];
  }

  long makespan() {
    work += shop.machineCount;
    return times.end[times.lastToEnd()];
  }

  long startInFrontOf(int op, int other) {
    int node = links.before[other];
    return shop.startOn(op, links.machine[op], links.duration[op], jobReady(op), node, end(node));
  }

  long startAtEnd(int op, Option way) {
    int node = last[way.machine()];
    return shop.startOn(op, way.machine(), way.duration(), jobReady(op), node, end(node));
  }

  void append(int op, int machine) {
    links.move(op, last[machine]);
    last[machine] = op;
    inserted++;
    times.end[op] = times.freshEnd(op);
  }

  /**
   * Moves an operation in front of an earlier one of its list, unless that closes a cycle, delays a
   * pin, or lets anything end after {@code latestEnd}.
   */
  boolean tryMove(int op, int inFrontOf, long latestEnd) {
    int origin = links.before[op];
    work += (links.rank[op] - links.rank[inFrontOf]) / 4;
    if (!links.move(op, links.before[inFrontOf])) {
      return false;
    }
    markStale(op);
    markStale(inFrontOf);
    markStale(links.after[origin]);
    if (!retime(links.rank[op], links.rank[origin], latestEnd)) {
      links.move(op, origin);
      return false;
    }
    if (last[links.machine[op]] == op) {
      last[links.machine[op]] = origin;
    }
    if (inserted == shop.size) {
      remaining.markStale(links.before[op]);
      remaining.markStale(op);
      remaining.markStale(origin);
      work += remaining.update();
    }
    assert times.isConsistent(0, inserted);
    return true;
  }

  /** Sorts the order of all operations by time again, which keeps moves within it short. */
  void prepareSweep() {
    long[] starts = IntStream.range(0, shop.size).mapToLong(this::start).toArray();
    int[] byTime =
        Arrays.stream(links.order)
            .boxed()
            .sorted(Comparator.comparingLong(op -> starts[op]))
            .mapToInt(Integer::intValue)
            .toArray();
    links.load(byTime, links.machine);
    Arrays.stream(byTime).forEach(remaining::markStale);
    work += 10L * remaining.update();
  }

  int[][] toArrays() {
    int[][] lists = new int[shop.machineCount][];
    Arrays.setAll(
        lists,
        machine ->
            IntStream.iterate(after(shop.anchor(machine)), op -> op < shop.size, this::after)
                .toArray());
    return lists;
  }

  /**
   * S = max(E, F of the job's step before, F of the machine's step before), wherever it changes.
   */
  private boolean retime(int from, int lastMoved, long latestEnd) {
    int count = 0;
    for (int place = stale.nextSetBit(from); place >= 0; place = stale.nextSetBit(place + 1)) {
      int op = links.order[place];
      long end = times.freshEnd(op);
      work++;
      long leastEnd = place > lastMoved ? end + remaining.after(op) : end;
      if (leastEnd > latestEnd || shop.pinned[op] && end > times.end[op]) {
        stale.clear();
        for (int i = 0; i < count; i++) {
          times.end[retimed[i]] = formerEnd[i];
        }
        return false;
      }
      if (end != times.end[op]) {
        retimed[count] = op;
        formerEnd[count++] = times.end[op];
        times.end[op] = end;
        markStale(links.after[op]);
        markStale(shop.routes.next[op]);
        for (int follower : shop.routes.awaiting[op]) {
          markStale(follower);
        }
      }
    }
    stale.clear();
    return true;
  }

  private void markStale(int node) {
    if (node < shop.size && links.rank[node] < inserted) {
      stale.set(links.rank[node]);
    }
  }
}
