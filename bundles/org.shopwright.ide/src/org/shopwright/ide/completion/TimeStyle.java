package org.shopwright.ide.completion;

import org.shopwright.language.syntax.Slot;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;

/** How a text writes its times so far. */
enum TimeStyle {
  UNDECIDED,
  PLAIN,
  UNITS,
  DATED;

  /** Judges by all times but the one that is being typed. */
  static TimeStyle of(Syntax syntax, int typed) {
    Tokens tokens = syntax.tokens();
    TimeStyle style = UNDECIDED;
    for (int token = 0; token < tokens.size(); token++) {
      Slot slot = syntax.slot(token);
      if (slot == null || token == typed || slot.feature().equals("limit")) {
        continue;
      }
      if (tokens.kind(token) == TokenKind.DATE) {
        return DATED;
      }
      if (tokens.kind(token) == TokenKind.DURATION || slot.rule().equals("Unit")) {
        style = UNITS;
      } else if (style == UNDECIDED && slot.rule().equals("Amount") && !tokens.is(token, "0")) {
        style = PLAIN;
      }
    }
    return style;
  }

  boolean hasUnits() {
    return this == UNITS || this == DATED;
  }
}
