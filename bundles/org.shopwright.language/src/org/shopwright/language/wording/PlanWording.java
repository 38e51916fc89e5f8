package org.shopwright.language.wording;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeforeRelease;
import org.shopwright.engine.result.Violation.ChangeoverTooShort;
import org.shopwright.engine.result.Violation.JobOverlap;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.NeedlessIdle;
import org.shopwright.engine.result.Violation.NoRoomBeforePin;
import org.shopwright.engine.result.Violation.NonstopPaused;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.PinNotMet;
import org.shopwright.engine.result.Violation.PlannedTwice;
import org.shopwright.engine.result.Violation.StartsWhenClosed;
import org.shopwright.engine.result.Violation.WrongEnd;
import org.shopwright.engine.result.Violation.WrongMachine;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.Severity;

/** Words the violations of a plan, on each of its lines that is involved. */
record PlanWording(LinkedShop shop, SourceMap map, ProblemTerms terms, FindingList findings) {
  private static final int MOST_MACHINES_NAMED = 5;

  /** Returns whether the violation is one of these. */
  boolean add(Violation violation) {
    return addPair(violation) || addLine(violation) || addStart(violation);
  }

  private boolean addPair(Violation violation) {
    if (violation instanceof MachineOverlap overlap) {
      atStarts(
          Code.MACHINE_OVERLAP,
          overlap,
          "%s and %s both need %s %s, but a machine does one operation at a time"
              + " (constraint 4 and constraint 11).",
          terms.step(overlap.first()),
          terms.step(overlap.second()),
          terms.machine(overlap.machine()),
          during(overlap.from(), overlap.to()));
    } else if (violation instanceof JobOverlap overlap) {
      atStarts(
          Code.JOB_OVERLAP,
          overlap,
          "%s and %s both run %s, but a job is on one machine at a time (constraint 3).",
          terms.step(overlap.first()),
          terms.step(overlap.second()),
          during(overlap.from(), overlap.to()));
    } else if (violation instanceof OutOfOrder order) {
      atStarts(
          Code.OUT_OF_ORDER,
          order,
          "%s starts at %s, but must follow %s, which ends at %s%s (constraint 10).",
          terms.step(order.second()),
          terms.moment(order.secondStart()),
          terms.step(order.first()),
          terms.moment(order.firstEnd()),
          order.waitTime() == 0 ? "" : " and then waits " + terms.duration(order.waitTime()));
    } else if (violation instanceof ChangeoverTooShort change) {
      atStarts(
          Code.CHANGEOVER_TOO_SHORT,
          change,
          "%s needs %s to change over from %s to %s, but has only %s of working time between %s"
              + " and %s.",
          terms.machine(change.machine()),
          terms.duration(change.needed()),
          terms.family(change.first()),
          terms.family(change.second()),
          terms.duration(change.available()),
          terms.step(change.first()),
          terms.step(change.second()));
    } else {
      return false;
    }
    return true;
  }

  private boolean addLine(Violation violation) {
    if (violation instanceof WrongMachine wrong) {
      at(
          Code.WRONG_MACHINE,
          wrong,
          Literals.PLAN_LINE__MACHINE,
          "%s cannot run on %s, only on %s (constraint 5)."
              .formatted(
                  terms.step(wrong.operation()),
                  terms.machine(wrong.machine()),
                  machinesOf(wrong.operation())));
    } else if (violation instanceof PlannedTwice twice) {
      Span first = map.pinSpan(twice.firstPin());
      Span second = map.pinSpan(twice.secondPin());
      String message =
          "%s is planned twice, here and on line %s, but a step runs once (constraint 5).";
      String step = terms.step(twice.operation());
      findings.error(Code.PLANNED_TWICE, first, message.formatted(step, shop.line(second)));
      findings.error(Code.PLANNED_TWICE, second, message.formatted(step, shop.line(first)));
    } else if (violation instanceof WrongEnd end) {
      at(
          Code.WRONG_END,
          end,
          Literals.PLAN_LINE__END,
          "%s starts at %s and takes %s, so it ends at %s, not at %s (constraint 7)."
              .formatted(
                  terms.step(end.operation()),
                  terms.moment(end.start()),
                  terms.duration(end.duration()),
                  terms.moment(end.trueEnd()),
                  terms.moment(end.statedEnd())));
    } else {
      return false;
    }
    return true;
  }

