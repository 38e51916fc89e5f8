package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** What lots, loads, last waits and goals mean, also once work has begun. */
class FlowTest {
  private static final String LINE = "machines M, N, O routing R { %s } job A makes 25 of R ";
  private static final String OVEN =
      """
      machine Oven batch 100
      routing Long { on Oven for 120 family F } routing Short { on Oven for 30 family F }
      job A makes 40 of Long job B makes 30 of Short job C makes 10 of Short
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.5 each           | 38
          0.01 each          | 1
          2 + 0.5 each       | 15
          7 per 10           | 21
          7 per 25           | 7
          3 + 7 per 24       | 17
          1.5s each          | 38
          10min + 1h per 10  | 11400
          """)
  void aStepsTotalIsRoundedUp(String time, long total) {
    Operation step = Shops.problem(LINE.formatted("on M for " + time)).operations().get(0);
    assertThat(step.durationOn(0)).hasValue(total);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on M for 2 each transfer 10  on N for 3 each                   | 0-50 20-95
          on M for 5 + 2 each transfer 10  on N for 3 each               | 0-55 25-100
          on M for 4 each transfer 10  on N for 1 each                   | 0-100 80-105
          on M for 4 each transfer 10  on N for 9 + 1 each               | 0-100 71-105
          on M for 2 each transfer 10 wait 7  on N for 3 each            | 0-50 27-102
          on M for 4 each transfer 10 wait 7  on N for 1 each            | 0-100 87-112
          on M for 2 each transfer 25  on N for 3 each                   | 0-50 50-125
          on M for 30 per 20 transfer 10  on N for 3 each                | 0-60 30-105
          on M for 1 each transfer 5  on N for 1 each transfer 5  on O for 1 each | 0-25 5-30 10-35
          """)
  void lotsLetStepsOverlap(String steps, String expected) {
    assertThat(runs(LINE.formatted(steps))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 | 0  | A step 1 started at 0                                | 10-50 20-95
          30 | 0  | A step 1 started at 0                                | 30-50 30-105
          30 | 15 | A step 1 started at 0                                | 30-50 35-110
          30 | 0  | A step 1 started made 4                              | 30-72 42-117
          30 | 15 | A step 1 started made 12                             | 30-56 41-116
          30 | 0  | A step 1 started left 40                             | 30-70 40-115
          30 | 0  | A step 1 stopped made 10                             | 30-60 30-105
          30 | 0  | A step 1 started at 0  A step 2 started at 20        | 30-50 30-95
          30 | 0  | A step 1 stopped made 12  A step 2 started at 20     | 30-56 30-95
          30 | 0  | A step 2 started at 20                               | 30-95
          50 | 45 | A step 1 done until 50                               | 65-140
          """)
  void lotsCountWhatIsMade(long now, long wait, String facts, String expected) {
    String shop = LINE.formatted("on M for 2 each transfer 10 wait " + wait + " on N for 3 each");
    assertThat(runs(shop + "shop { now " + now + " } progress { " + facts + " }"))
        .isEqualTo(expected);
  }

  @Test
  void aNumberOfPiecesTakesNoUnit() {
    Problem problem =
        Shops.problem(
            LINE.formatted("on M for 1s each transfer 10 d on N for 1h per 5 h on O for 1h"));
    assertThat(problem.operations())
        .extracting(it -> it.name().orElse(""))
        .containsExactly("", "d", "h");
  }

  @Test
  void aRunningLoadEndsWithItsLongestStepAndTakesNothingMore() {
    String shop =
        OVEN + "shop { now 50 } progress { A step 1 started at 0  B step 1 started at 0 }";
    assertThat(runs(shop)).isEqualTo("50-120 50-120 120-150");
    assertThat(ShopPipeline.analyze(shop).findings()).isEmpty();
    assertThat(ShopPipeline.analyze(shop.replace("now 50", "now 125")).findings())
        .hasSize(2)
        .allMatch(it -> it.message().contains("has run 5 longer"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A step 1 started left 20  B step 1 started left 20",
        "A step 1 started left 20  B step 1 started left 9 with Bob"
      })
  void aRunningLoadStaysOneHoweverItsLinesDiffer(String facts) {
    String shop =
        OVEN.replace("batch 100", "batch 100 with Hands first 25")
            + "operators Ann, Bob group Hands { Ann, Bob }";
    assertThat(runs(shop + " shop { now 50 } progress { " + facts + " }"))
        .startsWith("50-70 50-70");
  }

  @Test
  void piecesMadeBeforeAStopTakeNoRoom() {
    Problem problem = Shops.problem(OVEN + "shop { now 5 } progress { A step 1 stopped made 15 }");
    assertThat(problem.operations()).extracting(Operation::pieces).containsExactly(25L, 30L, 10L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Door step 1 done until 1              | 9-10
          Door step 1 done                      | 11-12
          Door done                             | 3-4
          Door step 1 done until 1  Door done   | 3-4
          Door step 1 started left 1            | 3-4 12-13
          """)
  void aLastWaitOutlastsItsStep(String facts, String expected) {
    assertThat(
            runs(
                "machines Booth, Bench job Door { on Booth for 1 wait 8 } job Cabinet after Door { on Bench for 1 }"
                    + " shop { now 3 } progress { "
                    + facts
                    + " }"))
        .isEqualTo(expected);
  }

  @Test
  void aDeadlinesBareDateIsTheEndOfThatDay() {
    Problem problem =
        Shops.problem(
            "shop { start 2027-03-15 } machine M job A deadline 2027-03-15 { on M for 1h }");
    assertThat(problem.jobs().get(0).deadline()).hasValue(TimeFormat.DAY);
  }

  @Test
  void goalsKeepTheirRankAndChangeTheRevision() {
    Analysis ranked =
        ShopPipeline.analyze(OVEN + "shop { minimize flowTime, makespan, changeovers }");
    assertThat(ranked.problem().orElseThrow().goals())
        .containsExactly(Goal.FLOW_TIME, Goal.MAKESPAN, Goal.CHANGEOVERS, Goal.TARDINESS);
    assertThat(ranked.context().goals()).hasSize(3);
    assertThat(ranked.context().revision())
        .isNotEqualTo(
            ShopPipeline.analyze(OVEN + "shop { minimize flowTime }").context().revision());
    assertThat(ShopPipeline.analyze(OVEN + "shop { seed 1 }").context().goals()).isEmpty();
  }

  private static String runs(String text) {
    ShopReport report = Shops.solve(text, Solver.SEARCH);
    assertThat(report.isValid()).as("%s", report.findings()).isTrue();
    Schedule schedule = report.schedule().orElseThrow();
    return IntStream.range(0, schedule.problem().operations().size())
        .mapToObj(op -> schedule.start(op) + "-" + schedule.end(op))
        .collect(Collectors.joining(" "));
  }
}
