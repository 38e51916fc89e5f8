package org.shopwright.ide.completion;

import java.util.Comparator;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;

/** Whether a text uses plain numbers, units or dates so far. */
enum TimeStyle {
  UNDECIDED,
  PLAIN,
  UNITS,
  DATED;

  /** Judges by all times but the one that is being typed. */
  static TimeStyle of(NameIndex index, int typed) {
    return index.files().stream()
        .map(file -> of(file.syntax(), file == index ? typed : -1))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static TimeStyle of(Syntax syntax, int typed) {
    Tokens tokens = syntax.tokens();
    TimeStyle style = UNDECIDED;
    for (int token = 0; token < tokens.size(); token++) {
      GrammarPosition position = syntax.position(token);
      if (position == null
          || position.belongsTo(Literals.USE)
          || token == typed
          || position.value() == ValueKind.REAL_TIME) {
        continue;
      }
      if (tokens.kind(token) == TokenKind.DATE) {
        return DATED;
      }
      if (tokens.kind(token) == TokenKind.DURATION || position.isUnit()) {
        style = UNITS;
      } else if (style == UNDECIDED && position.isAmount() && !tokens.is(token, "0")) {
        style = PLAIN;
      }
    }
    return style;
  }

  boolean hasUnits() {
    return this == UNITS || this == DATED;
  }
}
