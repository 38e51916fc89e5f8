package org.shopwright.engine;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the same incumbent for the same solution, so that the publisher judges it only once. */
final class IncumbentCache<S> {
  private final Function<S, Incumbent> wrap;
  private @Nullable S latest;
  private @Nullable Incumbent incumbent;

  IncumbentCache(Function<S, Incumbent> wrap) {
    this.wrap = wrap;
  }

  Incumbent of(S solution) {
    Incumbent known = incumbent;
    if (known == null || solution != latest) {
      known = wrap.apply(solution);
      incumbent = known;
      latest = solution;
    }
    return known;
  }
}
