package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Chooses a step's units greedily, for a place in the order. */
final class Allocator {
  /** Stands for any machine. */
  static final int ANY = -1;

  /** What a unit of work on the busiest unit counts, against ending that much later. */
  private static final double SCARCITY = 0.3;

  private static final Team[] NO_SETTERS = {};
  private static final PoolUnit[] NOBODY = {};

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final Team[] unattended;

  /** What the last team that was picked comes to; the less the better. */
  private double score;

  Allocator(UnitTimetable times) {
    this.times = times;
    shop = times.shop;
    sequences = times.sequences;
    unattended =
        Arrays.stream(shop.pools.machineHours)
            .map(hours -> new Team(Requirement.NOTHING, NOBODY, hours))
            .toArray(Team[]::new);
  }

  /** Returns the allocation that ends soonest and delays least, or null if it finds none. */
  @Nullable Allocation best(int op, int place, int machine) {
    return best(op, place, machine, times.jobReady(op));
  }

  /** The same for a job that is taken to be ready at another time. */
  @Nullable Allocation best(int op, int place, int machine, long ready) {
    Way best = null;
    double least = Double.MAX_VALUE;
    for (Way way : shop.ways[op]) {
      if ((machine == ANY || way.machine() == machine) && ready + way.duration() < least) {
        if (shop.ways[op].length == 1) {
          return on(op, place, way, List.of(), ready);
        }
        int unit = machineUnit(way.machine(), place, ready);
        if (members(op, place, way, unit, List.of(), ready) != null && score < least) {
          least = score;
          best = way;
        }
      }
    }
    return best == null ? null : on(op, place, best, List.of(), ready);
  }

  /** The same for one way, with the wanted resource in each slot of its team, if any are given. */
  @Nullable Allocation on(int op, int place, Way way, List<Integer> wanted) {
    return on(op, place, way, wanted, times.jobReady(op));
  }

  private @Nullable Allocation on(int op, int place, Way way, List<Integer> wanted, long ready) {
    int unit = machineUnit(way.machine(), place, ready);
    PoolUnit[] members = members(op, place, way, unit, wanted, ready);
    Team[] setters =
        way.setterNeeds().isEmpty() ? NO_SETTERS : setters(op, place, way, unit, List.of());
    return members == null || setters == null
        ? null
        : new Allocation(way, unit, setters, team(way.needs(), members, way));
  }

  /** Returns how a step can join the load at these places of the order, or null if it cannot. */
  @Nullable Allocation joining(int op, int first, int last) {
    Allocation lead = sequences.allocation[sequences.order[first]];
    int machine = lead.way.machine();
    Operation step = shop.problem.operations().get(op);
    long pieces = shop.flow.pieces[op];
    for (int place = first; place <= last; place++) {
      int other = sequences.order[place];
      if (shop.family[other] != shop.family[op]
          || areLinked(other, op)
          || areLinked(op, other)
          || shop.problem.operations().get(other).isRunning() != step.isRunning()) {
        return null;
      }
      pieces += shop.flow.pieces[other];
    }
    boolean fits =
        shop.flow.batches[machine] > 0
            && (step.isRunning() || pieces <= shop.flow.batches[machine]);
    for (Way way : shop.ways[op]) {

      if (fits && way.machine() == machine && way.needs() == lead.way.needs()) {
        return Allocation.joining(way, lead.units[0], unattended[machine]);
      }
    }
    return null;
  }

  private boolean areLinked(int first, int second) {
    boolean linked = first == second || shop.routes.next[first] == second;
    for (int follower : shop.routes.awaiting[first]) {
      linked |= follower == second;
    }
    return linked;
  }

  /** Returns an allocation with the wanted setters, as far as they can be had. */
  Allocation withSetters(int op, int place, Allocation chosen, List<Integer> wanted) {
    Team[] setters =
        wanted.isEmpty() ? null : setters(op, place, chosen.way, chosen.units[0], wanted);
    return setters == null
        ? chosen
        : new Allocation(chosen.way, chosen.units[0], setters, chosen.team);
  }

  /** Returns the units that could fill one of an allocation's slots, the machine's apart. */
  static PoolUnit[] candidates(Allocation chosen, int number) {
    int rest = number - 1;
    for (Team setters : chosen.setters) {
      if (rest < setters.members.length) {
        return setters.needs.candidates[rest];
      }
      rest -= setters.members.length;
    }
    return chosen.team.needs.candidates[rest];
  }

  /**
   * Returns an allocation with another unit in that slot; null if its team has that one already.
   */
  @Nullable Allocation with(Allocation chosen, int number, PoolUnit unit) {
    Team[] setters = chosen.setters.clone();
    int rest = number - 1;
    int index = 0;
    for (; index < setters.length && rest >= setters[index].members.length; index++) {
      rest -= setters[index].members.length;
    }
    Team old = index < setters.length ? setters[index] : chosen.team;
    if (isTaken(old.members, unit)) {
      return null;
    }
    PoolUnit[] members = old.members.clone();
    members[rest] = unit;
    Team team = team(old.needs, members, chosen.way);
    if (index < setters.length) {
      setters[index] = team;
    }
    return new Allocation(
        chosen.way, chosen.units[0], setters, index < setters.length ? chosen.team : team);
  }

