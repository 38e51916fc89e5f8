package org.shopwright.engine.internal.paper;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Option;

/** Step 4: puts an operation in front of the first one on its machine with a greater L. */
final class InsertionStep {
  private final CompiledProblem shop;
  private final JobLists jobs;
  private final MachineLists lists;

  /** Each inserted operation's L when it went in. */
  private final long[] latestWhenInserted;

  /** The work that each machine has been given so far. */
  private final long[] load;

  InsertionStep(CompiledProblem shop, JobLists jobs, MachineLists lists) {
    this.shop = shop;
    this.jobs = jobs;
    this.lists = lists;
    latestWhenInserted = new long[shop.size];
    load = new long[shop.machineCount];
  }

  void insert(int op) {
    // Case 1 of the paper: the end of the list.
    Option way = choose(op);
    load[way.machine()] += way.duration();
    lists.append(op, way.machine());
    long latest = Math.max(jobs.latestStart(op), lists.jobReady(op));
    latestWhenInserted[op] = latest;
    if (jobs.isTiedToPin(op)) {
      return;
    }
    // Case 2. L never falls along a list, so the first greater one can be sought from the end.
    int greater = op;
    while (lists.before(greater) < shop.size && latestStart(lists.before(greater)) > latest) {
      greater = lists.before(greater);
    }
    if (greater != op) {
      lists.tryMove(op, greater, Long.MAX_VALUE);
    }
  }

  /** The paper's "if L < S, then L = S", applied again after later insertions have delayed it. */
  private long latestStart(int op) {
    return Math.max(latestWhenInserted[op], lists.start(op));
  }

  /** Picks the machine whose load would be least; for a pin, the one that can start it first. */
  private Option choose(int op) {
    Option best = shop.options[op][0];
    long least = Long.MAX_VALUE;
    for (Option way : shop.options[op]) {
      long time =
          shop.pinned[op] ? lists.startAtEnd(op, way) : load[way.machine()] + way.duration();
      if (time < least) {
        least = time;
        best = way;
      }
    }
    return best;
  }
}
