package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.format.ReportFormat;

/** Predecessors, rates, priorities, progress, and the columns that are left out. */
class JobColumnTest {
  private static Import table(String rows) {
    return Import.of(rows.split("~"));
  }

  @Test
  void predecessorsThatAreJobsBecomeAfter() {
    Import file = table("Order;Machine;Time;Predecessor~A;Saw;5;~B;Mill;5;A~C;Saw;1;[A, B]");
    assertThat(file.shop()).contains("job B after A {", "job C after A, B {");
    assertThat(file.warnings()).isEmpty();
    assertThat(table("Job,Op,Machine,Time,After~1,1,Saw,5,0~2,1,Saw,5,1").shop())
        .contains("job \"2\" after \"1\"");
  }

  @Test
  void aPredecessorThatHasLeftTheExportIsTold() {
    Import file = table("Order,Machine,Time,Depends on~B,Mill,5,A");
    assertThat(file.shop()).doesNotContain("after");
    assertThat(file.warnings()).startsWith("2:4").contains("\"A\" is no job");
  }

  @Test
  void predecessorsThatAreStepsGiveTheirOrder() {
    Import chain = table("Job,Task,Machine,Time,Predecessor~A,weld,Bay,2,cut~A,cut,Saw,1,");
    assertThat(chain.shop()).endsWith("job A { cut on Saw for 1 weld on Bay for 2 }");
    assertThat(chain.warnings()).isEmpty();
    assertThat(
            table("Job,Op,Machine,Time,Pred~1,1,Saw,1,~1,2,Bay,2,1~2,1,Saw,1,~2,2,Bay,2,1").shop())
        .doesNotContain("after");
    assertThat(table("Job,Task,Machine,Time,Pred~A,a,M,1,~A,b,N,1,a~A,c,O,1,a").warnings())
        .contains("need not wait");
    assertThat(table("Job,Task,Machine,Time,Pred~A,a,M,1,b~A,b,N,1,a").error()).contains("circle");
    assertThat(table("Job,Machine,Time,Pred~A,M,1,~B,M,1,~B,N,1,A").warnings())
        .contains("the whole job waits");
  }

  @ParameterizedTest
  @CsvSource({
    "Units per hour, 50, 1min12s each",
    "Rate (pcs/min), 4, 15s each",
    "Speed, 50/h, 1min12s each",
    "UPH, 7, 14h17min9s",
    "Parts/h, 1000, 6min"
  })
  void aRateGivesTheTimeForThePieces(String header, String rate, String time) {
    assertThat(Import.of("Order,Machine,Qty," + header, "A,Saw,100," + rate).shop())
        .contains("on Saw for " + time + " }");
  }

  @Test
  void aRateNeedsItsUnitAndItsPieces() {
    assertThat(table("Order,Machine,Qty,Speed~A,Saw,100,50").error()).contains("--unit");
    assertThat(table("Order,Machine,Units per hour~A,Saw,50").error())
        .contains("--column quantity=");
    assertThat(table("Order,Machine,Qty,Units per hour~A,Saw,100,0").error())
        .contains("not a rate");
  }

  @Test
  void piecesThatShareACycleAreALoad() {
    assertThat(table("Order,Machine,Qty,Cycle time (h),Pieces per cycle~A,Oven,1200,1,500").shop())
        .contains("on Oven for 1h per 500 }", "makes 1200 of");
  }

  @Test
  void machinesMayHaveTheRates() {
    assertThat(
            table("Job,Machine,Pieces~A,[M1 M2],600")
                .and("machines.csv", "Machine,Pieces per minute", "M1,10", "M2,20")
                .shop())
        .contains("{ on M1 for 6s each or M2 for 3s each } job A makes 600");
  }

  @Test
  void aRankIsNamedAndCanBeChosen() {
    Import file = table("Order,Machine,Time,Priority~A,Saw,5,1~B,Saw,5,3");
    assertThat(file.warnings()).contains("--priority rank");
    assertThat(file.with("priority", "rank").shop()).contains("job A weight 3", "job B weight 1");
    assertThat(file.warnings()).isEmpty();
    assertThat(table("Order,Machine,Time,Rank~A,Saw,5,1~B,Saw,5,2").shop())
        .contains("job A weight 2");
    Import words = table("Order,Machine,Time,Priority~A,Saw,5,High~B,Saw,5,low");
    assertThat(words.shop()).contains("job A weight 3", "job B weight 1");
    assertThat(words.warnings()).contains("3 for high");
  }

  @Test
  void fractionalWeightsKeepTheirRatios() {
    assertThat(table("Job,Machine,Time,Weight~A,Saw,5,0.5~B,Saw,5,1.25~C,Saw,5,").shop())
        .contains("job A weight 50", "job B weight 125", "job C weight 100");
  }

