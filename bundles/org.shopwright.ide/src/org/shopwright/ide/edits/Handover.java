package org.shopwright.ide.edits;

import java.util.OptionalLong;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.translation.Attendance;

/** When a step that has its place in a forecast lets the next step, or a job after it, start. */
record Handover(Attendance attendance, ForecastRun before) {
  /** The first start of a step that is done in this way. */
  long firstStart(Choice next) {
    Operation step = before.operation();
    long whole = before.end() + step.waitAfter();
    if (!step.overlapsNext()) {
      return whole;
    }
    long from = Math.max(0, Math.min(whole, firstLotDone() + step.waitAfter()));
    long intoLastLot = next.duration() - next.lastLot() + 1;
    // Halving finds the first start from which the step does not come to its last lot too soon.
    long to = whole;
    while (from < to) {
      long middle = (from + to) / 2;
      if (endOf(next, intoLastLot, middle) > whole) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  private long firstLotDone() {
    Choice way = before.way();
    return before
        .operation()
        .firstLotDone()
        .orElseGet(
            () ->
                way.firstLot() < way.duration()
                    ? endOf(way, way.firstLot(), before.start())
                    : before.end());
  }

  private long endOf(Choice way, long work, long from) {
    Timing timing = attendance.timing(new Choice(way.machine(), work, way.demands()), false);
    OptionalLong start = timing.firstStart(from);
    return (start.isEmpty() ? start : timing.end(start.getAsLong())).orElse(Problem.MAX_TIME);
  }
}
