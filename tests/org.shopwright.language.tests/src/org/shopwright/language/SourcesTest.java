package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** One shop, split over three sources. */
class SourcesTest {
  private static final SourceId WEEK = new SourceId("week.shop");
  private static final SourceId PLANT = new SourceId("plant.shop");
  private static final SourceId ORDERS = new SourceId("orders.shop");

  private static final String WEEK_TEXT =
      "shop { start 2027-03-15 06:00 }\nplan { A step cut at 1h }\n";
  private static final String PLANT_TEXT =
      """
      calendar Days { mon-fri 06:00-14:00 }
      machines Saw, Mill calendar Days
      routing Part { cut on Saw for 1h  mill on Mill for 2h }
      """;
  private static final String ORDERS_TEXT = "job A makes Part\njob B after A { on Saw for 1h }\n";

  @Test
  void theSourcesMeanWhatTheirTextsMeanTogether() {
    Analysis split = analyze("", "", "");
    assertThat(split.findings()).isEmpty();
    assertThat(Shops.meaning(split.problem().orElseThrow()))
        .isEqualTo(Shops.meaning(WEEK_TEXT + PLANT_TEXT + ORDERS_TEXT));
  }

  @Test
  void eachMistakeIsFoundInItsOwnSource() {
    Analysis analysis =
        analyze("plan { C step 1 at 0 }", "group G { Sw }\nmachine", "job D { on Saw for 90 }");
    assertThat(places(analysis.findings()))
        .containsExactly(
            "week.shop:3:8 unknown-job",
            "plant.shop:4:11 unknown-machine",
            "plant.shop:5:1 syntax",
            "orders.shop:3:20 mixed-time");
    assertThat(analysis.findings().get(1).message()).endsWith("Did you mean Saw?");
    assertThat(analysis.hasSyntaxErrors()).isTrue();
  }

  @Test
  void aSyntaxErrorHidesNothingOnTheSameLineOfAnotherSource() {
    assertThat(places(analyze("job {", "", "job C makes Nothing").findings()))
        .contains("week.shop:3:5 syntax", "orders.shop:3:13 unknown-routing");
  }

  @Test
  void aMessageNamesTheOtherSourceThatItPointsTo() {
    assertThat(analyze("", "shop { }", "machine Saw\njob B makes Part").findings())
        .extracting(Finding::toLine)
        .satisfiesExactly(
            machine ->
                assertThat(machine)
                    .startsWith("orders.shop:3:9:")
                    .contains("on line 2 of plant.shop."),
            job -> assertThat(job).startsWith("orders.shop:4:5:").contains("on line 2. "));
  }

  @Test
  void whatTheEngineFindsLandsInTheSourceAtFault() {
    Analysis overlap = analyze("", "", "job C { on Saw for 2h }\nplan { C step 1 at 0 }");
    assertThat(places(overlap.findings()))
        .containsExactly("week.shop:2:19 machine-overlap", "orders.shop:4:17 machine-overlap");
    Analysis late = analyze("", "", "job C due 1h makes Part");
    assertThat(places(ShopPipeline.schedule(late).findings()))
        .containsExactly("orders.shop:3:7 late-job");
  }

  @Test
  void theSourceMapTellsEqualOffsetsApart() {
    SourceMap map = analyze("", "", "").sourceMap().orElseThrow();
    assertThat(map.operationSpan(1).source()).isEqualTo(PLANT);
    assertThat(map.operationSpan(1).in(PLANT_TEXT)).isEqualTo("mill on Mill for 2h");
    assertThat(map.jobSpan(1).source()).isEqualTo(ORDERS);
    assertThat(map.pinSpan(0).source()).isEqualTo(WEEK);
    assertThat(map.jobAt(ORDERS, 4)).hasValue(0);
    assertThat(map.jobAt(WEEK, 4)).isEmpty();
    assertThat(map.operationsAt(PLANT, PLANT_TEXT.indexOf("mill"))).containsExactly(1);
  }

  @Test
  void aChangeInAnySourceMakesAnotherSet() {
    assertThat(sources("", "", ""))
        .isEqualTo(sources("", "", ""))
        .isNotEqualTo(sources("", " ", ""));
    Source once = new Source(WEEK, "");
    assertThatThrownBy(() -> new SourceSet(List.of(once, once)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  /** The three sources, each with some text added. */
  private static SourceSet sources(String week, String plant, String orders) {
    return new SourceSet(
        List.of(
            new Source(WEEK, WEEK_TEXT + week),
            new Source(PLANT, PLANT_TEXT + plant),
            new Source(ORDERS, ORDERS_TEXT + orders)));
  }

  private static Analysis analyze(String week, String plant, String orders) {
    return ShopPipeline.analyze(sources(week, plant, orders));
  }

  private static List<String> places(List<Finding> findings) {
    return findings.stream()
        .map(
            found ->
                "%s:%s:%s %s"
                    .formatted(found.source().name(), found.line(), found.column(), found.code()))
        .toList();
  }
}
