package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of machines and groups. */
final class MachineClauses {

  private static final String STATIONS = "the name of a machine or group";

  static final List<Clause> ALL =
      List.of(
          declaration("machine", Literals.MACHINE_LIST)
              .takes(ValueKind.NAME)
              .help("A machine, which does one operation at a time."),
          declaration("machines", Literals.MACHINE_LIST)
              .takes("names, such as Saw, Mill")
              .help("Several machines that share a calendar, changeovers and stops."),
          part(",", Literals.MACHINE_LIST__MACHINES).takes("another name after it"),
          clause("calendar", Literals.MACHINE_LIST__CALENDAR)
              .takes(ValueKind.NAME)
              .help("The calendar that they work by. Without one they always work."),
          clause("batch", Literals.MACHINE_LIST__BATCH)
              .takes(ValueKind.PIECES)
              .once()
              .help("Steps of one family may share a load of up to so many pieces, as in an oven."),
          clause("changeover", Literals.CHANGEOVER__TIME)
              .takes(ValueKind.DURATION)
              .ownLine()
              .mistakenAs("setup")
              .help("Working time between two operations of different families."),
          part("never", Literals.CHANGEOVER__NEVER)
              .help("The second family may not directly follow the first."),
          part("from", Literals.CHANGEOVER__FROM)
              .takes(ValueKind.FAMILY)
              .help("The family before this changeover."),
          part("to", Literals.CHANGEOVER__TO)
              .takes(ValueKind.FAMILY)
              .mistakenAs("until", "till")
              .help("The family after this changeover."),
          clause("down", Literals.DOWNTIME__FROM)
              .takes(ValueKind.MOMENT)
              .ownLine()
              .help("No work from one moment to another: a stop, or an absence."),
          part("to", Literals.DOWNTIME__TO)
              .takes(ValueKind.MOMENT)
              .endOfDay()
              .mistakenAs("until", "till")
              .help("When work goes on again. A bare date includes that day."),
          declaration("group", Literals.GROUP_DECLARATION)
              .takes(ValueKind.NAME)
              .help(
                  "Machines, people or tools that can stand in for one another. A step gets one of them."),
          clause("holds", Literals.MACHINE_LIST__HOLDS)
              .takes(ValueKind.FAMILY)
              .once()
              .ownLine()
              .help("The family that the machine is set up for at first."),
          declaration("down", Literals.AVAILABILITY)
              .takes(STATIONS)
              .mistakenAs("breakdown")
              .help("Machines, people, tools or groups do not work from one moment to another."),
          declaration("open", Literals.AVAILABILITY)
              .takes(STATIONS)
              .mistakenAs("overtime")
              .help(
                  "Machines, people or groups work extra time. It wins over closed, but not over down."),
          part("to", Literals.AVAILABILITY__TO)
              .takes(ValueKind.MOMENT)
              .follows(Literals.AVAILABILITY__FROM)
              .endOfDay()
              .mistakenAs("until", "till")
              .help("The end of this time. A bare date includes that day."));

  private MachineClauses() {}
}
