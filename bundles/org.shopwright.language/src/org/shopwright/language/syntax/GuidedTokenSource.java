package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

/**
 * Feeds the generated parser a text as its {@link Syntax} reads it: each token with the type of its
 * position, skipped ones hidden, and missing ones as tokens of no length.
 */
final class GuidedTokenSource extends ANTLRStringStream implements TokenSource {
  private final Syntax syntax;
  private final Map<String, Integer> types;
  private final Map<GrammarPosition, Integer> typeOfPosition = new IdentityHashMap<>();
  private final Deque<Token> ready = new ArrayDeque<>();
  private int nextToken;
  private int offset;

  /** The types are ANTLR's, by its names: {@code 'job'} or {@code RULE_ID}. */
  GuidedTokenSource(Syntax syntax, Map<String, Integer> types) {
    this.syntax = syntax;
    this.types = types;
    addMissingAfter(-1);
  }

  @Override
  public Token nextToken() {
    Tokens tokens = syntax.tokens();
    if (ready.isEmpty()) {
      boolean more = nextToken < tokens.size();
      int start = more ? tokens.start(nextToken) : tokens.text().length();
      if (offset < start) {
        add(types.get("RULE_WS"), start);
      }
      if (more) {
        add(typeOf(nextToken), tokens.end(nextToken));
        addMissingAfter(nextToken++);
      }
    }
    return ready.isEmpty() ? Token.EOF_TOKEN : ready.remove();
  }

  /** Tokens read their text through this, so the stream needs no copy of it. */
  @Override
  public String substring(int start, int stop) {
    return text().substring(start, stop + 1);
  }

  String text() {
    return syntax.tokens().text();
  }

  private void addMissingAfter(int token) {
    for (GrammarPosition position : syntax.missingAfter(token)) {
      add(typeOf(position), offset);
    }
  }

  private void add(int type, int end) {
    ready.add(new CommonToken(this, type, Token.DEFAULT_CHANNEL, offset, end - 1));
    offset = end;
  }

  private int typeOf(int token) {
    GrammarPosition position = syntax.position(token);
    if (position != null) {
      return typeOf(position);
    }
    if (syntax.tokens().kind(token) != TokenKind.COMMENT) {
      return types.get("RULE_SKIPPED");
    }
    boolean toLineEnd = syntax.tokens().text().startsWith("//", syntax.tokens().start(token));
    return types.get(toLineEnd ? "RULE_SL_COMMENT" : "RULE_ML_COMMENT");
  }

  private int typeOf(GrammarPosition position) {
    return typeOfPosition.computeIfAbsent(
        position,
        s -> types.get(s.keyword() == null ? "RULE_" + s.terminal() : "'" + s.keyword() + "'"));
  }
}
