package org.shopwright.language.validation;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.Exceptions;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Span;
import org.shopwright.report.Severity;

/**
 * The base of a topic's checks. They report at a {@link Span}, which unlike Xtext's object and
 * feature can be any stretch of any source. Messages are format strings.
 */
abstract class TopicValidator extends AbstractDeclarativeValidator {
  final ValidationRun run() {
    return (ValidationRun) getContext().get(ValidationRun.class);
  }

  final LinkedShop shop() {
    return run().shop();
  }

  final void error(Code code, Span span, String message, Object... values) {
    run().findings().add(Severity.ERROR, code, span, message.formatted(values));
  }

  final void warning(Code code, Span span, String message, Object... values) {
    run().findings().add(Severity.WARNING, code, span, message.formatted(values));
  }

  final void info(Code code, Span span, String message, Object... values) {
    run().findings().add(Severity.INFO, code, span, message.formatted(values));
  }

  /** Reads a feature's value if it is written, and reports it if it is invalid. */
  final <T> Optional<T> read(EObject owner, EAttribute feature, Supplier<T> reader) {
    try {
      return owner.eGet(feature) == null ? Optional.empty() : Optional.of(reader.get());
    } catch (InvalidValueException e) {
      error(e.code(), Spans.of(owner, feature), "%s", e.getMessage());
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

  /** The syntax of the source in which an object is written. */
  static Syntax syntaxOf(EObject object) {
    return ParsedSource.of(object).syntax();
  }

  /** Xtext would swallow a NullPointerException, and the shop would pass unchecked. */
  @Override
  protected final void handleExceptionDuringValidation(Throwable failure) {
    if (failure instanceof NullPointerException) {
      Exceptions.throwUncheckedException(failure);
    }
    super.handleExceptionDuringValidation(failure);
  }
}
