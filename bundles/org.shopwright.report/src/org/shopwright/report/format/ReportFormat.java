package org.shopwright.report.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.shopwright.report.ShopReport;

/**
 * A way to write a report. Every format takes invalid reports too, is meant to be stored as UTF-8,
 * and gives the same text for the same report on every machine.
 */
public enum ReportFormat {
  TEXT,
  JSON,
  CSV,
  SVG,
  HTML;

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
    };
  }

  /** Templates end their lines as the system does. */
  private static String unix(CharSequence text) {
    return text.toString().replace("\r\n", "\n");
  }
}
