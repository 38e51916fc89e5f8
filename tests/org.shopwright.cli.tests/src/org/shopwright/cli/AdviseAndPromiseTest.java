package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** {@code shop advise} and {@code shop promise}. */
class AdviseAndPromiseTest {
  private static final String QUEUE =
      """
      machine Press
      routing Lid { on Press for 1 each }
      job A makes 4 of Lid due 4
      job B makes 4 of Lid due 8
      job C makes 4 of Lid due 14
      """;

  @Test
  void adviceForTheMachineShopLeavesNoOrderLateAndKeepsItsWord() throws IOException {
    String shop = Files.readString(Run.example("machine-shop.shop"));
    JsonObject json = Run.withInput(shop, "advise", "-", "--format", "json").json();
    JsonObject best = json.getAsJsonArray("advice").get(0).getAsJsonObject();
    assertThat(json.get("lateJobs").getAsInt()).isPositive();
    assertThat(json.getAsJsonArray("advice").asList())
        .extracting(it -> it.getAsJsonObject().get("weightedTardiness").getAsLong())
        .isSorted()
        .startsWith(0L);

    JsonObject followed =
        Run.withInput(
                shop + best.get("scenario").getAsString(),
                "schedule",
                "-",
                "--scenario",
                best.get("name").getAsString(),
                "--format",
                "json")
            .json();
    assertThat(followed.get("weightedTardiness").getAsLong()).isZero();
    assertThat(followed.get("makespan")).isEqualTo(best.get("makespan"));
  }

  @Test
  void adviceIsPrintedWithItsScenarios() {
    assertThat(
            Run.withInput(
                    "machine M job A due 4 weight 2 { on M for 4 } job B due 4 { on M for 4 }",
                    "advise",
                    "-")
                .out())
        .startsWith("B is late by 4.\n\n1. ")
        .contains(
            "One more machine like M: B is on time",
            "scenario \"One more like M\" {\n    machine M2\n");
  }

  @Test
  void aPromiseNamesItsLimitAndWhomARushWouldHurt() {
    JsonObject json =
        Run.withInput(QUEUE, "promise", "-", "--makes", 2, "--of", "Lid", "--format", "json")
            .json();
    JsonObject rush = json.getAsJsonObject("rush");
    assertThat(json.get("end").getAsLong()).isEqualTo(10);
    assertThat(json.get("limit").getAsString())
        .startsWith("It waits 8 for Press behind")
        .endsWith("its own work takes 2.");
    assertThat(json.get("scenario").getAsString())
        .contains("job \"New order\" makes 2 of Lid due 10");
    assertThat(rush.get("summary").getAsString())
        .isEqualTo("As a rush it is ready by 2, 8 sooner, but A and B get late, by up to 2");
    assertThat(rush.getAsJsonArray("hurts").asList())
        .extracting(JsonElement::getAsString)
        .containsExactly("A", "B");
  }

  @Test
  void aPromiseWaitsForItsMaterial() {
    assertThat(
            Run.withInput(QUEUE, "promise", "-", "--of", "Lid", "--name", "D", "--release", 20)
                .out())
        .startsWith("D can be ready by 21,")
        .contains("A rush would not make it sooner.", "job D makes 1 of Lid release 20 due 21");
  }

  @Test
  void aQuestionThatDoesNotSuitTheShopIsWrongUsage() {
    assertThat(Run.withInput(QUEUE, "promise", "-", "--of", "Lids"))
        .isEqualTo(new Run(2, "", "shop: error: There is no routing Lids. Did you mean Lid?\n"));
    assertThat(Run.withInput(QUEUE, "promise", "-", "--of", "Lid", "--name", "A"))
        .isEqualTo(new Run(2, "", "shop: error: There is a job A already.\n"));
    assertThat(Run.withInput(QUEUE, "promise", "-", "--of", "Lid", "--makes", 0).status())
        .isEqualTo(2);
    assertThat(Run.withInput(QUEUE, "promise", "-", "--of", "Lid", "--release", "soon").err())
        .startsWith("shop: error: The release is no moment of this shop");
    assertThat(Run.withInput(QUEUE, "advise", "-", "--job", "Z9").status()).isEqualTo(2);
  }

  @Test
  void aShopWithErrorsGetsThemInsteadOfAnAnswer() {
    Run run = Run.withInput("job A { on M for 1 }", "advise", "-", "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("unknown-machine");
    assertThat(run.json().get("status").getAsString()).isEqualTo("invalid");
  }

  @Test
  void aPromiseIsRoundedUpToTheMinute() {
    String shop =
        "shop { start 2027-03-15 06:00 } machine M routing R { on M for 10s each } job A makes 60 of R";
    assertThat(Run.withInput(shop, "promise", "-", "--of", "R").out())
        .contains("ready by Mon 2027-03-15 06:11,", "due 2027-03-15 06:10:10");
  }

  @Test
  void overtimeStaysWithinFourHoursAndAShiftBeginsOnTheDayThatNeedsIt() {
    String shop =
        """
        shop { start 2027-03-15 06:00 }
        calendar Days { mon-fri 06:00-14:00 }
        machine Drill calendar Days
        job A release 2027-03-17 06:00 due 2027-03-17 { on Drill for 15h }
        job B due 2027-03-15 12:00 { on Drill for 7h }
        """;
    assertThat(Run.withInput(shop, "advise", "-").out().replaceAll("\\s+", " "))
        .contains("second shift on Drill, 14:00 to 22:00 on Wednesday")
        .doesNotContain("from 18:00");
  }
}
