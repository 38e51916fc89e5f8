package org.shopwright.language.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One way through the grammar for the tokens so far, linked from its last position back to the
 * start.
 */
final class ParsePath {
  /** The token of a position that error recovery inserted. */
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
