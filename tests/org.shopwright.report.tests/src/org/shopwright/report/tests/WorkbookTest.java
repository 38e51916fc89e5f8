package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.report.TimeFormat.DAY;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The workbook, read with the JDK's own zip and XML readers. */
class WorkbookTest {
  private static final Instant SERIAL_ZERO = Instant.parse("1899-12-30T00:00:00Z");

  @Test
  void hasSheetsWithRealDatesAndDurations() throws Exception {
    Book book = new Book(Shops.welders());
    assertThat(book.elements("xl/workbook.xml", "sheet").map(it -> it.getAttribute("name")))
        .containsExactly("Orders", "Operations", "Work lists", "Load", "Summary");
    assertThat(book.row(1, 4))
        .containsEntry("Job", "C")
        .containsEntry("Pieces", 30.0)
        .containsEntry("Main cause", "queue at Welders")
        .containsEntry("End", LocalDateTime.of(2027, 3, 16, 9, 0))
        .containsEntry("Late by", Duration.ofHours(16))
        .doesNotContainKey("Deadline");
    assertThat(book.row(2, 3))
        .containsEntry("Machine", "Welder2")
        .containsEntry("Takes", Duration.ofHours(7))
        .containsEntry("Slack", Duration.ofHours(1));
    assertThat(book.row(3, 3))
        .containsEntry("List of", "Welder1")
        .containsEntry("Job", "C")
        .containsEntry("Pieces", 30.0)
        .containsEntry("Start", LocalDateTime.of(2027, 3, 15, 13, 0));
    assertThat(book.elements("xl/worksheets/sheet3.xml", "brk").map(it -> it.getAttribute("id")))
        .containsExactly("3", "4");
    assertThat(book.row(4, 2)).containsEntry("Name", "Welders").containsEntry("Booked", 15.0 / 16);
  }

  @Test
  void aDueDateWithoutATimeStaysOnItsDay() throws Exception {
    Book book = new Book(Shops.welders());
    assertThat(book.row(1, 3)).containsEntry("Due", LocalDateTime.of(2027, 3, 15, 23, 59, 59));
    assertThat(book.row(1, 4)).containsEntry("Due", LocalDateTime.of(2027, 3, 15, 17, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "007", "3-4", "TRUE", " a ", "</t>&'\"", "旋盤"})
  void namesStayText(String name) throws Exception {
    Book book = new Book(named(name));
    assertThat(book.row(1, 2)).containsEntry("Job", name).containsEntry("End", 3.0);
    assertThat(book.row(3, 2)).containsEntry("List of", name).containsEntry("Step name", name);
    assertThat(book.elements("xl/worksheets/sheet1.xml", "f")).isEmpty();
  }

  @Test
  void whatLooksLikeACharacterCodeIsEscaped() throws Exception {
    assertThat(new Book(named("a_x0041_\0")).row(1, 2))
        .containsEntry("Job", "a_x005F_x0041_\uFFFD");
  }

  @Test
  void aShopWithErrorsHasOnlyItsSummary() throws Exception {
    Book book = new Book(Shops.withoutSchedule());
    assertThat(book.elements("xl/workbook.xml", "sheet")).hasSize(1);
    assertThat(book.row(1, 4)).containsEntry("Item", "Error").containsEntry("Note", "No <Saw>");
  }

  private static ShopReport named(String name) {
    return Shops.solve(
        TimeFormat.PLAIN, shop -> shop.job(name).step(shop.machine(name), 3).named(name));
  }

  private static final class Book {
    private final Map<String, Document> parts = new HashMap<>();

    Book(ShopReport report) throws Exception {
      try (ZipInputStream zip =
          new ZipInputStream(new ByteArrayInputStream(ReportFormat.XLSX.bytes(report)))) {
        for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
          parts.put(
              part.getName(),
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(zip.readAllBytes())));
        }
      }
    }

    Stream<Element> elements(String part, String tag) {
      NodeList found = parts.get(part).getElementsByTagName(tag);
      return IntStream.range(0, found.getLength()).mapToObj(it -> (Element) found.item(it));
    }

    /** A row's values by their headings. */
    Map<Object, Object> row(int sheet, int row) {
      Map<String, Object> cells = new HashMap<>();
      elements("xl/worksheets/sheet" + sheet + ".xml", "c")
          .forEach(it -> cells.put(it.getAttribute("r"), value(it)));
      return cells.keySet().stream()
          .filter(it -> it.substring(1).equals("" + row))
          .collect(Collectors.toMap(it -> cells.get(it.charAt(0) + "1"), cells::get));
    }

    private Object value(Element cell) {
      if (cell.getAttribute("t").equals("s")) {
        return elements("xl/sharedStrings.xml", "t")
            .toList()
            .get(Integer.parseInt(cell.getTextContent()))
            .getTextContent();
      }
      double number = Double.parseDouble(cell.getTextContent());
      String id =
          elements("xl/styles.xml", "xf")
              .filter(it -> it.hasAttribute("xfId"))
              .toList()
              .get(Integer.parseInt(cell.getAttribute("s")))
              .getAttribute("numFmtId");
      String format =
          elements("xl/styles.xml", "numFmt")
              .filter(it -> it.getAttribute("numFmtId").equals(id))
              .map(it -> it.getAttribute("formatCode"))
              .findAny()
              .orElse("");
      Duration days = Duration.ofSeconds(Math.round(number * DAY));
      if (format.contains("yyyy")) {
        return LocalDateTime.ofInstant(SERIAL_ZERO.plus(days), ZoneOffset.UTC);
      }
      return format.contains("[h]") ? days : number;
    }
  }
}
