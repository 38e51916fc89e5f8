package org.shopwright.report;

import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/** Short notes on violations. The finding on the plan's line has the details. */
record FaultText(Schedule schedule, TimeFormat time) {
  String describe(Violation fault, int operation) {
    if (fault instanceof Violation.OfPair pair) {
      int other = pair.first() == operation ? pair.second() : pair.first();
      return relation(pair) + Phrasing.operation(schedule.problem(), other);
    }
    if (fault instanceof Violation.WrongEnd end) {
      return "does not end at " + time.moment(end.statedEnd()) + " as planned";
    }
    if (fault instanceof Violation.ResourceOverCapacity it) {
      return "overbooks " + name(it.resource()) + " at " + time.moment(it.at());
    }
    if (fault instanceof Violation.TooFewForPins it) {
      return "overbooks "
          + Phrasing.list(it.resources().stream().map(this::name).toList(), 3)
          + " at "
          + time.moment(it.at());
    }
    if (fault instanceof Violation.ResourceOffShift it) {
      return "lacks " + name(it.resource()) + " at " + time.moment(it.at());
    }
    if (fault instanceof Violation.MachineOverCapacity it) {
      return "overfills its machine at " + time.moment(it.at());
    }
    return "breaks a constraint";
  }

  private static String relation(Violation.OfPair fault) {
    if (fault instanceof Violation.OutOfOrder) {
      return "out of order with ";
    }
    if (fault instanceof Violation.LagExceeded || fault instanceof Violation.LagNotMet) {
      return "too far from ";
    }
    return fault instanceof Violation.ChangeoverTooShort
        ? "no room for the changeover next to "
        : "overlaps ";
  }

  private String name(int resource) {
    return schedule.problem().resources().get(resource).name();
  }
}
