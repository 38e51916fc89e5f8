package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/**
 * Simulates the shop floor: whenever a machine and the people and tools for some waiting work are
 * free, the most urgent of it starts. One object serves many runs on one thread.
 */
final class UnitDispatch {
  /** How many of the steps that wait for the same units are weighed against each other. */
  private static final int CANDIDATES = 200;

  /** The measured work of starting a step, of looking at a way, and of weighing a step. */
  private static final int WORK_PER_START = 900;

  private static final int WORK_PER_WAY = 8;
  private static final int WORK_PER_CANDIDATE = 8;

  private final UnitShop shop;
  private final UnitTimetable times;
  private final Allocator allocator;
  private final UnitUrgencies urgencies;
  private final UnitAvailability available;

  /** Steps that can take the same units wait in one queue. */
  private final MinHeap[] queues;

  private final int[] queueOf;
  private final MinHeap arrivals = new MinHeap();
  private int[] missing = {};
  private int count;
  private int bestQueue;
  private int bestPlace;
  private int bestMachine;
  private double highest;

  UnitDispatch(UnitShop shop) {
    this.shop = shop;
    times = new UnitTimetable(shop);
    allocator = new Allocator(times);
    urgencies = new UnitUrgencies(shop);
    available = new UnitAvailability(times);
    Map<List<Object>, Integer> numbers = new HashMap<>();
    queueOf = new int[shop.size];
    for (int op = 0; op < shop.size; op++) {
      List<Object> units =
          Arrays.stream(shop.ways[op])
              .flatMap(way -> Stream.<Object>of(way.machine(), way.needs()))
              .toList();
      queueOf[op] = numbers.computeIfAbsent(units, any -> numbers.size());
    }
    queues = Stream.generate(MinHeap::new).limit(numbers.size()).toArray(MinHeap[]::new);
  }

  /**
   * Returns what a rule gives, unless that takes more work than allowed.
   *
   * @param known how to do the steps that head any order, and those for which it finds no units
   */
  Optional<UnitSolution> run(double[] rule, UnitSolution known, WorkCounter counter, long until) {
    urgencies.follow(rule);
    reset(known);
    long time = shop.now;
    available.reset(time);
    while (count < shop.size && counter.isBelow(until)) {
      while (arrivals.size() > 0 && arrivals.keyAt(0) <= time) {
        int op = arrivals.removeAt(0);
        if (times.sequences.rank[op] >= shop.size) {
          queues[queueOf[op]].add((long) (-1000 * urgencies.of(op, time)), op);
        }
      }
      long next =
          choose(time, false, counter)
              ? time
              : Math.min(
                  available.nextChange(), arrivals.size() > 0 ? arrivals.keyAt(0) : Long.MAX_VALUE);
      if (next == time || next >= WorkingTimeIndex.FAR && choose(time, true, counter)) {
        int op = queues[bestQueue].removeAt(bestPlace);
        Allocation chosen = allocator.best(op, count, bestMachine);
        start(op, chosen == null ? known.allocation[op] : chosen);
        available.update(times.sequences.allocation[op].units);
        counter.spend(WORK_PER_START);
      } else if (next >= WorkingTimeIndex.FAR) {
        return Optional.empty();
      } else {
        time = next;
        available.advanceTo(time);
        counter.spend(2L * shop.pools.count);
      }
    }
    return count < shop.size ? Optional.empty() : Optional.of(times.solution());
  }

  private void reset(UnitSolution known) {
    times.sequences.clear();
    Arrays.fill(times.sequences.rank, 0, shop.size, shop.size);
    Arrays.stream(queues).forEach(MinHeap::clear);
    arrivals.clear();
    missing = shop.routes.predecessorCounts();
    count = 0;
    for (int op = 0; op < shop.size; op++) {
      if (missing[op] == 0) {
        arrivals.add(shop.release[op], op);
      }
    }
    for (int place = 0; place < shop.leading.length; place++) {
      start(known.order[place], known.allocation[known.order[place]]);
    }
  }

  private void start(int op, Allocation chosen) {
    times.append(op, count++, chosen);
    int next = shop.routes.next[op];
    if (next < shop.size) {
      arrivals.add(times.jobReady(next), next);
    }
    for (int follower : shop.routes.awaiting[op]) {
      if (--missing[follower] == 0) {
        arrivals.add(times.jobReady(follower), follower);
      }
    }
  }

  /** Finds the best step that can start; or, if forced to, the best of all that wait. */
  private boolean choose(long time, boolean forced, WorkCounter counter) {
    highest = Double.NEGATIVE_INFINITY;
    for (int queue = 0; queue < queues.length; queue++) {
      int ways = queues[queue].size() == 0 ? 0 : shop.ways[queues[queue].itemAt(0)].length;
      counter.spend(1 + WORK_PER_WAY * (long) ways);
      for (int way = 0; way < ways; way++) {
        if (forced || available.allows(shop.ways[queues[queue].itemAt(0)][way])) {
          counter.spend(WORK_PER_CANDIDATE * (long) weigh(queue, way, time));
        }
      }
    }
    return highest > Double.NEGATIVE_INFINITY;
  }

  private int weigh(int queue, int number, long time) {
    int looked = Math.min(CANDIDATES, queues[queue].size());
    for (int place = 0; place < looked; place++) {
      int op = queues[queue].itemAt(place);
      double urgency = urgencies.of(op, time);
      if (urgency > highest) {
        Way way = shop.ways[op][number];
        urgency -= urgencies.lostTimeWeight * lostTime(op, way, time);
        if (urgency > highest) {
          highest = urgency;
          bestQueue = queue;
          bestPlace = place;
          bestMachine = way.machine();
        }
      }
    }
    return looked;
  }

  private double lostTime(int op, Way way, long time) {
    int unit = shop.pools.ofMachine[way.machine()][0];
    int last =
        unit == UnitPools.AMPLE
            ? shop.size
            : times.sequences.operationOf(times.sequences.before[times.sequences.slots + unit]);
    long lost = shop.changeover(way.machine(), last, op) + way.duration() - urgencies.work[op];
    WorkingTimeIndex hours = shop.pools.machineHours[way.machine()].index;
    if (shop.nonstop[op] && !hours.isAlwaysOpen()) {
      lost += hours.unbrokenFrom(hours.meterAt(time), way.duration()) - hours.meterAt(time);
    }
    return lost;
  }
}
