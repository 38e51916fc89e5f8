package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopReport;

/** Each file in {@code resources/cases} says in its first lines what it expects. */
class CasesTest {
  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void paperExamples(Solver solver) {
    Schedule first = schedule("paper-1", solver);
    Schedule second = schedule("paper-2", solver);
    assertThat(first.makespan()).isEqualTo(11);
    assertThat(second.makespan()).isBetween(33L, solver == Solver.SEARCH ? 33L : 35L);
    assertThat(first.weightedTardiness() + second.weightedTardiness()).isZero();
    Operation last = second.problem().jobs().get(3).last();
    assertThat(last.earliestStart()).isEqualTo(12);
    assertThat(last.latestStart()).hasValue(33);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper-1", "paper-2"})
  void theShippedExamplesAreThePapers(String name) {
    assertThat(Shops.meaning(Shops.example(name))).isEqualTo(Shops.meaning(text(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"machine-shop", "breakdown", "three-people", "forge"})
  void theRealShopsHaveLateJobsAndNoOtherProblem(String name) {
    ShopReport report = Shops.solve(Shops.example(name), Solver.SEARCH);
    assertThat(report.findings()).extracting(Finding::code).containsOnly("late-job");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void brokenPlan(Solver solver) {
    ShopReport report = Shops.solve(text("broken-plan"), solver);
    assertThat(report.isValid()).isFalse();
    assertThat(report.schedule()).isPresent();
    assertThat(report.findings()).hasSize(7).allMatch(found -> found.severity() == Severity.ERROR);
    assertThat(linesOfConstraint(report, 4)).containsExactly(7, 9);
    assertThat(linesOfConstraint(report, 3)).containsExactly(7, 8);
    assertThat(linesOfConstraint(report, 10)).containsExactly(7, 8);
    assertThat(linesOfConstraint(report, 7)).containsExactly(10);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void cannotBothBeOnTime(Solver solver) {
    String text = text("cannot-both-be-on-time");
    ShopReport report = Shops.solve(text, solver);
    assertThat(report.schedule().orElseThrow().weightedTardiness()).isEqualTo(3);
    assertThat(report.findings()).hasSize(1);
    Finding late = report.findings().get(0);
    assertThat(late.severity()).isEqualTo(Severity.WARNING);
    assertThat(late.line() + ": " + Shops.textAt(text, late)).isEqualTo("3: due 9");
    assertThat(late.message()).contains("Press", "behind B", "No schedule meets both dates");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void circularAfter(Solver solver) {
    ShopReport report = Shops.solve(text("circular-after"), solver);
    assertThat(report.schedule()).isEmpty();
    assertThat(report.findings()).extracting(Finding::line).containsExactly(3, 4, 5);
    assertThat(report.findings().get(0).message())
        .contains("A, B and C", "A after C after B after A");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void colourChangeovers(Solver solver) {
    Schedule schedule = schedule("colour-changeovers", solver);
    assertThat(schedule.makespan()).isEqualTo(13);
    assertThat(IntStream.range(0, 3).filter(op -> schedule.changeoverBefore(op).isPresent()))
        .hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void eitherMachine(Solver solver) {
    Schedule schedule = schedule("either-machine", solver);
    assertThat(schedule.makespan()).isEqualTo(90);
    assertThat(schedule.machine(0)).isNotEqualTo(schedule.machine(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void longerThanAShift(Solver solver) {
    String text = text("longer-than-a-shift");
    ShopReport report = Shops.solve(text, solver);
    assertThat(report.timeFormat().moment(report.schedule().orElseThrow().makespan()))
        .isEqualTo("2027-03-22 10:00");
    String nonstop = text.replace("for 11h", "for 11h nonstop");
    Finding error = Shops.solve(nonstop, solver).findings().get(0);
    assertThat(Shops.textAt(nonstop, error)).isEqualTo("nonstop");
    assertThat(error.message()).contains("the longest stretch is 8h");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void pauseOrWait(Solver solver) {
    assertThat(runs(schedule("pause-or-wait", solver))).containsExactly("0-8", "6-13");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void rushJobAroundAPin(Solver solver) {
    Schedule schedule = schedule("rush-job-around-a-pin", solver);
    assertThat(runs(schedule)).containsExactly("0-4", "4-9", "4-6");
    assertThat(schedule.weightedTardiness()).isEqualTo(30);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "SEQUENCE_LIST"})
  void zeroLengthSteps(Solver solver) {
    Schedule schedule = schedule("zero-length-steps", solver);
    // The paper has no reason to let the empty step go first, which is what gives 8.
    assertThat(schedule.makespan()).isBetween(8L, solver == Solver.SEARCH ? 8L : 9L);
    assertThat(schedule.start(2)).isIn(schedule.start(0), schedule.end(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "already-set-up",
        "clocks-go-forward",
        "finished-early",
        "nothing-in-the-past",
        "one-saturday",
        "rest-on-another-machine",
        "running-long",
        "changeovers-queue",
        "handover",
        "one-operator",
        "outside-and-one-die",
        "runs-on-by-itself",
        "set-up-only",
        "skills",
        "deadline-first",
        "dries-before-assembly",
        "fast-press",
        "fewest-late-jobs",
        "loads",
        "never-white-after-black",
        "shared-oven",
        "transfer-lots",
        "while-it-is-hot"
      })
  void aCaseHasTheFiguresThatItStates(String name) {
    List<MatchResult> figures =
        Pattern.compile("(?:expect:|,) (makespan|weightedTardiness) (\\d+)")
            .matcher(text(name))
            .results()
            .toList();
    Schedule schedule = schedule(name, Solver.SEARCH);
    assertThat(figures)
        .isNotEmpty()
        .allSatisfy(
            expected ->
                assertThat(
                        "makespan".equals(expected.group(1))
                            ? schedule.makespan()
                            : schedule.weightedTardiness())
                    .isEqualTo(Long.parseLong(expected.group(2))));
    assertThat(schedule(name, Solver.SEQUENCE_LIST).beats(schedule)).isFalse();
  }

  private static String text(String name) {
    return Shops.read(Path.of("resources/cases", name + ".shop"));
  }

  private static Schedule schedule(String name, Solver solver) {
    ShopReport report = Shops.solve(text(name), solver);
    assertThat(report.isValid()).as("%s", report.findings()).isTrue();
    return report.schedule().orElseThrow();
  }

  private static Stream<String> runs(Schedule schedule) {
    return IntStream.range(0, schedule.problem().operations().size())
        .mapToObj(op -> schedule.start(op) + "-" + schedule.end(op));
  }

  private static Stream<Integer> linesOfConstraint(ShopReport report, int number) {
    return report.findings().stream()
        .filter(finding -> finding.message().matches(".*constraint " + number + "\\D.*"))
        .map(Finding::line);
  }
}
