package org.shopwright.report.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.shopwright.report.ShopReport;

/**
 * A way to write a report. Every format takes invalid reports too, and gives the same bytes for the
 * same report on every machine.
 */
public enum ReportFormat {
  TEXT,
  JSON,
  CSV,
  SVG,
  HTML,
  XLSX;

  /** The width of the text format where no terminal sets one. */
  public static final int DEFAULT_COLUMNS = 100;

  /** The format with this name or file extension, in any case. */
  public static Optional<ReportFormat> named(String name) {
    return Arrays.stream(values())
        .filter(
            format ->
                name.equalsIgnoreCase(format.id()) || name.equalsIgnoreCase(format.extension()))
        .findAny();
  }

  /** The name that {@code --format} takes. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The file extension, without its dot. */
  public String extension() {
    return this == TEXT ? "txt" : id();
  }

  public boolean isText() {
    return this != XLSX;
  }

  /** The report as it is stored; text is UTF-8. */
  public byte[] bytes(ShopReport report) {
    return bytes(report, DEFAULT_COLUMNS);
  }

  /** The same for a terminal of some width. */
  public byte[] bytes(ShopReport report, int columns) {
    return isText()
        ? render(report, columns).getBytes(StandardCharsets.UTF_8)
        : XlsxReport.render(report);
  }

  /** The report in a format that {@link #isText}. */
  public String render(ShopReport report) {
    return render(report, DEFAULT_COLUMNS);
  }

  /** Writes the report; {@code columns} is the terminal's width and concerns only {@link #TEXT}. */
  public String render(ShopReport report, int columns) {
    return switch (this) {
      case JSON -> JsonReport.render(report);
      case CSV -> CsvReport.render(report);
      case TEXT -> unix(new TextReport(report, columns).render());
      case SVG -> unix(new SvgReport(report).render());
      case HTML -> unix(new HtmlReport(report).render());
      case XLSX -> throw new IllegalStateException("A workbook is no text; ask for its bytes");
    };
  }

  /** Templates end their lines as the system does. */
  private static String unix(CharSequence text) {
    return text.toString().replace("\r\n", "\n");
  }
}
