package org.shopwright.engine.internal.serial;

import java.util.List;
import java.util.function.Function;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;

/** A resource's units on shift over time. */
final class Roster {
  final boolean isTool;

  /** The units of all its shifts together. */
  final long total;

  private final int[] units;
  private final WorkingTimeIndex[] shifts;

  Roster(Resource resource, Function<WorkingTime, WorkingTimeIndex> compile) {
    List<Capacity> working =
        resource.capacities().stream()
            .filter(it -> compile.apply(it.workingTime()).canHold(0, false, 0))
            .toList();
    isTool = resource.isTool();
    total = working.stream().mapToLong(Capacity::units).sum();
    units = working.stream().mapToInt(Capacity::units).toArray();
    shifts =
        working.stream().map(Capacity::workingTime).map(compile).toArray(WorkingTimeIndex[]::new);
  }

  static long nextOpen(WorkingTimeIndex calendar, long time) {
    return Math.max(time, calendar.startAt(calendar.meterAt(time)));
  }

  /** Tells whether all its units work at the same times. */
  boolean hasOneShift() {
    return shifts.length == 1;
  }

  long unitsAt(long time) {
    long sum = 0;
    for (int i = 0; i < shifts.length; i++) {
      sum += nextOpen(shifts[i], time) == time ? units[i] : 0;
    }
    return sum;
  }

  /** Returns the instant itself if so many units work then; else when next more units arrive. */
  long arrival(long time, long needed) {
    long present = 0;
    long next = SerialShop.FAR;
    for (int i = 0; i < shifts.length; i++) {
      long open = nextOpen(shifts[i], time);
      if (open == time) {
        present += units[i];
      } else {
        next = Math.min(next, open);
      }
    }
    return present >= needed ? time : next;
  }

  /** Returns when a shift next begins or ends. */
  long nextChange(long time) {
    long next = Long.MAX_VALUE;
    for (WorkingTimeIndex shift : shifts) {
      long open = nextOpen(shift, time);
      next = Math.min(next, open == time ? shift.nextStop(time) : open);
    }
    return next;
  }
}
