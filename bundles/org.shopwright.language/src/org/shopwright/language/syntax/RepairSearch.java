package org.shopwright.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.syntax.Repair.RepairKind;
import org.shopwright.language.text.Characters;

/** Searches for the smallest change near a syntax error after which the text reads on. */
final class RepairSearch {
  private static final int MOST_SKIPPED = 4;
  private static final int LONGEST_SKIPPED_LINE = 200;

  /** A repair gains so much for each of the next few tokens that then fit. */
  private static final int GAIN_PER_TOKEN = 5;

  private static final int TOKENS_THAT_COUNT = 4;
  private static final int COST_OF_MISSPELLING = 1;
  private static final int COST_OF_QUOTING = 3;
  private static final int COST_OF_NEW_CLAUSE = 6;
  private static final int COST_OF_KEYWORD_AS_NAME = 4;

  /**
   * Braces that pair up are almost always meant; to drop or double one misreads all that follows.
   */
  private static final int COST_OF_BREAKING_PAIR = 20;

  private static final int FARTHEST_BRACE = 1000;

  private final Tokens tokens;
  private final TokenMatcher matcher;
  private final int failed;
  private @Nullable Repair best;
  private int bestScore = Integer.MIN_VALUE;

  /** Searches near the token {@code failed}, at which no path goes on. */
  RepairSearch(Tokens tokens, TokenMatcher matcher, int failed) {
    this.tokens = tokens;
    this.matcher = matcher;
    this.failed = failed;
  }

  /** Tries the repairs at a token that stands {@code back} tokens before the failed one. */
  void tryAt(ParsePath path, int token, int back) {
    int handicap = back + COST_OF_KEYWORD_AS_NAME * keywordsAsNames(path);
    if (token < tokens.size()) {
      tryRereading(path, token, handicap);
    }
    List<MissingTokens> insertions = MissingTokens.after(path.position());
    boolean isPaired = MissingTokens.isInBraces(path.position()) && isClosedAhead(token);
    boolean skipsClosing = false;
    int resume = token;
    for (int skipped = 0; skipped <= LONGEST_SKIPPED_LINE; skipped++) {
      boolean endsLine = tokens.startsLine(resume) || isBrace(resume);
      if (skipped <= MOST_SKIPPED || endsLine) {
        for (MissingTokens insertion : insertions) {
          int cost = editCost(Math.min(skipped, MOST_SKIPPED), insertion);
          boolean breaksPair = isPaired && (skipsClosing || insertion.closesBrace());
          boolean joinsBlocks =
              skipsClosing && (back > 0 || !tokens.is(tokens.previous(resume), "}"));
          cost += breaksPair || joinsBlocks ? COST_OF_BREAKING_PAIR : 0;
          consider(
              new Repair(RepairKind.EDIT, path, token, resume, insertion.positions()),
              handicap + cost);
        }
      }
      if (resume == tokens.size() || skipped >= MOST_SKIPPED && endsLine) {
        return;
      }
      skipsClosing |= tokens.is(resume, "}");
      resume = tokens.next(resume);
    }
  }

  /** There always is one: skipping the failed token or, at the end, closing what is open. */
  Repair best() {
    Repair found = best;
    if (found == null) {
      throw new IllegalStateException("No repair was tried");
    }
    return found;
  }

  private void tryRereading(ParsePath path, int token, int handicap) {
    boolean quotable =
        matcher.isReserved(token) || Characters.isDigit(tokens.text(token).charAt(0));
    for (GrammarPosition position : path.position().follow()) {
      if (isMistakeFor(token, position)) {
        consider(
            reread(RepairKind.MISSPELT, path, token, position), handicap + COST_OF_MISSPELLING);
      } else if (quotable && position.isName()) {
        consider(reread(RepairKind.UNQUOTED, path, token, position), handicap + COST_OF_QUOTING);
      }
    }
  }

  /**
   * Lets a second misspelling, as in {@code Mon-Fri}, pass when the first one's repair is scored.
   */
  private List<GrammarPosition> misspelt(List<GrammarPosition> positions, int token) {
    return positions.stream()
        .flatMap(position -> position.follow().stream())
        .filter(position -> token < tokens.size() && isMistakeFor(token, position))
        .toList();
  }

  private boolean isMistakeFor(int token, GrammarPosition position) {
    TokenKind kind = tokens.kind(token);
    return (kind == TokenKind.WORD || kind == TokenKind.ODD_NAME)
        && Keywords.isMistakeFor(tokens.text(token), position);
  }

  private Repair reread(RepairKind kind, ParsePath path, int token, GrammarPosition position) {
    return new Repair(kind, path, token, tokens.next(token), List.of(position));
  }

  private void consider(Repair repair, int cost) {
    if (GAIN_PER_TOKEN * TOKENS_THAT_COUNT - cost <= bestScore) {
      return;
    }
    List<GrammarPosition> positions = List.of(repair.lastPosition());
    int token = repair.resume();
    int gained = 0;
    while (gained < TOKENS_THAT_COUNT) {
      List<GrammarPosition> next = matcher.advance(positions, token);
      positions =
          next.isEmpty() && repair.kind() == RepairKind.MISSPELT
              ? misspelt(positions, token)
              : next;
      if (positions.isEmpty()) {
        break;
      }
      gained = token == tokens.size() ? TOKENS_THAT_COUNT : gained + (token >= failed ? 1 : 0);
      token = tokens.next(token);
    }
    int score = GAIN_PER_TOKEN * gained - cost;
    if ((gained > 0 || token > failed) && score > bestScore) {
      bestScore = score;
      best = repair;
    }
  }

  /** Replacing a token costs little more than inserting one, and the same as skipping one. */
  private static int editCost(int skipped, MissingTokens insertion) {
    int size = 2 * Math.max(skipped, insertion.positions().size()) + (skipped > 0 ? 1 : 0);
    return 2 + size + (insertion.inventsClause() ? COST_OF_NEW_CLAUSE : 0);
  }

  /** In a broken text, a word that is also a keyword is more likely meant as one. */
  private int keywordsAsNames(ParsePath path) {
    ParsePath before = path.before();
    return (isKeywordAsName(path) ? 1 : 0) + (before != null && isKeywordAsName(before) ? 1 : 0);
  }

  private boolean isKeywordAsName(ParsePath path) {
    return path.position().isName()
        && path.token() != ParsePath.MISSING
        && Keywords.all().contains(tokens.text(path.token()));
  }

  private boolean isClosedAhead(int token) {
    int last = Math.min(tokens.size(), token + FARTHEST_BRACE);
    int brace = token;
    while (brace < last && !isBrace(brace)) {
      brace++;
    }
    return tokens.is(brace, "}");
  }

  private boolean isBrace(int token) {
    return tokens.is(token, "{") || tokens.is(token, "}");
  }
}
