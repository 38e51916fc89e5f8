package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.ShopPipeline;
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

  private static ImportedFile use(String table) {
    TableFile file = new TableFile(ORDERS, table.getBytes(UTF_8), ImportOptions.DEFAULTS);
    return ShopImporter.use(List.of(file), plant()).get(0);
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
}
