package org.shopwright.importers.draft;

import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** A place in the imported file, from 1. In a table the column counts cells. */
public record CellPosition(int line, int column) {
  /** Stands for the file as a whole. */
  public static final CellPosition TOP = new CellPosition(1, 1);

  Finding finding(SourceId source, Severity severity, String code, String message) {
    return new Finding(severity, code, message, source, 0, 0, line, column);
  }
}
