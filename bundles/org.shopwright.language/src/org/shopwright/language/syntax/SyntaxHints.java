package org.shopwright.language.syntax;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;

/** What syntax advice says about each part of the language, by the names in the grammar. */
final class SyntaxHints {
  static final String DECLARATIONS =
      "A declaration begins with `job`, `machine`, `machines`, `group`, `routing`, `calendar`,"
          + " `plan` or `shop`.";

  private static final String DURATION = "a duration, such as 3 or 10min";
  private static final String MOMENT = "a time, such as 12, 8h or 2027-03-17 14:00";
  private static final String DATE = "a date, such as 2027-03-15 or 2027-03-15 06:00";
  private static final String MACHINE = "the name of a machine or group";
  private static final String ROUTING = "the name of a routing";
  private static final String FAMILY = "the name of a family";
  private static final String NAME = "a name";

  /** By keyword, or by class and keyword where that is not enough. */
  private static final Map<String, String> NEEDS =
      Map.ofEntries(
          entry("start", DATE),
          entry("minimize", "`tardiness` or `makespan`"),
          entry("solver", "`search` or `sequenceList`"),
          entry("limit", "a duration, such as 10s"),
          entry("seed", "a whole number"),
          entry("allow", "the word `reentry`"),
          entry("calendar", NAME),
          entry("closed", DATE),
          entry("Closure to", DATE),
          entry("DayRange -", "a last day, as in mon-fri"),
          entry("Hours -", "a time of day, as in 06:00-14:00"),
          entry("machine", NAME),
          entry("machines", "names, such as Saw, Mill"),
          entry("MachineList ,", "another name after it"),
          entry("changeover", DURATION),
          entry("from", FAMILY),
          entry("Changeover to", FAMILY),
          entry("down", MOMENT),
          entry("Downtime to", MOMENT),
          entry("group", NAME),
          entry("routing", NAME),
          entry("job", NAME),
          entry("makes", ROUTING + ", as in `makes 20 of Bracket`"),
          entry("of", ROUTING),
          entry("release", MOMENT),
          entry("due", MOMENT),
          entry("weight", "a whole number"),
          entry("after", "the name of a job"),
          entry("on", MACHINE),
          entry("PlanLine on", "the name of a machine"),
          entry("or", MACHINE),
          entry("for", DURATION),
          entry("+", "a time per piece, such as `30s each`"),
          entry("family", FAMILY),
          entry("wait", DURATION),
          entry("step", "a step's name or its position from 1"),
          entry("at", MOMENT),
          entry("until", MOMENT));

  private static final String HEADER =
      "The header holds `start`, `minimize`, `solver`, `limit`, `seed` and `allow reentry`, as in"
          + " `shop { minimize makespan }`.";
  private static final String CALENDAR =
      "A calendar reads `calendar Days { mon-fri 06:00-14:00  closed 2027-03-26 }`.";
  private static final String MACHINES =
      "A machine reads `machine Saw calendar Days { changeover 5min  down 8h to 9h }`; all after its"
          + " name is optional.";
  private static final String GROUP = "A group reads `group Mills { Mill1, Mill2 }`.";
  private static final String JOB =
      "A job reads `job A due 12 { on Saw for 3 }`; `makes`, `release`, `due`, `weight` and `after`"
          + " stand outside its braces.";
  private static final String STEP =
      "A step reads `on Saw for 3`, and may go on with `or`, `family`, `wait` or `nonstop`.";
  private static final String PLAN =
      "A plan reads `plan { A step 1 on Saw at 0 until 3 }`; `on` and `until` are optional.";

  private SyntaxHints() {}

  /** What must come after a keyword, if that is a value. */
  static Optional<String> neededAfter(GrammarPosition position) {
    String keyword = position.keyword();
    if (keyword == null) {
      return Optional.empty();
    }
    String needed = NEEDS.getOrDefault(position.type() + " " + keyword, NEEDS.get(keyword));
    return Optional.ofNullable(needed);
  }

  /** One sentence on how objects of a class are written. */
  static String formOf(String type) {
    return switch (type) {
      case "Header" -> HEADER;
      case "CalendarDeclaration", "Shift", "DayRange", "Hours", "Closure" -> CALENDAR;
      case "MachineList", "MachineDeclaration" -> MACHINES;
      case "Changeover" -> "A changeover reads `changeover 45min from Black to White`.";
      case "Downtime" -> "A stop reads `down 5 to 6`, or the same with dates.";
      case "GroupDeclaration", "GroupMember" -> GROUP;
      case "RoutingDeclaration" -> "A routing reads `routing Bracket { cut on Saw for 3 }`.";
      case "JobDeclaration", "Predecessor" -> JOB;
      case "Step", "StepOption" -> STEP;
      case "Plan", "PlanLine" -> PLAN;
      default -> DECLARATIONS;
    };
  }

  /** Where the keywords of a class belong, if that helps someone who put one elsewhere. */
  static Optional<String> homeOf(String type) {
    return switch (type) {
      case "Header" -> Optional.of("in the header, `shop { … }`");
      case "Closure", "DayRange" -> Optional.of("in a calendar");
      case "Changeover", "Downtime" -> Optional.of("in a machine's braces");
      case "JobDeclaration" -> Optional.of("after a job's name, outside its braces");
      case "Step" -> Optional.of("in a step, after its machine and duration");
      case "PlanLine" -> Optional.of("in a `plan`");
      default -> Optional.empty();
    };
  }
}
