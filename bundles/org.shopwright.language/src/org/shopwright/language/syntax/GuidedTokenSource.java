package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.AbstractRule;

/**
 * Feeds the generated parser a text as its {@link Syntax} reads it: each word typed as a keyword or
 * a name, skipped tokens hidden, and missing ones inserted with no length.
 */
final class GuidedTokenSource extends ANTLRStringStream implements TokenSource {
  private final Syntax syntax;
  private final Map<String, Integer> types;

  /** By keyword position or terminal rule. It saves building the name for every token. */
  private final Map<Object, Integer> knownTypes = new IdentityHashMap<>();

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
        add(typeOf(ShopGrammar.access().getWSRule()), start);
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
      return typeOf(ShopGrammar.access().getSKIPPEDRule());
    }
    boolean toLineEnd = syntax.tokens().text().startsWith("//", syntax.tokens().start(token));
    return typeOf(
        toLineEnd
            ? ShopGrammar.access().getSL_COMMENTRule()
            : ShopGrammar.access().getML_COMMENTRule());
  }

  private int typeOf(GrammarPosition position) {
    AbstractRule terminal = position.terminal();
    return terminal != null
        ? typeOf(terminal)
        : knownTypes.computeIfAbsent(position, unused -> types.get("'" + position.keyword() + "'"));
  }

  private int typeOf(AbstractRule terminal) {
    return knownTypes.computeIfAbsent(terminal, unused -> types.get("RULE_" + terminal.getName()));
  }
}
