package org.shopwright.language.syntax;

import org.eclipse.xtext.AbstractRule;
import org.jspecify.annotations.Nullable;

/** What a token looks like, before its place in the grammar is known. */
public enum TokenKind {
  /** A keyword or a name. */
  WORD(ShopGrammar.access().getIDRule()),
  /** A name in double quotes. */
  QUOTED(ShopGrammar.access().getIDRule()),
  /**
   * Meant as a name, but in need of double quotes: {@code SO-1042}, {@code 'Saw'}, {@code "Saw}.
   */
  ODD_NAME(ShopGrammar.access().getIDRule()),
  /** {@code 90}, {@code 1.5} or {@code -3}. */
  NUMBER(ShopGrammar.access().getNUMBERRule()),
  /** A number with letters after it: {@code 90min}, {@code 1h30min}. */
  DURATION(ShopGrammar.access().getDURATIONRule()),
  DATE(ShopGrammar.access().getDATERule()),
  CLOCK(ShopGrammar.access().getCLOCKRule()),
  /** A brace, a comma, a plus or a dash. */
  PUNCTUATION(null),
  /** Of either kind; one that is never closed runs to the end of the text. */
  COMMENT(null),
  /** Characters that have no meaning in a shop. */
  JUNK(null);

  private final @Nullable AbstractRule terminal;

  TokenKind(@Nullable AbstractRule terminal) {
    this.terminal = terminal;
  }

  /** The grammar's terminal rule for tokens of this kind, if it has one. */
  @Nullable AbstractRule terminal() {
    return terminal;
  }
}
