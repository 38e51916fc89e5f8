package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.importers.TestWorkbooks.sheets;

import org.junit.jupiter.api.Test;
import org.shopwright.importers.options.Column;
import org.shopwright.report.Finding;

/** Orders apart from routings, in sheets or in files. */
class SeveralTablesTest {
  private static final String ORDERS = "Orders\nOrder|Product|Qty\nSO1|Pin|10\nSO2|Pin|5";
  private static final String ROUTINGS =
      "Routings\nProduct|Seq|Machine|Time (min)\nPin|1|Saw|10\nPin|2|Mill|20\nCap|1|Press|1";
  private static final String OPERATIONS = "Operations\nJob|Machine|Time\nA|Saw|3\nB|Saw|4";
  private static final String SHOP =
      "machines Mill, Saw routing Pin { on Saw for 10min on Mill for 20min } job SO1 makes 10 of Pin job SO2 makes 5 of Pin";

  private static String[] lines(String sheet) {
    return sheet.lines().skip(1).toArray(String[]::new);
  }

  @Test
  void ordersFollowTheRoutingsOfAnotherSheetOrFile() {
    assertThat(Import.of(sheets(ORDERS, ROUTINGS)).shop()).isEqualTo(SHOP);
    assertThat(Import.of(sheets(ROUTINGS, ORDERS)).sheet("Orders").shop()).isEqualTo(SHOP);
    assertThat(Import.of(lines(ORDERS)).and("routings.csv", lines(ROUTINGS)).shop())
        .isEqualTo(SHOP);
    assertThat(
            Import.of(
                    sheets(
                        ORDERS.replace("Order|", "ID|"), ROUTINGS.replace("Product", "Routing ID")))
                .shop())
        .isEqualTo(SHOP);
  }

  @Test
  void timesBesideQuantitiesAreToldToBeTotals() {
    Import book = Import.of(sheets(ORDERS, ROUTINGS));
    assertThat(book.warnings()).contains("sheet \"Orders\"", "--times each");
    assertThat(book.with("times", "each").shop()).contains("on Saw for 10min each");
    assertThat(book.warnings()).isEmpty();
  }

  @Test
  void routingsMayHaveAnyLayoutAndFractionsOfASecond() {
    assertThat(Import.of(sheets(ORDERS, "Routes\nPart|Route\nPin|Saw[10min] > Mill[20min]")).shop())
        .isEqualTo(SHOP);
    assertThat(Import.of(sheets(ORDERS, "Times (min)\nPart|Saw|Mill\nPin|10|20")).shop())
        .isEqualTo(SHOP);
    Import rates =
        Import.of(sheets(ORDERS, "Rates\nPart|Machine|Pieces per hour\nPin|M1|2400\nPin|M2|7"));
    assertThat(rates.error()).contains("--machines sequence or --machines choice");
    assertThat(
            Import.of(sheets(ORDERS, "Steps\nPart|Machine|Time\nPin|Saw|1\nPin|Mill|2")).warnings())
        .contains("no sequence numbers");
    assertThat(rates.with("machines", "choice").shop())
        .contains("routing Pin { on M1 for 1.5s each or M2 for 514.285714s each }");
  }

  @Test
  void anUnknownProductIsAnErrorOnItsRow() {
    assertThat(Import.of(sheets(ORDERS + "\nSO3|Pinn|1", ROUTINGS)).error())
        .isEqualTo(
            "4:2 sheet \"Orders\", row 4, column \"Product\": \"Pinn\" has no routing; did you mean \"Pin\"? [bad-cell]");
  }

  @Test
  void anOrderWithoutItsQuantityOrAnyKnownProductIsAnError() {
    assertThat(Import.of(sheets(ORDERS + "\nSO3|Pin", ROUTINGS)).error()).startsWith("4:3");
    assertThat(Import.of(sheets("Orders\nOrder|Product\nSO1|Lid", ROUTINGS)).error())
        .contains("has no routing");
  }

  @Test
  void errorsInASheetThatIsNotReadStopNothing() {
    assertThat(Import.of(sheets(OPERATIONS, "Costs\nJob|Margin\nA|#DIV/0!")).shop())
        .contains("job A");
  }

  @Test
  void ordersAloneAskForTheirRoutings() {
    assertThat(Import.of(lines(ORDERS)).error())
        .contains("their routings")
        .doesNotContain("--column");
  }

  @Test
  void anOrderWithSeveralLinesIsAJobForEach() {
    assertThat(Import.of(sheets(ORDERS + "\n|Cap|7", ROUTINGS)).shop())
        .contains(
            "job SO1 makes 10 of Pin",
            "job \"SO2 / Cap\" makes 7 of Cap",
            "job \"SO2 / Pin\" makes 5 of Pin");
  }

  @Test
  void aListOfJobsGivesTheirDates() {
    Import book = Import.of(sheets(OPERATIONS, "Jobs\nJob|Due|Weight\nA|9|2\nC|1|1"));
    assertThat(book.shop())
        .endsWith("job A due 9 weight 2 { on Saw for 3 } job B { on Saw for 4 }");
    assertThat(book.warnings()).contains("skipped \"C\"");
  }

  @Test
  void twoListsOfOrdersNeedAChoice() {
    Import book = Import.of(sheets(ORDERS, "April\nOrder|Product\nSO9|Cap", ROUTINGS));
    assertThat(book.error()).contains("may hold the orders", "[choose-sheet]");
    assertThat(book.sheet("April").shop()).endsWith("job SO9 makes 1 of Cap").doesNotContain("SO1");
    assertThat(book.sheet("Orders, April").shop()).contains("job SO1", "job SO9");
  }

  @Test
  void aColumnIsChosenInTheSheetThatHasIt() {
    Import book =
        Import.of(
            sheets(
                ORDERS.replace("Order|Product", "Auftrag|Teil"),
                ROUTINGS.replace("Product", "Teil").replace("Machine", "Ort")));
    book.column(Column.JOB, "Auftrag")
        .column(Column.PRODUCT, "Teil")
        .column(Column.MACHINE, "Routings.C");
    assertThat(book.shop()).isEqualTo(SHOP);
    assertThat(book.column(Column.DUE, "Termin").error()).contains("\"Termin\", but no table");
  }

  @Test
  void aDroppedSheetWithDataIsAWarningUntilItIsIgnored() {
    Import book = Import.of(sheets(OPERATIONS, "Lager\nOrt|Stück\nHalle|5"));
    assertThat(book.warnings())
        .contains("\"Lager\"", "could change the schedule", "--ignore \"Lager\"");
    assertThat(book.with("ignore", "lager").warnings()).isEmpty();
  }

  @Test
  void findingsLieInTheFileThatCausesThem() {
    Import files =
        Import.of(lines(ORDERS)).and("routings.csv", lines(ROUTINGS.replace("|20", "|soon")));
    assertThat(files.result().findings())
        .filteredOn(Finding::isError)
        .singleElement()
        .satisfies(error -> assertThat(error.toLine()).startsWith("routings.csv:3:4:"));
  }
}
