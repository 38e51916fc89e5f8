package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.tests.Shops.DATED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.TimeFormat;

class TimeFormatTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0min",
    "30, 30s",
    "5400, 1h30min",
    "3601, 1h1s",
    "169200, 47h",
    "180000, 2d2h",
    "-7200, -2h"
  })
  void durationsAreExact(long seconds, String text) {
    assertThat(TimeFormat.UNITS.duration(seconds)).isEqualTo(text);
  }

  @Test
  void momentsFollowTheFile() {
    assertThat(TimeFormat.PLAIN.moment(5400)).isEqualTo("5400");
    assertThat(TimeFormat.UNITS.moment(8 * HOUR)).isEqualTo("8h");
    assertThat(DATED.moment(2 * DAY)).isEqualTo("2027-03-17 00:00");
    assertThat(DATED.moment(14 * HOUR + 30)).isEqualTo("2027-03-15 14:00:30");
    assertThat(DATED.momentWithDay(-HOUR)).isEqualTo("Sun 2027-03-14 23:00");
  }

  @Test
  void dueAtMidnightIsTheDayThatEnds() {
    assertThat(DATED.deadline(3 * DAY)).isEqualTo("2027-03-17");
    assertThat(DATED.deadlineWithDay(3 * DAY)).isEqualTo("Wed 2027-03-17");
    assertThat(DATED.deadline(3 * DAY + HOUR)).isEqualTo("2027-03-18 01:00");
  }

  @Test
  void momentPastTheLastYearIsAnOffset() {
    assertThat(DATED.moment(Problem.MAX_TIME)).isEqualTo("11574074d1h46min40s");
    assertThat(DATED.dateTime(Long.MAX_VALUE)).isEmpty();
  }

  @Test
  void spanNamesOneDayOnce() {
    assertThat(DATED.span(6 * HOUR, 7 * HOUR)).isEqualTo("Mon 2027-03-15 06:00 to 07:00");
    assertThat(DATED.span(6 * HOUR, DAY)).isEqualTo("Mon 2027-03-15 06:00 to Tue 2027-03-16 00:00");
    assertThat(TimeFormat.PLAIN.span(3, 7)).isEqualTo("3 to 7");
  }
}
