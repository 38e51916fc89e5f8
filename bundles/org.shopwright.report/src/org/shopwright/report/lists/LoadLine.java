package org.shopwright.report.lists;

import java.util.List;
import org.shopwright.report.gantt.RowOwner;

/**
 * The load on a machine, a person, a crew or a tool, or on a group of them.
 *
 * @param kind "machine", "person", "crew", "tool", "group" or "skill"
 * @param owner its rows in the chart; for a group, those of its first member
 * @param cells one for each period
 * @param total from now to the makespan
 */
public record LoadLine(
    String name,
    String kind,
    RowOwner owner,
    List<LoadLine> members,
    List<LoadCell> cells,
    LoadCell total) {
  /** Keeps its own copies of the lists. */
  public LoadLine {
    members = List.copyOf(members);
    cells = List.copyOf(cells);
  }
}
