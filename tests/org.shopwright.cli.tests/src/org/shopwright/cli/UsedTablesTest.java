package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.inject.Injector;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.language.ShopStrictSetup;

/** A week file that uses a plant and an export, through the command and through Xtext's builder. */
class UsedTablesTest {
  private static final String HEAD = "Order,Step,Machine,Duration,Due\n";
  private static final String FIRST =
      "A,cut,Saw,2h,2027-03-15 12:00\nA,mill,Mills,1h,2027-03-15 12:00\n";
  private static final String SECOND = "B,cut,Saw,3h,2027-03-15 08:00\n";
  private static final String WEEK =
      "use \"plant.shop\"\nuse \"orders.csv\"\nshop { start 2027-03-15 06:00 }\n";

  @TempDir Path folder;
  private Path week;

  @BeforeEach
  void writeFiles() throws IOException {
    write("plant.shop", "machines Saw, Mill1, Mill2\ngroup Mills { Mill1, Mill2 }\n");
    write("orders.csv", HEAD + FIRST + SECOND);
    week = write("week.shop", WEEK);
  }

  @Test
  void aLateOrderIsReportedOnItsRow() {
    Run run = Run.of("schedule", week, "--format", "json");
    JsonObject problem = run.json().getAsJsonArray("problems").get(0).getAsJsonObject();
    assertThat(problem.get("file").getAsString())
        .isEqualTo(folder.resolve("orders.csv").toString());
    assertThat(errors(run))
        .singleElement()
        .asString()
        .startsWith("orders.csv:4:5: warning: B ")
        .endsWith("[late-job]");
    assertThat(run.json().get("makespan").getAsLong()).isEqualTo(6 * 3600);
    assertThat(run.json().getAsJsonArray("machines")).hasSize(3);
  }

