package org.shopwright.report;

import java.util.Comparator;
import java.util.List;

/**
 * A problem with a shop, at its place in one of the shop's sources.
 *
 * @param code stable, such as {@code late-job}
 * @param offset from 0, in UTF-16 units, without a byte-order mark
 * @param line from 1
 * @param column from 1
 */
public record Finding(
    Severity severity,
    String code,
    String message,
    SourceId source,
    int offset,
    int length,
    int line,
    int column) {

  /** Within one source: top to bottom, and the gravest first where several share a place. */
  public static final Comparator<Finding> TEXT_ORDER =
      Comparator.comparingInt(Finding::offset)
          .thenComparing(Finding::severity)
          .thenComparing(Finding::code)
          .thenComparing(Finding::message);

  /** A finding about a source as a whole, which is shown at its beginning. */
  public static Finding about(SourceId source, Severity severity, String code, String message) {
    return new Finding(severity, code, message, source, 0, 0, 1, 1);
  }

  /** Those of some findings that lie in one source. */
  public static List<Finding> in(SourceId source, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.source.equals(source)).toList();
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The line that compilers print: {@code file:line:column: severity: message [code]}. */
  public String toLine() {
    return Phrasing.printable(
        source.name()
            + ":"
            + line
            + ":"
            + column
            + ": "
            + severity.label()
            + ": "
            + message
            + " ["
            + code
            + "]");
  }
}
