package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.MachineGroups;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Option;

/**
 * Simulates a shop with due dates. Work queues for a group of machines, and a free machine takes
 * the most urgent of it, less the time that it would lose by a changeover, by being slower than
 * another machine, or by waiting for a step that is still on its way. One object serves many runs.
 */
public final class PricedDispatch {
  /** The measured work of a machine's decision, and of each queued operation that it looks at. */
  private static final int WORK_PER_DECISION = 45;

  private static final int WORK_PER_CANDIDATE = 3;

  /** Stands for a time that is not known yet. */
  private static final long UNKNOWN = Long.MAX_VALUE;

  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final MachineGroups groups;
  private final Urgencies urgencies;
  private final PinnedChains pins;

  /** The operations that wait for no other, by release. */
  private final int[] firsts;

  private final int[] predecessors;
  private final int[] missing;
  private final int[][] queues;
  private final int[] queueLength;
  private final long[] ready;
  private final long[] end;
  private final int[] order;
  private final int[] machine;
  private final int[] last;
  private final long[] nextDecision;
  private final MinHeap decisions = new MinHeap();
  private int count;
  private int bestGroup;
  private int bestPlace;
  private long candidates;

  /**
   * Makes a dispatch for one thread.
   *
   * @param plan each operation's planned start; the earlier, the more urgent it is
   * @param kept the pins, and the steps before them, stay as this solution has them
   */
  public PricedDispatch(
      CompiledProblem shop,
      HeadsAndTails headsAndTails,
      MachineGroups groups,
      double[] plan,
      Solution kept) {
    this.shop = shop;
    this.headsAndTails = headsAndTails;
    this.groups = groups;
    urgencies = new Urgencies(shop, headsAndTails, groups, plan);
    pins = new PinnedChains(shop, headsAndTails, kept);
    predecessors = shop.routes.predecessorCounts();
    firsts =
        IntStream.range(0, shop.size)
            .filter(op -> predecessors[op] == 0)
            .boxed()
            .sorted(Comparator.comparingLong(op -> shop.release[op]))
            .mapToInt(Integer::intValue)
            .toArray();
    missing = new int[shop.size];
    queueLength = new int[groups.machines.length];
    Arrays.stream(groups.ofOperation).forEach(group -> queueLength[group]++);
    queues = Arrays.stream(queueLength).mapToObj(int[]::new).toArray(int[][]::new);
    ready = new long[shop.size];
    end = new long[shop.none + 1];
    order = new int[shop.size];
    machine = new int[shop.size];
    last = new int[shop.machineCount];
    nextDecision = new long[shop.machineCount];
  }

  /** Returns the weighted tardiness under a rule; {@link Cost#MOST} if it was stopped. */
  public long run(PricedRule rule, WorkCounter counter) {
    urgencies.follow(rule);
    reset();
    // An order shows in the queue a step before its release, so that a machine may wait for it.
    long notice = (long) urgencies.meanStep;
    int released = 0;
    while (count < shop.size && counter.isBelow(Long.MAX_VALUE)) {
      long known = released < firsts.length ? shop.release[firsts[released]] - notice : UNKNOWN;
      if (decisions.size() == 0 || known <= decisions.keyAt(0)) {
        announce(firsts[released++], Math.max(0, known));
        continue;
      }
      long now = decisions.keyAt(0);
      int free = decisions.removeAt(0);
      if (nextDecision[free] == now) {
        nextDecision[free] = UNKNOWN;
        candidates = 0;
        decide(free, now);
        counter.spend(WORK_PER_DECISION + WORK_PER_CANDIDATE * candidates);
      }
    }
    return count < shop.size ? Cost.MOST : shop.tardiness(end);
  }

  /** Loads the schedule of the last run, which must have been whole. */
  public void loadInto(Timetable timetable) {
    timetable.load(order, machine);
  }

  private void reset() {
    Arrays.fill(queueLength, 0);
    Arrays.setAll(last, shop::anchor);
    Arrays.fill(nextDecision, UNKNOWN);
    Arrays.fill(ready, UNKNOWN);
    System.arraycopy(predecessors, 0, missing, 0, shop.size);
    decisions.clear();
    pins.reset();
    count = 0;
  }

