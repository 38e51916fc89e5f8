package org.shopwright.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shopwright.language.ShopStandaloneSetup;

/** No keyword, present or planned, breaks a file that uses it as a name. */
class KeywordNamesTest {
  /** Listed here and not read from the product, because no later word may join them. */
  private static final Set<String> NEED_QUOTES = Set.of("on", "or", "each", "nonstop");

  /** As released, a step of such a name draws a warning: it may be a unit, or {@code each}. */
  private static final Set<String> LOOK_MISSPELT = Set.of("hours", "minutes", "search");

  private static final String ORDINARY = "Ordinary";
  private static final Map<String, String> ORDINARY_MEANINGS = new LinkedHashMap<>();
  private static final SortedSet<String> WORDS = new TreeSet<>();
  private static String pairsMeaning;

  @BeforeAll
  static void readTheShopsWithAnOrdinaryName() throws IOException {
    readTheWords();
    NamePlaces.all().forEach(place -> ORDINARY_MEANINGS.put(place, ordinaryMeaningOf(place)));
    pairsMeaning = ordinaryMeaningOf(beforeEveryWord(KeywordNamesTest::quoted));
  }

  private static String ordinaryMeaningOf(String place) {
    OpenedShop shop = OpenedShop.of(fill(place, ORDINARY));
    assertThat(shop.findings()).as(place).noneMatch(finding -> finding.startsWith("error"));
    return Meaning.of(shop);
  }

  private static void readTheWords() throws IOException {
    IGrammarAccess grammar =
        new ShopStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(IGrammarAccess.class);
    WORDS.addAll(GrammarUtil.getAllKeywords(grammar.getGrammar()));
    WORDS.removeIf(word -> !Character.isLetter(word.charAt(0)));
    assertThat(WORDS).contains("machine", "sequenceList", "mon", "min");
    try (InputStream in = KeywordNamesTest.class.getResourceAsStream("/planned-words.txt")) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(line -> WORDS.addAll(List.of(line.split(" +"))));
    }
  }

  static Set<String> words() {
    return WORDS;
  }

  @ParameterizedTest
  @MethodSource("words")
  void aKeywordIsANameLikeAnyOther(String word) {
    ORDINARY_MEANINGS.forEach(
        (place, ordinary) -> {
          String text = fill(place, word);
          String meaning = meaningOf(text);
          assertThat(LOOK_MISSPELT.contains(word) ? withoutDoubts(meaning) : meaning)
              .as(text)
              .isEqualTo(ordinary.replace(ORDINARY, word));
        });
  }

  /** Two names meet after a family and between plan lines, and might read as a clause there. */
  @ParameterizedTest
  @MethodSource("words")
  void aKeywordIsANameBeforeEveryOtherKeyword(String word) {
    String text = fill(beforeEveryWord(KeywordNamesTest::bare), word);
    assertThat(withoutDoubts(meaningOf(text))).isEqualTo(pairsMeaning.replace(ORDINARY, word));
  }

  private static String beforeEveryWord(UnaryOperator<String> spelling) {
    StringBuilder jobs = new StringBuilder("machines M1, #\n");
    StringBuilder plan = new StringBuilder("plan {\n");
    for (String word : WORDS) {
      String next = spelling.apply(word);
      jobs.append("job " + quoted(word) + " { on # for 0 family @ " + next + " on M1 for 0 }\n");
      plan.append(next + " step 1 at 0 on @\n");
    }
    return jobs.append(plan).append('}').toString();
  }

  private static String fill(String place, String name) {
    return place.replace("#", quoted(name)).replace("@", bare(name));
  }

  private static String bare(String name) {
    return NEED_QUOTES.contains(name) ? quoted(name) : name;
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }

  private static String meaningOf(String text) {
    return Meaning.of(OpenedShop.of(text));
  }

  private static String withoutDoubts(String meaning) {
    return meaning.replaceAll("warning misspelt-keyword line \\d+\n", "");
  }
}
