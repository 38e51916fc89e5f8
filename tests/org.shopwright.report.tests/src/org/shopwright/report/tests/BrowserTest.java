package org.shopwright.report.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;

/** The page in a real browser; {@code probe.html} does the clicking. */
class BrowserTest {
  private static final ShopReport SHOP = Shops.random(11, 8);

  @TempDir static Path folder;
  private static Seen seen;

  record Seen(
      Shop shop,
      Hostile hostile,
      Broken broken,
      Replanned replanned,
      Welders welders,
      String error) {}

  record Welders(
      List<String> orders,
      List<String> days,
      List<String> weeks,
      double growth,
      List<String> rows,
      List<Integer> bars) {}

  record Shop(
      boolean toolbar,
      int bars,
      int overlaps,
      boolean fits,
      double growth,
      double drift,
      double namesMoved,
      double refitted,
      String tooltip,
      List<Integer> lit,
      List<Integer> critical,
      List<String> jobRows,
      int reasons,
      List<Integer> workLists) {}

  record Hostile(String title, int injected, List<String> machines, String tooltip) {}

  record Broken(String banner, int bars, int faults) {}

  record Replanned(int outlinesAtFirst, int outlines, String tooltip, List<Integer> lit) {}

  @BeforeAll
  static void probe() throws Exception {
    write("shop.html", SHOP);
    write("hostile.html", Shops.hostile());
    write("broken.html", Shops.brokenPlan());
    write("replanned.html", Wednesday.report());
    write("welders.html", Shops.welders());
    Path probe = folder.resolve("probe.html");
    try (InputStream in = BrowserTest.class.getResourceAsStream("probe.html")) {
      Files.copy(in, probe);
    }
    String dom = Chromium.open(probe, "--allow-file-access-from-files", "--dump-dom");
    String json = dom.split("<pre id=\"seen\">|</pre>")[1];
    seen = new Gson().fromJson(URLDecoder.decode(json, UTF_8), Seen.class);
    assertThat(seen.error()).isNull();
  }

  @Test
  void pageStandsAloneAndShowsEveryBar() {
    assertThat(ReportFormat.HTML.render(SHOP))
        .doesNotContain("src=", "href=", "url(", "http:", "https:");
    assertThat(seen.shop().toolbar()).as("the script ran").isTrue();
    assertThat(seen.shop().bars()).isEqualTo(32);
    assertThat(seen.shop().fits()).isTrue();
    assertThat(seen.shop().overlaps()).isZero();
  }

  @Test
  void zoomIsAboutThePointerAndLeavesTheNamesInPlace() {
    assertThat(seen.shop().growth()).isCloseTo(2, within(0.01));
    assertThat(seen.shop().drift()).isCloseTo(0, within(0.002));
    assertThat(seen.shop().namesMoved()).isCloseTo(0, within(1.0));
    assertThat(seen.shop().refitted()).isCloseTo(1, within(0.01));
  }

  @Test
  void barsHaveTooltipsAndLightUpTheirRoute() {
    Schedule schedule = SHOP.schedule().orElseThrow();
    assertThat(seen.shop().tooltip())
        .contains(
            "SO-1000 step 1 on",
            Shops.DATED.span(schedule.start(0), schedule.end(0)),
            "No slack",
            "late by " + Shops.DATED.duration(schedule.tardiness(0)));
    assertThat(seen.shop().lit()).containsExactly(4, 5, 6, 7);
  }

  @Test
  void ordersSortBothWaysAndFilter() {
    assertThat(seen.welders().orders()).containsExactly("CBAD", "CBAD", "ABCD", "ABCD", "C");
  }

  @Test
  void loadIsShownByDayOrWeekAndGroupsOpen() {
    assertThat(seen.welders().days()).containsExactly("Welders", "20%", "94%", "13%");
    assertThat(seen.welders().weeks())
        .containsExactly("Welder1", "10 / 42h", "10 / 40h", "0 / 40h");
  }

  @Test
  void closedTimeFoldsAndAGroupStaysCollapsedThroughAZoom() {
    assertThat(seen.welders().growth()).isCloseTo(177.0 / 42, within(0.3));
    assertThat(seen.welders().rows()).containsExactly("Welders (2)", "Saw");
    assertThat(seen.welders().bars()).containsExactly(3);
  }

  @Test
  void criticalPathAndJobRowsComeOnRequest() {
    assertThat(seen.shop().critical()).hasSameElementsAs(explanation().criticalPath());
    assertThat(seen.shop().jobRows()).contains("SO-1000", "SO-1007");
  }

  @Test
  void everyLateJobAndEveryOperationIsListed() {
    Schedule schedule = SHOP.schedule().orElseThrow();
    assertThat(seen.shop().reasons()).isPositive().isEqualTo(explanation().lateJobs().size());
    assertThat(seen.shop().workLists())
        .isEqualTo(IntStream.range(0, 4).mapToObj(m -> schedule.sequence(m).length).toList());
  }

  @Test
  void namesStayText() {
    assertThat(seen.hostile().title()).isEqualTo(Shops.hostile().title());
    assertThat(seen.hostile().injected()).isZero();
    assertThat(seen.hostile().machines()).isEqualTo(Shops.HOSTILE_NAMES);
    assertThat(seen.hostile().tooltip()).startsWith(Shops.HOSTILE_NAMES.get(1));
  }

  @Test
  void brokenPlanIsDrawn() {
    assertThat(seen.broken()).isEqualTo(new Broken("The plan breaks constraints", 4, 3));
  }

  @Test
  void baselineComesOnRequestAndChangesLightUpTheirJob() {
    assertThat(seen.replanned())
        .isEqualTo(new Replanned(0, 4, "Old step 1 on Saw\nDone: 0 to 5", List.of(1)));
  }

  @Test
  void eachMachinePrintsOnAnUprightSheetOfItsOwn() throws Exception {
    Path pdf = folder.resolve("shop.pdf");
    Chromium.open(folder.resolve("shop.html"), "--print-to-pdf=" + pdf);
    long upright =
        Pattern.compile("/MediaBox \\[0 0 ([\\d.]+) ([\\d.]+)]")
            .matcher(Files.readString(pdf, ISO_8859_1))
            .results()
            .filter(box -> Double.parseDouble(box.group(1)) < Double.parseDouble(box.group(2)))
            .count();
    assertThat(upright).isEqualTo(4);
  }

  private static Explanation explanation() {
    return SHOP.explanation().orElseThrow();
  }

  private static void write(String name, ShopReport report) throws Exception {
    Files.writeString(folder.resolve(name), ReportFormat.HTML.render(report));
  }
}
