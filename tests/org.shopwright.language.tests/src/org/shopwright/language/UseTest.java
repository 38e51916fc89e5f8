package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;
import org.shopwright.report.format.ReportFormat;

/** Shops of several {@code .shop} files on disk. */
class UseTest {
  private static final String PLANT =
      """
      shop "Plant" { zone "Europe/Berlin"  minimize makespan  seed 7  freeze 4h }
      calendar Days { mon-fri 06:00-14:00  closed 2027-03-26 }
      machines Saw, Mill calendar Days { changeover 5min from Black to White }
      routing Part { cut on Saw for 1h  mill on Mill for 2h }
      """;
  private static final String START = "shop { start 2027-03-15 06:00 }\n";

  @TempDir Path folder;

  @Test
  void declarationsCountWhereTheUseStands() throws IOException {
    write("b.shop", "machine B job JB { on A for 1 }");
    Problem problem =
        analyze("machine A job JA { on C for 1 } use \"b.shop\" machine C job JC { on B for 1 }")
            .problem()
            .orElseThrow();
    assertThat(problem.machines()).extracting(Machine::name).containsExactly("A", "B", "C");
    assertThat(problem.jobs()).extracting(Job::name).containsExactly("JA", "JB", "JC");
  }

  @Test
  void aCaretFindsItsJobOnEitherSideOfAUse() throws IOException {
    write("b.shop", "machine M job B { on M for 1 } job C { on M for 1 }");
    String text = "job A { on M for 1 } use \"b.shop\" job D { on M for 1 }";
    Analysis analysis = analyze(text);
    assertThat(analysis.sourceMap().orElseThrow().jobAt(analysis.mainSource(), text.indexOf('D')))
        .hasValue(3);
  }

  @Test
  void aUsedHeaderGivesDefaults() throws IOException {
    write("plant.shop", PLANT);
    Analysis analysis =
        analyze("use \"plant.shop\"\nshop { start 2027-03-15 06:00  seed 1 } job A makes Part");
    assertThat(analysis.findings()).isEmpty();
    assertThat(analysis.title()).isEqualTo("Plant");
    assertThat(analysis.timeFormat().zone()).isEqualTo(ZoneId.of("Europe/Berlin"));
    assertThat(analysis.settings().seed()).isEqualTo(1);
    assertThat(analysis.problem().orElseThrow().objective()).isEqualTo(Objective.MAKESPAN);
    assertThat(
            analyze(
                    "use \"plant.shop\"\nshop { start 2027-03-15  minimize tardiness } job A makes Part")
                .problem()
                .orElseThrow()
                .objective())
        .isEqualTo(Objective.TARDINESS);
  }

  @Test
  void aFileOverridesWhatItUsesAndNeighboursMustAgree() throws IOException {
    write("base.shop", "shop { seed 1 } machine M job A { on M for 1 }");
    write("over.shop", "use \"base.shop\" shop { seed 2 }");
    write("beside.shop", "shop { seed 3 }");
    Analysis layered = analyze("use \"base.shop\" use \"over.shop\"");
    assertThat(layered.settings().seed()).isEqualTo(2);
    assertThat(layered.findings()).isEmpty();
    assertThat(lines(analyze("use \"base.shop\" use \"beside.shop\"")))
        .containsExactly(
            "beside.shop:1:8: warning: This does not count: `seed` is also given on line 1 of base.shop. To settle it, give it in week.shop. [conflicting-defaults]");
  }

  @Test
  void aFileThatIsReachedTwiceCountsOnce() throws IOException {
    write("plant/plant.shop", "machine Fräse");
    write("plant/more.shop", "use \"plant.shop\" use \"../plant/./plant.shop\"");
    Files.createSymbolicLink(folder.resolve("link.shop"), folder.resolve("plant/plant.shop"));
    Analysis analysis =
        analyze(
            "use \"plant\\more.shop\" use \"plant/plant.shop\" use \"link.shop\" job A { on Fräse for 1 }");
    assertThat(analysis.findings()).isEmpty();
    assertThat(analysis.sources().all()).hasSize(3);
  }

