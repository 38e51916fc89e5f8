package org.shopwright.engine;

import java.util.List;
import java.util.Map;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.LeftShift;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/** Takes in the schedules of an optimizer, whose steps may start later than they need to. */
final class OutsideSchedules {
  private final Problem problem;
  private final Problem canonical;
  private final SolverPath path;
  private final ResultFactory results;

  /** Takes a problem whose diagnosis has no errors. */
  OutsideSchedules(Problem problem, List<Violation> diagnosis, RunLimits limits) {
    this.problem = problem;
    canonical = CanonicalOrder.of(problem);
    path = SolverPath.of(canonical, limits);
    results = new ResultFactory(problem, diagnosis, path);
  }

  Problem problem() {
    return problem;
  }

  /** Booking a schedule anew closes more gaps than moving its steps up, but may spoil it. */
  Schedule withoutIdleTime(Schedule reported) {
    Schedule moved = LeftShift.of(ScheduleTransfer.to(problem, reported));
    if (!Checker.approves(moved)) {
      return moved;
    }
    Schedule booked =
        ScheduleTransfer.to(problem, path.leftShifted(ScheduleTransfer.to(canonical, moved)));
    return !Checker.approves(booked) || moved.beats(booked) ? moved : booked;
  }

  SolverResult resultOf(Schedule valid, Map<Goal, Long> bounds) {
    return results.resultOf(valid, true, bounds).withBounds(bounds);
  }
}
