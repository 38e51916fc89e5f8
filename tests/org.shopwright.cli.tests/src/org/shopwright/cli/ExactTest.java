package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exact solver from the command line, on a job shop that the search alone cannot prove. */
class ExactTest {
  @TempDir Path folder;

  @Test
  void aTerminalShowsTheBoundUntilTheProof() throws IOException {
    Run run =
        Run.run("", true, () -> () -> false, "schedule", shop("a.shop", "shop { solver exact }"));
    assertThat(run.err()).containsPattern("Makespan \\d+, bound \\d+");
    assertThat(run.out()).contains("optimal");
  }

  @Test
  void aBaselineThatCostsSomethingGetsANote() throws IOException {
    Path file = shop("week.shop", "");
    assertThat(Run.of("baseline", file, "--solver", "sequence-list").status()).isZero();
    Run run = Run.of("schedule", file, "--solver", "exact", "--strict");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .containsPattern("has makespan \\d+ instead of \\d+, and is proved the best")
        .contains("[better-without-baseline]");
  }

  /** This shop has no result to start from, so its scenario is scheduled by itself. */
  @Test
  void aScenarioGetsTheSearchAlone() throws IOException {
    String header =
        "shop { solver exact } job Broken { on Nothing for 1 } scenario S { without Broken }";
    Run run = Run.of("schedule", shop("a.shop", header), "--scenario", "S", "--format", "json");
    assertThat(run.json().get("status").getAsString()).isEqualTo("feasible");
  }

  /** A library is loaded once for each process, so this takes one of its own. */
  @Test
  void withoutItsLibraryTheSearchsResultStands() throws IOException, InterruptedException {
    Path file = shop("a.shop", "shop { solver exact }");
    Path missing = folder.resolve("missing");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-Djava.io.tmpdir=" + missing,
                Main.class.getName(),
                "schedule",
                file.toString(),
                "--format",
                "json")
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    Run run = new Run(process.waitFor(), out, Files.readString(err));
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("a.shop:1:8: warning", "cannot be unpacked into " + missing, "[exact-failed]");
    Run searched = Run.of("schedule", file, "--solver", "search", "--format", "json");
    assertThat(searched.json().get("status").getAsString()).isEqualTo("feasible");
    assertThat(run.json().get("operations")).isEqualTo(searched.json().get("operations"));
  }

  private Path shop(String name, String header) throws IOException {
    Random random = new Random(1);
    List<String> route = new ArrayList<>(IntStream.range(0, 9).mapToObj(i -> "M" + i).toList());
    StringBuilder text = new StringBuilder(header + "\nmachines " + String.join(", ", route));
    for (int job = 0; job < 7; job++) {
      Collections.shuffle(route, random);
      text.append("\njob J" + job + " {");
      route.forEach(machine -> text.append(" on " + machine + " for " + (1 + random.nextInt(99))));
      text.append(" }");
    }
    return Files.writeString(folder.resolve(name), text + "\n");
  }
}
