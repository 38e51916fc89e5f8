package org.shopwright.importers.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.table.TableBuilder;

/** Reads the workbooks of Excel 97 to 2003 (BIFF8, see [MS-XLS]). Only stored values count. */
final class XlsReader {
  private static final int FORMULA = 0x06;
  private static final int END = 0x0A;
  private static final int DATE_1904 = 0x22;
  private static final int PASSWORD = 0x2F;
  private static final int SHEET = 0x85;
  private static final int SHORT_NUMBERS = 0xBD;
  private static final int RICH_TEXT = 0xD6;
  private static final int STYLE = 0xE0;
  private static final int MERGED_CELLS = 0xE5;
  private static final int SHARED_STRINGS = 0xFC;
  private static final int SHARED_TEXT = 0xFD;
  private static final int NUMBER = 0x203;
  private static final int TEXT = 0x204;
  private static final int TRUTH_OR_ERROR = 0x205;
  private static final int FORMULA_TEXT = 0x207;
  private static final int ROW = 0x208;
  private static final int SHORT_NUMBER = 0x27E;
  private static final int FORMAT = 0x41E;
  private static final int BEGIN = 0x809;
  private static final int VERSION = 0x600;
  private static final Map<Integer, String> ERRORS =
      Map.of(0, "#NULL!", 7, "#DIV/0!", 23, "#REF!", 29, "#NAME?", 36, "#NUM!", 42, "#N/A");

  private final XlsRecords records;
  private final CellTexts texts = new CellTexts();
  private final List<String> strings = new ArrayList<>();
  private int row;
  private int column;

  private record SheetStart(int offset, boolean isHidden, boolean hasCells, String name) {}

  private XlsReader(ByteBuffer stream) {
    records = new XlsRecords(stream);
  }

  static void read(CompoundFile file, Workbooks book) throws IOException {
    if (file.stream("EncryptedPackage").isPresent()) {
      throw Workbooks.hasPassword();
    }
    Optional<ByteBuffer> stream = file.stream("Workbook");
    // Some programs keep the older name for the newer format.
    XlsReader reader =
        new XlsReader(
            (stream.isPresent() ? stream : file.stream("Book")).orElseThrow(XlsReader::tooOld));
    Set<Integer> offsets = new HashSet<>();
    for (SheetStart sheet : reader.readGlobals()) {
      TableBuilder table = book.addSheet(sheet.name, sheet.isHidden);
      if (sheet.hasCells && offsets.add(sheet.offset)) {
        reader.readSheet(sheet.offset, table);
      }
    }
  }

  private static ImportException tooOld() {
    return Workbooks.refuse(
        "this is a workbook from before Excel 97, or another kind of document; save it as .xlsx or CSV");
  }

  private List<SheetStart> readGlobals() {
    if (records.next() != BEGIN || records.readShort() != VERSION) {
      throw tooOld();
    }
    List<SheetStart> sheets = new ArrayList<>();
    for (int type = records.next(); type != END; type = records.next()) {
      switch (type) {
        case PASSWORD -> throw Workbooks.hasPassword();
        case DATE_1904 -> {
          if (records.readShort() == 1) {
            texts.countFrom1904();
          }
        }
        case FORMAT -> texts.defineFormat(records.readShort(), text());
        case STYLE -> texts.addStyle(records.readInt() >>> 16);
        case SHEET ->
            sheets.add(
                new SheetStart(
                    records.readInt(),
                    (records.readByte() & 3) != 0,
                    records.readByte() == 0,
                    records.readText(records.readByte())));
        case SHARED_STRINGS -> {
          // Not every writer gets the counts right.
          records.readLong();
          while (records.hasMore()) {
            strings.add(text());
          }
        }
        default -> {}
      }
    }
    return sheets;
  }

  private String text() {
    return records.readText(records.readShort());
  }

  /** A chart in a sheet has its own beginning and end, and numbers that are no cells. */
  private void readSheet(int offset, TableBuilder table) throws IOException {
    records.seek(offset);
    if (records.next() != BEGIN) {
      throw new IOException("no sheet begins at " + offset);
    }
    for (int depth = 1; depth > 0 && !table.isFull(); ) {
      int type = records.next();
      depth += type == BEGIN ? 1 : type == END ? -1 : 0;
      if (depth == 1) {
        readRecord(type, table);
      }
    }
  }

  private void readRecord(int type, TableBuilder table) {
    switch (type) {
      case NUMBER -> number(place(), Double.longBitsToDouble(records.readLong()), table);
      case SHORT_NUMBER -> number(place(), shortNumber(), table);
      case SHORT_NUMBERS -> {
        number(place(), shortNumber(), table);
        while (records.left() > Short.BYTES) {
          column++;
          number(records.readShort(), shortNumber(), table);
        }
      }
      case SHARED_TEXT, TEXT, RICH_TEXT -> {
        place();
        set(type == SHARED_TEXT ? strings.get(records.readInt()) : text(), table);
      }
      case TRUTH_OR_ERROR -> {
        place();
        set(truthOrError(records.readByte(), records.readByte() != 0), table);
      }
      case FORMULA -> formula(place(), records.readLong(), table);
      case FORMULA_TEXT -> set(text(), table);
      case ROW -> {
        int number = (int) (records.readLong() & 0xFFFF) + 1;
        if ((records.readLong() >>> 32 & 0x20) != 0) {
          table.hideRow(number);
        }
      }
      case MERGED_CELLS -> {
        for (int count = records.readShort(); count > 0 && records.hasMore(); count--) {
          table.merge(records.readShort() + 1, records.readShort() + 1, records.readInt() & 0xFFFF);
        }
      }
      default -> {}
    }
  }

  /** Reads what every cell begins with, and returns its style. */
  private int place() {
    row = records.readShort() + 1;
    column = records.readShort();
    return records.readShort();
  }

  /** Thirty bits of a whole or floating number, perhaps in hundredths. */
  private double shortNumber() {
    int bits = records.readInt();
    double number = (bits & 2) != 0 ? bits >> 2 : Double.longBitsToDouble((long) (bits & ~3) << 32);
    return (bits & 1) != 0 ? number / 100 : number;
  }

  /**
   * A result that is no number has its kind in the first byte. A text follows in its own record.
   */
  private void formula(int style, long result, TableBuilder table) {
    int kind = (int) (result & 0xFF);
    if (result >>> 48 != 0xFFFF) {
      number(style, Double.longBitsToDouble(result), table);
    } else if (kind == 1 || kind == 2) {
      set(truthOrError((int) (result >>> 16 & 0xFF), kind == 2), table);
    }
  }

  private static String truthOrError(int value, boolean isError) {
    return isError ? ERRORS.getOrDefault(value, "#VALUE!") : CellTexts.truth(value != 0);
  }

  private void number(int style, double number, TableBuilder table) {
    boolean isNumber = Double.isFinite(number);
    table.set(
        row,
        column,
        isNumber ? texts.number(BigDecimal.valueOf(number), style) : "#NUM!",
        isNumber);
  }

  private void set(String text, TableBuilder table) {
    table.set(row, column, text, false);
  }
}
