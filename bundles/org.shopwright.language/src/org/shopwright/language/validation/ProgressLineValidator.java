package org.shopwright.language.validation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.ProgressLog;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.Times;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ProgressBlock;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** Each line of progress can be true by itself. It need not agree with any plan. */
final class ProgressLineValidator extends TopicValidator {
  private static final List<EAttribute> NOT_OF_WHOLE_JOB =
      List.of(Literals.STEP_LINE__START, Literals.FACT_LINE__MADE, Literals.FACT_LINE__LEFT);

  @Check
  void checkShopHasNow(ProgressBlock block) {
    boolean written =
        shop().declarations().header(Literals.HEADER__NOW).map(Header::getNow).isPresent();
    if (!block.getEntries().isEmpty()
        && !written
        && shop().times().now().isEmpty()
        && !shop().hasSyntaxErrors()) {
      Tokens tokens = syntaxOf(block).tokens();
      error(
          Code.NEEDS_NOW,
          tokens.span(tokens.indexAt(Spans.of(block).offset())),
          "Progress needs the present moment. Add `now` to the header, as in `shop { now %s }`.",
          shop()
              .times()
              .format()
              .moment(shop().times().format().hasUnits() ? 8 * TimeFormat.HOUR : 12));
    }
  }

  @Check
  void checkClausesSuitTheState(FactLine line) {
    if (!ProgressLog.hasStepKeyword(line)) {
      wholeJob(line);
    } else if (line.getState() == StateName.STARTED) {
      refuse(
          line,
          Literals.STEP_LINE__END,
          "A step that is under way has not ended. Write `done` or `stopped`, or leave `until` out.");
    } else if (line.getState() == StateName.DONE
        && shop().progress().of(line).filter(run -> run.left().orElse(0) > 0).isPresent()) {
      refuse(
          line,
          Literals.FACT_LINE__LEFT,
          "A step that is done has nothing left. Write `started` or `stopped`, or leave `left` out.");
    }
    if (line.getMade() != null && line.getState() != StateName.DONE) {
      refuse(
          line,
          Literals.FACT_LINE__LEFT,
          "`made` and `left` both say how far the step is. Keep one of the two.");
    }
  }

  @Check
  void checkPiecesExist(FactLine line) {
    JobDeclaration job = line.getJob();
    long made = read(line, Literals.FACT_LINE__MADE, () -> NumericValues.made(line)).orElse(-1L);
    long pieces =
        job == null || made < 0 ? made : quietly(() -> NumericValues.pieces(job)).orElse(made);
    if (job != null && made > pieces) {
      error(
          Code.TOO_MANY_PIECES,
          Spans.ofClause(line, Literals.FACT_LINE__MADE),
          "%s makes %s, so %s cannot be made.",
          Names.shown(job.getName()),
          Phrasing.count(pieces, "piece"),
          ShopLimits.grouped(made));
    } else if (made < pieces && line.getState() == StateName.DONE) {
      warning(
          Code.NO_EFFECT,
          Spans.ofClause(line, Literals.FACT_LINE__MADE),
          "This has no effect: a step that is done has made all %s. If the rest is still to be made, write `stopped`.",
          Phrasing.count(pieces, "piece"));
    }
  }

  @Check
  void checkTimesHavePassed(FactLine line) {
    hasPassed(line, Literals.STEP_LINE__START);
    hasPassed(line, Literals.STEP_LINE__END);
    StepRun run = shop().progress().of(line).orElse(null);
    if (run != null && run.end().orElse(Long.MAX_VALUE) < run.start().orElse(Long.MIN_VALUE)) {
      error(
          Code.BACKWARDS_INTERVAL,
          Spans.ofClause(line, Literals.STEP_LINE__END),
          "This ends at %s, before it begins at %s.",
          line.getEnd(),
          line.getStart());
    }
  }

  @Check
  void checkTimeHasPassed(SetupLine line) {
    hasPassed(line, Literals.SETUP_LINE__SINCE);
  }

  private void wholeJob(FactLine line) {
    if (line.getState() != StateName.DONE) {
      error(
          Code.INVALID_PROGRESS,
          Spans.of(line),
          "Say which step is %1$s, as in `step 1 %1$s`. A whole job can only be `done`.",
          line.getState().getLiteral().toLowerCase(Locale.ROOT));
      return;
    }
    String message = "A whole job that is done takes only `until`. For more, name a step.";
    refuse(line, Literals.STEP_LINE__MACHINE, message);
    NOT_OF_WHOLE_JOB.forEach(feature -> refuse(line, feature, message));
    if (!line.getParticipants().isEmpty()) {
      error(Code.INVALID_PROGRESS, Spans.ofWith(line), "%s", message);
    }
  }

  private void refuse(FactLine line, EStructuralFeature feature, String message) {
    if (line.eGet(feature) != null) {
      error(Code.INVALID_PROGRESS, Spans.ofClause(line, feature), "%s", message);
    }
  }

  private void hasPassed(EObject line, EAttribute feature) {
    Times times = shop().times();
    long now = times.now().orElse(Long.MAX_VALUE);
    if (line.eGet(feature) != null && quietly(() -> times.of(line, feature) > now).orElse(false)) {
      error(
          Code.AFTER_NOW,
          Spans.ofClause(line, feature),
          "%s is after now, %s, but progress says only what has happened. Correct the time, or move `now`.",
          line.eGet(feature),
          times.format().moment(now));
    }
  }
}
