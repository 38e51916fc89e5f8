package org.shopwright.language.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.shopwright.language.text.Spelling;

/** The words of the language. All but {@link Names#RESERVED} also work as names. */
public final class Keywords {
  /** Words that people write for a keyword, although they do not look like it. */
  private static final Map<String, Set<String>> ALSO_MEANT =
      Map.of(
          "s", Set.of("sec", "secs", "second", "seconds"),
          "min", Set.of("minute", "minutes"),
          "h", Set.of("hr", "hrs", "hour", "hours"),
          "d", Set.of("day", "days"),
          "due", Set.of("deadline"),
          "weight", Set.of("priority"),
          "changeover", Set.of("setup"),
          "job", Set.of("order"),
          "routing", Set.of("route"));

  private Keywords() {}

  public static Set<String> all() {
    return Automaton.SHOP.keywords();
  }

  /** Whether a word is likely to be a mistake for the keyword of a slot. */
  static boolean isMistakeFor(String word, Slot slot) {
    String keyword = slot.keyword();
    if (keyword == null || !all().contains(keyword)) {
      return false;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    if (ALSO_MEANT.getOrDefault(keyword, Set.of()).contains(lower)) {
      return true;
    }
    if (keyword.length() == 1) {
      return lower.equals(keyword) && !word.equals(keyword);
    }
    return Spelling.resembles(word, keyword)
        || slot.rule().equals("Day") && lower.startsWith(keyword);
  }
}
