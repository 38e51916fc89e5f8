package org.shopwright.importers.draft;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/**
 * A place in an imported file, from 1. In a table the column counts cells.
 *
 * @param sheet null for the file that is being read, where it is not known as a table
 */
public record CellPosition(int line, int column, @Nullable SheetId sheet) implements Serializable {
  /** Stands for the file as a whole. */
  public static final CellPosition TOP = new CellPosition(1, 1);

  public CellPosition(int line, int column) {
    this(line, column, null);
  }

  /** The position of its file among those that are read together. */
  public int fileOr(int fallback) {
    SheetId known = sheet;
    return known == null ? fallback : known.file();
  }

  Finding finding(SourceId fallback, Severity severity, String code, String message) {
    SheetId known = sheet;
    SourceId source = known == null ? fallback : new SourceId(known.source());
    String prefix =
        known != null && known.isOneOfSeveral() && !message.startsWith(known.label())
            ? known.label() + (message.startsWith("row ") ? ", " : ": ")
            : "";
    return new Finding(severity, code, prefix + message, source, 0, 0, line, column);
  }
}
