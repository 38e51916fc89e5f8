package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The parser's guide: decides for each word whether it is a keyword or a name, by following all
 * paths through the grammar at once. Where two paths meet, the one that took a word as a name wins.
 * Where none goes on, it repairs the text.
 */
final class TokenClassifier {
  private static final int TOKENS_RECONSIDERED = 3;
  private static final int MOST_REPAIRS = 500;

  private final Tokens tokens;
  private final TokenMatcher matcher;
  private final SyntaxErrorReporter errors;
  private final Deque<Checkpoint> recent = new ArrayDeque<>();

  /** The paths that were alive just before a token. */
  private record Checkpoint(int token, List<ParsePath> paths) {}

  TokenClassifier(Tokens tokens, TokenMatcher matcher, SyntaxErrorReporter errors) {
    this.tokens = tokens;
    this.matcher = matcher;
    this.errors = errors;
  }

  /** Returns a path through the whole text that the grammar accepts. */
  ParsePath read() {
    List<ParsePath> paths =
        List.of(new ParsePath(null, GrammarGraph.SHOP.start(), ParsePath.MISSING));
    int token = tokens.next(-1);
    int repairs = 0;
    while (true) {
      remember(token, paths);
      List<ParsePath> next = advance(paths, token);
      if (!next.isEmpty()) {
        if (token == tokens.size()) {
          return next.get(0);
        }
        paths = next;
        token = tokens.next(token);
      } else if (token < tokens.size() && (++repairs > MOST_REPAIRS || errors.hasEnough())) {
        errors.giveUp(token);
        recent.clear();
        token = tokens.size();
      } else {
        Repair repair = bestRepair(token);
        errors.explain(repair, new CommonMistakes(tokens, paths.get(0).position(), token));
        recent.clear();
        paths = List.of(repair.applied());
        token = repair.resume();
      }
    }
  }

  private List<ParsePath> advance(List<ParsePath> paths, int token) {
    List<ParsePath> next = new ArrayList<>(4);
    for (ParsePath path : paths) {
      for (GrammarPosition position : path.position().follow()) {
        if (matcher.fits(position, token) && !hasReached(next, position)) {
          next.add(new ParsePath(path, position, token));
        }
      }
    }
    return next;
  }

  private static boolean hasReached(List<ParsePath> paths, GrammarPosition position) {
    for (ParsePath path : paths) {
      if (path.position() == position) {
        return true;
      }
    }
    return false;
  }

  private void remember(int token, List<ParsePath> paths) {
    recent.addFirst(new Checkpoint(token, paths));
    if (recent.size() > TOKENS_RECONSIDERED + 1) {
      recent.removeLast();
    }
  }

  /** A mistake may show only a few tokens later: a misspelt {@code on} passes for a step's name. */
  private Repair bestRepair(int failed) {
    RepairSearch repairs = new RepairSearch(tokens, matcher, failed);
    int back = 0;
    for (Checkpoint checkpoint : recent) {
      if (back > 0 && tokens.is(checkpoint.token(), "}")) {
        break;
      }
      for (ParsePath path : checkpoint.paths()) {
        repairs.tryAt(path, checkpoint.token(), back);
      }
      back++;
    }
    return repairs.best();
  }
}
