package org.shopwright.language.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Spelling;

/** The words of the language. All but {@link Names#RESERVED} also work as names. */
public final class Keywords {

  /** The keywords that can end a step. A misspelt one parses as the next step's name. */
  private static final List<String> ENDINGS =
      ClauseTable.keywords(
          clause ->
              clause.value() == ValueKind.NONE
                  && (clause.owner() == Literals.STEP || clause.owner() == Literals.STEP_OPTION));

  private static final int SHORT_KEYWORD = 4;

  private Keywords() {}

  public static Set<String> all() {
    return GrammarGraph.SHOP.keywords();
  }

  /** The unit that a word is or spells out, such as {@code min} for "minutes". */
  public static Optional<String> unitFor(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return ClauseTable.units().stream()
        .filter(unit -> unit.keyword().equals(lower) || unit.synonyms().contains(lower))
        .map(Clause::keyword)
        .findFirst();
  }

  /** The unit or keyword that may be meant by a word that is read as the next step's name. */
  public static Optional<String> stepEndingFor(String word) {
    return unitFor(word)
        .or(() -> Spelling.closest(word, ENDINGS).filter(ending -> isSlipFor(word, ending)));
  }

  /**
   * Many names of steps are a letter or two from a short keyword: search, reach, etch. So for such
   * a keyword, a word must begin as it does, or have only its letters.
   */
  private static boolean isSlipFor(String word, String keyword) {
    return keyword.length() > SHORT_KEYWORD
        || word.startsWith(keyword.substring(0, 2))
        || word.toLowerCase(Locale.ROOT).chars().allMatch(letter -> keyword.indexOf(letter) >= 0);
  }

  /** Whether a word is likely to be a mistake for the keyword of a position. */
  static boolean isMistakeFor(String word, GrammarPosition position) {
    Clause clause = position.clause();
    if (clause == null || !all().contains(clause.keyword())) {
      return false;
    }
    String keyword = clause.keyword();
    String lower = word.toLowerCase(Locale.ROOT);
    if (clause.synonyms().contains(lower)) {
      return true;
    }
    if (keyword.length() == 1) {
      return lower.equals(keyword) && !word.equals(keyword);
    }
    return Spelling.resembles(word, keyword) || position.isDay() && lower.startsWith(keyword);
  }
}
