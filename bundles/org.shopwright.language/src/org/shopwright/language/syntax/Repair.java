package org.shopwright.language.syntax;

import java.util.List;

/**
 * A way past a syntax error: skip some tokens, then fill some slots.
 *
 * @param reading the text before the repair
 * @param from the first token that it concerns
 * @param resume the first token after it; those before are skipped, or reread
 * @param slots the slots that are missing, or the one slot of the token that is reread
 */
record Repair(Kind kind, Reading reading, int from, int resume, List<Slot> slots) {
  enum Kind {
    /** A word is reread as the keyword that it resembles. */
    MISSPELT,
    /** A reserved word or a number is reread as a name. */
    UNQUOTED,
    /** Tokens are skipped, or missing, or both. */
    EDIT
  }

  /** The reading after the repair. */
  Reading applied() {
    Reading result = reading;
    for (Slot slot : slots) {
      result = new Reading(result, slot, kind == Kind.EDIT ? Reading.MISSING : from);
    }
    return result;
  }

  Slot lastSlot() {
    return slots.isEmpty() ? reading.slot() : slots.get(slots.size() - 1);
  }
}
