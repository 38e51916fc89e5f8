package org.shopwright.language.uses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Use;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.language.text.Spelling;
import org.shopwright.language.uses.TableReader.OptionValue;
import org.shopwright.language.uses.TableReader.TableOption;

/** Reads the options of one {@code use}, and reports those that the importers would not take. */
final class OptionCheck {
  private final TableReader reader;
  private final Syntax syntax;
  private final Tokens tokens;
  private final FindingList findings;
  private boolean failed;

  OptionCheck(TableReader reader, Syntax syntax, FindingList findings) {
    this.reader = reader;
    this.syntax = syntax;
    this.findings = findings;
    tokens = syntax.tokens();
  }

  /** The options, in an order that does not depend on the text's; empty after an error. */
  Optional<List<OptionValue>> read(Use use) {
    Map<String, OptionValue> given = new TreeMap<>();
    for (OptionEntry entry : OptionEntry.around(syntax, tokens.indexAt(Spans.of(use).offset()))) {
      if (entry.option().isEmpty()) {
        unknown(entry.first());
      } else if (hasValidKey(entry, entry.option().get())) {
        entry
            .value(tokens)
            .ifPresentOrElse(value -> add(entry, value, given), () -> incomplete(entry));
      }
    }
    return failed ? Optional.empty() : Optional.of(List.copyOf(given.values()));
  }

  private void unknown(int token) {
    String word = tokens.text(token);
    List<String> names = reader.options().stream().map(TableOption::name).toList();
    error(
        Code.INVALID_OPTION,
        tokens.span(token),
        Names.cited(word) + " is no option of a table. " + advice(word, names));
  }

  private boolean hasValidKey(OptionEntry entry, TableOption option) {
    if (option.keys().isEmpty() || entry.words().size() < 2) {
      return true;
    }
    int token = entry.words().get(1);
    String key = Names.unquote(tokens.text(token));
    if (!option.keys().contains(key)) {
      error(
          Code.INVALID_OPTION,
          tokens.span(token),
          "%s cannot follow `%s`. %s"
              .formatted(
                  Names.cited(tokens.text(token)), option.name(), advice(key, option.keys())));
    }
    return option.keys().contains(key);
  }

  private void incomplete(OptionEntry entry) {
    TableOption option = entry.option().orElseThrow();
    String needed =
        entry.words().size() < OptionEntry.valueIndex(option)
            ? "a word such as `" + option.keys().get(0) + "`, and then a value"
            : "a value";
    Span span = entry.span(tokens);
    error(
        Code.INVALID_OPTION,
        span,
        "%s needs %s. %s".formatted(Names.cited(span.in(tokens.text())), needed, option.help()));
  }

  private void add(OptionEntry entry, OptionValue value, Map<String, OptionValue> given) {
    String name = (value.name() + " " + value.key()).strip();
    if (given.putIfAbsent(name, value) != null) {
      error(
          Code.REPEATED_CLAUSE,
          entry.span(tokens),
          "`" + name + "` is already given. Keep one of the two.");
    }
    Span written =
        tokens.span(entry.words().get(value.key().isEmpty() ? 1 : 2)).through(entry.span(tokens));
    reader
        .objection(value)
        .ifPresent(why -> error(Code.INVALID_OPTION, written, "`" + name + "`: " + why + "."));
  }

  private static String advice(String word, List<String> known) {
    return Spelling.closest(word, known)
        .map(meant -> "Did you mean `" + meant + "`?")
        .orElse("Write one of " + String.join(", ", known) + ".");
  }

  private void error(Code code, Span span, String message) {
    failed = true;
    findings.error(code, span, message);
  }
}
