package org.shopwright.ide.edits;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.text.Names;

/** What a line of progress says of its step, as it is to be written. */
final class FactText {
  private static final List<String> ORDER = List.of("on", "at", "until", "made", "left", "with");

  private final Map<String, String> clauses = new HashMap<>();
  private final StateName state;

  FactText(StateName state) {
    this.state = state;
  }

  /** A line in another state, with those of its values that still apply, as they are spelt. */
  static FactText of(FactLine line, StateName state) {
    FactText text = new FactText(state);
    text.put("on", line.getMachine() == null ? null : Names.quote(line.getMachine().getName()));
    text.put("at", line.getStart());
    text.put("with", WithText.of(line));
    text.put("until", line.getState() == state ? line.getEnd() : null);
    if (state != StateName.DONE && line.getState() != StateName.DONE) {
      text.put("made", line.getMade());
      text.put("left", line.getLeft());
    }
    return text;
  }

  /**
   * Sets a clause, or without a value removes it. {@code made} and {@code left} oust each other.
   */
  FactText put(String keyword, @Nullable String value) {
    if (value == null) {
      clauses.remove(keyword);
      return this;
    }
    if ("made".equals(keyword) || "left".equals(keyword)) {
      clauses.keySet().removeAll(List.of("made", "left"));
    }
    clauses.put(keyword, value);
    return this;
  }

  boolean has(String keyword) {
    return clauses.containsKey(keyword);
  }

  String text() {
    StringBuilder text = new StringBuilder(state.name().toLowerCase(Locale.ROOT));
    ORDER.stream()
        .filter(this::has)
        .forEach(word -> text.append(' ').append(word).append(' ').append(clauses.get(word)));
    return text.toString();
  }

  boolean is(StateName wanted) {
    return state == wanted;
  }
}
