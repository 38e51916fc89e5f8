package org.shopwright.importers;

import java.util.regex.Pattern;
import org.shopwright.importers.benchmark.BenchmarkReader;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.orders.OrderReader;
import org.shopwright.importers.table.CsvTables;
import org.shopwright.importers.table.Table;

/** What a file is, going by its content alone. */
enum FileKind {
  SHOP,
  BENCHMARK,
  TEXT_TABLE,
  WORKBOOK;

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(shop|machines?|calendar|group|routing|job|plan|operators?|tools?|crew)([\\h\\v{\"]|$)");
  private static final Pattern STEP =
      Pattern.compile("\\{[^{},;]{0,200}?\\bon[\\h\\v][^{},;]{1,200}?[\\h\\v]for\\b");
  private static final int LONGEST_HEADER = 10_000;

  static boolean isZip(byte[] content) {
    return startsWith(content, 'P', 'K', 3, 4);
  }

  /** The container of .xls files, and of workbooks with a password. */
  static boolean isCompoundDocument(byte[] content) {
    return startsWith(content, 0xD0, 0xCF, 0x11, 0xE0);
  }

  private static boolean startsWith(byte[] content, int... signature) {
    for (int at = 0; at < signature.length; at++) {
      if (at >= content.length || (content[at] & 0xFF) != signature[at]) {
        return false;
      }
    }
    return true;
  }

  /** A text that is nothing else counts as a shop, whose reader explains what is wrong with it. */
  static FileKind of(String text, ImportOptions options) {
    int start = skipComments(text);
    boolean declares = DECLARATION.matcher(text).region(start, text.length()).lookingAt();
    boolean hasBraces = text.indexOf('{') >= 0;
    boolean hasComment = !text.substring(0, start).isBlank();
    if (start == text.length()
        || declares && (hasBraces || hasComment)
        || hasBraces && STEP.matcher(text).find()) {
      return startsWithHeader(text, start, options) ? TEXT_TABLE : SHOP;
    }
    if (BenchmarkReader.recognises(text)) {
      return BENCHMARK;
    }
    Table head = head(text, options);
    boolean isTable =
        OrderReader.score(head, options) >= 2
            || !options.columns().isEmpty()
            || !declares && CsvTables.wideRows(head) >= 2;
    return isTable ? TEXT_TABLE : SHOP;
  }

  static Table head(String text, ImportOptions options) {
    return CsvTables.head(text, table -> OrderReader.score(table, options));
  }

  /**
   * "job name,machine,duration" begins like a declaration. Most shops are told without loading a
   * parser.
   */
  private static boolean startsWithHeader(String text, int start, ImportOptions options) {
    String line =
        text.substring(start, Math.min(text.length(), start + LONGEST_HEADER))
            .lines()
            .findFirst()
            .orElse("");
    return !line.startsWith("machines ")
        && line.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count() >= 2
        && OrderReader.score(head(line, options), options) == OrderReader.COMPLETE;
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
          || Character.isSpaceChar(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}
