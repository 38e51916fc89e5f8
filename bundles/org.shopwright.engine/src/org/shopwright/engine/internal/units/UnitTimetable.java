package org.shopwright.engine.internal.units;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.StaffedChangeover;

/** Unit sequences with the times that they give: everything starts as early as its units let it. */
final class UnitTimetable {
  /** What {@link #holdUp} names for an operation that waits for its job rather than for a unit. */
  static final int BY_JOB = -1;

  final UnitShop shop;
  final UnitSequences sequences;
  final long[] start;
  final long[] end;

  /** The working time of each operation's changeover, and when its machine is ready for it. */
  final long[] changeover;

  final long[] prepared;

  /** When each node gives its unit back. */
  final long[] freed;

  private final long[] changeoverStart;
  private final long[] phaseEnds;
  private final long[] keys;

  UnitTimetable(UnitShop shop) {
    this.shop = shop;
    sequences = new UnitSequences(shop);
    start = new long[shop.size];
    end = new long[shop.size + 1];
    changeover = new long[shop.size];
    prepared = new long[shop.size];
    changeoverStart = new long[shop.size];
    freed = new long[sequences.none + 1];
    phaseEnds = new long[shop.mostPhases];
    keys = new long[shop.size + 1];
  }

  void load(int[] order, Allocation[] allocation) {
    sequences.clear();
    for (int place = 0; place < shop.size; place++) {
      append(order[place], place, allocation[order[place]]);
    }
  }

  void append(int op, int place, Allocation chosen) {
    sequences.append(op, place, chosen);
    time(op);
  }

  long jobReady(int op) {
    int previous = shop.routes.previous[op];
    long ready = Math.max(shop.release[op], end[previous] + shop.waitAfter[previous]);
    for (int awaited : shop.routes.awaited[op]) {
      ready = Math.max(ready, end[awaited]);
    }
    return ready;
  }

  /** Times an operation from those before it. */
  void time(int op) {
    Allocation chosen = sequences.allocation[op];
    int slot = op << shop.slotBits;
    int machine = chosen.way.machine();
    long free = freed[sequences.before[slot]];
    if (shop.changesOver[machine]) {
      free = changeOver(op, chosen, free);
    } else {
      changeover[op] = 0;
    }
    prepared[op] = free;
    Team team = chosen.team;
    long ready = allFree(team, slot + chosen.firstOfTeam, Math.max(free, jobReady(op)));
    start[op] = team.run(ready, chosen.way.duration(), shop.nonstop[op], phaseEnds);
    end[op] = phaseEnds[team.needs.phaseLimit.length - 1];
    freed[slot] = end[op];
    giveBack(team, slot + chosen.firstOfTeam);
  }

  private long changeOver(int op, Allocation chosen, long free) {
    int previous = sequences.neighbour(op, false);
    long work = shop.changeover(chosen.way.machine(), previous, op);
    changeover[op] = work;
    int active =
        work == 0 || chosen.setters.length == 0 ? -1 : shop.settersOf(chosen.way, previous, op);
    long done = free;
    if (work > 0 && active < 0) {
      done =
          shop.pools.machineHours[chosen.way.machine()].end(
              shop.pins[op] == null ? Math.max(free, shop.now) : free, work);
    }
    int slot = sequences.slot(op, 1);
    for (int i = 0; i < chosen.setters.length; i++) {
      Team setters = chosen.setters[i];
      if (i == active) {
        done = staff(op, setters, slot, allFree(setters, slot, free));
      }
      for (int number = 0; i != active && number < setters.members.length; number++) {
        freed[slot + number] = freed[sequences.before[slot + number]];
      }
      slot += setters.members.length;
    }
    return done;
  }

  private long staff(int op, Team setters, int slot, long free) {
    int last = setters.needs.phaseLimit.length - 1;
    changeoverStart[op] = setters.run(Math.max(free, shop.now), changeover[op], false, phaseEnds);
    if (shop.pins[op] != null && phaseEnds[last] > shop.release[op]) {
      changeoverStart[op] = setters.run(free, changeover[op], false, phaseEnds);
    }
    giveBack(setters, slot);
    return phaseEnds[last];
  }

  private long allFree(Team team, int firstSlot, long from) {
    long ready = from;
    for (int number = 0; number < team.members.length; number++) {
      ready = Math.max(ready, freed[sequences.before[firstSlot + number]]);
    }
    return ready;
  }

  private void giveBack(Team team, int firstSlot) {
    for (int number = 0; number < team.members.length; number++) {
      freed[firstSlot + number] = phaseEnds[team.needs.lastPhase[number]];
    }
  }

