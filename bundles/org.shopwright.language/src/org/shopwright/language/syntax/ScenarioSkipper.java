package org.shopwright.language.syntax;

import org.jspecify.annotations.Nullable;

/** A scanner that passes over the braces of each scenario, for those who read only the shop. */
final class ScenarioSkipper {
  private final Scanner scanner;

  /** How many tokens ago {@code scenario} stood outside of all braces. */
  private int sinceKeyword = Integer.MAX_VALUE / 2;

  private boolean inBraces;

  ScenarioSkipper(Scanner scanner) {
    this.scanner = scanner;
  }

  /** As {@link Scanner#next}, but a scenario's opening brace leads straight to its closing one. */
  @Nullable TokenKind next() {
    TokenKind kind = scanner.next();
    if (kind == TokenKind.COMMENT) {
      return kind;
    }
    if (++sinceKeyword == 2 && scanner.is("{")) {
      for (int depth = 1; depth > 0 && kind != null; ) {
        kind = scanner.next();
        depth += scanner.is("{") ? 1 : scanner.is("}") ? -1 : 0;
      }
    } else if (!inBraces && sinceKeyword != 1 && scanner.is("scenario")) {
      sinceKeyword = 0;
    }
    inBraces = scanner.is("{") || inBraces && !scanner.is("}");
    return kind;
  }
}
