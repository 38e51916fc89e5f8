package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;
import static org.shopwright.language.clauses.Clause.word;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of a calendar. */
final class CalendarClauses {
  private static final String DAYS_COMBINE = ". Days combine: mon-fri, or sat, sun.";

  static final List<Clause> ALL =
      List.of(
          declaration("calendar", Literals.CALENDAR_DECLARATION)
              .takes(ValueKind.NAME)
              .help("Weekly working time, repeating for ever."),
          word("mon").help("Monday" + DAYS_COMBINE),
          word("tue").help("Tuesday" + DAYS_COMBINE),
          word("wed").help("Wednesday" + DAYS_COMBINE),
          word("thu").help("Thursday" + DAYS_COMBINE),
          word("fri").help("Friday" + DAYS_COMBINE),
          word("sat").help("Saturday" + DAYS_COMBINE),
          word("sun").help("Sunday" + DAYS_COMBINE),
          part("-", Literals.DAY_RANGE__LAST).takes("a last day, as in mon-fri"),
          part("-", Literals.HOURS__TO).takes("a time of day, as in 06:00-14:00"),
          clause("closed", Literals.CLOSURE__FROM)
              .takes(ValueKind.DATE)
              .ownLine()
              .mistakenAs("holiday")
              .help("Takes a day, or a stretch of days, out of the calendar."),
          part("to", Literals.CLOSURE__TO)
              .takes(ValueKind.DATE)
              .endOfDay()
              .mistakenAs("until", "till")
              .help("The end of the closure. A bare date includes that day."),
          clause("open", Literals.OPENING__FROM)
              .takes(ValueKind.MOMENT)
              .ownLine()
              .mistakenAs("overtime")
              .help("Extra working time. It wins over closed."),
          part("to", Literals.OPENING__TO)
              .takes(ValueKind.MOMENT)
              .endOfDay()
              .mistakenAs("until", "till")
              .help("The end of the extra time. A bare date includes that day."));

  private CalendarClauses() {}
}
