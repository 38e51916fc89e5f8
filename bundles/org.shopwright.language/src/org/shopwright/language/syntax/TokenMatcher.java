package org.shopwright.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.shopwright.language.text.Names;

/** Decides which tokens fit which positions. */
final class TokenMatcher {
  static final Set<String> UNITS = Set.of("s", "min", "m", "h", "d");

  private final Tokens tokens;
  private final boolean fileHasUnits;

  TokenMatcher(Tokens tokens) {
    this.tokens = tokens;
    this.fileHasUnits = IntStream.range(0, tokens.size()).anyMatch(this::provesUnits);
  }

  /** The index {@code tokens.size()} stands for the end of the text. */
  boolean fits(GrammarPosition position, int token) {
    if (token >= tokens.size()) {
      return position == GrammarGraph.SHOP.end();
    }
    String keyword = position.keyword();
    if (keyword != null) {
      return tokens.is(token, keyword) && (!couldBeEither(token) || isMeantAsUnit(token));
    }
    if (!position.terminal().equals(tokens.kind(token).terminal())) {
      return false;
    }
    return !position.isName()
        || !isReserved(token) && !(couldBeEither(token) && isMeantAsUnit(token));
  }

  /** The positions after these that a token fits. */
  List<GrammarPosition> advance(List<GrammarPosition> positions, int token) {
    List<GrammarPosition> next = new ArrayList<>();
    for (GrammarPosition position : positions) {
      for (GrammarPosition following : position.follow()) {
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
