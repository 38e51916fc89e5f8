package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;
import static org.shopwright.language.clauses.Clause.word;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of people, tools and capacity. */
final class ResourceClauses {
  private static final String NEEDED = "the name of a person, crew, tool or group";
  private static final String NAMED = "the name of a person, crew or tool";
  private static final String UNITS = "a whole number or `unlimited`";

  static final List<Clause> ALL =
      List.of(
          declaration("operator", Literals.RESOURCE_LIST)
              .takes(ValueKind.NAME)
              .mistakenAs("person", "worker")
              .help("A person, who does one thing at a time."),
          declaration("operators", Literals.RESOURCE_LIST)
              .takes("names, such as Ann, Bob")
              .mistakenAs("people", "workers")
              .help("Several people who share a calendar and absences."),
          declaration("crew", Literals.CREW_DECLARATION)
              .takes(ValueKind.NAME)
              .mistakenAs("team")
              .help("Unnamed people by shift: crew Fitters { 3 calendar Early, 2 calendar Late }."),
          declaration("tool", Literals.RESOURCE_LIST)
              .takes(ValueKind.NAME)
              .mistakenAs("fixture")
              .help("A tool, die or fixture. A step keeps it while it pauses."),
          declaration("tools", Literals.RESOURCE_LIST)
              .takes("names, such as DieA, DieB")
              .help("Several tools, dies or fixtures."),
          part(",", Literals.RESOURCE_LIST__RESOURCES).takes("another name after it"),
          clause("calendar", Literals.RESOURCE_LIST__CALENDAR)
              .takes(ValueKind.NAME)
              .help("The calendar that they work by. Without one they are always there."),
          clause("capacity", Literals.RESOURCE_LIST__CAPACITY)
              .takes(UNITS)
              .once()
              .help("How many there are of this tool."),
          part("calendar", Literals.CREW_SHIFT__CALENDAR)
              .takes(ValueKind.NAME)
              .help("The calendar that so many of the crew work by."),
          clause("capacity", Literals.MACHINE_LIST__CAPACITY)
              .takes(UNITS)
              .once()
              .help("How many steps the machine holds at once."),
          word("unlimited").help("Any number at once, as in outside processing."),
          clause("with", Literals.MACHINE_LIST__NEEDS)
              .takes(NEEDED)
              .proposedOnce()
              .help("People or tools that every step on the machine needs."),
          part("with", Literals.CHANGEOVER__NEEDS)
              .takes(NEEDED)
              .help("People or tools that the changeover needs."),
          part("with", Literals.STEP_OPTION__NEEDS)
              .takes(NEEDED)
              .help("People or tools for this choice of machine alone."),
          clause("with", Literals.STEP__NEEDS)
              .takes(NEEDED)
              .proposedOnce()
              .help("People or tools that the step needs too. A group means one member."),
          part("of", Literals.RESOURCE_MENTION__RESOURCE)
              .in(Literals.WITH_ITEM)
              .takes(NEEDED)
              .help("So many of a crew, a group or a tool at once."),
          part("first", Literals.WITH_ITEM__FIRST)
              .takes(ValueKind.DURATION)
              .help("Needed only for so much of the work at the start. The rest runs without."),
          clause("with", Literals.STEP_LINE__PARTICIPANTS)
              .in(Literals.PLAN_LINE)
              .takes(NAMED)
              .proposedOnce()
              .inColumn(5)
              .mistakenAs("by")
              .help("Who does the pinned step, and with which tools."),
          clause("with", Literals.STEP_LINE__PARTICIPANTS)
              .in(Literals.FACT_LINE)
              .takes(NAMED)
              .proposedOnce()
              .mistakenAs("by")
              .help("Who did or does it, and with which tools."),
          part("of", Literals.RESOURCE_MENTION__RESOURCE)
              .in(Literals.PARTICIPANT)
              .takes(NAMED)
              .help("So many of a crew or a tool."));

  private ResourceClauses() {}
}
