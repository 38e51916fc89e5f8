package org.shopwright.language.syntax;

import org.jspecify.annotations.Nullable;

/** One way to read the text so far, as a chain from its last slot back to the start. */
final class Reading {
  /** Stands for the token of a slot that the text leaves out. */
  static final int MISSING = -1;

  private final @Nullable Reading before;
  private final Slot slot;
  private final int token;

  Reading(@Nullable Reading before, Slot slot, int token) {
    this.before = before;
    this.slot = slot;
    this.token = token;
  }

  @Nullable Reading before() {
    return before;
  }

  Slot slot() {
    return slot;
  }

  int token() {
    return token;
  }
}
