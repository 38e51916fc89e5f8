package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.PlannedWay;
import org.shopwright.engine.internal.serial.SerialShop.Arc;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.result.Schedule;

/** The activity lists that a search starts from. */
final class StartLists {
  private static final long UNPINNED = Long.MAX_VALUE;

  private final SerialShop shop;
  private final Blocks blocks;

  /** Each block's latest start if the pins in it and behind it are to be kept. */
  private final long[] latestForPins;

  /** The same if the deadlines are to be kept too. */
  private final long[] latestForDeadlines;

  StartLists(SerialShop shop) {
    this.shop = shop;
    blocks = shop.blocks;
    latestForPins = new long[blocks.count];
    latestForDeadlines = new long[blocks.count];
    int[] order = blocks.listBy(new long[blocks.count]);
    for (int place = order.length - 1; place >= 0; place--) {
      latestForPins[order[place]] = latestStart(order[place], latestForPins, false);
      latestForDeadlines[order[place]] = latestStart(order[place], latestForDeadlines, true);
    }
  }

  /** Returns the list in the order in which a schedule of the relaxed problem starts the blocks. */
  ActivityList inOrderOf(Schedule relaxed) {
    return fixedFirst(latestForPins, relaxed::start);
  }

  ActivityList inOrderOf(long[] starts) {
    return fixedFirst(latestForPins, op -> starts[op]);
  }

  /** Returns the list of whole jobs by due date. */
  ActivityList byDueDate() {
    return fixedFirst(latestForDeadlines, op -> job(op).due().orElse(SerialShop.FAR));
  }

  /** Returns the list of whole jobs by their work over their weight, the least first. */
  ActivityList byWorkPerWeight() {
    long[] work = new long[shop.problem.jobs().size()];
    for (int op = 0; op < shop.size; op++) {
      work[job(op).index()] += shortest(op);
    }
    return fixedFirst(
        latestForDeadlines,
        op -> job(op).weight() == 0 ? Long.MAX_VALUE : work[job(op).index()] / job(op).weight());
  }

  /** Returns the list with the order and the modes of a schedule of this problem. */
  ActivityList like(Schedule schedule, boolean appended) {
    long[] keys = new long[blocks.count];
    // Of two blocks that start together, one that takes no time comes first.
    Arrays.setAll(
        keys,
        block -> {
          int op = blocks.first(block);
          return 2 * schedule.start(op) + Long.signum(schedule.end(op) - schedule.start(op));
        });
    ActivityList list = ActivityList.of(shop, blocks.listBy(keys));
    for (int op = 0; op < shop.size; op++) {
      list.modes()[op] = Mode.of(schedule.choice(op).orElseThrow(), schedule.resources(op));
    }
    Arrays.fill(list.appended(), appended);
    keepLoads(list, op -> schedule.batchOf(op).get(0));
    return list;
  }

  /** Returns the list with the order and the modes of a baseline, by these keys. */
  ActivityList like(BaselineMatch match, long[] keysOfSteps, boolean appended) {
    long[] keys = new long[blocks.count];
    Arrays.setAll(keys, block -> keysOfSteps[blocks.first(block)]);
    ActivityList list = ActivityList.of(shop, blocks.listBy(keys));
    for (int op = 0; op < shop.size; op++) {
      int machine = match.machine[op];
      PlannedWay way = PlannedWay.of(match, op).orElse(null);
      if (way != null && Arrays.stream(shop.bareModes[op]).anyMatch(it -> it.machine == machine)) {
        list.modes()[op] = Mode.of(way.choice(), way.units());
        list.appended()[op] = appended;
      }
    }
    keepLoads(list, op -> match.machine[op] == BaselineMatch.NONE ? -1 : match.leadOf(op));
    return list;
  }

  /**
   * Of the steps that have the same lead, the first in the list begins a load. Without a lead, a
   * step is free.
   */
  private void keepLoads(ActivityList list, IntUnaryOperator leads) {
    BitSet begun = new BitSet();
    for (int place = 0; shop.hasLoads && place < blocks.count; place++) {
      for (int op = blocks.first(list.order()[place]);
          op <= blocks.last(list.order()[place]);
          op++) {
        int lead = leads.applyAsInt(op);
        if (lead >= 0) {
          list.loading()[op] = begun.get(lead) ? Loading.JOIN : Loading.BEGIN;
          begun.set(lead);
        }
      }
    }
  }

  /** Pinned steps and all before them come first, in order of time; the rest fills the gaps. */
  private ActivityList fixedFirst(long[] latestStarts, IntToLongFunction keyOfFirstStep) {
    long[] keys = new long[blocks.count];
    for (int block = 0; block < keys.length; block++) {
      long latest = latestStarts[block];
      keys[block] =
          latest == UNPINNED
              ? keyOfFirstStep.applyAsLong(blocks.first(block))
              : Long.MIN_VALUE / 2 + latest;
    }
    return ActivityList.of(shop, blocks.listBy(keys));
  }

  private long latestStart(int block, long[] known, boolean deadlines) {
    long latest = UNPINNED;
    for (int successor : blocks.successors[block]) {
      latest = Math.min(latest, known[successor]);
    }
    for (int op = blocks.last(block); op >= blocks.first(block); op--) {
      if (deadlines && op == job(op).last().index()) {
        latest = Math.min(latest, job(op).deadline().orElse(UNPINNED));
      }
      Pin pin = shop.pin(op);
      if (pin != null) {
        latest = pin.start();
      } else if (latest != UNPINNED) {
        latest -= shortest(op) + shop.operations[op].waitAfter();
      }
      if (shop.latestStart(op) < SerialShop.FAR) {
        latest = Math.min(latest, shop.latestStart(op));
      }
      for (Arc arc : shop.arcs[op]) {
        if (arc.greatest() < SerialShop.FAR && shop.operations[arc.from()].isRunning()) {
          latest = Math.min(latest, shop.problem.now() + shortest(arc.from()) + arc.greatest());
        }
      }
    }
    return latest;
  }

  private long shortest(int op) {
    return Arrays.stream(shop.bareModes[op]).mapToLong(mode -> mode.duration).min().orElseThrow();
  }

  private Job job(int op) {
    return shop.problem.jobs().get(shop.operations[op].job());
  }
}
