package org.shopwright.language.validation;

import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.text.Names;

/**
 * Every plan line names a step, as a progress line may, and its start. The engine judges whether
 * the plan can work.
 */
final class PlanLineValidator extends TopicValidator {
  @Check
  @PaperConstraint(1)
  void checkStepExists(StepLine line) {
    read(line, Literals.STEP_LINE__POSITION, () -> NumericValues.position(line))
        .ifPresent(position -> exists(line, position));
  }

  @Check
  void checkLineHasStart(PlanLine line) {
    if (Spans.all(line, Literals.STEP_LINE__START).isEmpty()) {
      error(
          Code.PIN_WITHOUT_START,
          Spans.of(line),
          "A plan line needs `at` and the step's start, as in `A step 1 at 0`.");
    }
  }

  private void exists(StepLine line, int position) {
    int count = line.getJob() == null ? 0 : Declarations.stepsOf(line.getJob()).size();
    if (count > 0 && position > count) {
      error(
          Code.UNKNOWN_STEP,
          Spans.of(line, Literals.STEP_LINE__POSITION),
          "%s has no step %s: its last is step %s " + Citation.KNOWN + ".",
          Names.shown(line.getJob().getName()),
          position,
          count);
    }
  }
}
