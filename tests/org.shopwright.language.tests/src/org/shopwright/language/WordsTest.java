package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;

/** Keywords as names are tested with the release guards, in {@code KeywordNamesTest}. */
class WordsTest {
  @Test
  void aUnitsLetterIsAStepsNameInAPlainShop() {
    Problem problem = Shops.problem("machines M, N job A { c on M for 3  d on N for 2 }");
    assertThat(problem.operations().get(0).durationOn(0)).hasValue(3);
    assertThat(problem.operations().get(1).name()).hasValue("d");
  }

  @Test
  void andAUnitInAShopWithUnits() {
    Problem problem = Shops.problem("machines M, N job A { on M for 3 d on N for 2 h }");
    assertThat(problem.operations().get(0).durationOn(0)).hasValue(3 * 86_400);
    assertThat(problem.operations().get(1).name()).isEmpty();
  }

  @Test
  void aCalendarAfterAMachineIsToldFromItsClause() {
    Problem problem =
        Shops.problem(
            "shop { start 2027-03-15 } machine A calendar Days { mon 06:00-07:00 }"
                + " machine B calendar Days { changeover 1h }");
    assertThat(problem.machines())
        .extracting(m -> m.workingTime().isAlways())
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fräse", "旋盤", "Пила_2", "मशीन", "𠮷", "_1"})
  void lettersOfAnyScriptNeedNoQuotes(String name) {
    assertThat(Names.quote(name)).isEqualTo(name);
    Problem problem = Shops.problem("machine " + name + " job A { on \"" + name + "\" for 1 }");
    assertThat(problem.machines().get(0).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "on",
        "SO-1",
        "7",
        "a b",
        "3/4\" pipe",
        "C:\\",
        "\\\"",
        "// x",
        "“x”",
        "it's",
        "}"
      })
  void anyTextSurvivesQuoting(String name) {
    assertThat(Shops.problem("machine " + Names.quote(name)).machines().get(0).name())
        .isEqualTo(name);
  }

  @Test
  void shorteningSplitsNoCharacter() {
    assertThat(Names.shortened("a𠮷b", 2)).isEqualTo("a…");
    assertThat(Names.shortened("a𠮷b", 3)).isEqualTo("a𠮷…");
    assertThat(Names.shortened("a𠮷b", 4)).isEqualTo("a𠮷b");
  }

  @Test
  void aLoneBackslashStandsForItself() {
    assertThat(Shops.problem("machines \"a\\b\",\n\"c\\\"").machines())
        .extracting(Machine::name)
        .containsExactly("a\\b", "c\\");
  }

  @Test
  void lineBreaksAndCommentsMayStandBetweenAnyTokens() {
    String text = Shops.example("machine-shop").replaceAll("//.*", "");
    Tokens tokens = Tokens.scan(text);
    List<String> words = IntStream.range(0, tokens.size()).mapToObj(tokens::text).toList();
    for (String gap : List.of(" ", "\n", "/* x */", " // x\r")) {
      assertThat(Shops.meaning(String.join(gap, words))).isEqualTo(Shops.meaning(text));
    }
  }
}
