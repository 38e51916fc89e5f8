package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

class ScenarioTest {
  private static final String SHOP =
      """
      machines Saw, Mill1, Mill2
      group Mills { Mill1, Mill2 }
      operators Ann, Bob
      group Hands { Ann, Bob }
      routing Part { cut on Saw for 2  mill on Mills for 3 with Hands }
      job A makes Part due 9
      job B after A { on Mill1 for 4 or Mill2 for 1 }
      """;

  private static Analysis scenario(String shop, String body) {
    Analysis whole = ShopPipeline.analyze(shop + "\nscenario S {\n" + body + "\n}");
    assertThat(whole.findingsToShow(null)).noneMatch(Finding::isError);
    return whole.scenario("S").orElseThrow();
  }

  private static Problem problem(String shop, String body) {
    return scenario(shop, body).problem().orElseThrow();
  }

  private static List<String> machines(Problem problem) {
    return problem.machines().stream().map(Machine::name).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job A makes 2 of Part due 5         | job A makes Part due 9 | job A makes 2 of Part due 5
          routing Part { cut on Mill1 for 7 } | cut on Saw for 2  mill on Mills for 3 with Hands | cut on Mill1 for 7
          group Mills { Mill2 }               | { Mill1, Mill2 }       | { Mill2 }
          machine Mill2 { changeover 4 }      | Saw, Mill1, Mill2      | Saw, Mill1 machine Mill2 { changeover 4 }
          job C { on Saw for 1 }              | Mill2 for 1 }          | Mill2 for 1 } job C { on Saw for 1 }
          down Mills 1 to 5                   | Mill2 for 1 }          | Mill2 for 1 } down Mills 1 to 5
          without A                           | job A makes Part due 9¶job B after A | job B
          """)
  void aScenarioMeansWhatTheSameEditWould(String body, String before, String after) {
    String edited = SHOP.replace(before.replace('¶', '\n'), after);
    assertThat(Shops.meaning(problem(SHOP, body)))
        .isEqualTo(Shops.meaning(edited))
        .isNotEqualTo(Shops.meaning(SHOP));
    Analysis appended = ShopPipeline.analyze(SHOP).withScenario("scenario X { " + body + " }");
    assertThat(Shops.meaning(appended.problem().orElseThrow())).isEqualTo(Shops.meaning(edited));
  }

  @Test
  void theShopItselfStaysAsItIs() {
    Analysis whole =
        ShopPipeline.analyze(
            "scenario T { without Mill2, B, Ann }\n" + SHOP + "scenario S { machine Saw }");
    assertThat(whole.findingsToShow(null)).isEmpty();
    assertThat(whole.scenarioNames()).containsExactly("T", "S");
    assertThat(whole.scenario("U")).isEmpty();
    assertThat(Shops.meaning(whole.problem().orElseThrow())).isEqualTo(Shops.meaning(SHOP));
    assertThat(whole.context().revision())
        .isEqualTo(ShopPipeline.analyze(SHOP).context().revision());
    assertThat(Declarations.machinesOf(whole.declarations().all(GroupDeclaration.class).get(0)))
        .hasSize(2);
    assertThat(machines(whole.scenario("S").orElseThrow().problem().orElseThrow()))
        .containsExactlyInAnyOrder("Saw", "Mill1", "Mill2");
  }

  @Test
  void aRemovedMachineLeavesItsGroupsChoicesStopsAndPins() {
    Problem problem =
        problem(
            SHOP + "down Mill2 1 to 2  plan { B step 1 on Mill2 at 20  A step cut at 1 }",
            "without Mill2, Bob");
    assertThat(machines(problem)).containsExactly("Saw", "Mill1");
    assertThat(problem.operations()).allMatch(step -> step.choices().size() == 1);
    assertThat(problem.resources()).extracting(it -> it.name()).containsExactly("Ann");
    assertThat(problem.pins()).containsExactly(Pin.at(0, 1));
  }

  @Test
  void aRemovedMachineFinishesWhatItHasBegun() {
    String shop =
        "shop { now 5 }"
            + SHOP.replace("after A", "")
            + "progress { A step mill started on Mill2 with Ann left 9 }";
    Analysis scenario = scenario(shop, "without Mill2");
    Schedule schedule = ShopPipeline.schedule(scenario).schedule().orElseThrow();
    assertThat(List.of(schedule.machine(0), schedule.machine(1))).containsExactly(2, 1);
    assertThat(schedule.problem().operations().get(1).choices()).hasSize(1);
  }

  @Test
  void aMachineMayGoOnceItsOnlyWorkIsDone() {
    Problem problem =
        problem("shop { now 5 }" + SHOP + "progress { A step cut done }", "without Saw");
    assertThat(problem.operations()).hasSize(2);
    assertThat(
            problem("shop { now 5 }" + SHOP + "progress { A step cut done }", "without A").jobs())
        .hasSize(1);
  }

  @Test
  void aLineReplacesTheShopsLineForThatStep() {
    String shop = SHOP + "plan { A step cut at 1  A step mill at 6 }";
    assertThat(problem(shop, "plan { A step 1 at 2 }").pins())
        .containsExactly(Pin.at(1, 6), Pin.at(0, 2));
    assertThat(problem(shop, "job A { cut on Mill1 for 1 }").pins()).containsExactly(Pin.at(0, 1));
  }

  @Test
  void anOpenAtTheTimesOfAStopLiftsIt() {
    Analysis scenario = scenario(SHOP + "down Saw, Mill1 3 to 8", "open Saw 3 to 8");
    List<Machine> machines = scenario.problem().orElseThrow().machines();
    assertThat(scenario.findings()).noneMatch(it -> it.code().equals("no-effect"));
    assertThat(machines.get(0).workingTime().downtime()).isEmpty();
    assertThat(machines.get(0).workingTime().overtime()).isEmpty();
    assertThat(machines.get(1).workingTime().downtime()).containsExactly(new Interval(3, 8));
  }

  @Test
  void aScenarioMayHaveItsOwnGoals() {
    assertThat(problem("shop { minimize makespan }" + SHOP, "shop { minimize flowTime }").goals())
        .startsWith(Goal.FLOW_TIME);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scenario S { job C { on ‹Lathe› for 1 } }        | unknown-machine  | Lathe
          scenario S { job C { on Saw for ‹1h› } }         | mixed-time       | unit
          scenario S { job ‹A› due 3 }                     | no-steps         | replaces a job as a whole
          scenario S { without ‹Mil1› }                    | unknown-name     | Did you mean Mill1?
          scenario S { without ‹Saw› }                     | still-needed     | step cut of A cannot do without, on line 5
          scenario S { without ‹Hands› }                   | still-needed     | Hands is still needed
          scenario S { without ‹Ann›  machine Saw with Ann } | still-needed   | machine Saw
          scenario S { without ‹Saw›  machine Saw }        | invalid-scenario | both declares and removes
          scenario S { job Saw { on Saw for 1 } without ‹Saw› } | invalid-scenario | Rename one
          scenario S { shop { ‹now 3› } }                  | invalid-scenario | keeps the shop's `now`
          scenario S { shop { ‹baseline "b.json"› } }      | invalid-scenario | keeps the shop's `baseline`
          scenario S { machine X {} ‹use "more.shop"› }    | invalid-scenario | cannot use a file
          scenario S { machine X  machine ‹X› }            | duplicate-name   | X
          scenario S { }¶scenario ‹S› { }                  | duplicate-name   | already is a scenario
          scenario ‹""› { }                                | empty-name       | empty
          scenario S {¶job C ‹due›¶{ on Saw for 1 }¶}      | syntax           | `due` needs
          scenario S {¶‹withuot› B¶}                       | misspelt-keyword | without
          scenario S {¶‹without›¶}                         | syntax           | needs the name of a job
          plan { A step 1 at 0 }¶scenario ‹S› { down Saw 0 to 3 } | starts-when-closed | Line 8, in this scenario:
          """)
  void anErrorLiesInItsScenarioAndDoesNotStopTheShop(String marked, String code, String message) {
    String text = SHOP + marked.replace("‹", "").replace("›", "").replace('¶', '\n');
    Analysis analysis = ShopPipeline.analyze(text);
    List<Finding> errors = analysis.findingsToShow(null).stream().filter(Finding::isError).toList();
    assertThat(errors).extracting(Finding::code).as("%s", errors).containsExactly(code);
    assertThat(errors.get(0).message()).contains(message);
    assertThat(errors.get(0).offset()).isEqualTo(SHOP.length() + marked.indexOf('‹'));
    assertThat(ShopPipeline.schedule(analysis).isValid()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scenario S ‹{›¶machine X {}¶job C { on X for 1 } | never closed
          scenario S {¶machine X¶‹scenario› T { }          | do not nest
          ‹without› Saw                                    | It belongs in a `scenario`
          """)
  void whereAScenarioHasNoClearEndTheShopHasNoSchedule(String marked, String message) {
    Shops.assertFinding(SHOP + marked, "syntax", message);
  }

  @Test
  void theShopsFindingsAreNotRepeated() {
    Analysis analysis =
        ShopPipeline.analyze(
            SHOP + "job C { on Lathe for 1 }\nscenario S { without B }\nscenario T { }");
    assertThat(analysis.findingsToShow(null)).isEqualTo(analysis.findings()).hasSize(1);
  }

  @Test
  void aScenarioReplacesWhatAUsedFileDeclares(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("plant.shop"), "machines Saw, Mill\nscenario Plant { machine Lathe }");
    Files.writeString(
        folder.resolve("orders.shop"),
        "job A { on Saw for 3 } job B { on Mill for 4 } job C { on Mill for 5 }");
    Path main =
        Files.writeString(
            folder.resolve("week.shop"),
            "scenario S { job A { on Mill for 9 } machine Saw { changeover 2 } without C }\nuse \"plant.shop\"\nuse \"orders.shop\"");
    Analysis whole =
        ShopPipeline.analyze(SourceSet.read(new DiskSources(), new SourceId(main.toString())));
    assertThat(whole.findingsToShow(null)).noneMatch(Finding::isError);
    assertThat(whole.scenarioNames()).containsExactly("S", "Plant");
    Analysis scenario = whole.scenario("S").orElseThrow();
    assertThat(Shops.meaning(scenario.problem().orElseThrow()))
        .isEqualTo(
            Shops.meaning(
                "machine Mill machine Saw { changeover 2 } job A { on Mill for 9 } job B { on Mill for 4 }"));
    assertThat(scenario.sourceMap().orElseThrow().jobAt(whole.mainSource(), 17)).hasValue(0);
  }

  @Test
  void aReplacementThatLosesItsCalendarIsWarnedOf() {
    String shop =
        "shop { start 2027-03-15 } calendar Days { mon 06:00-14:00 } machine Saw calendar Days job A { on Saw for 1h }";
    assertThat(
            ShopPipeline.analyze(shop + " scenario S { machine Saw { changeover 1h } }")
                .findingsToShow(null))
        .singleElement()
        .satisfies(
            it ->
                assertThat(it.toLine())
                    .contains("warning", "`calendar Days`", "[calendar-dropped]"));
    assertThat(
            ShopPipeline.analyze(shop + " scenario S { machine Saw calendar Days }")
                .findingsToShow(null))
        .isEmpty();
  }
}
