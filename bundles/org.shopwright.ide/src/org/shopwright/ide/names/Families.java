package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenKind;

/**
 * A step without {@code family} has its routing's or job's name as one, which ties names together.
 */
public final class Families {
  private Families() {}

  /** The routing or job whose steps have this name as their family by default, if any. */
  public static @Nullable Entity source(NameIndex index, String name) {
    for (TokenKind kind : List.of(TokenKind.ROUTING, TokenKind.JOB)) {
      Entity source = index.find(kind, name);
      if (source != null && source.isDefaultFamily()) {
        return source;
      }
    }
    return null;
  }

  /** The routings and jobs that lend their name to a family. */
  static List<Entity> sources(NameIndex index) {
    List<Entity> sources = new ArrayList<>(index.declared(TokenKind.ROUTING));
    sources.addAll(index.declared(TokenKind.JOB));
    sources.removeIf(source -> !source.isDefaultFamily());
    return sources;
  }
}
