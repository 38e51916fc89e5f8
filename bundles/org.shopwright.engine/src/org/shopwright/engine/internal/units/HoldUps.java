package org.shopwright.engine.internal.units;

/** Tells what decides an operation's start. */
final class HoldUps {
  /** What {@link #unit} names for an operation that waits for its job rather than for a unit. */
  static final int BY_JOB = -1;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;

  HoldUps(UnitTimetable times) {
    this.times = times;
    shop = times.shop;
    sequences = times.sequences;
  }

  /** Returns the step of an operation's group whose job or units the others wait for. */
  int inGroup(int op) {
    if (shop.flow.batches[sequences.allocation[op].way.machine()] > 0) {
      return inLoad(op);
    }
    int step = op;
    while (shop.flow.tied[step + 1]
        && times.start[step + 1] - times.end[step] >= shop.flow.greatest[step + 1]) {
      step++;
      if (unit(step, true) != BY_JOB) {
        return step;
      }
    }
    return op;
  }

  private int inLoad(int op) {
    int lead = sequences.leadOf(op);
    int latest = lead;
    for (int place = sequences.rank[lead] + 1; sequences.isGlued(place); place++) {
      latest =
          times.ready(sequences.order[place]) > times.ready(latest)
              ? sequences.order[place]
              : latest;
    }
    return times.ready(latest) > times.prepared[lead] ? latest : lead;
  }

  /** Returns the number of the slot whose unit holds an operation up, or {@link #BY_JOB}. */
  int unit(int op, boolean unitOnTie) {
    Allocation chosen = sequences.allocation[op];
    int slot = op << shop.slotBits;
    long tie = unitOnTie ? 1 : 0;
    long latest = times.ready(op);
    int cause = BY_JOB;
    if (!chosen.joins && times.prepared[op] + tie > latest) {
      latest = times.prepared[op];
      cause = times.changeover[op] == 0 ? 0 : lastFreed(slot, 1, chosen.firstOfTeam, 0);
    }
    for (int number = chosen.firstOfTeam; number < chosen.units.length; number++) {
      long free = times.freed[sequences.before[slot + number]];
      if (free + tie > latest) {
        latest = free;
        cause = number;
      }
    }
    return cause != BY_JOB && sequences.before[slot + cause] < sequences.slots ? cause : BY_JOB;
  }

  private int lastFreed(int slot, int from, int to, int other) {
    int last = other;
    for (int number = from; number < to; number++) {
      last =
          times.freed[sequences.before[slot + number]] > times.freed[sequences.before[slot + last]]
              ? number
              : last;
    }
    return last;
  }

  /**
   * Returns the step that an operation's job waits for, or the shop's size if it waits for none.
   */
  int inJob(int op) {
    long ready = times.jobReady(op);
    for (int awaited : shop.routes.awaited[op]) {
      if (times.end[awaited] + shop.waitAfter[awaited] == ready) {
        return awaited;
      }
    }
    int previous = shop.routes.previous[op];
    return times.handed[previous] + shop.waitAfter[previous] == ready || times.ready(op) > ready
        ? previous
        : shop.size;
  }
}
