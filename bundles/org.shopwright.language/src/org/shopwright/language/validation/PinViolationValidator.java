package org.shopwright.language.validation;

import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.result.Violation.ChangeoverTooShort;
import org.shopwright.engine.result.Violation.PinNotMet;
import org.shopwright.engine.result.Violation.StartsWhenClosed;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopFile;

/** What a {@code plan} can break beyond the paper's constraints. */
final class PinViolationValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkChangeoverFits(ShopFile file) {
    for (ChangeoverTooShort change : violations(ChangeoverTooShort.class)) {
      atStarts(
          Code.CHANGEOVER_TOO_SHORT,
          change,
          "%s needs %s to change over from %s to %s, but has only %s of working time between %s"
              + " and %s.",
          terms().machine(change.machine()),
          terms().duration(change.needed()),
          terms().family(change.first()),
          terms().family(change.second()),
          terms().duration(change.available()),
          terms().step(change.first()),
          terms().step(change.second()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkStartIsInWorkingTime(ShopFile file) {
    for (StartsWhenClosed closed : violations(StartsWhenClosed.class)) {
      atStarts(
          Code.STARTS_WHEN_CLOSED,
          closed,
          "%s starts at %s, when %s does not work. It next works at %s.",
          terms().step(closed.operation()),
          terms().time().momentWithDay(closed.start()),
          terms().machine(closed.machine()),
          terms().time().momentWithDay(closed.nextOpen()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkSolverMetPin(ShopFile file) {
    for (PinNotMet pin : violations(PinNotMet.class)) {
      atStarts(
          Code.PIN_NOT_MET,
          pin,
          "No way was found to start %s at %s; the best schedule found starts it at %s. There may"
              + " be one: search longer with `limit`, or move a pin.",
          terms().step(pin.operation()),
          terms().moment(pin.pinned()),
          terms().moment(pin.achieved()));
    }
  }
}
