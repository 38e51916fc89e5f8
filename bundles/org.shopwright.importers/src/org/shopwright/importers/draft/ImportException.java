package org.shopwright.importers.draft;

import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Says why a file, or one of its rows, cannot be imported. */
public final class ImportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ImportCode code;
  private final int line;
  private final int column;
  private final String cause;

  /** A fault of this one place. */
  public ImportException(ImportCode code, CellPosition place, String message) {
    this(code, place, message, message);
  }

  /** A fault that is reported once, however many places share its {@code cause}. */
  public ImportException(ImportCode code, CellPosition place, String message, String cause) {
    super(message, null, false, false);
    this.code = code;
    this.line = place.line();
    this.column = place.column();
    this.cause = cause;
  }

  /** The error to show. */
  public Finding finding(SourceId source) {
    return place().finding(source, Severity.ERROR, code.id(), String.valueOf(getMessage()));
  }

  /** Where the fault is. */
  public CellPosition place() {
    return new CellPosition(line, column);
  }

  String sharedCause() {
    return cause;
  }
}
