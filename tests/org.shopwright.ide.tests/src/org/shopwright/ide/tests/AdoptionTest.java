package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.result.Baseline;
import org.shopwright.ide.Adoption;
import org.shopwright.ide.LateJobs;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.ide.advice.Advisor;
import org.shopwright.ide.advice.OrderRequest;
import org.shopwright.ide.advice.PromisedDate;
import org.shopwright.ide.advice.Promiser;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.language.Analysis;
import org.shopwright.language.ScenarioRunner;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;

class AdoptionTest {
  private static final String SHOP =
      """
      shop { now 4  baseline "week.baseline.json" }
      machines Saw, Mill1, Mill2
      group Mills { Mill1, Mill2 }
      operators Ann, Bob
      group Hands { Ann, Bob }
      down Saw, Mill1 20 to 22
      routing Part { cut on Saw for 2  mill on Mills for 3 with Hands }
      job A makes Part due 9
      job B after A { on Mill1 for 4 family X or on Mill2 for 1 }
      job C makes Part after A, B
      job D { on Mills for 6 }
      plan { C step mill on Mill2 at 40 }
      progress { D step 1 started at 3 }
      """;

  @TempDir Path folder;

  private Analysis analysis() {
    return ShopPipeline.analyze(
        SourceSet.read(new DiskSources(), new SourceId(folder.resolve("week.shop").toString())));
  }

  private static ShopReport scheduleOf(Analysis shop, Analysis scenario) {
    return new ScenarioRunner(shop, ShopPipeline.schedule(shop), shop.settings())
        .schedule(scenario, Progress.NONE);
  }

  /** Adopts, asserts that the shop then has the scenario's schedule, and returns its text. */
  private String adopt(Analysis shop, Analysis scenario) throws Exception {
    return adopt(shop, scenario, scheduleOf(shop, scenario));
  }

  private String adopt(Analysis shop, Analysis scenario, ShopReport promised) throws Exception {
    Adoption adoption = Adoption.of(shop, scenario, promised, new DiskSources());
    Files.writeString(
        adoption.location(), adoption.baseline().text(), StandardOpenOption.CREATE_NEW);
    for (FileEdit file : adoption.files()) {
      Files.writeString(Path.of(file.file().name()), Edit.apply(file.text(), file.edits()));
    }
    Analysis adopted = analysis();
    assertThat(bars(ShopPipeline.schedule(adopted))).as(adopted.text()).isEqualTo(bars(promised));
    return adopted.text();
  }

  private String adopt(String text) throws Exception {
    Files.writeString(folder.resolve("week.shop"), text);
    Analysis shop = analysis();
    return adopt(shop, shop.scenario("S").orElseThrow());
  }

