package org.shopwright.language.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Span;
import org.shopwright.report.Severity;

/**
 * What the checks find. It drops the echoes of a syntax error, and cuts a flood of one kind short.
 */
final class FindingCollector {
  private static final int MOST_OF_A_KIND = 1000;

  private final Syntax syntax;
  private final FindingList findings;
  private final Map<Kind, Integer> counts = new HashMap<>();

  private record Kind(Severity severity, Code code) {}

  FindingCollector(Syntax syntax, FindingList findings) {
    this.syntax = syntax;
    this.findings = findings;
  }

  void error(Code code, Span span, String message, Object... values) {
    add(Severity.ERROR, code, span, message.formatted(values));
  }

  void warning(Code code, Span span, String message, Object... values) {
    add(Severity.WARNING, code, span, message.formatted(values));
  }

  void info(Code code, Span span, String message, Object... values) {
    add(Severity.INFO, code, span, message.formatted(values));
  }

  /** Reads a feature's value if it is written, and reports it if it cannot be taken. */
  <T> Optional<T> read(EObject owner, EAttribute feature, Supplier<T> reader) {
    try {
      return owner.eGet(feature) == null ? Optional.empty() : Optional.of(reader.get());
    } catch (InvalidValueException e) {
      add(Severity.ERROR, e.code(), Spans.of(owner, feature), e.getMessage());
      return Optional.empty();
    }
  }

  /** Reads values whose faults another check reports. */
  static <T> Optional<T> quietly(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (InvalidValueException e) {
      return Optional.empty();
    }
  }

  private void add(Severity severity, Code code, Span span, String message) {
    if (syntax.isBroken(span)) {
      return;
    }
    int count = counts.merge(new Kind(severity, code), 1, Integer::sum);
    if (count <= MOST_OF_A_KIND) {
      findings.add(severity, code, span, message);
    } else if (count == MOST_OF_A_KIND + 1) {
      String more = "Here and below are more problems of the kind %s; the first %s are listed.";
      findings.add(
          severity,
          Code.TOO_MANY_PROBLEMS,
          span,
          more.formatted(code.id(), ShopLimits.grouped(MOST_OF_A_KIND)));
    }
  }
}
