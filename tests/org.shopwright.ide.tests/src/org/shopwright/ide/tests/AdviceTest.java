package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.WhatIf;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Result;
import org.shopwright.ide.advice.Advice;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.ide.advice.Advisor;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;

/** Each kind of remedy on a shop that calls for it, and that following it keeps its word. */
class AdviceTest {
  private static final String DAYS =
      "shop { start 2027-03-15 06:00 }\ncalendar Days { mon-fri 06:00-14:00 }\n";

  private static Advice advise(String text, String... job) throws EditRefusedException {
    Analysis shop = ShopPipeline.analyze(text);
    assertThat(shop.findings()).noneMatch(Finding::isError);
    Advice advice =
        Advisor.advise(
            shop,
            ShopPipeline.schedule(shop),
            shop.settings(),
            Stream.of(job).findFirst(),
            AdviceProgress.SILENT);
    advice.remedies().forEach(remedy -> assertKept(text, remedy));
    return advice;
  }

  private static void assertKept(String text, Remedy remedy) {
    Analysis appended = ShopPipeline.analyze(text + "\n" + remedy.scenario());
    Analysis scenario = appended.scenario(remedy.name()).orElseThrow();
    Result result =
        WhatIf.of(ShopPipeline.schedule(appended).result(), appended.settings())
            .solve(scenario.problem().orElseThrow(), Progress.NONE);
    assertThat(appended.findingsToShow(null)).as(remedy.scenario()).isEqualTo(appended.findings());
    assertThat(remedy.report().isValid()).isTrue();
    assertThat(Baseline.of(result.schedule().orElseThrow()).jobs())
        .isEqualTo(Baseline.of(remedy.report().schedule().orElseThrow()).jobs());
  }

  private static List<String> summaries(Advice advice) {
    return advice.remedies().stream().map(Remedy::summary).toList();
  }

  @Test
  void theLeastOvertimeComesBeforeAShiftAndAMachine() throws EditRefusedException {
    Advice advice =
        advise(
            DAYS
                + """
            machine Drill calendar Days
            job A due 2027-03-16 06:00 { on Drill for 5h }
            job B due 2027-03-16 06:00 { on Drill for 4h20min }
            """);
    assertThat(advice.verdict()).matches("[AB] is late by 1h20min\\.");
    assertThat(summaries(advice))
        .extracting(it -> it.replaceFirst(": [AB] is", ": X is"))
        .containsExactly(
            "1h30min on Drill on Monday from 14:00: X is on time, so no order is late",
            "A second shift on Drill, 14:00 to 22:00 on Monday: X is on time, so no order is late",
            "One more machine like Drill: X is on time, so no order is late");
    assertThat(advice.remedies().get(0).scenario())
        .isEqualTo(
            "scenario \"Overtime on Drill\" {\n    open Drill 2027-03-15 14:00 to 2027-03-15 15:30\n}\n");
  }

  @Test
  void overtimeOnTwoMachinesIsCombined() throws EditRefusedException {
    assertThat(
            summaries(
                advise(
                    DAYS
                        + """
                    machines Saw, Drill calendar Days
                    job A due 2027-03-16 06:00 { on Saw for 9h }
                    job B due 2027-03-16 06:00 { on Drill for 10h }
                    """)))
        .startsWith(
            "2h on Drill on Monday from 14:00 and 1h on Saw on Monday from 14:00: A and B are on time, so no order is late",
            "2h on Drill on Monday from 14:00: B is on time, and nothing else gets late");
  }

