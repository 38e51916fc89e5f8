package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.Dates;
import org.shopwright.importers.options.ImportOptions.Pick;
import org.shopwright.report.Severity;

class DateTest {
  /** A job for each due date, in a shop that starts on 1 March 2027. */
  private static Import dues(String... cells) {
    List<String> lines = new ArrayList<>(List.of("Job;Machine;Time (min);Due"));
    for (String cell : cells) {
      lines.add("J" + lines.size() + ";Saw;5;" + cell);
    }
    return Import.of(lines.toArray(String[]::new)).start("2027-03-01T06:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-17",
        "2027/3/17",
        "20270317",
        "17/03/2027",
        "3/17/2027",
        "17.3.2027",
        "17.03.27",
        "17-03-2027",
        "17 Mar 2027",
        "17-Mar-27",
        "March 17th, 2027",
        "Wed, 17 March 2027",
        "17. März 2027",
        "2027年3月17日",
        "2027-03-17 00:00:00"
      })
  void daysAreRead(String cell) {
    assertThat(dues(cell).shop()).contains("due 2027-03-17 {");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-17 14:00",
        "2027-03-17T14:00:00.000",
        "3/17/2027 2:00 PM",
        "17.03.2027, 14:00",
        "Mar 17, 2027 2pm"
      })
  void timesOfDayAreRead(String cell) {
    assertThat(dues(cell).shop()).contains("due 2027-03-17 14:00 {");
  }

  @Test
  void midnightAmongOtherTimesIsMeant() {
    assertThat(dues("2027-03-17 00:00", "3/17/2027 12:30 AM", "2027-03-17 24:00").shop())
        .contains("J1 due 2027-03-17 00:00", "J2 due 2027-03-17 00:30", "J3 due 2027-03-18 00:00");
  }

  @Test
  void dayAndMonthAreNotGuessed() {
    assertThat(dues("03/04/2027", "05/06/2027").error())
        .isEqualTo(
            "2:4 row 2, column \"Due\": \"03/04/2027\" can have the day or the month first;"
                + " give --dates dmy or --dates mdy [ambiguous]");
    assertThat(dues("03/04/2027").with(Dates.DMY).shop()).contains("due 2027-04-03");
    assertThat(dues("03/04/2027").with(Dates.MDY).shop()).contains("due 2027-03-04");
    assertThat(dues("17/03/2027", "03/18/2027").error()).contains("day first in some rows");
  }

  @Test
  void theFileCanSettleDayAndMonth() {
    assertThat(dues("03/04/2027", "17/04/2027").shop()).contains("J1 due 2027-04-03");
    assertThat(dues("03/04/2027", "04/17/2027").shop()).contains("J1 due 2027-03-04");
    assertThat(dues("03.04.2027").shop()).contains("due 2027-04-03");
    assertThat(dues("04/04/2027").shop()).contains("due 2027-04-04");
    assertThat(
            Import.of("Job,Machine,Hours,Due (MM/DD/YYYY)", "A,Saw,1,03/04/2027")
                .start("2027-03-01T00:00")
                .shop())
        .contains("due 2027-03-04");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2027-02-30", "31/04/2027", "2027-03-17 25:00", "17 Mar", "soon", "CW 12"})
  void whatIsNoDateIsRefused(String cell) {
    assertThat(dues(cell).error()).startsWith("2:4 row 2, column \"Due\"").endsWith("[bad-cell]");
  }

  @Test
  void serialNumbersAreNotTakenForMinutes() {
    assertThat(dues("46463").error()).contains("--dates serial or --dates offset");
    assertThat(dues("46463", "46463.5").with(Dates.SERIAL).shop())
        .contains("J1 due 2027-03-17 {", "J2 due 2027-03-17 12:00");
    assertThat(dues("43200").with(Dates.OFFSET).shop()).contains("due 30d");
  }

  @Test
  void aBareOffsetTakesTheDurationsUnitAndSaysSo() {
    assertThat(dues("480").shop()).contains("due 8h");
    assertThat(dues("480").notes(Severity.WARNING)).contains("read in min", "--unit");
    assertThat(Import.of("Job,Machine,Time,Release,Due", "A,Saw,5,2,12").shop())
        .contains("job A release 2 due 12 {");
  }

  @Test
  void aTimeWithoutADateIsNotGuessed() {
    assertThat(dues("14:00").error()).contains("time of day");
  }

  @Test
  void datesNeedAStartThatReleasesCanGive() {
    String header = "Job,Machine,Hours,Release,Due";
    String released = "A,Saw,1,2027-03-16 08:00,2027-03-17";
    assertThat(Import.of(header, released, "B,Saw,1,,2027-03-17").error())
        .startsWith("2:4")
        .contains("--start");
    assertThat(Import.of(header, released, "B,Saw,1,2027-03-15,").shop())
        .startsWith("shop { start 2027-03-15 00:00 }");
  }

  @Test
  void twoDueDatesForOneJobAreNotGuessed() {
    Import file =
        Import.of(
                "Job,Machine,Hours,Due",
                "A,Saw,1,2027-03-17",
                "A,Mill,1,17.03.2027",
                "A,Oven,1,2027-03-17 14:00")
            .start("2027-03-01T00:00");
    assertThat(file.error())
        .startsWith("4:4 row 4, column \"Due\"")
        .contains("in row 2", "--pick due=earliest");
    assertThat(file.pick(Column.DUE, Pick.LOWEST).shop()).contains("due 2027-03-17 14:00");
    assertThat(file.pick(Column.DUE, Pick.HIGHEST).shop()).contains("due 2027-03-17 {");
  }
}
