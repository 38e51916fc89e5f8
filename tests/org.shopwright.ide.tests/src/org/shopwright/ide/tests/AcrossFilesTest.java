package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.Mention;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.files.EditedShop;
import org.shopwright.ide.files.FileWatch;
import org.shopwright.ide.files.UseFindings;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** The editor services in a shop of a plant, an export and two week files. */
class AcrossFilesTest {
  private static final String PLANT =
      "machines Saw, Mill, Lathe\nrouting Part {\n    turn on Lathe for 1h\n}\n";
  private static final String ORDERS =
      "Order,Step,Machine,Duration,Due\nA,cut,Saw,2h,9h\nB,cut,Saw,1h,9h\n";
  private static final String USES = "use \"plant.shop\"\nuse \"orders.csv\"\n";

  private final SourceProvider disk = new DiskSources();
  @TempDir Path folder;
  private int caret;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("plant.shop"), PLANT);
    Files.writeString(folder.resolve("orders.csv"), ORDERS);
    Files.writeString(
        folder.resolve("other.shop"),
        "use \"plant.shop\"\ndown Lathe 1h to 2h\njob X makes Part\nplan { X step turn at 3h }\n");
    Files.createDirectory(folder.resolve("old"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      down |  => Saw Mill Lathe
      job N makes | => Part
      plan { | } => A B
      plan { A step | } => cut
      use "o| => "old/" "other.shop"
      use "orders.csv" { da| } => dates
      use "orders.csv" { decimal | } => point comma
      use "orders.csv" { unit h column per| } => per-piece
      use "orders.csv" { column job "D|" } => "Duration" "Due"
      """)
  void completesWithTheOtherFiles(String typed, String expected) throws IOException {
    Analysis recent = open("week.shop", USES);
    Marked marked = Marked.of(USES + typed);
    assertThat(ShopServices.complete(marked.text(), marked.caret(), recent, disk))
        .map(Proposal::label)
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      job N makes P|art => turn on Lathe for 1h; Declared on line 2 of plant.shop
      plan { |B step 1 at 0 } => Declared on row 3 of orders.csv
      use "pl|ant.shop" => It has 3 machines and 1 routing
      use "x.csv" { dec|imal comma } => The decimal mark
      """)
  void hoversTellOfTheOtherFiles(String typed, String expected) throws IOException {
    Analysis analysis = open("week.shop", USES + typed);
    assertThat(String.join("; ", ShopServices.hover(analysis, null, caret).orElseThrow().lines()))
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      job N makes P|art => plant.shop:2:9
      plan { |B step 1 at 0 } => orders.csv:3:1
      use "pl|ant.shop" => plant.shop:1:1
      """)
  void declarationsLieInTheirOwnFiles(String typed, String expected) throws IOException {
    assertThat(
            place(ShopServices.declaration(open("week.shop", USES + typed), caret).orElseThrow()))
        .isEqualTo(expected);
  }

  @Test
  void referencesIncludeRowsAndOtherShops() throws IOException {
    open("week.shop", USES + "down Saw, Lathe 1h to 2h");
    assertThat(
            ShopServices.references(open("plant.shop", PLANT.replace("Saw", "|Saw")), caret, disk))
        .map(AcrossFilesTest::place)
        .containsExactly("plant.shop:1:10", "week.shop:3:6", "orders.csv:2:1", "orders.csv:3:1");
  }

  @Test
  void aRenameReachesEveryShopThatUsesTheFile() throws IOException, RenameException {
    Analysis week =
        open(
            "week.shop",
            USES + "job N makes Part\ndown |Lathe 1h to 2h\nplan { N step turn at 5h }");
    assertThat(renamed(week, caret, "Big lathe"))
        .satisfiesExactly(
            own -> assertThat(own).contains("down \"Big lathe\" 1h to 2h\nplan"),
            plant -> assertThat(plant).isEqualTo(PLANT.replace("Lathe", "\"Big lathe\"")),
            other -> assertThat(other).contains("down \"Big lathe\" 1h to 2h\njob X"));
    assertThat(renamed(week, week.text().indexOf("turn"), "face"))
        .hasSize(3)
        .allMatch(text -> text.contains("face") && !text.contains("turn"));
  }

  @Test
  void aNameThatATableHasIsRenamedOnlyAfterTheExport() throws IOException, RenameException {
    open("week.shop", USES);
    String plant = PLANT.replace("Saw", "|Saw");
    assertThatThrownBy(() -> renamed(open("plant.shop", plant), caret, "Bandsaw"))
        .hasMessageContaining("row 2 of orders.csv");
    Files.writeString(folder.resolve("orders.csv"), "");
    assertThatThrownBy(() -> renamed(open("plant.shop", plant), caret, "Bandsaw"))
        .hasMessageContaining("it is empty");
    Files.writeString(folder.resolve("orders.csv"), ORDERS.replace("Saw", "Bandsaw"));
    assertThat(renamed(open("plant.shop", plant), caret, "Bandsaw"))
        .containsExactly(PLANT.replace("Saw", "Bandsaw"));
  }

  @Test
  void aPartIsCheckedAndMendedInTheShopThatUsesIt() throws IOException {
    open("week.shop", USES + "use \"rush.shop\"");
    Analysis part = open("rush.shop", "job R { on Saw for 1h  on Mil for 1h }");
    assertThat(fixed(part, "unknown-machine").get(0))
        .isEqualTo("job R { on Saw for 1h  on Mill for 1h }");
    Analysis week = open("week.shop", USES + "use \"rush.shop\"");
    assertThat(UseFindings.inMainSource(week, week.findings()))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.line()).isEqualTo(3);
              assertThat(found.message())
                  .startsWith("rush.shop, line 1: There is no machine or group named Mil");
            });
  }

  @Test
  void theLinesOfOrdersThatHaveLeftTheExportCanBeRemoved() throws IOException {
    String head = USES + "shop { now 1h }\nprogress {\n";
    Analysis analysis =
        open(
            "week.shop",
            head
                + "    G step 1 done\n    G step 2 done\n    A step cut done\n}\nplan { H step 1 at 2h }\n");
    assertThat(analysis.problem()).isPresent();
    assertThat(fixed(analysis, "not-in-export"))
        .containsExactly(
            head + "    A step cut done\n}\nplan { H step 1 at 2h }\n",
            head + "    A step cut done\n}\n");
  }

  @Test
  void anOptionIsRespelt() throws IOException {
    assertThat(fixed(open("week.shop", "use \"orders.csv\" { decimal coma }"), "invalid-option"))
        .containsExactly("use \"orders.csv\" { decimal comma }");
  }

  @Test
  void pinsAndStopsGoIntoTheWeekAndNeverOverAnotherFilesPin()
      throws IOException, EditRefusedException {
    Analysis week = open("week.shop", USES);
    assertThat(Edit.apply(USES, PlanEdits.pin(week, List.of(1), 0, 3600)))
        .isEqualTo(USES + "\nplan {\n    B step cut at 1h\n}\n");
    assertThat(Edit.apply(USES, DailyEdits.down(week, 0, 0, 3600)))
        .startsWith(USES + "\ndown Saw 0");
    Analysis over = open("over.shop", "use \"other.shop\"");
    assertThat(PlanEdits.pin(over, List.of(0), 2, 4 * 3600)).isEmpty();
    assertThatThrownBy(() -> PlanEdits.requireOwnPin(over, 0))
        .hasMessage("This would change line 4 of other.shop. Change it there.");
  }

  @Test
  void aChangeOnDiskIsReportedOnceItHasRested() throws IOException {
    Path orders = folder.resolve("orders.csv");
    FileWatch watch = new FileWatch();
    Supplier<Boolean> reported = () -> !watch.poll(Set.of(orders), Set.of()).isEmpty();
    assertThat(Stream.generate(reported).limit(3)).containsExactly(false, true, false);
    for (String text : List.of("Order", "Order,Step")) {
      Files.writeString(orders, text);
      assertThat(reported.get()).isFalse();
    }
    assertThat(Stream.generate(reported).limit(2)).containsExactly(true, false);
  }

  /** Saves a text, in which a bar may mark the caret, and analyses it as an editor does. */
  private Analysis open(String name, String text) throws IOException {
    Marked marked = Marked.of(text);
    caret = marked.caret();
    SourceId id = new SourceId(Files.writeString(folder.resolve(name), marked.text()).toString());
    EditedShop shop = EditedShop.read(disk, new Source(id, marked.text()));
    return shop.choose(ShopPipeline.analyze(shop.own()), ShopPipeline::analyze);
  }

  private List<String> renamed(Analysis analysis, int offset, String name) throws RenameException {
    return ShopServices.renaming(analysis, offset, disk).to(name).stream()
        .map(file -> Edit.apply(file.text(), file.edits()))
        .toList();
  }

  private static List<String> fixed(Analysis analysis, String code) {
    Finding finding =
        analysis.findings().stream()
            .filter(found -> found.code().equals(code))
            .findFirst()
            .orElseThrow();
    return ShopServices.fixes(analysis, null, finding).stream()
        .map(fix -> Edit.apply(analysis.text(), fix.edits()))
        .toList();
  }

  private static String place(Mention mention) {
    return FileNames.of(mention.file()) + ":" + mention.line() + ":" + mention.column();
  }
}