  @Test
  void peopleStayWithTheirMachineAndASecondShiftGetsNewOnes() throws EditRefusedException {
    assertThat(
            summaries(
                advise(
                    DAYS
                        + """
                    machine Bay calendar Days
                    operator Ann calendar Days
                    group Welders { Ann }
                    job A due 2027-03-16 06:00 { on Bay for 8h with Welders }
                    job B due 2027-03-16 06:00 weight 2 { on Bay for 2h with Welders }
                    """)))
        .contains(
            "2h on Bay with Ann on Monday from 14:00: A is on time, so no order is late",
            "A second shift on Bay with 1 more person, 14:00 to 22:00 on Monday: A is on time, so no order is late");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "operator Ann  group Welders { Ann } | Welders | One more person in Welders, with the hours of Ann",
        "operator Ann | Ann | One more person who can do the work of Ann",
        "crew Fitters { 1 } | Fitters | One more person in Fitters",
        "tool Die | Die | One more tool like Die"
      })
  void whatIsShortIsAdded(String declarations, String needed, String cost)
      throws EditRefusedException {
    String shop =
        "machines M1, M2\n%s\njob A due 4 weight 2 { on M1 for 4 with %s }\njob B due 4 { on M2 for 4 with %2$s }\n"
            .formatted(declarations, needed);
    assertThat(summaries(advise(shop))).contains(cost + ": B is on time, so no order is late");
  }

  @Test
  void aFurtherMachineJoinsItsGroupWithItsChangeoversButNotItsStops() throws EditRefusedException {
    Advice advice =
        advise(
            """
            machine Mill1 {
                changeover 1
                down 50 to 60
            }
            group Mills { Mill1 }
            job A due 4 weight 2 { on Mills for 4 }
            job B due 4 { on Mills for 4 }
            """);
    assertThat(advice.remedies().get(0).scenario())
        .contains("machine Mill2 {", "changeover 1", "group Mills { Mill1, Mill2 }")
        .doesNotContain("down");
  }

  @Test
  void aTransferLotLetsTwoStepsOverlap() throws EditRefusedException {
    assertThat(
            summaries(
                advise(
                    """
                    machines Saw, Mill
                    routing Plate {
                        cut  on Saw  for 3 each
                        mill on Mill for 3 each
                    }
                    job A makes 40 of Plate due 150
                    """)))
        .containsExactly(
            "Handing Plate on in lots of 10 after step cut: A is on time, so no order is late");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ down 2027-03-15 08:00 to 2027-03-15 12:00 }",
        "\ndown Mill 2027-03-15 08:00 to 2027-03-15 12:00"
      })
  void aServiceStopIsPutOff(String stop) throws EditRefusedException {
    assertThat(
            summaries(
                advise(
                    DAYS
                        + "machine Mill calendar Days "
                        + stop
                        + "\njob A due 2027-03-15 14:00 { on Mill for 7h }\n")))
        .startsWith(
            "Moving the stop of Mill from Monday 08:00 to Tuesday 08:00: A is on time, so no order is late");
  }

  @Test
  void oneOrderSlipsForSeveralOthers() throws EditRefusedException {
    assertThat(
            summaries(
                advise(
                    """
                    machine M
                    job Big due 10 weight 9 { on M for 10 }
                    job A due 10 { on M for 2 }
                    job B due 10 { on M for 2 }
                    """)))
        .contains("Letting Big slip from 10 to 14: A and B are on time, so no order is late");
  }

  @Test
  void oneOrderCanBeAskedAbout() throws EditRefusedException {
    String shop =
        DAYS
            + """
            machines Saw, Drill calendar Days
            job A due 2027-03-16 06:00 { on Saw for 9h }
            job B due 2027-03-16 06:00 weight 9 { on Drill for 10h }
            job C { on Drill for 1h }
            """;
    assertThat(summaries(advise(shop, "A")))
        .startsWith("1h on Saw on Monday from 14:00: A is on time, and nothing else gets late")
        .noneMatch(it -> it.contains("Drill"));
    assertThat(advise(shop, "C")).isEqualTo(new Advice(List.of(), "C is not late."));
    assertThatThrownBy(() -> advise(shop, "Z9")).hasMessageStartingWith("There is no job Z9.");
  }

  @Test
  void overtimeIsNeverInThePast() throws EditRefusedException {
    Advice advice =
        advise(
            """
            shop { start 2027-03-15 06:00  now 2027-03-16 10:00 }
            calendar Days { mon-fri 06:00-14:00 }
            machine Saw calendar Days
            job A due 2027-03-17 06:00 { on Saw for 14h }
            progress { A step 1 started at 2027-03-15 06:00 left 5h }
            """);
    assertThat(summaries(advice))
        .startsWith("1h on Saw on Tuesday from 14:00: A is on time, so no order is late");
  }

  @Test
  void whereNothingHelpsItSaysSo() throws EditRefusedException {
    assertThat(advise("machine M job A due 3 { on M for 5 }").verdict())
        .startsWith("A is late by 2. Nothing that was tried helps: overtime,");
    assertThat(advise("machine M job A due 5 { on M for 5 }").verdict())
        .isEqualTo("No order is late.");
  }

  @Test
  void aRemedyTakesNoNameThatAScenarioHas() throws EditRefusedException {
    Advice advice =
        advise(
            """
            machine M
            job A due 4 { on M for 4 }
            job B due 4 { on M for 4 }
            scenario "One more like M" { without A }
            """);
    assertThat(advice.remedies()).extracting(Remedy::name).contains("One more like M 2");
  }

  @Test
  void cancelledAdviceHoldsNoUnfinishedRemedy() throws EditRefusedException {
    Analysis shop =
        ShopPipeline.analyze("machine M job A due 4 { on M for 4 } job B due 4 { on M for 4 }");
    AdviceProgress cancelled =
        new AdviceProgress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Advice advice =
        Advisor.advise(
            shop, ShopPipeline.schedule(shop), shop.settings(), Optional.empty(), cancelled);
    assertThat(advice.remedies()).isEmpty();
    assertThat(advice.verdict()).doesNotContain("Nothing");
  }

  @Test
  void aMissedDeadlineIsToldFromOtherErrors() {
    Analysis shop =
        ShopPipeline.analyze(
            "machine M job A deadline 5 { on M for 3 } job B deadline 5 { on M for 3 }");
    assertThatThrownBy(
            () ->
                Advisor.advise(
                    shop,
                    ShopPipeline.schedule(shop),
                    shop.settings(),
                    Optional.empty(),
                    AdviceProgress.SILENT))
        .hasMessageContaining("Write `due` in place of the `deadline`");
  }
}
