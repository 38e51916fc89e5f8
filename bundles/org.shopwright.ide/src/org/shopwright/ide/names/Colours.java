package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenKind;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.Slot;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;

/** Syntax colours: a quick guess from the looks of the tokens, and the exact ones. */
public final class Colours {
  private Colours() {}

  /** Takes any fragment. A keyword that serves as a name is wrongly a keyword here. */
  public static List<Token> lexical(String text) {
    Tokens tokens = Tokens.scan(text);
    List<Token> coloured = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      add(coloured, tokens, token, byLooks(tokens, token));
    }
    return coloured;
  }

  public static List<Token> exact(Syntax syntax) {
    NameIndex index = new NameIndex(syntax);
    List<Token> coloured = new ArrayList<>();
    for (int token = 0; token < syntax.tokens().size(); token++) {
      add(coloured, syntax.tokens(), token, byPlace(index, token));
    }
    return coloured;
  }

  private static @Nullable TokenKind byPlace(NameIndex index, int token) {
    Slot slot = index.syntax().slot(token);
    if (slot == null || !slot.isName()) {
      return byLooks(index.syntax().tokens(), token);
    }
    Entity entity = index.named(token);
    TokenKind kind = entity == null ? NameIndex.kindOf(slot) : entity.kind();
    return kind == null ? TokenKind.STRING : kind;
  }

  private static @Nullable TokenKind byLooks(Tokens tokens, int token) {
    return switch (tokens.kind(token)) {
      case WORD -> ofWord(tokens.text(token));
      case QUOTED -> TokenKind.STRING;
      case NUMBER, DURATION -> TokenKind.NUMBER;
      case DATE, CLOCK -> TokenKind.DATE;
      case COMMENT -> TokenKind.COMMENT;
      case ODD_NAME, PUNCTUATION, JUNK -> null;
    };
  }

  private static @Nullable TokenKind ofWord(String word) {
    if (Spellings.UNITS.contains(word)) {
      return TokenKind.NUMBER;
    }
    return Keywords.all().contains(word) ? TokenKind.KEYWORD : null;
  }

  private static void add(List<Token> list, Tokens tokens, int token, @Nullable TokenKind kind) {
    if (kind != null) {
      list.add(new Token(tokens.start(token), tokens.end(token) - tokens.start(token), kind));
    }
  }
}
