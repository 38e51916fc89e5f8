package org.shopwright.report;

import java.util.Comparator;

/**
 * A problem with a shop, at its place in the text.
 *
 * @param code stable, such as {@code late-job}
 * @param offset from 0, in UTF-16 units, without a byte-order mark
 * @param line from 1
 * @param column from 1
 */
public record Finding(
    Severity severity, String code, String message, int offset, int length, int line, int column) {

  /** Top to bottom, and the gravest first where several share a place. */
  public static final Comparator<Finding> TEXT_ORDER =
      Comparator.comparingInt(Finding::offset)
          .thenComparing(Finding::severity)
          .thenComparing(Finding::code)
          .thenComparing(Finding::message);

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The line that compilers print: {@code file:line:column: severity: message [code]}. */
  public String toLine(String file) {
    return Phrasing.printable(
        file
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
