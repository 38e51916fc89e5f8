package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Solver;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/** What is said about people, tools and capacities that cannot work. */
class PeopleValidationTest {
  private static final String SHOP =
      """
      shop { start 2027-03-15 06:00 now 0 }
      calendar Early { mon-fri 06:00-14:00 } calendar Late { mon-fri 14:00-22:00 }
      machine M calendar Early machines N, O machine Lab capacity 2
      operators Ann, Bob calendar Early operator Lou calendar Late tool Die
      crew Hands { 3 calendar Early, 2 calendar Late }
      group Welders { Ann, Bob } group Mixed { Ann, Lou } group Solo { Ann }
      job Z { on O for 0 }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          job A { on M‹,› Ann for 1h } | missing-with | `on M with Ann`
          job A { on M ‹and› Welders for 1h } | missing-with | `on M with Welders`
          job A { on M for 1h with 2 ‹Hands› } | syntax | `of` is missing
          job A { on M for 1h with Ann ‹and› Die } | syntax | commas
          job A { on ‹Ann› for 1h } | not-a-machine | Ann is a person, not a machine
          job A { on ‹Welders› for 1h } | not-a-machine | group of people
          plan { Z step 1 on ‹Die› at 0 } | not-a-machine | Die is a tool
          job A { on M for 1h with ‹N› } | not-a-resource | N is a machine
          job A { on M for 1h with ‹Anne› } | unknown-resource | Did you mean Ann?
          group G { Ann, ‹Bobb› } | unknown-resource | Did you mean Bob?
          plan { Z step 1 at 0 with ‹Welders› } | unknown-resource | one of its members
          group ‹G› { M, Ann } | mixed-group | machine M with person Ann
          tool ‹M› | duplicate-name | already is a machine
          operator P ‹capacity 2› | invalid-capacity | write a crew
          machine P capacity 2 { ‹changeover 1h› } | invalid-capacity | no changeovers
          machine P capacity unlimited { ‹holds Z› } | invalid-capacity | no changeovers
          progress { ‹machine Lab holds Z› } | invalid-capacity | no changeovers
          tool P capacity ‹0› | invalid-number | A capacity
          crew P { ‹0› } | invalid-number | number of people
          job A { on M for 1h with ‹0› of Hands } | invalid-number | from 1 to 10,000
          job A { on M for 1h with Ann ‹first 0› } | invalid-time | longer than 0
          job A { on M for 1h with Ann first ‹5› } | mixed-time | has no unit
          open ‹Die› 1h to 2h | no-effect | no calendar
          job A { on M for 1h with Ann, ‹Ann› } | needed-twice | Ann is needed twice
          job A { ‹on M for 1h with Ann, Solo› } | needed-twice | takes 2 of Ann at once, but there is only 1
          job A { on M for 1h with ‹Lou› } | never-on-shift | needs Lou, whose working time never meets that of M
          job A { on M for 1h with ‹Mixed› } | never-on-shift | Lou is never used here
          job A { on M with ‹Lou› for 1h or N for 2h } | never-on-shift | Lou is never used here
          job A { on M for 1h with ‹4 of Hands› } | too-few-resources | needs 4 of Hands, but at most 3
          routing R { on N for 1h with ‹3 of Welders› } job A makes R job B makes R | too-few-resources | at most 2
          job A { ‹on N for 1h with Ann, Lou› } | never-together | Ann and Lou on N
          job A { ‹on N for 9h with Ann nonstop› } | never-together | the 9h that it may not pause
          machine P calendar Early { ‹changeover 1h with Lou› } job A { on P for 1h } job B { on P for 1h } | changeover-not-staffed | needs Lou
          job A { on N for 1h with Welders } plan { A step 1 at 0 ‹with Lou› } | wrong-resources | no place for Lou: it needs Welders
          job A { on N for 1h with Mixed } plan { A step 1 ‹at 0› with Lou } | resource-off-shift | Lou does not work then
          job A { on N for 9h with Ann } plan { A step 1 at 0 ‹until 9h› } | wrong-end | ends at 2027-03-16 07:00
          job A { on M for 1h with Ann } progress { A step 1 started ‹with Lou› } | never-on-shift | goes to whoever its step lists
          job A { on N for 9h with Mixed } progress { A step 1 started at 0 ‹with Lou› } | uncounted-work | Lou was not at work
          progress { Z step 1 done at 0 ‹by› Ann } | misspelt-keyword | `with`
          progress { Z done ‹with Ann› } | invalid-progress | only `until`
          """)
  void oneFindingInItsPlace(String lines, String code, String message) {
    Shops.assertFinding(SHOP + lines, code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          N for 1h with Ann | resource-overlap | Ann is needed in 2 places at 2027-03-15 06:00
          N for 1h with 2 of Hands | resource-overlap | 4 of Hands are needed for A step 1 and B step 1, but only 3
          N for 1h with Welders | resource-overlap | 3 of Welders are needed
          Lab for 1h | machine-over-capacity | that is 3 steps, but its capacity is 2
          """)
  void pinsThatCrowdAreMarkedOnTheirLines(String step, String code, String message) {
    String jobs =
        "job A { on %s } job B { on %s } job C { on %s }\n"
            .formatted(step, step.replace("N ", "M "), step.replace("N ", "O "));
    String third = step.contains("Welders") || step.contains("Lab") ? "C step 1 at 0" : "";
    List<Finding> findings =
        ShopPipeline.analyze(SHOP + jobs + "plan { A step 1 at 0\nB step 1 at 0\n" + third + " }")
            .findings();
    assertThat(findings).extracting(Finding::code).containsOnly(code);
    assertThat(findings).extracting(Finding::line).contains(9, 10);
    assertThat(findings.get(0).message()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "job A { on N for 1h with Ann } job B { on M for 1h with Ann } progress { A step 1 started B step 1 started }",
        "job A { on N for 1h } progress { A step 1 started with Lou, Die }",
        "job A { on N for 1h with Ann } progress { A step 1 done with 9 of Hands }",
        "job A { on Lab for 1h } job B { on Lab for 1h } job C { on Lab for 1h } progress { A step 1 started B step 1 started C step 1 started }",
        "job A { on N for 1h with Ann } job B { on M for 1h with Ann } plan { A step 1 at 0 with Ann } progress { A step 1 started on N with Bob }"
      })
  void aFactIsNoViolation(String lines) {
    ShopReport report = Shops.solve(SHOP + lines, Solver.SEARCH);
    assertThat(report.findings()).isEmpty();
    assertThat(report.isValid()).isTrue();
  }
}