  /** Puts an operation in its queue as soon as it is known when it will be ready. */
  private void announce(int op, long now) {
    ready[op] = shop.jobReady(op, end);
    if (pins.contains(op)) {
      wake(pins.machine(op), now);
      return;
    }
    int group = groups.ofOperation[op];
    queues[group][queueLength[group]++] = op;
    for (int candidate : groups.machines[group]) {
      wake(candidate, Math.max(now, preparation(candidate, op)));
    }
  }

  /** Returns when a machine must commit itself to an operation, to be changed over in time. */
  private long preparation(int onMachine, int op) {
    return ready[op] - shop.changeover(onMachine, last[onMachine], op);
  }

  private void wake(int onMachine, long time) {
    long when = Math.max(time, end[last[onMachine]]);
    if (shop.hasCalendars && when < nextDecision[onMachine]) {
      WorkingTimeIndex calendar = shop.calendars[onMachine];
      when = Math.max(when, calendar.startAt(calendar.meterAt(when)));
    }
    if (when < nextDecision[onMachine]) {
      nextDecision[onMachine] = when;
      decisions.add(when, onMachine);
    }
  }

  private void decide(int free, long now) {
    if (!choose(free, now)) {
      takePinned(free, now);
      return;
    }
    int[] queue = queues[bestGroup];
    int op = queue[bestPlace];
    if (preparation(free, op) > now) {
      wake(free, preparation(free, op));
      return;
    }
    queue[bestPlace] = queue[--queueLength[bestGroup]];
    start(op, soonestDone(op, free, now), now);
    // The other machines may have been waiting for this very operation.
    for (int other : groups.machines[bestGroup]) {
      wake(other, now);
    }
  }

  private void takePinned(int free, long now) {
    int op = pins.next(free);
    if (op == shop.none || ready[op] == UNKNOWN) {
      return;
    }
    if (now < pins.start(op)) {
      wake(free, pins.start(op));
    } else {
      pins.advance(free);
      start(op, free, now);
      wake(free, now);
    }
  }

  /** Finds the best of the queued operations that a machine has room for, if there is one. */
  private boolean choose(int free, long now) {
    double best = Double.NEGATIVE_INFINITY;
    for (int group : groups.ofMachine[free]) {
      int[] queue = queues[group];
      int length = queueLength[group];
      candidates += length;
      for (int place = 0; place < length; place++) {
        int op = queue[place];
        double urgency = urgencies.of(op, now);
        if (urgency > best) {
          urgency -= urgencies.lostTimeWeight[group] * lostTime(op, free, now);
          if (urgency > best && pins.leavesRoomFor(op, free, ready[op], last[free], end)) {
            best = urgency;
            bestGroup = group;
            bestPlace = place;
          }
        }
      }
    }
    return best > Double.NEGATIVE_INFINITY;
  }

  private long lostTime(int op, int free, long now) {
    candidates += 2;
    int before = last[free];
    long duration = shop.duration(op, free);
    long start =
        shop.nonstop[op]
            ? shop.startOn(op, free, duration, ready[op], before, end[before])
            : Math.max(
                ready[op],
                shop.changeoverStart(op, end[before]) + shop.changeover(free, before, op));
    return Math.max(0, start - now) + duration - headsAndTails.work[op];
  }

  /** Returns the machine that ends an operation first, of those that would not keep it waiting. */
  private int soonestDone(int op, int free, long now) {
    Option[] ways = shop.options[op];
    int best = free;
    long soonest = ways.length == 1 ? 0 : endOn(op, free);
    for (Option way : ways) {
      int other = way.machine();
      if (other != free && end[last[other]] <= Math.max(now, ready[op])) {
        long done = endOn(op, other);
        if (done < soonest && pins.leavesRoomFor(op, other, ready[op], last[other], end)) {
          soonest = done;
          best = other;
        }
      }
    }
    return best;
  }

  private long endOn(int op, int onMachine) {
    int before = last[onMachine];
    return shop.endOn(op, onMachine, shop.duration(op, onMachine), ready[op], before, end[before]);
  }

  private void start(int op, int onMachine, long now) {
    end[op] = endOn(op, onMachine);
    machine[op] = onMachine;
    order[count++] = op;
    last[onMachine] = op;
    nextDecision[onMachine] = UNKNOWN;
    if (shop.routes.next[op] < shop.size) {
      announce(shop.routes.next[op], now);
    }
    for (int follower : shop.routes.awaiting[op]) {
      if (--missing[follower] == 0) {
        announce(follower, now);
      }
    }
  }
}
