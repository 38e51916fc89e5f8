package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * A text's tokens, each with its place in the grammar, and its syntax errors. It needs no model,
 * takes any text, and is immutable.
 */
public final class Syntax {
  /** How many tokens before a caret are classified again: what follows may change their meaning. */
  private static final int UNSETTLED_TOKENS = 8;

  private final Tokens tokens;
  private final Lines lines;
  private final TokenMatcher matcher;
  private final @Nullable GrammarPosition[] positions;
  private final Map<Integer, List<GrammarPosition>> missingAfter = new HashMap<>();
  private final List<Finding> findings;
  private final BitSet brokenLines;
  private final boolean readToEnd;

  private Syntax(SourceId id, String text, @Nullable Finding refusal) {
    tokens = Tokens.scan(id, text);
    lines = new Lines(text);
    matcher = new TokenMatcher(tokens);
    positions = new GrammarPosition[tokens.size()];
    FindingList found = new FindingList(Map.of(id, lines));
    SyntaxErrorReporter errors = new SyntaxErrorReporter(tokens, lines, found);
    keep(new TokenClassifier(tokens, matcher, errors).read());
    for (int token = 0; token < positions.length; token++) {
      errors.inspect(token, positions[token]);
    }
    if (refusal != null) {
      found.addAll(List.of(refusal));
    }
    findings = found.sorted();
    brokenLines = errors.brokenLines();
    readToEnd = refusal == null && !errors.gaveUp();
  }

  /** Reads a text that is in no file. */
  public static Syntax of(String text) {
    return of(SourceId.UNNAMED, text, null);
  }

  /** Reads a source; {@code refusal} says why it has no text. */
  public static Syntax of(SourceId id, String text, @Nullable Finding refusal) {
    return new Syntax(id, text, refusal);
  }

  public Tokens tokens() {
    return tokens;
  }

  public Lines lines() {
    return lines;
  }

  /** A token's place in the grammar; null for a comment and for what had to be skipped. */
  public @Nullable GrammarPosition position(int token) {
    return positions[token];
  }

  /** The syntax errors, in the order of the text. */
  public List<Finding> findings() {
    return findings;
  }

  /** The syntax errors that concern the shop, and the scenario at a span if one is given. */
  public List<Finding> findingsFor(Optional<Span> scenario) {
    if (findings.isEmpty()) {
      return findings;
    }
    List<Span> others = ScenarioSpans.selfContained(this);
    scenario.ifPresent(own -> others.removeIf(span -> own.holds(span.source(), span.offset())));
    return findings.stream()
        .filter(it -> others.stream().noneMatch(span -> span.holds(it.source(), it.offset())))
        .toList();
  }

  /** False where a limit or too many errors kept a part of the text from being read. */
  public boolean isReadToEnd() {
    return readToEnd;
  }

  /** Whether the line of an offset has a syntax error. */
  public boolean isBrokenAt(int offset) {
    return isBroken(tokens.between(offset, offset));
  }

  /** Whether any line of a span has a syntax error. */
  public boolean isBroken(Span span) {
    int broken = brokenLines.nextSetBit(lines.line(span.offset()));
    return broken >= 0 && broken <= lines.line(span.end());
  }

  /** What may stand in place of the token at or after an offset, judging by the text before it. */
  public List<GrammarPosition> expectedAt(int offset) {
    int wanted = tokens.indexAt(offset);
    int anchor = tokens.previous(wanted);
    for (int back = 0;
        anchor >= 0 && (back < UNSETTLED_TOKENS || positions[anchor] == null);
        back++) {
      anchor = tokens.previous(anchor);
    }
    GrammarPosition settled = anchor < 0 ? null : positions[anchor];
    List<GrammarPosition> reached = List.of(settled == null ? GrammarGraph.SHOP.start() : settled);
    for (int token = tokens.next(anchor); token < wanted; token = tokens.next(token)) {
      List<GrammarPosition> next = matcher.advance(reached, token);
      GrammarPosition repaired = positions[token];
      if (!next.isEmpty()) {
        reached = next;
      } else if (repaired != null) {
        reached = List.of(repaired);
      }
    }
    return reached.stream()
        .flatMap(position -> position.follow().stream())
        .filter(position -> position != GrammarGraph.SHOP.end())
        .distinct()
        .toList();
  }

  /** The tokens that error recovery inserted after a token; -1 stands for the start of the text. */
  public List<GrammarPosition> missingAfter(int token) {
    return missingAfter.isEmpty() ? List.of() : missingAfter.getOrDefault(token, List.of());
  }

  private void keep(ParsePath end) {
    Deque<GrammarPosition> missing = new ArrayDeque<>();
    for (ParsePath path = end.before(); path != null; path = path.before()) {
      if (path.token() == ParsePath.MISSING && path.before() != null) {
        missing.addFirst(path.position());
        continue;
      }
      if (path.token() != ParsePath.MISSING) {
        positions[path.token()] = path.position();
      }
      if (!missing.isEmpty()) {
        missingAfter.put(path.token(), List.copyOf(missing));
        missing.clear();
      }
    }
  }
}
