package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/** In these texts a pilcrow is a line end, and the bar stands where the problem begins. */
class QuickFixTest {
  private static final String PINNED =
      """
      machines M, N { changeover 1  down 20 to 25 }
      job A { on M for 3  on N for 3 }
      job B release 1 { on M for 2 or N for 2 }
      job C { on M for 4 nonstop }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          machine Saw job A { on |saw for 1 } => Change to Saw => machine Saw job A { on Saw for 1 }
          machine "Band saw" job A { on |Bandsaw for 1 } => Change to "Band saw" => machine "Band saw" job A { on "Band saw" for 1 }
          machine Saw job A { on |Sw for 1 } job B { on Sw for 1 } => Change all 2 to Saw => machine Saw job A { on Saw for 1 } job B { on Saw for 1 }
          machine M routing Part { on M for 1 } job A makes |Prat => Change to Part => machine M routing Part { on M for 1 } job A makes Part
          machine M job Frame { on M for 1 } job B after |Fram { on M for 1 } => Change to Frame => machine M job Frame { on M for 1 } job B after Frame { on M for 1 }
          machine M job A { cut on M for 1 } plan { A step |cot at 0 } => Change to cut => machine M job A { cut on M for 1 } plan { A step cut at 0 }
          machine M { changeover 1 from |Blak to A } job A { on M for 1 } job B { on M for 1 family Black } => Change to Black => machine M { changeover 1 from Black to A } job A { on M for 1 } job B { on M for 1 family Black }
          machines M, N job A { on M for 1 |nonstp on N for 1 } => Change to nonstop => machines M, N job A { on M for 1 nonstop on N for 1 }
          machines M, N job A { on M for 1 |nonstp on N for 1 } => Quote it: "nonstp" => machines M, N job A { on M for 1 "nonstp" on N for 1 }
          machines M, N job A { on M for 2 |hours on N for 1h } => Change to h => machines M, N job A { on M for 2 h on N for 1h }
          machine M job A { on M for |1:30 } => Change to 1h30min => machine M job A { on M for 1h30min }
          machine M job A { on M for 1h wait |0:45 } => Change to 45s => machine M job A { on M for 1h wait 45s }
          machine M job A { on M for |1:00:05 } => Change to 1h5s => machine M job A { on M for 1h5s }
          machine M job A { on M for |1,5h } => Change to 1.5h => machine M job A { on M for 1.5h }
          machine M job A { on M for |1,5 h } => Change to 1.5 => machine M job A { on M for 1.5 h }
          machine M job A { on M for |1,500 } => Change to 1500 => machine M job A { on M for 1500 }
          machine M job A { on M for |1h30 } => Change to 1h30min => machine M job A { on M for 1h30min }
          machine M job A { on M for |2hours } => Change to 2h => machine M job A { on M for 2h }
          machine M job A due 9h { on M for 1h wait |30 } => Change to 30min => machine M job A due 9h { on M for 1h wait 30min }
          shop { start |15.03.2027 06:00 } machine M job A { on M for 1h } => Change to 2027-03-15 => shop { start 2027-03-15 06:00 } machine M job A { on M for 1h }
          shop { start |3/4/2027 } machine M job A { on M for 1h } => Change to 2027-03-04 => shop { start 2027-03-04 } machine M job A { on M for 1h }
          machine M¶job A |{ on M for 1¶job B { on M for 1 } => Add the missing } => machine M¶job A { on M for 1 }¶job B { on M for 1 }
          machine M¶job A |{¶    on M for 1 // cut¶¶// next¶job B { on M for 1 } => Add the missing } => machine M¶job A {¶    on M for 1 // cut¶}¶¶// next¶job B { on M for 1 }
          machine M job A |{¶    on M for 1 => Add the missing } => machine M job A {¶    on M for 1¶}
          machine M job A { on M for 1 } |} => Remove } => machine M job A { on M for 1 }
          machine M job A { on M for 1|; } => Remove ; => machine M job A { on M for 1 }
          machine M job A { on M for 1 } |# a note => Begin the comment with // => machine M job A { on M for 1 } // a note
          machine M job A { on M |3 } => Insert `for` => machine M job A { on M for 3 }
          machines M |N job A { on M for 3 } => Insert a comma => machines M, N job A { on M for 3 }
          shop { now 1h } machine M job A { on M for 3h } progress { A step 1 started |2h left } => Change to left 2h => shop { now 1h } machine M job A { on M for 3h } progress { A step 1 started left 2h }
          machine M job A |deu 3 { on M for 1 } => Change to due => machine M job A due 3 { on M for 1 }
          machine |on¶job A { on "on" for 1 } => Quote it: "on" => machine "on"¶job A { on "on" for 1 }
          machine M¶job |SO-1 { on M for 1 }¶plan { SO-1 step 1 at 0 } => Quote it: "SO-1" => machine M¶job "SO-1" { on M for 1 }¶plan { "SO-1" step 1 at 0 }
          machines M, N // all¶job A { on |Oven for 1 } => Declare machine Oven => machines M, N, Oven // all¶job A { on Oven for 1 }
          machines M { changeover 1 } // slow¶job A { on |"a b" for 1 } => Declare machine "a b" => machines M { changeover 1 } // slow¶machine "a b"¶job A { on "a b" for 1 }
          // title¶job A { on |Oven for 1 } => Declare machine Oven => // title¶machine Oven¶¶job A { on Oven for 1 }
          shop "T"¶¶job A { on |Oven for 1 } => Declare machine Oven => shop "T"¶¶machine Oven¶¶job A { on Oven for 1 }
          machine M¶job A { on M for 1  on |M for 1 } => Allow re-entry => shop {¶    allow reentry¶}¶¶machine M¶job A { on M for 1  on M for 1 }
          shop "T"¶machine M job A { on M for 1  on |M for 1 } => Allow re-entry => shop "T" {¶    allow reentry¶}¶machine M job A { on M for 1  on M for 1 }
          shop { seed 1 }¶machine M job A { on M for 1  on |M for 1 } => Allow re-entry => shop { seed 1 allow reentry }¶machine M job A { on M for 1  on M for 1 }
          shop {¶    seed 1 // luck¶}¶machine M job A { on M for 1  on |M for 1 } => Allow re-entry => shop {¶    seed 1 // luck¶    allow reentry¶}¶machine M job A { on M for 1  on M for 1 }
          machine M job A |due 9 { on M for 6 } job B due 9 weight 5 { on M for 6 } => Move the due date to the scheduled end, 12 => machine M job A due 12 { on M for 6 } job B due 9 weight 5 { on M for 6 }
          shop { start 2027-03-15 } machine M job A |due 2027-03-15 { on M for 30h } => Move the due date to the scheduled end, 2027-03-16 06:00 => shop { start 2027-03-15 } machine M job A due 2027-03-16 06:00 { on M for 30h }
          """)
  void aFixGivesASoundFile(String text, String title, String expected) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      String bom = lineEnd.length() == 2 ? "\uFEFF" : "";
      String fixed = fixes(bom + text.replace("¶", lineEnd), true).get(title);
      assertThat(fixed).isEqualTo(bom + expected.replace("¶", lineEnd));
      assertThat(Marked.schedule(ShopPipeline.analyze(fixed)).findings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          A step 1 at 0  B step 1 on M |at 2 => Move this pin to 4 => A step 1 at 0  B step 1 on M at 4
          A step 1 at 0  B step 1 on M |at 2 => Move this pin to N => A step 1 at 0  B step 1 on N at 2
          A step 1 at 0  B step 1 on M |at 2 => Remove this pin => A step 1 at 0
          A step 1 |at 0  B step 1 on M at 2 => Remove this pin => B step 1 on M at 2
          A step 1 at 0  B step 1 on M |at 2 until 4  C step 1 at 5 => Move this pin to 10 => A step 1 at 0  B step 1 on M at 10 until 12  C step 1 at 5
          A step 1 at 0  B step 1 on M |at 3 => Move this pin to 4 => A step 1 at 0  B step 1 on M at 4
          A step 1 at 0  A step 2 |at 1 => Move this pin to 3 => A step 1 at 0  A step 2 at 3
          A step 2 |at 1 => Move this pin to 3 => A step 2 at 3
          B step 1 |at 0 => Move this pin to 1 => B step 1 at 1
          A step 1 |at 21 => Move this pin to 25 => A step 1 at 25
          C step 1 |at 18 => Move this pin to 25 => C step 1 at 25
          A step 1 at 0 |until 4 => Correct the end after `until` => A step 1 at 0 until 3
          A step 1 |on N at 0 => Move this pin to M => A step 1 on M at 0
          A step 1 at 0  |A step 1 at 5 => Remove this pin => A step 1 at 0
          A step 1 at 0  |B step 1 => Remove this pin => A step 1 at 0
          """)
  void aPinFixGivesASoundPlan(String lines, String title, String expected) {
    String fixed = fixes(PINNED + "plan { " + lines + " }\n", false).get(title);
    assertThat(fixed).isEqualTo(PINNED + "plan { " + expected + " }\n");
    assertThat(ShopPipeline.analyze(fixed).findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "machine M job A { on M for 2 wait |1:30 }",
        "machine M job A due |14:00 { on M for 2h }",
        "machine M job A { on M for |2weeks }",
        "machine M job A { on M |for }"
      })
  void noFixIsGuessed(String text) {
    assertThat(fixes(text, false)).isEmpty();
  }

  @Test
  void aPinIsNotMovedPastTheNextStepOfItsJob() {
    assertThat(fixes(PINNED + "plan { A step 1 |at 0  A step 2 at 3  C step 1 at 1 }", false))
        .containsOnlyKeys("Remove this pin");
  }

  @Test
  void aPinBeforeTheShopsStartMovesToTheFirstFreeWorkingTime() {
    String shop =
        """
        shop { start 2027-03-15 } calendar C { mon-fri 06:00-14:00 } machine M calendar C
        job A { on M for 1h } job B { on M for 1h }
        plan { A step 1 at 2027-03-15 06:00  B step 1 %s }
        """;
    assertThat(fixes(shop.formatted("|at 2027-03-12 07:00"), false))
        .containsEntry("Move this pin to 2027-03-15 07:00", shop.formatted("at 2027-03-15 07:00"));
  }

  @Test
  void needlessIdleTimeIsClosedUp() {
    assertThat(fixes("machine M job A { on M for 1 } plan { A step 1 |at 5 }", true))
        .containsEntry(
            "Move this pin to 0", "machine M job A { on M for 1 } plan { A step 1 at 0 }");
  }

  @Test
  void withoutAScheduleADueDateMovesToTheEarliestEnd() {
    assertThat(fixes("machine M job A |due 1 { on M for 6 }", false))
        .isEqualTo(
            Map.of(
                "Move the due date to the earliest possible end, 6",
                "machine M job A due 6 { on M for 6 }"));
  }

  @Test
  void aGroupInPlaceOfAMachineIsNotDeclaredAgain() {
    assertThat(fixes("machine M group G { M } group Other { |G }", false)).isEmpty();
  }

  /** Each fix's title, and the whole text after it. */
  static Map<String, String> fixes(String text, boolean scheduled) {
    Marked marked = Marked.of(text);
    Analysis analysis = marked.analysis();
    ShopReport report = scheduled ? Marked.schedule(analysis) : null;
    List<Finding> findings = report == null ? analysis.findings() : report.findings();
    assertThat(findings).anyMatch(finding -> finding.offset() == marked.caret());
    Map<String, String> results = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.offset() == marked.caret() && ShopServices.mayFix(finding.code())) {
        for (Fix fix : ShopServices.fixes(analysis, report, finding)) {
          results.put(fix.title(), Edit.apply(marked.text(), fix.edits()));
        }
      }
    }
    return results;
  }
}
