package org.shopwright.report.xlsx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.shopwright.report.Phrasing;

/**
 * Writes a workbook a sheet at a time, so that a large one needs little memory. The same sheets
 * always give the same bytes.
 */
public final class WorkbookWriter {
  private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPE = "application/vnd.openxmlformats-";
  private static final String PROPERTIES = "docProps/app.xml";
  private static final String MAKER = "<Application>Shopwright</Application>";
  private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  /** Readers take this for the code of a character, unless its underscore is escaped so. */
  private static final Pattern CHARACTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private static final int PROPERTIES_LENGTH = 1000;

  private final ZipOutputStream zip;
  private final Writer xml;
  private final List<String> sheets = new ArrayList<>();
  private final StringBuilder definedNames = new StringBuilder();
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  public WorkbookWriter(OutputStream out) {
    zip = new ZipOutputStream(out);
    xml = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
  }

  /** Whether a file was written here, and no spreadsheet program has saved it since. */
  public static boolean wrote(Path file) {
    try (ZipFile book = new ZipFile(file.toFile())) {
      ZipEntry properties = book.getEntry(PROPERTIES);
      return properties != null
          && new String(
                  book.getInputStream(properties).readNBytes(PROPERTIES_LENGTH),
                  StandardCharsets.UTF_8)
              .contains(MAKER);
    } catch (IOException noWorkbook) {
      return false;
    }
  }

  /**
   * Adds a sheet with a filter on its headings. Each part of its rows starts a printed page.
   *
   * @param name one that needs no escaping
   */
  public <T> void sheet(String name, List<SheetColumn<T>> columns, List<List<T>> parts)
      throws IOException {
    String id = " localSheetId='" + sheets.size() + "'";
    sheets.add(name);
    begin("xl/worksheets/sheet" + sheets.size() + ".xml", "worksheet", MAIN);
    String range = new SheetWriter<>(xml, columns, this::indexOf).write(parts);
    end("worksheet");
    definedNames.append(
        "<definedName name='_xlnm._FilterDatabase' hidden='1'"
            + id
            + ">'"
            + name
            + "'!"
            + range
            + "</definedName>");
    definedNames.append(
        "<definedName name='_xlnm.Print_Titles'" + id + ">'" + name + "'!$1:$1</definedName>");
  }

  /** Writes what ties the sheets together. It closes the stream. */
  public void finish() throws IOException {
    begin("xl/sharedStrings.xml", "sst", MAIN);
    for (String text : strings.keySet()) {
      String escaped =
          CHARACTER_CODE
              .matcher(text)
              .replaceAll("_x005F_")
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;");
      xml.write("<si><t xml:space='preserve'>" + escaped + "</t></si>");
    }
    end("sst");
    part("xl/styles.xml", "styleSheet", MAIN, ValueStyle.styleSheet());
    part(PROPERTIES, "Properties", OFFICE + "extended-properties", MAKER);
    StringBuilder list = new StringBuilder();
    StringBuilder links =
        new StringBuilder(
            link("styles", "styles.xml") + link("sharedStrings", "sharedStrings.xml"));
    StringBuilder types =
        new StringBuilder(
            type("workbook", "sheet.main")
                + type("styles", "styles")
                + type("sharedStrings", "sharedStrings"));
    for (int i = 1; i <= sheets.size(); i++) {
      list.append(
          "<sheet name='" + sheets.get(i - 1) + "' sheetId='" + i + "' r:id='sheet" + i + "'/>");
      links.append(link("worksheet", "worksheets/sheet" + i + ".xml"));
      types.append(type("worksheets/sheet" + i, "worksheet"));
    }
    part(
        "xl/workbook.xml",
        "workbook",
        MAIN + "' xmlns:r='" + OFFICE + "relationships",
        "<bookViews><workbookView/></bookViews><sheets>"
            + list
            + "</sheets><definedNames>"
            + definedNames
            + "</definedNames>");
    part("xl/_rels/workbook.xml.rels", "Relationships", PACKAGE + "relationships", links);
    part(
        "_rels/.rels",
        "Relationships",
        PACKAGE + "relationships",
        link("officeDocument", "xl/workbook.xml") + link("extended-properties", PROPERTIES));
    part(
        "[Content_Types].xml",
        "Types",
        PACKAGE + "content-types",
        ("<Default Extension='rels' ContentType='" + TYPE + "package.relationships+xml'/>")
            + "<Default Extension='xml' ContentType='application/xml'/>"
            + ("<Override PartName='/"
                + PROPERTIES
                + "' ContentType='"
                + TYPE
                + "officedocument.extended-properties+xml'/>")
            + types);
    xml.close();
  }

  private int indexOf(String text) {
    return strings.computeIfAbsent(Phrasing.printable(text), it -> strings.size());
  }

  /** A link is known by its target's file name. */
  private static String link(String kind, String target) {
    String id = target.substring(target.lastIndexOf('/') + 1, target.lastIndexOf('.'));
    return "<Relationship Id='"
        + id
        + "' Type='"
        + OFFICE
        + "relationships/"
        + kind
        + "' Target='"
        + target
        + "'/>";
  }

  private static String type(String part, String kind) {
    return "<Override PartName='/xl/"
        + part
        + ".xml' ContentType='"
        + TYPE
        + "officedocument.spreadsheetml."
        + kind
        + "+xml'/>";
  }

  private void part(String name, String root, String namespace, CharSequence content)
      throws IOException {
    begin(name, root, namespace);
    xml.append(content);
    end(root);
  }

  private void begin(String name, String root, String namespace) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
    xml.write(
        "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n<"
            + root
            + " xmlns='"
            + namespace
            + "'>");
  }

  private void end(String root) throws IOException {
    xml.write("</" + root + ">");
    xml.flush();
    zip.closeEntry();
  }
}
