package org.shopwright.ide.names;

import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;

/** How things are written, in the text and in one-line summaries of it. */
public final class EntityLabels {

  private static final int LONGEST_SUMMARY = 100;

  private EntityLabels() {}

  /** How a reference is written: the name, quoted if need be, or a step's position. */
  public static String reference(NamedEntity entity) {
    return entity.position() > 0 && entity.name().isEmpty()
        ? Integer.toString(entity.position())
        : Names.quote(entity.name());
  }

  /** What follows a declared name up to its block; for a step, all but its name. */
  public static String summary(NamedEntity entity) {
    NameIndex index = entity.home();
    if (!entity.isDeclared()) {
      return "";
    }
    int from = entity.name().isEmpty() ? entity.token() : entity.token() + 1;
    int to = from;
    while (index.enclosing(to) == entity
        && to - from < LONGEST_SUMMARY
        && !index.structure().is(to, "{")
        && !index.structure().is(to, ",")) {
      to++;
    }
    return oneLine(index.syntax().tokens(), from, to);
  }

  /** Some tokens without their comments and line breaks, cut short if they are many. */
  public static String oneLine(Tokens tokens, int from, int to) {
    StringBuilder line = new StringBuilder();
    for (int token = from; token < to; token++) {
      if (line.length() > LONGEST_SUMMARY) {
        return line + " …";
      }
      if (tokens.kind(token) != TokenKind.COMMENT) {
        boolean apart = line.length() > 0 && tokens.start(token) > tokens.end(token - 1);
        line.append(apart ? " " : "").append(tokens.text(token));
      }
    }
    return line.toString();
  }
}
