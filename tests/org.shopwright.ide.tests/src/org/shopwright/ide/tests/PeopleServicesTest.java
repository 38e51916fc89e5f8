package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Hover;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;

/** The editor's services in a shop with people. The bar is the caret, and a pilcrow a line end. */
class PeopleServicesTest {
  private static final String SHOP =
      """
      machines M, N
      operators Ann, Bob
      tool Die
      crew Hands { 3 }
      group Both { M, N }
      group Welders { Ann, Bob }
      job A { on M for 4 with Welders }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job X { on | => M; N; Both
          job X { on M for 1 with | => Welders; Ann; Bob; Die; Hands
          job X { on M with Ann, Welders, | => Bob; Die; Hands
          job X { on M for 1 with 2 of H| => Hands
          job X { on M for 1 with Ann fi| => first
          group G { Ann, | => Bob; Die; Hands
          group G { M, | => N
          down We| => Welders
          plan { A step 1 at 0 with | => Ann; Bob; Die; Hands
          machine L capacity u| => unlimited
          tool T ca| => capacity; calendar
          operator P ca| => calendar
          """)
  void completes(String text, String expected) {
    Marked marked = Marked.of(SHOP + text);
    assertThat(ShopServices.complete(marked.text(), marked.caret()))
        .extracting(Proposal::label)
        .containsExactly(expected.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job X { on M|, Ann for 1 } => Write `with` => job X { on M with Ann for 1 }
          job X { on M |and Ann for 1 } => Write `with` => job X { on M with Ann for 1 }
          job X { on |Ann for 1 } => On N with Ann => job X { on N with Ann for 1 }
          job X { on |Ann for 1 with M } => On M with Ann => job X { on M for 1 with Ann }
          job X { on Ann with |M for 1 } => On M with Ann => job X { on M with Ann for 1 }
          job X { on M for 1 with |Anne } => Change to Ann => job X { on M for 1 with Ann }
          job X { on M for 1 with Ann, |Ann } => Name it once => job X { on M for 1 with Ann }
          plan { A step 1 at 0 on |Ann } => Write `with` => plan { A step 1 at 0 with Ann }
          plan { A step 1 at 0 with |M } => Write `on` => plan { A step 1 at 0 on M }
          plan { A step 1 |with Die, Ann at 0 } => Remove `with`, so that the scheduler chooses => plan { A step 1 at 0 }
          shop { now 1 } progress { A done |with Ann, Die } => Remove `with` => shop { now 1 } progress { A done }
          job X { on N for 1 with Ann } plan { A step 1 at 0 with Ann X step 1 |at 1 } => Move this pin to 4 => job X { on N for 1 with Ann } plan { A step 1 at 0 with Ann X step 1 at 4 }
          """)
  void aFixGivesASoundFile(String text, String title, String expected) {
    assertThat(QuickFixTest.fixes(SHOP + text, false)).containsEntry(title, SHOP + expected);
    assertThat(ShopPipeline.analyze(SHOP + expected).hasErrors()).isFalse();
  }

  @Test
  void anUnknownNameCanBeDeclared() {
    String job = "job X { on M for 1 with Jig }";
    assertThat(QuickFixTest.fixes(SHOP + job.replace("Jig", "|Jig"), false))
        .containsOnlyKeys("Declare operator Jig", "Declare tool Jig")
        .containsEntry("Declare tool Jig", SHOP.replace("tool Die", "tool Die\ntool Jig") + job);
  }

  @Test
  void namesAreColouredOutlinedAndRenamed() throws RenameException {
    String text = SHOP + "down Ann 1 to 2 plan { A step 1 at 2 with Ann }";
    Analysis analysis = ShopPipeline.analyze(text);
    int use = text.lastIndexOf("Ann");
    assertThat(ShopServices.tokens(analysis)).contains(new Token(use, 3, TokenCategory.RESOURCE));
    assertThat(ShopServices.declaration(analysis, use).orElseThrow().span().offset())
        .isEqualTo(text.indexOf("Ann"));
    assertThat(Edit.apply(text, Marked.rename(analysis, use, "Ada")))
        .isEqualTo(text.replace("Ann", "Ada"));
    assertThat(Edit.apply(text, Marked.rename(analysis, use, "step"))).endsWith("with \"step\" }");
    assertThatThrownBy(() -> Marked.rename(analysis, use, "Die"))
        .hasMessage("There already is a tool named Die.");
    assertThat(ShopServices.outline(analysis))
        .extracting(it -> it.name() + ": " + it.detail())
        .contains("Ann: operator", "Die: tool", "Hands: crew of 3", "Welders: 2 members");
  }

  @Test
  void hoversShowWhoWorks() {
    String text = SHOP + "plan { A step 1 at 0 with Bob }";
    Analysis analysis = ShopPipeline.analyze(text);
    ShopReport report = ShopPipeline.schedule(analysis);
    Hover bob = ShopServices.hover(analysis, report, text.indexOf("Bob")).orElseThrow();
    assertThat(bob.title()).isEqualTo("person Bob");
    assertThat(bob.lines()).startsWith("In Welders", "Load: 4 in 1 operation");
    assertThat(ShopServices.hover(analysis, null, text.indexOf("Welders")).orElseThrow().lines())
        .startsWith("Any one of Ann and Bob", "May be needed by 1 operation");
    assertThat(ShopServices.hover(analysis, report, text.indexOf("4 with")).orElseThrow().lines())
        .contains("Scheduled 0 to 4 on M with Bob");
  }

  @Test
  void aWaitNamesTheSkillInTheMarkerTheHoverAndEveryReport() {
    String text =
        SHOP
            + """
            machine Bay
            job B { on N for 4 with Welders }
            job C due 2 { on Bay for 2 with Welders }
            plan { A step 1 at 0  B step 1 at 0 }
            """;
    Analysis analysis = ShopPipeline.analyze(text);
    ShopReport report = ShopPipeline.schedule(analysis);
    assertThat(report.findings()).anyMatch(it -> it.message().contains("4 for a welder ("));
    assertThat(ShopServices.hover(analysis, report, text.indexOf("C due")).orElseThrow().lines())
        .anyMatch(it -> it.contains("waiting for a welder: "));
    assertThat(List.of(ReportFormat.TEXT, ReportFormat.HTML, ReportFormat.JSON))
        .allMatch(it -> it.render(report).contains("for a welder"));
  }

  @Test
  void formatsCrewsAndLists() {
    String text =
        "crew K{3 calendar E ,2}\ncrew L {\n3 calendar E,\n2 }\ntool  T{\ndown 1 to 2}\njob A {\non M for 1 with  2 of K,T first 1\ncut on N for 2}";
    assertThat(Edit.apply(text, ShopServices.format(text)))
        .isEqualTo(
            """
            crew K { 3 calendar E, 2 }
            crew L {
                3 calendar E,
                2
            }
            tool T {
                down 1 to 2
            }
            job A {
                    on M for 1 with 2 of K, T first 1
                cut on N for 2
            }
            """);
  }
}
