package org.shopwright.language.syntax;

import java.util.List;

/**
 * A way past a syntax error: skip some tokens, then fill some positions.
 *
 * @param path the path up to the repair
 * @param from the first token that it concerns
 * @param resume the first token after it; those before are skipped, or reread
 * @param positions the positions that are missing, or the one position of the token that is reread
 */
record Repair(
    RepairKind kind, ParsePath path, int from, int resume, List<GrammarPosition> positions) {
  enum RepairKind {
    /** A word is reread as the keyword that it resembles. */
    MISSPELT,
    /** A reserved word or a number is reread as a name. */
    UNQUOTED,
    /** Tokens are skipped, or missing, or both. */
    EDIT
  }

  /** The path after the repair. */
  ParsePath applied() {
    ParsePath result = path;
    for (GrammarPosition position : positions) {
      result = new ParsePath(result, position, kind == RepairKind.EDIT ? ParsePath.MISSING : from);
    }
    return result;
  }

  GrammarPosition lastPosition() {
    return positions.isEmpty() ? path.position() : positions.get(positions.size() - 1);
  }
}
