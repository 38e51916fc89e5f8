package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Proposal;
import org.shopwright.language.ShopPipeline;

class CompletionTest {
  private static final String SHOP =
      """
      shop { start 2027-03-15 06:00 }
      calendar Days { mon-fri 06:00-14:00 }
      machines Saw, Mill1, Mill2, "Paint booth", "on"
      group Mills { Mill1, Mill2 }
      routing Bracket { cut on Saw for 1h  on Mills for 2h family Black }
      job "SO-1042" makes Bracket
      job Frame { weld on Saw for 1h family White }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job X { on | => Saw; Mill1; Mill2; "Paint booth"; "on"; Mills
          job X { on | for 1h } => Saw; Mill1; Mill2; "Paint booth"; "on"; Mills
          job X { on mi| } => Mill1; Mill2; Mills
          job X { on boo| => "Paint booth"
          job X { on "Paint b| => "Paint booth"
          job X { on Saw for 1h or M| => Mill1; Mill2; Mills
          job X { on Mill1 for 1h or M| => Mill2; Mills
          job X { on Saw | => for; with
          job X { on Saw for 30| } => min; h; s; d
          job X { on Saw for 1h30m| } => min
          job X { on Saw for 30 | } => min; h; s; d
          job X { on Saw for 1h | } => each; per; or; family; wait; within; transfer; nonstop; on; with
          job X { on Saw for 1h nonstop wait 1h | family A } => or; within; transfer; on; with
          job X { on Saw for 1h family | } => Black; White
          job X { on Saw for 1h family Wh| } => White
          job X { | } => on
          job X due 1h re| => release
          job X | weight 2 { on Saw for 1h } => release; due; deadline; after
          job X makes | => Bracket
          job X makes 20 o| => of
          job X makes 20 of | => Bracket
          job X after | => "SO-1042"; Frame
          job X after Frame, | => "SO-1042"
          job X after SO-1| => "SO-1042"
          group G { Saw, M| } => Mill1; Mill2
          machine M calendar | => Days
          machine M { | } => changeover; down; holds
          shop { minimize lateJobs, | } => tardiness; makespan; changeovers; flowTime
          machine M { changeover | } => never
          machine M { changeover never from Black to | } => Black; White; Bracket
          machine M { changeover 1h from | => Black; White; Bracket
          calendar C { mon-f| => fri
          plan { | } => "SO-1042"; Frame
          plan { "SO-1042" step | } => cut; 2
          plan { Frame step | => weld
          plan { "SO-1042" step 2 | } => on; at; until; with
          plan { "SO-1042" step 2 on | } => Mill1; Mill2
          plan { Frame step weld at 1h | } => on; until; "SO-1042"; Frame; with
          progress { | } => machine; "SO-1042"; Frame
          progress { Frame | } => step; done
          progress { "SO-1042" step | } => cut; 2
          progress { Frame step weld | } => done; started; stopped
          progress { Frame done | } => until; machine; "SO-1042"; Frame
          progress { Frame step 1 started on Saw | } => at; made; left; machine; "SO-1042"; Frame; with
          progress { "SO-1042" step 2 started on | } => Mill1; Mill2
          progress { machine Saw holds | } => Black; White; Bracket
          down Mil| => Mill1; Mill2; Mills
          """)
  void proposesOnlyWhatFits(String addition, String expected) {
    assertThat(labels(SHOP + addition)).containsExactlyInAnyOrder(expected.split("; "));
  }

  @Test
  void proposesTimeZones() {
    assertThat(labels("shop { zone Berl| }")).containsExactly("\"Europe/Berlin\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// on |",
        "/* on | */",
        "job |",
        "job X makes 20|",
        "job X due 2027-03-1|",
        "job X { on Saw for | }",
        "job X { on Saw for 1h wait | }",
        "plan { Frame step 1 at | }"
      })
  void proposesNothingWhereAnyTextMayStand(String addition) {
    assertThat(labels(SHOP + addition)).isEmpty();
  }

  @Test
  void proposesDeclarationsAtTheTopLevelAndOneHeaderOnly() {
    assertThat(labels("|"))
        .containsExactly(
            "shop",
            "calendar",
            "machine",
            "machines",
            "group",
            "routing",
            "job",
            "plan",
            "down",
            "open",
            "progress",
            "operator",
            "operators",
            "tool",
            "tools",
            "crew",
            "use",
            "scenario");
    assertThat(labels(SHOP + "|"))
        .containsExactly(
            "calendar",
            "machine",
            "machines",
            "group",
            "routing",
            "job",
            "plan",
            "down",
            "open",
            "progress",
            "operator",
            "operators",
            "tool",
            "tools",
            "crew",
            "use",
            "scenario");
    assertThat(labels("shop { seed 1 | limit 1s }"))
        .containsExactly(
            "start",
            "now",
            "zone",
            "baseline",
            "freeze",
            "stability",
            "minimize",
            "solver",
            "allow");
    assertThat(labels("shop { solver s| }")).containsExactly("search", "sequenceList");
  }

  @Test
  void aCalendarBelowAMachineTakesDaysAndNotChangeovers() {
    assertThat(labels("machine M\ncalendar Days {\n    |\n}"))
        .containsExactly("mon", "tue", "wed", "thu", "fri", "sat", "sun", "closed", "open");
  }

  @Test
  void proposesNoUnitsAmongPlainNumbersButForTheLimit() {
    assertThat(labels("job A { on M for 3  on M for 4| }")).isEmpty();
    assertThat(labels("shop { limit 4| } job A { on M for 3 }")).contains("s");
  }

  @Test
  void seesDeclarationsFurtherDownPastAnError() {
    assertThat(labels("job A {\n  on |\njob B { for }\nmachines Saw, Mill"))
        .containsExactly("Saw", "Mill");
  }

  @Test
  void replacesTheWholeWordAndItsQuotes() {
    String machines = "\uFEFFmachines \"Säge 1\", Mill\r\n";
    assertThat(accept(machines + "job A { on \"Sä|\" for 1 }", "\"Säge 1\""))
        .isEqualTo(machines + "job A { on \"Säge 1\" for 1 }");
    assertThat(accept(machines + "job A { on M|il for 1 }", "Mill"))
        .isEqualTo(machines + "job A { on Mill for 1 }");
    assertThat(accept(machines + "job A { on \"| for 1  on \"Mill\" for 1 }", "\"Säge 1\""))
        .isEqualTo(machines + "job A { on \"Säge 1\" for 1  on \"Mill\" for 1 }");
  }

  @Test
  void aTemplateUsesTheFilesNamesTimesAndLineEnds() {
    Marked marked = Marked.of("machine Saw\r\njob Order { on Saw for 3 }\r\njo|");
    Proposal job = find(marked, "job with steps");
    assertThat(job.edit().text()).isEqualTo("job Order2 due 8 {\r\n    on Saw for 1\r\n}");
    assertThat(job.fields())
        .map(field -> field.in(job.edit().text()))
        .containsExactly("Order2", "8", "Saw", "1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "job with steps",
        "job from a routing",
        "routing with steps",
        "machine with changeover",
        "calendar with a shift",
        "group of machines"
      })
  void everyTemplateIsValidAsItStands(String label) {
    assertThat(ShopPipeline.analyze(accept(SHOP + "|", label)).hasErrors()).isFalse();
  }

  private static List<String> labels(String text) {
    Marked marked = Marked.of(text);
    return ShopServices.complete(marked.text(), marked.caret()).stream()
        .filter(proposal -> proposal.kind() != Proposal.ProposalKind.TEMPLATE)
        .map(Proposal::label)
        .toList();
  }

  private static Proposal find(Marked marked, String label) {
    return ShopServices.complete(marked.text(), marked.caret()).stream()
        .filter(proposal -> proposal.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static String accept(String text, String label) {
    Marked marked = Marked.of(text);
    return Edit.apply(marked.text(), List.of(find(marked, label).edit()));
  }
}
