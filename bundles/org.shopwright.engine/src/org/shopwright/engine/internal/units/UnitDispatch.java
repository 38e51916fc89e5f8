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
  private final LoadFiller loads;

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
    loads = new LoadFiller(times, allocator, urgencies);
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
    loads.reset(rule);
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
        int first = count;
        if (times.sequences.rank[op] >= shop.size) {
          start(op, bestMachine, known);
        }
        for (int place = first; place < count; place++) {
          available.update(times.sequences.allocation[times.sequences.order[place]].units);
          counter.spend(WORK_PER_START);
        }
      } else if (next >= WorkingTimeIndex.FAR) {
        return Optional.empty();
      } else {
        time = next;
        available.advanceTo(time);
        counter.spend(2L * shop.pools.count);
      }
    }
    return count < shop.size ? Optional.empty() : Optional.of(times.costs.solution());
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
        loads.expect(op);
      }
    }
    for (int place = 0; place < shop.leading.length; place++) {
      times.append(known.order[place], count++, known.allocation[known.order[place]]);
    }
    announce(0);
  }

  /** Starts a step, with those that are tied to it or fill its load. */
  private void start(int op, int machine, UnitSolution known) {
    int first = count;
    for (int step = op; step == op || shop.flow.tied[step]; step++) {
      Allocation chosen = allocator.best(step, count, step == op ? machine : Allocator.ANY);
      times.append(step, count++, chosen == null ? known.allocationAlone(step) : chosen);
    }
    count = loads.fill(count - 1);
    announce(first);
  }

  /** Lets the steps arrive that follow those from a place of the order on. */
  private void announce(int from) {
    for (int place = from; place < count; place++) {
      int op = times.sequences.order[place];
      int next = shop.routes.next[op];
      if (next < shop.size) {
        arrivals.add(times.jobReady(next), next);
        loads.expect(next);
      }
      for (int follower : shop.routes.awaiting[op]) {
        if (--missing[follower] == 0) {
          arrivals.add(times.jobReady(follower), follower);
          loads.expect(follower);
        }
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
          counter.spend(WORK_PER_CANDIDATE * (long) weigh(queue, way, time, forced, counter));
        }
      }
    }
    return highest > Double.NEGATIVE_INFINITY;
  }

  private int weigh(int queue, int number, long time, boolean forced, WorkCounter counter) {
    int looked = Math.min(CANDIDATES, queues[queue].size());
    for (int place = 0; place < looked; place++) {
      int op = queues[queue].itemAt(place);
      // A step that has gone into another's load only has to leave the queue.
      double urgency =
          times.sequences.rank[op] < shop.size ? Double.MAX_VALUE : urgencies.of(op, time);
      if (urgency > highest) {
        Way way = shop.ways[op][number];
        urgency -=
            urgencies.lostTimeWeight * lostTime(op, way, time)
                + loads.emptiness(op, way, time, counter);
        if (urgency > highest
            && (forced || !shop.flow.clashes(way.machine(), lastOn(way.machine()), op))) {
          highest = urgency;
          bestQueue = queue;
          bestPlace = place;
          bestMachine = way.machine();
        }
      }
    }
    return looked;
  }

  private int lastOn(int machine) {
    int unit = shop.pools.ofMachine[machine][0];
    return unit == UnitPools.AMPLE
        ? shop.size
        : times.sequences.operationOf(times.sequences.before[times.sequences.slots + unit]);
  }

  private double lostTime(int op, Way way, long time) {
    long lost =
        shop.changeover(way.machine(), lastOn(way.machine()), op)
            + way.duration()
            - urgencies.work[op];
    if (shop.flow.tied[op + 1]) {
      // The machine stands idle for as long as the step is put off for the next.
      lost +=
          Math.max(
              0,
              available.firstFree(shop.ways[op + 1])
                  - shop.flow.greatest[op + 1]
                  - way.duration()
                  - time);
    }
    WorkingTimeIndex hours = shop.pools.machineHours[way.machine()].index;
    if (shop.nonstop[op] && !hours.isAlwaysOpen()) {
      lost += hours.unbrokenFrom(hours.meterAt(time), way.duration()) - hours.meterAt(time);
    }
    return lost;
  }
}
