package org.shopwright.language.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.language.text.Spelling;

/** The words of the language. All but {@link Names#RESERVED} also work as names. */
public final class Keywords {
  /** Words that people write for a keyword, although they do not look like it. */
  private static final Map<String, Set<String>> ALSO_MEANT =
      Map.ofEntries(
          Map.entry("s", Set.of("sec", "secs", "second", "seconds")),
          Map.entry("min", Set.of("mins", "minute", "minutes")),
          Map.entry("h", Set.of("hr", "hrs", "hour", "hours")),
          Map.entry("d", Set.of("day", "days")),
          Map.entry("due", Set.of("deadline")),
          Map.entry("weight", Set.of("priority")),
          Map.entry("changeover", Set.of("setup")),
          Map.entry("job", Set.of("order")),
          Map.entry("routing", Set.of("route")),
          Map.entry("closed", Set.of("holiday")),
          Map.entry("at", Set.of("from", "start")),
          Map.entry("until", Set.of("to", "end", "till")),
          Map.entry("to", Set.of("until", "till")));

  /** The keywords that can end a step, and so pass for the next one's name when misspelt. */
  private static final List<String> ENDINGS = List.of("nonstop", "each");

  private Keywords() {}

  public static Set<String> all() {
    return GrammarGraph.SHOP.keywords();
  }

  /** The unit that a word is or spells out, such as {@code min} for "minutes". */
  public static Optional<String> unitFor(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return TokenMatcher.UNITS.stream()
        .filter(
            unit -> unit.equals(lower) || ALSO_MEANT.getOrDefault(unit, Set.of()).contains(lower))
        .findFirst();
  }

  /** The unit or keyword that may be meant by a word that is read as the next step's name. */
  public static Optional<String> stepEndingFor(String word) {
    return unitFor(word).or(() -> Spelling.closest(word, ENDINGS));
  }

  /** Whether a word is likely to be a mistake for the keyword of a position. */
  static boolean isMistakeFor(String word, GrammarPosition position) {
    String keyword = position.keyword();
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
        || position.rule().equals("Day") && lower.startsWith(keyword);
  }
}
