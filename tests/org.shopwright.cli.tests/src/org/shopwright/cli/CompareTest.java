package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompareTest {
  private static final String SHOP =
      """
      shop "Week" { start 2027-03-15 06:00 }
      calendar Days { mon-fri 06:00-14:00 }
      machine Saw calendar Days { changeover 1h }
      job A due 2027-03-15 { on Saw for 5h }
      job B due 2027-03-15 weight 2 { on Saw for 4h }
      scenario "Late <shift>" { open Saw 2027-03-15 13:00 to 2027-03-15 16:00 }
      scenario Idle { machine Lathe }
      scenario "No A" { without A }
      """;

  @Test
  void jsonHasTheShopAndThenEachScenario() {
    Run run = Run.withInput(SHOP, "compare", "-", "--format", "json");
    assertThat(run.status()).isZero();
    assertThat(run.json().getAsJsonArray("scenarios"))
        .extracting(
            it ->
                Stream.of(
                        "name",
                        "makespan",
                        "weightedTardiness",
                        "lateJobs",
                        "overtime",
                        "changeovers")
                    .map(member -> it.getAsJsonObject().get(member).toString())
                    .collect(Collectors.joining(" ")))
        .containsExactly(
            "null 93600 28800 1 0 3600",
            "\"Late <shift>\" 36000 0 0 7200 3600",
            "\"Idle\" 93600 28800 1 0 3600",
            "\"No A\" 14400 0 0 0 0");
  }

  @Test
  void theTextHasThemSideBySideAsFarAsTheyFit() {
    String out = Run.withInput(SHOP, "compare", "-").out();
    assertThat(out)
        .containsPattern("Late jobs +1 +0 \\(−1\\)")
        .containsPattern("A +Tue 2027-03-16 08:00 late .* +–");
    assertThat(out.lines().filter(line -> line.contains("The shop"))).hasSize(1);
    String narrow = Run.run(SHOP, true, () -> () -> false, "compare", "-").out();
    assertThat(narrow.lines()).filteredOn(line -> line.contains("The shop")).hasSizeGreaterThan(1);
  }

  @Test
  void aScenarioIsScheduledAsItIsCompared() {
    JsonObject json =
        Run.withInput(SHOP, "schedule", "-", "--scenario", "Late <shift>", "--format", "json")
            .json();
    assertThat(json.get("makespan").getAsLong()).isEqualTo(36_000);
    assertThat(json.get("title").getAsString()).isEqualTo("Week, scenario Late <shift>");
  }

  @Test
  void thePageHasTheComparison() {
    assertThat(Run.withInput(SHOP, "schedule", "-", "--format", "html").out())
        .contains(
            "<h2>Scenarios</h2>", "<th>Late &lt;shift&gt;", "<span class=\"better\">−1</span>");
  }

  @Test
  void anUnknownScenarioIsWrongUsage() {
    Run run = Run.withInput(SHOP, "schedule", "-", "--scenario", "idle");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no scenario named \"idle\"; did you mean \"Idle\"?");
  }

  @Test
  void anErrorInAScenarioStopsOnlyThatOne() {
    String broken = SHOP + "scenario Broken { without Saw }";
    assertThat(Run.withInput(broken, "schedule", "-").status()).isZero();
    assertThat(Run.withInput(broken, "schedule", "-", "--scenario", "Idle").status()).isZero();
    for (Run run :
        List.of(
            Run.withInput(broken, "check", "-"),
            Run.withInput(broken, "schedule", "-", "--scenario", "Broken"),
            Run.withInput(broken, "compare", "-"))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("<stdin>:9:27: error: Saw is still needed");
    }
    assertThat(Run.withInput(broken, "compare", "-").out())
        .contains("No A", "Broken has no valid schedule.");
  }

  @Test
  void anInterruptedScenarioIsNotCompared() {
    Run run = Run.run(SHOP, false, () -> () -> true, "compare", "-", "--format", "json");
    assertThat(run.json().getAsJsonArray("scenarios")).hasSize(1);
    assertThat(run.err()).contains("left out");
  }
}
