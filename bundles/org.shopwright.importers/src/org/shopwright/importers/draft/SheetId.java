package org.shopwright.importers.draft;

import java.io.Serializable;
import org.shopwright.report.SourceId;

/**
 * One table of an import: a workbook's sheet, or a text file.
 *
 * @param file the file's position among those that are read together, from 0
 * @param source the file's name
 * @param name empty for a text file
 * @param isOneOfSeveral whether its workbook has other tables, so that messages must name it
 */
public record SheetId(int file, String source, String name, boolean isOneOfSeveral)
    implements Serializable {

  /** A file as a whole, or its only table. */
  public static SheetId of(int file, SourceId source) {
    return new SheetId(file, source.name(), "", false);
  }

  /** What the user calls it: the sheet's name, or else the file's without folder and extension. */
  public String title() {
    return name.isEmpty() ? source.replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", "") : name;
  }

  /** Its name in a message. */
  public String label() {
    return (name.isEmpty() ? "table \"" : "sheet \"") + title() + '"';
  }

  public CellPosition top() {
    return new CellPosition(1, 1, this);
  }
}
