package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.formatting.ShopFormatter;

class ScenarioServicesTest {
  private static final String SHOP =
      """
      machines Saw, Mill
      job A { cut on Saw for 2 or Mill for 3 }
      plan { A step cut at 0 }
      scenario Other { machine Drill }
      """;

  private static List<String> proposals(String marked) {
    Marked at = Marked.of(SHOP + marked);
    return ShopServices.complete(at.text(), at.caret()).stream().map(Proposal::label).toList();
  }

  @Test
  void completionKnowsWhatAScenarioSeesAndMayHold() {
    assertThat(proposals("|"))
        .contains("scenario", "scenario with another machine")
        .doesNotContain("without");
    assertThat(proposals("scenario S {\n|\n}"))
        .contains("without", "job", "down", "shop")
        .doesNotContain("scenario", "use");
    assertThat(proposals("scenario S {\nmachine X\nwi|\n}")).contains("without");
    assertThat(proposals("scenario S { shop { | } }")).containsExactly("minimize", "allow");
    assertThat(proposals("scenario S { machine X  without Saw, | }")).containsExactly("Mill", "A");
    assertThat(proposals("scenario S { machine X  job B { on | } }"))
        .containsExactly("Saw", "Mill", "X");
    assertThat(proposals("job B { on | }")).containsExactly("Saw", "Mill");
  }

  @Test
  void theFormatterIndentsAScenario() {
    String tidy =
        """
        scenario Short { without A, B  job C { on Saw for 1 } }
        scenario "Long" {
            // Above.
            machine Saw {
                // Inside.
                changeover 1
            }

            job A  { on Saw for 1 }
            job Bb { on Mill for 2 }
            without Mill // Beside.
            // Below.
        }
        job D { on Saw for 1 }
        """;
    assertThat(ShopFormatter.format(tidy.replaceAll("(?m)^ +", "").replaceAll(" +", " ")))
        .isEqualTo(tidy);
    assertThat(ShopFormatter.format(tidy)).isEqualTo(tidy);
  }

  @Test
  void bracesLineUpWithinAScenario() {
    Marked inner = Marked.of("scenario S {\n    job A {|\n}");
    assertThat(
            Edit.apply(
                inner.text(),
                List.of(ShopServices.newLine(inner.text(), inner.caret(), "\n").edit())))
        .isEqualTo("scenario S {\n    job A {\n        \n    }\n}");
    Marked outer = Marked.of("scenario S {\n    job A {\n        on M for 1\n    }\n    |");
    assertThat(
            Edit.apply(
                outer.text(),
                List.of(ShopServices.closeBrace(outer.text(), outer.caret()).orElseThrow())))
        .endsWith("    }\n}");
  }

  @Test
  void aThingAndItsReplacementsAreRenamedTogether() throws RenameException {
    String scenario =
        "scenario S { machine Saw  job A { cut on Saw for 1 } }\nscenario T { without Saw }";
    for (String name : List.of("Saw", "cut", "A")) {
      Analysis analysis = ShopPipeline.analyze(SHOP + scenario);
      for (int caret : List.of(analysis.text().indexOf(name), analysis.text().lastIndexOf(name))) {
        assertThat(Edit.apply(analysis.text(), Marked.rename(analysis, caret, "New")))
            .isEqualTo(analysis.text().replace(name, "New"));
      }
    }
  }

  @Test
  void aScenariosOwnNamesAreItsAlone() throws RenameException {
    Marked own = Marked.of(SHOP + "scenario S { machine |Lathe  down Lathe 1 to 2 }");
    assertThat(Edit.apply(own.text(), Marked.rename(own.analysis(), own.caret(), "Drill")))
        .endsWith("{ machine Drill  down Drill 1 to 2 }");
    assertThatThrownBy(() -> Marked.rename(own.analysis(), own.text().indexOf("Saw"), "Drill"))
        .hasMessageContaining("There already is");
  }

  @Test
  void aNameLeadsToTheDeclarationThatCountsThere() {
    Marked at = Marked.of(SHOP + "scenario S {\nmachine Saw\ndown |Saw 5 to 6 }");
    assertThat(ShopServices.declaration(at.analysis(), at.caret()).orElseThrow().line())
        .isEqualTo(6);
    assertThat(ShopServices.hover(at.analysis(), null, at.caret()).orElseThrow().lines())
        .contains("Replaces the one on line 1");
  }

  @Test
  void aScenarioShowsWhatItChanges() {
    Marked at =
        Marked.of(SHOP + "scenario |S {\nmachine Saw\njob B {\non Saw for 1\n}\nwithout A\n}");
    Analysis analysis = at.analysis();
    assertThat(ShopServices.hover(analysis, null, at.caret()).orElseThrow().lines())
        .startsWith("Replaces Saw", "Adds B", "Removes A");
    assertThat(ShopServices.outline(analysis).get(5).children())
        .extracting(Symbol::name)
        .containsExactly("Saw", "B", "without A");
    assertThat(ShopServices.folds(analysis)).hasSize(2);
    assertThat(ShopServices.tokens(analysis))
        .contains(new Token(at.text().lastIndexOf('A'), 1, TokenCategory.JOB));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          without |Mil                       => without Mill
          job B { on |Lathe for 1 }          => machine Lathe job B { on Lathe for 1 }
          job B due |1 { on Saw for 5 }      => job B due 5 { on Saw for 5 }
          """)
  void aFixStaysInItsScenario(String body, String fixed) {
    Marked at = Marked.of(SHOP + "scenario S { " + body + " }");
    Analysis analysis = at.analysis();
    Fix fix = ShopServices.fixes(analysis, null, analysis.findingsToShow(null).get(0)).get(0);
    assertThat(Edit.apply(at.text(), fix.edits())).isEqualTo(SHOP + "scenario S { " + fixed + " }");
  }

  @Test
  void unpinningAllLeavesTheScenarios() {
    Analysis analysis = ShopPipeline.analyze(SHOP + "scenario S { plan { A step 1 at 3 } }");
    assertThat(Edit.apply(analysis.text(), PlanEdits.unpinAll(analysis)))
        .contains("at 3")
        .doesNotContain("at 0");
  }

  @Test
  void noServiceFailsOnAScenarioThatIsHalfTyped() {
    String whole =
        SHOP
            + "scenario \"S\" {\n  without Mill, A\n  shop { minimize makespan }\n  job B after A { on Saw for 1 with P }\n  plan { B step 1 at 2 }\n  open Saw 1 to 2\n}";
    for (int cut = SHOP.length(); cut < whole.length(); cut++) {
      for (String text :
          List.of(
              whole.substring(0, cut),
              whole.substring(0, cut) + "\n}",
              whole.substring(0, cut) + whole.substring(cut + 1))) {
        Analysis analysis = ShopPipeline.analyze(text);
        analysis
            .findingsToShow(null)
            .forEach(finding -> ShopServices.fixes(analysis, null, finding));
        ShopServices.hover(analysis, null, cut - 1);
        ShopServices.complete(text, cut);
        ShopServices.outline(analysis);
        String formatted = ShopFormatter.format(text);
        assertThat(ShopFormatter.format(formatted)).as(text).isEqualTo(formatted);
      }
    }
  }
}
