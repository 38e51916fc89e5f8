package org.shopwright.importers;

import java.util.regex.Pattern;
import org.shopwright.importers.benchmark.BenchmarkReader;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.layouts.Recognizer;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.CsvTables;
import org.shopwright.importers.table.Table;

/** What a file is, going by its content. Its name only settles a doubt. */
enum FileKind {
  SHOP,
  BENCHMARK,
  TEXT_TABLE,
  WORKBOOK;

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(shop|machines?|calendar|group|routing|job|plan|operators?|tools?|crew|use|progress|scenario)([\\h\\v{\"]|$)");
  private static final Pattern STEP =
      Pattern.compile("\\{[^{},;]{0,200}?\\bon[\\h\\v][^{},;]{1,200}?[\\h\\v]for\\b");
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|meta)");
  private static final int LONGEST_HEADER = 10_000;

  /** Whether a text is a shop beyond doubt. Most are told without loading a reader of tables. */
  static boolean isShop(String text, SheetId id, ImportOptions options) {
    int start = skipComments(text);
    boolean declares = DECLARATION.matcher(text).region(start, text.length()).lookingAt();
    boolean hasBraces = text.indexOf('{') >= 0;
    boolean hasComment = !text.substring(0, start).replace("\uFEFF", "").isBlank();
    if (start == text.length()) {
      return !isNamedAsTable(id);
    }
    return text.startsWith("use \"", start)
        || (declares && (hasBraces || hasComment) || hasBraces && STEP.matcher(text).find())
            && !startsWithHeader(text, start, id, options);
  }

  /** Any other text that is nothing else counts as a shop, whose reader says what is wrong. */
  static FileKind of(String text, SheetId id, ImportOptions options) {
    if (BenchmarkReader.recognises(text)) {
      return BENCHMARK;
    }
    if (MARKUP.matcher(text).lookingAt()) {
      throw new ImportException(
          ImportCode.UNREADABLE_FILE,
          CellPosition.TOP,
          "this is an HTML or XML file; if it is a table, open it in a spreadsheet program and save it as .xlsx or CSV");
    }
    boolean declares =
        DECLARATION.matcher(text).region(skipComments(text), text.length()).lookingAt();
    if (!declares || isNamedAsTable(id) || text.indexOf('{') < 0) {
      CsvTables.requireNotTooWide(text);
    }
    Table head = head(text, id, options);
    boolean isTable =
        Recognizer.score(head, options) >= 2
            || !options.columns().isEmpty()
            || isNamedAsTable(id)
                && (!declares || head.rows().stream().allMatch(row -> row.width() > 1))
            || !declares && CsvTables.rowsOfWidth(head, 2) >= 2;
    return isTable ? TEXT_TABLE : SHOP;
  }

  private static boolean isNamedAsTable(SheetId id) {
    return id.source().matches("(?is).*\\.(csv|tsv|xls[xm]?|ods)");
  }

  static Table head(String text, SheetId id, ImportOptions options) {
    return CsvTables.head(text, id, table -> Recognizer.score(table, options));
  }

  /** "job name,machine,duration" begins like a declaration. */
  private static boolean startsWithHeader(
      String text, int start, SheetId id, ImportOptions options) {
    String line =
        text.substring(start, Math.min(text.length(), start + LONGEST_HEADER))
            .lines()
            .findFirst()
            .orElse("");
    return !line.startsWith("machines ")
        && line.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count() >= 2
        && Recognizer.score(head(line, id, options), options)
            >= Recognizer.KNOWN + (isNamedAsTable(id) ? 0 : 1);
  }

  /** Whether an option can make a difference to this kind of file. */
  boolean takes(ImportOption option) {
    return switch (option) {
      case INSTANCE -> this == BENCHMARK;
      case SHEET -> this == WORKBOOK;
      case COLUMN, ROWS, IGNORE, MACHINES, TIMES, PRIORITY, MATRIX ->
          this == TEXT_TABLE || this == WORKBOOK;
      case UNIT, START -> this != SHOP;
      default -> true;
    };
  }

  private static int skipComments(String text) {
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else if (Character.isWhitespace(text.charAt(at))
          || Character.isSpaceChar(text.charAt(at))
          || text.charAt(at) == '\uFEFF') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}