  @Test
  void aCircleIsAnErrorWhereItCloses() throws IOException {
    write("a.shop", "machine M\nuse \"week.shop\"");
    assertThat(lines(analyze("use \"a.shop\" job A { on M for 1 }")))
        .containsExactly(
            "a.shop:2:5: error: The files use each other in a circle: week.shop uses a.shop uses week.shop. Remove one `use`. [circular-use]");
    assertThat(analyze("use \"week.shop\" machine M job A { on M for 1 }").problem()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      missing.shop => it does not exist
      blank.shop => it is empty
      binary.shop => This is a binary file
      folder.shop => it is a folder
      /plant.shop => only local files
      C:\\plant.shop => only local files
      https://example.invalid/plant.shop => only local files
      """)
  void aFileThatCannotBeReadIsOneErrorOnItsUse(String path, String reason) throws IOException {
    write("blank.shop", " \n");
    write("binary.shop", "\0");
    Files.createDirectory(folder.resolve("folder.shop"));
    Analysis analysis = analyze("job A { on Saw for 3 }\nuse \"" + path + "\"");
    assertThat(lines(analysis))
        .singleElement()
        .asString()
        .startsWith("week.shop:2:5: error")
        .contains(reason)
        .endsWith("[unreadable-file]");
    assertThat(analysis.problem()).isEmpty();
  }

  @Test
  void theSizeLimitCountsAllFilesTogether() throws IOException {
    String comment = "//" + "x".repeat(ShopLimits.MAX_FILE_BYTES / 2);
    Files.writeString(folder.resolve("a.shop"), comment);
    Files.writeString(folder.resolve("b.shop"), comment);
    assertThat(lines(analyze("use \"a.shop\"\nuse \"b.shop\"")))
        .singleElement()
        .asString()
        .startsWith("week.shop:2:5")
        .contains("together")
        .endsWith("[limit-exceeded]");
  }

  @Test
  void aPlantAloneNeedsNeitherJobsNorAStart() throws IOException {
    assertThat(analyze(PLANT).findings()).isEmpty();
    write("plant.shop", PLANT);
    assertThat(analyze("use \"plant.shop\"\n" + START).findings())
        .extracting(Finding::code)
        .containsExactly("no-jobs");
    assertThat(analyze("use \"plant.shop\" job A makes Part").findings())
        .extracting(Finding::code)
        .contains("needs-start");
  }

  @Test
  void aBaselineIsFoundFromTheFileThatNamesIt() throws IOException {
    String shop = "machine M job A { on M for 1 }";
    write("last/b.json", ReportFormat.JSON.render(Shops.solve(shop, Solver.SEARCH)));
    write("last/week.shop", "shop { baseline \"b.json\" } " + shop);
    assertThat(analyze("use \"last/week.shop\"").settings().baseline()).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      use ‹plant.shop› => needs-quotes => Quote it
      ‹use›¶machine M => syntax => needs a file's name in quotes
      ‹include› "plant.shop" => misspelt-keyword => Did you mean `use`?
      use "a.csv" ‹{› dates dmy¶machine M¶job A { on M for 1 } => syntax => before `machine` on line 2
      use ‹"a.shop"› => unreadable-file => this text has no folder
      """)
  void aMistakeInAUseIsOneError(String marked, String code, String message) {
    Shops.assertFinding(marked, code, message);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_16);
  }

  private Analysis analyze(String week) throws IOException {
    write("week.shop", week);
    return ShopPipeline.analyze(
        SourceSet.read(new DiskSources(), new SourceId(folder.resolve("week.shop").toString())));
  }

  private List<String> lines(Analysis analysis) {
    return analysis.findings().stream()
        .map(found -> found.toLine().replace(folder + File.separator, ""))
        .toList();
  }
}