  /** Returns the changeover before an operation of a loaded timetable, if it has setters. */
  Optional<StaffedChangeover> staffedChangeover(int op) {
    Allocation chosen = sequences.allocation[op];
    int active =
        changeover[op] == 0 || chosen.setters.length == 0
            ? -1
            : shop.settersOf(chosen.way, sequences.neighbour(op, false), op);
    return active < 0
        ? Optional.empty()
        : Optional.of(
            new StaffedChangeover(
                changeoverStart[op], prepared[op], chosen.setters[active].resources()));
  }

  /** Returns the number of the slot whose unit holds an operation up, or {@link #BY_JOB}. */
  int holdUp(int op, boolean unitOnTie) {
    Allocation chosen = sequences.allocation[op];
    int slot = op << shop.slotBits;
    long tie = unitOnTie ? 1 : 0;
    long latest = jobReady(op);
    int cause = BY_JOB;
    if (prepared[op] + tie > latest) {
      latest = prepared[op];
      cause = changeover[op] == 0 ? 0 : lastFreed(slot, 1, chosen.firstOfTeam, 0);
    }
    for (int number = chosen.firstOfTeam; number < chosen.units.length; number++) {
      long free = freed[sequences.before[slot + number]];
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
          freed[sequences.before[slot + number]] > freed[sequences.before[slot + last]]
              ? number
              : last;
    }
    return last;
  }

  /**
   * Returns the step that an operation's job waits for, or the shop's size if it waits for none.
   */
  int holdUpInJob(int op) {
    long ready = jobReady(op);
    for (int awaited : shop.routes.awaited[op]) {
      if (end[awaited] == ready) {
        return awaited;
      }
    }
    int previous = shop.routes.previous[op];
    return end[previous] + shop.waitAfter[previous] == ready ? previous : shop.size;
  }

  /** Sorts these places of the order by start, as far as that changes no unit's sequence. */
  void sortByStart(int from, int to) {
    int[] order = sequences.order;
    int[] rank = sequences.rank;
    for (int place = from; place < to; place++) {
      int op = order[place];
      long key = start[op];
      int slot = op << shop.slotBits;
      // A setter or an earlier step's setter can be ahead in a sequence, yet start later.
      for (int number = 0; number < sequences.allocation[op].units.length; number++) {
        key =
            Math.max(key, keyAt(sequences.operationOf(sequences.before[slot + number]), from, op));
      }
      key = Math.max(key, keyAt(shop.routes.previous[op], from, op));
      for (int awaited : shop.routes.awaited[op]) {
        key = Math.max(key, keyAt(awaited, from, op));
      }
      keys[op] = key;
      int hole = place;
      for (; hole > from && keys[order[hole - 1]] > key; hole--) {
        order[hole] = order[hole - 1];
      }
      order[hole] = op;
    }
    for (int place = from; place < to; place++) {
      rank[order[place]] = place;
    }
  }

  private long keyAt(int other, int from, int op) {
    return other != op && sequences.rank[other] >= from ? keys[other] : 0;
  }

  /** Returns about the first place of the order whose operation starts at or after an instant. */
  int placeAt(long time, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start[sequences.order[middle]] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns by how much an operation misses its pin. */
  long miss(int op) {
    Pin pin = shop.pins[op];
    return pin == null
        ? 0
        : start[op] - pin.start() + Math.abs(pin.end().orElse(end[op]) - end[op]);
  }

  long makespan() {
    long latest = 0;
    for (int op : shop.lasts) {
      latest = Math.max(latest, end[op]);
    }
    return latest;
  }

  double value(Goal goal) {
    double sum = goal == Goal.MAKESPAN ? makespan() : 0;
    for (int i = 0; goal == Goal.CHANGEOVERS && i < shop.size; i++) {
      sum += changeover[i];
    }
    for (int op : shop.lasts) {
      sum += shop.jobCost(goal, op, end[op]);
    }
    return sum;
  }

  long missed() {
    long sum = 0;
    for (int op : shop.pinned) {
      sum = Cost.add(sum, miss(op));
    }
    return sum;
  }

  /** Freezes the current state. One in which some work never ends counts as missing all pins. */
  UnitSolution solution() {
    List<Goal> goals = shop.problem.goals();
    long[] costs = new long[1 + goals.size()];
    costs[0] = makespan() > Problem.MAX_TIME ? Cost.MOST : missed();
    for (int rank = 0; rank < goals.size(); rank++) {
      costs[1 + rank] = (long) value(goals.get(rank));
    }
    return new UnitSolution(shop, sequences.order.clone(), sequences.allocation.clone(), costs);
  }
}
