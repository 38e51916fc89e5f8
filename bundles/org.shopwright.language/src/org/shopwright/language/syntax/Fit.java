package org.shopwright.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.shopwright.language.text.Names;

/** Decides which tokens fit which slots. */
final class Fit {
  static final Set<String> UNITS = Set.of("s", "min", "m", "h", "d");

  private final Tokens tokens;
  private final boolean fileHasUnits;

  Fit(Tokens tokens) {
    this.tokens = tokens;
    this.fileHasUnits = IntStream.range(0, tokens.size()).anyMatch(this::provesUnits);
  }

  /** The index {@code tokens.size()} stands for the end of the text. */
  boolean fits(Slot slot, int token) {
    if (token >= tokens.size()) {
      return slot == Automaton.SHOP.end();
    }
    String keyword = slot.keyword();
    if (keyword != null) {
      return tokens.is(token, keyword) && (!couldBeEither(token) || isMeantAsUnit(token));
    }
    if (!slot.terminal().equals(tokens.kind(token).terminal())) {
      return false;
    }
    return !slot.isName() || !isReserved(token) && !(couldBeEither(token) && isMeantAsUnit(token));
  }

  /** The slots after these that a token fits. */
  List<Slot> advance(List<Slot> slots, int token) {
    List<Slot> next = new ArrayList<>();
    for (Slot slot : slots) {
      for (Slot following : slot.follow()) {
        if (fits(following, token) && !next.contains(following)) {
          next.add(following);
        }
      }
    }
    return next;
  }

  boolean isReserved(int token) {
    for (String word : Names.RESERVED) {
      if (tokens.is(token, word)) {
        return true;
      }
    }
    return false;
  }

  /** The grammar's one ambiguity: in {@code for 3 d on Saw}, is {@code d} days or a step's name? */
  private boolean couldBeEither(int token) {
    return tokens.is(tokens.next(token), "on") && isUnitAfterNumber(token);
  }

  /** A file has units everywhere or nowhere; only 0 may go without. */
  private boolean isMeantAsUnit(int token) {
    return fileHasUnits && !(tokens.startsLine(token) && tokens.is(tokens.previous(token), "0"));
  }

  private boolean provesUnits(int token) {
    return switch (tokens.kind(token)) {
      case DATE -> true;
      case DURATION -> !tokens.is(tokens.previous(token), "limit");
      case WORD ->
          isUnitAfterNumber(token)
              && !tokens.is(tokens.previous(tokens.previous(token)), "limit")
              && !tokens.is(tokens.next(token), "on")
              && !tokens.is(tokens.next(token), "step");
      default -> false;
    };
  }

  private boolean isUnitAfterNumber(int token) {
    int previous = tokens.previous(token);
    return previous >= 0
        && tokens.kind(previous) == TokenKind.NUMBER
        && UNITS.contains(tokens.text(token));
  }
}
