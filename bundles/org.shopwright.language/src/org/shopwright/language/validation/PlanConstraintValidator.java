package org.shopwright.language.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.result.Violation.BeforeRelease;
import org.shopwright.engine.result.Violation.JobOverlap;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.NeedlessIdle;
import org.shopwright.engine.result.Violation.NoRoomBeforePin;
import org.shopwright.engine.result.Violation.NonstopPaused;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.PlannedTwice;
import org.shopwright.engine.result.Violation.WrongEnd;
import org.shopwright.engine.result.Violation.WrongMachine;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;

/** The constraints of the paper that a {@code plan} can break, in the paper's order. */
final class PlanConstraintValidator extends ViolationValidator {
  private static final int MOST_MACHINES_NAMED = 5;

  @Check(CheckType.NORMAL)
  @PaperConstraint(3)
  void checkJobIsOnOneMachineAtATime(ShopFile file) {
    for (JobOverlap overlap : violations(JobOverlap.class)) {
      atStarts(
          Code.JOB_OVERLAP,
          overlap,
          "%s and %s both run %s, but a job is on one machine at a time "
              + Citation.JOB_AT_ONCE
              + ".",
          terms().step(overlap.first()),
          terms().step(overlap.second()),
          during(overlap.from(), overlap.to()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint({4, 11})
  void checkMachineDoesOneStepAtATime(ShopFile file) {
    for (MachineOverlap overlap : violations(MachineOverlap.class)) {
      atStarts(
          Code.MACHINE_OVERLAP,
          overlap,
          "%s and %s both need %s %s, but %s " + Citation.MACHINE_AT_ONCE + ".",
          terms().step(overlap.first()),
          terms().step(overlap.second()),
          terms().machine(overlap.machine()),
          during(overlap.from(), overlap.to()),
          whyNotAtOnce(overlap));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(5)
  void checkStepRunsOnItsMachine(ShopFile file) {
    for (WrongMachine wrong : violations(WrongMachine.class)) {
      at(
          Code.WRONG_MACHINE,
          wrong,
          Literals.STEP_LINE__MACHINE,
          "%s cannot run on %s, only on %s " + Citation.OWN_MACHINE + ".",
          terms().step(wrong.operation()),
          terms().machine(wrong.machine()),
          machinesOf(wrong.operation()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(5)
  void checkStepIsPlannedOnce(ShopFile file) {
    for (PlannedTwice twice : violations(PlannedTwice.class)) {
      Span first = map().pinSpan(twice.firstPin());
      Span second = map().pinSpan(twice.secondPin());
      String message = "%s is planned twice, here and on %s " + Citation.OWN_MACHINE + ".";
      String step = terms().step(twice.operation());
      error(Code.PLANNED_TWICE, first, message, step, shop().lineOf(second, first));
      error(Code.PLANNED_TWICE, second, message, step, shop().lineOf(first, second));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(7)
  void checkEndIsStartPlusDuration(ShopFile file) {
    for (WrongEnd end : violations(WrongEnd.class)) {
      at(
          Code.WRONG_END,
          end,
          Literals.STEP_LINE__END,
          "%s starts at %s and takes %s%s, so it ends at %s, not at %s " + Citation.UNBROKEN + ".",
          terms().step(end.operation()),
          terms().moment(end.start()),
          terms().duration(end.duration()),
          terms().isAttended(end.operation()) ? " while its people and tools work" : "",
          terms().moment(end.trueEnd()),
          terms().moment(end.statedEnd()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(7)
  void checkNonstopStepDoesNotPause(ShopFile file) {
    for (NonstopPaused paused : violations(NonstopPaused.class)) {
      atStarts(
          Code.NONSTOP_PAUSED,
          paused,
          "%s is nonstop, but from a start at %s it would pause when %s stops at %s "
              + Citation.UNBROKEN
              + ".",
          terms().step(paused.operation()),
          terms().moment(paused.start()),
          terms().machine(paused.machine()),
          terms().moment(paused.pause()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(8)
  void checkStepStartsWhenReady(ShopFile file) {
    for (NeedlessIdle idle : violations(NeedlessIdle.class)) {
      atStarts(
          Code.NEEDLESS_IDLE,
          idle,
          "%s starts at %s, although its job and its machine are ready at %s "
              + Citation.NO_IDLING
              + ".",
          terms().step(idle.operation()),
          terms().moment(idle.start()),
          terms().moment(idle.earliest()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(9)
  void checkNoStartBeforeRelease(ShopFile file) {
    for (BeforeRelease early : violations(BeforeRelease.class)) {
      atStarts(
          Code.BEFORE_RELEASE,
          early,
          "%s starts at %s, before %s at %s " + Citation.RELEASED + ".",
          terms().step(early.operation()),
          terms().moment(early.start()),
          early.release() == 0 ? "the shop's start" : "its job's release",
          terms().moment(early.release()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(10)
  void checkStepsKeepTheirOrder(ShopFile file) {
    for (OutOfOrder order : violations(OutOfOrder.class)) {
      atStarts(
          Code.OUT_OF_ORDER,
          order,
          "%s starts at %s, but must follow %s, which ends at %s%s " + Citation.IN_ORDER + ".",
          terms().step(order.second()),
          terms().moment(order.secondStart()),
          terms().step(order.first()),
          terms().moment(order.firstEnd()),
          order.waitTime() == 0 ? "" : " and then waits " + terms().duration(order.waitTime()));
    }
  }

  @Check(CheckType.NORMAL)
  @PaperConstraint(10)
  void checkEarlierStepsFitBeforePin(ShopFile file) {
    for (NoRoomBeforePin pin : violations(NoRoomBeforePin.class)) {
      atStarts(
          Code.NO_ROOM_BEFORE_PIN,
          pin,
          "%s is pinned at %s, which is proved impossible: the work before it lets it start at %s"
              + " at best "
              + Citation.IN_ORDER
              + ".",
          terms().step(pin.operation()),
          terms().moment(pin.pinned()),
          terms().moment(pin.earliest()));
    }
  }

  private String whyNotAtOnce(MachineOverlap overlap) {
    if (terms().problem().machines().get(overlap.machine()).batch().isEmpty()) {
      return "a machine does one operation at a time";
    }
    String first = terms().family(overlap.first());
    String second = terms().family(overlap.second());
    return first.equals(second)
        ? "steps share a load only if they start together and need the same people and tools"
        : "a load has one family, and theirs are " + first + " and " + second;
  }

  private String during(long from, long to) {
    return from == to ? "at " + terms().moment(from) : "from " + terms().time().span(from, to);
  }

  private String machinesOf(int operation) {
    List<String> names =
        terms().problem().operations().get(operation).options().stream()
            .map(option -> terms().machine(option.machine()))
            .toList();
    return terms().list(names, MOST_MACHINES_NAMED);
  }
}