  private boolean addStart(Violation violation) {
    if (violation instanceof NeedlessIdle idle) {
      atStarts(
          Code.NEEDLESS_IDLE,
          idle,
          "%s starts at %s, although its job and its machine are ready at %s (constraint 8).",
          terms.step(idle.operation()),
          terms.moment(idle.start()),
          terms.moment(idle.earliest()));
    } else if (violation instanceof BeforeRelease early) {
      atStarts(
          Code.BEFORE_RELEASE,
          early,
          "%s starts at %s, before %s at %s (constraint 9).",
          terms.step(early.operation()),
          terms.moment(early.start()),
          early.release() == 0 ? "the shop's start" : "its job's release",
          terms.moment(early.release()));
    } else if (violation instanceof StartsWhenClosed closed) {
      atStarts(
          Code.STARTS_WHEN_CLOSED,
          closed,
          "%s starts at %s, when %s does not work. It next works at %s.",
          terms.step(closed.operation()),
          terms.time().momentWithDay(closed.start()),
          terms.machine(closed.machine()),
          terms.time().momentWithDay(closed.nextOpen()));
    } else if (violation instanceof NonstopPaused paused) {
      atStarts(
          Code.NONSTOP_PAUSED,
          paused,
          "%s is nonstop, but from a start at %s it would pause when %s stops at %s (constraint 7).",
          terms.step(paused.operation()),
          terms.moment(paused.start()),
          terms.machine(paused.machine()),
          terms.moment(paused.pause()));
    } else if (violation instanceof NoRoomBeforePin pin) {
      atStarts(
          Code.NO_ROOM_BEFORE_PIN,
          pin,
          "%s is pinned at %s, which is proved impossible: the work before it lets it start at %s"
              + " at best (constraint 10).",
          terms.step(pin.operation()),
          terms.moment(pin.pinned()),
          terms.moment(pin.earliest()));
    } else if (violation instanceof PinNotMet pin) {
      atStarts(
          Code.PIN_NOT_MET,
          pin,
          "No way was found to start %s at %s; the best schedule found starts it at %s. There may"
              + " be one: search longer with `limit`, or move a pin.",
          terms.step(pin.operation()),
          terms.moment(pin.pinned()),
          terms.moment(pin.achieved()));
    } else {
      return false;
    }
    return true;
  }

  private void atStarts(Code code, Violation violation, String message, Object... values) {
    at(code, violation, Literals.PLAN_LINE__START, message.formatted(values));
  }

  /** On a clause of each plan line involved; on the steps themselves only where there is none. */
  private void at(Code code, Violation violation, EStructuralFeature clause, String message) {
    List<Span> spans = new ArrayList<>();
    for (int operation : violation.operations()) {
      map.planLinesOf(operation).stream()
          .filter(line -> line.eGet(clause) != null)
          .findFirst()
          .ifPresent(line -> spans.add(shop.clause(line, clause)));
    }
    if (spans.isEmpty()) {
      violation.operations().forEach(operation -> spans.add(map.operationSpan(operation)));
    }
    Severity severity = violation.isError() ? Severity.ERROR : Severity.INFO;
    spans.forEach(span -> findings.add(severity, code, span, message));
  }

  private String during(long from, long to) {
    return from == to ? "at " + terms.moment(from) : "from " + terms.time().span(from, to);
  }

  private String machinesOf(int operation) {
    List<String> names =
        terms.problem().operations().get(operation).options().stream()
            .map(option -> terms.machine(option.machine()))
            .toList();
    return terms.list(names, MOST_MACHINES_NAMED);
  }
}
