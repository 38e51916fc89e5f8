package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Progress;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.Hint;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.StepMark;
import org.shopwright.ide.data.Symbol;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.History.FactState;
import org.shopwright.report.ShopReport;

/** The edits with which a planner corrects the present, and the editor's services on them. */
class DailyEditsTest {
  private static final String BODY =
      "machines Saw, M1, M2\nrouting R { cut on Saw for 9  mill on M1 for 2 each or M2 for 3 each }\njob A makes 10 of R\n";
  private static final String SHOP = "shop { now 20 }\n" + BODY;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          '' | 1 | DONE | A step cut done until 20
          '' | 2 | STARTED | A step mill started on M2 at 20
          A step cut started at 15 | 1 | DONE | A step cut done at 15 until 20
          A step cut started at 15 | 1 | STOPPED | A step cut stopped at 15 until 20 left 4
          A step cut started made 3 | 1 | STOPPED | A step cut stopped until 20 made 3
          A step cut stopped made 3 | 1 | STARTED | A step cut stopped made 3 A step cut started at 20
          A step cut started at 15 | 2 | STARTED | A step cut done at 15 A step mill started on M2 at 20
          A step cut stopped | 2 | DONE | A step cut stopped A step cut done A step mill done on M2 until 20
          A step 1 done at 14 until 16 A step 2 done machine Saw holds X | 1 | STARTED | A step 1 started at 14
          A done | 2 | STOPPED | A step mill stopped on M2 until 20
          """)
  void marksAStep(String before, int step, FactState state, String after)
      throws EditRefusedException {
    Analysis analysis = withProgress(before);
    StepMark mark = StepMark.of("A", step, state, OptionalInt.of(step == 1 ? 0 : 2));
    assertThat(progressAfter(analysis, DailyEdits.mark(analysis, mark))).isEqualTo(after);
  }

  @Test
  void takesDetailsAndRefusesWhatCannotBeTrue() throws EditRefusedException {
    Analysis analysis = withProgress("A step cut started at 5 left 2");
    assertThat(progressAfter(analysis, DailyEdits.mark(analysis, stoppedAfter(7))))
        .isEqualTo("A step cut stopped at 6 until 18 made 7");
    assertThatThrownBy(() -> DailyEdits.mark(analysis, stoppedAfter(11)))
        .hasMessageContaining("A makes 10 pieces");
    assertThatThrownBy(() -> DailyEdits.mark(ShopPipeline.analyze(BODY), stoppedAfter(1)))
        .hasMessageContaining("`now`");
  }

  @Test
  void unmarkingKeepsTheStepsBeforeFinished() throws EditRefusedException {
    Analysis analysis = withProgress("A step mill started on M1");
    assertThat(progressAfter(analysis, DailyEdits.unmark(analysis, "A", 2)))
        .isEqualTo("A step cut done");
  }

  @Test
  void createsWhatIsMissingInTheFilesLineEnds() throws EditRefusedException {
    Analysis analysis = ShopPipeline.analyze(("// Week 1\n" + BODY).replace("\n", "\r\n"));
    analysis = edited(analysis, DailyEdits.setNow(analysis, 20));
    analysis = edited(analysis, DailyEdits.addBaseline(analysis));
    analysis = edited(analysis, DailyEdits.down(analysis, 1, 20, 30));
    analysis = edited(analysis, DailyEdits.mark(analysis, stoppedAfter(7)));
    analysis = edited(analysis, DailyEdits.down(analysis, 2, 25, 30));
    String expected =
        "// Week 1\nshop {\n    now 20\n    baseline \"shop.baseline.json\"\n}\n\n"
            + BODY
            + "\ndown M1 20 to 30\ndown M2 25 to 30\n\nprogress {\n    A step cut stopped at 6 until 18 made 7\n}\n";
    assertThat(analysis.text()).isEqualTo(expected.replace("\n", "\r\n"));
    assertThat(DailyEdits.addBaseline(analysis)).isEmpty();
    assertThatThrownBy(() -> DailyEdits.open(ShopPipeline.analyze(SHOP), 0, 1, 2))
        .hasMessageContaining("no calendar");
  }

  @Test
  void aPinRespectsNowAndRunningSteps() {
    Analysis analysis =
        ShopPipeline.analyze(SHOP + "job B { on Saw for 1 } progress { A step cut started }");
    assertThat(PlanEdits.pin(analysis, 0, 0, 40)).isEmpty();
    assertThat(edited(analysis, PlanEdits.pin(analysis, 2, 0, 3)).text())
        .contains("B step 1 at 29");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          A done until 25 | Set now to 25
          A step cut started made 11 | Change to 10
          A step cut started until 3 | Remove `until`
          A step cut started A step cut done | Remove the earlier `started` line
          A step cut started A step mill done | Remove this line
          A step mill started | It is on M1
          A step cut started at 1 | It is done
          """)
  void theFirstFixMendsTheProblem(String lines, String title) {
    Analysis analysis = withProgress(lines);
    Fix fix = ShopServices.fixes(analysis, null, analysis.findings().get(0)).get(0);
    assertThat(fix.title()).isEqualTo(title);
    assertThat(edited(analysis, fix.edits()).findings()).isEmpty();
  }

  @Test
  void aPlanThatHoldsTooFirmlyIsOfferedMoreChanges() {
    String shop = "machines M, N job A due 2 { on M for 2 or N for 3 } job B due 4 { on M for 2 } ";
    String text = "shop { baseline b freeze 9 stability high } " + shop + "down M 0 to 50";
    Analysis analysis = AdvanceTest.withBaseline(text, shop);
    ShopReport report = ShopPipeline.schedule(analysis, analysis.settings(), Progress.NONE);
    Finding note =
        report.findings().stream()
            .filter(it -> it.code().equals("better-without-baseline"))
            .findFirst()
            .orElseThrow();
    List<String> fixed =
        ShopServices.fixes(analysis, report, note).stream()
            .map(fix -> Edit.apply(text, fix.edits()))
            .toList();
    assertThat(fixed).hasSize(2);
    assertThat(fixed.get(0)).containsPattern("freeze 9\\s+stability low");
    assertThat(fixed.get(1)).containsPattern("freeze 0\\s+stability high");

    Analysis thawed = AdvanceTest.withBaseline(fixed.get(1), shop);
    assertThat(thawed.findings()).noneMatch(Finding::isError);
    assertThat(ShopPipeline.schedule(thawed, thawed.settings(), Progress.NONE).findings())
        .extracting(Finding::code)
        .doesNotContain("better-without-baseline");
  }

  @Test
  void hoverOutlineAndRenameKnowTheProgress() throws RenameException {
    String text =
        SHOP
            + "job B makes R down M1, M2 1 to 2 progress { B done until 3  A step mill started on M1 left 4 machine M1 holds R }";
    Analysis analysis = ShopPipeline.analyze(text);
    ShopReport report = Marked.schedule(analysis);
    Function<String, List<String>> hover =
        at -> ShopServices.hover(analysis, report, text.indexOf(at)).orElseThrow().lines();
    assertThat(hover.apply("B done")).contains("Finished 3");
    assertThat(hover.apply("cut")).contains("Done for 2 jobs");
    assertThat(hover.apply("mill started"))
        .contains("Under way on M1, 4 left", "Scheduled 20 to 24 on M1");
    assertThat(ShopServices.hints(analysis, report))
        .extracting(Hint::text)
        .containsExactly("ends 24");
    List<Symbol> outline = ShopServices.outline(analysis);
    assertThat(outline).extracting(Symbol::name).endsWith("down M1, M2", "progress");
    assertThat(outline.get(outline.size() - 1).children())
        .extracting(Symbol::name)
        .containsExactly("B", "A step mill", "machine M1");
    for (String name : List.of("M1", "mill", "R")) {
      assertThat(Edit.apply(text, Marked.rename(analysis, text.indexOf(name), "New")))
          .isEqualTo(text.replace(name, "New"));
    }
  }

  private static StepMark stoppedAfter(long made) {
    return new StepMark(
        "A",
        1,
        FactState.STOPPED,
        OptionalInt.empty(),
        OptionalLong.of(6),
        OptionalLong.of(18),
        OptionalLong.of(made),
        OptionalLong.empty());
  }

  private static Analysis withProgress(String lines) {
    return ShopPipeline.analyze(SHOP + "progress { " + lines + " }");
  }

  private static Analysis edited(Analysis analysis, List<Edit> edits) {
    return ShopPipeline.analyze(Edit.apply(analysis.text(), edits));
  }

  private static String progressAfter(Analysis analysis, List<Edit> edits) {
    String text = Edit.apply(analysis.text(), edits);
    return text.substring(text.lastIndexOf('{') + 1, text.lastIndexOf('}'))
        .replaceAll("\\s+", " ")
        .strip();
  }
}
