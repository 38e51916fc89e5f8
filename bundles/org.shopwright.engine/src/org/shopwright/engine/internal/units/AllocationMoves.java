package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.SplitMix64;

/** Moves that give an operation another machine, or other people and tools. */
final class AllocationMoves {
  /** How often a step that goes to another machine gets the best way there, rather than any. */
  private static final int GREEDY_PERCENT = 70;

  /** How often it keeps its place in the order. */
  private static final int IN_PLACE_PERCENT = 30;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Allocator allocator;

  AllocationMoves(UnitTimetable times, UnitMoveLog log) {
    this.times = times;
    this.log = log;
    shop = times.shop;
    sequences = times.sequences;
    allocator = new Allocator(times);
  }

  /** Tells whether anything else could fill one of an operation's slots. */
  boolean canReplace(int op, int number) {
    Allocation chosen = sequences.allocation[op];
    return number == 0
        ? shop.ways[op].length > 1 || shop.pools.ofMachine[chosen.way.machine()].length > 1
        : shop.ways[op].length > 1 || Allocator.candidates(chosen, number).length > 1;
  }

  /**
   * Changes that slot, at about the operation's own time. What it displaces may move in exchange.
   */
  void replace(int op, int number, SplitMix64 random) {
    Allocation old = sequences.allocation[op];
    int place = placeNear(op, random);
    if (old.joins) {
      log.move(op, place, otherWay(op, place, anyWay(op, random).machine(), random));
      return;
    }
    boolean ownSlot = number > 0 && Allocator.candidates(old, number).length > 1;
    Allocation chosen;
    if (ownSlot) {
      PoolUnit[] candidates = Allocator.candidates(old, number);
      chosen = allocator.with(old, number, candidates[random.below(candidates.length)]);
    } else if (shop.ways[op].length == 1) {
      int[] units = shop.pools.ofMachine[old.way.machine()];
      chosen = new Allocation(old.way, units[random.below(units.length)], old.setters, old.team);
    } else {
      chosen =
          otherWay(
              op, place, number > 0 ? old.way.machine() : anyWay(op, random).machine(), random);
    }
    if (chosen != null
        && !Arrays.equals(chosen.units, old.units)
        && log.move(op, place, chosen)
        && random.coin()) {
      displace(op, Math.min(number, chosen.units.length - 1), old, random);
    }
  }

  private @Nullable Allocation otherWay(int op, int place, int machine, SplitMix64 random) {
    Way[] ways = shop.ways[op];
    if (machine != sequences.allocation[op].way.machine() && random.percent(GREEDY_PERCENT)) {
      return allocator.best(op, place, machine);
    }
    Way way = ways[0];
    int found = 0;
    for (Way each : ways) {
      if (each.machine() == machine && random.below(++found) == 0) {
        way = each;
      }
    }
    return allocator.on(op, place, way, List.of());
  }

  /** Of two ways drawn at random, it takes the quicker. */
  private Way anyWay(int op, SplitMix64 random) {
    Way[] ways = shop.ways[op];
    Way one = ways[random.below(ways.length)];
    Way other = ways[random.below(ways.length)];
    return other.duration() < one.duration()
                && other.machine() != sequences.allocation[op].way.machine()
            || one.machine() == sequences.allocation[op].way.machine()
        ? other
        : one;
  }

  /**
   * Returns a place between when the operation's job is ready for it and a little after its start.
   */
  private int placeNear(int op, SplitMix64 random) {
    int place = sequences.rank[op];
    long ready = times.jobReady(op);
    long time = ready + (long) (random.fraction() * (times.end[op] - ready));
    if (random.percent(IN_PLACE_PERCENT)) {
      return place;
    }
    if (time <= times.start[op]) {
      return times.placeAt(
          time,
          Math.min(place, Math.max(log.from, sequences.rank[shop.routes.previous[op]] + 1)),
          place);
    }
    int next = shop.routes.next[op];
    return times.placeAt(
            time, place + 1, next < shop.size ? Math.min(log.to, sequences.rank[next]) : log.to)
        - 1;
  }

  /** Sends a new neighbour of an operation to what that has left, or to what suits it best. */
  private void displace(int op, int number, Allocation left, SplitMix64 random) {
    int slot = sequences.slot(op, number);
    int node = sequences.before[slot];
    if (node >= sequences.slots || times.freed[node] <= times.jobReady(op) || random.coin()) {
      node = sequences.after[slot];
    }
    int other = sequences.operationOf(node);
    if (other == shop.size || other == op || sequences.allocation[other].joins) {
      return;
    }
    Allocation old = sequences.allocation[other];
    int place = sequences.rank[other];
    int taken = node - sequences.slot(other, 0);
    Allocation chosen = null;
    if (taken == 0 && left.way.machine() == old.way.machine()) {
      chosen = new Allocation(old.way, left.units[0], old.setters, old.team);
    } else if (taken == 0) {
      chosen = allocator.best(other, place, left.way.machine());
    } else if (number < left.units.length) {
      for (PoolUnit candidate : Allocator.candidates(old, taken)) {
        chosen =
            candidate.unit() == left.units[number] ? allocator.with(old, taken, candidate) : chosen;
      }
      chosen = chosen == null ? allocator.best(other, place, old.way.machine()) : chosen;
    }
    log.move(other, place, chosen);
  }
}
