package org.shopwright.language.syntax;

/** What a token looks like, before its place in the grammar is known. */
public enum TokenKind {
  /** A keyword or a name. */
  WORD("ID"),
  /** A name in double quotes. */
  QUOTED("ID"),
  /**
   * Meant as a name, but in need of double quotes: {@code SO-1042}, {@code 'Saw'}, {@code "Saw}.
   */
  ODD_NAME("ID"),
  /** {@code 90}, {@code 1.5} or {@code -3}. */
  NUMBER("NUMBER"),
  /** A number with letters after it: {@code 90min}, {@code 1h30min}. */
  DURATION("DURATION"),
  DATE("DATE"),
  CLOCK("CLOCK"),
  /** A brace, a comma, a plus or a dash. */
  PUNCTUATION(""),
  /** Of either kind; one that is never closed runs to the end of the text. */
  COMMENT(""),
  /** Characters that have no meaning in a shop. */
  JUNK("");

  private final String terminal;

  TokenKind(String terminal) {
    this.terminal = terminal;
  }

  /** The grammar's terminal rule for tokens of this kind, or empty. */
  String terminal() {
    return terminal;
  }
}
