package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.Clock;
import org.shopwright.importers.options.ImportOptions.Decimal;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.Severity;

/** Durations, quantities, machines and names. */
class CellValueTest {
  private static Import duration(String header, String cell) {
    return Import.of("Job\tMachine\t" + header, "A\tSaw\t" + cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time             | 90           | 90
          Time             | 90.0         | 90
          Time             | 1.2E+3       | 1200
          Time             | ９０         | 90
          Time             | 1:30         | 1h30min
          Time             | 26:00:05     | 26h5s
          Time             | 1h30         | 1h30min
          Time             | 1 hr 30 mins | 1h30min
          Time             | PT1H30M      | 1h30min
          Time (min)       | 2 h          | 2h
          Time (min)       | 1:30 min     | 1min30s
          Time (mm:ss)     | 1:30         | 1min30s
          Time (h)         | 1:30         | 1h30min
          Time (h)         | 0,25         | 15min
          Time (h)         | 0.125        | 7min30s
          Time in seconds  | 1 200        | 20min
          duration_min     | 1,200.5      | 20h30s
          Duration [min]   | 1.200,5      | 20h30s
          Machine hours    | .5           | 30min
          """)
  void durationsAreRead(String header, String cell, String written) {
    assertThat(duration(header, cell).shop()).endsWith("for " + written + " }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-5", "n/a", "#DIV/0!", "about 5", "1:75", "5 weeks", "1.2.3", "1 2", "50%", "NaN",
        "5 min 3"
      })
  void otherTextIsRefused(String cell) {
    assertThat(duration("Time (min)", cell).error())
        .startsWith("2:3 row 2, column \"Time (min)\": \"" + cell + "\"");
  }

  @Test
  void aColumnOfUnitsCountsRowByRow() {
    assertThat(Import.of("Job,Machine,Time,Units", "A,Saw,2,h", "A,Mill,30,Min.").shop())
        .endsWith("{ on Saw for 2h on Mill for 30min }");
    assertThat(Import.of("Job,Machine,Time,UoM", "A,Saw,2,pcs").notes(Severity.INFO))
        .contains("ignored column \"UoM\"");
  }

  @Test
  void aFractionNeedsAUnit() {
    assertThat(duration("Time", "1.5").error())
        .isEqualTo(
            "2:3 row 2, column \"Time\": \"1.5\" is a fraction without a unit; give --unit s, min or h [ambiguous]");
    assertThat(duration("Time", "1.5").with(Unit.H).shop()).contains("for 1h30min");
  }

  @Test
  void aBareNumberAmongUnitsNeedsOneToo() {
    assertThat(Import.of("Job,Machine,Time", "A,Saw,1:30", "B,Saw,20", "C,Saw,30").error())
        .startsWith("3:3")
        .contains("--unit");
  }

  @Test
  void aClockInAColumnOfMinutesIsNotGuessed() {
    assertThat(duration("Time (min)", "1:30").error()).contains("--clock");
    assertThat(duration("Time (min)", "1:30").with(Clock.HOURS).shop()).contains("for 1h30min");
    assertThat(duration("Time (min)", "1:30").with(Clock.MINUTES).shop()).contains("for 1min30s");
  }

  @Test
  void threeDigitsAfterAMarkAreSettledByOtherCellsOrTheOption() {
    assertThat(duration("Time (min)", "1,200").error()).contains("--decimal");
    assertThat(duration("Time (min)", "1,200").with(Decimal.POINT).shop()).contains("for 20h");
    assertThat(duration("Time (min)", "1,200").with(Decimal.COMMA).shop()).contains("for 1min12s");
    assertThat(Import.of("Job;Machine;Time (min)", "A;Saw;1.200").error()).contains("--decimal");
    assertThat(Import.of("Job;Machine;Time (min)", "A;Saw;1.200", "B;Saw;0,5").shop())
        .contains("for 20h");
  }

  @Test
  void roundingIsTold() {
    assertThat(duration("Time (h)", "0.333").notes(Severity.WARNING))
        .contains("1198.8 s", "1199 s", "[rounded]");
    assertThat(duration("Time (h)", "0.333333333333333").notes(Severity.WARNING)).isEmpty();
  }

  @Test
  void overflowIsRefused() {
    assertThat(duration("Time (h)", "99999999999999999999").error()).contains("10^12");
    assertThat(Import.of("Job,Machine,Qty,Time per piece", "A,Saw,1000000000,5000").error())
        .contains("10^12");
  }

  @Test
  void quantitiesBecomeSharedRoutings() {
    Import file =
        Import.of(
            "Job,Machine,Setup (min),Run time (min/pc),Qty",
            "A,Saw,10,0.5,20",
            ",Mill,,6,",
            "B,Saw,10,0.5,5",
            "B,Mill,,6,5");
    assertThat(file.shop())
        .isEqualTo(
            "machines Mill, Saw routing Routing1 { on Saw for 10min + 30s each on Mill for 6min each }"
                + " job A makes 20 of Routing1 job B makes 5 of Routing1");
  }

  @Test
  void whatARoutingCannotSayIsWrittenAsTotals() {
    String header = "Job,Machine,Seconds per piece,Qty";
    assertThat(Import.of(header, "A,Saw,0.4,300").shop()).endsWith("job A { on Saw for 2min }");
    assertThat(Import.of(header, "A,Saw,6,20", "A,Mill,6,10").shop())
        .endsWith("{ on Saw for 2min on Mill for 1min }");
  }

  @Test
  void quantityAndTimePerPieceNeedEachOther() {
    assertThat(Import.of("Job,Machine,Time per piece", "A,Saw,5").error())
        .contains("--column quantity=");
    Import file = Import.of("Job,Machine,Time,Qty", "A,Saw,5,3");
    assertThat(file.notes(Severity.WARNING))
        .contains("ignored column \"Qty\"", "--column per-piece=C");
    assertThat(file.column(Column.PER_PIECE, "C").shop()).contains("for 5 each", "makes 3 of");
  }

  @Test
  void aDurationBesideATimePerPieceIsTheFixedPartUnlessItMayBeTheTotal() {
    String header = "Job,Machine,Duration,Time per piece,Qty";
    assertThat(Import.of(header, "A,Saw,10,5,3").shop()).contains("for 10 + 5 each");
    Import total = Import.of(header, "A,Saw,15,5,3");
    assertThat(total.error()).contains("--column duration=none");
    assertThat(total.column(Column.DURATION, "none").shop()).contains("for 5 each");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M2, M10",
        "M2;M10",
        "M2 / M10",
        "M2|M10",
        "M2 or M10",
        "\"M2\nM10\"",
        "M2,M10,M2,"
      })
  void severalMachinesAreAlternatives(String cell) {
    assertThat(Import.of("Job\tMachine\tTime", "A\t" + cell + "\t5").shop())
        .isEqualTo("machines M2, M10 job A { on M2 for 5 or M10 for 5 }");
  }

  @Test
  void machineNamesAreNotCutApart() {
    assertThat(Import.of("Job;Machine;Time", "A;Lathe (big, old);5").shop())
        .startsWith("machines \"Lathe (big, old)\" job");
    Import file = Import.of("Job;Machine;Time", "A;Mill 1/2;5");
    assertThat(file.error()).contains("--alternatives none");
    assertThat(file.alternatives("none").shop()).startsWith("machines \"Mill 1/2\" job");
  }

  @Test
  void aPlaceholderIsNoMachine() {
    for (String cell : new String[] {"N/A", "n.a.", "TBD", "???"}) {
      assertThat(Import.of("Job;Machine;Time", "A;" + cell + ";5").error())
          .contains("row 2", "names no machine");
    }
  }

  @Test
  void namesStayWhatTheyAre() {
    Import file =
        Import.of(
                "Job,Step,Machine,Time,Family,Weight",
                "007,on,\"5\"\" \\ saw\",1,each,2",
                "007,on,plan,2,,",
                "007,job,炉,3,Red,2")
            .with("machines", "sequence");
    assertThat(file.shop())
        .endsWith(
            "job \"007\" weight 2 { \"on\" on \"5\\\" \\\\ saw\" for 1 family \"each\""
                + " on_2 on plan for 2 job on 炉 for 3 family Red }");
  }

  @Test
  void nearlyEqualNamesAreTold() {
    assertThat(Import.of("Job,Machine,Time", "A,Mill 1,5", "B,mill1,5").notes(Severity.WARNING))
        .contains("two machines");
  }

  @Test
  void aPriorityIsAWeightOnlyWithAWarning() {
    Import file = Import.of("Job,Machine,Time,Priority", "A,Saw,5,3");
    assertThat(file.shop()).contains("weight 3");
    assertThat(file.notes(Severity.WARNING)).contains("a larger number counts more");
  }
}
