package org.shopwright.language;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Finding;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;

class WithinTest {
  private static final String HOT = Shops.read(Path.of("resources/cases/while-it-is-hot.shop"));
  private static final String SHIFTS =
      """
      shop { start 2027-03-19 06:00 }
      calendar Days { mon-fri 06:00-14:00 } calendar Nights { mon-fri 20:00-04:00 }
      machine M machine N calendar Days machine O calendar Nights
      """;

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void theSecondJobIsNotHeatedUntilTheHammerIsNearlyFree(Solver solver) {
    Schedule schedule = Shops.solve(HOT, solver).schedule().orElseThrow();
    assertThat(schedule.makespan()).isEqualTo(210);
    assertThat(schedule.start(2)).isEqualTo(80);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void aStepWaitsOverTheWeekendForTheNext(Solver solver) {
    ShopReport report = Shops.solve(SHIFTS + "job A { on M for 9h within 0  on N for 1h }", solver);
    assertThat(report.timeFormat().moment(report.schedule().orElseThrow().start(0)))
        .isEqualTo("2027-03-21 21:00");
  }

  @Test
  void aLateJobSaysThatItWasHeldBack() {
    ShopReport report =
        Shops.solve(
            HOT.replace("job A", "job A due 120 weight 2").replace("job B", "job B due 120"),
            Solver.SEARCH);
    Result result = requireNonNull(report.result());
    assertThat(
            LatenessText.of(report)
                .chainLines(result.explanation().orElseThrow().lateJobs().get(0)))
        .contains("50 holding step 1 back so that later steps can follow in time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job A { on M for 1h wait 20min ‹within 10min› on N for 1h } | lag-too-short | within 10min after A step 1 ends, but at least 20min must pass
          routing R { on M for 1h wait 1h ‹within 0› on N for 1h } job A makes R job B makes R | lag-too-short | A step 2 must start
          job A { on N for 1h ‹within 5h› on O for 1h }               | lag-never-fits | never allow that
          job A { on M for 1h within 1h ‹within 2h› on N for 1h }     | repeated-clause | within
          job A { on M for 1h within ‹5› on N for 1h }                | mixed-time | unit
          """)
  void whatCannotHoldIsAnErrorOnTheClause(String marked, String code, String message) {
    assertThat(Shops.assertFinding(SHIFTS + marked, code, message).isError()).isTrue();
  }

  @Test
  void onALastStepItIsAWarning() {
    Finding finding =
        Shops.assertFinding("machine M job A { on M for 1 ‹within 2› }", "no-effect", "last of A");
    assertThat(finding.severity()).isEqualTo(Severity.WARNING);
  }

  @Test
  void aPlanThatBreaksItIsMarkedOnBothLinesAndStillDrawn() {
    ShopReport report =
        Shops.solve(HOT + "\nplan { A step 1 at 0  A step 2 at 45 }", Solver.SEARCH);
    assertThat(report.findings())
        .hasSize(2)
        .allSatisfy(it -> assertThat(it.code()).isEqualTo("lag-exceeded"))
        .allSatisfy(it -> assertThat(it.message()).endsWith("at 45, which is 15 after 30."));
    assertThat(new OperationText(requireNonNull(report.result()), report.timeFormat()).notes(1))
        .contains("too far from A step 1");
  }

  @Test
  void noWayFoundDiffersFromProvedImpossible() {
    String text =
        "shop { allow reentry } machine M { changeover 5 } job A { on M for 1 family X within 2  on M for 1 }";
    assertThat(Shops.solve(text, Solver.SEARCH).findings())
        .singleElement()
        .satisfies(it -> assertThat(it.code()).isEqualTo("rules-conflict"))
        .satisfies(it -> assertThat(Shops.textAt(text, it)).isEqualTo("within 2"))
        .satisfies(
            it ->
                assertThat(it.message())
                    .isEqualTo(
                        "No schedule keeps the `within 2` after A step 1. This is proved impossible: allow more time."));
    ShopReport report = Shops.solve(text, Solver.SEQUENCE_LIST);
    assertThat(Summary.line(report)).isEqualTo("The nearest schedule breaks constraints: 1 error");
    assertThat(report.findings())
        .singleElement()
        .satisfies(it -> assertThat(it.code()).isEqualTo("lag-not-met"))
        .satisfies(it -> assertThat(it.message()).contains("No way was found", "leaves 5"));
  }
}
