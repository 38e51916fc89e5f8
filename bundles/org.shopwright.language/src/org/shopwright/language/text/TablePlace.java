package org.shopwright.language.text;

import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * The cell of a table from which a piece of text was made. Rows and columns count from 1.
 *
 * @param sheet empty unless the file is a workbook
 */
public record TablePlace(SourceId file, String sheet, int row, int column) {
  /** Such as "row 5" or "row 5 of sheet March". */
  public String words() {
    return "row " + row + (sheet.isEmpty() ? "" : " of sheet " + Names.shown(sheet));
  }

  /** Moves a finding here. Only its message can tell the sheet. */
  public Finding take(Finding finding) {
    String message =
        (sheet.isEmpty() ? "" : "Sheet " + Names.shown(sheet) + ": ") + finding.message();
    return new Finding(finding.severity(), finding.code(), message, file, 0, 0, row, column);
  }
}