  @Test
  void optionsStandInTheBraces() throws IOException {
    write("orders.csv", "Ding;Wo;Zeit;Bis\nA;Saw;1,500;03/04/2027\n");
    write(
        "week.shop",
        WEEK.replace(
            ".csv\"",
            ".csv\" { column job \"Ding\"  column machine B  column duration Zeit  column due D\n column per-piece none  unit h  decimal comma  dates dmy  encoding windows-1250 }"));
    Run run = Run.of("schedule", week, "--format", "json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("makespan").getAsLong()).isEqualTo(5400);
    assertThat(run.json().getAsJsonArray("jobs").get(0).getAsJsonObject().get("due").getAsLong())
        .isEqualTo((20 * 24 - 6) * 3600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      datse dmy => 20: error: `datse` is no option of a table. Did you mean `dates`? [invalid-option]
      dates dym => 26: error: `dates`: expected one of
      column jbo "A" => 27: error: `jbo` cannot follow `column`. Did you mean `job`?
      sheet dates dmy => 20: error: `sheet` needs a value.
      unit h unit s => 27: error: `unit` is already given.
      """)
  void aWrongOptionIsOneErrorOnItsWord(String options, String expected) throws IOException {
    write("week.shop", WEEK.replace(".csv\"", ".csv\" { " + options + " }"));
    assertThat(errors(Run.of("check", week)))
        .singleElement()
        .asString()
        .startsWith("week.shop:2:" + expected);
  }

  @Test
  void oneWorkbookCanBeUsedSheetBySheet() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("erp.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("March", "Rush")) {
        Worksheet sheet = book.newWorksheet(name);
        String[][] rows = {
          {"Job", "Machine", "Duration", "Due"},
          {name, "Saw", "2h", "March".equals(name) ? "9h" : "1h"}
        };
        for (int cell = 0; cell < 8; cell++) {
          sheet.value(cell / 4, cell % 4, rows[cell / 4][cell % 4]);
        }
      }
    }
    write(
        "week.shop",
        "use \"plant.shop\" use \"erp.xlsx\" { sheet March } use \"erp.xlsx\" { sheet Rush } use \"erp.xlsx\" { sheet \"March\" }");
    Run run = Run.of("schedule", week, "--format", "json");
    assertThat(run.json().getAsJsonArray("jobs")).as(run.err()).hasSize(2);
    assertThat(errors(run))
        .filteredOn(line -> line.contains("late-job"))
        .singleElement()
        .asString()
        .startsWith("erp.xlsx:2:4: warning: Sheet Rush: Rush ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n",
        HEAD,
        HEAD + FIRST + "B,cut,Sa",
        HEAD + FIRST + "\"B,cut",
        HEAD + FIRST + "\0\0\0\0",
        "PK\3\4 cut short"
      })
  void anEmptyOrHalfWrittenExportIsAnErrorThatKeepsTheLastChart(String export) throws IOException {
    Path chart = write("chart.html", "last");
    write("orders.csv", export);
    Run run = Run.of("schedule", week, "-o", chart);
    assertThat(run.status()).isEqualTo(1);
    assertThat(errors(run))
        .filteredOn(line -> line.contains(": error: "))
        .singleElement()
        .asString()
        .contains("orders.csv");
    assertThat(chart).hasContent("last");
  }

  @Test
  void aLockedExportIsAnError() throws IOException {
    try (FileChannel writer =
        FileChannel.open(folder.resolve("orders.csv"), StandardOpenOption.WRITE)) {
      writer.lock();
      assertThat(errors(Run.of("check", week)))
          .containsExactly(
              "week.shop:2:5: error: Cannot read \"orders.csv\": another program has locked it. [unreadable-file]");
    }
    assertThat(Run.of("check", week).status()).isZero();
  }

  @Test
  void noResultReplacesAUsedFile() {
    assertThat(Run.of("schedule", week, "-o", folder.resolve("orders.csv")).err())
        .contains("the shop uses it");
    assertThat(folder.resolve("orders.csv")).hasContent(HEAD + FIRST + SECOND);
  }

  @Test
  void theNextDaysExportMayHaveLostOrdersAndSteps() throws IOException {
    write("week.shop", WEEK + "job Extra after B { on Mill2 for 1h }\n");
    assertThat(Run.of("baseline", week).status()).isZero();
    assertThat(Run.of("advance", week, "--to", "2027-03-15 11:30").status()).isZero();
    assertThat(folder.resolve("orders.csv")).hasContent(HEAD + FIRST + SECOND);
    assertThat(Files.readString(week))
        .containsPattern("B +step cut +done")
        .containsPattern("A +step mill +started");

    write("orders.csv", HEAD + "A,mill,Mills,1h,2027-03-15 12:00\nC,cut,Saw,1h,2027-03-16\n");
    Run next = Run.of("schedule", week, "--format", "json");
    assertThat(next.status()).as(next.err()).isZero();
    assertThat(errors(next))
        .filteredOn(line -> line.endsWith("[not-in-export]"))
        .satisfiesExactly(
            order ->
                assertThat(order)
                    .contains(
                        "warning: No table and no file has the job B, so its 2 lines are ignored."),
            step ->
                assertThat(step).contains("info: A has no step named cut on row 2 of orders.csv"));
    assertThat(next.json().get("makespan").getAsLong()).isEqualTo(6 * 3600 + 1800);
    assertThat(Run.of("baseline", week).status()).isZero();
    assertThat(Run.of("advance", week, "--to", "2027-03-15 14:00").status()).isZero();
    assertThat(Files.readString(week))
        .containsPattern("C +step cut +done")
        .containsPattern("B +step cut");
  }

  @Test
  void aFileThatUsesAWeekGetsItsOwnBaselineAndNow() throws IOException {
    Run.of("baseline", week);
    String before = Files.readString(week) + Files.readString(folder.resolve("week.baseline.json"));
    Path rush = write("rush.shop", "use \"week.shop\"\njob Rush { on Saw for 1h }\n");
    assertThat(Run.of("baseline", rush).out()).contains("rush.baseline.json");
    assertThat(Run.of("advance", rush, "--to", "1h").status()).isZero();
    assertThat(Files.readString(rush)).contains("now 2027-03-15 07:00", "progress {");
    assertThat(Files.readString(week) + Files.readString(folder.resolve("week.baseline.json")))
        .isEqualTo(before);
  }

  @Test
  void ofATableAndTheWeekTheOneThatIsFurtherAlongCounts() throws IOException {
    write(
        "orders.csv",
        "Order,Step,Machine,Duration,Status\nA,cut,Saw,2h,done\nB,cut,Mill1,3h,started\n");
    write(
        "week.shop",
        WEEK.replace(" }", "  now 1h }") + "progress {\n    A step cut started at 0\n}\n");
    assertThat(errors(Run.of("check", week)))
        .filteredOn(line -> line.startsWith("week"))
        .singleElement()
        .asString()
        .endsWith("[overtaken-progress]");
    assertThat(Run.of("baseline", week).status()).isZero();
    assertThat(Run.of("advance", week, "--to", "9h").status()).isZero();
    assertThat(Run.of("schedule", week, "--format", "json").json().getAsJsonArray("operations"))
        .map(step -> step.getAsJsonObject().get("state").getAsString())
        .containsExactly("done", "done");
  }

  @Test
  void aPlantDrawsNoWarningAndTakesNoBaseline() {
    Path plant = folder.resolve("plant.shop");
    assertThat(Run.of("check", plant, "--strict")).isEqualTo(new Run(0, "", ""));
    assertThat(Run.of("baseline", plant).err()).contains("only declares a plant");
    assertThat(folder.resolve("plant.baseline.json")).doesNotExist();
  }

  @Test
  void checkingAllFilesListsEachProblemOnce() throws IOException {
    Path part = write("extra.shop", "job X { on Saw for 1h }\njob Y { on Sw for 1h }\n");
    write("week.shop", WEEK + "use \"extra.shop\"");
    Path next = write("next.shop", WEEK + "use \"extra.shop\"");
    assertThat(errors(Run.of("check", part, folder.resolve("plant.shop"), week, next)))
        .singleElement()
        .asString()
        .startsWith("extra.shop:2:12: error");
  }

  @Test
  void formattingGivesEachOptionItsLineAndReadsNoOtherFile() {
    assertThat(
            Run.withInput(
                    "use   \"a.csv\"{column per-piece  B\nstart 2027-03-15   06:00 dates dmy} use \"b.csv\" {sheet 2 unit h}",
                    "format",
                    "-")
                .out())
        .isEqualTo(
            "use \"a.csv\" {\n    column per-piece B\n    start 2027-03-15 06:00\n    dates dmy\n}\nuse \"b.csv\" { sheet 2  unit h }\n");
  }

  @Test
  void aMavenBuildFailsOnTheRowOfALateOrder() {
    Injector injector = new ShopStrictSetup().createInjectorAndDoEMFRegistration();
    Resource resource =
        injector
            .getInstance(XtextResourceSet.class)
            .getResource(URI.createFileURI(week.toString()), true);
    assertThat(
            injector
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .map(
            issue ->
                issue.getSeverity()
                    + " "
                    + issue.getUriToProblem().lastSegment()
                    + ":"
                    + issue.getLineNumber())
        .containsExactly("ERROR orders.csv:4");
  }

  /** Dated back, so that the command need not wait for the file to rest. */
  private Path write(String name, String text) throws IOException {
    return Files.setLastModifiedTime(
        Files.writeString(folder.resolve(name), text), FileTime.fromMillis(0));
  }

  private List<String> errors(Run run) {
    return run.err().replace(folder + File.separator, "").lines().toList();
  }
}
