package org.shopwright.importers.draft;

import java.util.Locale;

/** The stable codes of what an import can find. */
public enum ImportCode {
  UNREADABLE_FILE,
  LIMIT_EXCEEDED,
  BAD_BENCHMARK,
  CHOOSE_INSTANCE,
  CHOOSE_SHEET,
  MISSING_COLUMN,
  IGNORED_COLUMN,
  BAD_ROW,
  SKIPPED_ROW,
  BAD_CELL,
  AMBIGUOUS,
  CONFLICTING_ROWS,
  ROUNDED,
  ASSUMED,
  UNUSED_OPTION;

  /** The code as messages show it, such as {@code bad-cell}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
