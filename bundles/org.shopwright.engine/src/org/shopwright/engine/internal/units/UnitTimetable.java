package org.shopwright.engine.internal.units;

import java.util.Optional;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.result.StaffedChangeover;

/** Unit sequences with the times that they give: everything starts as early as its units let it. */
final class UnitTimetable {
  final UnitShop shop;
  final UnitSequences sequences;
  final UnitCosts costs = new UnitCosts(this);
  final long[] start;
  final long[] end;

  /** When the next step may have the first pieces, its wait apart; mostly at the end. */
  final long[] handed;

  /** By how much each operation misses its pin, and other rules that timing cannot keep. */
  final long[] miss;

  /** The working time of each operation's changeover, and when its machine is ready for it. */
  final long[] changeover;

  final long[] prepared;

  /** When each node gives its unit back. */
  final long[] freed;

  private final long[] changeoverStart;
  private final long[] phaseEnds;
  private final TiedTiming ties;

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
    handed = new long[shop.size + 1];
    miss = new long[shop.size];
    ties = new TiedTiming(this);
  }

  void load(int[] order, Allocation[] allocation) {
    sequences.clear();
    for (int place = 0; place < shop.size; place++) {
      sequences.append(order[place], place, allocation[order[place]]);
    }
    for (int place = 0; place < shop.size; ) {
      int last = sequences.groupEnd(place);
      time(place, last);
      place = last + 1;
    }
  }

  void append(int op, int place, Allocation chosen) {
    sequences.append(op, place, chosen);
    time(sequences.groupStart(place), place);
  }

  /** Returns when its job lets an operation start, its last lot apart. */
  long jobReady(int op) {
    int previous = shop.routes.previous[op];
    long ready = Math.max(shop.release[op], handed[previous] + shop.waitAfter[previous]);
    for (int awaited : shop.routes.awaited[op]) {
      ready = Math.max(ready, end[awaited] + shop.waitAfter[awaited]);
    }
    return ready;
  }

  /** The same with its last lot, which depends on how it is done. */
  long ready(int op) {
    int previous = shop.routes.previous[op];
    if (!shop.flow.overlaps[previous]) {
      return jobReady(op);
    }
    Allocation chosen = sequences.allocation[op];
    long arrival = end[previous] + shop.waitAfter[previous];
    long before = chosen.way.duration() - chosen.way.choice().lastLot();
    WorkingTimeIndex hours = chosen.team.widestHours();
    return Math.max(
        jobReady(op),
        before == 0 ? arrival : hours.startAt(Math.max(0, hours.meterAt(arrival) - before)));
  }

  /** Times the group at these places from the operations before it. */
  void time(int first, int last) {
    int op = sequences.order[first];
    if (first == last) {
      timeAlone(op, 0);
    } else if (shop.flow.tied[sequences.order[last]]) {
      ties.time(op, sequences.order[last]);
    } else {
      timeLoad(first, last);
    }
    for (int place = first; place <= last; place++) {
      int step = sequences.order[place];
      if (shop.isBound[step]) {
        miss[step] = missOf(step);
      }
    }
  }

  void timeAlone(int op, long notBefore) {
    Allocation chosen = sequences.allocation[op];
    timeWork(op, Math.max(notBefore, ready(op)), chosen.way.duration(), shop.nonstop[op]);
    handed[op] =
        shop.flow.overlaps[op]
            ? shop.problem.operations().get(op).firstLotDone().orElseGet(() -> firstLot(op))
            : end[op];
  }

  private long firstLot(int op) {
    Allocation chosen = sequences.allocation[op];
    chosen.team.run(start[op], chosen.way.choice().firstLot(), false, phaseEnds);
    return phaseEnds[chosen.team.needs.phaseLimit.length - 1];
  }

  private void timeLoad(int first, int last) {
    long ready = 0;
    long work = 0;
    boolean nonstop = false;
    for (int place = first; place <= last; place++) {
      int op = sequences.order[place];
      ready = Math.max(ready, ready(op));
      work = Math.max(work, sequences.allocation[op].way.duration());
      nonstop |= shop.nonstop[op];
    }
    int lead = sequences.order[first];
    timeWork(lead, ready, work, nonstop);
    for (int place = first; place <= last; place++) {
      int op = sequences.order[place];
      start[op] = start[lead];
      end[op] = end[lead];
      handed[op] =
          shop.flow.overlaps[op]
              ? shop.problem.operations().get(op).firstLotDone().orElse(end[lead])
              : end[lead];
      freed[sequences.slot(op, 0)] = end[lead];
      changeover[op] = op == lead ? changeover[op] : 0;
      prepared[op] = prepared[lead];
    }
  }

  private void timeWork(int op, long jobReady, long work, boolean nonstop) {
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
    long ready = allFree(team, slot + chosen.firstOfTeam, Math.max(free, jobReady));
    start[op] = team.run(ready, work, nonstop, phaseEnds);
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

  /** Tells whether an operation follows one on its machine that it may not. */
  boolean clashes(int op) {
    return shop.flow.clashes(
        sequences.allocation[op].way.machine(), sequences.neighbour(op, false), op);
  }

  private long missOf(int op) {
    Pin pin = shop.pins[op];
    UnitFlow flow = shop.flow;
    return (pin == null
            ? 0
            : start[op] - pin.start() + Math.abs(pin.end().orElse(end[op]) - end[op]))
        + Math.max(
            0,
            start[op]
                - Math.min(flow.latestStart[op], end[shop.routes.previous[op]] + flow.greatest[op]))
        + Math.max(0, end[op] - flow.latestEnd[op])
        + (clashes(op) ? (long) shop.meanStep : 0);
  }
}
