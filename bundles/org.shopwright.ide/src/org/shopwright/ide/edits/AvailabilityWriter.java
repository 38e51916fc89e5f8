package org.shopwright.ide.edits;

import java.util.List;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** Writes a {@code down} or {@code open} declaration, below the others if there are any. */
public final class AvailabilityWriter {
  private AvailabilityWriter() {}

  public static List<Edit> add(Analysis analysis, boolean open, int machine, long from, long to)
      throws EditRefusedException {
    String name = Names.quote(Refusals.problemOf(analysis).machines().get(machine).name());
    MachineList list =
        (MachineList) analysis.sourceMap().orElseThrow().machine(machine).eContainer();
    return add(analysis, open, name, list.getCalendar() != null, from, to);
  }

  /** The same for a person, a crew or a tool. */
  public static List<Edit> addForResource(
      Analysis analysis, boolean open, int resource, long from, long to)
      throws EditRefusedException {
    String name = Names.quote(Refusals.problemOf(analysis).resources().get(resource).name());
    ResourceDeclaration declared = analysis.sourceMap().orElseThrow().resource(resource);
    boolean hasCalendar =
        declared instanceof CrewDeclaration crew
            ? crew.getShifts().stream().anyMatch(shift -> shift.getCalendar() != null)
            : ((ResourceList) declared.eContainer()).getCalendar() != null;
    return add(analysis, open, name, hasCalendar, from, to);
  }

  private static List<Edit> add(
      Analysis analysis, boolean open, String name, boolean hasCalendar, long from, long to)
      throws EditRefusedException {
    if (to <= from) {
      throw new EditRefusedException("The end must be after the beginning.");
    }
    if (open && !hasCalendar) {
      throw new EditRefusedException(
          name + " has no calendar, so it always works unless it is down.");
    }
    TimeFormat time = analysis.timeFormat();
    String added =
        (open ? "open " : "down ")
            + name
            + " "
            + time.exactMoment(from)
            + " to "
            + time.exactMoment(to);
    EditWriter writer = new EditWriter(analysis.syntax());
    List<Availability> others = analysis.inMainSource(Availability.class);
    if (others.isEmpty()) {
      writer.addLast(added);
    } else {
      writer.addAfter(others.get(others.size() - 1), added);
    }
    return Refusals.verified(analysis, writer.edits());
  }
}