  private static Set<Baseline.PlannedJob> bars(ShopReport report) {
    assertThat(report.isValid()).as("%s", report.findings()).isTrue();
    return Set.copyOf(Baseline.of(report.schedule().orElseThrow()).jobs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          without A                        | job B { on Mill1
          without A, B                     | job C makes Part¶job D
          without B                        | job C makes Part after A¶
          without Mill1                    | job B after A { on Mill2 for 1 family X }
          without Mill1                    | started on Mill1 at 3
          without Mill1, D                 | Saw, Mill2¶group Mills { Mill2 }¶
          without Mill2, Ann               | operators Bob¶group Hands { Bob }
          without Mill2                    | on Mill1 for 4 family X }
          open Saw 20 to 22                | down Mill1 20 to 22¶routing
          down Saw 5 to 9                  | 20 to 22¶down Saw 5 to 9¶
          machine Saw { changeover 1 }     | machines Mill1, Mill2¶machine Saw { changeover 1 }¶
          machine Mill3 group Mills { Mill1, Mill3, Mill2 } | Mill2¶machine Mill3¶group Mills { Mill1, Mill3, Mill2 }¶operators
          job A makes 2 of Part due 30     | with Hands }¶job A makes 2 of Part due 30¶job B
          job E { on Mill2 for 1 or Saw for 2 } without Mill2 | job E { on Saw for 2 }
          plan { C step 2 at 50 }          | plan { C step 2 at 50 }
          crew Hands { 1 }                 | Bob¶crew Hands { 1 }¶down
          shop { minimize flowTime, makespan } | minimize flowTime, makespan
          """)
  void theShopBecomesTheScenario(String body, String expected) throws Exception {
    assertThat(adopt(SHOP + "\nscenario S { " + body + " }\n"))
        .contains(expected.replace('¶', '\n'))
        .contains("\"week.2.baseline.json\"")
        .doesNotContain("scenario", "without");
  }

  @Test
  void noSettingSearchesOnFromTheAdoptedSchedule() throws Exception {
    String example =
        Marked.example("machine-shop.shop")
            .replace("start 2027-03-15 06:00", "start 2027-03-15 06:00  limit 0.2  stability low");
    assertThat(adopt(example + "scenario S { down Drill 2027-03-16 06:00 to 2027-03-16 09:00 }"))
        .doesNotContain("scenario S");
  }

  @Test
  void commentsAndOtherScenariosStay() throws Exception {
    assertThat(
            adopt(
                """
                machine Saw
                job A { on Saw for 2 }

                scenario S {
                    // For a day.
                    down Saw 1 to 3 // agreed
                    job B {
                        on Saw for 1
                    }
                }

                scenario T { without A }
                """
                    .replace("\n", "\r\n")))
        .isEqualTo(
            """
            shop {
                baseline "week.baseline.json"
            }

            machine Saw
            job A { on Saw for 2 }
            job B {
                on Saw for 1
            }

            // For a day.
            down Saw 1 to 3 // agreed

            scenario T { without A }
            """
                .replace("\n", "\r\n"));
  }

  @Test
  void undoingTheEditsBringsTheOldScheduleBack() throws Exception {
    String first =
        adopt(Marked.example("machine-shop.shop") + "scenario S { without \"SO-1048\" }");
    Analysis shop = analysis();
    Set<Baseline.PlannedJob> before = bars(ShopPipeline.schedule(shop));
    adopt(
        shop, shop.withScenario("scenario X { open Drill 2027-03-16 14:30 to 2027-03-16 18:30 }"));
    assertThat(bars(ShopPipeline.schedule(analysis()))).isNotEqualTo(before);
    Files.writeString(folder.resolve("week.shop"), first);
    assertThat(bars(ShopPipeline.schedule(analysis()))).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"machine-shop.shop, Bracket", "breakdown.shop, Plate"})
  void followingARemedyOrAPromiseGivesExactlyItsSchedule(String example, String routing)
      throws Exception {
    String text = Marked.example(example);
    Files.writeString(folder.resolve("week.shop"), text);
    Analysis shop = analysis();
    ShopReport report = ShopPipeline.schedule(shop);
    List<Remedy> remedies =
        new ArrayList<>(
            Advisor.advise(shop, report, shop.settings(), Optional.empty(), AdviceProgress.SILENT)
                .remedies());
    assertThat(remedies).isNotEmpty();
    PromisedDate date =
        Promiser.promise(
            shop, report, shop.settings(), new OrderRequest(routing, 20), AdviceProgress.SILENT);
    remedies.add(date.harmless());
    date.rush().ifPresent(rush -> remedies.add(rush.remedy()));
    for (Remedy remedy : remedies) {
      Files.writeString(folder.resolve("week.shop"), text);
      assertThat(adopt(shop, remedy.analysis(), remedy.report()))
          .as(remedy.scenario())
          .isNotEqualTo(text);
    }
  }

  @Test
  void aLateOrderIsFoundFromItsRow() throws Exception {
    Files.writeString(
        folder.resolve("orders.csv"), "job,machine,duration,due\nA,Saw,3,9\nB,Mill,4,2\n");
    Files.writeString(
        folder.resolve("week.shop"), "use \"orders.csv\"\njob C due 1 { on Saw for 2 }");
    Analysis shop = analysis();
    assertThat(
            ShopPipeline.schedule(shop).findings().stream()
                .flatMap(it -> LateJobs.of(shop, it).stream()))
        .containsExactly("C", "B");
  }

  @Test
  void aUsedFileIsChangedButNoTable() throws Exception {
    Path plant =
        Files.writeString(folder.resolve("plant.shop"), "machine Saw\ngroup Saws { Saw }\n");
    Files.writeString(
        folder.resolve("orders.csv"), "job,machine,duration\nA,Saws,3\nB,Saws,4\nC,Mill,1\n");
    String uses = "use \"plant.shop\"\nuse \"orders.csv\"\n";
    assertThat(adopt(uses + "scenario S { machine Saw2  group Saws { Saw, Saw2 } }\n"))
        .endsWith(uses);
    assertThat(plant).hasContent("machine Saw\nmachine Saw2\ngroup Saws { Saw, Saw2 }\n");
    assertThat(adopt(uses + "scenario S { machine Mill capacity 2 }\n"))
        .endsWith(uses + "machine Mill capacity 2\n");
    assertThatThrownBy(() -> adopt(uses + "scenario S { job B { on Saw for 1 } }"))
        .isInstanceOf(EditRefusedException.class)
        .hasMessageContaining("row 3")
        .hasMessageContaining("A table is never changed");
  }

  @Test
  void aScenarioWithoutAValidScheduleIsRefused() {
    assertThatThrownBy(() -> adopt(SHOP + "scenario S { without Saw }"))
        .isInstanceOf(EditRefusedException.class)
        .hasMessageContaining("Saw is still needed");
  }
}
