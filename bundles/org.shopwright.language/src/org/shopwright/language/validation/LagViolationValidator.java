package org.shopwright.language.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.result.Violation.LagExceeded;
import org.shopwright.engine.result.Violation.LagNeverFits;
import org.shopwright.engine.result.Violation.LagNotMet;
import org.shopwright.engine.result.Violation.LagTooShort;
import org.shopwright.engine.result.Violation.OfPair;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.text.Span;

/** Greatest lags that cannot be kept, or were not. */
final class LagViolationValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkGreatestLagLeavesTimeForLeast(ShopFile file) {
    for (LagTooShort lag : oncePerStep(violations(LagTooShort.class))) {
      error(
          Code.LAG_TOO_SHORT,
          span(lag),
          "%s, but at least %s must pass between them. This is proved impossible.",
          rule(lag, lag.greatest()),
          terms().duration(lag.needed()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkGreatestLagFitsCalendars(ShopFile file) {
    for (LagNeverFits lag : oncePerStep(violations(LagNeverFits.class))) {
      error(
          Code.LAG_NEVER_FITS,
          span(lag),
          "%s, but the shifts of the job's machines%s never allow that. This is proved impossible:"
              + " allow more time, or change a shift.",
          rule(lag, lag.greatest()),
          terms().isAttended(lag.first()) || terms().isAttended(lag.second()) ? " and people" : "");
    }
  }

  @Check(CheckType.NORMAL)
  void checkPlanKeepsGreatestLag(ShopFile file) {
    for (LagExceeded lag : violations(LagExceeded.class)) {
      atStarts(
          Code.LAG_EXCEEDED,
          lag,
          "%s, but starts at %s, which is %s after %s.",
          rule(lag, lag.greatest()),
          terms().moment(lag.secondStart()),
          terms().duration(lag.secondStart() - lag.firstEnd()),
          terms().moment(lag.firstEnd()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkSolverMetGreatestLag(ShopFile file) {
    for (LagNotMet lag : oncePerStep(violations(LagNotMet.class))) {
      error(
          Code.LAG_NOT_MET,
          span(lag),
          "%s. No way was found; the best schedule found leaves %s. There may be one: search longer"
              + " with `limit`, or allow more time.",
          rule(lag, lag.greatest()),
          terms().duration(lag.achieved()));
    }
  }

  private String rule(OfPair lag, long greatest) {
    return "%s must start within %s after %s ends"
        .formatted(
            terms().step(lag.second()), terms().duration(greatest), terms().step(lag.first()));
  }

  /** All jobs of a routing would put the same error on its step, so only the first does. */
  private <T extends OfPair> List<T> oncePerStep(List<T> violations) {
    Set<Step> seen = new HashSet<>();
    return violations.stream().filter(lag -> seen.add(map().step(lag.first()))).toList();
  }

  private Span span(OfPair lag) {
    return Spans.ofClause(map().step(lag.first()), Literals.STEP__WITHIN);
  }
}
