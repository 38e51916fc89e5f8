package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenCategory;

/**
 * A step without {@code family} takes its routing's or job's name as its family, so that name is
 * also a family's.
 */
public final class DefaultFamilies {
  private DefaultFamilies() {}

  /** The routing or job whose steps have this name as their family by default, if any. */
  public static @Nullable NamedEntity source(NameIndex index, String name) {
    for (TokenCategory kind : List.of(TokenCategory.ROUTING, TokenCategory.JOB)) {
      NamedEntity source = index.find(kind, name);
      if (source != null && source.isDefaultFamily()) {
        return source;
      }
    }
    return null;
  }

  /** The routings and jobs that lend their name to a family. */
  static List<NamedEntity> sources(NameIndex index) {
    List<NamedEntity> sources = new ArrayList<>(index.declared(TokenCategory.ROUTING));
    sources.addAll(index.declared(TokenCategory.JOB));
    sources.removeIf(source -> !source.isDefaultFamily());
    return sources;
  }
}
