package org.shopwright.importers.draft;

import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Says why a file, or one of its rows, cannot be imported. */
public final class ImportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ImportCode code;
  private final CellPosition place;
  private final String cause;

  /** A fault of this one place. */
  public ImportException(ImportCode code, CellPosition place, String message) {
    this(code, place, message, message);
  }

  /** A fault that is reported once, however many places share its {@code cause}. */
  public ImportException(ImportCode code, CellPosition place, String message, String cause) {
    super(message, null, false, false);
    this.code = code;
    this.place = place;
    this.cause = cause;
  }

  /** The error to show. */
  public Finding finding(SourceId source) {
    return place().finding(source, Severity.ERROR, code.id(), String.valueOf(getMessage()));
  }

  /** Where the fault is. */
  public CellPosition place() {
    return place;
  }

  /** The same fault, in this file if its place names none. */
  public ImportException in(SheetId file) {
    return place.sheet() != null
        ? this
        : new ImportException(
            code,
            new CellPosition(place.line(), place.column(), file),
            String.valueOf(getMessage()),
            file.file() + cause);
  }

  ImportCode code() {
    return code;
  }

  String sharedCause() {
    return cause;
  }
}
