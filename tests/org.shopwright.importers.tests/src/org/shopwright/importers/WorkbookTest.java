package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.importers.TestWorkbooks.row;
import static org.shopwright.importers.TestWorkbooks.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.report.Severity;

class WorkbookTest {
  private static final String START = "2027-03-01T06:00";

  static byte[] orders() {
    return sheet(
        sheet -> {
          row(sheet, 0, "Open orders");
          row(sheet, 2, "Order", "Work centre", "Time (min)", "Due");
          row(sheet, 3, 1001, "Saw", 1.25, LocalDate.of(2027, 4, 3));
          row(sheet, 4, null, "Mill", 1.1 * 100);
          row(sheet, 6, 1002, "Saw", "2,5", LocalDateTime.of(2027, 3, 4, 14, 0));
        });
  }

  private static byte[] sheet(Consumer<Worksheet> fill) {
    return workbook(workbook -> fill.accept(workbook.newWorksheet("Orders")));
  }

  @Test
  void equalsTheSameTableAsText() {
    Import text =
        Import.of(
            "Job,Machine,Minutes,Due",
            "1001,Saw,1.25,2027-04-03",
            "1001,Mill,110,",
            "1002,Saw,2.5,2027-03-04 14:00");
    assertThat(Import.of(orders()).start(START).shop())
        .isEqualTo(text.start(START).shop())
        .contains("for 1h50min");
  }

  @Test
  void midnightThatIsShownIsMeant() {
    byte[] file =
        sheet(
            sheet -> {
              row(sheet, 0, "Job", "Machine", "Hours", "Due");
              row(sheet, 1, "A", "Saw", 1, LocalDateTime.of(2027, 3, 4, 0, 0));
              row(sheet, 2, "B", "Saw", 1, LocalDateTime.of(2027, 3, 4, 9, 0));
              row(sheet, 3, "C", "Saw", 1, LocalDate.of(2027, 3, 4));
            });
    assertThat(Import.of(file).start(START).shop())
        .contains("A due 2027-03-04 00:00 {", "C due 2027-03-04 {");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Map<String, byte[]> parts = TestWorkbooks.unzip(orders());
    parts.compute(
        "xl/workbook.xml",
        (name, xml) ->
            new String(xml, UTF_8).replace("date1904=\"false\"", "date1904=\"1\"").getBytes(UTF_8));
    assertThat(Import.of(TestWorkbooks.zip(parts)).start(START).shop()).contains("due 2031-04-04");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.0625 | h:mm           | 1h30min
          1.0625 | [h]:mm:ss      | 25h30min
          0.0625 | [mm]           | 1h30min
          1.125  | 0.000          | 1h7min30s
          1.125  | [Red]0.0       | 1h7min30s
          30     | 0\\ \\m\\i\\n  | 30min
          """)
  void aCellsFormatSaysWhatItsNumberIs(double value, String format, String written) {
    byte[] file =
        sheet(
            sheet -> {
              row(sheet, 0, "Job", "Machine", "Time (h)");
              row(sheet, 1, 7, "Saw", value);
              sheet.style(1, 0).format("000").set();
              sheet.style(1, 2).format(format).set();
            });
    assertThat(Import.of(file).shop()).endsWith("job \"007\" { on Saw for " + written + " }");
  }

  @Test
  void mergedCellsCountInEveryRowAndHiddenRowsAreKept() {
    byte[] file =
        sheet(
            sheet -> {
              row(sheet, 0, "Job", "Machine", "Time", "Due");
              row(sheet, 1, "A", "Saw", 1, 9);
              row(sheet, 2, "B", null, 2);
              row(sheet, 3, "C", "Mill", 3);
              sheet.range(1, 1, 2, 1).merge();
              sheet.range(1, 3, 2, 3).merge();
              sheet.hideRow(3);
            });
    assertThat(Import.of(file).shop())
        .endsWith("job B due 9 { on Saw for 2 } job C { on Mill for 3 }");
    assertThat(Import.of(file).notes(Severity.WARNING)).contains("hidden", "row 4");
  }

  @Test
  void aFormulaWithoutAResultIsNotTakenForEmpty() {
    byte[] file =
        sheet(
            sheet -> {
              row(sheet, 0, "Job", "Machine", "Time", "Due");
              row(sheet, 1, "A", "Saw", 1);
              sheet.formula(1, 3, "C2*2");
            });
    assertThat(Import.of(file).error()).startsWith("2:4").contains("formula has no stored result");
  }

  @Test
  void theOneSheetWithOperationsIsTakenAndTwoNeedAChoice() {
    assertThat(Import.of(sheets("March")).shop()).contains("job March");
    assertThat(Import.of(sheets("March")).notes(Severity.INFO)).contains("ignoring \"Notes\"");
    Import two = Import.of(sheets("March", "April"));
    assertThat(two.error()).contains("--sheet: \"March\" and \"April\"");
    assertThat(two.result().choices().sheets()).containsExactly("Notes", "March", "April");
    assertThat(two.sheet("april").shop()).contains("job April");
    assertThat(two.sheet("2").shop()).contains("job March");
    assertThat(two.sheet("May").error()).contains("no sheet \"May\"");
  }

  private static byte[] sheets(String... names) {
    return workbook(
        workbook -> {
          row(workbook.newWorksheet("Notes"), 0, "Job", "Remark");
          for (String name : names) {
            Worksheet sheet = workbook.newWorksheet(name);
            row(sheet, 0, "Job", "Machine", "Time");
            row(sheet, 1, name, "Saw", 1);
          }
        });
  }

  @Test
  void otherArchivesAreRefused() throws IOException {
    assertThat(Import.of(Arrays.copyOf(orders(), 500)).error()).contains("damaged");
    assertThat(Import.of(TestWorkbooks.zip(Map.of("content.xml", new byte[1]))).error())
        .contains("not an .xlsx");
    assertThat(Import.of(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}).error())
        .contains(".xls");
  }

  @Test
  void unpackedSizeIsLimited() throws IOException {
    Map<String, byte[]> parts = TestWorkbooks.unzip(orders());
    byte[] padding = new byte[16 << 20];
    for (int part = 0; part < 16; part++) {
      parts.put("xl/media/image" + part + ".bmp", padding);
    }
    assertThat(Import.of(TestWorkbooks.zip(parts)).error()).contains("256 MiB", "[limit-exceeded]");
  }
}
