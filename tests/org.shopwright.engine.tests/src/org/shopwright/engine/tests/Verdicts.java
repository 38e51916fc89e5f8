package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.valid;

import java.util.List;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** What the seeded tests ask of any result. */
final class Verdicts {
  private Verdicts() {}

  static boolean isNoWayFound(Result result) {
    return result.status() == Status.INVALID
        && errors(result.violations()).stream()
            .allMatch(
                it ->
                    it instanceof Violation.PinNotMet
                        || it instanceof Violation.LagNotMet
                        || it instanceof Violation.WrongEnd
                        || it instanceof Violation.DeadlineMissed
                        || it instanceof Violation.ForbiddenChangeover
                        || it instanceof Violation.ResumedTooLate
                        || it instanceof Violation.MachineStillRunning)
        && errors(Scheduler.diagnose(result.schedule().orElseThrow().problem())).isEmpty();
  }

  /** Returns a valid result's schedule, once the ticks have approved it too. */
  static Schedule approved(Result result) {
    Schedule schedule = valid(result);
    List<TickRun> runs = TickRules.runs(schedule);
    runs.forEach(run -> assertEquals(run.end(), schedule.end(run.operation().index())));
    assertTrue(TickRules.allow(schedule.problem(), runs));
    assertTrue(TickChangeovers.areRight(schedule));
    return schedule;
  }
}
