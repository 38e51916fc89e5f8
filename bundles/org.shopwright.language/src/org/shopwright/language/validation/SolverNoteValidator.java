package org.shopwright.language.validation;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Violation.OptimizerFailed;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;
import org.shopwright.report.GoalValue;
import org.shopwright.report.Phrasing;

/** What a solver could not do, and what it found but left alone. */
final class SolverNoteValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkExactSolverRan(ShopFile file) {
    for (OptimizerFailed failure : violations(OptimizerFailed.class)) {
      warning(
          Code.EXACT_FAILED,
          inHeader(Literals.HEADER__SOLVER),
          "The exact solver gave no proof: %s. The result found so far stands.",
          failure.reason());
    }
  }

  @Check(CheckType.NORMAL)
  void checkBaselineCostsNothing(ShopFile file) {
    for (BetterWithoutBaseline better : violations(BetterWithoutBaseline.class)) {
      info(
          Code.BETTER_WITHOUT_BASELINE,
          inHeader(Literals.HEADER__BASELINE),
          "This schedule stays close to the baseline, as firmly as `stability` says. One that ignores it%s"
              + " has %s%s, but changes %s. To take that one, run `shop baseline --fresh`, or remove the"
              + " `baseline` clause.",
          shop().declarations().header(Literals.HEADER__FREEZE).isPresent()
              ? " and the freeze"
              : "",
          GoalValue.insteadOf(
              better.goal(),
              better.free(),
              better.held(),
              terms().problem().now(),
              shop().times().format().forReading()),
          better.proved() ? ", and is proved the best" : "",
          Phrasing.count(better.changed(), "step"));
    }
  }

  /** A flag or the workbench may ask for the solver, and then there is no clause. */
  private Span inHeader(EStructuralFeature clause) {
    return shop()
        .declarations()
        .header(clause)
        .map(header -> Spans.ofClause(header, clause))
        .orElseGet(() -> new Span(shop().main().id(), 0, 0));
  }
}
