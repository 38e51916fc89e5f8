package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ide.data.Token;
import org.shopwright.language.ShopPipeline;

/** Outline, folds and colours. */
class ShapeTest {
  private static final String SHOP =
      """
      // one
      // two
      shop "Line" { start 2027-03-15 }
      calendar Days { mon 06:00-14:00 }
      machines Saw, Mill calendar Days
      group All { Saw, Mill }
      routing R {
          cut on Saw for 1h
          on All /* any */ for 2h
      }
      job A makes R due 8h
      plan {
          A step cut at 0
      }
      """;

  @Test
  void outlinesEveryDeclaration() {
    assertThat(outline(ShopServices.outline(ShopPipeline.analyze(SHOP)), SHOP, ""))
        .isEqualTo(
            """
            HEADER Line () at shop
            CALENDAR Days (1 shift) at Days
            MACHINE Saw (calendar Days) at Saw
            MACHINE Mill (calendar Days) at Mill
            GROUP All (2 machines) at All
            ROUTING R (2 steps) at R
              STEP cut (on Saw for 1h) at cut
              STEP step 2 (on All for 2h) at on
            JOB A (makes R due 8h) at A
            PLAN plan (1 pin) at plan
              PIN A step cut (at 0) at A
            """);
  }

  @Test
  void outlinesAHalfWrittenFile() {
    assertThat(
            ShopServices.outline(
                ShopPipeline.analyze("job { on M for 1 }\njob A {\n on M for\njob B { on }")))
        .map(Symbol::name)
        .containsExactly("(unnamed)", "A", "B");
  }

  @Test
  void foldsBlocksAndCommentsOfSeveralLines() {
    String text = "\uFEFF" + SHOP.replace("\n", "\r\n");
    assertThat(ShopServices.folds(ShopPipeline.analyze(text)))
        .map(fold -> fold.comment() + " " + fold.span().in(text).replaceAll("(?s)\r\n.*\n", "…"))
        .containsExactly("true // one\r\n// two", "false routing R {…}", "false plan {…}");
  }

  @Test
  void coloursAKeywordThatIsANameAsThatName() {
    String text =
        "shop \"T\" machine start group G { start } job wait due 2027-03-17 14:00"
            + " { h on G for 2 h family job } // c";
    assertThat(colours(ShopServices.tokens(ShopPipeline.analyze(text)), text))
        .isEqualTo(
            "shop:KEYWORD \"T\":STRING machine:KEYWORD start:MACHINE group:KEYWORD G:GROUP"
                + " start:MACHINE job:KEYWORD wait:JOB due:KEYWORD 2027-03-17:DATE 14:00:DATE"
                + " h:STEP on:KEYWORD G:GROUP for:KEYWORD 2:NUMBER h:NUMBER family:KEYWORD"
                + " job:FAMILY // c:COMMENT");
  }

  @Test
  void coloursAFragmentByItsLooks() {
    String text = "on \"M 1\" for 1h30min or Saw /* open";
    assertThat(colours(ShopServices.lexicalTokens(text), text))
        .isEqualTo(
            "on:KEYWORD \"M 1\":STRING for:KEYWORD 1h30min:NUMBER or:KEYWORD /* open:COMMENT");
  }

  private static String colours(List<Token> tokens, String text) {
    return tokens.stream()
        .map(t -> text.substring(t.offset(), t.offset() + t.length()) + ":" + t.kind())
        .collect(Collectors.joining(" "));
  }

  private static String outline(List<Symbol> symbols, String text, String indent) {
    return symbols.stream()
        .map(
            s ->
                "%s%s %s (%s) at %s\n%s"
                    .formatted(
                        indent,
                        s.kind(),
                        s.name(),
                        s.detail(),
                        s.nameSpan().in(text),
                        outline(s.children(), text, indent + "  ")))
        .collect(Collectors.joining());
  }
}
