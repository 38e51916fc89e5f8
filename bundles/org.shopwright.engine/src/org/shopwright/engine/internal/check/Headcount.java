package org.shopwright.engine.internal.check;

import java.util.List;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.WorkingTime;

/** Counts the units that are on shift. */
public final class Headcount {
  private Headcount() {}

  /** Returns the units that work at an instant. */
  public static long at(List<Capacity> capacities, long time) {
    long units = 0;
    for (Capacity capacity : capacities) {
      units += capacity.workingTime().worksAt(time) ? capacity.units() : 0;
    }
    return units;
  }

  /** Returns the next instant at which a shift begins or ends, looking no further than a limit. */
  public static long nextChange(List<Capacity> capacities, long time, long limit) {
    long next = limit;
    for (Capacity capacity : capacities) {
      WorkingTime calendar = capacity.workingTime();
      next =
          calendar.worksAt(time)
              ? Stretches.nextStop(calendar, time, next)
              : Math.min(next, Stretches.nextOpen(calendar, time));
    }
    return next;
  }

  /**
   * Returns the next instant at which units that are off begin work, or {@link Stretches#NEVER}.
   */
  static long nextArrival(List<Capacity> capacities, long time) {
    long next = Stretches.NEVER;
    for (Capacity capacity : capacities) {
      if (!capacity.workingTime().worksAt(time)) {
        next = Math.min(next, Stretches.nextOpen(capacity.workingTime(), time));
      }
    }
    return next;
  }
}
