package org.shopwright.engine.internal.search.neighbourhood;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * The stretch of the order that a tabu search may change, and the longest path through it. Ends
 * before it and tails after it stay as they are, so a step costs the window's size, not the shop's.
 */
public final class Window {
  private int from;
  private int to;

  private long longest;

  /** The longest path's operations inside the window, last first. */
  public final int[] path;

  private int pathLength;

  private boolean entryMatters;

  private boolean exitMatters;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final Tails tails;
  private final int[] jobExits;
  private final long[] exitTails;
  private int jobExitCount;
  private final int[] machineExits;
  private int machineExitCount;
  private final int[] machineEntries;

  public Window(Timetable timetable, Tails tails) {
    this.timetable = timetable;
    this.tails = tails;
    shop = timetable.shop;
    sequences = timetable.sequences;
    path = new int[shop.size];
    jobExits = new int[shop.size];
    exitTails = new long[shop.size];
    machineExits = new int[shop.machineCount];
    machineEntries = new int[shop.machineCount];
  }

  /** Returns its first place. */
  public int from() {
    return from;
  }

  /** Returns the place after its last. */
  public int to() {
    return to;
  }

  /** Returns the length of the longest path through the window. */
  public long longest() {
    return longest;
  }

  /** Returns how many operations {@link #path} holds. */
  public int pathLength() {
    return pathLength;
  }

  /** Tells whether another order of the path's first block could let the path enter it earlier. */
  public boolean entryMatters() {
    return entryMatters;
  }

  /** Tells whether another order of the path's last block could shorten what follows it. */
  public boolean exitMatters() {
    return exitMatters;
  }

  public boolean contains(int node) {
    int rank = sequences.rank[node];
    return rank >= from && rank < to;
  }

  /** Tells whether a path might lead from one node to another, both inside the window. */
  public boolean mayLead(int first, int second) {
    long[] duration = sequences.duration;
    boolean inTime =
        tails.tail[first] - duration[first] >= tails.tail[second]
            & timetable.end[first] <= timetable.end[second] - duration[second];
    return (inTime | first == second) && contains(first) && contains(second);
  }

  /** Returns a machine's last node before the window. */
  public int lastBefore(int machine) {
    return machineEntries[machine];
  }

  /** Finds where paths leave these places of the order; the tails must be up to date. */
  public void open(int first, int limit) {
    from = first;
    to = limit;
    jobExitCount = 0;
    machineExitCount = 0;
    Arrays.setAll(machineEntries, shop::anchor);
    for (int place = 0; shop.isFlexible && place < from; place++) {
      machineEntries[sequences.machine[sequences.order[place]]] = sequences.order[place];
    }
    for (int place = from; place < to; place++) {
      int op = sequences.order[place];
      int next = shop.routes.next[op];
      if (!contains(next) || tails.hasDeadline(op)) {
        jobExits[jobExitCount] = op;
        exitTails[jobExitCount++] = tailOutside(op, next);
      }
    }
    for (int place = to; place < shop.size; place++) {
      int op = sequences.order[place];
      if (sequences.rank[sequences.before[op]] < to) {
        machineExits[machineExitCount++] = op;
      }
    }
  }

  private long tailOutside(int op, int next) {
    long tail = tails.own[op];
    if (!contains(next)) {
      tail = Math.max(tail, shop.waitAfter[op] + tails.tail[next]);
    }
    for (int follower : shop.routes.awaiting[op]) {
      tail = contains(follower) ? tail : Math.max(tail, tails.tail[follower]);
    }
    return tail;
  }

  /** Returns the work of tracing a path, in operations timed. */
  public int tracingWork() {
    return jobExitCount + 2 * machineExitCount + 4 * pathLength;
  }

  /** Finds a longest path, choosing at random among equals. */
  public void tracePath(SplitMix64 random) {
    long[] end = timetable.end;
    int last = shop.none;
    int ties = 0;
    longest = -1;
    for (int i = 0; i < jobExitCount; i++) {
      long length = end[jobExits[i]] + exitTails[i];
      if (length >= longest) {
        ties = length > longest ? 1 : ties + 1;
        longest = length;
        if (ties == 1 || random.below(ties) == 0) {
          last = jobExits[i];
          exitMatters = exitTails[i] > 0;
        }
      }
    }
    for (int i = 0; i < machineExitCount; i++) {
      int outside = machineExits[i];
      int op = sequences.before[outside];
      long length = end[op] + tails.behindOn(sequences.machine[outside], op, outside);
      if (length >= longest && contains(op)) {
        longest = length;
        last = op;
        exitMatters = false;
      }
    }
    pathLength = 0;
    int node = last;
    for (long coins = random.nextLong(); contains(node); coins = Long.rotateLeft(coins, 1)) {
      path[pathLength++] = node;
      node = timetable.holdUp(node, coins < 0);
    }
    int first = path[pathLength - 1];
    entryMatters = node != sequences.before[first] && end[first] > sequences.duration[first];
  }
}
