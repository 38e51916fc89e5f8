package org.shopwright.report;

import org.shopwright.engine.result.RulesConflict;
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
    return ofFlow(fault, operation);
  }

  private String ofFlow(Violation fault, int operation) {
    if (fault instanceof Violation.DeadlineMissed it) {
      return "misses the deadline, " + time.deadline(it.deadline());
    }
    if (fault instanceof Violation.DeadlinesOverload it) {
      return "too much work for the deadlines before " + time.moment(it.by());
    }
    if (fault instanceof RulesConflict it) {
      return it.rules().size() > 1
          ? "one of " + it.rules().size() + " rules that cannot all hold"
          : "its rule cannot hold";
    }
    if (fault instanceof Violation.LoadTooFull it) {
      return "overfills its load: " + it.pieces() + " of " + it.batch() + " pieces";
    }
    if (fault instanceof Violation.ForbiddenChangeover it) {
      int other = it.first() == operation ? it.second() : it.first();
      return "forbidden changeover next to "
          + (other < 0
              ? "what the machine is set up for"
              : Phrasing.operation(schedule.problem(), other));
    }
    return "breaks a constraint";
  }

  private static String relation(Violation.OfPair fault) {
    if (fault instanceof Violation.OutOfOrder || fault instanceof Violation.LotNotReady) {
      return "out of order with ";
    }
    if (fault instanceof Violation.LagExceeded
        || fault instanceof Violation.LagNotMet
        || fault instanceof Violation.LagTooShort
        || fault instanceof Violation.LagNeverFits) {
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
