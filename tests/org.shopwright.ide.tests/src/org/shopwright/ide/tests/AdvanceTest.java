package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;
import org.shopwright.report.TimeFormat;

/** What advancing writes, and that the rest of the baseline then stands as it was. */
class AdvanceTest {
  private static final String HEADER = "shop { baseline \"b\" }\n";
  private static final String BOOTH =
      """
      machine Saw
      machine Booth { changeover 4 }
      job A { cut on Saw for 2  paint on Booth for 3 }
      job B { cut on Saw for 6 wait 4  paint on Booth for 3 }
      """;
  private static final String IN_ORDER = "plan { A step cut at 0  B step cut at 2 }\n";

  @ParameterizedTest
  @ValueSource(strings = {"solver search", "solver sequenceList", "zone \"America/Chicago\""})
  void withoutADisturbanceTheRestIsTheBaseline(String setting) throws EditRefusedException {
    // The clocks go back on the first Sunday.
    String text =
        Marked.example("machine-shop.shop")
            .replace("2027-03-1", "2027-11-1")
            .replace(
                "start 2027-11-15 06:00",
                "start 2027-11-04 06:00\n    baseline \"b\"\n    " + setting);
    Analysis analysis = withBaseline(text, text);
    Baseline baseline = analysis.context().baseline().orElseThrow();
    long end = baseline.jobs().stream().mapToLong(PlannedJob::end).max().orElseThrow();
    Random random = new Random(1);
    for (long now = 0; now < end; ) {
      now += 1 + random.nextInt((int) end / 30);
      analysis = advanced(analysis, now);
      assertThat(ShopServices.format(analysis.text())).isEmpty();
      Schedule schedule = ShopPipeline.schedule(analysis).schedule().orElseThrow();
      Changes changes = Changes.between(baseline, schedule);
      for (Operation step : schedule.problem().operations()) {
        PlannedStep planned = changes.planned(step.index()).orElseThrow();
        assertThat(schedule.end(step.index())).as(analysis.text()).isEqualTo(planned.end());
        assertThat(step.runningSince().orElse(schedule.start(step.index())))
            .isEqualTo(planned.start());
      }
      assertThat(changes.changedOperations()).isEmpty();
    }
    assertThat(analysis.problem().orElseThrow().jobs()).isEmpty();
  }

  @Test
  void aStepThatPausesAllAlongIsStillUnderWay() throws EditRefusedException {
    String shop = "machine Saw { down 2 to 6 }\njob A { on Saw for 5 }\n";
    Analysis paused = advanced(withBaseline(HEADER + shop, shop), 3);
    assertThat(DailyEdits.describeAdvance(paused, 6)).endsWith("1 under way.");
  }

