package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;

/** The pinned operations and all that they wait for, held where a known solution has them. */
final class PinnedChains {
  private final CompiledProblem shop;
  private final Solution kept;

  /** Each operation's start, or -1 if it is not held. */
  private final long[] start;

  /** For a held operation or a machine's anchor, the next held operation on that machine. */
  private final int[] following;

  private final int[] upcoming;

  PinnedChains(CompiledProblem shop, HeadsAndTails headsAndTails, Solution kept) {
    this.shop = shop;
    this.kept = kept;
    start = new long[shop.size];
    following = new int[shop.none];
    upcoming = new int[shop.machineCount];
    Arrays.fill(following, shop.none);
    Timetable timetable = new Timetable(shop);
    timetable.load(kept);
    for (int place = shop.size - 1; place >= 0; place--) {
      int op = kept.order[place];
      start[op] = headsAndTails.leadsToPin(op) ? timetable.start(op) : -1;
      if (contains(op)) {
        following[op] = following[shop.anchor(machine(op))];
        following[shop.anchor(machine(op))] = op;
      }
    }
  }

  void reset() {
    System.arraycopy(following, shop.anchor(0), upcoming, 0, upcoming.length);
  }

  boolean contains(int op) {
    return start[op] >= 0;
  }

  int machine(int op) {
    return kept.machine[op];
  }

  long start(int op) {
    return start[op];
  }

  /** Returns the held operation that a machine must do next, or {@link CompiledProblem#none}. */
  int next(int machine) {
    return upcoming[machine];
  }

  void advance(int machine) {
    upcoming[machine] = following[upcoming[machine]];
  }

  /** Tells whether an operation can follow a node without delaying the next held one. */
  boolean leavesRoomFor(int op, int machine, long ready, int before, long[] ends) {
    int held = upcoming[machine];
    if (held == shop.none) {
      return true;
    }
    long done = shop.endOn(op, machine, shop.duration(op, machine), ready, before, ends[before]);
    long duration = shop.duration(held, machine);
    return shop.startOn(held, machine, duration, start[held], op, done) == start[held];
  }
}
