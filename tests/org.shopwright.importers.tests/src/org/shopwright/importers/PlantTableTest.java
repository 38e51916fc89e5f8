package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.importers.TestWorkbooks.sheets;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.Column;

/** Changeovers, shifts, people and machines beside the operations. */
class PlantTableTest {
  private static final String WORK =
      "Work\nJob|Machine|Minutes|Family\nA|Saw|5|Red\nB|Saw|5|Blue\nB|Booth|5|Blue\nC|Booth|5|Red";

  private static Import with(String... others) {
    return Import.of(
        sheets(Stream.concat(Stream.of(WORK), Stream.of(others)).toArray(String[]::new)));
  }

  private static Import dated(String... others) {
    return with(others).start("2027-03-15");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Changeovers Booth (min)\n|Red|Blue|Green\nRed|0|20|1\nBlue|45|-|1\nGreen|1|1|0",
        "Setups\nMachine|From|Red (min)|Blue (min)\nBooth|Red|0|20\nBooth|Blue|45|0",
        "List\nMachine|From product|To product|Setup time (min)\nBooth|Red|Blue|20\nBooth|Blue|Red|45"
      })
  void changeoversGoToTheirMachine(String sheet) {
    assertThat(with(sheet).shop())
        .startsWith(
            "machine Booth { changeover 20min from Red to Blue changeover 45min from Blue to Red } machines Saw job");
    assertThat(with(sheet).warnings()).isEmpty();
  }

  @Test
  void changeoversWithoutAMachineHoldOnAllWithAWarning() {
    Import book = with("Setups (min)\nFrom|Red|Blue\nRed|0|20\nBlue|20|0");
    assertThat(book.shop()).startsWith("machines Booth, Saw { changeover 20min }");
    assertThat(book.warnings()).contains("hold on every one");
    assertThat(with("Setups Saw\nFrom|Red|Blue\nRed||never\nBlue||").shop())
        .contains("machine Saw { changeover never from Red to Blue }");
  }

  @Test
  void changeoversMayBeBetweenJobsAndOthersAreTold() {
    Import book = with("Setups Saw (min)\n|A|B\nA|0|20\nB|5|0");
    assertThat(book.shop()).contains("changeover 20min from A to B", "on Saw for 5min family A");
    assertThat(with("Travel\n|North|South\nNorth|0|2\nSouth|2|0").warnings())
        .contains("names no family");
    assertThat(with("Setups Saw (min)\n|Red|Green\nRed|0|2\nGreen|2|0").warnings())
        .contains("lack \"Blue\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Shifts\nMachine|Days|Start|End\nSaw|Mon-Fri|6:00|2:00 PM\nBooth|Monday to Friday|06:00|14:00",
        "Shifts\nShift|Days|From|To\nEarly|weekdays|06:00|14:00",
        "Hours\nDays|Hours\nMo-Fr|06:00 – 14:00"
      })
  void shiftsBecomeACalendar(String sheet) {
    assertThat(dated(sheet).shop())
        .containsPattern(
            "calendar (\\w+) \\{ mon-fri 06:00-14:00 } machines Booth, Saw calendar \\1 job");
    assertThat(dated(sheet).warnings()).isEmpty();
    assertThat(with(sheet).error()).contains("--start DATE");
  }

  @ParameterizedTest
  @CsvSource({"c1, c2", "Plant.B, Plant.C"})
  void columnsThatTheUserHasNamedAreNotTakenForAMatrix(String group, String count) {
    Import book =
        with("Plant\nMachine|c1|c2\nSaw|Cut|2")
            .column(Column.GROUP, group)
            .column(Column.COUNT, count);
    assertThat(book.shop()).contains("machine Saw capacity 2");
  }

  @Test
  void aWeekMayHaveAColumnADay() {
    Import book =
        dated(
            "Week\nMachine|Mon|Tue|Wed\nSaw|6-12, 13-15|off|Night",
            "Shifts\nShift|Start|End\nNight|22:00|06:00");
    assertThat(book.shop())
        .contains(
            "calendar Saw { mon 06:00-12:00 mon 13:00-15:00 wed 22:00-06:00 } machines Booth machine Saw calendar Saw");
    assertThat(book.warnings()).contains("no shift is given for \"Booth\"");
    assertThat(dated("Week\nMachine|Mon|Tue|Wed\nSaw|8|8|8").error()).contains("neither hours");
  }

  @Test
  void datedShiftsAreOpeningsAndMaintenanceIsDowntime() {
    String rows = "\nMachine|Date|Start|End\nSaw|2027-03-16|22:00|06:00";
    assertThat(dated("Calendar" + rows).shop())
        .contains("{ open 2027-03-16 22:00 to 2027-03-17 06:00 }");
    assertThat(dated("Maintenance" + rows).shop())
        .contains("down Saw 2027-03-16 22:00 to 2027-03-17 06:00");
    assertThat(dated("Other" + rows).warnings()).contains("\"Other\"", "could change the schedule");
  }

  @Test
  void peopleHaveSkillsAndShifts() {
    Import book =
        Import.of(
                sheets(
                    "Work\nJob|Machine|Hours|Skill\nA|Bay|1|Welding\nB|Bay|1|Cem",
                    "People\nName|Skills|Shift\nAnn|Welding, Painting|Early\nBob|Welding|Late\nCem||Early\nDan|Painting|Late",
                    "Shifts\nShift|Days|Start|End\nEarly|Mon-Fri|06:00|14:00\nLate|Mon-Fri|14:00|22:00",
                    "Machines\nMachine|Shifts\nBay|Early + Late"))
            .start("2027-03-15");
    assertThat(book.shop())
        .contains(
            "machine Bay calendar \"Early + Late\"",
            "operator Ann calendar Early operator Bob calendar Late operator Cem calendar Early",
            "group Welding { Ann, Bob }",
            "for 1h with Welding",
            "for 1h with Cem")
        .doesNotContain("Dan");
    assertThat(book.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Staff\nOperator|Machines\nAnn|Saw, Booth\nBob|Saw",
        "Staff\nOperator|Saw|Booth\nAnn|x|x\nBob|x|"
      })
  void whoCanRunAMachineIsNeededThere(String sheet) {
    assertThat(with(sheet).shop())
        .startsWith(
            "machine Booth with Ann machine Saw with \"Saw operators\" operators Ann, Bob group \"Saw operators\" { Ann, Bob }");
  }

  @Test
  void aHeadCountIsACrewAndPeopleWhomNobodyNeedsAreTold() {
    assertThat(
            Import.of(
                    sheets(
                        "Work\nJob|Machine|Time|Skill\nA|Bay|1|Fitter",
                        "Crews\nSkill|Headcount\nFitter|3"))
                .shop())
        .contains("crew Fitter { 3 }", "with Fitter");
    assertThat(with("Staff\nOperator|Skill\nAnn|Juggling").warnings())
        .contains("needs any of these people");
  }

  @Test
  void aListOfMachinesGivesGroupsAndTellsMisspellings() {
    Import book = with("Machines\nMachine|Type|Count\nS1|Saw|1\nS2|Saw|2\nBoth|Paint|1");
    assertThat(book.shop())
        .startsWith("machines Booth, S1 machine S2 capacity 2 group Saw { S1, S2 }");
    assertThat(book.warnings())
        .contains("\"Booth\" is none of the shop's machines", "did you mean \"Both\"");
  }
}
