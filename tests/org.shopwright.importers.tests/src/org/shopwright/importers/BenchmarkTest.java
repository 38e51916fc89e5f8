package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.ImportOptions.Layout;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.Severity;

class BenchmarkTest {
  static final String OR_LIBRARY =
      """
      This file holds 2 instances, made up for the tests.

       +++++++++
       instance one
       +++++++++
       The first, 2x3 (Table 1)
       2 3
       0 5 1 6 2 7
       2 8 0 0 1 9
       +++++++++
       instance two
       +++++++++
       The second
       1 1
       0 4
      +++ EOF +++
      """;
  static final String TAILLARD =
      """
      Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
         2   3  840000002  398000004  30  20
      Times
       5 6 7
       8 0 9
      Machines
       1 2 3
       3 1 2
      """;
  static final String FLEXIBLE = "2 3 1.5\n2 2 1 5 3 4 1 2 6\n1 1 3 7\n";

  private static final String SHOP =
      "machines M1, M2, M3 job J1 { on M1 for 5 on M2 for 6 on M3 for 7 }"
          + " job J2 { on M3 for 8 on M1 for 0 on M2 for 9 }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 3\n0 5 1 6 2 7\n2 8 0 0 1 9",
        "# made up\n2\t3\r\n\r\n 0 5\u00A01 6 2 7 # first\r2 8 0 0 1 9",
        "2 3\n0 5 1 6 2 7 -1 -1\n2 8 0 0 1 9 -1 -1",
        "2 3\n1 5 2 6 3 7\n3 8 1 0 2 9",
        "A made-up instance\n2 3\n0 5 1 6 2 7\n2 8 0 0 1 9",
        "2 3\n5 6 7\n8 0 9\n1 2 3\n3 1 2",
        "2 3 1\n3 1 1 5 1 2 6 1 3 7\n3 1 3 8 1 1 0 1 2 9",
        "2 3\n3 1 0 5 1 1 6 1 2 7\n3 1 2 8 1 0 0 1 1 9",
        TAILLARD
      })
  void everyLayoutGivesTheSameShop(String file) {
    assertThat(Import.of(file).shop()).isEqualTo(SHOP);
  }

  @Test
  void flexibleStepsKeepTheirChoices() {
    assertThat(Import.of(FLEXIBLE).shop())
        .isEqualTo(
            "machines M1, M2, M3 job J1 { on M1 for 5 or M3 for 4 on M2 for 6 } job J2 { on M3 for 7 }");
  }

  @Test
  void instanceIsChosenByNameOrNumber() {
    assertThat(Import.of(OR_LIBRARY).instance("ONE").shop()).isEqualTo(SHOP);
    assertThat(Import.of(OR_LIBRARY).instance("2").shop())
        .isEqualTo("machines M1 job J1 { on M1 for 4 }");
    assertThat(Import.of(TAILLARD.replace(" 5 6", " 1 1"), TAILLARD).instance("2").shop())
        .isEqualTo(SHOP);
  }

  @Test
  void withoutAnInstanceTheChoicesAreListed() {
    assertThat(Import.of(OR_LIBRARY).error())
        .contains("--instance", "one and two", "[choose-instance]");
    assertThat(Import.of(OR_LIBRARY).result().choices().instances()).containsExactly("one", "two");
    assertThat(Import.of(OR_LIBRARY).instance("3").error()).contains("no instance \"3\"");
  }

  @Test
  void revisitsAreAllowed() {
    assertThat(Import.of("1 2", "0 5 1 6 0 7").shop()).startsWith("shop { allow reentry }");
  }

  @Test
  void numbersThatFitTwoLayoutsAreNotGuessed() {
    Import both = Import.of("1 3", "1 1 0 5");
    assertThat(both.error()).contains("--layout");
    assertThat(both.with(Layout.STANDARD).shop()).endsWith("{ on M2 for 1 on M1 for 5 }");
    assertThat(both.with(Layout.FLEXIBLE).shop()).endsWith("{ on M1 for 5 }");
  }

  @Test
  void unitAndStartApply() {
    Import file = Import.of("1 1", "0 90").start("2027-03-15T06:00");
    assertThat(file.error()).contains("--unit");
    assertThat(file.with(Unit.MIN).shop())
        .isEqualTo("shop { start 2027-03-15 06:00 } machines M1 job J1 { on M1 for 1h30min }");
  }

  @Test
  void aShortLastJobIsSuspect() {
    assertThat(Import.of("3 2", "0 5 1 6", "1 5 0 6", "0 5").notes(Severity.WARNING))
        .startsWith("4:1")
        .contains("cut off");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 2/0 5 1 6/1 5 0 6                | 1:1 the header says 3 jobs, but the file has lines for only 2
          1 2/0 5 1 6/1 5 0 6                | 3:1 the header says 1 job, but there are more lines
          1 2/0 5 1                          | 2:6 the line ends where a duration should follow
          1 2/0 5 7 6                        | 2:5 there is no machine 7
          1 2/0 5 2 6                        | 2:5 the file uses both machine 0 and machine 2
          1 2/0 5 1 -6                       | 2:7 a duration must be a whole number
          1 2/0 5 1 6.5                      | 2:7 a duration must be a whole number
          1 1/0 99999999999999999999         | 2:3 "99999999999999999999" is past the limit of 10^12
          2 2/0 5 1 6 -1 -1/1 5              | 3:4 this job does not end in -1 -1
          0 2                                | 1:1 the header says 0 jobs
          2000000 2/0 5                      | 1:1 the file is past the limit of 1,000,000 jobs
          1 2 1.5/1 2 1 5 2                  | 2:3 step 1 announces 2 machines
          1 2 1.5/1 2 1 5 1 6                | 2:9 this step names machine 1 twice
          1 2 1.5/1 1 1 5 9                  | 2:9 the line goes on after
          """)
  void faultsAreLocated(String file, String error) {
    assertThat(Import.of(file.split("/")).error()).startsWith(error);
  }
}
