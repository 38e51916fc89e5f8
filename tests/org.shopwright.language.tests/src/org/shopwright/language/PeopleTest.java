package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.InvalidReportException;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.format.StoredReport;

/** What `with` asks of the engine: by itself, with a plan, and with progress. */
class PeopleTest {
  private static final String PEOPLE =
      "operators Ann, Bob, Cem tool Die crew Hands { 3 } group Turners { Ann, Bob } group Setters { Bob, Cem }\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          '' | for 9 with Turners, Die, 2 of Hands | 9: Ann/Bob, Die, 2 Hands
          '' | with Ann for 5 or M with Bob for 6 with Die | 5: Ann, Die; 6: Bob, Die
          '' | for 9 with Turners, Turners | 9: Ann/Bob, Ann/Bob
          with Turners | for 9 | 9: Ann/Bob
          with Turners | for 9 with Turners | 9: Ann/Bob
          with Turners | for 9 with Ann | 9: Ann
          with Ann | for 9 with Turners | 9: Ann
          with Turners | with Ann for 9 with Turners | 9: Ann
          with Turners | for 9 with 2 of Turners | 9: 2 Ann/Bob
          with 2 of Turners | for 9 with Ann | 9: Ann, Ann/Bob
          with Turners | for 9 with Turners first 2 | 9: Ann/Bob
          with Turners first 2 | for 9 with Ann | 9: Ann
          with Turners | for 9 with Ann first 2 | 9: Ann first 2, Ann/Bob
          with Turners | for 9 with Setters | 9: Bob/Cem, Ann/Bob
          """)
  void choiceStepAndMachineShareWhomTheyCan(String machine, String step, String expected) {
    assertThat(needs("machine M " + machine + " job A { on M " + step + " }")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          plan { A step 1 at 20 with Cem, Ann } | 30: Cem first 5, Ann, Die
          plan { A step 1 at 20 with Bob, Cem } | 30: Cem first 5, Bob, Die
          plan { A step 1 at 20 with Bob } | 30: Bob/Cem first 5, Bob, Die
          progress { A step 1 started at 18 } | 28: Bob/Cem first 3, Ann/Bob, Die
          progress { A step 1 started at 15 with Cem, Ann } | 25: Ann, Die
          progress { A step 1 started left 29 with Cem, Ann } | 29: Cem first 4, Ann, Die
          progress { A step 1 started made 1 } | 18: Ann/Bob, Die
          progress { A step 1 started at 10 with Hands } | 20: Hands, Die
          progress { A step 1 started at 10 with Cem, Ann, 2 of Hands } | 20: Ann, Die, 2 Hands
          progress { A step 1 stopped made 5 with Ann } | 20: Bob/Cem first 5, Ann/Bob, Die
          down Ann 12 to 16 progress { A step 1 started at 10 with Cem, Ann } | 24: Ann, Die
          down Cem 12 to 19 progress { A step 1 started at 10 with Cem, Ann } | 27: Cem first 2, Ann, Die
          plan { A step 1 at 10 with Cem, Ann } progress { A step 1 started at 10 } | 20: Ann, Die
          """)
  void aLineFixesWhoDoesIt(String lines, String expected) {
    String shop =
        "shop { now 20 } machine M routing R { on M for 10 + 2 each with Setters first 5, Turners, Die } job A makes 10 of R\n";
    assertThat(needs(shop + lines)).isEqualTo(expected);
  }

  @Test
  void whoDoesItDecidesTheTime() {
    String shop = "shop { now 2 } machine M job A { on M with Ann for 5 or M with Bob for 8 } ";
    assertThat(needs(shop + "plan { A step 1 at 2 with Bob }")).isEqualTo("8: Bob");
    assertThat(needs(shop + "progress { A step 1 started at 0 with Bob }")).isEqualTo("6: Bob");
  }

  @Test
  void aChangeoverWithoutWithTakesTheStandardPeople() {
    Changeovers changeovers =
        Shops.problem(
                PEOPLE
                    + "machine M { changeover 2 from A to B changeover 3 from B to A with Bob changeover 1 with Ann }")
            .machines()
            .get(0)
            .changeovers();
    assertThat(changeovers.demands("A", "B").get(0).candidates()).containsExactly(0);
    assertThat(changeovers.demands("B", "A").get(0).candidates()).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({"down Turners 0 to 5h, 6", "down Ann 0 to 5h, 1", "down Hands 0 to 2h, 3"})
  void absencesReachPeopleCrewsAndGroups(String absence, long hours) {
    ShopReport report =
        Shops.solve(
            PEOPLE + "machine M job A { on M for 1h with Turners, Hands } " + absence,
            Solver.SEARCH);
    assertThat(report.schedule().orElseThrow().makespan()).isEqualTo(hours * 3600);
  }

  @Test
  void overtimeBringsInEveryShiftOfACrew() {
    String shop =
        "shop { start 2027-03-20 } calendar E { mon 06:00-14:00 } calendar L { mon 14:00-22:00 } crew K { 1 calendar E, 1 calendar L } open K 1h to 3h machine M job A { on M for 1h with 2 of K }";
    assertThat(Shops.solve(shop, Solver.SEARCH).schedule().orElseThrow().makespan())
        .isEqualTo(7200);
  }

  @ParameterizedTest
  @CsvSource({
    "stopped until 5, 4, 0",
    "stopped until 5, 5, 1",
    "stopped, 9, 0",
    "stopped, 10, 1",
    "started, 12, 0"
  })
  void aPlanLineFromTheStopOnPinsTheRest(String fact, int start, int pins) {
    String shop =
        "shop { now 10 } machine M job A { on M for 3 } plan { A step 1 at %s } progress { A step 1 %s }";
    assertThat(Shops.problem(shop.formatted(start, fact)).pins()).hasSize(pins);
  }

  @Test
  void theReportNamesPeopleAndReadsBackAsItsBaseline() throws InvalidReportException {
    Analysis analysis =
        ShopPipeline.analyze(
            PEOPLE
                + """
            shop { now 0 } machines M, N { changeover 2 with Cem holds X } machine Lab capacity 2
            job A due 9 { on M for 8 with 2 of Turners, 2 of Hands }
            job B due 9 { on Lab for 8 with Turners }
            job C { on N for 1 } progress { C step 1 done with Bob, Die }""");
    ShopReport report = ShopPipeline.schedule(analysis);
    String json = ReportFormat.JSON.render(report);
    assertThat(json)
        .contains(
            "\"bottleneck\": \"M\"",
            "\"bottleneckSkill\": \"Turners\"",
            "\"capacity\": 2,",
            "\"with\": [\"Bob\", \"Die\"]",
            "\"Hands\", \"Hands\"]",
            "{\"name\": \"Hands\", \"kind\": \"crew\", \"load\": 16, \"utilization\": 0.333}",
            "\"resources\": [\"Ann\", \"Bob\"]",
            "\"proved\": true");
    assertThat(StoredReport.read(json).planned())
        .isEqualTo(Baseline.of(report.schedule().orElseThrow()).jobs());
    assertThat(StoredReport.read(json).planned().get(0).steps().get(0).changeover()).isPresent();
    assertThat(analysis.context().skills()).containsOnlyKeys(List.of(0, 1), List.of(1, 2));
  }

  /** The first operation's choices, each as its time and its demands. */
  private static String needs(String shop) {
    Problem problem = Shops.problem(PEOPLE + shop);
    return problem.operations().get(0).choices().stream()
        .map(
            choice ->
                choice.duration()
                    + ": "
                    + choice.demands().stream()
                        .map(it -> shown(problem, it))
                        .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  private static String shown(Problem problem, Demand demand) {
    return (demand.count() == 1 ? "" : demand.count() + " ")
        + demand.candidates().stream()
            .map(it -> problem.resources().get(it).name())
            .collect(Collectors.joining("/"))
        + (demand.first().isPresent() ? " first " + demand.first().getAsLong() : "");
  }
}
