package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.StepOption;
import org.shopwright.report.Finding;

class SyntaxAdviceTest {
  private static final String SOUND = "machines M, N job Z { on M for 1 }¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          job A { on M ‹for› }                       | syntax | `for` needs a duration
          job A { on M ‹for›¶on N for 3 }            | syntax | constraint 1
          job A { on M for ‹1:30› }                  | syntax | not `1:30`
          job A { on M ‹3› }                         | syntax | `for` is missing before `3`
          job A { ‹on› for 3 }                       | syntax | needs the name of a machine
          job A {¶‹on›¶}                             | syntax | needs the name of a machine
          job A { ‹M› for 3 }                        | syntax | `on` is missing
          job A { on M for 3 ‹or› }                  | syntax | `or` needs
          operators A, B job J { on M with A ‹or› B for 3 } | syntax | `group Either { A, B }`
          operators A, B job J { on M for 3 with A ‹or› B } | syntax | `with Either`
          operators A, B machine P with A ‹or› B     | syntax | not people or tools
          progress { Z step 1 started ‹2h› left }    | syntax | Write `left 2h`
          progress { Z step 1 started at 1h ‹2h› left } | syntax | Write `left 2h`
          progress { Z step 1 started at 1 ‹20› made } | syntax | Write `made 20`
          machine P { ‹5› changeover }               | syntax | Write `changeover 5`
          job A { on M for 3 ‹eahc› on N for 2 }     | misspelt-keyword | Did you mean `each`?
          job A { on M for 3 ‹wait› }                | syntax | `wait` needs a duration
          job A { on M for 3 + ‹2› }                 | syntax | `each` is missing
          job A ‹{› on M for 3¶job B { on M for 2 }  | syntax | Add `}` before `job` on line 3
          job A ‹{› on M for 3                       | syntax | never closed
          job A { on M for 3 } ‹}›                   | syntax | No `{` is open
          ‹job›¶job B { on M for 2 }                 | syntax | `job` needs a name
          job A ‹due› { on M for 3 }                 | syntax | `due` needs a time
          job A { on M for 3 ‹weight› 2 }            | syntax | outside its braces
          job A { on M for 3‹;› }                    | syntax | `;` does not belong here
          job Big ‹Frame› { on M for 3 }             | syntax | A name with a space needs quotes
          ‹on› M for 3                               | syntax | A step belongs in
          ‹some› words in a row                      | syntax | A declaration begins with
          machines A ‹B›                             | syntax | A comma is missing
          plan { Z ‹1› at 3 }                        | syntax | `step` is missing
          shop { minimize ‹time› }                   | syntax | `tardiness`, `makespan`, `lateJobs`
          ‹# a note›                                 | syntax | begins with `//`
          ‹/*› open                                  | syntax | never closed
          job ‹"A› { on M for 3 }                    | syntax | closing quote
          ‹\u0007›                                   | syntax | U+0007
          job A { ‹due› 12¶on M for 3 }              | syntax | outside its braces
          job A {¶‹release› 2¶due 12¶on M for 3¶}    | syntax | outside its braces
          job A { ‹step› 1 on M for 3 }              | syntax | A step begins with
          job A { on ‹M› or N for 3 }                | syntax | needs its own time
          job A { on M for 3 each ‹+› 2 }            | syntax | fixed part comes first
          job A { on M for 3 ‹per› piece }           | syntax | `30s each`
          job A makes ‹20› { on M for 1 each }       | syntax | A quantity needs a routing
          job A after Z ‹and› Z { on M for 3 }       | syntax | parted by commas
          job A due ‹14:00› { on M for 3 }           | syntax | needs its date
          job A due 2027-03-17 ‹2pm› { on M for 3 }  | syntax | 24-hour clock
          job A due 2027-03-17 ‹at› 14:00            | syntax | 24-hour clock
          job A due 2027-03-17 2:00 ‹pm›             | syntax | 24-hour clock
          machine Mill ‹1›                           | syntax | A name with a space needs quotes
          machine P { changeover ‹from› A to B 3 }   | syntax | The time comes first
          machine P { ‹calendar› C }                 | syntax | before its braces
          machine P { changeover 2 } ‹calendar› C    | syntax | before its braces
          calendar C { mon ‹tue› 06:00-14:00 }       | syntax | A comma is missing
          calendar C { mon 6:00-9:00‹,› sat 6:00-9:00 } | syntax | Leave this one out
          calendar C { closed 2027-03-26‹,› 2027-03-29 } | syntax | its own `closed`
          plan { Z step 1 at 3 ‹to› 4 }              | misspelt-keyword | Did you mean `until`?
          plan { Z step 1 ‹from› 3 until 4 }         | misspelt-keyword | Did you mean `at`?
          job A { on M for 3 ‹hours›¶on N for 2 }    | misspelt-keyword | Did you mean `h`?
          ‹Job› A { on M for 3 }                     | misspelt-keyword | Did you mean `job`?
          job A { ‹om› M for 3 }                     | misspelt-keyword | Did you mean `on`?
          job A ‹deu› 4 { on M for 3 }               | misspelt-keyword | Did you mean `due`?
          job A ‹dedline› 4 { on M for 3 }           | misspelt-keyword | Did you mean `deadline`?
          job A { on M for 3 ‹famly› X }             | misspelt-keyword | Did you mean `family`?
          job A { on M for 3 ‹nonstp› on N for 2 }   | misspelt-keyword | Did you mean `nonstop`?
          shop { solver ‹sequence-list› }            | misspelt-keyword | `sequenceList`
          job ‹on› { on M for 3 }                    | reserved-word | quote it: `"on"`
          machine ‹each›                             | reserved-word | quote it
          job ‹SO-1042› { on M for 3 }               | needs-quotes | `"SO-1042"`
          job ‹1042› { on M for 3 }                  | needs-quotes | `"1042"`
          job ‹'A'› { on M for 3 }                   | needs-quotes | double quotes
          """)
  void oneMistakeGetsOnePieceOfAdvice(String text, String code, String message) {
    Shops.assertFinding(SOUND + text, code, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "etch", "reach", "teach", "bleach", "leach", "mach"})
  void aStepsNameIsNotTakenForAKeyword(String name) {
    String shop = "machines M, N job A { on M for 3 " + name + " on N for 2 }";
    assertThat(ShopPipeline.analyze(shop).findings()).isEmpty();
  }

  @Test
  void everyKeywordInTheWrongCaseIsNamed() {
    assertThat(ShopPipeline.syntax("calendar C { Mon-Friday 06:00-14:00 }").findings())
        .extracting(Finding::message)
        .containsExactly(
            "`Mon` does not belong here. Did you mean `mon`?",
            "`Friday` does not belong here. Did you mean `fri`?");
  }

  @Test
  void aHalfWrittenFileStillGivesItsModel() {
    Analysis analysis =
        ShopPipeline.analyze(
            "machine M\njob A due {\n on M for\njob B { on M for 2 }\nplan { B step");
    List<JobDeclaration> jobs = analysis.declarations().jobs();
    assertThat(jobs).extracting(JobDeclaration::getName).containsExactly("A", "B");
    StepOption unfinished = jobs.get(0).getSteps().get(0).getOptions().get(0);
    assertThat(unfinished.getStation().getName()).isEqualTo("M");
    assertThat(unfinished.getFixed()).isNull();
    assertThat(analysis.declarations().all(PlanLine.class).get(0).getJob()).isSameAs(jobs.get(1));
    assertThat(analysis.problem()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"on", "on M for", "on M for 2 or", "on M for 2 wait"})
  void aRepairKeepsTheBraceThatEndsAJob(String steps) {
    Analysis analysis =
        ShopPipeline.analyze("machine M\njob B { " + steps + " }\njob { on M for 2 }");
    assertThat(analysis.findings()).extracting(Finding::line).containsExactly(2, 3);
    assertThat(analysis.findings().get(1).message()).startsWith("`job` needs a name");
    assertThat(analysis.declarations().jobs()).hasSize(2);
  }

  @Test
  void aBraceThatWasNeverWrittenIsNotCalledUnclosed() {
    assertThat(ShopPipeline.syntax("job A\non M for 3\non N for 2").findings())
        .extracting(Finding::message)
        .isNotEmpty()
        .noneMatch(message -> message.contains("never closed"));
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    List<Finding> findings = ShopPipeline.analyze("job A { on M 3 }\n".repeat(5000)).findings();
    assertThat(findings).hasSize(101);
    assertThat(findings.get(100).code()).isEqualTo("too-many-problems");
  }

  @Test
  void theSyntaxKnowsWhatMayComeNext() {
    String text = "machine M job A { on M for 3 or ";
    assertThat(ShopPipeline.syntax(text).expectedAt(text.length()))
        .extracting(
            position ->
                position.isName()
                    ? Objects.requireNonNull(position.target()).getName()
                    : position.keyword())
        .containsExactly("Station", "on");
  }
}
