package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.Symbol;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Every service answers, within the text, whatever has been typed. */
class BrokenTextTest {
  private static final String SHOP =
      """
      \uFEFFshop "T" { start 2027-03-15 06:00 } // c
      calendar D { mon-fri 06:00-14:00 }
      machines S, "M 😀" calendar D { changeover 5min from R to F }
      group G { S, "M 😀" }
      routing R { cut on S for 1h + 2 min each /* c */ on G for 1h family F }
      job A makes 2 of R due 2h
      job B after A { on S for 1h or G for 2h nonstop  on S for 1h }
      plan {
          A step cut on S at 0 until 1h
          B step 1 on S at 10min
      }
      """
          .replace("\n", "\r\n");
  private static final List<String> TYPED =
      List.of(
          "", "", "", " ", "\n", "{", "}", "\"", "/*", "//", ",", " on ", " job ", "9", "x", "-");

  @Test
  void whileTheFileIsTypedFromTheStart() {
    for (int length = 0; length <= SHOP.length(); length += 3) {
      exercise(SHOP.substring(0, length), length);
    }
  }

  @Test
  void afterRandomChanges() {
    Random random = new Random(Long.getLong("seed", 1));
    for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
      int from = random.nextInt(SHOP.length());
      int to = Math.min(SHOP.length(), from + random.nextInt(1 + random.nextInt(30)));
      String typed = TYPED.get(random.nextInt(TYPED.size()));
      exercise(SHOP.substring(0, from) + typed + SHOP.substring(to), from + typed.length());
    }
  }

  private static void exercise(String text, int caret) {
    try {
      Analysis analysis = ShopPipeline.analyze(text);
      Span whole = new Span(SourceId.UNNAMED, 0, text.length());
      for (Proposal proposal : ShopServices.complete(text, caret)) {
        assertThat(caret).isBetween(proposal.edit().offset(), proposal.edit().end());
        assertThat(proposal.edit().end()).isLessThanOrEqualTo(text.length());
      }
      ShopServices.hover(analysis, null, caret).ifPresent(h -> assertWithin(h.span(), whole));
      ShopServices.declaration(analysis, caret)
          .ifPresent(found -> assertWithin(found.span(), whole));
      ShopServices.occurrences(analysis, caret).forEach(o -> assertWithin(o.span(), whole));
      ShopServices.folds(analysis).forEach(fold -> assertWithin(fold.span(), whole));
      ShopServices.outline(analysis).forEach(symbol -> assertNested(symbol, whole));
      ShopServices.tokens(analysis)
          .forEach(
              token ->
                  assertWithin(new Span(SourceId.UNNAMED, token.offset(), token.length()), whole));
      assertThat(ShopServices.newLine(text, caret, "\n").caret()).isGreaterThan(caret);
      for (Finding finding : analysis.findings()) {
        for (Fix fix : ShopServices.fixes(analysis, null, finding)) {
          assertThat(Edit.apply(text, fix.edits())).as(fix.title()).isNotEqualTo(text);
        }
      }
      String formatted = ShopFormatter.format(text);
      assertThat(formatted.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
      assertThat(ShopFormatter.format(formatted)).isEqualTo(formatted);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("At " + caret + " of:\n" + text + "\n" + e, e);
    }
  }

  private static void assertNested(Symbol symbol, Span parent) {
    assertThat(symbol.name()).isNotBlank();
    assertWithin(symbol.span(), parent);
    assertWithin(symbol.nameSpan(), symbol.span());
    symbol.children().forEach(child -> assertNested(child, symbol.span()));
  }

  private static void assertWithin(Span part, Span whole) {
    assertThat(part.offset()).isBetween(whole.offset(), whole.end());
    assertThat(part.end()).isBetween(part.offset(), whole.end());
  }
}
