package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Encodings, separators, headers and rows. */
class CsvShapeTest {
  static final String CLEAN =
      "Job,Seq,Machine,Time (min)\nA,1,Säge,90\nA,2,Mill,2.5\nB,1,Mill,30\n";
  static final String SHOP =
      "machines Mill, Säge job A { on Säge for 1h30min on Mill for 2min30s } job B { on Mill for 30min }";

  static List<String> ordinaryFiles() {
    return List.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace(",", "\u00A0 , "),
        CLEAN.replace("\n", ",\n\n , , \n"),
        CLEAN.replace("ä", "a\u0308"),
        CLEAN.replace("A,2", ",2"),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        "Orders, week 11\nExported: today\n\n" + CLEAN,
        "Job list for the machine shop {draft}\n" + CLEAN,
        CLEAN + "Total,,,122.5\n",
        CLEAN.replace("B,", "Job,Seq,Machine,Time (min)\nB,"),
        CLEAN.replace(" (min)\n", "\n,,,min\n"),
        "Job,Seq,Machine,Time (min)\nB,10,Mill,30\nA,100,Mill,2.5\nA,20,Säge,90",
        "PROCESSING_TIME [MINUTES],WORK CENTRE,Order No.\n90,Säge,A\n2.5,Mill,A\n30,Mill,B",
        "job name,operation,machineId,duration\nA,Op20,Mill,0:02:30\nA,Op10,Säge,1:30\nB,Op10,Mill,0.5 h",
        "Job,Order,Machine(s),Minutes\nA,2,Mill,2.5\nA,1,Säge,90\nB,1,Mill,30",
        "Job,Machine,Time (min)\nA\n,Säge,90\n,Mill,2.5\nB\n,Mill,30");
  }

  @ParameterizedTest
  @MethodSource("ordinaryFiles")
  void ordinaryFileEqualsTheCleanOne(String file) {
    assertThat(Import.of(file).shop()).isEqualTo(SHOP);
    assertThat(Import.of(file).notes(Severity.WARNING)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsReadWithAndWithoutItsMark(String name) {
    assertThat(Import.of(CLEAN.getBytes(Charset.forName(name))).shop()).isEqualTo(SHOP);
    assertThat(Import.of(("\uFEFF" + CLEAN).getBytes(Charset.forName(name))).shop())
        .isEqualTo(SHOP);
  }

  @Test
  void aCodePageIsNamedAndCanBeChosen() {
    Import western = Import.of(CLEAN.getBytes(Charset.forName("windows-1252")));
    assertThat(western.shop()).isEqualTo(SHOP);
    assertThat(western.notes(Severity.INFO)).contains("\"Säge\"", "--encoding");
    byte[] cyrillic = CLEAN.replace("Säge", "Пила").getBytes(Charset.forName("windows-1251"));
    assertThat(Import.of(cyrillic).notes(Severity.WARNING)).contains("--encoding");
    assertThat(Import.of(cyrillic).encoding("windows-1251").shop()).contains("on Пила for");
  }

  @Test
  void unknownHeadersAreSettledByOptions() {
    Import file = Import.of("Auftrag;Maschine;Dauer (Std.)", "A;Säge;1,5");
    assertThat(file.error()).contains("--column job=HEADER", "\"Auftrag\"", "[missing-column]");
    assertThat(file.result().choices().headers())
        .containsExactly("Auftrag", "Maschine", "Dauer (Std.)");
    file.column(Column.JOB, "auftrag").column(Column.MACHINE, "B").column(Column.DURATION, "Dauer");
    assertThat(file.shop()).isEqualTo("machines Säge job A { on Säge for 1h30min }");
    assertThat(file.column(Column.DUE, "Termin").error())
        .contains("\"Termin\", but there is no such column");
  }

  @Test
  void withoutAHeaderTheFirstRowIsKept() {
    Import file = Import.of("K,A,5", "L,A,6");
    file.column(Column.JOB, "A").column(Column.MACHINE, "B").column(Column.DURATION, "C");
    assertThat(file.shop()).isEqualTo("machines A job K { on A for 5 } job L { on A for 6 }");
  }

  @Test
  void ignoredColumnsAreNamed() {
    Import file = Import.of("Job,Customer,Machine,Time,Weight (kg),", "A,X,Saw,5,12,note");
    assertThat(file.shop()).isEqualTo("machines Saw job A { on Saw for 5 }");
    assertThat(file.notes(Severity.INFO))
        .isEqualTo("1:2 ignored columns \"Customer\", \"Weight (kg)\" and F [ignored-column]");
  }

  @Test
  void twoColumnsForOneMeaningAreNotGuessed() {
    Import file = Import.of("Job,Machine,Time (min),Time (h)", "A,Saw,5,1");
    assertThat(file.error()).contains("--column duration=C or --column duration=D");
    assertThat(file.column(Column.DURATION, "D").shop()).contains("for 1h");
  }

  @Test
  void noRowIsLostSilently() {
    assertThat(Import.of(CLEAN + "C,1,,5").error())
        .startsWith("5:3 row 5, column \"Machine\": the operation has no machine");
    assertThat(Import.of(CLEAN + "C,1,Mill,").error()).startsWith("5:4").contains("has no time");
    assertThat(Import.of(CLEAN + "C,1,Mill,2,5").error())
        .contains("row 5 has 5 cells", "decimal comma");
    assertThat(Import.of("Job,Machine,Time,Note", "A,Saw,1,", "B,Saw,2,5,").error())
        .contains("row 3 has 5 cells");
    assertThat(Import.of(CLEAN + "A,2,Mill,5").error()).contains("row 5", "in row 3 too");
    assertThat(Import.of(CLEAN + "A,,Saw,5").error()).contains("sequence number is missing");
    assertThat(Import.of(CLEAN + "printed on Monday").notes(Severity.WARNING))
        .contains("skipped row 5");
    assertThat(Import.of(CLEAN + ",2,Säge,5").notes(Severity.WARNING))
        .contains("row 5", "job above");
    assertThat(Import.of(CLEAN + "Total care,1,Mill,5").shop()).contains("job \"Total care\"");
  }

  @Test
  void aStrayQuoteDoesNotSwallowRows() {
    String head = "Job,Machine,Time,Note\nA,Saw,1,\"5 inch\nB,Saw,2,\n";
    assertThat(Import.of(head).error()).startsWith("2:4 row 2 opens a quote");
    assertThat(Import.of(head + "C,Saw,3,6\"").notes(Severity.WARNING)).contains("stray quote");
    assertThat(Import.of(head + "C,Saw,3,6\" bar").error())
        .startsWith("2:1")
        .contains("stray quote");
  }

  @Test
  void rowsAreCountedAsTheFilesLines() {
    assertThat(
            Import.of("Job,Machine,Time,Note", "A,Saw,1,\"two", "lines\"", "", "B,Saw,x,").error())
        .startsWith("5:3 row 5");
  }

  @Test
  void theLanguagesFindingsPointAtTheirRows() {
    Import file = Import.of("Job,Machine,Time,Due", "Z,Saw,1,9", "A,Saw,5,", "A,Mill,5,3");
    assertThat(file.notes(Severity.WARNING)).startsWith("4:4 ").endsWith("[due-too-early]");
  }

  @Test
  void filesThatHoldNoOperationsAreRefused() {
    assertThat(Import.of(new byte[0]).error()).contains("empty");
    assertThat(Import.of("Job,Machine,Time").error()).contains("no operations");
    assertThat(Import.of("machines M job J { on M for 1 }").error())
        .contains("a .shop file already");
    assertThat(Import.of("Dear all, see below").error()).contains("neither");
    assertThat(Import.of(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13}).error())
        .contains("binary");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "// job, machine, duration\nmachines M",
        "machines Saw, Job, Machine, Time\njob J { on Saw for 1 }",
        "machins A, B, C\nmachins D, E, F\njob J { on A for 1 }",
        "/* 2 3 */ job J {"
      })
  void shopFilesPassThrough(String text) {
    assertThat(
            ShopImporter.open(SourceId.UNNAMED, text.getBytes(UTF_8), ImportOptions.DEFAULTS)
                .text())
        .contains(text);
  }

  @Test
  void limitsAreNamed() {
    assertThat(Import.of(new byte[(32 << 20) + 1]).error()).contains("32 MiB");
    assertThat(Import.of("Job,Machine,Time\n" + "A,M,1\n".repeat(1_000_200)).error())
        .contains("1,000,000 operations");
  }
}
