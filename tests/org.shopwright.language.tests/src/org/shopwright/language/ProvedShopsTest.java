package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Solver;
import org.shopwright.engine.result.Status;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.format.ReportFormat;

/** What a planner reads when the default run has proved a shop optimal or impossible. */
class ProvedShopsTest {
  @Test
  void theTutorialsLateJobIsUnavoidable() {
    ShopReport report =
        solve(
            """
            machines Saw, Weld, Paint
            job Gate due 6h { on Saw for 1h     on Weld for 3h  on Paint for 1h }
            job Rail due 6h { on Saw for 30min  on Weld for 2h  on Paint for 30min }
            """);
    assertThat(report.status()).isEqualTo(Status.OPTIMAL);
    assertThat(report.findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .endsWith(
            "No schedule meets both dates: it is unavoidable that one of Gate and Rail is late, and"
                + " no schedule has less weighted tardiness.");
    assertThat(ReportFormat.JSON.render(report)).contains("\"proved\": true");
  }

  @Test
  void theBreakdownIsOptimal() {
    assertThat(solve(Shops.example("breakdown")).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aShorterScheduleThatIsLaterLeavesNoGapOpen() {
    ShopReport report =
        solve("machines M, N job A due 3 { on M for 3 } job B { on M for 1 on N for 5 }");
    assertThat(Summary.line(report)).startsWith("Makespan 9 (optimal by the ranked goals)");
    assertThat(ReportFormat.TEXT.render(report))
        .contains("lower bound 6; any shorter schedule is worse in a higher goal");
  }

  @Test
  void latenessThatAHigherGoalCausesSaysSo() {
    ShopReport report =
        solve(
            "shop { minimize makespan } machines M, N job A due 3 { on M for 3 } job B { on M for 1 on N for 5 }");
    assertThat(report.findings().get(0).message())
        .endsWith("unless it is worse in a goal that ranks higher.");
  }

  @Test
  void threeOpenPinsOnTwoMachinesAreNamedAndTheFourthIsNot() {
    String text =
        """
        machines M, N group G { M, N }
        job A { on G for 4 } job B { on G for 4 } job C { on G for 4 } job D { on G for 4 }
        plan { A step 1 at 0
          B step 1 at 1
          C step 1 at 2
          D step 1 at 9 }
        """;
    ShopReport report = solve(text);
    assertThat(places(text, report)).containsExactly("at 0", "at 1", "at 2");
    assertThat(report.findings().get(2).message())
        .isEqualTo(
            "No schedule keeps the pin of C step 1 at 2 together with the pin of A step 1 at 0 (line 3)"
                + " and the pin of B step 1 at 1 (line 4). With those, C step 1 starts at 4 at best,"
                + " which is 2 too late. This is proved impossible: move this pin, or change one of"
                + " the other lines.");
    assertThat(ReportFormat.TEXT.render(report)).contains("X breaks a constraint");
  }

  @Test
  void deadlinesThatShareAToolConflict() {
    String text =
        """
        machines M, N, O tool T
        job A deadline 9 { on M for 2 on N for 2 }
        job B deadline 5 { on N for 2 on M for 2 with T }
        job C deadline 4 { on O for 4 with T }
        """;
    ShopReport report = solve(text);
    assertThat(places(text, report)).containsExactly("deadline 5", "deadline 4");
    assertThat(report.findings().get(0).message())
        .contains(
            "the deadline of C at 4 (line 4). With that, B ends at 6 at best, which is 1 too");
  }

  @Test
  void aForbiddenChangeoverCanBePartOfAConflict() {
    String text =
        """
        machine M { changeover never from Black to White }
        job K deadline 2 { on M for 2 family Black }
        job W deadline 5 { on M for 2 family White }
        job Rinse { on M for 2 }
        """;
    assertThat(places(text, solve(text)))
        .containsExactly("changeover never from Black to White", "deadline 2", "deadline 5");
  }

  @Test
  void theWithinOfAFinishedStepCanBePartOfAConflict() {
    String text =
        """
        shop { now 5 } machines M, N
        job A { on M for 5 within 1  on N for 3 }
        job B deadline 9 { on N for 2 }
        progress { A step 1 done until 5 }
        """;
    assertThat(places(text, solve(text))).containsExactly("deadline 9", "A step 1 done until 5");
  }

  private static ShopReport solve(String text) {
    return Shops.solve(text, Solver.SEARCH);
  }

  private static List<String> places(String text, ShopReport report) {
    assertThat(report.findings()).extracting(Finding::code).containsOnly("rules-conflict");
    return report.findings().stream().map(it -> Shops.textAt(text, it)).toList();
  }
}
