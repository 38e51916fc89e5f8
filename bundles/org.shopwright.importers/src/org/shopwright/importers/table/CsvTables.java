package org.shopwright.importers.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
public final class CsvTables {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n#])\"?(?=[\\r\\n])");
  private static final int HEAD_LENGTH = 1 << 18;
  private static final BitSet NO_NUMBERS = new BitSet();

  /** Follows the last line. If it does not come back as a row, an open quote has swallowed it. */
  private static final String END = "\uFFFF";

  private CsvTables() {}

  /** Returns the first rows, split at the separator that {@code score} rates highest. */
  public static Table head(String text, ToIntFunction<Table> score) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    Stream<Character> separators =
        declared.lookingAt()
            ? Stream.of(declared.group(1).charAt(0))
            : Stream.of('\t', ';', ',', '|');
    String head = text.substring(0, Math.min(text.length(), HEAD_LENGTH));
    return separators
        .map(separator -> head(head, separator))
        .max(Comparator.comparingInt(score).thenComparingLong(CsvTables::wideRows))
        .orElseThrow();
  }

  /** How many rows have the three cells that a table of operations needs. */
  public static long wideRows(Table table) {
    return table.rows().stream().filter(row -> row.width() >= 3).count();
  }

  private static Table head(String text, char separator) {
    TableBuilder rows = new TableBuilder();
    try {
      fill(rows, text, separator, Table.HEAD_ROWS);
      return rows.build(separator);
    } catch (ImportException brokenFurtherDown) {
      return rows.build(separator);
    }
  }

  /** Returns all rows. */
  public static Table read(String text, char separator) {
    TableBuilder rows = new TableBuilder();
    fill(rows, text, separator, Integer.MAX_VALUE);
    return rows.build(separator);
  }

  /** Refuses a text that ends within its last row, as an export does while it is being written. */
  public static void requireWhole(String text, Table table) {
    int count = table.rows().size();
    if (count < 2 || text.endsWith("\n") || text.endsWith("\r")) {
      return;
    }
    TableRow last = table.rows().get(count - 1);
    if (last.width() < table.rows().get(count - 2).width()) {
      throw new ImportException(
          ImportCode.BAD_ROW,
          last.place(last.width() - 1),
          "the file ends in the middle of row "
              + last.number()
              + ", so it looks half written; if the row is whole, end it with a line break");
    }
  }

  private static void fill(TableBuilder rows, String text, char separator, int most) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    String body = text.substring(declared.lookingAt() ? declared.end() : 0) + "\n" + END;
    int nextLine = 1;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(body)) {
      for (CsvRecord csv : reader) {
        List<String> fields = csv.getFields();
        if (rows.size() == most || fields.equals(List.of(END))) {
          return;
        }
        int line = (int) csv.getStartingLineNumber();
        if (fields.get(fields.size() - 1).endsWith(END)) {
          throw new ImportException(
              ImportCode.BAD_ROW,
              new CellPosition(line, fields.size()),
              "row "
                  + line
                  + " opens a quote that is never closed, which would hide the rows below");
        }
        nextLine = line + 1 + fields.stream().mapToInt(CsvTables::lineBreaks).sum();
        rows.add(line, fields.stream().map(CsvTables::withoutTextGuard).toList(), NO_NUMBERS);
      }
    } catch (CsvParseException e) {
      throw new ImportException(
          ImportCode.BAD_ROW,
          new CellPosition(nextLine, 1),
          "row "
              + nextLine
              + " cannot be split into cells: it has a stray quote, or is far too long;"
              + " inside a quoted cell, write a quote twice");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int lineBreaks(String field) {
    return field.indexOf('\n') < 0 && field.indexOf('\r') < 0
        ? 0
        : (int) (field + ".").lines().count() - 1;
  }

  /** Exports write ="0010" to keep a spreadsheet from dropping the zeros. */
  private static String withoutTextGuard(String field) {
    boolean guarded = field.length() >= 3 && field.startsWith("=\"") && field.endsWith("\"");
    return guarded ? field.substring(2, field.length() - 1) : field;
  }
}