  @Test
  void statusPiecesAndActualTimesBecomeProgress() {
    Import file =
        Import.of(
                "Order,Seq,Machine,Minutes,Qty,Status,Qty done,Actual start,Actual end",
                "A,10,Saw,20,5,Completed,5,2027-03-15 06:00,2027-03-15 06:25",
                "A,20,Mill,50,5,In progress,2,2027-03-15 07:00,",
                "A,30,Bay,10,5,Open,0,NULL,NULL",
                "B,10,Saw,20,9,Paused,,,",
                "C,10,Saw,20,9,Cancelled,,,")
            .start("2027-03-15")
            .with("times", "total");
    assertThat(file.shop())
        .startsWith("shop { start 2027-03-15 00:00 now 2027-03-15 07:00 }")
        .contains("job A makes 5 of")
        .doesNotContain("job C")
        .endsWith(
            "progress { A step 1 done at 2027-03-15 06:00 until 2027-03-15 06:25 A step 2 started at 2027-03-15 07:00 made 2 B step 1 stopped }");
    assertThat(file.warnings()).contains("its latest time", "--now");
    assertThat(file.with("now", "2027-03-15 07:30").shop()).contains("now 2027-03-15 07:30");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void theStatusOfAnOrderInEachOfItsRowsIsNotThatOfItsSteps() {
    Import file =
        table(
            "Order,Machine,Time,Status~A,Saw,1,Done~A,Mill,1,Done~B,Saw,1,WIP~B,Mill,1,WIP~C,Saw,1,Odd");
    assertThat(file.shop()).endsWith("progress { A done }");
    assertThat(file.warnings())
        .contains("which step the job has reached", "\"Odd\" is no known status");
  }

  @Test
  void ordersThatAreAllOpenHaveNoProgress() {
    Import file = table("Order,Machine,Time,Status~A,Saw,1,Released~B,Saw,1,Open");
    assertThat(file.shop()).isEqualTo("machines Saw job A { on Saw for 1 } job B { on Saw for 1 }");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void progressMayHaveATableOfItsOwn() {
    Import file =
        table("Job,Seq,Machine,Time~A,10,Saw,5~A,20,M1/M2,5~B,10,Saw,5")
            .and(
                "floor.csv",
                "Job,Op,Machine,Status,Actual start",
                "A,0020,M2,running,7",
                "Z,10,Saw,done,");
    assertThat(file.shop()).contains("now 7").endsWith("progress { A step 2 started on M2 at 7 }");
    assertThat(file.warnings()).contains("\"Z\" is no job");
    assertThat(file.and("floor.csv", "Job,Op,Status", "A,30,done").error())
        .contains("does not name one step");
  }

  @ParameterizedTest
  @CsvSource({
    "Alternative machine, Saw2",
    "Queue time, 3",
    "Polishing (min), 3",
    "Successor, B",
    "Priority, A",
    "Status, Blocked",
    "Termin, 2027-03-17"
  })
  void aColumnThatCouldChangeTheScheduleIsAWarningUntilItIsIgnored(String header, String cell) {
    Import file = Import.of("Job,Machine,Time,Customer," + header, "A,Saw,5,X," + cell);
    assertThat(file.warnings())
        .contains('"' + header + '"', "--ignore", "[ignored-column]")
        .doesNotContain("Customer");
    assertThat(file.with("ignore", header).warnings()).isEmpty();
  }

  @Test
  void adviceNamesOnlyOptionsThatCanHelp() {
    assertThat(table("Job,Machine~A,Saw~B,Saw").error())
        .contains("add this column")
        .doesNotContain("--");
  }

  @Test
  void ourOwnReportComesBackWithItsNamesAndDueDates() {
    Analysis shop =
        ShopPipeline.analyze(
            """
            shop { start 2027-03-15 06:00 }
            machines "Saw/1", Mill
            job "007" due 2027-03-17 { on "Saw/1" for 1h  on Mill for 2h }
            job B due 2027-03-18 { on Mill for 30min }
            """);
    String report = ReportFormat.CSV.render(ShopPipeline.schedule(shop), 80);
    Import back = Import.of(report).start("2027-03-15 06:00");
    assertThat(ShopPipeline.analyze(back.result().text()).problem().orElseThrow().jobs())
        .extracting(job -> job.name() + " " + job.due().getAsLong() / 3600)
        .containsExactly("007 66", "B 90");
    assertThat(back.shop()).contains("on \"Saw/1\" for 1h on Mill");
    assertThat(back.warnings()).isEmpty();
  }
}
