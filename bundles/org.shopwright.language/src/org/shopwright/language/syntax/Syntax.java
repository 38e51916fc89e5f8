package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.Findings;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;

/**
 * A text's tokens, each with its place in the grammar, and its syntax errors. It needs no model,
 * takes any text, and is immutable.
 */
public final class Syntax {
  /** How far a later token can change the reading of an earlier one, for all practical purposes. */
  private static final int UNSETTLED_TOKENS = 8;

  private final Tokens tokens;
  private final Lines lines;
  private final Fit fit;
  private final @Nullable Slot[] slots;
  private final Map<Integer, List<Slot>> missingAfter = new HashMap<>();
  private final List<Finding> findings;
  private final BitSet brokenLines;
  private final boolean readToEnd;

  private Syntax(String text, @Nullable String refusal) {
    tokens = Tokens.scan(text);
    lines = new Lines(text);
    fit = new Fit(tokens);
    slots = new Slot[tokens.size()];
    Findings found = new Findings(lines);
    Advice advice = new Advice(tokens, lines, found);
    keep(new Guide(tokens, fit, advice).read());
    for (int token = 0; token < slots.length; token++) {
      advice.inspect(token, slots[token]);
    }
    if (refusal != null) {
      found.error(Code.LIMIT_EXCEEDED, new Span(0, 0), refusal);
    }
    findings = found.sorted();
    brokenLines = advice.brokenLines();
    readToEnd = refusal == null && !advice.gaveUp();
  }

  public static Syntax of(String text) {
    return new Syntax(text, null);
  }

  /** The syntax of an empty text, standing in for one that is past a limit. */
  static Syntax refused(String message) {
    return new Syntax("", message);
  }

  public Tokens tokens() {
    return tokens;
  }

  public Lines lines() {
    return lines;
  }

  /** A token's place in the grammar; null for a comment and for what had to be skipped. */
  public @Nullable Slot slot(int token) {
    return slots[token];
  }

  /** The syntax errors, in the order of the text. */
  public List<Finding> findings() {
    return findings;
  }

  /** False where a limit or too many errors kept a part of the text from being read. */
  public boolean isReadToEnd() {
    return readToEnd;
  }

  /** Whether the line of an offset has a syntax error. */
  public boolean isBrokenAt(int offset) {
    return isBroken(new Span(offset, 0));
  }

  /** Whether any line of a span has a syntax error. */
  public boolean isBroken(Span span) {
    int broken = brokenLines.nextSetBit(lines.line(span.offset()));
    return broken >= 0 && broken <= lines.line(span.end());
  }

  /** What may stand in place of the token at or after an offset, judging by the text before it. */
  public List<Slot> expectedAt(int offset) {
    int wanted = tokens.indexAt(offset);
    int anchor = tokens.previous(wanted);
    for (int back = 0; anchor >= 0 && (back < UNSETTLED_TOKENS || slots[anchor] == null); back++) {
      anchor = tokens.previous(anchor);
    }
    Slot settled = anchor < 0 ? null : slots[anchor];
    List<Slot> reached = List.of(settled == null ? Automaton.SHOP.start() : settled);
    for (int token = tokens.next(anchor); token < wanted; token = tokens.next(token)) {
      List<Slot> next = fit.advance(reached, token);
      Slot repaired = slots[token];
      if (!next.isEmpty()) {
        reached = next;
      } else if (repaired != null) {
        reached = List.of(repaired);
      }
    }
    return reached.stream()
        .flatMap(slot -> slot.follow().stream())
        .filter(slot -> slot != Automaton.SHOP.end())
        .distinct()
        .toList();
  }

  /** The slots that the text leaves out after a token; -1 stands for the start of the text. */
  List<Slot> missingAfter(int token) {
    return missingAfter.isEmpty() ? List.of() : missingAfter.getOrDefault(token, List.of());
  }

  private void keep(Reading end) {
    Deque<Slot> missing = new ArrayDeque<>();
    for (Reading reading = end.before(); reading != null; reading = reading.before()) {
      if (reading.token() == Reading.MISSING && reading.before() != null) {
        missing.addFirst(reading.slot());
        continue;
      }
      if (reading.token() != Reading.MISSING) {
        slots[reading.token()] = reading.slot();
      }
      if (!missing.isEmpty()) {
        missingAfter.put(reading.token(), List.copyOf(missing));
        missing.clear();
      }
    }
  }
}
