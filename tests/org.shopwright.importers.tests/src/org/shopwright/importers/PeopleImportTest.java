package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.importers.options.Column;
import org.shopwright.report.Severity;

/** People and tools in spreadsheets and benchmark files. */
class PeopleImportTest {
  @Test
  void operatorAndToolColumnsBecomeWithAndSaySo() {
    Import table =
        Import.of(
            "job;machine;time;Worker name;Die no.",
            "A;Saw;3;Bob / Ann;D1, D2",
            "A;Mill;4;Ann + Cem;n/a",
            "B;Saw;5;;Saw");
    assertThat(table.shop())
        .isEqualTo(
            "machines Mill, Saw operators Ann, Bob, Cem tools D1, D2, \"Saw (tool)\" group \"Ann or Bob\" { Ann, Bob }"
                + " job A { on Saw for 3 with \"Ann or Bob\", D1, D2 on Mill for 4 with Ann, Cem } job B { on Saw for 5 with \"Saw (tool)\" }");
    assertThat(table.notes(Severity.INFO)).contains("--column operator=none", "--column tool=none");
    assertThat(table.notes(Severity.WARNING)).isEmpty();
    assertThat(table.column(Column.OPERATOR, "none").column(Column.TOOL, "none").shop())
        .doesNotContain("with");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          Skill | Welder | with Welder
          Fixture | Tap M8/1 | with "Tap M8/1"
          Operator ID | 1042 | with "1042"
          Operators | 2 | for 3
          Labour (h) | 1.5 | for 3
          Tooling | yes | for 3
          Operator | #N/A | for 3
          With | Ann, 2 of Hands | for 3
          """)
  void onlyNamesBecomePeopleOrTools(String header, String cell, String ending) {
    assertThat(Import.of("job;machine;time;" + header, "A;Saw;3;" + cell).shop())
        .endsWith(ending + " }");
  }

  @Test
  void aShopThatBeginsWithPeopleIsNoTable() {
    assertThat(
            Import.of("operators Ann, Bob", "machines M, N", "job A { on M with Ann, Bob for 1 }")
                .error())
        .contains("a .shop file already");
  }

  @Test
  void anyColumnCanBeChosen() {
    assertThat(
            Import.of("job,machine,time,Werker", "A,Saw,3,7")
                .column(Column.OPERATOR, "Werker")
                .shop())
        .contains("operator \"7\"");
  }

  @Test
  void workersBecomeChoices() {
    assertThat(Import.of("2 2 3", "1 2 1 2 1 5 3 6 2 1 2 7", "2 1 2 1 3 4 1 1 1 1 2").shop())
        .isEqualTo(
            "machines M1, M2 operators W1, W2, W3 job J1 { on M1 with W1 for 5 or M1 with W3 for 6 or M2 with W2 for 7 } job J2 { on M2 with W3 for 4 on M1 with W1 for 2 }");
  }

  @Test
  void aProjectBecomesJobsWithTools() {
    assertThat(
            Import.of("4 2", "3 1", "0 0 0 2 2", "3", "4 2 0 1 4", "5 1 1 1 4", "0 0 0 0").shop())
        .isEqualTo(
            "machine Project capacity unlimited tool R1 capacity 3 tool R2 capacity 1 job J1 { on Project for 0 } job J2 after J1 { on Project for 4 with 2 of R1 }"
                + " job J3 after J1 { on Project for 5 with R1, R2 } job J4 after J2, J3 { on Project for 0 }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          2 2 3/1 1 1 1 1 5/1 1 2 1 4 5 | 3:9 there is no worker 4
          2 2 3/1 1 1 1 1 5/1 1 2 2 1 5 | the line ends where a worker's duration
          2 2 3/1 1 1 1 1 5/1 1 2 2 1 5 1 6 | names worker 1 twice
          2 1/3/0 0 1 2/4 5 0 | 4:3 activity 2 needs 5 of resource 1, whose capacity is 3
          2 1/3/0 0 1 3/4 1 0 | there is no activity 3
          2 1/3/0 0 1 2/4 1 | the file ends where the number of successors
          """)
  void aBrokenFileIsRefusedInItsOwnTerms(String lines, String message) {
    assertThat(Import.of(lines.split("/")).error()).contains(message);
  }
}
