package org.shopwright.language.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One place for a token in the grammar, with every rule call written out. */
public final class GrammarPosition {
  private final @Nullable String keyword;
  private final String terminal;
  private final Place place;
  private final List<GrammarPosition> follow = new ArrayList<>();
  private final List<GrammarPosition> readOnlyFollow = Collections.unmodifiableList(follow);

  /** Where in the grammar a position stands. */
  record Place(String rule, String type, String feature, @Nullable String target) {}

  GrammarPosition(@Nullable String keyword, String terminal, Place place) {
    this.keyword = keyword;
    this.terminal = terminal;
    this.place = place;
  }

  /** The keyword or punctuation that stands here; null for names and values. */
  public @Nullable String keyword() {
    return keyword;
  }

  /** The terminal rule of a name or value, such as {@code ID}; empty for a keyword. */
  public String terminal() {
    return terminal;
  }

  /** The innermost grammar rule, such as {@code Unit} or {@code Day}. */
  public String rule() {
    return place.rule();
  }

  /** The class of the model object that the token belongs to, such as {@code StepOption}. */
  public String type() {
    return place.type();
  }

  /** The feature of that object which the token sets, or empty. */
  public String feature() {
    return place.feature();
  }

  /** The class that a name here refers to; null where it is no reference. */
  public @Nullable String target() {
    return place.target();
  }

  /** What may come next: names first, then from the innermost rule outwards. */
  public List<GrammarPosition> follow() {
    return readOnlyFollow;
  }

  public boolean isName() {
    return terminal.equals("ID");
  }

  boolean is(String word) {
    return word.equals(keyword);
  }

  void precede(List<GrammarPosition> next) {
    next.stream().filter(position -> !follow.contains(position)).forEach(follow::add);
    follow.sort(Comparator.comparing(position -> !position.isName()));
  }

  @Override
  public String toString() {
    return type() + "." + feature() + ":" + (keyword == null ? terminal : keyword);
  }
}
