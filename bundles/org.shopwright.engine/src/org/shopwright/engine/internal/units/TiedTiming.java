package org.shopwright.engine.internal.units;

import java.util.Arrays;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/** Times steps that greatest lags tie: when one starts too late, the one before it is put off. */
final class TiedTiming {
  /** Each night or weekend takes a push or two. Steps that need more hardly ever fit together. */
  private static final int SPARE_PUSHES = 40;

  private final UnitTimetable times;
  private final long[] notBefore;

  TiedTiming(UnitTimetable times) {
    this.times = times;
    notBefore = new long[times.shop.flow.hasTies ? times.shop.size : 0];
  }

  /** Times the consecutive steps of one job. If the lags cannot be kept, none is put off. */
  void time(int first, int last) {
    Arrays.fill(notBefore, first, last + 1, 0);
    long pushesLeft = SPARE_PUSHES + (long) (last - first) * (last - first);
    int op = first;
    while (op <= last && pushesLeft > 0) {
      times.timeAlone(op, notBefore[op]);
      long leastEnd = times.start[op] - times.shop.flow.greatest[op];
      if (op > first && times.end[op - 1] < leastEnd) {
        op--;
        notBefore[op] = startToEndFrom(op, leastEnd);
        pushesLeft--;
      } else {
        op++;
      }
    }
    for (int step = first; op <= last && step <= last; step++) {
      times.timeAlone(step, 0);
    }
  }

  private long startToEndFrom(int op, long leastEnd) {
    Allocation chosen = times.sequences.allocation[op];
    long work = chosen.way.duration();
    WorkingTimeIndex hours = chosen.team.widestHours();
    return work == 0
        ? leastEnd
        : hours.startAt(Math.max(0, hours.meterAt(leastEnd - 1) - work + 1));
  }
}
