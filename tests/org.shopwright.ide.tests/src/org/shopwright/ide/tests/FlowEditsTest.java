package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.StepMark;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.History.FactState;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowMode;

/** Advancing, marking, pinning and fixing where work flows in lots and loads. */
class FlowEditsTest {
  private static final String OVEN =
      """
      machine Oven batch 100
      routing Long { on Oven for 120 family F }
      routing Short { on Oven for 30 family F }
      job A makes 40 of Long
      job B makes 30 of Short
      """;
  private static final String LINE =
      """
      machines M, N
      routing R { on M for 2 each transfer 10  on N for 3 each }
      job A makes 25 of R
      """;

  @ParameterizedTest
  @ValueSource(strings = {"", "with Hands"})
  void withoutADisturbanceTheRestIsTheBaseline(String people) throws EditRefusedException {
    String text =
        Marked.example("forge.shop")
                .replace("minimize", "baseline \"b\" minimize")
                .replace("batch 600", "batch 600 " + people)
                .replace("transfer 25", "transfer 25 wait 10min")
            + "crew Hands { 1 calendar Shifts }\njob Kit after \"H-411\" { on Saw for 1h }\n";
    Analysis first = ShopPipeline.analyze(text);
    String stored = first.asBaseline(ShopPipeline.schedule(first));
    Analysis analysis =
        ShopPipeline.analyze(
            SourceSet.read(id -> new Source(id, stored), new Source(new SourceId("a.shop"), text)));
    Baseline baseline = analysis.context().baseline().orElseThrow();
    long end = baseline.jobs().stream().mapToLong(PlannedJob::end).max().orElseThrow();
    Random random = new Random(1);
    for (long now = 0; now < end; ) {
      now += 1 + random.nextInt((int) end / 25);
      analysis = AdvanceTest.advanced(analysis, now);
      ShopReport report = ShopPipeline.schedule(analysis);
      assertThat(report.findings())
          .as(analysis.text())
          .allMatch(it -> "late-job".equals(it.code()));
      Schedule schedule = report.schedule().orElseThrow();
      Changes changes = Changes.between(baseline, schedule);
      for (Operation step : schedule.problem().operations()) {
        PlannedStep planned = changes.planned(step.index()).orElseThrow();
        assertThat(schedule.end(step.index()))
            .as("%s in %s", planned, analysis.text())
            .isEqualTo(planned.end());
      }
      assertThat(changes.changedOperations()).isEmpty();
    }
    assertThat(analysis.problem().orElseThrow().jobs()).isEmpty();
  }

  @Test
  void aLoadAdvancesAsOne() throws EditRefusedException {
    Analysis running = advanced(OVEN, "", 50);
    assertThat(progress(running)).isEqualTo("A step 1 started at 0 B step 1 started at 0");
    assertThat(progress(AdvanceTest.advanced(running, 130)))
        .isEqualTo("A step 1 done at 0 until 120 B step 1 done at 0 until 120");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                      | 30 | A step 1 started at 0 A step 2 started at 20
          ''                      | 60 | A step 1 done at 0 until 50 A step 2 started at 20
          A step 1 started made 0 | 60 | A step 1 done until 55 A step 2 started at 25
          A step 1 started left 99 | 60 | A step 1 started left 44
          """)
  void lotsAdvanceSideBySide(String facts, long to, String expected) throws EditRefusedException {
    assertThat(progress(advanced(LINE, facts, to))).isEqualTo(expected);
  }

  @Test
  void aLastWaitDoesNotBeginAnewWithEveryNow() throws EditRefusedException {
    String shop = "machines M, N job A { on M for 1 wait 8 } job B after A { on N for 1 }\n";
    Analysis later = advanced(shop, "A step 1 done", 7);
    assertThat(progress(later)).isEqualTo("A step 1 done until 5");
    assertThat(progress(AdvanceTest.advanced(later, 20))).endsWith("B step 1 done at 13 until 14");
  }

  @Test
  void startingAStepLeavesTheOneThatFeedsItUnderWay() throws EditRefusedException {
    String text = "shop { now 25 }\n" + LINE + "progress { A step 1 started at 0 }";
    assertThat(progress(marked(text, FactState.STARTED, 2, "A")))
        .isEqualTo("A step 1 started at 0 A step 2 started at 25");
    assertThat(progress(marked(text, FactState.DONE, 2, "A"))).startsWith("A step 1 done");
    assertThat(progress(marked(text.replace("transfer 10", ""), FactState.STARTED, 2, "A")))
        .startsWith("A step 1 done");
  }

  @Test
  void aLoadIsMarkedAtOnce() throws EditRefusedException {
    String text = "shop { now 5 }\n" + OVEN + "progress { machine Oven holds F }";
    assertThat(progress(marked(text, FactState.STARTED, 1, "A", "B")))
        .isEqualTo("A step 1 started at 5 B step 1 started at 5");
  }

  @Test
  void aLoadMovesAtOnceAndKeepsItsOneEnd() {
    String text = OVEN + "plan { B step 1 at 0 until 120 }";
    String moved =
        Edit.apply(text, PlanEdits.pin(ShopPipeline.analyze(text), List.of(0, 1), 0, 10));
    assertThat(moved).contains("B step 1 at 10 until 130", "A step 1 at 10");
    Analysis analysis = ShopPipeline.analyze(moved);
    assertThat(analysis.hasErrors()).isFalse();
    assertThat(Edit.apply(moved, PlanEdits.unpin(analysis, List.of(0, 1)))).doesNotContain("plan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job C deadline 5 { on M for 6 }       | Move the deadline to the earliest possible end, 6 | deadline 6
          machines P, Q, S job C deadline 12 { on P for 2 on Q for 6 on S for 2 } job D deadline 13 { on P for 1 on Q for 4 on S for 2 } | Move the deadline to the earliest possible end, 14 | job D deadline 14
          machines P, Q job C { on P for 3 or Q for 3 } job D { on P for 3 or Q for 3 } job E { on P for 3 or Q for 3 } plan { C step 1 at 0 D step 1 at 0 E step 1 at 0 } | Move this pin to 3 | C step 1 at 3
          job C deadline 5 { on M for 6 }       | Make it a due date | job C due 5 {
          job C due 4 deadline 5 { on M for 6 } | Remove the deadline, and keep the due date | job C due 4 {
          plan { A step 1 at 0  A step 2 at 9 } | Move this pin to 20 | A step 2 at 20
          machine O { holds K changeover never from K to C } job C { on O for 1 } | Allow this changeover | { holds K }
          machine O batch 3 routing S { on O for 7 } job C makes 2 of S job D makes 2 of S plan { C step 1 at 0 D step 1 at 0 } | Move this pin to 7 | at 7
          """)
  void aFixLeavesNoError(String addition, String title, String expected) {
    Analysis analysis = ShopPipeline.analyze(LINE + addition);
    ShopReport report = ShopPipeline.schedule(analysis);
    Fix fix =
        report.findings().stream()
            .flatMap(it -> ShopServices.fixes(analysis, report, it).stream())
            .filter(it -> it.title().equals(title))
            .findFirst()
            .orElseThrow();
    String fixed = Edit.apply(analysis.text(), fix.edits());
    assertThat(fixed).contains(expected);
    assertThat(ShopPipeline.schedule(ShopPipeline.analyze(fixed)).isValid()).isTrue();
  }