  private Team team(Requirement needs, PoolUnit[] members, Way way) {
    return members.length == 0
        ? unattended[way.machine()]
        : new Team(needs, members, shop.pools.machineHours[way.machine()]);
  }

  /** Of a machine's units that are free in time, the one that was freed last wastes least. */
  private int machineUnit(int machine, int place, long ready) {
    int[] units = shop.pools.ofMachine[machine];
    int best = units[0];
    long least = Long.MAX_VALUE;
    for (int i = 0; units.length > 1 && i < units.length; i++) {
      long free = times.freed[sequences.lastBefore(units[i], place)];
      long loss = free > ready ? free : -free;
      if (loss < least) {
        least = loss;
        best = units[i];
      }
    }
    return best;
  }

  private PoolUnit @Nullable [] members(
      int op, int place, Way way, int unit, List<Integer> wanted, long jobReady) {
    int node = sequences.lastBefore(unit, place);
    JointHours hours = shop.pools.machineHours[way.machine()];
    long changeover = shop.changeover(way.machine(), sequences.operationOf(node), op);
    long ready =
        Math.max(
            jobReady,
            changeover == 0 ? times.freed[node] : hours.end(times.freed[node], changeover));
    PoolUnit[] members = pick(op, place, way.needs(), way.duration(), hours, ready, wanted);
    score +=
        delayTo(op, node, (long) score)
            + SCARCITY * shop.pools.loadOf(unit) * (way.duration() + changeover);
    int previous = sequences.operationOf(node);
    score +=
        shop.flow.clashes(
                way.machine(), previous == op ? sequences.neighbour(op, false) : previous, op)
            ? Problem.MAX_TIME
            : 0;
    return members;
  }

  private Team @Nullable [] setters(int op, int place, Way way, int unit, List<Integer> wanted) {
    int node = sequences.lastBefore(unit, place);
    long work = Math.max(1, shop.changeover(way.machine(), sequences.operationOf(node), op));
    long ready = Math.max(shop.now, times.freed[node]);
    JointHours hours = shop.pools.machineHours[way.machine()];
    Team[] teams = new Team[way.setterNeeds().size()];
    for (int i = 0; i < teams.length; i++) {
      Requirement needs = way.setterNeeds().get(i);
      PoolUnit[] members =
          wanted.size() == needs.size ? pick(op, place, needs, work, hours, ready, wanted) : null;
      members = members == null ? pick(op, place, needs, work, hours, ready, List.of()) : members;
      if (members == null) {
        return null;
      }
      teams[i] = team(needs, members, way);
    }
    return teams;
  }

  private PoolUnit @Nullable [] pick(
      int op,
      int place,
      Requirement needs,
      long work,
      JointHours machine,
      long from,
      List<Integer> wanted) {
    PoolUnit[] members = needs.size == 0 ? NOBODY : new PoolUnit[needs.size];
    JointHours hours = machine;
    long ready = from;
    long end = machine.end(ready, work);
    double extra = 0;
    for (int slot : needs.scarcestFirst) {
      long part = needs.workOf(slot, work);
      double least = WorkingTimeIndex.FAR;
      long leastEnd = 0;
      long latestFree = 0;
      for (PoolUnit candidate : needs.candidates[slot]) {
        if (!wanted.isEmpty() && wanted.get(slot) != candidate.resource()
            || isTaken(members, candidate)) {
          continue;
        }
        int node = sequences.lastBefore(candidate.unit(), place);
        long free = times.freed[node];
        long done = hours.and(candidate.hours()).end(Math.max(ready, free), part);
        double cost =
            done + delayTo(op, node, done) + SCARCITY * shop.pools.loadOf(candidate.unit()) * part;
        // Of equals, the one that was freed last wastes least.
        if (cost < least || Double.compare(cost, least) == 0 && free > latestFree) {
          least = cost;
          leastEnd = done;
          latestFree = free;
          members[slot] = candidate;
        }
      }
      if (members[slot] == null) {
        return null;
      }
      hours = hours.and(members[slot].hours());
      ready = Math.max(ready, latestFree);
      end = Math.max(end, part == work ? leastEnd : machine.end(leastEnd, work - part));
      extra += least - leastEnd;
    }
    score = end + extra;
    return members;
  }

  /** Returns by how much work that ends then holds up what follows a node. */
  private long delayTo(int op, int node, long end) {
    int next = sequences.operationOf(sequences.after[node]);
    return next == shop.size || next == op ? 0 : Math.max(0, end - times.start[next]);
  }

  private static boolean isTaken(PoolUnit[] members, PoolUnit candidate) {
    for (PoolUnit member : members) {
      if (member == candidate && candidate.unit() != UnitPools.AMPLE) {
        return true;
      }
    }
    return false;
  }
}
