package org.shopwright.importers.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableBuilder;

/** Reads all sheets of a workbook, whose kind is told by its content. */
public final class Workbooks {
  private static final int MOST_SHEETS = 1000;

  private final List<RawSheet> sheets = new ArrayList<>();

  private record RawSheet(String name, boolean isHidden, TableBuilder cells) {}

  private Workbooks() {}

  /** Whether the content is a zip archive, or the container of an {@code .xls} file. */
  public static boolean recognises(byte[] content) {
    return startsWith(content, 'P', 'K', 3, 4) || isCompound(content);
  }

  private static boolean isCompound(byte[] content) {
    return startsWith(content, 0xD0, 0xCF, 0x11, 0xE0);
  }

  private static boolean startsWith(byte[] content, int... signature) {
    return content.length >= signature.length
        && IntStream.range(0, signature.length)
            .allMatch(at -> (content[at] & 0xFF) == signature[at]);
  }

  /** Returns a table for each sheet, empty ones included. */
  public static List<Table> read(byte[] content, SheetId file) {
    Workbooks book = new Workbooks();
    try {
      book.fill(content);
    } catch (ImportException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // Damage shows as whatever it happens to cause: a bad number, or an index out of range.
      throw refuse(
          "the workbook is damaged or only half written; save it again as .xlsx, .xls, .ods or CSV");
    }
    boolean hasSeveral = book.sheets.stream().filter(it -> it.cells.size() > 0).count() > 1;
    List<Table> tables = new ArrayList<>();
    for (RawSheet sheet : book.sheets) {
      SheetId id = new SheetId(file.file(), file.source(), sheet.name, hasSeveral);
      tables.add(sheet.cells.build(id, Table.WORKBOOK, sheet.isHidden));
    }
    return tables;
  }

  private void fill(byte[] content) throws IOException, XMLStreamException {
    if (isCompound(content)) {
      XlsReader.read(new CompoundFile(content), this);
      return;
    }
    try (WorkbookArchive archive = new WorkbookArchive(content)) {
      archive.check();
      if (OdsReader.recognises(archive)) {
        new OdsReader(this).read(archive);
      } else {
        new XlsxReader(archive).read(this);
      }
    }
  }

  /** Begins the next sheet. */
  TableBuilder addSheet(String name, boolean isHidden) {
    ImportLimits.require(sheets.size() + 1L, MOST_SHEETS, "sheets", CellPosition.TOP);
    long cells = sheets.isEmpty() ? 0 : sheets.get(sheets.size() - 1).cells.cells();
    TableBuilder table = new TableBuilder(cells);
    sheets.add(new RawSheet(name, isHidden, table));
    return table;
  }

  static ImportException refuse(String message) {
    return new ImportException(ImportCode.UNREADABLE_FILE, CellPosition.TOP, message);
  }

  static ImportException hasPassword() {
    return refuse("the workbook has a password or is protected; save a copy without that");
  }
}
