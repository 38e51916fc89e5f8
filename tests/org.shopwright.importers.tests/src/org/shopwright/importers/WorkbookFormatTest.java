package org.shopwright.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.importers.TestWorkbooks.edited;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as spreadsheet programs and libraries write them. */
class WorkbookFormatTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String START = "2027-03-01";

  private static String shop(byte[] workbook) {
    return Import.of(workbook).start(START).shop();
  }

  /** The orders with another cell for the second step's time, 110 minutes. */
  private static byte[] withTime(String cell) throws IOException {
    return edited(WorkbookTest.orders(), SHEET, "<c r=\"C5\".*?</c>", cell);
  }

  /**
   * LibreOffice saved one workbook three times. Its long remarks span several records of an XLS.
   */
  @ParameterizedTest
  @ValueSource(strings = {"orders.xlsx", "orders.xls", "orders.ods"})
  void everyKindOfWorkbookGivesTheSameShop(String name) throws IOException {
    Import file = Import.of(TestWorkbooks.saved(name)).start(START).with("clock", "hours");
    assertThat(file.shop())
        .endsWith(
            "job \"007\" due 2027-04-03 { on Säge for 1min15s family Red on Пила for 1h50min family Reddish }"
                + " job \"1002\" due 2027-03-04 14:00 { on 炉 for 25h30min }"
                + " job \"1003\" due 2027-03-04 00:00 { on 炉 for 2h }"
                + " job \"1004\" { on \"Mill 1\" for 30min or \"Mill 2\" for 30min }");
    assertThat(file.result().choices().sheets()).containsExactly("Notes", "Aufträge", "Old");
    assertThat(file.warnings()).contains("the first is row 9", "ignored sheet \"Old\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.xlsx", "orders.xls", "orders.ods"})
  void aHalfWrittenWorkbookIsRefused(String name) throws IOException {
    byte[] whole = TestWorkbooks.saved(name);
    assertThat(Import.of(Arrays.copyOf(whole, whole.length / 2)).error()).contains("half written");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c r='C5'><f t='shared' si='0' ref='C5:C6'>DAYS360(D2,D2)+RATES2027!A1</f><v>110</v></c><c r='E5'><f t='shared' si='0'/><v>1</v></c>",
        "<c r='C5' t='str'><f>A1</f><v>110</v></c>",
        "<c r='C5' t='inlineStr'><is><r><t>1</t></r><r><t>10</t></r><rPh sb='0' eb='1'><t>ヒャク</t></rPh></is></c>",
        "<c r='C5' t='d'><v>01:50:00</v></c>",
        "<c><v>1.1E2</v></c>"
      })
  void onlyACellsStoredValueCounts(String cell) throws IOException {
    assertThat(shop(withTime(cell))).isEqualTo(shop(WorkbookTest.orders()));
  }

  @Test
  void aConditionalFormatIsNotTheCellsFormat() throws IOException {
    String formats =
        IntStream.range(164, 170)
            .mapToObj(id -> "<dxf><numFmt numFmtId='" + id + "' formatCode='0%'/></dxf>")
            .collect(Collectors.joining());
    assertThat(
            shop(
                edited(
                    WorkbookTest.orders(),
                    "xl/styles.xml",
                    "</styleSheet>",
                    "<dxfs>" + formats + "</dxfs>$0")))
        .isEqualTo(shop(WorkbookTest.orders()));
  }

  @Test
  void aDateMayBeStoredAsText() throws IOException {
    assertThat(
            shop(
                edited(
                    WorkbookTest.orders(),
                    SHEET,
                    "(<c r=\"D4\" s=\"\\d+\").*?</c>",
                    "$1 t='d'><v>2027-04-03T00:00:00.000Z</v></c>")))
        .isEqualTo(shop(WorkbookTest.orders()));
  }

  @Test
  void formulasThatALibraryLeftUncalculatedAreErrors() throws IOException {
    byte[] job =
        edited(
            WorkbookTest.orders(), SHEET, "<c r=\"A7\".*?</c>", "<c r='A7'><f>A4+1</f><v></v></c>");
    assertThat(Import.of(job).start(START).error()).startsWith("7:1").contains("open the workbook");
    byte[] zeros = withTime("<c r='C5'><f>C4*88</f><v>0</v></c><c r='E5'><f>1+1</f><v>0</v></c>");
    assertThat(shop(zeros)).contains("on Mill for 0min");
    assertThat(
            Import.of(
                    edited(
                        zeros, "xl/workbook.xml", "</workbook>", "<calcPr fullCalcOnLoad='1'/>$0"))
                .start(START)
                .error())
        .startsWith("5:3")
        .contains("no stored result");
  }

  @Test
  void repeatedCellsCountTowardsTheLimits() throws IOException {
    String row =
        "<table:table-row table:number-rows-repeated='1000000'><table:table-cell table:number-columns-repeated='1000'><text:p>x</text:p></table:table-cell></table:table-row>";
    byte[] huge =
        edited(
            TestWorkbooks.saved("orders.ods"),
            "content.xml",
            "(?s)(Mill 2.*?</table:table-row>)",
            "$1" + row);
    assertThat(Import.of(huge).error()).contains("12,000,000 cells");
  }

  @Test
  void aPasswordAndMarkupAreNamed() throws IOException {
    byte[] locked =
        edited(
            TestWorkbooks.saved("orders.ods"),
            "META-INF/manifest.xml",
            "</manifest:manifest>",
            "<manifest:encryption-data/>$0");
    assertThat(Import.of(locked).error()).contains("password");
    assertThat(Import.of("<html><table><tr><td>Job</td></tr></table></html>").error())
        .contains("HTML");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Пила, Фрезер",
    "windows-1251, токарный станок, печь",
    "KOI8-R, Пила, Токарный",
    "IBM866, Пила, Сварка",
    "GBK, 车床, 铣床",
    "GBK, 数控加工中心, 喷漆房",
    "Big5, 車床, 銑床",
    "Shift_JIS, 旋盤, フライス",
    "Shift_JIS, ﾌﾟﾚｽ, 溶接",
    "EUC-JP, 旋盤, フライス",
    "EUC-KR, 선반, 밀링",
    "EUC-KR, 넓은 작업대, 붙임",
    "Shift_JIS, ボール盤, 研磨",
    "windows-1252, Säge, Größe",
    "windows-1252, Fraiseuse à métaux, Presse Ø80",
    "windows-1252, Operação, Cabine nº 2"
  })
  void theCodePageIsToldFromTwoWords(String encoding, String one, String other) {
    String table = "Job,Machine,Time\nA," + one + ",1\nA," + other + ",2\n";
    assertThat(Import.of(table.getBytes(Charset.forName(encoding))).shop())
        .isEqualTo(Import.of(table).shop());
  }
}
