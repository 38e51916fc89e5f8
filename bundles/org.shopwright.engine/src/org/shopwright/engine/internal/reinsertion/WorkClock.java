package org.shopwright.engine.internal.reinsertion;

import java.util.IdentityHashMap;
import java.util.Map;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.result.Schedule;

/**
 * Counts ticks from now on, in the hours that most steps work in. Delays add up by this clock,
 * whereas by the wall clock a minute can become a night.
 */
final class WorkClock {
  /** Sums of a few readings still fit an int. */
  private static final int LAST_TICK = 1 << 28;

  /** A plan takes at most this many ticks at first, which leaves it room to grow. */
  private static final int PLAN_TICKS = LAST_TICK / 16;

  final WorkingTimeIndex hours;

  /** The mean length of a tick by the wall clock. */
  final double tickLength;

  private final long origin;
  private final int shift;

  WorkClock(CompiledProblem shop, Schedule plan) {
    Map<WorkingTimeIndex, Integer> steps = new IdentityHashMap<>();
    WorkingTimeIndex commonest = shop.calendars[plan.machine(0)];
    for (int op = 0; op < shop.size; op++) {
      WorkingTimeIndex own = shop.calendars[plan.machine(op)];
      commonest = steps.merge(own, 1, Integer::sum) > steps.get(commonest) ? own : commonest;
    }
    hours = commonest;
    origin = hours.meterAt(shop.now);
    long work = Math.max(1, hours.meterAt(plan.makespan()) - origin);
    shift = Long.SIZE - Long.numberOfLeadingZeros(work / PLAN_TICKS);
    tickLength = Math.max(1, (double) (plan.makespan() - shop.now) / work) * (1L << shift);
  }

  /** Returns its reading at an instant. */
  int at(long time) {
    return ticks(hours.meterAt(time) - origin);
  }

  /** Returns so much working time in ticks. */
  int ticks(long work) {
    long ticks = work >> shift;
    return ticks > LAST_TICK ? LAST_TICK : ticks < -LAST_TICK ? -LAST_TICK : (int) ticks;
  }
}
