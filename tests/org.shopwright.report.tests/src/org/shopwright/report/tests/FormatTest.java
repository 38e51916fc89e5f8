package org.shopwright.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TextWidth;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class FormatTest {
  @Test
  void jsonHasTheDocumentedMembers() {
    assertThat(ReportFormat.JSON.render(Shops.press()))
        .contains(
            "\"format\": 1,",
            "\"status\": \"optimal\",",
            "\"makespan\": 12,",
            "\"lowerBound\": 12,",
            "\"weightedTardiness\": 3,",
            "\"utilization\": 1.000,",
            "\"bottleneck\": \"Press\",",
            "{\"name\": \"A\", \"end\": 12, \"due\": 9, \"tardiness\": 3,",
            "{\"job\": \"A\", \"step\": 1, \"machine\": \"Press\", \"start\": 6, \"end\": 12,"
                + " \"earliestStart\": 0, \"latestStart\": 3,",
            "{\"cause\": \"machine-busy\", \"duration\": 6, \"step\": 1, \"machine\": \"Press\","
                + " \"jobs\": [\"B\"]}");
  }

  @Test
  void jsonHasNullsForAJobWithoutADueDate() {
    JsonObject json = json(Shops.twoJobs());
    assertThat(member(json, "jobs", 1, "due").isJsonNull()).isTrue();
    assertThat(member(json, "operations", 2, "latestStart").isJsonNull()).isTrue();
  }

  @Test
  void invalidJsonHoldsOnlyProblems() {
    JsonObject json = json(Shops.withoutSchedule());
    assertThat(json.get("status").getAsString()).isEqualTo("invalid");
    assertThat(json.get("makespan").isJsonNull()).isTrue();
    assertThat(json.getAsJsonArray("problems").get(0))
        .isEqualTo(
            JsonParser.parseString(
                "{severity: error, code: unknown-machine, line: 2, column: 5, message: 'No <Saw>',"
                    + " file: ''}"));
    assertThat(json(Shops.brokenPlan()).getAsJsonArray("operations")).isEmpty();
  }

  @Test
  void csvHasCellsThatASpreadsheetReads() {
    assertThat(ReportFormat.CSV.render(Shops.shifts()))
        .isEqualTo(
            """
            \uFEFFJob,Step,Step name,Machine,Start,End,Duration,Changeover,Slack,Pinned,Due,Job late by,\
            State,Share made,Baseline machine,Baseline start,Baseline end,Changed,Job change,Job end moved by,With,Load,Pieces in load,Deadline\r
            Housing,1,rough,Mill,2027-03-15 07:00,2027-03-16 10:00,11:00:00,0:00:00,0:00:00,yes,,,planned,,,,,,,,,,,\r
            Lid,1,,Mill,2027-03-16 10:30,2027-03-16 12:30,2:00:00,0:30:00,0:00:00,no,2027-03-16 11:00,1:30:00,planned,,,,,,,,,,,\r
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          =1+1    | '=1+1
          @SUM(1) | '@SUM(1)
          -A      | '-A
          ` =1`   | ' =1
          007     | '007
          1E5     | '1E5
          3-4     | '3-4
          Mar1    | 'Mar1
          TRUE    | 'TRUE
          1042    | 1042
          SO-1042 | SO-1042
          Marble1 | Marble1
          a,"b"   | "a,""b""\"
          """)
  void csvKeepsNamesText(String name, String cell) {
    ShopReport report = Shops.solve(TimeFormat.PLAIN, s -> s.job(name).step(s.machine("M"), 1));
    assertThat(ReportFormat.CSV.render(report).lines().toList().get(1)).startsWith(cell + ",1,,M,");
  }

  @Test
  void textShowsAChartAndTheReasons() {
    assertThat(ReportFormat.TEXT.render(Shops.press(), 50))
        .contains(
            "Makespan     12 (lower bound 12, gap 0%)\n",
            "Press |[B================[A=======!!!!!!!!!| 100%\n",
            "  6  waiting for Press behind B\n");
  }

  @Test
  void textChartIsAlignedWithWideCharacters() {
    for (int columns : new int[] {60, 80, 133}) {
      for (ShopReport report : List.of(Shops.hostile(), Shops.random(4, 9))) {
        List<Integer> widths =
            ReportFormat.TEXT
                .render(report, columns)
                .lines()
                .filter(line -> line.matches(".*\\| +\\d+%"))
                .map(TextWidth::of)
                .toList();
        assertThat(widths).hasSizeGreaterThan(3).containsOnly(widths.get(0));
        assertThat(widths.get(0)).isLessThanOrEqualTo(columns);
      }
    }
  }

  @Test
  void namesStayTextInSvgAndJson() throws Exception {
    Document svg = svg(Shops.hostile());
    assertThat(texts(svg)).containsAll(Shops.HOSTILE_NAMES).contains(Shops.hostile().title());
    for (String tag : List.of("script", "b", "img")) {
      assertThat(svg.getElementsByTagName(tag).getLength()).isZero();
    }
    JsonObject json = json(Shops.hostile());
    assertThat(IntStream.range(0, 6).mapToObj(i -> member(json, "jobs", i, "name").getAsString()))
        .isEqualTo(Shops.HOSTILE_NAMES);
  }

  @Test
  void controlCharactersReachNeitherXmlNorTheTerminal() throws Exception {
    String name = "a\u0000\u001b[31m\n\ud800b";
    ShopReport report =
        Shops.solve(TimeFormat.PLAIN, s -> s.job(name).due(0).step(s.machine(name), 5).named(name))
            .titled(name);
    assertThat(texts(svg(report))).contains("a\uFFFD\uFFFD[31m \uFFFDb");
    assertThat(ReportFormat.TEXT.render(report)).doesNotContain("\u0000", "\u001b", "\ud800");
  }

  @Test
  void brokenPlanIsDrawnAndSaysSo() throws Exception {
    assertThat(texts(svg(Shops.brokenPlan())))
        .contains("The plan breaks constraints", "breaks a constraint", "B");
    assertThat(ReportFormat.TEXT.render(Shops.brokenPlan()))
        .contains("[BXXX", "X breaks a constraint");
    assertThat(ReportFormat.CSV.render(Shops.brokenPlan()).lines()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void sameTextInEveryLocaleAndZone(ReportFormat format) {
    byte[] expected = format.bytes(Shops.random(5, 6));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG-u-nu-arab")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(format.bytes(Shops.random(5, 6))).isEqualTo(expected);
        assertThat(ReportFormat.named(format.name())).contains(format);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void oddShopsGiveSmallSoundReports(ReportFormat format) {
    List<ShopReport> reports =
        List.of(
            Shops.withoutSchedule(),
            Shops.solve(TimeFormat.PLAIN, s -> {}),
            Shops.solve(Shops.DATED, s -> s.machine("Idle")),
            Shops.solve(TimeFormat.UNITS, s -> s.job("").due(-5).step(s.machine(""), 0)),
            Shops.solve(Shops.DATED, s -> s.job("Long").step(s.machine("M"), Problem.MAX_TIME)),
            Shops.solve(Shops.DATED, s -> s.job("Years").step(s.machine("M"), 9_000_000_000L)),
            Shops.solve(
                Shops.DATED,
                s -> s.pin(Pin.at(0, -Problem.MAX_TIME)).job("A").step(s.machine("M"), 3)),
            Shops.solve(
                TimeFormat.PLAIN, s -> s.pin(Pin.at(0, -9)).job("A").step(s.machine("M"), 3)));
    for (ShopReport report : reports) {
      if (!format.isText()) {
        assertThat(format.bytes(report)).hasSizeBetween(1000, 100_000);
        continue;
      }
      assertThat(format.render(report))
          .endsWith("\n")
          .hasSizeLessThan(500_000)
          .doesNotContain("NaN", "Infinity", "Optional");
    }
  }

  private static JsonObject json(ShopReport report) {
    return JsonParser.parseString(ReportFormat.JSON.render(report)).getAsJsonObject();
  }

  private static JsonElement member(JsonObject json, String array, int index, String name) {
    return json.getAsJsonArray(array).get(index).getAsJsonObject().get(name);
  }

  private static Document svg(ShopReport report) throws Exception {
    byte[] bytes = ReportFormat.SVG.render(report).getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  private static List<String> texts(Document svg) {
    NodeList texts = svg.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
