package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedChangeover;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.StepMark;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.History.FactState;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** Advancing, marking and pinning keep who does what. */
class PeopleEditsTest {
  private static final String SHOP =
      """
      machines M, N
      operators Ann, Bob
      group Welders { Ann, Bob }
      crew Hands { 2 }
      job A { on M for 4 with Welders, 2 of Hands }
      job B { on N with Ann for 4 or M with Bob for 9 }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"search", "sequenceList"})
  void withoutADisturbanceTheRestIsTheBaseline(String solver) throws EditRefusedException {
    String text =
        Marked.example("three-people.shop")
            .replace("06:00\n}", "06:00\n    baseline \"b\"\n    solver " + solver + "\n}");
    Analysis analysis = AdvanceTest.withBaseline(text, text);
    Baseline baseline = analysis.context().baseline().orElseThrow();
    long end = baseline.jobs().stream().mapToLong(PlannedJob::end).max().orElseThrow();
    SortedSet<Long> moments = new TreeSet<>(List.of(end));
    for (PlannedJob job : baseline.jobs()) {
      for (PlannedStep step : job.steps()) {
        moments.add(step.start() + 5 * TimeFormat.MINUTE);
        step.changeover()
            .ifPresent(it -> moments.addAll(List.of(it.start(), it.start() + 60, it.end())));
      }
    }
    for (long now : moments) {
      analysis = AdvanceTest.advanced(analysis, now);
      assertThat(ShopServices.format(analysis.text())).isEmpty();
      Schedule schedule = ShopPipeline.schedule(analysis).schedule().orElseThrow();
      for (Job job : schedule.problem().jobs()) {
        for (int place = 0; place < job.operations().size(); place++) {
          PlannedStep planned = baseline.stepsOf(job).get(place).orElseThrow();
          PlannedStep found = Baseline.of(schedule).stepsOf(job).get(place).orElseThrow();
          assertThat(found.end()).as(analysis.text()).isEqualTo(planned.end());
          assertThat(planned.resources())
              .containsSubsequence(
                  found.resources().isEmpty() ? planned.resources() : found.resources());
          if (planned.changeover().map(PlannedChangeover::start).orElse(planned.start()) >= now) {
            assertThat(found).isEqualTo(planned);
          }
        }
      }
    }
    assertThat(analysis.problem().orElseThrow().jobs()).isEmpty();
  }

  @Test
  void advancingWritesWho() throws EditRefusedException {
    Analysis analysis = AdvanceTest.withBaseline("shop { baseline b }\n" + SHOP, SHOP);
    assertThat(AdvanceTest.advanced(analysis, 2).text())
        .contains(
            "A step 1 started      at 0 with Bob, 2 of Hands",
            "B step 1 started on N at 0 with Ann");
  }

  @Test
  void aStartedStepKeepsTheBaselinesPeople() {
    Analysis analysis =
        AdvanceTest.withBaseline(
            "shop { now 1 baseline b }" + SHOP + "progress { A step 1 started }", SHOP);
    assertThat(
            analysis
                .problem()
                .orElseThrow()
                .operations()
                .get(0)
                .choices()
                .get(0)
                .demands()
                .get(0)
                .candidates())
        .containsExactly(1);
  }

  @Test
  void aLateStepHoldsUpItsPersonsNextOne() throws EditRefusedException {
    String shop =
        "machines M, N operator Ann job A due 4 { on M for 4 with Ann } job B { on N for 4 with Ann }\n";
    Analysis analysis =
        AdvanceTest.withBaseline(
            "shop { now 1 baseline b }" + shop + "progress { A step 1 started left 5 }", shop);
    assertThat(AdvanceTest.advanced(analysis, 7).text()).contains("B step 1 started at 6 with Ann");
  }

  @Test
  void marksWriteWhoAndKeepWhatIsRecorded() throws EditRefusedException {
    String text = "shop { now 1 }\n" + SHOP;
    text =
        mark(
            text, StepMark.of("A", 1, FactState.STARTED, OptionalInt.of(0)).with(List.of(0, 2, 2)));
    assertThat(text).contains("A step 1 started at 1 with Ann, 2 of Hands");
    assertThat(
            mark(text, StepMark.of("A", 1, FactState.STOPPED, OptionalInt.of(0)).with(List.of(1))))
        .contains("stopped at 1 until 1 left 4 with Ann, 2 of Hands");
  }

  @Test
  void pinningEverythingWhereItStandsChangesNothing() {
    String text = Marked.example("three-people.shop");
    Analysis analysis = ShopPipeline.analyze(text);
    Schedule before = Marked.schedule(analysis).schedule().orElseThrow();
    Analysis pinned =
        ShopPipeline.analyze(
            Edit.apply(text, PlanEdits.pinAllBefore(analysis, before, before.makespan())));
    ShopReport after = Marked.schedule(pinned);
    assertThat(after.findings()).noneMatch(Finding::isError);
    Schedule schedule = after.schedule().orElseThrow();
    for (int step = 0; step < before.problem().operations().size(); step++) {
      assertThat(schedule.end(step)).isEqualTo(before.end(step));
      assertThat(schedule.resources(step)).isEqualTo(before.resources(step));
    }
    assertThat(PlanEdits.pinAllBefore(pinned, schedule, before.makespan())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          plan { B step 1 on N at 2 with Ann } => 1 => plan { B step 1 on N at 7 with Ann }
          plan { B step 1 on N at 2 with Ann } => 0 => plan { B step 1 on M at 7 }
          plan { B step 1 at 0 } progress { B step 1 stopped until 1 } => 0 => plan { B step 1 on M at 7 } progress { B step 1 stopped until 1 }
          """)
  void aDraggedPinKeepsWhoStillFits(String before, int machine, String after) {
    String shop = "shop { now 2 }" + SHOP;
    assertThat(
            Edit.apply(
                shop + before, PlanEdits.pin(ShopPipeline.analyze(shop + before), 1, machine, 7)))
        .isEqualTo(shop + after);
  }

  private static String mark(String text, StepMark mark) throws EditRefusedException {
    return Edit.apply(text, DailyEdits.mark(ShopPipeline.analyze(text), mark));
  }
}
