package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ScheduleTest {
  private static final String SMALL =
      "machines A, B\njob J { on A for 3 on B for 2 }\njob K { on B for 3 }\n";
  private static final String LATE =
      "machines A\njob J due 3 { on A for 3 }\njob K due 4 { on A for 3 }\n";
  private static final String BROKEN = "machines A\njob J { on B for 3 }\n";

  @TempDir Path folder;

  /** A benchmark file that no bound proves optimal. */
  static String hardInstance() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("15 15\n");
    List<Integer> route = new ArrayList<>(IntStream.range(0, 15).boxed().toList());
    for (int job = 0; job < 15; job++) {
      Collections.shuffle(route, random);
      route.forEach(machine -> text.append(machine + " " + (1 + random.nextInt(99)) + " "));
      text.append('\n');
    }
    return text.toString();
  }

  @Test
  void thePapersSecondExampleIsProvedOptimal() {
    Run run = Run.of("schedule", Run.example("paper-2.shop"), "--format", "json");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("status").getAsString()).isEqualTo("optimal");
    assertThat(run.json().get("makespan").getAsInt()).isEqualTo(33);
  }

  @Test
  void theExampleSpreadsheetSchedulesWithoutOptions() {
    Run run =
        Run.of("schedule", Run.example("orders.csv"), "--time", "0.1", "--format=json", "--strict");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().getAsJsonArray("operations")).hasSize(12);
  }

  @Test
  @Timeout(60)
  void flagsOverrideTheHeader() {
    String shop = Run.withInput(hardInstance(), "import", "-").out();
    Run paper =
        Run.withInput("shop { solver sequenceList }" + shop, "schedule", "-", "--format", "csv");
    Run flagged =
        Run.withInput(
            "shop { limit 1h }" + shop,
            "schedule",
            "-",
            "--format",
            "csv",
            "--solver",
            "sequence-list");
    Run searched =
        Run.withInput(
            "shop { solver sequenceList limit 1h }" + shop,
            "schedule",
            "-",
            "--format",
            "csv",
            "--solver",
            "search",
            "--time",
            "0.2",
            "--seed",
            "3",
            "--threads",
            "1");
    assertThat(flagged.out()).isNotEmpty().isEqualTo(paper.out());
    assertThat(searched.out()).isNotEmpty().isNotEqualTo(paper.out());
  }

  @Test
  void aLateJobFailsOnlyUnderStrict() {
    Run run = Run.withInput(LATE, "schedule", "-", "--time", "0.05");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .startsWith("<stdin>:3:7: warning: ")
        .endsWith(" [late-job]\n")
        .hasLineCount(1);
    Run strict = Run.withInput(LATE, "schedule", "-", "--time", "0.05", "--strict");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).isNotEmpty().isEqualTo(run.out());
  }

  @Test
  void aLateJobOfASpreadsheetIsToldOnItsCell() {
    Run run =
        Run.withInput(
            "Job,Machine,Time,Due\nK,A,3,4\n\nJ,A,3,3\n",
            "schedule",
            "-",
            "--time",
            "0.05",
            "--format",
            "json");
    assertThat(run.err()).startsWith("<stdin>:2:4: warning: ");
    JsonObject problem = run.json().getAsJsonArray("problems").get(0).getAsJsonObject();
    assertThat(problem.get("line").getAsInt()).isEqualTo(2);
  }

  @Test
  void errorsGiveInvalidJsonAndNoOtherReport() throws IOException {
    Run json = Run.withInput(BROKEN, "schedule", "-", "--format", "json");
    assertThat(json.status()).isEqualTo(1);
    assertThat(json.json().get("status").getAsString()).isEqualTo("invalid");
    assertThat(Run.withInput(BROKEN, "schedule", "-")).isEqualTo(new Run(1, "", json.err()));
    Path earlier = Files.writeString(folder.resolve("plan.html"), "earlier");
    assertThat(Run.withInput(BROKEN, "schedule", "-", "-o", earlier).status()).isEqualTo(1);
    assertThat(earlier).hasContent("earlier");
    assertThat(
            Run.of("schedule", folder.resolve("absent"), "--format", "json")
                .json()
                .get("status")
                .getAsString())
        .isEqualTo("invalid");
  }

  @Test
  void theOutputsExtensionChoosesTheFormat() throws IOException {
    Path report = Files.writeString(folder.resolve("week 11.json"), "earlier");
    assertThat(Run.withInput(SMALL, "schedule", "-", "-o", report)).isEqualTo(new Run(0, "", ""));
    assertThat(report).hasContent(Run.withInput(SMALL, "schedule", "-", "--format", "json").out());
  }

  @Test
  @Timeout(60)
  void aTerminalShowsProgressAndErasesIt() {
    Run run = Run.run(hardInstance(), true, () -> () -> false, "schedule", "-", "--time", "0.1");
    assertThat(run.err())
        .containsIgnoringCase("makespan")
        .endsWith("\r\u001B[K")
        .doesNotContain("\n");
    assertThat(run.err().split("\r\u001B\\[K")).allMatch(line -> line.length() < 60);
    assertThat(run.out()).doesNotContain("\u001B");
  }

  @Test
  @Timeout(60)
  void anInterruptPrintsTheBestSoFar() {
    Run run =
        Run.run(
            hardInstance(),
            false,
            () -> () -> true,
            "schedule",
            "-",
            "--time",
            "3600",
            "--format",
            "json");
    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("shop: interrupted");
    assertThat(run.json().getAsJsonArray("operations")).hasSize(225);
  }

  @Test
  void checkReportsEveryFile() throws IOException {
    Path good = Files.writeString(folder.resolve("good.shop"), SMALL);
    Path bad = Files.writeString(folder.resolve("bad.shop"), BROKEN);
    Path binary = Files.write(folder.resolve("image.shop"), new byte[] {1, 0, 0, 2});
    Path absent = folder.resolve("absent.shop");
    assertThat(Run.of("check", good)).isEqualTo(new Run(0, "", ""));
    Run run = Run.of("check", absent, folder, binary, bad, good);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .hasLineCount(4)
        .containsSubsequence(
            absent + ":1:1: error: cannot read the file: it does not exist [unreadable-file]",
            folder + ":1:1: error: cannot read the file: it is a folder",
            binary + ":1:1: error: ",
            bad + ":2:12: error: ",
            "[unknown-machine]");
  }

  @Test
  void checkIsStrictOnRequest() {
    String tight = "machines A job J due 1 { on A for 3 }";
    assertThat(Run.withInput(tight, "check", "-").status()).isZero();
    assertThat(Run.withInput(tight, "check", "-", "--strict").status()).isEqualTo(1);
  }
}
