package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.syntax.Tokens;

class FormatterTest {
  @Test
  void laysOutEveryKindOfDeclaration() {
    assertFormats(
        """


          shop   "Line"{start 2027-03-15   06:00
        minimize tardiness}



        calendar Days {

          mon - fri 06:00 - 12:00 ,12:30-14:30 sat,sun 06:00-10:00
          closed 2027-03-26

        }
        machines Saw ,Mill1,Mill2
        calendar Days machine Paint{changeover 20 min
        changeover 45min from Black to White down 1h to 2h}
        group Mills{Mill1,Mill2}
        routing Bracket
        {
        cut on Saw for 10min+30s each on Mills for 6min each
        painting on Paint for 40min
          family Black wait 2h }
        job "SO-1"  makes 20 of Bracket
         due 2027-03-17
        plan {
        "SO-1" step cut on Saw at 0 until 20min
        "SO-1" step 2 at 1h }""",
        """
        shop "Line" {
            start 2027-03-15 06:00
            minimize tardiness
        }

        calendar Days {
            mon-fri  06:00-12:00, 12:30-14:30
            sat, sun 06:00-10:00
            closed   2027-03-26
        }
        machines Saw, Mill1, Mill2 calendar Days
        machine Paint {
            changeover 20 min
            changeover 45min from Black to White
            down 1h to 2h
        }
        group Mills { Mill1, Mill2 }
        routing Bracket {
            cut      on Saw   for 10min + 30s each
                     on Mills for 6min each
            painting on Paint for 40min family Black wait 2h
        }
        job "SO-1" makes 20 of Bracket due 2027-03-17
        plan {
            "SO-1" step cut on Saw at 0 until 20min
            "SO-1" step 2          at 1h
        }
        """);
  }

  @Test
  void alignsJobsOfOneLineWithOneAnother() {
    assertFormats(
        """
        job J1 due 12 {on M1 for 13 on M4 for 3}
        job J2 due 9 { on M4 for 1      on M2 for 2 on M3 for 3 }

        job Alone {on M1 for 1}
        """,
        """
        job J1 due 12 { on M1 for 13  on M4 for 3 }
        job J2 due 9  { on M4 for 1   on M2 for 2  on M3 for 3 }

        job Alone { on M1 for 1 }
        """);
  }

  @Test
  void keepsCommentsWhereTheyStand() {
    assertFormats(
        """
           // head
        job A /* why */ due 3 {   // open
        // first
        on M   for 1// trailing
          /* before */ on Long for // split
          2
        // last
        }/* after */
          /* two
             lines */
        """,
        """
        // head
        job A /* why */ due 3 { // open
            // first
            on M for 1 // trailing
            /* before */ on Long for // split
                2
            // last
        } /* after */
        /* two
             lines */
        """);
  }

  @Test
  void countsWideCharactersTwice() {
    assertFormats(
        "job A {\n切断 on 鋸 for 1\ncut on Mill for 2\n}",
        "job A {\n    切断 on 鋸   for 1\n    cut  on Mill for 2\n}\n");
  }

  @Test
  void keepsABreakBeforeAnAlternativeOrAfterAComma() {
    assertFormats(
        "machines A,\nLong\njob J {\nmill on A for 1\nor Long for 2 }",
        """
        machines A,
            Long
        job J {
            mill on A    for 1
                 or Long for 2
        }
        """);
  }

  @Test
  void wrapsWhatIsTooLongForALine() {
    String machines = joined("M%d", ", ");
    String text =
        "machines %s group G { %s } job A { %s } job B { on %s }"
            .formatted(
                machines, machines, joined("on M%d for 1", " "), joined("M%d for 1", " or "));
    String formatted = ShopFormatter.format(text);
    assertThat(formatted.lines()).allMatch(line -> line.length() <= 100);
    assertThat(formatted).contains("job A {\n    on M0  for 1\n", "group G {\n    M0, M1,");
    assertStableAndEquivalent(text, formatted);
  }

  @Test
  void keepsTheByteOrderMarkAndLineEndsButNotPastedSpaces() {
    assertFormats(
        "\uFEFF machine\u00A0M\r\njob A {\r\n\ton M for 1 }",
        "\uFEFFmachine M\r\njob A {\r\n    on M for 1\r\n}\r\n");
  }

  @Test
  void leavesABrokenDeclarationAsItIs() {
    assertThat(ShopFormatter.format("machine   M\njob  A {\n on M  for\n}\njob  B {on M for 1}"))
        .isEqualTo("machine M\njob  A {\n on M  for\n}\njob B { on M for 1 }\n");
  }

  @Test
  void leavesACalendarThatHasNoShiftYetOnItsLine() {
    String text = "machine M\ncalendar Days {\n}\n";
    assertThat(ShopFormatter.format(text)).isEqualTo(text);
  }

  @Test
  void doesNotJoinLinesWhoseQuotesWouldThenPairUp() {
    String text = "job A {\non \"Saw”\nfor 1 family \"X\"\n}\n";
    assertThat(ShopFormatter.format(text)).isEqualTo(text);
  }

  @Test
  void takesKeywordsAsNamesAndAnEmptyText() {
    assertFormats(
        "machine job job plan {\nwait on job for 1 wait 2 family on job for 0\n}",
        "machine job\njob plan {\n    wait   on job for 1 wait 2\n    family on job for 0\n}\n");
    assertFormats(" \n", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "machine-shop.shop",
        "breakdown.shop",
        "paper-1.shop",
        "three-people.shop",
        "forge.shop"
      })
  void anySpacingAndCommentsKeepTheMeaningAndSettleAtOnce(String example) {
    Tokens tokens = Tokens.scan(Marked.example(example));
    List<String> odd =
        List.of("\n", "\n\n\n", "\t ", " /* a */ ", " // b\n", "\n/* c\n */ ", "\n//\n");
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder();
      for (int token = 0; token < tokens.size(); token++) {
        boolean plain = random.nextInt(1 + 2 * seed) > 0;
        text.append(tokens.text(token)).append(tokens.text(token).startsWith("//") ? "\n" : "");
        text.append(plain ? " " : odd.get(random.nextInt(odd.size())));
      }
      String formatted = ShopFormatter.format(text.toString());
      assertThat(formatted).doesNotContain("\t", "\n\n\n");
      assertStableAndEquivalent(text.toString(), formatted);
    }
  }

  private static String joined(String pattern, String separator) {
    return IntStream.range(0, 40)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining(separator));
  }

  private static void assertFormats(String text, String expected) {
    assertThat(Edit.apply(text, ShopServices.format(text))).isEqualTo(expected);
    assertStableAndEquivalent(text, expected);
  }

  private static void assertStableAndEquivalent(String text, String formatted) {
    assertThat(ShopFormatter.format(formatted)).isEqualTo(formatted);
    assertThat(words(formatted)).isEqualTo(words(text));
    var before = ShopPipeline.analyze(text);
    assertThat(before.syntax().findings()).isEmpty();
    assertThat(EcoreUtil.equals(before.model(), ShopPipeline.analyze(formatted).model())).isTrue();
  }

  private static List<String> words(String text) {
    Tokens tokens = Tokens.scan(text);
    return IntStream.range(0, tokens.size()).mapToObj(tokens::text).toList();
  }
}
