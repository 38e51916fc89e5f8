package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Solver;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;

/** The errors and warnings about lots, loads, deadlines, forbidden changeovers and goals. */
class FlowValidationTest {
  private static final String SHOP =
      "machines M, N machine Oven batch 9 job Z { on M for 1 family X } job Y { on N for 1 }¶";
  private static final String PAINT =
      """
      machine Booth { changeover never from Black to White }
      job K { on Booth for 1 family Black }
      job W { on Booth for 1 family White }
      """;
  private static final String OVEN =
      """
      machine Oven batch 100 routing R { on Oven for 9 } routing S { on Oven for 9 }
      job A makes 60 of R job B makes 50 of R job C makes 1 of S
      plan { A step 1 at 0
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          machine O batch ‹0›                                          | invalid-number | A batch is a whole number from 1
          machine O capacity 2 ‹batch 5›                               | invalid-capacity | Keep one of the two
          machine O batch 5 ‹batch 6›                                  | repeated-clause | already given
          routing R { on M for 1 per ‹0› }                             | invalid-number | The size of a load
          routing R { on M for 1 each transfer ‹2.5› on N for 1 each } | invalid-number | A transfer lot
          routing R { on M for ‹-0.5› each }                           | negative-time | is negative
          routing R { on M for ‹0.5s› each }                           | mixed-time | has a unit
          routing R { on M for ‹0.5› + 1 each }                        | invalid-time | not a whole number
          routing R { on M for 1 ‹transfer 2› on N for 1 each }        | no-effect | this step has no time per piece
          routing R { on M for 1 each ‹transfer 2› on N for 1 }        | no-effect | the next step has no time per piece
          routing R { on M for 1 each ‹transfer 2› on Oven for 1 each } | no-effect | on a machine with `batch`
          job A { on M for 1 each ‹transfer 2› on N for 1 each }       | no-effect | is one piece
          shop { minimize lateJobs‹, lateJobs› }                       | no-effect | already has a higher rank
          shop { minimize lateJobs ‹and› makespan }                    | syntax | parted by commas
          shop { minimize lateJobs ‹minimize makespan› }               | repeated-clause | already given
          shop { minimize ‹latejobs› }                                 | misspelt-keyword | `lateJobs`
          machine O { changeover ‹never› }                             | syntax | needs two families
          machine O { changeover never from X to ‹Q› }                 | unknown-family | this rule never applies
          machine O { changeover never from X to Y ‹changeover 2 from X to Y› } | repeated-clause | as `never`
          job A ‹deadline 5› { on M for 2 wait 4 }                     | deadline-impossible | ends at 6 at best, after its last wait of 4, which is 1 too late. This is proved impossible
          """)
  void oneMistakeGetsOneFinding(String marked, String code, String message) {
    Shops.assertFinding(SHOP + marked, code, message);
  }

  @Test
  void deadlinesThatOverloadAMachineAreBothMarked() {
    assertErrors(
        "machine Press\njob A deadline 9 { on Press for 6 }\njob B deadline 10 { on Press for 6 }",
        "deadline-impossible",
        "A and B need 12 on Press from 0 to 10, but it has only 10",
        "deadline 9",
        "deadline 10");
  }

  @Test
  void aPinThatMissesADeadlineIsMarkedWithIt() {
    assertErrors(
        "machine M job A deadline 9 { on M for 6 }\nplan { A step 1 at 5 }",
        "deadline-impossible",
        "ends at 11 at best, which is 2 too late",
        "deadline 9",
        "at 5");
  }

  @Test
  void pinsThatBreakAForbiddenChangeoverAreMarkedWithIt() {
    assertErrors(
        PAINT + "plan { K step 1 at 0  W step 1 at 1 }",
        "forbidden-changeover",
        "between K step 1 and W step 1. This is proved impossible",
        "changeover never from Black to White",
        "at 0",
        "at 1");
  }

  @Test
  void whatAMachineHoldsCanForbidItsOnlyWork() {
    assertErrors(
        "machine Booth { holds Black changeover never from Black to White }\njob W { on Booth for 1 family White }",
        "forbidden-changeover",
        "between the Black that it is set up for and W step 1",
        "changeover never from Black to White",
        "on Booth for 1 family White");
  }

  @Test
  void pinsThatCannotShareALoadSayWhy() {
    assertErrors(
        OVEN + "B step 1 at 0 }",
        "load-too-full",
        "with 110 pieces, but a load there holds 100",
        "at 0",
        "at 0");
    assertErrors(
        OVEN + "C step 1 at 0 }",
        "machine-overlap",
        "a load has one family, and theirs are R and S",
        "at 0",
        "at 0");
    assertErrors(
        OVEN + "B step 1 at 3 }", "machine-overlap", "only if they start together", "at 0", "at 3");
  }

  @Test
  void aPinBeforeItsLotsIsAnError() {
    String line =
        "machines M, N routing R { on M for 4 each transfer 10 on N for %s each } job A makes 30 of R plan { A step 1 at 0 A step 2 at %s }";
    assertErrors(
        line.formatted(5, 39), "no-room-before-pin", "lets it start at 40 at best", "at 39");
    assertErrors(
        line.formatted(1, 50), "no-room-before-pin", "lets it start at 100 at best", "at 50");
  }

  @Test
  void whatIsNotProvedSaysSo() {
    // Only the tool is short, and one rinse cannot part three families.
    String text =
        "machines M, N job A deadline 5 { on M for 2 on N for 2 } job B deadline 5 { on N for 2 on M for 2 with T } tool T job C deadline 4 { on O for 4 with T } machine O";
    assertThat(Shops.solve(text, Solver.SEQUENCE_LIST).findings())
        .singleElement()
        .satisfies(it -> assertThat(it.code()).isEqualTo("deadline-not-met"))
        .satisfies(
            it ->
                assertThat(it.message())
                    .contains(
                        "No way was found; the best schedule found ends it at 6, which is 1 too late"));
    ShopReport report =
        Shops.solve(
            "machine M { changeover never from A to B changeover never from B to A changeover never from A to C changeover never from C to A changeover never from B to C changeover never from C to B }"
                + " job A { on M for 1 } job B { on M for 1 } job C { on M for 1 } job Rinse { on M for 1 }",
            Solver.SEQUENCE_LIST);
    assertThat(report.findings())
        .hasSize(3)
        .allMatch(
            it ->
                "changeover-not-avoided".equals(it.code())
                    && it.message().contains("No way was found"));
  }

  @Test
  void aWithinShorterThanItsWaitStillHasAScheduleToDraw() {
    assertErrors(
        "machines M, N job A { on M for 1 wait 5 within 2 on N for 1 }",
        "lag-too-short",
        "at least 5 must pass",
        "within 2");
    assertErrors(
        "machines M, N routing R { on M for 1 each transfer 1 wait 5 within 2 on N for 1 each } job A makes 9 of R",
        "lag-too-short",
        "at least 5 must pass",
        "within 2");
  }

  /**
   * The errors are all alike and stand at these places, and the nearest schedule is drawn and
   * marked.
   */
  private static void assertErrors(String text, String code, String message, String... places) {
    ShopReport report = Shops.solve(text, Solver.SEARCH);
    List<Finding> errors = report.findings().stream().filter(Finding::isError).toList();
    assertThat(errors)
        .allSatisfy(
            it -> assertThat(it.code() + ": " + it.message()).startsWith(code).contains(message));
    assertThat(errors).extracting(it -> Shops.textAt(text, it)).containsExactly(places);
    assertThat(ReportFormat.TEXT.render(report)).contains("X breaks a constraint");
  }
}
