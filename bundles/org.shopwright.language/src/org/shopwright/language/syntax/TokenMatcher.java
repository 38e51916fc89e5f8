package org.shopwright.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;

/** Decides whether a token can stand at a position of the grammar. */
final class TokenMatcher {
  /** Their times are always seconds, so they say nothing about the units of the shop. */
  private static final List<String> BEFORE_REAL_TIME =
      ClauseTable.keywords(clause -> clause.value() == ValueKind.REAL_TIME);

  private static final List<String> BEFORE_PIECES =
      ClauseTable.keywords(clause -> clause.value() == ValueKind.PIECES);

  private static final List<String> DECLARATIONS = ClauseTable.keywords(Clause::startsDeclaration);
  private static final List<String> BRACES = List.of("{", "}");
  private static final int FARTHEST_OPTION = 200;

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
    if (position.terminal() == null || position.terminal() != tokens.kind(token).terminal()) {
      return false;
    }
    if (position.belongsTo(Literals.USE) && !fitsUse(position, token)) {
      return false;
    }
    if (position.belongsTo(Literals.FACT_LINE)
        && position.sets(Literals.STEP_LINE__JOB)
        && beginsSetup(token)) {
      return false;
    }
    return !position.isName()
        || !isReserved(token) && !(couldBeEither(token) && isMeantAsUnit(token));
  }

  /** The successors of these positions at which a token can stand. */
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
    return tokens.isAny(token, Names.RESERVED);
  }

  /** A path is no bare word, and the options of an unclosed brace end at the next declaration. */
  private boolean fitsUse(GrammarPosition position, int token) {
    if (position.sets(Literals.USE__PATH)) {
      return tokens.kind(token) != TokenKind.WORD;
    }
    if (!tokens.startsLine(token) || !tokens.isAny(token, DECLARATIONS)) {
      return true;
    }
    int brace = token;
    while (brace < Math.min(tokens.size(), token + FARTHEST_OPTION)
        && !tokens.isAny(brace, BRACES)) {
      brace++;
    }
    return tokens.is(brace, "}");
  }

  /** An ambiguity of the grammar: in {@code for 3 d on Saw}, is {@code d} days or a step's name? */
  private boolean couldBeEither(int token) {
    return tokens.is(tokens.next(token), "on")
        && isUnitAfterNumber(token)
        && !tokens.isAny(tokens.previous(tokens.previous(token)), BEFORE_PIECES);
  }

  /** A file has units everywhere or nowhere; only 0 may go without. */
  private boolean isMeantAsUnit(int token) {
    return fileHasUnits && !(tokens.startsLine(token) && tokens.is(tokens.previous(token), "0"));
  }

  private boolean provesUnits(int token) {
    return switch (tokens.kind(token)) {
      case DATE -> true;
      case DURATION -> !tokens.isAny(tokens.previous(token), BEFORE_REAL_TIME);
      case WORD ->
          isUnitAfterNumber(token)
              && !tokens.isAny(tokens.previous(tokens.previous(token)), BEFORE_REAL_TIME)
              && !tokens.is(tokens.next(token), "on")
              && !tokens.is(tokens.next(token), "step")
              && !isFinishedJob(token);
      default -> false;
    };
  }

  /** On one line, {@code machine done holds done} is about a machine, and not about two jobs. */
  private boolean beginsSetup(int token) {
    int name = tokens.next(token);
    return tokens.is(token, "machine")
        && !tokens.is(name, "step")
        && tokens.is(tokens.next(name), "holds")
        && !tokens.startsLine(tokens.next(name));
  }

  /** In {@code left 3 d done}, unless {@code done} is itself a step's or a job's name. */
  private boolean isFinishedJob(int token) {
    int next = tokens.next(token);
    return tokens.is(next, "done") && !tokens.isAny(tokens.next(next), List.of("on", "step"));
  }

  private boolean isUnitAfterNumber(int token) {
    int previous = tokens.previous(token);
    return previous >= 0
        && tokens.kind(previous) == TokenKind.NUMBER
        && ClauseTable.unit(tokens.text(token)).isPresent();
  }
}
