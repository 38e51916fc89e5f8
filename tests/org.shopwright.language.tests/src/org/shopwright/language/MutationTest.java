package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.Span;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopReport;

/** Damaged files give findings: no exception, no hang, and no place outside the text. */
@Timeout(120)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("shopwright.mutations", 400);
  private static final List<String> ODD =
      List.of(
          "{",
          "}",
          ",",
          "-",
          "+",
          "\"",
          "'",
          "“",
          "/*",
          "//",
          "#",
          "\\",
          "%s",
          "\n",
          "\uD800",
          "0",
          "-1",
          "1.5",
          "1..2",
          "1,5",
          "1.2.3.4",
          "1٣",
          "99999999999999999999",
          "1000000000000",
          "999999999999s",
          "24:00",
          "99:99",
          "0000-00-00",
          "9999-12-31",
          "0001-01-01",
          "\"\"",
          "1e9",
          "1h1");

  @ParameterizedTest
  @ValueSource(strings = {"paper-1", "machine-shop", "breakdown", "three-people", "forge"})
  void changedTokens(String example) {
    String original = Shops.example(example);
    List<String> words = new ArrayList<>(Keywords.all());
    words.addAll(ODD);
    Random random = new Random(example.hashCode());
    int solved = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = original;
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        text = mutated(text, words, random);
      }
      solved += survives(text) ? 1 : 0;
    }
    assertThat(solved).as("mutants that reached the engine").isPositive();
  }

  @Test
  void everyStageOfTyping() {
    String text = Shops.example("breakdown").replaceAll("//.*", "");
    for (int end = 0; end < text.length(); end += 5) {
      survives(text.substring(0, end));
    }
  }

  @Test
  void changedBytes() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Charset charset = round % 2 == 0 ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16;
      byte[] bytes = Shops.example("paper-1").getBytes(charset);
      for (int changes = 1 + random.nextInt(8); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        survives(ShopText.decode(bytes).text());
      } catch (UnreadableException e) {
        assertThat(e.getMessage()).hasLineCount(1);
      }
    }
  }

  private static String mutated(String text, List<String> words, Random random) {
    Tokens tokens = Tokens.scan(text);
    Span at = tokens.span(random.nextInt(tokens.size()));
    String word =
        random.nextBoolean()
            ? words.get(random.nextInt(words.size()))
            : tokens.text(random.nextInt(tokens.size()));
    String replacement =
        switch (random.nextInt(5)) {
          case 0 -> "";
          case 1 -> word + " " + at.in(text);
          case 2 -> at.in(text) + word;
          default -> word;
        };
    return text.substring(0, at.offset()) + replacement + text.substring(at.end());
  }

  /** Returns whether the text reached the engine. */
  private static boolean survives(String text) {
    try {
      Analysis analysis = ShopPipeline.analyze(text);
      Settings quick = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);
      ShopReport report = ShopPipeline.schedule(analysis, quick, Progress.NONE);
      assertThat(report.isValid() || report.count(Severity.ERROR) > 0).isTrue();
      assertThat(NodeModelUtils.getNode(analysis.model()).getRootNode().getText()).isEqualTo(text);
      for (Finding finding : report.findings()) {
        assertThat(finding.offset() + finding.length()).isBetween(finding.offset(), text.length());
        assertThat(finding.message()).doesNotContain("null", "RULE_", "EOF", "Exception");
      }
      return analysis.problem().isPresent();
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("For this text:\n" + text, e);
    }
  }
}
