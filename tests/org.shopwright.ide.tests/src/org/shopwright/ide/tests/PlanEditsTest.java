package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;

/** In these texts a pilcrow is a line end. */
class PlanEditsTest {
  private static final String SHOP =
      "machines M, \"N 2\"¶job \"A-1\" { cut on M for 3  on M for 2 or \"N 2\" for 4 }";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          ¶ => 0 => 0 => ¶¶plan {¶    "A-1" step cut at 7¶}¶
          ' // end' => 1 => 1 => ' // end¶¶plan {¶    "A-1" step 2 on "N 2" at 7¶}¶'
          ¶plan {} => 0 => 0 => ¶plan {¶    "A-1" step cut at 7¶}
          ¶plan { "A-1" step 2 at 20 } => 0 => 0 => ¶plan {¶    "A-1" step 2 at 20¶    "A-1" step cut at 7¶}
          ¶plan {¶  "A-1" step 2 at 20 // c¶} => 0 => 0 => ¶plan {¶  "A-1" step 2 at 20 // c¶  "A-1" step cut at 7¶}
          ¶plan { "A-1" step 1 /* c */ at 0 } => 0 => 0 => ¶plan { "A-1" step 1 /* c */ at 7 }
          ¶plan { "A-1" step 2 at 3 } => 1 => 1 => ¶plan { "A-1" step 2 on "N 2" at 7 }
          ¶plan { "A-1" step 2 until 5 at 3 on M } => 1 => 1 => ¶plan { "A-1" step 2 until 11 at 7 on "N 2" }
          """)
  void pinsAtSeven(String tail, int operation, int machine, String expected) {
    assertEdits(tail, analysis -> PlanEdits.pin(analysis, operation, machine, 7), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          ¶¶plan {¶    "A-1" step cut at 7¶}¶ => ¶
          ¶plan {¶    "A-1" step cut at 0¶    "A-1" step 2 at 7¶} => ¶plan {¶    "A-1" step 2 at 7¶}
          ¶plan {¶    // started¶    "A-1" step cut at 0¶} => ¶plan {¶    // started¶}
          ¶plan {¶    "A-1" step /* a */ cut at 0 // b¶} => ¶plan {¶    /* a */ // b¶}
          ¶plan { "A-1" step 2 at 7 } => ¶plan { "A-1" step 2 at 7 }
          """)
  void unpinsTheFirstStepAndKeepsComments(String tail, String expected) {
    assertEdits(tail, analysis -> PlanEdits.unpin(analysis, 0), expected);
  }

  @Test
  void unpinsEverything() {
    assertEdits(
        "¶plan { // kept¶ \"A-1\" step 1 at 0  \"A-1\" step 2 at 7¶}¶plan { \"A-1\" step 1 at 9 }¶",
        PlanEdits::unpinAll,
        "¶plan { // kept¶}¶");
  }

  @Test
  void pinningWhatHasStartedKeepsItWhereItWas() {
    String text = Marked.example("breakdown.shop");
    Analysis analysis = ShopPipeline.analyze(text);
    Schedule before = Marked.schedule(analysis).schedule().orElseThrow();
    long moment = before.makespan() / 2;
    Analysis pinned =
        ShopPipeline.analyze(Edit.apply(text, PlanEdits.pinAllBefore(analysis, before, moment)));
    assertThat(pinned.hasErrors()).isFalse();
    var pins = pinned.problem().orElseThrow().pins();
    long started =
        before.problem().operations().stream()
            .filter(o -> before.start(o.index()) < moment && PlanEdits.canPin(analysis, o.index()))
            .count();
    assertThat(pins)
        .hasSize((int) started)
        .hasSizeGreaterThan(before.problem().pins().size())
        .allMatch(pin -> pin.start() == before.start(pin.operation()))
        .allMatch(
            pin -> pin.machine().stream().allMatch(m -> m == before.machine(pin.operation())));
    assertThat(PlanEdits.pinAllBefore(pinned, before, moment)).isEmpty();
  }

  private static void assertEdits(String tail, Function<Analysis, List<Edit>> edit, String after) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      String text = (SHOP + tail).replace("¶", lineEnd);
      assertThat(Edit.apply(text, edit.apply(ShopPipeline.analyze(text))))
          .isEqualTo((SHOP + after).replace("¶", lineEnd));
    }
  }
}
