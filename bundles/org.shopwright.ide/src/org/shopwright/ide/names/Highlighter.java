package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;

/** Syntax colours: quick ones from the scanner alone, and exact ones from the grammar. */
public final class Highlighter {
  private Highlighter() {}

  /** Takes any fragment. A keyword that serves as a name is wrongly a keyword here. */
  public static List<Token> lexical(String text) {
    Tokens tokens = Tokens.scan(text);
    List<Token> coloured = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      add(coloured, tokens, token, byLooks(tokens, token));
    }
    return coloured;
  }

  public static List<Token> exact(NameIndex index) {
    Syntax syntax = index.syntax();
    List<Token> coloured = new ArrayList<>();
    for (int token = 0; token < syntax.tokens().size(); token++) {
      add(coloured, syntax.tokens(), token, byPlace(index, token));
    }
    return coloured;
  }

  private static @Nullable TokenCategory byPlace(NameIndex index, int token) {
    GrammarPosition position = index.syntax().position(token);
    if (position == null || !position.isName()) {
      return byLooks(index.syntax().tokens(), token);
    }
    if (position.sets(Literals.USE__WORDS) && index.structure().startsEntry(token)) {
      return TokenCategory.KEYWORD;
    }
    NamedEntity entity = index.named(token);
    TokenCategory kind = entity == null ? NameIndex.kindOf(position) : entity.kind();
    return kind == null ? TokenCategory.STRING : kind;
  }

  private static @Nullable TokenCategory byLooks(Tokens tokens, int token) {
    return switch (tokens.kind(token)) {
      case WORD -> ofWord(tokens.text(token));
      case QUOTED -> TokenCategory.STRING;
      case NUMBER, DURATION -> TokenCategory.NUMBER;
      case DATE, CLOCK -> TokenCategory.DATE;
      case COMMENT -> TokenCategory.COMMENT;
      case ODD_NAME, PUNCTUATION, JUNK -> null;
    };
  }

  private static @Nullable TokenCategory ofWord(String word) {
    if (ClauseTable.unit(word).isPresent()) {
      return TokenCategory.NUMBER;
    }
    return Keywords.all().contains(word) ? TokenCategory.KEYWORD : null;
  }

  private static void add(
      List<Token> list, Tokens tokens, int token, @Nullable TokenCategory kind) {
    if (kind != null) {
      list.add(new Token(tokens.start(token), tokens.end(token) - tokens.start(token), kind));
    }
  }
}