  @Test
  void linesGrowAndAChangeoverIsKeptOnlyWhileItMatters() throws EditRefusedException {
    Analysis analysis = advanced(withBaseline(HEADER + BOOTH + IN_ORDER, BOOTH + IN_ORDER), 6);
    assertThat(analysis.text())
        .startsWith("shop { baseline \"b\"  now 6 }")
        .endsWith(
            """
            plan { B step cut at 2 }

            progress {
                A step cut   done    at 0 until 2
                A step paint done    at 2 until 5
                B step cut   started at 2
                machine Booth holds B at 6 left 3
            }
            """);
    analysis = advanced(analysis, 10);
    assertThat(analysis.text())
        .endsWith("    B step cut   done at 2 until 8\n    machine Booth holds B at 10\n}\n")
        .doesNotContain("plan");
    assertThat(DailyEdits.advance(analysis, 10)).isEmpty();
    assertThat(advanced(analysis, 13).text()).endsWith("    B step paint started at 12\n}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          A step cut stopped => A step cut stopped until 1 B step cut done at 2 until 8
          A step cut done until 1 /* early */ => A step cut done until 1 /* early */ A step paint done at 2 until 5 B step cut done at 2 until 8 machine Booth holds B at 9
          A step cut started left 3 => A step cut done until 4 A step paint done at 4 until 7 B step cut started at 4 machine Booth holds B at 9 left 2
          A step cut started at 0 /* slow */ left 20 => A step cut /* slow */ started at 0 left 12
          A done B step cut done => A done B step cut done until 1 machine Booth holds B at 9
          """)
  void factsStayAndDelayWhatFollowsThem(String facts, String expected) throws EditRefusedException {
    String text = "shop { now 1 baseline \"b\" }\n" + BOOTH + "progress { " + facts + " }";
    String after = advanced(withBaseline(text, BOOTH + IN_ORDER), 9).text();
    assertThat(after.substring(after.indexOf("progress")).replaceAll("\\s+", " "))
        .isEqualTo("progress { " + expected + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          at 20 => plan { A step 1 at 20 } progress { B step 1 done at 2 until 5 }
          at 6 => progress { B step 1 done at 2 until 5 A step 1 done on M at 6 until 8 }
          on N at 1 => progress { A step 1 done on N at 1 until 5 B step 1 done at 2 until 5 }
          on N at 8 => plan { A step 1 on N at 8 } progress { B step 1 done at 2 until 5 A step 1 started on N at 8 }
          """)
  void aPinSinceTheBaselineIsFollowed(String pin, String expected) throws EditRefusedException {
    String shop = "machines M, N\njob A { on M for 2 or N for 4 }\njob B { on M for 3 }\n";
    String earlier = shop + "plan { A step 1 on M at 0  B step 1 at 2 }";
    Analysis analysis = withBaseline(HEADER + shop + "plan { A step 1 " + pin + " }\n", earlier);
    assertThat(advanced(analysis, 9).text().replaceAll("\\s+", " ").strip())
        .endsWith("for 3 } " + expected);
    assertThat(DailyEdits.describeAdvance(analysis, 9)).doesNotContain("does not say");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {"Ann => Ann, Jig", "Ann, Die => Ann, Die"})
  void aPinSinceTheBaselineSaysWhoDidIt(String named, String written) throws EditRefusedException {
    String shop =
        "machine M operators Ann, Bob tools Die, Jig group G { Ann, Bob } group T { Die, Jig }"
            + " job A { on M for 2 with G, T }\n";
    Analysis analysis =
        withBaseline(
            HEADER + shop + "plan { A step 1 at 0 with " + named + " }\n",
            shop + "plan { A step 1 at 0 with Bob, Jig }");
    assertThat(advanced(analysis, 9).text()).contains("done at 0 until 2 with " + written + "\n");
  }

  @Test
  void newWorkIsLeftAloneAndNamed() throws EditRefusedException {
    Analysis analysis = withBaseline(HEADER + BOOTH + "job Rush { on Saw for 1 }", BOOTH);
    assertThat(advanced(analysis, 99).problem().orElseThrow().jobs())
        .extracting(Job::name)
        .containsExactly("Rush");
    assertThat(DailyEdits.describeAdvance(analysis, 99))
        .contains("4 more steps done", "how Rush went on");
  }

  @Test
  void theRepeatedHourIsWrittenAsAnOffset() throws EditRefusedException {
    String text =
        "shop { start 2027-10-31 zone \"Europe/Berlin\" baseline b } machine M job A { on M for 210min }";
    Analysis analysis = advanced(withBaseline(text, text), 220 * TimeFormat.MINUTE);
    assertThat(analysis.text()).contains("now 3h40min", "until 3h30min");
  }

  @Test
  void refusesWhatItCannotKnow() {
    assertThatThrownBy(() -> DailyEdits.advance(ShopPipeline.analyze(BOOTH), 1))
        .hasMessageContaining("no baseline");
    assertThatThrownBy(
            () -> DailyEdits.advance(withBaseline("shop { now 5 baseline b }" + BOOTH, BOOTH), 4))
        .hasMessageContaining("4 is before now, 5");
    assertThatThrownBy(() -> DailyEdits.advance(withBaseline(HEADER + BOOTH + "job X", BOOTH), 4))
        .hasMessageContaining("Line 6");
  }

  static Analysis withBaseline(String text, String earlier) {
    Analysis then = ShopPipeline.analyze(earlier);
    String report = then.asBaseline(Marked.schedule(then));
    return ShopPipeline.analyze(
        SourceSet.read(id -> new Source(id, report), new Source(new SourceId("a.shop"), text)));
  }

  static Analysis advanced(Analysis analysis, long to) throws EditRefusedException {
    return ShopPipeline.analyze(
        analysis
            .sources()
            .withText(
                analysis.mainSource(),
                Edit.apply(analysis.text(), DailyEdits.advance(analysis, to))));
  }
}
