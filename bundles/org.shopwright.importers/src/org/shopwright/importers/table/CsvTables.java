package org.shopwright.importers.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.SheetId;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
public final class CsvTables {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n#])\"?(?=[\\r\\n])");
  private static final String SEPARATORS = "\t;,|";
  private static final int HEAD_LENGTH = 1 << 18;

  /** Follows the last line. If it does not come back as a row, an open quote has swallowed it. */
  private static final String END = "\uFFFF";

  private CsvTables() {}

  /** Returns the first rows, split at the separator that {@code score} rates highest. */
  public static Table head(String text, SheetId id, ToIntFunction<Table> score) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    Stream<Character> separators =
        declared.lookingAt()
            ? Stream.of(declared.group(1).charAt(0))
            : SEPARATORS.chars().mapToObj(c -> (char) c);
    String head = text.substring(0, Math.min(text.length(), HEAD_LENGTH));
    return separators
        .map(separator -> head(head, id, separator))
        .max(
            Comparator.comparingInt(score)
                .thenComparingLong(table -> rowsOfWidth(table, 3))
                .thenComparingLong(table -> rowsOfWidth(table, 2)))
        .orElseThrow();
  }

  /** How many rows have at least so many cells. */
  public static long rowsOfWidth(Table table, int cells) {
    return table.rows().stream().filter(row -> row.width() >= cells).count();
  }

  private static Table head(String text, SheetId id, char separator) {
    TableBuilder rows = new TableBuilder(0);
    try {
      fill(rows, text, separator, Table.HEAD_ROWS);
      return rows.build(id, separator, false);
    } catch (ImportException brokenFurtherDown) {
      return rows.build(id, separator, false);
    }
  }

  /** Returns all rows. */
  public static Table read(String text, SheetId id, char separator) {
    TableBuilder rows = new TableBuilder(0);
    fill(rows, text, separator, Integer.MAX_VALUE);
    Table table = rows.build(id, separator, false);
    table.requireWhole();
    return table;
  }

  /** Refuses a text in which a line has more cells than any sheet, before any is looked at. */
  public static void requireNotTooWide(String text) {
    int row = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      row++;
      if (line.length() >= ImportLimits.COLUMNS) {
        ImportLimits.require(
            widthOf(line), ImportLimits.COLUMNS, "columns", new CellPosition(row, 1));
      }
    }
  }

  /** By the separator that gives the most cells. */
  private static int widthOf(String line) {
    int[] counts = new int[SEPARATORS.length()];
    boolean isQuoted = false;
    for (int at = 0; at < line.length(); at++) {
      isQuoted ^= line.charAt(at) == '"';
      int kind = isQuoted ? -1 : SEPARATORS.indexOf(line.charAt(at));
      if (kind >= 0) {
        counts[kind]++;
      }
    }
    return 1 + IntStream.of(counts).max().orElse(0);
  }

  /** The end of a text that stops within its last row, as an export does while it is written. */
  public static Optional<CellPosition> cutOff(String text, Table table) {
    int count = table.rows().size();
    if (count < 2 || text.endsWith("\n") || text.endsWith("\r")) {
      return Optional.empty();
    }
    TableRow last = table.rows().get(count - 1);
    return Optional.of(last.place(last.width() - 1))
        .filter(end -> last.width() < table.rows().get(count - 2).width());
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
        if (rows.size() == most || rows.isFull() || fields.equals(List.of(END))) {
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
        rows.add(line, fields.stream().map(CsvTables::withoutTextGuard).toList());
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
