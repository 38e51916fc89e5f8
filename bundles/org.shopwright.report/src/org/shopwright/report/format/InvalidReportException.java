package org.shopwright.report.format;

/** A text that cannot serve as a baseline. The message completes "The baseline …". */
public final class InvalidReportException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidReportException(String message) {
    super(message);
  }
}
