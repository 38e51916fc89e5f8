package org.shopwright.importers.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.table.TableBuilder;

/** Reads Office Open XML, as Excel has written it since 2007. Only stored values count. */
final class XlsxReader {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
  private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d+)");
  private static final int LETTERS = 26;

  private final WorkbookArchive archive;
  private final CellTexts texts = new CellTexts();
  private final List<String> strings = new ArrayList<>();

  /** Formulas with the result 0, which is what some libraries store in place of any. */
  private final List<int[]> zeros = new ArrayList<>();

  private boolean recalculatesOnLoad;
  private boolean hasResults;

  private record Relation(String id, String type, String target) {}

  private record ListedSheet(String name, boolean isHidden, String relation) {}

  XlsxReader(WorkbookArchive archive) {
    this.archive = archive;
  }

  void read(Workbooks book) throws IOException, XMLStreamException {
    String main = target(relations(""), "/officeDocument").orElse("xl/workbook.xml");
    if (!archive.has(main) || !main.matches("(?i).*workbook\\d*\\.xml|xl/.*\\.xml")) {
      throw Workbooks.refuse(
          "this is a zip archive but not an .xlsx or .ods workbook; save the sheet as .xlsx or CSV");
    }
    List<Relation> relations = relations(main);
    List<ListedSheet> sheets = sheets(archive.open(main));
    Optional<String> styles = target(relations, "/styles").filter(archive::has);
    if (styles.isPresent()) {
      readStyles(archive.open(styles.get()));
    }
    Optional<String> shared = target(relations, "/sharedStrings").filter(archive::has);
    if (shared.isPresent()) {
      for (XmlPart xml = archive.open(shared.get()); xml.next(); ) {
        if ("si".equals(xml.name())) {
          ImportLimits.require(strings.size(), ImportLimits.CELLS, "cells", CellPosition.TOP);
          strings.add(richText(xml));
        }
      }
    }
    Set<String> parts = new HashSet<>();
    for (ListedSheet sheet : sheets) {
      TableBuilder table = book.addSheet(sheet.name, sheet.isHidden);
      for (Relation relation : relations) {
        if (relation.id.equals(sheet.relation) && parts.add(relation.target)) {
          readSheet(archive.open(relation.target), table);
        }
      }
    }
  }

  private List<Relation> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relation> relations = new ArrayList<>();
    if (archive.has(name)) {
      for (XmlPart xml = archive.open(name); xml.next(); ) {
        String target = xml.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : folder + target;
        relations.add(
            new Relation(
                xml.attribute("Id"), xml.attribute("Type"), path.replaceAll("[^/]+/\\.\\./", "")));
      }
    }
    return relations;
  }

  private static Optional<String> target(List<Relation> relations, String type) {
    return relations.stream().filter(it -> it.type.endsWith(type)).map(it -> it.target).findFirst();
  }

  private List<ListedSheet> sheets(XmlPart xml) throws XMLStreamException {
    List<ListedSheet> sheets = new ArrayList<>();
    while (xml.next()) {
      if ("sheet".equals(xml.name())) {
        boolean isHidden = xml.attribute("state").endsWith("idden");
        sheets.add(new ListedSheet(xml.attribute("name"), isHidden, xml.attribute("id")));
      } else if ("workbookPr".equals(xml.name()) && xml.isTrue("date1904")) {
        texts.countFrom1904();
      } else if ("calcPr".equals(xml.name())) {
        recalculatesOnLoad = xml.isTrue("fullCalcOnLoad");
      }
    }
    return sheets;
  }

  /** Conditional formats and named styles have the same elements, and say nothing of a cell. */
  private void readStyles(XmlPart xml) throws XMLStreamException {
    String list = "";
    while (xml.next()) {
      if (xml.depth() == 2) {
        list = xml.name();
      } else if ("numFmts".equals(list) && "numFmt".equals(xml.name())) {
        texts.defineFormat(xml.number("numFmtId", 0), xml.attribute("formatCode"));
      } else if ("cellXfs".equals(list) && "xf".equals(xml.name())) {
        texts.addStyle(xml.number("numFmtId", 0));
      }
    }
  }

  /** Leaves out the reading aids that Japanese Excel stores with a text. */
  private static String richText(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if ("t".equals(xml.name())) {
        text.append(xml.text());
      } else if ("rPh".equals(xml.name())) {
        xml.text();
      }
    }
    return unescaped(text.toString());
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  private void readSheet(XmlPart xml, TableBuilder table) throws XMLStreamException {
    zeros.clear();
    int row = 0;
    int column = -1;
    while (!table.isFull() && xml.next()) {
      if ("row".equals(xml.name()) && xml.depth() == 3) {
        row = xml.number("r", row + 1);
        column = -1;
        if (xml.isTrue("hidden")) {
          table.hideRow(row);
        }
      } else if ("c".equals(xml.name()) && xml.depth() == 4) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : column(reference);
        readCell(xml, Math.max(1, row), column, table);
      } else if ("mergeCell".equals(xml.name())) {
        List<MatchResult> corners = REFERENCE.matcher(xml.attribute("ref")).results().toList();
        if (corners.size() == 2) {
          table.merge(
              Integer.parseInt(corners.get(0).group(2)),
              Integer.parseInt(corners.get(1).group(2)),
              column(corners.get(0).group(1)));
        }
      }
    }
    if (recalculatesOnLoad && !hasResults && zeros.size() > 1) {
      zeros.forEach(cell -> table.set(cell[0], cell[1], TableBuilder.UNCALCULATED, false));
    }
  }

  private static int column(String reference) {
    int number = 0;
    for (int at = 0; at < reference.length() && Character.isLetter(reference.charAt(at)); at++) {
      number = Math.multiplyExact(number, LETTERS) + (reference.charAt(at) & 0x1F);
    }
    return number - 1;
  }

  private void readCell(XmlPart xml, int row, int column, TableBuilder table)
      throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    boolean hasFormula = false;
    String value = null;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if ("f".equals(xml.name())) {
        hasFormula = true;
      } else if ("v".equals(xml.name())) {
        value = xml.text();
      } else if ("is".equals(xml.name())) {
        value = richText(xml);
      }
    }
    boolean isText = "str".equals(type) || "inlineStr".equals(type);
    if (value == null || value.isBlank() && !isText) {
      table.set(row, column, hasFormula ? TableBuilder.UNCALCULATED : "", false);
      return;
    }
    if (hasFormula && !hasResults) {
      hasResults = !"0".equals(value);
      zeros.add(new int[] {row, column});
    }
    switch (type) {
      case "s" -> table.set(row, column, strings.get(Integer.parseInt(value.strip())), false);
      case "str" -> table.set(row, column, unescaped(value), false);
      case "inlineStr", "e" -> table.set(row, column, value, false);
      case "b" -> table.set(row, column, CellTexts.truth(value.matches("1|true")), false);
      case "d" -> table.set(row, column, texts.isoDate(value.strip(), style), false);
      default -> table.set(row, column, texts.number(new BigDecimal(value.strip()), style), true);
    }
  }
}
