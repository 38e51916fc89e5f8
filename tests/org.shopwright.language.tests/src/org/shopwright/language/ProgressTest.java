package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Schedule;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;

/** What progress, overtime and time zones mean to the engine. */
class ProgressTest {
  private static final String SHOP =
      """
      shop { now 20 allow reentry }
      machines Saw, Other
      machines M1, M2 { changeover 5 holds First }
      routing R {
        cut  on Saw for 10 wait 30
        mill on M1 for 4 + 2 each or M2 for 6 + 3 each
        pack on Saw for 25
      }
      job A makes 10 of R
      job B makes 10 of R release 90 after A
      job C { on M1 for 1 }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          A step mill started on M1 => M1 24 running
          A step mill started on M1 at 15 => M1 19 running
          A step mill started on M2 at 15 made 4 => M2 18 running
          A step mill started on M2 left 7 => M2 7 running
          A step mill started on M1 at -50 => M1 0 running
          A step mill started on Other at 15 => Other 19 running
          A step mill started  C step 1 started => M2 36 running
          A step pack started made 5 => Saw 13 running
          A step mill stopped => M1 24 M2 36 stopped
          A step mill stopped made 4 => M1 16 M2 24 stopped
          A step mill stopped left 7 => M1 7 M2 7 stopped
          A step mill stopped made 4  A step mill stopped => M1 16 M2 24 stopped
          A step mill stopped made 4  A step mill started on M2 at 18 => M2 22 running
          A step mill stopped made 4  A step mill started on M2 made 9 => M2 3 running
          A step mill stopped made 4  A step mill done => Saw 25
          """)
  void whatIsLeftOfAStep(String lines, String expected) {
    Problem problem = problem(lines);
    assertThat(describe(problem, problem.jobs().get(0).first())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          A step cut done => First
          C done => C
          C done  A step mill done on M1 => R
          A step mill done on M1  C done => C
          A step mill done on M1 until 9  C done until 8 => R
          A step mill done on M1 until 9  C done  B step mill done on M1 until 3 => C
          A step mill done => First
          C done until 8  machine M1 holds Red => Red
          C done until 8  machine M1 holds Red at 7 => C
          machine M1 holds Red at 7  C step 1 stopped => C
          """)
  void aMachineHoldsWhatItRanLast(String lines, String family) {
    assertThat(problem(lines).machines().get(2).setup()).hasValue(new Setup(family, 0));
  }

  @Test
  void aWaitCountsFromTheEndOrElseFromNow() {
    assertThat(problem("A step cut done until 12").jobs().get(0).resumption().earliest())
        .isEqualTo(42);
    assertThat(problem("A step cut done").jobs().get(0).resumption().earliest()).isEqualTo(50);
    assertThat(problem("A step mill stopped").jobs().get(0).resumption().earliest()).isZero();
  }

  @Test
  void aFinishedJobHoldsNothingBackAndABegunOneWaitsForNothing() {
    assertThat(problem("A done").jobs().get(0))
        .extracting(Job::name, Job::release, Job::after)
        .containsExactly("B", 90L, List.of());
    assertThat(problem("B step cut stopped").jobs().get(1))
        .extracting(Job::release, Job::after)
        .containsExactly(20L, List.of());
  }

  @Test
  void onlyTheFirstStepThatIsLeftRuns() {
    Problem problem = problem("A step cut started  A step mill started on M2 left 3");
    assertThat(problem.jobs().get(0).operations())
        .extracting(step -> describe(problem, step))
        .containsExactly("Saw 10 running", "M2 3", "Saw 25");
  }

  @Test
  void progressSupersedesThePlanButTakesItsMachine() {
    String plan = "plan { A step cut at 0  A step mill on M2 at 1 until 2  A step pack at 99 }";
    Analysis analysis = ShopPipeline.analyze(SHOP + plan + " progress { A step mill started }");
    Problem problem = analysis.problem().orElseThrow();
    assertThat(analysis.findings()).isEmpty();
    assertThat(problem.pins()).containsExactly(Pin.at(1, 99));
    assertThat(describe(problem, problem.operations().get(0))).isEqualTo("M2 36 running");
  }

  @Test
  void theSourceMapKnowsOnlyWhatIsLeft() {
    String text = SHOP + "plan { A step 1 at 0 } progress { A done  B step mill stopped }";
    Analysis analysis = ShopPipeline.analyze(text);
    SourceMap map = analysis.sourceMap().orElseThrow();
    Function<String, List<Integer>> at =
        word -> map.operationsAt(analysis.mainSource(), text.indexOf(word));
    assertThat(Stream.of("cut", "mill", "pack", "A step 1", "A done", "B step mill").map(at))
        .containsExactly(List.of(), List.of(0), List.of(1), List.of(), List.of(), List.of(0));
    assertThat(map.jobAt(analysis.mainSource(), text.indexOf("job A"))).isEmpty();
    assertThat(map.jobAt(analysis.mainSource(), text.indexOf("job B"))).hasValue(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void aShopWithNothingLeftIsValid(Solver solver) {
    ShopReport report = Shops.solve(SHOP + "progress { A done  B done  C done until 3 }", solver);
    assertThat(report.findings()).isEmpty();
    assertThat(ReportFormat.values())
        .allSatisfy(format -> assertThat(format.bytes(report)).isNotEmpty());
    assertThat(ReportFormat.JSON.render(report)).contains("{\"name\": \"C\", \"end\": 3,");
  }

  @Test
  void overtimeWinsOverClosedAndDownOverBoth() {
    Problem problem =
        Shops.problem(
            """
            shop { start 2027-03-15 }
            calendar C { mon 06:00-14:00  closed 2027-03-15  open 1h to 3h }
            calendar Rarely { open 2027-03-15 to 2027-03-15 }
            machines M, N calendar C  machine P calendar Rarely  group G { M, N }
            open G 7h to 10h  down N, P 2h to 8h
            job A { on P for 1h }
            """);
    assertThat(problem.machines())
        .extracting(it -> it.workingTime().workBetween(0, 2 * TimeFormat.DAY) / TimeFormat.HOUR)
        .containsExactly(5L, 3L, 18L);
  }

  @Test
  void shiftsAndDatesFollowTheWallClock() {
    ShopReport report =
        Shops.solve(
            """
            shop { start 2027-03-26 06:00  zone "Europe/Berlin" }
            calendar C { mon-fri 06:00-14:00 }
            machine M calendar C
            job A due 2027-03-28 { on M for 9h }
            """,
            Solver.SEARCH);
    Schedule schedule = report.schedule().orElseThrow();
    assertThat(report.timeFormat().moment(schedule.makespan())).isEqualTo("2027-03-29 07:00");
    assertThat(schedule.makespan()).isEqualTo(72 * TimeFormat.HOUR);
    assertThat(schedule.tardiness(0)).isEqualTo(7 * TimeFormat.HOUR);
  }

  @Test
  void theRevisionChangesOnlyWithTheShop() {
    String revision = revision(SHOP);
    assertThat(
            revision(
                SHOP.replace("{ now 20", "T { now 30 seed 4").replace("job A", "/**/ job \"A\"")
                    + "progress { C done } plan { A step 1 at 40 }"))
        .isEqualTo(revision);
    assertThat(
            Stream.of(
                    SHOP.replace("25", "26"),
                    SHOP + "down Saw 1 to 2",
                    SHOP.replace("now", "minimize makespan now"))
                .map(ProgressTest::revision))
        .doesNotContain(revision);
  }

  private static String revision(String text) {
    return ShopPipeline.analyze(text).context().revision();
  }

  private static Problem problem(String lines) {
    return Shops.problem(SHOP + "progress { " + lines + " }");
  }

  private static String describe(Problem problem, Operation step) {
    return step.options().stream()
            .map(it -> problem.machines().get(it.machine()).name() + " " + it.duration())
            .collect(Collectors.joining(" "))
        + (step.isRunning() ? " running" : step.isStopped() ? " stopped" : "");
  }
}
