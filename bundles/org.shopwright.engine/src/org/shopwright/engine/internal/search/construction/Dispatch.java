package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/** Simulates the shop floor: whenever a machine is free, it takes the best of what waits for it. */
public final class Dispatch {
  /** How many of the most urgent waiting operations are weighed against each other. */
  private static final int CANDIDATES = 63;

  private static final long RESERVED_FIRST = -CompiledProblem.NO_DUE;

  private final CompiledProblem shop;
  private final DispatchRule rule;
  private final Reservations reservations;
  private final boolean[] included;
  private final int[] missing;
  private final int[] order;
  private final int[] machine;
  private final long[] duration;
  private final long[] start;
  private final long[] end;
  private final int[] last;
  private final long[] queuedWork;
  private final MinHeap[] waiting;
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap decisions = new MinHeap();
  private final long[] nextDecision;

  /** The first machine of each queued operation's next step, or -1. */
  private final int[] machineAhead;

  private int count;

  private Dispatch(
      CompiledProblem shop, DispatchRule rule, Reservations reservations, boolean[] included) {
    this.shop = shop;
    this.rule = rule;
    this.reservations = reservations;
    this.included = included;
    missing = shop.routes.predecessorCounts();
    order = new int[shop.size];
    machine = new int[shop.size];
    machineAhead = new int[shop.size];
    duration = new long[shop.size];
    start = new long[shop.size];
    end = new long[shop.none + 1];
    last = new int[shop.machineCount];
    Arrays.setAll(last, shop::anchor);
    queuedWork = new long[shop.machineCount];
    waiting = new MinHeap[shop.machineCount];
    Arrays.setAll(waiting, any -> new MinHeap());
    nextDecision = new long[shop.machineCount];
    Arrays.fill(nextDecision, Long.MAX_VALUE);
  }

  /**
   * Loads a schedule. The pins and the steps that they wait for go first, the rest around them. If
   * it is stopped, it leaves the timetable as it was.
   */
  public static void load(
      Timetable timetable,
      HeadsAndTails headsAndTails,
      DispatchRule rule,
      SplitMix64 random,
      WorkCounter counter) {
    CompiledProblem shop = timetable.shop;
    boolean[] included = new boolean[shop.size];
    Reservations settled = new Reservations(shop);
    if (shop.pinnedOperations.length > 0) {
      for (int op = 0; op < shop.size; op++) {
        included[op] = headsAndTails.leadsToPin(op);
      }
      DispatchRule byPin = new DispatchRule(headsAndTails.pinEnd, 1, 0);
      Dispatch pins = new Dispatch(shop, byPin, Reservations.ofPins(shop, random), included);
      pins.run(counter);
      for (int place = 0; place < pins.count; place++) {
        int op = pins.order[place];
        settled.add(op, pins.machine[op], pins.start[op]);
      }
    }
    Arrays.fill(included, true);
    Dispatch all = new Dispatch(shop, rule, settled, included);
    all.run(counter);
    if (all.count == shop.size) {
      timetable.load(all.order, all.machine);
    }
  }

  /** Returns what the standard rule gives. */
  public static Solution standard(CompiledProblem shop, HeadsAndTails headsAndTails) {
    Timetable timetable = new Timetable(shop);
    DispatchRule rule = DispatchRule.standard(shop, headsAndTails);
    load(timetable, headsAndTails, rule, new SplitMix64(0), new WorkCounter(() -> false));
    return timetable.solution();
  }

  /** Returns the work of one dispatch, roughly. */
  public static long work(CompiledProblem shop) {
    return (long) workPerOperation(shop) * shop.size;
  }

  private static int workPerOperation(CompiledProblem shop) {
    return 400 + 20 * shop.workPerOperation();
  }

  private void run(WorkCounter counter) {
    for (int op = 0; op < shop.size; op++) {
      if (missing[op] == 0) {
        announce(op);
      }
    }
    while (arrivals.size() + decisions.size() > 0 && counter.isBelow(Long.MAX_VALUE)) {
      if (arrivals.size() > 0
          && (decisions.size() == 0 || arrivals.keyAt(0) <= decisions.keyAt(0))) {
        long now = arrivals.keyAt(0);
        int op = arrivals.removeAt(0);
        enqueue(op, now);
        counter.spend(
            workPerOperation(shop) + 2L * shop.options[op].length * shop.workPerOperation());
      } else {
        long now = decisions.keyAt(0);
        int free = decisions.removeAt(0);
        if (nextDecision[free] == now) {
          nextDecision[free] = Long.MAX_VALUE;
          decide(free, now);
        }
      }
    }
  }

