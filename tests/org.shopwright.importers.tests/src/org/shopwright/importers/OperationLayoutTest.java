package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** The ways in which one table lays out its operations. */
class OperationLayoutTest {
  private static final String FLOW =
      "machines Mill, Saw job A { on Saw for 3 on Mill for 2 } job B { on Saw for 1 on Mill for 4 }";
  private static final String CROSSED =
      "job A { on \"1\" for 3 on \"2\" for 2 } job B { on \"2\" for 4 on \"1\" for 1 }";

  private static Import table(String rows) {
    return Import.of(rows.split("~"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Saw,Mill~A,3,2~B,1,4",
        "Times of week 11~Job;Saw;Mill;Total~A;3;2;5~B;1;4;5~Total;4;6;10",
        "Job,Time on Saw,Processing time for Mill~A,3,2~B,1,4",
        "Job,Saw,Drill,Mill~A,3,,2~B,1,0,4",
        "Job,Route~A,Saw[3] -> Mill[2]~B,Saw[1] -> Mill[4]",
        "Job;Phases~A;Saw (3) → Mill (2)~B;Saw(1), Mill(4)",
        "Job;Routing~A;Saw:3, Mill:2~B;Saw=1 > Mill=4",
        "Job;Steps~A;[('Saw', 3), ('Mill', 2)]~B;[(Saw,1),(Mill,4)]",
        "Job;Route;Times~A;Saw > Mill;3,2~B;Saw, Mill;[1, 4]",
        "Job;Machine;Time~A;Saw -> Mill;3 -> 2~B;Saw -> Mill;1 4",
        "Job;Route;Mill;Saw~A;Saw > Mill;2;3~B;Saw > Mill;4;1",
        "Job,Op 1,Op 2~A,Saw(3),Mill(2)~B,Saw(1),Mill(4)",
        "Job,Machine 1,Time 1,Machine 2,Time 2,Machine 3,Time 3~A,Saw,3,Mill,2,,~B,Saw,1,Mill,4,,",
        "Machines~Job,Op2,Op1~A,Mill,Saw~B,Mill,Saw~Times~Job,Op1,Op2~B,1,4~A,3,2",
        "Job,Machine,Time,Machine,Time~A,Saw,3,Mill,2~B,Saw,1,Mill,4",
        "Machines~Job,Op1,Op2~A,Saw,Mill~B,Saw,Mill~Times~Job,Op1,Op2~B,1,4~A,3,2"
      })
  void everyLayoutOfOneShopGivesThatShop(String rows) {
    assertThat(table(rows).shop()).isEqualTo(FLOW);
  }

  @Test
  void aMatrixSaysHowItIsReadUntilThatIsConfirmed() {
    Import matrix = table(",Saw,Mill~A,3,2");
    assertThat(matrix.warnings()).contains("one after the other", "--machines choice");
    assertThat(matrix.with("machines", "sequence").warnings()).isEmpty();
    assertThat(matrix.with("machines", "choice").shop()).endsWith("{ on Saw for 3 or Mill for 2 }");
  }

  @Test
  void aCrossInAMatrixIsAQuestion() {
    Import matrix = table(",M1,M2,M3~A,80,X,60");
    assertThat(matrix.error())
        .startsWith("2:3")
        .contains("--machines sequence or --machines choice");
    assertThat(matrix.with("machines", "choice").shop()).endsWith("{ on M1 for 80 or M3 for 60 }");
  }

  @Test
  void aMatrixKeepsItsUnitsAndTheJobsOtherColumns() {
    assertThat(table("Job,Due (h),Saw (min),Mill (h),Weight~A,9,30,2,5").shop())
        .endsWith("job A due 9h weight 5 { on Saw for 30min on Mill for 2h }");
    assertThat(table("Time (min),Press M,Saw~A,30,2").shop())
        .endsWith("{ on \"Press M\" for 30min on Saw for 2min }");
    assertThat(table("Job,Qty,M1,M2~A,5,3,2").with("times", "each").shop())
        .contains("{ on M1 for 3 each on M2 for 2 each } job A makes 5 of");
  }

  @Test
  void jobsMayRunAcrossTheTop() {
    assertThat(table(",Job 1,Job 2~Saw,3,1~Mill,2,4").shop())
        .isEqualTo(FLOW.replace("job A", "job \"Job 1\"").replace("job B", "job \"Job 2\""));
  }

  @Test
  void aMatrixOfStepsHoldsAlternatives() {
    Import matrix = table("Job,Operation,M1,M2~A,2,-,5~A,1,3,4");
    assertThat(matrix.shop()).endsWith("job A { on M1 for 3 or M2 for 4 on M2 for 5 }");
    assertThat(matrix.warnings()).isEmpty();
  }

  @Test
  void numbersBesideAnOrderAreNotTakenForMachines() {
    assertThat(table("Order,Qty,Gauge,Coats~A,5,3,2").error()).contains("--machines sequence");
    assertThat(table("Order,Width,Length~A,3,2").error()).doesNotContain("--machines");
    assertThat(table("Job,M1,M2,M3~A,3,soon,2").error()).startsWith("2:3");
    assertThat(table(",Saw,Mill~A,3,2~A,1,4").error()).contains("is in row 2 too");
  }

  @Test
  void twoMatricesAreJoinedByJob() {
    String times = "Times\nJob|Op1|Op2\nB|4|1\nA|3|2";
    String machines = "Machines\nJob|Op1|Op2\nA|1|2\nB|2|1";
    Import book = Import.of(TestWorkbooks.sheets(machines, times));
    assertThat(book.shop()).endsWith(CROSSED);
    assertThat(book.warnings()).isEmpty();
    assertThat(book.sheet("Times").shop()).endsWith(CROSSED);
    assertThat(
            Import.of(
                    TestWorkbooks.sheets(
                        times.replace("Times", "One"), machines.replace("Machines", "Two")))
                .shop())
        .endsWith(CROSSED);
    assertThat(Import.of(TestWorkbooks.sheets(machines, "Times\nJob|M1|M2\nA|3|2\nB|1|4")).shop())
        .endsWith(CROSSED);
    assertThat(Import.of(TestWorkbooks.sheets(machines + "\nC|1|2", times)).error())
        .contains("sheet \"Machines\", row 4", "missing in the matrix of times");
  }

  @Test
  void twoMatricesMayBeTwoFiles() {
    assertThat(
            table("Job,Op1,Op2~A,1,2~B,2,1")
                .and("times.csv", "Job,Op1,Op2", "A,3,2", "B,4,1")
                .shop())
        .endsWith(CROSSED);
  }

  @Test
  void aRowOfDataIsNoHeader() {
    assertThat(table(",type,setup~J1,1,2~J2,1,2").error()).contains("[missing-column]");
  }

  @Test
  void aMatrixOfRoutesThatIsHeadedByMachinesIsAQuestion() {
    Import book =
        Import.of(
            TestWorkbooks.sheets(
                "Sequence\nJob|M1|M2|M3\nA|2|3|1", "Times\nJob|M1|M2|M3\nA|5|6|7"));
    assertThat(book.error()).contains("--matrix machines or --matrix positions");
    assertThat(book.with("matrix", "positions").shop())
        .endsWith("{ on M3 for 7 on M1 for 5 on M2 for 6 }");
    assertThat(book.with("matrix", "machines").shop())
        .endsWith("{ on \"2\" for 5 on \"3\" for 6 on \"1\" for 7 }");
  }

  @Test
  void aRouteMayHaveChoicesAndUnits() {
    assertThat(table("Job;Route~A;Saw1[4 min] / Saw2[1:30] -> Mill1|Mill2 (2h)").shop())
        .endsWith("{ on Saw1 for 4min or Saw2 for 1h30min on Mill1 for 2h or Mill2 for 2h }");
    assertThat(table("Job,Route~A,Saw[3] -> Mill~B,Saw[1] -> Mill[2]").error())
        .startsWith("2:2")
        .contains("no time for \"Mill\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Job,Operation,Machine,Time~A,cut,Saw1,4~A,cut,Saw2,6~A,mill,Mill,3",
        "Job,Seq,Step,Machine,Time~A,10,cut,Saw1,4~A,20,mill,Mill,3~A,10,cut,Saw2,6"
      })
  void aRowForEachAlternativeIsOneStep(String rows) {
    assertThat(table(rows).shop())
        .endsWith("{ cut on Saw1 for 4 or Saw2 for 6 mill on Mill for 3 }");
    assertThat(table(rows).warnings()).contains("read as a choice", "--machines sequence");
    assertThat(table(rows).with("machines", "choice").warnings()).isEmpty();
    assertThat(table(rows).with("machines", "sequence").shop())
        .contains("cut on Saw1 for 4 cut_2 on Saw2 for 6");
  }

  @Test
  void aStepThatComesBackLaterIsToldAndCanBeJoined() {
    Import file = table("Job,Step,Machine,Time~A,mill,M1,4~A,drill,D,1~A,mill,M2,6");
    assertThat(file.shop()).endsWith("mill on M1 for 4 drill on D for 1 mill_2 on M2 for 6 }");
    assertThat(file.warnings()).contains("two steps", "--machines choice");
    assertThat(file.with("machines", "choice").shop())
        .endsWith("{ mill on M1 for 4 or M2 for 6 drill on D for 1 }");
  }

  @Test
  void alternativesKeepTheirOwnPeople() {
    assertThat(table("Job,Seq,Machine,Time,Operator~A,1,Mill,5,Ann~A,1,Mill,6,Bob").shop())
        .endsWith("{ on Mill with Ann for 5 or Mill with Bob for 6 }");
  }

  @Test
  void otherWorkUnderOneNumberIsAQuestion() {
    assertThat(table("Job,Seq,Step,Machine,Time~A,1,cut,Saw,4~A,1,mill,Mill,3").error())
        .contains("--machines sequence", "[conflicting-rows]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[M1 M2]", "[M1, M2]", "['M1', 'M2']", "{M1,M2}", "(M1, M2)", "M1 M2", "M1，M2"})
  void aListInBracketsIsAChoice(String cell) {
    assertThat(Import.of("Job;Machine;Time", "A;" + cell + ";4", "B;[M1];4").shop())
        .isEqualTo("machines M1, M2 job A { on M1 for 4 or M2 for 4 } job B { on M1 for 4 }");
  }

  @Test
  void listsOfMachinesAndOfTimesBelongTogether() {
    assertThat(table("Job;Op;Machines;Times~A;1;[1, 2];[4, 6]~A;2;[2];[3]").shop())
        .endsWith("{ on \"1\" for 4 or \"2\" for 6 on \"2\" for 3 }");
    Import unsure = table("Job;Machines;Times~A;[2, 1];[4, 6]");
    assertThat(unsure.error()).contains("--machines sequence or --machines choice");
    assertThat(unsure.with("machines", "sequence").shop())
        .endsWith("{ on \"2\" for 4 on \"1\" for 6 }");
    assertThat(table("Job;Machine;Minutes~A;M1,M2;4,6").warnings()).contains("is read as one time");
    assertThat(table("Job;Machine;Time~A;[Big saw];4").error()).contains("a list with spaces");
  }

  @Test
  void aDecimalCommaOrASizeIsNoList() {
    Import file =
        table("Job;Machine;Time~A;M1/M2;1,5 h~A;Press > 100 t;2 h").with("machines", "sequence");
    assertThat(file.shop())
        .endsWith("{ on M1 for 1h30min or M2 for 1h30min on \"Press > 100 t\" for 2h }");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void otherThingsBelowTheTableCanBeLeftOut() {
    Import file = table(",Saw,Mill~A,3,2~B,1,4~Example,first,second");
    assertThat(file.notes(Severity.ERROR)).startsWith("4:2");
    assertThat(file.with("rows", "1-3").shop()).isEqualTo(FLOW);
  }

  @Test
  void withoutAColumnOfMachinesThereIsOne() {
    Import file = table("Job,Time,Due~A,3,5~B,2,2");
    assertThat(file.shop())
        .isEqualTo(
            "machines Machine job A due 5 { on Machine for 3 } job B due 2 { on Machine for 2 }");
    assertThat(file.warnings()).isEmpty();
    Import unsure = table("Job,Area,Time~A,North,3~B,North,2");
    assertThat(unsure.error()).contains("--column machine=HEADER", "--column machine=none");
    assertThat(unsure.column(Column.MACHINE, "none").shop()).startsWith("machines Machine job");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Eligible machine IDs", "Usable machines", "Machine class", "Machine tool ID"})
  void machinesHaveManyHeaders(String header) {
    assertThat(Import.of("Job," + header + ",Time", "A,Saw,3").shop())
        .isEqualTo("machines Saw job A { on Saw for 3 }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Job,Route~A,Saw~B,Mill", "a;b~c;d", "Kennung|Ort~A|Halle"})
  void aTableIsNeverBadShopSyntax(String rows) {
    ImportedFile file =
        ShopImporter.open(
            SourceId.UNNAMED, rows.replace('~', '\n').getBytes(UTF_8), ImportOptions.DEFAULTS);
    assertThat(file.source().error().code()).isEqualTo("missing-column");
  }

  @Test
  void anEmptyExportIsNoEmptyShop() {
    assertThat(
            ShopImporter.open(new SourceId("orders.csv"), new byte[0], ImportOptions.DEFAULTS)
                .text())
        .isEmpty();
  }

  @Test
  void aVeryWideTableIsRefusedByItsWidth() {
    assertThat(Import.of("a,".repeat(100_000), "1,".repeat(100_000)).error())
        .contains("16,384 columns", "[limit-exceeded]");
    assertThat(Import.of("Orders", "a,".repeat(100_000)).error())
        .contains("2:1 ", "16,384 columns");
    assertThat(Import.of("job name,machine,duration" + ",a".repeat(100_000), "A,M,1").error())
        .contains("16,384 columns");
  }
}
