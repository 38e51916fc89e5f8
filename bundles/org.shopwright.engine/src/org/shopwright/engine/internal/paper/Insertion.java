package org.shopwright.engine.internal.paper;

import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.problem.Option;

/** Step 4: puts an operation in front of the first one on its machine with a greater L. */
final class Insertion {
  private final Shop shop;
  private final JobLists jobs;
  private final MachineLists lists;

  /** Each inserted operation's L when it went in. */
  private final long[] latestWhenInserted;

  Insertion(Shop shop, JobLists jobs, MachineLists lists) {
    this.shop = shop;
    this.jobs = jobs;
    this.lists = lists;
    latestWhenInserted = new long[shop.size];
  }

  void insert(int op) {
    // Case 1 of the paper: the end of the list.
    lists.append(op, machineFor(op));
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

  /** The paper's "if L < S, then L = S", for an operation that has been pushed back as well. */
  private long latestStart(int op) {
    return Math.max(latestWhenInserted[op], lists.start(op));
  }

  /** Picks the machine that would end the operation first; for a pin, start it first. */
  private int machineFor(int op) {
    Option best = shop.options[op][0];
    long soonest = Long.MAX_VALUE;
    for (Option way : shop.options[op]) {
      long time = shop.pinned[op] ? lists.startAtEnd(op, way) : lists.endAtEnd(op, way);
      if (time < soonest) {
        soonest = time;
        best = way;
      }
    }
    return best.machine();
  }
}