  private void announce(int op) {
    if (included[op]) {
      long ready = shop.jobReady(op, end);
      arrivals.add(reservations.has(op) ? Math.max(ready, reservations.start(op)) : ready, op);
    }
  }

  private void enqueue(int op, long now) {
    boolean reserved = reservations.has(op);
    int chosen = reserved ? reservations.machine(op) : soonestDone(op, now);
    machine[op] = chosen;
    int next = shop.routes.next[op];
    machineAhead[op] = next == shop.none ? -1 : shop.options[next][0].machine();
    duration[op] = shop.duration(op, chosen);
    queuedWork[chosen] += duration[op];
    // Of two that are reserved for one instant, the one without length must go first, and before
    // that a running one.
    long key =
        reserved
            ? RESERVED_FIRST
                + 4 * reservations.start(op)
                + 2L * Long.signum(duration[op])
                + (shop.problem.isPinned(op) || !shop.pinned[op] ? 1 : 0)
            : rule.key()[op];
    waiting[chosen].add(key, op);
    wake(chosen, reserved ? now : opening(chosen, now));
  }

  private int soonestDone(int op, long now) {
    Option[] ways = shop.options[op];
    int best = ways[0].machine();
    long soonest = Long.MAX_VALUE;
    for (int i = 0; ways.length > 1 && i < ways.length; i++) {
      int other = ways[i].machine();
      long work = queuedWork[other] + ways[i].duration();
      long free = Math.max(now, end[last[other]]);
      long meter = shop.calendars[other].meterAt(free) + shop.changeover(other, last[other], op);
      long done = shop.calendars[other].endAt(meter, work) + ways[i].duration();
      if (done < soonest) {
        soonest = done;
        best = other;
      }
    }
    return best;
  }

  private long opening(int onMachine, long time) {
    return Math.max(
        time, shop.calendars[onMachine].startAt(shop.calendars[onMachine].meterAt(time)));
  }

  private void wake(int onMachine, long time) {
    long when = Math.max(time, end[last[onMachine]]);
    if (when < nextDecision[onMachine]) {
      nextDecision[onMachine] = when;
      decisions.add(when, onMachine);
    }
  }

  private void decide(int free, long now) {
    MinHeap queue = waiting[free];
    if (queue.size() == 0) {
      return;
    }
    int reserved = reservations.nextAfter(free, now);
    int place = reservations.has(queue.itemAt(0)) ? 0 : choose(free, now, reserved);
    if (place < 0) {
      wake(free, reservations.start(reserved));
      return;
    }
    int op = queue.removeAt(place);
    int before = last[free];
    long ready = Math.max(now, shop.jobReady(op, end));
    start[op] = shop.startOn(op, free, duration[op], ready, before, end[before]);
    end[op] = shop.endOn(op, free, duration[op], ready, before, end[before]);
    queuedWork[free] -= duration[op];
    last[free] = op;
    order[count++] = op;
    wake(free, opening(free, end[op]));
    if (shop.routes.next[op] < shop.size) {
      announce(shop.routes.next[op]);
    }
    for (int follower : shop.routes.awaiting[op]) {
      if (--missing[follower] == 0) {
        announce(follower);
      }
    }
  }

  /** Returns the best place in the queue, or -1 if nothing fits before the reserved operation. */
  private int choose(int free, long now, int reserved) {
    MinHeap queue = waiting[free];
    int before = last[free];
    int best = -1;
    double lowest = Double.MAX_VALUE;
    for (int place = 0; place < Math.min(queue.size(), CANDIDATES); place++) {
      int op = queue.itemAt(place);
      double score = queue.keyAt(place) + rule.queueWeight() * queueAhead(op, now);
      if (score < lowest && !shop.isPlain) {
        long begin = shop.startOn(op, free, duration[op], now, before, end[before]);
        score += rule.lostTimeWeight() * (begin - now);
        if (reserved < shop.size && delays(op, begin, reserved)) {
          continue;
        }
      }
      if (score < lowest) {
        lowest = score;
        best = place;
      }
    }
    return best;
  }

  private boolean delays(int op, long begin, int reserved) {
    int on = machine[op];
    long done = shop.endOn(op, on, duration[op], begin, shop.none, 0);
    long due = reservations.start(reserved);
    return shop.startOn(reserved, on, shop.duration(reserved, on), due, op, done) > due;
  }

  /** Returns how long the job's next machine is busy with what it has already. */
  private long queueAhead(int op, long now) {
    int ahead = machineAhead[op];
    return ahead < 0 ? 0 : queuedWork[ahead] + Math.max(0, end[last[ahead]] - now);
  }
}
