package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Tables that a shop uses, and which name what its files declare. */
class UsedTableTest {
  private static final SourceId ORDERS = new SourceId("orders.csv");
  private static final String PLANT =
      """
      shop { start 2027-03-15 06:00 }
      machines Saw, Mill1, Mill2
      group Mills { Mill1, Mill2 }
      operator Ann
      routing Pin { cut on Saw for 2min each  mill on Mills for 1h }
      """;

  private static TableFile file(String name, String table) {
    return new TableFile(new SourceId(name), table.getBytes(UTF_8), ImportOptions.DEFAULTS);
  }

  private static ImportedFile use(String table) {
    return ShopImporter.use(List.of(file(ORDERS.name(), table)), plant()).get(0);
  }

  private static DeclaredShop plant() {
    return DeclaredShop.of(ShopPipeline.analyze(PLANT).declarations());
  }

  @Test
  void whatTheShopDeclaresIsNotDeclaredAgain() {
    ImportedFile file =
        use("job,machine,hours,operator,due\nA,Saw,1,Ann,2027-03-17\nA,Mills,2,,\n");
    String text = file.text().orElseThrow();
    assertThat(text)
        .isEqualToIgnoringWhitespace(
            "job A due 2027-03-17 { on Saw for 1h with Ann on Mills for 2h }");
    assertThat(ShopPipeline.analyze(PLANT + text).findings()).isEmpty();
    assertThat(file.origin(text.indexOf("Mills"))).contains(new RowOrigin(ORDERS, "", 3, 2));
  }

  @Test
  void ordersMayNameTheShopsRoutingsAndSayHowFarTheyAre() {
    ImportedFile file =
        use("Order,Part,Qty,Due,Status\nA,Pin,20,2027-03-17,open\nB,Pin,5,,shipped\n");
    assertThat(file.text().orElseThrow())
        .isEqualToIgnoringWhitespace(
            "shop { now 2027-03-15 06:00 } job A makes 20 of Pin due 2027-03-17 job B makes 5 of Pin progress { B done }");
    assertThat(use("Order,Part,Qty\nA,Pinn,20\n").source().error().message())
        .contains("did you mean \"Pin\"");
  }

  @Test
  void piecesCountWhereAMachineTakesLoads() {
    assertThat(
            textBeside("machine Oven batch 100", "Order,Qty,Machine,Time (min)\nA,80,Oven,120\n"))
        .contains("job A makes 80 of", "on Oven for 2h");
  }

  @Test
  void aLineOfAnOrderKeepsTheNameThatItsProgressHas() {
    String plant =
        PLANT + "routing Cap { on Saw for 1h } progress { \"A / Pin\" done  B step cut done }";
    assertThat(textBeside(plant, "Order,Part,Qty\nA,Pin,2\nB,Pin,3\nB,Cap,4\nC,Cap,5\n"))
        .contains(
            "job \"A / Pin\" makes 2", "job B makes 3", "job \"B / Cap\" makes 4", "job C makes 5");
  }

  @Test
  void eachProductOfAnOrderIsAJobWithTheOrdersDate() {
    ImportedFile file =
        use(
            "Order,Part,Seq,Machine,Minutes,Due\nA,Gear,10,Saw,20,2027-03-17\nA,,20,Mill1,30,\nA,Shaft,10,Mill2,40,\n");
    assertThat(file.text().orElseThrow())
        .isEqualToIgnoringWhitespace(
            """
   job "A / Gear" due 2027-03-17 { on Saw for 20min family Gear on Mill1 for 30min family Gear }
   job "A / Shaft" due 2027-03-17 { on Mill2 for 40min family Shaft }
   """);
    assertThat(file.locate(List.of()))
        .anyMatch(it -> it.toLine().startsWith("orders.csv:4:2: warning"));
  }

  @Test
  void aTimeForAHundredPiecesIsDividedAndANameWithACommaIsQuestioned() {
    ImportedFile file =
        ShopImporter.open(
            ORDERS,
            "Job,Machine,Qty,Run hrs/100,Operator\nA,Saw,200,1.5,\"Smith, John\"\n".getBytes(UTF_8),
            ImportOptions.DEFAULTS.with(ImportOption.COLUMN, "per-piece", "D"));
    assertThat(file.text().orElseThrow()).contains("for 54s each");
    assertThat(file.locate(List.of()))
        .anyMatch(it -> it.toLine().startsWith("orders.csv:2:5: warning"));
  }

  private static String textBeside(String shop, String table) {
    return ShopImporter.use(
            List.of(file(ORDERS.name(), table)),
            DeclaredShop.of(ShopPipeline.analyze(shop).declarations()))
        .get(0)
        .text()
        .orElseThrow();
  }

  @Test
  void aMachineThatTheShopLacksIsAWarning() {
    assertThat(use("job,machine,hours\nA,Mil1,1\n").locate(List.of()))
        .singleElement()
        .satisfies(
            found ->
                assertThat(found.toLine())
                    .startsWith("orders.csv:2:2: warning")
                    .contains("did you mean \"Mill1\""));
  }

  @Test
  void eachTableGetsWhatItDeclares() {
    List<ImportedFile> files =
        ShopImporter.use(
            List.of(
                file("orders.csv", "Order,Part,Qty\nA,Cap,20\n"),
                file("routings.csv", "Part,Machine,Minutes per piece\nCap,Saw,2\nLid,Mills,3\n")),
            plant());
    assertThat(files.get(0).text().orElseThrow())
        .isEqualToIgnoringWhitespace("job A makes 20 of Cap");
    assertThat(files.get(1).text().orElseThrow())
        .isEqualToIgnoringWhitespace(
            "routing Lid { on Mills for 3min each } routing Cap { on Saw for 2min each }");
  }

  @Test
  void aTableCannotChangeAMachineOfTheShopsFiles() {
    assertThat(use("Machine,Days,Start,End\nSaw,Mon,06:00,14:00\n").source().error().message())
        .contains("declared in a .shop file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n",
        "job,mach",
        "job,machine,hours\n",
        "job,machine,hours,weight\nA,Saw,1,2\nB,Saw,1",
        "job,machine,hours\nA,Saw,1\n\"B,Sa"
      })
  void anEmptyOrHalfWrittenTableIsAnError(String table) {
    ImportedFile file = use(table);
    assertThat(file.text()).isEmpty();
    assertThat(file.locate(List.of())).anyMatch(Finding::isError);
  }

  @Test
  void adviceIsWordedForTheUseLine() {
    assertThat(use("job,machine,hours,due\nA,Saw,1,03/04/2027\n").source().error().message())
        .endsWith("give `dates dmy` or `dates mdy`");
    assertThat(use("Kennung,machine,hours\nA,Saw,1\nA,Saw,2\n").source().error().message())
        .contains("give `column job \"HEADER\"`");
  }

  @Test
  void aScenarioReplacesAndRemovesTheOrdersOfATable(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("orders.csv"), "job,machine,duration\nA,Saw,3\nB,Saw,4\nC,Saw,5\n");
    Path week =
        Files.writeString(
            folder.resolve("week.shop"),
            "machine Saw\nuse \"orders.csv\"\nscenario S { job A { on Saw for 9 } without C }");
    Analysis shop =
        ShopPipeline.analyze(SourceSet.read(new DiskSources(), new SourceId(week.toString())));
    assertThat(ShopPipeline.schedule(shop).schedule().orElseThrow().makespan()).isEqualTo(12);
    assertThat(
            ShopPipeline.schedule(shop.scenario("S").orElseThrow())
                .schedule()
                .orElseThrow()
                .makespan())
        .isEqualTo(13);
  }
}
