package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.scoping.IScope;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Spelling;

/**
 * Offers "Did you mean", within a budget that keeps many unknown names from taking quadratic time.
 */
public final class Suggestions {
  private static final long MOST_COMPARISONS = 500_000;

  private long comparisons;

  Optional<String> about(String name, IScope scope) {
    List<String> candidates = new ArrayList<>();
    if (comparisons <= MOST_COMPARISONS) {
      scope.getAllElements().forEach(element -> candidates.add(element.getName().toString()));
    }
    return about(name, candidates);
  }

  public Optional<String> about(String name, Collection<String> candidates) {
    if (comparisons > MOST_COMPARISONS) {
      return Optional.empty();
    }
    comparisons += candidates.size();
    return Spelling.closest(name, candidates)
        .map(meant -> "Did you mean " + Names.shown(meant) + "?");
  }
}
