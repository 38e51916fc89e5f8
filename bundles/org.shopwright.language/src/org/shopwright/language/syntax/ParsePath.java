package org.shopwright.language.syntax;

import org.jspecify.annotations.Nullable;

/** One way to read the text so far, as a chain from its last position back to the start. */
final class ParsePath {
  /** Stands for the token of a position that the text leaves out. */
  static final int MISSING = -1;

  private final @Nullable ParsePath before;
  private final GrammarPosition position;
  private final int token;

  ParsePath(@Nullable ParsePath before, GrammarPosition position, int token) {
    this.before = before;
    this.position = position;
    this.token = token;
  }

  @Nullable ParsePath before() {
    return before;
  }

  GrammarPosition position() {
    return position;
  }

  int token() {
    return token;
  }
}
