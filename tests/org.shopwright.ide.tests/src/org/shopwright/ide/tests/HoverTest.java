package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Hint;
import org.shopwright.ide.data.Hover;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.report.ShopReport;

class HoverTest {
  private static final String SHOP =
      """
      machines Press, Oven
      group Both { Press, Oven }
      routing R { press on Press for 6 }
      job A makes R due 9
      job B makes R due 9 weight 5
      job C due 20 { on Oven for 2 family Red }
      plan { B step press at 0 }
      """;
  private static final Analysis ANALYSIS = ShopPipeline.analyze(SHOP);
  private static final ShopReport REPORT = Marked.schedule(ANALYSIS);

  @Test
  void aMachineShowsItsLoad() {
    assertThat(hover("Press,", REPORT))
        .isEqualTo(
            """
            machine Press
            Load: 12 in 2 operations
            Utilisation: 100 % up to the makespan, 100 % from its first start to its last end
            It is the bottleneck""");
  }

  @Test
  void aLateJobShowsItsChain() {
    assertThat(hover("A makes", REPORT))
        .startsWith(
            """
            job A
            1 step
            Own work: at least 6
            Due 9
            Starts 6
            Ends 12: late by 3
            Where the time goes:
            • 6 waiting for Press behind B
            • 6 own work: """)
        .contains("No schedule meets");
    assertThat(hover("9\njob B", REPORT)).isEqualTo(hover("A makes", REPORT));
    assertThat(hover("C due", REPORT)).endsWith("Ends 2: 18 to spare");
  }

  @Test
  void aStepShowsItsWindowAndItsTime() {
    assertThat(hover("2 family", REPORT))
        .isEqualTo(
            """
            step 1 of C
            on Oven for 2 family Red
            Earliest start 0, latest start 18
            Scheduled 0 to 2 on Oven
            Slack 10""");
  }

  @Test
  void aRoutingsStepShowsEachJobAndAPlanLineItsOwn() {
    assertThat(hover("press on", REPORT))
        .endsWith(
            """
            A: earliest start 0, latest start 3, scheduled 6 to 12 on Press
            B: earliest start 0, latest start 3, scheduled 0 to 6 on Press""");
    assertThat(hover("press at", REPORT))
        .contains("Scheduled 0 to 6", "pinned")
        .doesNotContain("A:");
  }

  @Test
  void otherNamesShowWhatTheyStandFor() {
    assertThat(hover("Both", REPORT)).isEqualTo("group Both\nAny one of Press and Oven");
    assertThat(hover("R {", REPORT)).isEqualTo("routing R\nMade by A and B\npress on Press for 6");
    assertThat(hover("Red", REPORT)).isEqualTo("family Red\nNamed by 1 step and 0 changeovers");
  }

  @Test
  void withoutACurrentScheduleNoScheduledTimeIsShown() {
    String notYet = "Not scheduled yet: save to schedule";
    assertThat(hover("Press,", null)).isEqualTo("machine Press\nLoad: 12\n" + notYet);
    assertThat(hover("A makes", null)).endsWith("Due 9\n" + notYet);
    assertThat(hover("2 family", null)).endsWith("latest start 18\n" + notYet);
    assertThat(ShopServices.hints(ANALYSIS, null)).isEmpty();
  }

  @Test
  void hintsStandAtTheEndOfEachJobsHead() {
    assertThat(ShopServices.hints(ANALYSIS, REPORT))
        .containsExactly(
            new Hint(SHOP.indexOf("\njob B"), "ends 12, late by 3", true),
            new Hint(SHOP.indexOf("\njob C"), "ends 6, 3 to spare", false),
            new Hint(SHOP.indexOf(" { on Oven"), "ends 2, 18 to spare", false));
  }

  @Test
  void aBrokenPlanGivesNoHints() {
    Analysis broken = ShopPipeline.analyze(SHOP + "plan { A step 1 at 1 }");
    assertThat(ShopServices.hints(broken, Marked.schedule(broken))).isEmpty();
  }

  @Test
  void everyKeywordHasHelpInEachOfItsPlaces() {
    Analysis all =
        ShopPipeline.analyze(
            """
            shop { start 2027-03-15 minimize tardiness minimize makespan solver search solver exact
              minimize lateJobs, changeovers, flowTime solver sequenceList limit 1 s 1 m 1 min 1 h 1 d seed 1 allow reentry
              now 1h zone UTC baseline B freeze 1h stability low stability normal stability high }
            calendar C { mon, tue, wed, thu, fri, sat, sun 06:00-07:00
              closed 2027-03-16 to 2027-03-17 open 1h to 2h }
            machine M calendar C { changeover 1h from A to B down 1h to 2h holds A }
            machine O batch 9 { changeover never from A to B }
            machines N group G { M } down M 1h to 2h open G 1h to 2h use "a.shop"
            routing R { on M for 1h each or N for 1h per 2 family F wait 1h within 2h transfer 1 nonstop }
            job J makes 2 of R release 1h due 2h deadline 3h weight 2 after K
            operator P calendar C operators Q tool T capacity 2 tools U crew K { 2 calendar C }
            machine L capacity unlimited with P { changeover 1h with P }
            job W { on M with P for 1h with 2 of K first 1h }
            plan { J step 1 on M at 1h until 2h with 2 of K }
            progress { J step 1 stopped on M at 0 until 1h made 1 J step 1 started left 1h with P J done
              machine M holds F at 1h left 1h }
            scenario S { without N }
            """);
    Tokens tokens = all.syntax().tokens();
    Set<String> seen = new HashSet<>();
    for (int token = 0; token < tokens.size(); token++) {
      String word = tokens.text(token);
      if (Keywords.all().contains(word)) {
        Hover hover = ShopServices.hover(all, null, tokens.start(token)).orElseThrow();
        assertThat(hover.lines().get(hover.lines().size() - 1)).as(word).endsWith(".");
        seen.add(word);
      }
    }
    assertThat(seen).isEqualTo(Keywords.all());
  }

  private static String hover(String at, ShopReport report) {
    Hover hover = ShopServices.hover(ANALYSIS, report, SHOP.indexOf(at)).orElseThrow();
    return hover.title() + "\n" + String.join("\n", hover.lines());
  }
}
