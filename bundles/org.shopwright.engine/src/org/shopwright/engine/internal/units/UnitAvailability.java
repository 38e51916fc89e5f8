package org.shopwright.engine.internal.units;

import java.util.Arrays;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/** Which machines, people and tools could take work at the present moment of a dispatch. */
final class UnitAvailability {
  private final UnitTimetable times;
  private final UnitPools pools;
  private final JointHours[] hours;

  /** When each unit is next free and at work, and until when it then works. */
  private final long[] from;

  private final long[] until;
  private long time;

  UnitAvailability(UnitTimetable times) {
    this.times = times;
    pools = times.shop.pools;
    hours = new JointHours[pools.count];
    from = new long[pools.count];
    until = new long[pools.count];
    for (int machine = 0; machine < pools.ofMachine.length; machine++) {
      for (int unit : pools.ofMachine[machine]) {
        if (unit != UnitPools.AMPLE) {
          hours[unit] = pools.machineHours[machine];
        }
      }
    }
    Arrays.stream(pools.ofResource)
        .flatMap(Arrays::stream)
        .filter(it -> it.unit() != UnitPools.AMPLE)
        .forEach(it -> hours[it.unit()] = it.hours());
  }

  void reset(long start) {
    Arrays.fill(until, Long.MIN_VALUE);
    advanceTo(start);
  }

  void advanceTo(long later) {
    time = later;
    for (int unit = 0; unit < from.length; unit++) {
      if (until[unit] <= time) {
        update(unit);
      }
    }
  }

  /** Notes that some units have been given work. */
  void update(int[] units) {
    for (int unit : units) {
      if (unit != UnitPools.AMPLE) {
        update(unit);
      }
    }
  }

  /** Returns when another unit next becomes available, or the largest number. */
  long nextChange() {
    long next = Long.MAX_VALUE;
    for (long available : from) {
      next = available > time ? Math.min(next, available) : next;
    }
    return next;
  }

  /** Returns when the first machine of some ways is available. */
  long firstFree(Way[] ways) {
    long first = WorkingTimeIndex.FAR;
    for (Way way : ways) {
      for (int unit : pools.ofMachine[way.machine()]) {
        first = Math.min(first, unit == UnitPools.AMPLE ? time : from[unit]);
      }
    }
    return first;
  }

  /** Tells whether a way has a unit for each slot. An ample pool is taken to be always there. */
  boolean allows(Way way) {
    boolean found = false;
    for (int unit : pools.ofMachine[way.machine()]) {
      found |= unit == UnitPools.AMPLE || from[unit] <= time;
    }
    PoolUnit[][] candidates = way.needs().candidates;
    for (int slot = 0; found && slot < candidates.length; slot++) {
      int needed = 1;
      while (needed <= slot && candidates[slot - needed] == candidates[slot]) {
        needed++;
      }
      for (int i = 0; i < candidates[slot].length && needed > 0; i++) {
        int unit = candidates[slot][i].unit();
        needed = unit == UnitPools.AMPLE ? 0 : from[unit] <= time ? needed - 1 : needed;
      }
      found = needed == 0;
    }
    return found;
  }

  private void update(int unit) {
    long free = times.freed[times.sequences.before[times.sequences.slots + unit]];
    from[unit] = Math.min(WorkingTimeIndex.FAR, hours[unit].opening(Math.max(time, free)));
    until[unit] =
        hours[unit].index.isAlwaysOpen() ? Long.MAX_VALUE : hours[unit].index.nextStop(from[unit]);
  }
}
