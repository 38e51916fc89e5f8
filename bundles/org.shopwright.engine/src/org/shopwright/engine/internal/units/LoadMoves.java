package org.shopwright.engine.internal.units;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;

/** Moves that change which steps share a load, and when and where a whole load runs. */
final class LoadMoves {
  /** The mix of moves, in percent. The rest puts one step into another load. */
  private static final int PASS_PERCENT = 30;

  private static final int MACHINE_PERCENT = 10;
  private static final int MERGE_PERCENT = 10;

  /** How often a job's other steps move further than they must, to where they leave it time. */
  private static final int WHOLE_JOB_PERCENT = 70;

  private final UnitTimetable times;
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final OrderMoves orders;

  LoadMoves(UnitTimetable times, UnitMoveLog log, OrderMoves orders) {
    this.times = times;
    this.log = log;
    this.orders = orders;
    shop = times.shop;
    sequences = times.sequences;
  }

  boolean appliesTo(int op) {
    return shop.flow.batches[sequences.allocation[op].way.machine()] > 0;
  }

  /** Changes something about the load of an operation, or about one of its steps. */
  void vary(int any, SplitMix64 random) {
    int[] load = loadOf(any);
    if (sequences.rank[load[0]] < log.from || sequences.rank[any] >= log.to) {
      return;
    }
    int kind = random.below(100);
    boolean later = random.coin();
    boolean wholeJob = random.percent(WHOLE_JOB_PERCENT);
    if (kind < PASS_PERCENT) {
      pass(load, later, random.halving(), wholeJob);
    } else if (kind < PASS_PERCENT + MACHINE_PERCENT) {
      changeMachine(load, random);
    } else {
      int op = random.coin() ? any : load[random.below(load.length)];
      int host = kinLoad(op, later, random.halving());
      if (host < shop.size && kind < PASS_PERCENT + MACHINE_PERCENT + MERGE_PERCENT) {
        Arrays.stream(load).forEach(step -> join(step, host, random.coin(), wholeJob));
      } else if (host < shop.size && !join(op, host, random.coin(), wholeJob) && log.isEmpty()) {
        exchange(op, load, loadOf(host), wholeJob, random);
      }
    }
  }

  /**
   * Puts a step into a load.
   *
   * @param loadWaits whether a load that would go before the step arrives waits, or the job hurries
   */
  boolean join(int op, int host, boolean loadWaits, boolean wholeJob) {
    boolean later = sequences.rank[host] > sequences.rank[op];
    if (!log.groups.join(op, host)) {
      return false;
    }
    int arrival = sequences.rank[shop.routes.previous[op]];
    if (later) {
      orders.delayRest(op, times.start[host], wholeJob);
    } else if (!loadWaits) {
      orders.hastenRest(op, times.start[host], wholeJob);
    } else if (arrival > sequences.rank[op]) {
      carry(loadOf(op), arrival, times.jobReady(op), wholeJob);
    }
    return true;
  }

  /** A full load gives one of its steps for another, which goes to the place that this has left. */
  private void exchange(int op, int[] own, int[] full, boolean wholeJob, SplitMix64 random) {
    int other = full[random.below(full.length)];
    int host = full[0] == other ? full[full.length - 1] : full[0];
    int mate = own[0] == op ? own[own.length - 1] : own[0];
    if (host != other
        && log.move(other, sequences.groupEnd(sequences.rank[other]), sequences.allocation[other])
        && join(op, host, random.coin(), wholeJob)) {
      if (mate == op || !join(other, mate, random.coin(), wholeJob)) {
        int next = kinLoad(other, true, 1);
        if (next < shop.size) {
          join(other, next, true, wholeJob);
        }
      }
    }
  }

  private void pass(int[] load, boolean later, int others, boolean wholeJob) {
    int passed = load[0];
    for (int i = 0; i < others; i++) {
      int place = sequences.rank[passed];
      int next =
          sequences.neighbour(
              sequences.order[later ? sequences.groupEnd(place) : sequences.groupStart(place)],
              later);
      passed = next < shop.size ? next : passed;
    }
    carry(load, sequences.rank[passed], later ? times.end[passed] : times.start[passed], wholeJob);
  }

  private void carry(int[] load, int place, long time, boolean wholeJob) {
    boolean later = place > sequences.rank[load[0]];
    if (log.groups.moveAll(load[0], place)) {
      for (int op : load) {
        if (later) {
          orders.delayRest(op, time, wholeJob);
        } else {
          orders.hastenRest(op, time, wholeJob);
        }
      }
    }
  }

  /** The load that it then stands beside may take its machine in exchange. */
  private void changeMachine(int[] load, SplitMix64 random) {
    Way[] ways = shop.ways[load[0]];
    int left = sequences.allocation[load[0]].way.machine();
    int machine = ways[random.below(ways.length)].machine();
    if (machine != left && log.groups.reassign(load[0], machine) && random.coin()) {
      int other =
          random.coin()
              ? sequences.neighbour(load[0], false)
              : sequences.neighbour(load[load.length - 1], true);
      if (other < shop.size) {
        log.groups.reassign(sequences.leadOf(other), left);
      }
    }
  }

  /**
   * Returns a step of the so-manieth load of an operation's family on its machines, or the shop's
   * size.
   */
  private int kinLoad(int op, boolean later, int count) {
    int found = shop.size;
    int left = count;
    int own = sequences.rank[op];
    for (int place = later ? sequences.groupEnd(own) + 1 : sequences.groupStart(own) - 1;
        left > 0 && place >= log.from && place < log.to;
        place += later ? 1 : -1) {
      int other = sequences.order[place];
      if (shop.family[other] == shop.family[op]
          && !sequences.allocation[other].joins
          && appliesTo(other)
          && canRunOn(op, sequences.allocation[other].way.machine())) {
        found = other;
        left--;
      }
      log.distance++;
    }
    return found;
  }

  private boolean canRunOn(int op, int machine) {
    for (Way way : shop.ways[op]) {
      if (way.machine() == machine) {
        return true;
      }
    }
    return false;
  }

  private int[] loadOf(int op) {
    int first = sequences.groupStart(sequences.rank[op]);
    return Arrays.copyOfRange(sequences.order, first, sequences.groupEnd(first) + 1);
  }
}
