package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Stability;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Baseline;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;

/** How the file that a header names becomes the shop's baseline. */
class BaselineFileTest {
  private static final String JOBS = " machines M, N job A { on M for 1h } job B { on M for 2h }";
  private static final String SHOP = "shop { start 2027-03-15 06:00 baseline \"b.json\" }" + JOBS;
  private static final String REPORT =
      reportOf("shop { start 2027-03-15 06:00 solver sequenceList }" + JOBS);

  @Test
  void itIsPartOfTheSources() {
    SourceSet sources = sources(SHOP, REPORT);
    assertThat(sources.files()).extracting(SourceId::name).containsExactly("x/a.shop", "x/b.json");
    assertThat(sources).isEqualTo(sources(SHOP, REPORT)).isNotEqualTo(sources(SHOP, REPORT + " "));
    assertThat(sources("job shop { baseline on M for 1 } // shop { baseline x }", REPORT).files())
        .hasSize(1);
  }

  @Test
  void theHeaderGivesTheSettings() {
    Settings settings =
        analyze(SHOP.replace("baseline", "freeze 4h stability high baseline"), REPORT).settings();
    assertThat(settings)
        .extracting(Settings::freeze, Settings::stability)
        .containsExactly(14_400L, Stability.HIGH);
    assertThat(settings.baseline().orElseThrow().isAfterEdit()).isFalse();
  }

  @Test
  void anEditIsToldByTheRevisionOrElseByTheMachines() {
    String released = REPORT.replaceFirst("\"revision\".*", "");
    assertThat(baseline(SHOP.replace("2h", "3h"), REPORT).isAfterEdit()).isTrue();
    assertThat(baseline(SHOP.replace("2h", "3h"), released).isAfterEdit()).isFalse();
    assertThat(baseline(SHOP + " machine P", released).isAfterEdit()).isTrue();
  }

  @Test
  void anotherStartShiftsIt() {
    long end = baseline(SHOP, REPORT.replace("15T06", "15 06")).job("A").orElseThrow().end();
    assertThat(baseline(SHOP.replace("06:00", "05:00"), REPORT).job("A").orElseThrow().end())
        .isEqualTo(end + TimeFormat.HOUR);
  }

  @Test
  void itKnowsTheMachineOfAStepWhoseLineDoesNot() {
    String shop =
        " machines M, N { changeover 1 } job A { on M for 9 or N for 2 } job B { on N for 1 }";
    String later = "shop { now 1 baseline \"b.json\" }" + shop + " progress { A step 1 started }";
    Analysis started = analyze(later, reportOf(shop));
    assertThat(started.findings()).isEmpty();
    assertThat(started.problem().orElseThrow().running().get(0).options())
        .containsExactly(new Option(1, 2));
    Analysis done = analyze(later.replace("started", "done"), reportOf(shop));
    Analysis again = analyze(done.text(), done.asBaseline(ShopPipeline.schedule(done)));
    assertThat(again.problem().orElseThrow().machines().get(1).setup()).hasValue(new Setup("A", 0));
  }

  @Test
  void itDoesNotGrowWithTheFinishedJobs() {
    String jobs =
        IntStream.range(0, 300)
            .mapToObj(n -> " job J" + n + " { on M for 1 } progress { J" + n + " done }")
            .collect(Collectors.joining());
    Analysis analysis =
        ShopPipeline.analyze(
            "shop { now 1 } machines M, N job Last { on N for 1 } progress { Last done }" + jobs);
    assertThat(analysis.asBaseline(ShopPipeline.schedule(analysis)))
        .contains("\"Last\"", "\"J100\"")
        .doesNotContain("\"J99\"");
  }

  static Stream<Arguments> unusable() {
    return Stream.of(
        Arguments.of("", "error invalid-baseline", "is empty"),
        Arguments.of("job,machine", "error invalid-baseline", "no JSON report"),
        Arguments.of("{\"name\": 1}", "error invalid-baseline", "no JSON report"),
        Arguments.of(
            REPORT.substring(0, REPORT.indexOf("\"title\"")),
            "error invalid-baseline",
            "on line 4: the file breaks off"),
        Arguments.of(REPORT + REPORT, "error invalid-baseline", "is damaged on line"),
        Arguments.of(
            REPORT.replace("\"step\": 1", "\"step\": \"x\""),
            "error invalid-baseline",
            "on line 32: `step` is not a whole number"),
        Arguments.of(
            REPORT.replace("\"start\": 0,", "\"start\": 1e999,"),
            "error invalid-baseline",
            "`start` is not"),
        Arguments.of(
            REPORT.replace("\"operations\"", "\"other\""),
            "error invalid-baseline",
            "`operations` is missing"),
        Arguments.of(
            REPORT.replace("2027-03", "2027-13"),
            "error invalid-baseline",
            "`start` is not a date"),
        Arguments.of(
            REPORT.replace("\"format\": 1", "\"format\": 2"),
            "error invalid-baseline",
            "later release"),
        Arguments.of(reportOf("job A"), "error invalid-baseline", "shop with errors"),
        Arguments.of(
            reportOf("machine M job A { on M for 1 }"), "error invalid-baseline", "plain numbers"),
        Arguments.of(
            reportOf("machine X job A { on X for 1h }"), "error foreign-baseline", "another shop"),
        Arguments.of(
            reportOf("machine M job X { on M for 1h }"),
            "warning outdated-baseline",
            "none of this shop's jobs"));
  }

  @ParameterizedTest
  @MethodSource("unusable")
  void whatCannotServeIsSaidOnItsClause(String report, String kind, String message) {
    Analysis analysis = analyze(SHOP, report);
    assertThat(analysis.findings()).hasSize(1);
    Finding finding = analysis.findings().get(0);
    assertThat(finding.severity().label() + " " + finding.code()).isEqualTo(kind);
    assertThat(finding.message()).contains(message);
    assertThat(Shops.textAt(SHOP, finding)).isEqualTo("baseline \"b.json\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/b.json", "C:/b.json", "file:b.json", ""})
  void onlyARelativePathIsRead(String path) {
    Analysis analysis = analyze(SHOP.replace("b.json", path), REPORT);
    assertThat(analysis.sources().files()).hasSize(1);
    assertThat(analysis.findings()).extracting(Finding::code).containsExactly("invalid-baseline");
  }

  private static String reportOf(String text) {
    return ReportFormat.JSON.render(ShopPipeline.schedule(ShopPipeline.analyze(text)));
  }

  private static SourceSet sources(String shop, String report) {
    return SourceSet.read(id -> new Source(id, report), new Source(new SourceId("x/a.shop"), shop));
  }

  private static Analysis analyze(String shop, String report) {
    return ShopPipeline.analyze(sources(shop, report));
  }

  private static Baseline baseline(String shop, String report) {
    return analyze(shop, report).context().baseline().orElseThrow();
  }
}
