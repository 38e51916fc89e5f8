package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.engine.result.Violation;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.language.translation.Translation;
import org.shopwright.report.Severity;

/**
 * The base of the checks on rules that involve times. Only the engine computes times, so it finds
 * the violations; these checks word them and place them in the text.
 */
abstract class ViolationValidator extends TopicValidator {
  final <T extends Violation> List<T> violations(Class<T> type) {
    return run().verdict().take(type);
  }

  final SourceMap map() {
    return run().verdict().translation().sourceMap();
  }

  final ProblemTerms terms() {
    Translation translation = run().verdict().translation();
    return new ProblemTerms(translation.problem(), shop().times().format(), translation.context());
  }

  /** Reports on the {@code at} of each plan line involved. */
  final void atStarts(Code code, Violation violation, String message, Object... values) {
    at(code, violation, Literals.STEP_LINE__START, message, values);
  }

  /** Reports on a clause of each plan line involved; on the steps only where there is none. */
  final void at(
      Code code, Violation violation, EStructuralFeature clause, String message, Object... values) {
    List<Span> spans = new ArrayList<>();
    for (int operation : violation.operations()) {
      map().planLinesOf(operation).stream()
          .filter(line -> line.eGet(clause) != null)
          .findFirst()
          .ifPresent(line -> spans.add(Spans.ofClause(line, clause)));
    }
    if (spans.isEmpty()) {
      violation.operations().forEach(operation -> spans.add(map().operationSpan(operation)));
    }
    Severity severity = violation.isError() ? Severity.ERROR : Severity.INFO;
    spans.forEach(span -> run().findings().add(severity, code, span, message.formatted(values)));
  }
}
