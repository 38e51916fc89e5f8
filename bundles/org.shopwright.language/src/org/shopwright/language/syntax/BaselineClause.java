package org.shopwright.language.syntax;

import java.util.Optional;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;

/** Finds the file that a header names as its baseline, without parsing the rest of the text. */
public final class BaselineClause {
  private static final int NONE = -1;

  private BaselineClause() {}

  /** Returns the path as it is written, without its quotes. */
  public static Optional<String> in(String text) {
    if (!text.contains("baseline")) {
      return Optional.empty();
    }
    Scanner scanner = new Scanner(text);
    int header = NONE;
    int sinceKeyword = 0;
    boolean inBraces = false;
    ScenarioSkipper shop = new ScenarioSkipper(scanner);
    for (TokenKind kind = shop.next(); kind != null; kind = shop.next()) {
      if (scanner.is("}") && header != NONE && inBraces) {
        Optional<String> found = inHeader(text.substring(header, scanner.end()));
        if (found.isPresent()) {
          return found;
        }
      }
      if (scanner.is("{") || scanner.is("}")) {
        inBraces = scanner.is("{");
        header = inBraces ? header : NONE;
      } else if (!inBraces && scanner.is("shop")) {
        header = scanner.start();
        sinceKeyword = 0;
      } else if (!inBraces && kind != TokenKind.COMMENT && ++sinceKeyword > 1) {
        // More than a title stands before the next brace.
        header = NONE;
      }
    }
    return Optional.empty();
  }

  private static Optional<String> inHeader(String header) {
    Syntax syntax = Syntax.of(header);
    for (int token = syntax.tokens().size() - 1; token >= 0; token--) {
      GrammarPosition position = syntax.position(token);
      if (position != null && position.sets(Literals.HEADER__BASELINE)) {
        return Optional.of(Names.unquote(syntax.tokens().text(token)));
      }
    }
    return Optional.empty();
  }
}
