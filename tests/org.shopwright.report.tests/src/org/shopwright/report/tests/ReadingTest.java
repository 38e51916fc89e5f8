package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.result.Lateness;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;

/** Times, slack and reasons as a planner reads them. */
class ReadingTest {
  private static final TimeFormat READ = Shops.DATED.forReading();

  @ParameterizedTest
  @CsvSource({
    "20, 20s",
    "599, 9min59s",
    "629, 10min",
    "64080, 17h48min",
    "64110, 17h49min",
    "172790, 2d",
    "993400, 11d12h",
    "-993400, -11d12h"
  })
  void longDurationsAreRounded(long seconds, String text) {
    assertThat(READ.duration(seconds)).isEqualTo(text);
  }

  @Test
  void momentsAreRoundedToTheMinuteUnlessThatBlursThem() {
    assertThat(READ.momentWithDay(DAY - 20)).isEqualTo("Tue 2027-03-16 00:00");
    assertThat(READ.span(HOUR + 29, 2 * HOUR + 30)).isEqualTo("Mon 2027-03-15 01:00 to 02:01");
    assertThat(READ.span(HOUR + 5, HOUR + 25)).isEqualTo("Mon 2027-03-15 01:00:05 to 01:00:25");
    assertThat(READ.exactMoment(HOUR + 5)).isEqualTo("2027-03-15 01:00:05");
    assertThat(TimeFormat.UNITS.forReading().moment(993_400)).isEqualTo("11d11h57min");
    assertThat(TimeFormat.PLAIN.forReading().duration(993_400)).isEqualTo("993400");
    assertThat(READ.work(993_400)).isEqualTo("276h");
  }

  @Test
  void aProofNeverReadsAsIfThereWereTimeEnough() {
    ShopReport report =
        Shops.solve(
            Shops.DATED,
            shop -> {
              int press = shop.machine("Press");
              shop.job("A").due(3 * DAY).step(press, DAY + 5);
              shop.job("B").due(3 * DAY).step(press, 2 * DAY);
            });
    assertThat(summary(report))
        .contains("late by 5s", "ends 2027-03-18 00:00:05", "need 72h5s", "only 72h ");
  }

  @Test
  void theQueueLeadsAndTheNightsFollow() {
    ShopReport report = Shops.welders();
    assertThat(summary(report))
        .startsWith(
            "C is late by 16h (due 2027-03-15 17:00, ends 2027-03-16 09:00): it waits 6h for"
                + " Welders behind A; its own work takes 4h, and closed time adds 23h.");
    assertThat(LatenessText.of(report).mainCause(late(report))).isEqualTo("queue at Welders");
  }

  @Test
  void aTriflingQueueDoesNotLead() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              int press = shop.machine("Press");
              shop.pin(Pin.at(0, 0)).job("A").step(press, 1);
              shop.job("B").due(20).step(press, 100);
            });
    assertThat(summary(report))
        .contains("): its own work takes 100; it waits 1 for Press behind A.");
    assertThat(LatenessText.of(report).mainCause(late(report))).isEqualTo("own work");
  }

  @Test
  void aJobThatWasOverdueBeforeTheStartSaysSo() {
    ShopReport report =
        Shops.solve(Shops.DATED, shop -> shop.job("A").due(-3 * DAY).step(shop.machine("M"), HOUR));
    assertThat(summary(report))
        .contains("it was overdue by 3d before the plan starts; from then, its own work takes 1h.");
    assertThat(LatenessText.of(report).mainCause(late(report)))
        .isEqualTo("own work; overdue before the start");
  }

  @Test
  void slackForReadingRespectsDueDatesAndTheReleasedOneDoesNot() {
    ShopReport report =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              shop.job("Late").due(1).step(shop.machine("M1"), 2);
              shop.job("Soon").due(5).step(shop.machine("M2"), 2);
              shop.job("Just").due(2).step(shop.machine("M3"), 2);
              shop.job("Long").step(shop.machine("M4"), 20);
            });
    OperationText text = new OperationText(report.result(), report.timeFormat());
    assertThat(IntStream.range(0, 4).mapToObj(it -> text.describeSlack(it).orElseThrow()))
        .containsExactly(
            "No slack: its job is late",
            "Slack 3",
            "No slack: a due date depends on it",
            "No slack: critical");
    assertThat(ReportFormat.TEXT.render(report))
        .containsPattern("Soon +1 +2 +3\n")
        .containsPattern("Late +1 +2 +none");
    assertThat(ReportFormat.CSV.render(report)).contains("Late,1,,M1,0,2,2,0,18,");
    assertThat(ReportFormat.JSON.render(report))
        .contains("\"slack\": 18")
        .doesNotContain("\"slack\": 3");
  }

  @Test
  void workListsHaveQuantities() {
    assertThat(ReportFormat.TEXT.render(Shops.welders()))
        .containsPattern("Step +Pieces +Takes")
        .containsPattern("C +1 +30 +4h");
    assertThat(ReportFormat.TEXT.render(Shops.press())).doesNotContain("Pieces");
  }

  private static String summary(ShopReport report) {
    return LatenessText.of(report).summary(late(report));
  }

  private static Lateness late(ShopReport report) {
    return report.explanation().orElseThrow().lateJobs().get(0);
  }
}