  @Test
  void aFinishedLoadKeptItsPeopleOnce() throws EditRefusedException {
    Analysis later =
        advanced(OVEN.replace("batch 100", "batch 100 with Hands") + "crew Hands { 2 }\n", "", 130);
    assertThat(progress(later)).contains("B step 1 done at 0 until 120 with Hands");
    assertThat(
            Gantt.of(ShopPipeline.schedule(later)).orElseThrow().rows(RowMode.MACHINES, "").size())
        .as("the oven, a lane of the crew, and its load")
        .isEqualTo(3);
  }

  @Test
  void theFormatterSpacesTheNewClauses() {
    String text =
        "shop{minimize lateJobs ,flowTime}\nmachine O batch  5{changeover   never from A to B}\njob A deadline  9{on O for 1+2 per  5}\n";
    assertThat(Edit.apply(text, ShopServices.format(text)))
        .contains(
            "{ minimize lateJobs, flowTime }",
            "batch 5 { changeover never from A to B }",
            "deadline 9 { on O for 1 + 2 per 5 }");
  }

  @Test
  void hoverNamesTheLoad() {
    Analysis analysis = ShopPipeline.analyze(OVEN);
    ShopReport report = ShopPipeline.schedule(analysis);
    assertThat(ShopServices.hover(analysis, report, OVEN.indexOf("120")).orElseThrow().lines())
        .contains("Load 1: 70 of 100 pieces, with B");
    assertThat(ShopServices.hover(analysis, report, OVEN.indexOf("Oven")).orElseThrow().lines())
        .contains("1 load, 70% full");
  }

  /** Facts are as of 5. */
  private static Analysis advanced(String shop, String facts, long to) throws EditRefusedException {
    String text =
        facts.isEmpty()
            ? "shop { baseline b }\n" + shop
            : "shop { now 5 baseline b }\n" + shop + "progress { " + facts + " }";
    return AdvanceTest.advanced(AdvanceTest.withBaseline(text, shop), to);
  }

  private static Analysis marked(String text, FactState state, int step, String... jobs)
      throws EditRefusedException {
    List<StepMark> marks =
        Stream.of(jobs).map(job -> StepMark.of(job, step, state, OptionalInt.empty())).toList();
    return ShopPipeline.analyze(
        Edit.apply(text, DailyEdits.mark(ShopPipeline.analyze(text), marks)));
  }

  private static String progress(Analysis analysis) {
    return analysis.text().replaceAll("\\s+", " ").replaceFirst(".*progress \\{ (.*) }.*", "$1");
  }
}
