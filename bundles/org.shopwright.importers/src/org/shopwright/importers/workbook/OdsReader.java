package org.shopwright.importers.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.table.TableBuilder;
import org.shopwright.importers.table.TableRow;

/** Reads an OpenDocument spreadsheet, as LibreOffice writes it. Only stored values count. */
final class OdsReader {
  private static final String CONTENT = "content.xml";
  private static final String MANIFEST = "META-INF/manifest.xml";
  private static final Pattern WITH_UNIT = Pattern.compile("[\\d.,' \\u00A0]*\\d( ?\\p{L}+\\.?)");

  private final Workbooks book;
  private final Set<String> hiddenStyles = new HashSet<>();

  private record StoredCell(int column, String text, boolean isNumeric, int rowsSpanned) {}

  private record MergedRows(int firstRow, int lastRow, int column) {}

  OdsReader(Workbooks book) {
    this.book = book;
  }

  static boolean recognises(WorkbookArchive archive) {
    return archive.has(CONTENT) && archive.has(MANIFEST);
  }

  void read(WorkbookArchive archive) throws IOException, XMLStreamException {
    for (XmlPart xml = archive.open(MANIFEST); xml.next(); ) {
      if ("encryption-data".equals(xml.name())) {
        throw Workbooks.hasPassword();
      }
    }
    String style = "";
    for (XmlPart xml = archive.open(CONTENT); xml.next(); ) {
      if ("style".equals(xml.name())) {
        style = xml.attribute("name");
      } else if ("table-properties".equals(xml.name())
          && "false".equals(xml.attribute("display"))) {
        hiddenStyles.add(style);
      } else if ("table".equals(xml.name())) {
        boolean isHidden = hiddenStyles.contains(xml.attribute("style-name"));
        readSheet(xml, book.addSheet(xml.attribute("name"), isHidden));
      }
    }
  }

  private static void readSheet(XmlPart xml, TableBuilder table) throws XMLStreamException {
    List<MergedRows> spans = new ArrayList<>();
    int row = 1;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if ("table-row".equals(xml.name()) && !table.isFull()) {
        int next = Math.addExact(row, Math.max(1, xml.number("number-rows-repeated", 1)));
        boolean isHidden = xml.attribute("visibility").matches("collapse|filter");
        List<StoredCell> cells = cells(xml);
        for (; row < next && !cells.isEmpty() && !table.isFull(); row++) {
          for (StoredCell cell : cells) {
            table.set(row, cell.column, cell.text, cell.isNumeric);
            if (cell.rowsSpanned > 1) {
              spans.add(new MergedRows(row, row + cell.rowsSpanned - 1, cell.column));
            }
          }
          if (isHidden) {
            table.hideRow(row);
          }
        }
        row = next;
      }
    }
    spans.forEach(span -> table.merge(span.firstRow, span.lastRow, span.column));
  }

  private static List<StoredCell> cells(XmlPart xml) throws XMLStreamException {
    List<StoredCell> cells = new ArrayList<>();
    int column = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().endsWith("table-cell")) {
        int next = Math.addExact(column, Math.max(1, xml.number("number-columns-repeated", 1)));
        int rowsSpanned = xml.number("number-rows-spanned", 1);
        String type = xml.attribute("value-type");
        String text = TableRow.clean(value(xml, type));
        boolean isNumeric = type.matches("float|currency|percentage|time");
        for (; column < next && column <= ImportLimits.COLUMNS && !text.isEmpty(); column++) {
          cells.add(new StoredCell(column, text, isNumeric, rowsSpanned));
        }
        column = next;
      }
    }
    return cells;
  }

  private static String value(XmlPart xml, String type) throws XMLStreamException {
    String stored = xml.attribute(type.matches("date|time|boolean") ? type + "-value" : "value");
    boolean hasFormula = !xml.attribute("formula").isEmpty();
    String shown = shown(xml);
    if (hasFormula && shown.isEmpty() && type.isEmpty()) {
      return TableBuilder.UNCALCULATED;
    }
    if (hasFormula && shown.matches("#.*|Err:\\d+\\s*")) {
      return shown.startsWith("#") ? shown : "#VALUE!";
    }
    return switch (stored.isEmpty() ? "" : type) {
      case "float", "currency" -> number(new BigDecimal(stored), shown.strip());
      case "percentage" -> CellTexts.plain(new BigDecimal(stored).movePointRight(2)) + "%";
      case "date" -> CellTexts.moment(stored, shown.contains(":"));
      case "time" -> CellTexts.length(Duration.parse(stored), shown.strip().matches("[^:]*:[^:]*"));
      case "boolean" -> CellTexts.truth("true".equals(stored));
      default -> shown;
    };
  }

  /** Of a number's format, only leading zeros and a unit matter. */
  private static String number(BigDecimal number, String shown) {
    String plain = CellTexts.plain(number);
    if (shown.matches("0\\d+") && new BigDecimal(shown).compareTo(number) == 0) {
      return shown;
    }
    Matcher unit = WITH_UNIT.matcher(shown);
    return unit.matches() ? plain + unit.group(1) : plain;
  }

  /** The cell's paragraphs, without comments and drawings. */
  private static String shown(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (!"p".equals(xml.name())) {
        xml.text();
        continue;
      }
      for (int paragraph = xml.depth(); xml.nextWithin(paragraph, text); ) {
        text.append(
            xml.name().matches("s|tab") ? " " : "line-break".equals(xml.name()) ? "\n" : "");
      }
      text.append('\n');
    }
    return text.isEmpty() ? "" : text.toString().strip() + " ";
  }
}
