package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code shop baseline}, {@code shop advance}, and the options and JSON that go with them. */
class DailyRoundTest {
  private static final String SHOP =
      "// Woche 11\nmachines Fräse, Saw\njob A { on Fräse for 4  on Saw for 4 }\njob B due 3 { on Fräse for 3 }\n";

  @TempDir Path folder;
  private Path shop;
  private Path baseline;

  @BeforeEach
  void writeTheShop() throws IOException {
    shop = Files.writeString(folder.resolve("week.shop"), SHOP);
    baseline = folder.resolve("week.baseline.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void theRoundKeepsEncodingLineEndsAndComments(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Files.writeString(shop, SHOP.replace("\n", "\r\n"), charset);
    assertThat(Run.of("baseline", shop).out()).contains("week.baseline.json: Makespan 11");
    assertThat(Run.of("advance", shop, "--to", 5))
        .isEqualTo(new Run(0, "Now is 5: 1 more step done, 1 under way.\n", ""));
    String expected =
        SHOP.replace(
                "machines", "shop {\n    baseline \"week.baseline.json\"\n    now 5\n}\n\nmachines")
            + "\nprogress {\n    B step 1 done    at 0 until 3\n    A step 1 started at 3\n}\n";
    assertThat(shop).hasBinaryContent(expected.replace("\n", "\r\n").getBytes(charset));
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void jsonListsWhatIsFinishedInTheOrderOfTheFile() throws IOException {
    Files.writeString(
        shop,
        SHOP
            + "job C due 9 { on Saw for 1 } down Saw 7 to 12 progress { B done  A step 1 started at 3  C step 1 stopped at 1 until 2 left 5 }");
    JsonObject json = Run.of("schedule", shop, "--now", 5, "--format", "json").json();
    assertThat(json.get("now").getAsLong()).isEqualTo(5);
    assertThat(members(json, "jobs", "name", "state", "start", "end", "tardiness"))
        .containsExactly("A started 3 19 0", "B done null null 0", "C started 1 15 6");
    assertThat(
            members(
                json,
                "operations",
                "job",
                "state",
                "start",
                "resumes",
                "quantity",
                "with",
                "stops"))
        .containsExactly(
            "A started 3 5 1 [] []",
            "A planned 15 null 1 [] []",
            "B done null null 1 [] []",
            "C planned 5 null 1 [] [{machine:Saw,start:1,end:2,with:[]}]");
    assertThat(json.toString()).contains("{\"cause\":\"closed\",\"down\":true,\"duration\":5");
    assertThat(members(json, "problems", "file").get(0)).endsWith("week.shop");
    assertThat(json.has("changes")).isFalse();
  }

  @Test
  void freshIgnoresTheBaselineAndStillReportsTheChanges() throws IOException {
    Run.of("baseline", shop);
    Files.writeString(
        shop, Files.readString(shop).replace(" due 3", "").replace("shop {", "shop { freeze 99"));
    assertThat(
            Run.of("schedule", shop, "--format", "json", "--stability", "low")
                .json()
                .getAsJsonObject("changes")
                .get("changed")
                .getAsInt())
        .isZero();
    JsonObject changes =
        Run.of("schedule", shop, "--format", "json", "--fresh").json().getAsJsonObject("changes");
    assertThat(changes.get("changed").getAsInt()).isEqualTo(2);
    assertThat(members(changes, "operations", "job", "baselineStart", "start"))
        .containsExactly("A 3 0", "B 0 4");
    assertThat(members(changes, "jobs", "name", "baselineEnd", "end"))
        .containsExactly("A 11 8", "B 3 7");
  }

  @Test
  void theTextReportGivesABegunJobItsRecordedStart() throws IOException {
    Files.writeString(shop, SHOP + "progress { B done  A step 1 started at 3 }");
    assertThat(Run.of("schedule", shop, "--now", 5).out()).containsPattern("\\nA +3 +11 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule", "baseline"})
  void aPlanThatIsFarBehindAFreshOneSaysSo(String command) throws IOException {
    Run.of("baseline", shop);
    Files.writeString(
        shop,
        Files.readString(shop).replace("shop {", "shop { freeze 99")
            + "job Rush due 1 weight 9 { on Fräse for 1 }");
    assertThat(Run.of(command, shop).err())
        .contains(
            "week.shop:3:5: info",
            "One that ignores it and the freeze has weighted tardiness 1 instead of 63, but changes ",
            "[better-without-baseline]");
  }

  @Test
  void aMissingOrDamagedBaselineIsReplaced() throws IOException {
    Run.of("baseline", shop);
    Files.delete(baseline);
    assertThat(Run.of("check", shop).err())
        .contains("week.shop:3:5: warning", "[missing-baseline]");
    assertThat(Run.of("advance", shop, "--to", 1).status()).isEqualTo(1);
    assertThat(Run.of("baseline", shop).err()).isEmpty();
    Files.writeString(baseline, Files.readString(baseline).substring(0, 300));
    assertThat(Run.of("schedule", shop).status()).isEqualTo(1);
    assertThat(Run.of("baseline", shop).err()).contains("the old baseline is damaged");
    assertThat(Run.of("check", shop)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void anotherFileIsReplacedOnlyByForce() throws IOException {
    String foreign =
        Run.withInput("machine X job Y { on X for 1 }", "schedule", "-", "--format", "json").out();
    for (String content : List.of("my notes", "{\"name\": 1}", foreign)) {
      Files.writeString(baseline, content);
      assertThat(Run.of("baseline", shop).err()).contains("give --force");
      assertThat(Files.readString(baseline) + Files.readString(shop)).isEqualTo(content + SHOP);
    }
    assertThat(Run.of("baseline", shop, "--force").status()).isZero();
    Files.writeString(shop, "shop { baseline \"week.shop\" }" + SHOP);
    assertThat(Run.of("baseline", shop, "--force").err()).contains("it is the input file");
  }

  @Test
  void aFailureLeavesBothFilesAsTheyWere() throws IOException {
    Run.of("baseline", shop);
    String old = Files.readString(baseline);
    String text = Files.readString(shop);
    assertThat(Run.run("", false, () -> () -> true, "baseline", shop, "--fresh").err())
        .contains("nothing is written");
    for (String fault : List.of("job X", "plan { A step 1 at 0  B step 1 at 0 }")) {
      Files.writeString(shop, text + fault);
      assertThat(Run.of("baseline", shop).status()).isEqualTo(1);
      assertThat(Run.of("advance", shop, "--to", 3).status()).isEqualTo(1);
      assertThat(Files.readString(baseline) + Files.readString(shop)).isEqualTo(old + text + fault);
    }
  }

  @Test
  void aTimeOfDayIsOnTheDateOfNow() throws IOException {
    assertThat(Run.of("advance", shop, "--to", "12:00").err()).contains("has no times of day");
    Files.writeString(
        shop, "shop { start 2027-03-15 now 2027-03-16 08:00 } machine M job A { on M for 9h }");
    assertThat(Run.of("check", shop, "--now", "12:00").err()).contains("`12:00` needs its date");
    Run.of("baseline", shop);
    assertThat(Run.of("advance", shop, "--to", "9:30").status()).isZero();
    assertThat(shop).content().contains("now 2027-03-16 09:30");
  }

  @Test
  void whatCannotBeDoneIsExplained() {
    assertThat(Run.of("advance", shop, "--to", 3).err())
        .contains("has no baseline", "[cannot-advance]");
    assertThat(Run.of("advance", shop, "--to", "noon").status()).isEqualTo(2);
    assertThat(Run.of("check", shop, "--now", "3h").err()).contains("'--now'", "plain numbers");
    assertThat(Run.withInput(SHOP, "baseline", "-").err()).contains("a .shop file on disk");
    assertThat(Run.of("advance", Run.example("orders.csv"), "--to", 3).err())
        .contains("shop import");
    assertThat(Run.of("completion").out())
        .contains("advance", "baseline", "--fresh", "\"low\" \"normal\" \"high\"");
  }

  private static List<String> members(JsonObject json, String list, String... names) {
    return json.getAsJsonArray(list).asList().stream()
        .map(
            it ->
                Stream.of(names)
                    .map(name -> it.getAsJsonObject().get(name).toString().replace("\"", ""))
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
