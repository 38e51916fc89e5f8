package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Solver;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

class ValidationTest {
  private static final String PLAIN = "machines M, Mill job Z { cut on M for 1 on Mill for 2 }¶";
  private static final String DATED =
      "shop { start 2027-03-15 06:00 } calendar Days { mon-fri 06:00-14:00 }"
          + " machine M calendar Days job Z { on M for 1h }¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job A { on ‹mill› for 1 }                     | unknown-machine | are known). Did you mean Mill?
          job A { on ‹Lathe› for 1 }                    | unknown-machine | Declare it
          group G { M } group H { ‹G› }                 | unknown-machine | G is a group
          machine Q calendar ‹Days›                     | unknown-calendar | no calendar named Days
          job A makes ‹R›                               | unknown-routing | no routing named R
          job A after ‹z› { on M for 1 }                | unknown-job | Did you mean Z?
          plan { Z step ‹cot› at 0 }                    | unknown-step | Did you mean cut?
          plan { Z step ‹3› at 0 }                      | unknown-step | its last is step 2
          plan { Z step ‹0› at 0 }                      | invalid-number | from 1
          plan { ‹Z step 1 until 1› }                   | pin-without-start | needs `at`
          machine Q { changeover 1 from Z to ‹Red› }    | unknown-family | No step has the family Red
          machine Q { changeover 1 } job A { on Q for 1 family ‹z› } | unknown-family | Did you mean Z?
          machine Q { ‹changeover 1 from Z to Z› }      | no-effect | within one family
          machine Q { changeover 1 ‹changeover 2› }     | repeated-clause | already given
          machine ‹"M"›                                 | duplicate-name | machine named M, on line 1
          group ‹Mill› { M }                            | duplicate-name | constraint 1
          job A { a on M for 1 ‹a› on Mill for 1 }      | duplicate-name | step named a
          machine ‹""›                                  | empty-name | cannot be empty
          shop { } ‹shop› { seed 1 }                    | repeated-clause | one header
          job A due 3 { on M for 1 } ‹due 4›            | repeated-clause | as `3` on line 2
          job ‹A› { }                                   | no-steps | constraint 1
          routing ‹R› { }                               | no-steps | Routing R
          group ‹G› { }                                 | empty-group | no machines
          group G { M, ‹M› }                            | repeated-machine | already in group G
          job A { on M for 1 or ‹M› for 2 }             | repeated-machine | The shorter one counts
          routing R { on M for 1 } job A makes ‹R› { on M for 1 } | steps-and-routing | constraint 2
          routing R { on M for 1 } job A makes ‹0› of R | invalid-number | A quantity
          job A weight ‹1.5› { on M for 1 }             | invalid-number | whole number
          job A { on M for ‹-3› }                       | negative-time | constraint 1
          job A { on M for ‹1.5› }                      | invalid-time | not a whole number
          job A { on M for ‹3h› }                       | mixed-time | uses plain numbers
          job A due ‹2027-03-17› { on M for 1 }         | needs-start | shop { start
          calendar ‹C› { mon 06:00-14:00 }              | needs-start | days of the week
          machine Q { down ‹5 to 4› }                   | backwards-interval | from 5 to 4
          job A { on M for 1 ‹transfer 2› }             | no-effect | the last of A
          job A { on M for 1 on ‹M› for 2 }             | reentry | steps 1 and 2 (constraint 6 of Zhang's
          job A after ‹A› { on M for 1 }                | circular-after | constraint 2
          job A ‹due 2› { on M for 3 }                  | due-too-early | due 2, but its own work takes 3
          job A { on M for ‹1000000000001› }            | limit-exceeded | 10^12
          routing R { on M for 1000 each } job A makes ‹10000000000› of R | limit-exceeded | 10^12
          plan { Z step 1 ‹on Mill› at 0 }              | wrong-machine | only on M (constraint 5 of Zhang's
          plan { Z step 1 at 0 ‹until 2› }              | wrong-end | at 1, not at 2 (constraint 7 of Zhang's
          plan { Z step 1 ‹at -1› }                     | before-release | constraint 9
          plan { Z step 2 ‹at 0› }                      | no-room-before-pin | proved impossible
          plan { Z step 1 at 0 Z step 2 ‹at 4› }        | needless-idle | ready at 1 (constraint 8 of Zhang's
          """)
  void inAPlainShop(String text, String code, String message) {
    Shops.assertFinding(PLAIN + text, code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job A { on M for ‹90› }                       | mixed-time | has no unit
          job A { on M for ‹0.5s› }                     | invalid-time | only a time per piece
          job A { on M for ‹1,5h› }                     | invalid-time | with a point
          job A { on M for ‹1h30› }                     | invalid-time | Each number needs a unit
          job A { on M for ‹2hrs› }                     | invalid-time | unknown unit
          job A { on M for ‹30min 1h› }                 | invalid-time | from the largest down
          job A due ‹2027-02-29› { on M for 1h }        | invalid-date | days 1 to 28
          job A due ‹17.03.2027› { on M for 1h }        | invalid-date | year-month-day
          job A due ‹2027-03-17 24:01› { on M for 1h }  | invalid-date | not a time of day
          calendar C { mon 06:00-‹25:00› }              | invalid-date | 00:00 to 24:00
          calendar C { mon ‹06:00-06:00› }              | no-working-time | 00:00-24:00
          calendar ‹C› { }                              | no-working-time | Add a shift
          calendar ‹C› { closed 2027-03-16 }            | no-working-time | Add a shift
          machine Q¶calendar ‹C› { }                    | no-working-time | Add a shift
          calendar C { mon 06:00-14:00 closed ‹2027-03-16 10:00› } | invalid-date | needs `to`
          calendar C { mon 06:00-14:00 closed ‹2027-03-16 to 2027-03-15› } | backwards-interval | must end after
          job A { on M for 9h ‹nonstop› }               | nonstop-too-long | the longest stretch is 8h
          plan { Z step 1 ‹at 2027-03-20 06:00› } job A { on M for 1h } | starts-when-closed | next works at Mon 2027-03-22 06:00
          job A { on M for 2h nonstop } plan { A step 1 ‹at 2027-03-15 13:00› } | nonstop-paused | stops at 2027-03-15 14:00
          """)
  void inADatedShop(String text, String code, String message) {
    Shops.assertFinding(DATED + text, code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A step 1 at 0¶A step 1 at 9 | planned-twice        | constraint 5
          A step 1 at 0¶B step 1 at 1 | machine-overlap      | both need M from 1 to 3
          A step 1 at 0¶B step 1 at 4 | changeover-too-short | needs 2 to change over from A to B, but has only 1
          A step 1 at 0¶A step 2 at 4 | out-of-order         | ends at 3 and then waits 2 (constraint 10 of Zhang's
          """)
  void aFaultOfTwoPlanLinesIsOnBoth(String lines, String code, String message) {
    Analysis analysis =
        ShopPipeline.analyze(
            "machine M { changeover 2 } machine N job A { on M for 3 wait 2 on N for 1 }"
                + " job B { on M for 3 } plan {\n"
                + lines.replace('¶', '\n')
                + " }");
    assertThat(analysis.findings())
        .filteredOn(finding -> finding.code().equals(code))
        .allMatch(finding -> finding.message().contains(message))
        .extracting(Finding::line)
        .containsExactly(2, 3);
    assertThat(analysis.problem()).isPresent();
  }

  @Test
  void noWayFoundIsNotCalledImpossible() {
    // Each job alone fits before its pin, but both need M first, and only solving shows that.
    String text =
        """
        machines M, N, P, Q
        job A { on M for 3 or N for 3  on P for 1 }
        job B { on M for 3 or N for 3  on Q for 1 }
        job C { on N for 9 }
        plan { A step 2 at 3  B step 2 at 3  C step 1 at 0 }
        """;
    assertThat(Shops.solve(text, Solver.SEQUENCE_LIST).findings())
        .isNotEmpty()
        .allMatch(finding -> finding.code().equals("pin-not-met"))
        .allMatch(finding -> finding.message().startsWith("No way was found"));
  }

  @Test
  void aLongCircleIsSpelledOutOnce() {
    int jobs = 10_000;
    StringBuilder text = new StringBuilder("machine M\n");
    for (int job = 0; job < jobs; job++) {
      text.append("job J" + job + " after J" + (job + 1) % jobs + " { on M for 1 }\n");
    }
    List<Finding> findings = ShopPipeline.analyze(text.toString()).findings();
    assertThat(findings).hasSize(jobs);
    assertThat(findings)
        .filteredOn(finding -> finding.message().length() > 200)
        .singleElement()
        .matches(finding -> finding.message().split(" after ").length == jobs + 1);
  }

  @Test
  void aFloodOfOneKindIsCutShort() {
    List<Finding> findings =
        ShopPipeline.analyze("job A {\n" + "on M for 1\n".repeat(1500) + "}").findings();
    assertThat(findings).hasSize(1001);
    assertThat(findings.get(1000).code()).isEqualTo("too-many-problems");
  }

  @Test
  void reentryCanBeAllowed() {
    String text = "shop { allow reentry } machine M job A { on M for 1 on M for 2 }";
    assertThat(ShopPipeline.analyze(text).findings()).isEmpty();
  }

  @Test
  void aJobThatIsLateByItsOwnWorkGetsOneWarning() {
    ShopReport report = Shops.solve("machine M job A due 2 { on M for 3 }", Solver.SEARCH);
    assertThat(report.findings()).extracting(Finding::code).containsExactly("late-job");
  }

  @Test
  void theManualListsEveryCodeAndNoOther() {
    Matcher rows =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
            .matcher(Shops.read(Shops.ROOT.resolve("docs/problems.md")));
    assertThat(rows.results().map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(Arrays.stream(Code.values()).map(Code::id).toList());
  }
}
